package lamp.stats.internal.association;

import java.io.Serializable;
import java.math.BigInteger;

/**
 * Tests a set of rows against the rest of a larger set, as if the data had no other rows: margins,
 * ranks and strata are those of the larger set. Immutable. Logarithms are natural.
 */
public interface ConditionalTest extends Serializable {
  /** A new tester, for one thread. */
  Tester tester();

  /** Whether a tester needs only four counts, and so also takes those. */
  default boolean byCounts() {
    return false;
  }

  /** Holds one pair of sets at a time. */
  interface Tester {
    /**
     * Takes up two bitsets of rows, the first a non-empty subset of the second. The caller leaves
     * them unchanged until it loads others.
     */
    void load(long[] inside, long[] among);

    /** Takes up the rows and positive rows of the larger set, and then those of the smaller. */
    default void load(int total, int positives, int support, int hits) {
      throw new IllegalStateException("This test needs the rows, and not just their counts.");
    }

    /** The one-sided p-value; 1 if the rows cannot be compared, as when all have one outcome. */
    double logTail(boolean upper);

    /** A quick bound below {@link #logTail}. */
    default double logTailFloor(boolean upper) {
      return logTail(upper);
    }

    /** A quick bound above it. */
    default double logTailCeiling(boolean upper) {
      return 0;
    }

    /**
     * False only if the tail is above this one. A test whose tail is slow to get sharpens its
     * bounds as far as this takes, and {@link #logTailCeiling} keeps the gain.
     */
    default boolean mayReach(boolean upper, double logTail) {
      return logTailFloor(upper) <= logTail;
    }

    /**
     * Whether the upper tail is the smaller one. Either answer will do if both are a half or more.
     */
    default boolean pointsUp() {
      return logTail(true) <= logTail(false);
    }

    /**
     * The work since the last call, in steps of about one AND and popcount; 0 if the tester keeps
     * no count. It depends on what was asked of each pair of sets, and not on their order.
     */
    default long takeSteps() {
      return 0;
    }

    /** Whether the p-value is at most alpha / factor. Meant for close calls, and may be slow. */
    default boolean tailAtMost(boolean upper, double alpha, BigInteger factor) {
      return logTail(upper) <= Math.log(alpha) - Logs.of(factor);
    }

    /**
     * A bound below the tail of this pair, and of any pair that is left when rows are taken out of
     * both sets. It lets a search give up an itemset with all its supersets.
     */
    default double logBound(boolean upper) {
      return Double.NEGATIVE_INFINITY;
    }
  }
}
