package lamp.stats.internal.association;

import lamp.api.Cube;

/**
 * Tests one set of rows at a time, on one thread. All logarithms are natural. Each value depends on
 * the set alone, to the last bit, and not on the order of its rows.
 *
 * <p>Every test looks at the sum of the rows' {@link Association#weights()}. The methods from
 * {@link #leastSum()} on ask what would happen were the weights rearranged within their strata.
 */
public interface Scorer {
  /** Takes up the cube's rows. The query must have marked {@link Association#marked()}. */
  void load(Cube cube);

  /** Takes up the first {@code count} rows. */
  void load(int[] rows, int count);

  /** The p-value and counts. */
  Score score();

  /** A bound below the p-value of these rows and of every subset. A subset's bound is no lower. */
  double logBound();

  /**
   * False only if {@link #logBound()} is above this, and then for every subset too. It may be far
   * quicker to tell.
   */
  default boolean subsetMayReach(double logP) {
    return logBound() <= logP;
  }

  /** A quick bound below the p-value. */
  double logPFloor();

  /** A quick bound above the p-value. */
  double logPCeiling();

  /**
   * False only if the p-value is above this one. A test whose p-value is slow to get sharpens its
   * bounds as far as this takes, and {@link #logPFloor()} and {@link #logPCeiling()} keep the gain.
   */
  default boolean mayReach(double logP) {
    return logPFloor() <= logP;
  }

  /** The least sum that the rows could have. */
  long leastSum();

  /** The greatest sum that the rows could have. */
  long mostSum();

  /**
   * The p-value that the upper or lower tail gives this sum, or 1 if that tail is not looked at.
   * The sum's p-value is the smaller of the two. It never rises as the sum moves out into the tail.
   */
  double logPAt(long sum, boolean upper);

  /** The least p-value that the rows could have. */
  default double logAttainable() {
    return Math.min(logPAt(mostSum(), true), logPAt(leastSum(), false));
  }

  /** A bound below {@link #logAttainable()} of these rows and of every subset. */
  double logEnvelope();
}
