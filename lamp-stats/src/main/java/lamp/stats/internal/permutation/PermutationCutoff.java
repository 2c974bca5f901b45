package lamp.stats.internal.permutation;

import java.util.ArrayList;
import java.util.List;
import lamp.api.Root;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.Score;
import lamp.stats.internal.association.Scorer;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.correction.Level;
import org.jspecify.annotations.Nullable;

/**
 * The adjusted p-value is (1 + b) / (1 + J), where b of the J permutations have a least p-value as
 * small. It is at most alpha for a p-value strictly below the K-th lowest of those. P-values within
 * rounding of each other count as tied, and a tie counts against the pattern.
 *
 * @param bars the K lowest of the permutations' least p-values, ascending, each lowered by more
 *     than rounding so that a tie lies above it
 * @param shares the number of equal parts of alpha, by which adjusted p-values are multiplied
 * @param level decides what is testable, where the support alone does not
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
public record PermutationCutoff(
    Association test,
    Root root,
    double[] bars,
    int permutations,
    long shares,
    @Nullable Level level)
    implements Cutoff {
  /** The threshold varies from seed to seed by about 1 / sqrt(K) of itself. */
  private static final int STEADY_RANK = 25;

  @Override
  public double logThreshold() {
    return bars[bars.length - 1];
  }

  @Override
  public boolean admits(Score score) {
    return score.logP() <= logThreshold();
  }

  @Override
  public double logAdjusted(double logP) {
    int low = 0;
    int high = bars.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (bars[middle] < logP) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return Math.log(shares * (1.0 + low) / (1.0 + permutations));
  }

  @Override
  public boolean isTestable(Scorer loaded) {
    return level == null || level.isReachedBy(loaded);
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(test.warnings(true));
    if (bars.length < STEADY_RANK) {
      warnings.add(
          ("With only " + permutations + " permutations at this alpha, the threshold depends much")
              + " on the seed. The error rate holds, but more permutations would steady it.");
    }
    return warnings;
  }
}
