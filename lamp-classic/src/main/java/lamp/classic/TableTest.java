package lamp.classic;

import java.io.Serializable;
import lamp.stats.Alternative;
import org.apache.commons.math3.distribution.HypergeometricDistribution;

/** Tests a 2 x 2 table for an excess of the class that is sought, or for either excess. */
final class TableTest implements Serializable {
  private static final long serialVersionUID = 1;

  /** Tables whose chances differ by less than this share are equally likely, as in R. */
  private static final double TIE = 1e-7;

  /** lamp.py takes chances that differ by less than this amount as equal, however small. */
  private static final double ORIGINAL_TIE = 1e-16;

  private static final double NEGLIGIBLE = 1e-18;
  private static final int LEAST_EXPECTED = 5;

  private final int rows;
  private final int sought;
  private final Procedure procedure;
  private final Alternative alternative;

  /** Under "less", the class that is sought is that of the 0s. */
  TableTest(int rows, int sought, Procedure procedure, Alternative alternative) {
    this.rows = rows;
    this.sought = sought;
    this.procedure = procedure;
    this.alternative = alternative;
  }

  ClassicScore of(int support, int hits) {
    int positives = alternative == Alternative.LESS ? support - hits : hits;
    if (support == rows) {
      return new ClassicScore(support, positives, 0, 0);
    }
    if (procedure == Procedure.CHI) {
      return chiSquare(support, hits, positives);
    }
    HypergeometricDistribution tables = new HypergeometricDistribution(null, rows, sought, support);
    if (alternative != Alternative.TWO_SIDED) {
      double logP = logUpperTail(tables, hits);
      return new ClassicScore(support, positives, logP, logP);
    }
    double logMass = tables.logProbability(hits);
    double originalLevel = Math.max(logMass + TIE, Math.log(Math.exp(logMass) + ORIGINAL_TIE));
    return new ClassicScore(
        support, positives, logAtMost(tables, logMass + TIE), logAtMost(tables, originalLevel));
  }

  /** The square root of chi-square, from how far the top left cell is from its expectation. */
  static double rootChiSquare(int rows, int sought, int support, double distance) {
    double margins = (double) sought * (rows - sought) * support * (rows - support);
    return distance * rows * Math.sqrt(rows / margins);
  }

  /**
   * lamp.py takes the direction from whether the hits reach half of their largest possible number,
   * not from their expectation. It lets Yates' correction overshoot 0, and turns the p-value of 1
   * that it gives to a statistic of 0 into 0.
   */
  private ClassicScore chiSquare(int support, int hits, int positives) {
    boolean twoSided = alternative == Alternative.TWO_SIDED;
    double excess = (double) ((long) hits * rows - (long) support * sought) / rows;
    long leastMargins = (long) Math.min(support, rows - support) * Math.min(sought, rows - sought);
    double distance = Math.abs(excess) - (leastMargins < (long) LEAST_EXPECTED * rows ? 0.5 : 0);
    double size = rootChiSquare(rows, sought, support, Math.abs(distance));
    double z = distance < 0 ? 0 : Math.signum(excess) * size;
    boolean turned = !twoSided && 2L * hits < Math.min(sought, support);
    double logOriginalP =
        size == 0 && turned
            ? Double.NEGATIVE_INFINITY
            : Procedure.logNormalP(turned ? -size : size, twoSided);
    return new ClassicScore(support, positives, Procedure.logNormalP(z, twoSided), logOriginalP);
  }

  /** The total chance of the tables no likelier than the level: a tail on each side of the mode. */
  private double logAtMost(HypergeometricDistribution tables, double level) {
    int mode = mode(tables);
    if (tables.logProbability(mode) <= level) {
      return 0;
    }
    int beforeFirst = tables.getSupportLowerBound() - 1;
    int afterLast = tables.getSupportUpperBound() + 1;
    int below = tailStart(tables, level, mode, beforeFirst);
    int above = tailStart(tables, level, mode, afterLast);
    double low = below == beforeFirst ? Double.NEGATIVE_INFINITY : logTail(tables, below, -1);
    double high = above == afterLast ? Double.NEGATIVE_INFINITY : logTail(tables, above, 1);
    return Math.min(0, Math.max(low, high) + Math.log1p(Math.exp(-Math.abs(low - high))));
  }

  private double logUpperTail(HypergeometricDistribution tables, int hits) {
    if (hits > mode(tables)) {
      return logTail(tables, hits, 1);
    }
    return hits <= tables.getSupportLowerBound()
        ? 0
        : Math.log1p(-Math.exp(logTail(tables, hits - 1, -1)));
  }

  /**
   * Sums away from the mode, in steps of 1 or -1, as multiples of the first chance. The library's
   * own sum is 0 below 1e-308.
   */
  private static double logTail(HypergeometricDistribution tables, int first, int step) {
    double logFirst = tables.logProbability(first);
    double sum = 1;
    double term = 1;
    for (int hits = first + step; term > NEGLIGIBLE * sum; hits += step) {
      term = Math.exp(tables.logProbability(hits) - logFirst);
      sum += term;
    }
    return Math.min(0, logFirst + Math.log(sum));
  }

  private int mode(HypergeometricDistribution tables) {
    return (int) ((tables.getSampleSize() + 1L) * (sought + 1L) / (rows + 2L));
  }

  private static int tailStart(
      HypergeometricDistribution tables, double level, int mode, int outside) {
    int likelier = mode;
    int rarer = outside;
    while (Math.abs(likelier - rarer) > 1) {
      int middle = (likelier + rarer) / 2;
      if (tables.logProbability(middle) <= level) {
        rarer = middle;
      } else {
        likelier = middle;
      }
    }
    return rarer;
  }
}
