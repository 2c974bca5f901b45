package lamp.classic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import lamp.api.Transactions;

/**
 * Finds lamp.py's minimum support, lambda: the largest s at which the itemsets are so many that
 * none of support s - 1 could be significant (Terada and others, 2013). Any choice that ignores
 * which rows are positive holds the error rate, so lamp.py's quirks are kept.
 */
final class Lambda {
  private static final int KEPT_BITS = 60;

  private Lambda() {}

  /**
   * For two classes, as lamp.py's LCM does it: the bound is that of the smaller class, always with
   * Yates' correction for chi-square; the empty itemset is counted; and the search ends below the
   * size of that class, unless one itemset is enough to pass it.
   */
  static int ofTables(TestedFamily itemsets, Procedure procedure, int smallerClass, double alpha) {
    Transactions data = itemsets.query().data();
    int rows = data.rowCount();
    boolean emptyIsMember = !itemsets.closed() || largestSupport(data) < rows;
    double needed = alpha;
    int lambda = 1;
    for (; lambda + 1 < rows; lambda++) {
      if (procedure == Procedure.FISHER) {
        needed = needed * (rows - lambda + 1) / (smallerClass - lambda + 1);
      } else {
        double distance = Math.abs(lambda - (double) lambda * smallerClass / rows - 0.5);
        double z = TableTest.rootChiSquare(rows, smallerClass, lambda, distance);
        needed = z == 0 ? alpha : alpha / Math.exp(Procedure.logNormalP(z, false));
      }
      if (Double.isInfinite(needed) || (lambda + 1 == smallerClass && needed > 1)) {
        break;
      }
      BigInteger least = new BigDecimal(needed).setScale(0, RoundingMode.CEILING).toBigInteger();
      BigInteger tooFew = least.subtract(emptyIsMember ? BigInteger.TWO : BigInteger.ONE);
      if (tooFew.signum() >= 0 && !exceeds(itemsets, lambda + 1, tooFew)) {
        break;
      }
    }
    return lambda;
  }

  /** For ranks: the search ends at half of the rows. */
  static int ofRanks(TestedFamily itemsets, double alpha) {
    int rows = itemsets.query().data().rowCount();
    int lambda = 1;
    for (; lambda < rows / 2; lambda++) {
      double z = (double) lambda * (rows - lambda) / 2 / RankTest.deviation(rows, lambda);
      BigInteger limit = floorOfExp(Math.log(alpha) - Procedure.logNormalP(z, false));
      if (!exceeds(itemsets, lambda + 1, limit)) {
        break;
      }
    }
    return lambda;
  }

  /** To a double's precision, but beyond its range. */
  private static BigInteger floorOfExp(double log) {
    int shift = (int) Math.max(0, log / Math.log(2) - KEPT_BITS);
    return BigInteger.valueOf((long) Math.exp(log - shift * Math.log(2))).shiftLeft(shift);
  }

  private static boolean exceeds(TestedFamily itemsets, int support, BigInteger limit) {
    return itemsets.count(support, limit).compareTo(limit) > 0;
  }

  private static int largestSupport(Transactions data) {
    int largest = 0;
    for (int item = 0; item < data.itemCount(); item++) {
      largest = Math.max(largest, data.support(item));
    }
    return largest;
  }
}
