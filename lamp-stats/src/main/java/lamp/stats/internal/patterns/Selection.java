package lamp.stats.internal.patterns;

import java.io.Serializable;
import java.math.BigInteger;
import lamp.api.Cube;
import lamp.api.Transactions;
import lamp.stats.internal.association.Scorer;

/**
 * What a {@link PatternCollector} keeps of the significant itemsets. It is called under that
 * collector's lock, and travels with it.
 *
 * @param <P> what one worker has picked since it last reported
 */
public interface Selection<P extends Serializable> extends Serializable {
  /** A new picker, for the worker that has this scorer. It calls {@code report} when it is full. */
  Picker<P> open(Transactions data, Scorer scorer, Runnable report);

  /** Takes in what a worker has picked. The order does not affect the outcome. */
  void merge(P picked);

  /** The natural logarithm of a p-value above which nothing more can be kept. */
  default double logWorst() {
    return Double.POSITIVE_INFINITY;
  }

  /** Whether picking among this many significant itemsets has taken too much work to go on. */
  default boolean exhausted(BigInteger significant) {
    return false;
  }

  /** One worker's share. Its scorer holds the cube that it is shown. */
  interface Picker<P> {
    /** Whether neither this cube's base nor any superset can be kept. */
    default boolean rulesOut(Cube cube) {
      return false;
    }

    /** Looks at a significant cube. */
    void offer(Cube cube);

    /** Hands over what was picked since the last call. */
    P take();

    /** Catches up with the other workers, under the collector's lock. */
    default void refresh() {}
  }
}
