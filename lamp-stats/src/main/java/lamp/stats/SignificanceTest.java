package lamp.stats;

import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.stats.internal.association.ChiSquareTest;
import lamp.stats.internal.association.CmhTest;
import lamp.stats.internal.association.FisherTest;
import lamp.stats.internal.association.MannWhitneyTest;
import lamp.stats.internal.association.RankSumTest;
import lamp.stats.internal.association.TestDefinition;
import lamp.stats.internal.scores.ResidualDefinition;

/** The test that gives each pattern its p-value. */
@SuppressWarnings("ImmutableEnumChecker") // definitions have no state
public enum SignificanceTest implements Choice {
  /** Fisher's exact test; the default for two classes. With a covariate, it works within strata. */
  FISHER(new FisherTest.Definition()),
  /** Pearson's chi-square test for two classes; a large-sample approximation. */
  CHI_SQUARE(new ChiSquareTest.Definition(false)),
  /** The chi-square test with Yates' continuity correction. */
  CHI_SQUARE_YATES(new ChiSquareTest.Definition(true)),
  /**
   * The Mann-Whitney rank test, a large-sample approximation. It is the default for a numeric
   * outcome where {@link #RANK_SUM} is not.
   */
  MANN_WHITNEY(new MannWhitneyTest.Definition()),
  /**
   * The Cochran-Mantel-Haenszel test, a large-sample approximation. It is the default for two
   * classes with a covariate under {@link Correction#WESTFALL_YOUNG}.
   */
  CMH(new CmhTest.Definition()),
  /**
   * Wilcoxon's rank-sum test, and with a covariate van Elteren's, with a p-value that is never too
   * small. It is the default for a numeric outcome with a covariate. It is also the default if more
   * than a tenth of the rows share one value, unless the correction is by permutation.
   */
  RANK_SUM(new RankSumTest.Definition()),
  /**
   * The score test for a difference of means: the sum of the rows' residuals from a linear model of
   * the covariates, against that of rows drawn at random within strata. It is the default of {@link
   * Lamp#subgroups} for a numeric outcome.
   */
  SCORE(new ResidualDefinition(false)),
  /**
   * The log-rank test, for a time to an event; {@link Alternative#GREATER} means that the event
   * comes sooner. Its p-value is the larger of the ordinary test's, allowing for skew, and that of
   * drawing the rows' residuals, from a Cox model of the covariates, at random within strata.
   */
  LOGRANK(new ResidualDefinition(true)),
  ;

  private final TestDefinition definition;

  SignificanceTest(TestDefinition definition) {
    this.definition = definition;
  }

  @Override
  public String id() {
    return definition.id();
  }

  @Override
  public String title() {
    return definition.title();
  }

  @Override
  public String help() {
    return definition.help();
  }

  /** Whether the outcome must be numbers, rather than two classes or times to an event. */
  public boolean numeric() {
    return definition.numeric();
  }

  /** The test that runs when none is asked for. */
  static SignificanceTest suitedTo(Dataset dataset, Correction correction) {
    Outcome outcome = dataset.outcome().orElseThrow();
    boolean stratified = dataset.stratumCount() > 0;
    boolean needsExact = correction.dividesAlpha();
    if (outcome.time().isPresent()) {
      return LOGRANK;
    }
    if (outcome.isBinary()) {
      return stratified && !needsExact ? CMH : FISHER;
    }
    return stratified || (needsExact && MannWhitneyTest.hasHeavyTies(outcome))
        ? RANK_SUM
        : MANN_WHITNEY;
  }

  TestDefinition definition() {
    return definition;
  }
}
