package lamp.stats.internal.correction;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import lamp.api.Root;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.Logs;
import lamp.stats.internal.association.Score;
import lamp.stats.internal.association.Scorer;
import org.jspecify.annotations.Nullable;

/**
 * Alpha divided by the number of testable itemsets, or by 1 if there is none.
 *
 * @param shares the number of equal parts of alpha, of which these itemsets get one
 * @param level decides what is testable, where the support alone does not
 */
public record FactorCutoff(
    Association test,
    double alpha,
    long shares,
    Root root,
    @Nullable String searchName,
    @Nullable Level level)
    implements Cutoff {
  /** The cutoff for the share of alpha that the settings give. */
  public FactorCutoff(
      Association test,
      Settings settings,
      Root root,
      @Nullable String searchName,
      @Nullable Level level) {
    this(test, settings.alpha, settings.shares, root, searchName, level);
  }

  @Override
  public double logThreshold() {
    return Math.log(alpha) - Logs.of(factor());
  }

  @Override
  public boolean admits(Score score) {
    return test.atMost(score, alpha, factor());
  }

  @Override
  public double logAdjusted(double logP) {
    return Math.min(0, logP + Logs.of(factor()));
  }

  @Override
  public boolean isTestable(Scorer loaded) {
    return level == null || level.isReachedBy(loaded);
  }

  @Override
  public Optional<String> search() {
    return Optional.ofNullable(searchName);
  }

  @Override
  public List<String> warnings() {
    return test.warnings(false);
  }

  @Override
  public BigInteger factor() {
    return root.testable().max(BigInteger.ONE).multiply(BigInteger.valueOf(shares));
  }
}
