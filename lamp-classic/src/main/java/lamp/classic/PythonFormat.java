package lamp.classic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as Python's {@code %g} prints them. Java's keeps trailing zeros, and rounds half up. */
final class PythonFormat {
  private static final double LEAST_LOG = -700;

  private PythonFormat() {}

  static String general(double value, int digits) {
    return general(new BigDecimal(value), digits);
  }

  /** The number with this natural logarithm, also where a double would be 0. */
  static String exp(double log, int digits) {
    if (log > LEAST_LOG) {
      return general(Math.exp(log), digits);
    }
    double log10 = log / Math.log(10);
    int exponent = (int) Math.floor(log10);
    return general(
        new BigDecimal(Math.pow(10, log10 - exponent)).scaleByPowerOfTen(exponent), digits);
  }

  private static String general(BigDecimal value, int digits) {
    BigDecimal rounded =
        value.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < digits) {
      return rounded.toPlainString();
    }
    return rounded.scaleByPowerOfTen(-exponent).toPlainString()
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }
}
