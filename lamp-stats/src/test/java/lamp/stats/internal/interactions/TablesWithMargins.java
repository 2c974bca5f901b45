package lamp.stats.internal.interactions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lamp.stats.internal.association.Logs;

/** The exact test by brute force: every table with the same two-way margins, in whole numbers. */
final class TablesWithMargins {
  private static final List<BigInteger> FACTORIALS = new ArrayList<>(List.of(BigInteger.ONE));

  private TablesWithMargins() {}

  /** The logarithms of the upper and the lower tail of the last cell. */
  static double[] logTails(int[] cells) {
    BigInteger[] sums = {BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO};
    for (int last = 0; last <= cells[3] + cells[7]; last++) {
      int[] table = new int[8];
      table[7] = last;
      table[6] = cells[6] + cells[7] - last;
      table[5] = cells[5] + cells[7] - last;
      table[4] = cells[4] + cells[5] - table[5];
      BigInteger ways = BigInteger.ONE;
      for (int cell = 0; cell < 4; cell++) {
        int rows = cells[cell] + cells[4 + cell];
        ways = ways.multiply(choose(rows, table[4 + cell]));
      }
      sums[0] = last >= cells[7] ? sums[0].add(ways) : sums[0];
      sums[1] = last <= cells[7] ? sums[1].add(ways) : sums[1];
      sums[2] = sums[2].add(ways);
    }
    return new double[] {Logs.of(sums[0]) - Logs.of(sums[2]), Logs.of(sums[1]) - Logs.of(sums[2])};
  }

  /** The logarithm of twice the smaller tail. */
  static double logP(int[] cells) {
    return Math.min(0, Math.log(2) + Arrays.stream(logTails(cells)).min().orElseThrow());
  }

  private static BigInteger choose(int total, int chosen) {
    if (chosen < 0 || chosen > total) {
      return BigInteger.ZERO;
    }
    while (FACTORIALS.size() <= total) {
      int next = FACTORIALS.size();
      FACTORIALS.add(FACTORIALS.get(next - 1).multiply(BigInteger.valueOf(next)));
    }
    return FACTORIALS
        .get(total)
        .divide(FACTORIALS.get(chosen).multiply(FACTORIALS.get(total - chosen)));
  }
}
