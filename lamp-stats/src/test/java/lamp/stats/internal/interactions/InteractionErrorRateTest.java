package lamp.stats.internal.interactions;

import static lamp.stats.internal.interactions.SimulatedColumns.logistic;

import java.util.List;
import java.util.function.Function;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.Monitor;
import lamp.api.Outcome;
import lamp.stats.CovariateStrata;
import lamp.testkit.ErrorRate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Studies with strong effects that add, and no interaction. With -Dlamp.runs=1000 it prints the
 * figures of the manual; without, each study has a third of the rows.
 */
class InteractionErrorRateTest {
  private static final int ITEMS = 12;
  private static final int SHRINKAGE = Integer.getInteger("lamp.runs") == null ? 3 : 1;

  private static void holds(
      String what, double claimed, int rows, Function<SimulatedColumns, Dataset> design) {
    int runs = ErrorRate.runs(claimed);
    int errors = 0;
    for (int run = 0; run < runs; run++) {
      Dataset data =
          design.apply(new SimulatedColumns(31L * what.hashCode() + run, rows / SHRINKAGE));
      errors += SimulatedColumns.search(data, 2).findings().isEmpty() ? 0 : 1;
    }
    ErrorRate.assertAtMost(what, claimed, errors, runs);
  }

  /** Adds variants from the given frequency up to a half, and returns the sum of four effects. */
  private static double[] adding(
      SimulatedColumns study, double rarest, double effect, double gaps) {
    double[] sum = new double[study.rows];
    for (int item = 0; item < ITEMS; item++) {
      double frequency = rarest * Math.pow(0.5 / rarest, item / (ITEMS - 1.0));
      double[] carried = study.coins(row -> frequency);
      study.variant(carried, row -> gaps);
      for (int row = 0; row < sum.length && item % 3 == 2; row++) {
        sum[row] += effect * (carried[row] - frequency);
      }
    }
    return sum;
  }

  @Test
  void effectsThatAddAreNoInteraction() {
    holds(
        "effects that add",
        0.05,
        2000,
        study -> {
          double[] logit = adding(study, 0.2, 1.4, 0);
          return study.with(study.binary(row -> logit[row] - 0.5));
        });
  }

  @Test
  void norAreTheyWithRareItems() {
    holds(
        "rare items",
        0.05,
        2000,
        study -> {
          double[] logit = adding(study, 0.005, 2, 0);
          return study.with(study.binary(row -> logit[row] - 2));
        });
  }

  @Test
  void norWithGapsThatGoWithTheOutcome() {
    holds(
        "gaps in 2% of cases and 20% of controls",
        0.05,
        2000,
        study -> {
          double[][] carried = new double[ITEMS][];
          for (int item = 0; item < ITEMS; item++) {
            carried[item] = study.coins(row -> 0.4);
          }
          Outcome outcome =
              study.binary(row -> 1.4 * (carried[0][row] + carried[1][row] + carried[2][row]) - 2);
          for (double[] each : carried) {
            study.variant(each, row -> outcome.isPositive(row) ? 0.02 : 0.2);
          }
          return study.with(outcome);
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 0.8})
  void norWithAConfounderGivenAsACovariate(double curve) {
    holds(
        "a confounder as a covariate, with a square of " + curve,
        0.08,
        1000,
        study -> {
          double[] age = study.numbers(row -> study.random.nextGaussian());
          for (int item = 0; item < ITEMS; item++) {
            study.variant(study.coins(row -> logistic(2 * age[row] - 0.5)), row -> 0.02);
          }
          Outcome outcome = study.binary(row -> age[row] + curve * age[row] * age[row] - 1.5);
          List<Feature> covariates = List.of(Feature.numbers("age", age));
          return CovariateStrata.of(covariates, study.rows, outcome, 0, Monitor.NONE)
              .addTo(study.with(outcome));
        });
  }

  @Test
  void norForASkewedTraitAndRareItems() {
    holds(
        "a log-normal trait with rare items",
        0.05,
        600,
        study -> {
          double[] mean = adding(study, 0.02, 1, 0.02);
          double[] trait = study.numbers(row -> mean[row] + Math.exp(study.random.nextGaussian()));
          return study.with(Outcome.numeric("trait", trait));
        });
  }

  @Test
  void norWhereARareItemWidensTheSpread() {
    holds(
        "an item that triples the spread of a trait",
        0.05,
        600,
        study -> {
          double[] mean = adding(study, 0.2, 1, 0);
          double[] wide = study.coins(row -> 0.15);
          study.variant(wide, row -> 0);
          double[] trait =
              study.numbers(row -> mean[row] + (1 + 2 * wide[row]) * study.random.nextGaussian());
          return study.with(Outcome.numeric("trait", trait));
        });
  }

  @Test
  void norForSurvivalWithFewEvents() {
    holds(
        "survival with rare items and heavy censoring",
        0.05,
        600,
        study -> {
          double[] logHazard = adding(study, 0.02, 1, 0.02);
          return study.with(study.survival(row -> logHazard[row], 0.4));
        });
  }

  @Test
  void aTreatmentThatHelpsEveryoneEquallyHasNoSubgroup() {
    holds(
        "an even treatment beside strong risk factors",
        0.05,
        2000,
        study -> {
          double[] logit = adding(study, 0.02, 1.4, 0.02);
          double[] age = study.numbers(row -> study.random.nextGaussian());
          study.cuts("age", age, -1.6, -0.7, 0, 0.7, 1.6);
          double[] treated = study.coins(row -> 0.5);
          return study
              .with(study.binary(row -> logit[row] + age[row] - treated[row]))
              .withTreatment(SimulatedColumns.arms(treated));
        });
  }
}
