package lamp.stats.internal.association;

import java.util.function.BooleanSupplier;

/**
 * Quick bounds on the p-value of a set of rows that only grows, which spare most sets the test
 * itself. A new row costs the same however many strata there are. For one thread. Logarithms are
 * natural.
 */
public interface GrowingEvidence {
  /** Empties the set. */
  void clear();

  /** Adds the rows from one index up to another, which the set does not have. */
  void add(int[] rows, int from, int to);

  /** The square of the standardised excess, negative if the excess is in no tail that counts. */
  double signedSquare();

  /** False only if the p-value is above this level. */
  boolean mayReach(double logP);

  /** The same by sharper bounds, which are slower but still need no list of the rows. */
  default boolean mayReachClosely(double logP) {
    return true;
  }

  /**
   * Whether the set passes a threshold, which must be the same in every call.
   *
   * @param tolerance how near to the threshold a p-value must be left to the test
   * @param exact answers by the test itself
   */
  default boolean passes(double logThreshold, double tolerance, BooleanSupplier exact) {
    return mayReach(logThreshold + tolerance) && exact.getAsBoolean();
  }
}
