package lamp.stats.internal.scores;

import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Outcome;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.ConditionalTest;
import lamp.stats.internal.association.Sides;
import lamp.stats.internal.association.TestDefinition;
import lamp.stats.internal.covariates.CovariateModel;

/** The entry of the score test, or of the log-rank test, in the list of tests. */
public record ResidualDefinition(boolean survival) implements TestDefinition {
  /** The squares of outcomes that span more, or less than one over this, cannot be summed. */
  private static final double WIDEST_RANGE = 1e140;

  @Override
  public String id() {
    return survival ? "logrank" : "score";
  }

  @Override
  public String title() {
    return survival ? "the log-rank test" : "the score test";
  }

  @Override
  public String help() {
    return survival
        ? "for a time to an event, also with covariates"
        : "compares the means of a numeric outcome, also with covariates";
  }

  @Override
  public boolean numeric() {
    return !survival;
  }

  @Override
  public boolean exact() {
    return false;
  }

  @Override
  public boolean takesStrata() {
    return true;
  }

  @Override
  public Association create(Dataset dataset, Sides sides) {
    Outcome outcome = dataset.outcome().orElseThrow();
    double range = Residuals.range(outcome);
    if (range > WIDEST_RANGE || (range > 0 && range < 1 / WIDEST_RANGE)) {
      throw new InputException(
          ("The outcome '" + outcome.name() + "' spans " + range + ", which is too extreme for")
              + " means. Rescale it, or use `test(rank-sum)`.");
    }
    return new ResidualTest(dataset, sides);
  }

  @Override
  public ConditionalTest conditional(Dataset dataset) {
    return new ConditionalResiduals(new Residuals(dataset, CovariateModel.of(dataset)));
  }

  @Override
  public Association against(Dataset dataset, Sides sides) {
    if (!survival) {
      return TestDefinition.super.against(dataset, sides);
    }
    Outcome outcome = dataset.outcome().orElseThrow();
    if (outcome.time().isEmpty()) {
      throw new InputException(
          ("The log-rank test (`test(logrank)`) needs the time to the event '" + outcome.name())
              + "'. Name its column with `time(COLUMN)`.");
    }
    if (outcome.positives() == 0) {
      throw new InputException(
          ("None of the " + outcome.rowCount() + " rows had the event '" + outcome.name() + "'.")
              + " The log-rank test needs some. Name the event's value with `positive(VALUE)`.");
    }
    return create(dataset, sides);
  }
}
