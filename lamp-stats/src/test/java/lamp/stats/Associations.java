package lamp.stats;

import lamp.api.Dataset;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.ConditionalTest;

/** Lets the tests of internal packages set up a significance test by its public name. */
public final class Associations {
  private Associations() {}

  /** The test against the data's outcome. */
  public static Association create(SignificanceTest test, Alternative side, Dataset dataset) {
    return test.definition().against(dataset, side.sides());
  }

  /** The same test within subsets of the rows. */
  public static ConditionalTest conditional(SignificanceTest test, Dataset dataset) {
    return test.definition().conditional(dataset);
  }
}
