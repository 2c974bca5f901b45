package lamp.stats.internal.correction;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import lamp.api.Root;
import lamp.stats.internal.association.Score;
import lamp.stats.internal.association.Scorer;

/**
 * What a correction decides: which itemsets are tested, and how small a p-value must be. Immutable.
 * Logarithms are natural.
 */
public interface Cutoff extends Serializable {
  /** The least support of a testable itemset, and how many are testable. */
  Root root();

  /** The largest significant p-value, to within rounding. */
  double logThreshold();

  /** Whether a p-value that is within rounding of the threshold is significant. */
  boolean admits(Score score);

  /** What alpha was divided by, under a correction that divides it. */
  default BigInteger factor() {
    throw new IllegalStateException("This threshold is not a share of alpha.");
  }

  /** The adjusted form of a significant p-value. */
  double logAdjusted(double logP);

  /** Whether the loaded rows, whose support is at least the root's, are testable. */
  default boolean isTestable(Scorer loaded) {
    return true;
  }

  /** The name of the root search, if one was used. */
  default Optional<String> search() {
    return Optional.empty();
  }

  /** What a reader of the result must be told. */
  default List<String> warnings() {
    return List.of();
  }
}
