package lamp.stats.internal.association;

import java.io.Serializable;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Outcome;

/** A significance test before it meets any data: its words, its guarantee and what it refuses. */
public interface TestDefinition extends Serializable {
  /** The name on the command line and in JSON. */
  String id();

  /** The name in a report. */
  String title();

  /** A phrase that helps a user to choose it. */
  String help();

  /** Whether the outcome must be numbers, rather than two classes. */
  boolean numeric();

  /** Whether a p-value is never too small, so that dividing alpha holds the error rate. */
  boolean exact();

  /** Whether it can compare rows within strata. */
  boolean takesStrata();

  /** The test against an outcome of the right kind. It may refuse the data for its own reasons. */
  Association create(Dataset dataset, Sides sides);

  /** The same test within a subset of the rows. By default it is set up anew for each subset. */
  default ConditionalTest conditional(Dataset dataset) {
    return new SubsetTest(this, dataset);
  }

  /** As {@link #create}, after refusing data for which this test has no meaning. */
  default Association against(Dataset dataset, Sides sides) {
    Outcome outcome = dataset.outcome().orElseThrow();
    String subject = title() + " (`test(" + id() + ")`)";
    if (outcome.time().isPresent()) {
      throw new InputException(
          subject
              + " would ignore the time to the event. Use `test(logrank)`, or leave out `time()`.");
    }
    if (outcome.isBinary()
        && (outcome.positives() == 0 || outcome.positives() == outcome.rowCount())) {
      throw new InputException(
          ("The outcome '" + outcome.name() + "' has only one class: " + outcome.positives())
              + (" of " + outcome.rowCount() + " rows are positive. A test needs both."));
    }
    if (numeric() && outcome.isBinary()) {
      throw new InputException(
          (subject + " needs a numeric outcome, but '" + outcome.name() + "' has two classes.")
              + " Use Fisher's test, or read the outcome as numbers.");
    }
    if (!numeric() && !outcome.isBinary()) {
      throw new InputException(
          (subject + " needs two classes, but the outcome '" + outcome.name() + "' is numeric.")
              + " Use the rank-sum test (`test(rank-sum)`), or name a positive class.");
    }
    if (dataset.stratumCount() > 0 && !takesStrata()) {
      throw new InputException(
          subject
              + (" would ignore the covariate. Use `test("
                  + (numeric() ? "rank-sum" : "fisher")
                  + ")`")
              + ", which compares rows within strata, or drop the covariate.");
    }
    return create(dataset, sides);
  }
}
