package lamp.stats;

import lamp.api.Dataset;
import lamp.stats.internal.association.ChiSquareTest;
import lamp.stats.internal.association.CmhTest;
import lamp.stats.internal.association.FisherTest;
import lamp.stats.internal.association.MannWhitneyTest;
import lamp.stats.internal.association.TestDefinition;

/** The test that gives each pattern its p-value. */
@SuppressWarnings("ImmutableEnumChecker") // definitions have no state
public enum SignificanceTest implements Choice {
  /** Fisher's exact test; the default for two classes. */
  FISHER(new FisherTest.Definition()),
  /** Pearson's chi-square test for two classes; a large-sample approximation. */
  CHI_SQUARE(new ChiSquareTest.Definition(false)),
  /** The chi-square test with Yates' continuity correction. */
  CHI_SQUARE_YATES(new ChiSquareTest.Definition(true)),
  /** The Mann-Whitney rank test; the default for a numeric outcome. */
  MANN_WHITNEY(new MannWhitneyTest.Definition()),
  /** The Cochran-Mantel-Haenszel test; the default for two classes with a covariate. */
  CMH(new CmhTest.Definition());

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

  /** Whether the outcome must be numbers, rather than two classes. */
  public boolean numeric() {
    return definition.numeric();
  }

  /** The test that runs when none is asked for. */
  static SignificanceTest suitedTo(Dataset dataset, Correction correction) {
    if (!dataset.outcome().orElseThrow().isBinary()) {
      return MANN_WHITNEY;
    }
    return dataset.stratumCount() > 0 ? CMH : FISHER;
  }

  TestDefinition definition() {
    return definition;
  }
}
