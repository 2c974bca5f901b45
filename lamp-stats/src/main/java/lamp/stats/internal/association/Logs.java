package lamp.stats.internal.association;

import java.math.BigInteger;

/** Natural logarithms of counts too large for a double. */
public final class Logs {
  /** The logarithm of 2. */
  public static final double TWO = Math.log(2);

  private static final double STEPS_PER_UNIT = 1e9;
  private static final int KEPT_BITS = 60;

  private Logs() {}

  /** The logarithm of a count; negative infinity for 0. */
  public static double of(BigInteger count) {
    int shift = Math.max(0, count.bitLength() - KEPT_BITS);
    return Math.log(count.shiftRight(shift).doubleValue()) + shift * TWO;
  }

  /** The logarithm of C(total, chosen), from a table of log factorials. */
  static double binomial(double[] logFactorial, int total, int chosen) {
    return logFactorial[total] - (logFactorial[chosen] + logFactorial[total - chosen]);
  }

  /** Orders logarithms on a grid, so that equal values that were worked out differently tie. */
  public static int compareRounded(double first, double second) {
    return Long.compare(Math.round(first * STEPS_PER_UNIT), Math.round(second * STEPS_PER_UNIT));
  }

  /** The floor of e to the given power, to a double's precision. */
  public static BigInteger floorExp(double log) {
    int shift = (int) Math.max(0, log / TWO - KEPT_BITS);
    return BigInteger.valueOf((long) Math.exp(log - shift * TWO)).shiftLeft(shift);
  }
}
