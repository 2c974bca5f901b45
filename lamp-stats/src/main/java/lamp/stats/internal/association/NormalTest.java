package lamp.stats.internal.association;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A test whose statistic z is taken to be standard normal. Each tail has a z of its own, signed so
 * that larger is more significant. Rows whose sum cannot vary have a z of minus infinity, and so a
 * p-value of 1.
 */
abstract class NormalTest implements Association {
  static final double NO_EVIDENCE = Double.NEGATIVE_INFINITY;

  private static final long serialVersionUID = 1;

  final int rows;
  final boolean greater;
  final boolean less;
  private transient volatile @Nullable RowScores scores;

  NormalTest(int rows, Sides sides) {
    this.rows = rows;
    greater = sides != Sides.LOWER;
    less = sides != Sides.UPPER;
  }

  /** At least 0, and at least the tail's z at this support or less. It never falls. */
  abstract double reach(int support, boolean upper);

  /** One rounded division of exact terms, so that equal statistics come out equal. */
  static double standardise(double deviation, double spread, double scale) {
    return Math.copySign(Math.sqrt(deviation * deviation / spread * scale), deviation);
  }

  /** The warning for a test that is not to be trusted as far out as a corrected threshold. */
  static String farTail(String test, String when, String instead) {
    return (test + " is a large-sample approximation. Far in the tail its p-values can be much too")
        + (" small, " + when + ", so the error rate may exceed alpha. To hold it, use " + instead)
        + "the Westfall-Young correction (`correction(westfall-young)`).";
  }

  @Override
  public final double logPsi(int support) {
    return sided(NormalTail.log(reach(support)));
  }

  @Override
  public final int saturation() {
    double most = reach(rows);
    int low = 1;
    int high = rows;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (reach(middle) < most) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** A logarithm is at most about N / 2 in size. */
  @Override
  public final double tolerance() {
    return 1e-10 + 256 * Math.ulp((double) rows);
  }

  /**
   * The scores, for a test whose variance is that of the draw. No z is above the root of the number
   * of rows, and a tail is at least the density over z + 1. A race only builds them twice.
   */
  final Optional<RowScores> scoresOfDraw() {
    RowScores known = scores;
    if (known == null) {
      Sides sides = greater && less ? Sides.BOTH : greater ? Sides.UPPER : Sides.LOWER;
      known =
          RowScores.of(this, sides, Math.log(Math.sqrt(2 * Math.PI) * (Math.sqrt(rows) + 1)), rows);
      scores = known;
    }
    return Optional.of(known);
  }

  private double reach(int support) {
    return Math.max(greater ? reach(support, true) : 0, less ? reach(support, false) : 0);
  }

  private double sided(double logTail) {
    return greater && less ? Math.min(0, Logs.TWO + logTail) : logTail;
  }

  /** Turns a subclass's z into p-values. */
  abstract class NormalScorer implements Scorer {
    int support;
    long sum;

    /** The tail's z, were the loaded rows to have this sum. */
    abstract double statistic(long ofSum, boolean upper);

    /** At least 0, and at least the tail's z for the loaded rows and for each subset. */
    abstract double subsetReach(boolean upper);

    /** The number of positive rows among those loaded. */
    int positives() {
      return (int) sum;
    }

    /** As {@link #subsetReach}, for any arrangement of the weights. */
    double envelopeReach(boolean upper) {
      return reach(support, upper);
    }

    @Override
    public final Score score() {
      return new Score(sided(NormalTail.log(observed())), support, positives());
    }

    @Override
    public final double logBound() {
      double z = Math.max(greater ? subsetReach(true) : 0, less ? subsetReach(false) : 0);
      return sided(NormalTail.floor(z));
    }

    @Override
    public final double logPFloor() {
      return sided(NormalTail.floor(observed()));
    }

    @Override
    public final double logPCeiling() {
      return sided(NormalTail.ceiling(observed()));
    }

    @Override
    public final double logPAt(long ofSum, boolean upper) {
      return (upper ? greater : less) ? sided(NormalTail.log(statistic(ofSum, upper))) : 0;
    }

    @Override
    public final double logEnvelope() {
      double z = Math.max(greater ? envelopeReach(true) : 0, less ? envelopeReach(false) : 0);
      return sided(NormalTail.floor(z));
    }

    private double observed() {
      return Math.max(
          greater ? statistic(sum, true) : NO_EVIDENCE, less ? statistic(sum, false) : NO_EVIDENCE);
    }
  }
}
