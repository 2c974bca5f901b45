package lamp.stats;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import lamp.api.Feature;
import lamp.api.Outcome;
import lamp.api.RowSet;
import lamp.testkit.ErrorRate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Whole searches of studies in which the covariates drive both the items and the outcome. With
 * -Dlamp.runs=1000 it prints the manual's rates.
 */
class ConfoundingTest {
  private static final double CLAIMED = 0.08;
  private static final int ITEMS = 10;
  private static final Lamp LAMP =
      Lamp.defaults().preset(Preset.FIND).threads(1).maxArity(2).topAll();

  /** How the covariates make up a score, which is added to the log odds of items and outcome. */
  enum Confounder {
    /** One of ten covariates matters, and the risk is high at both its ends. */
    U_SHAPE(400, 0.4),
    /** One of two covariates has opposite slopes in the sexes. */
    SLOPE_BY_SEX(2000, 0.06),
    PRODUCT(2000, 0.06),
    /** Three logits for each standard deviation of one covariate, with rare items and cases. */
    STEEP(20_000, 0.01),
    /** A numeric outcome, of which one covariate explains 94%, and items that mark its top. */
    CLOSE_FIT(2000, 0.03),
    /** Three covariates explain as much, and the items are common. */
    CLOSE_FIT_OF_THREE(2000, 0.05),
    /** Five log-normal covariates, whose logarithms matter. */
    SKEWED(2000, 0.06);

    final int rows;

    /** The true item's share of the rows, at which it is neither sure to be found nor hopeless. */
    final double share;

    Confounder(int rows, double share) {
      this.rows = rows;
      this.share = share;
    }

    double[] score(Cohort cohort, Random random) {
      int count =
          switch (this) {
            case U_SHAPE -> 10;
            case SLOPE_BY_SEX, PRODUCT -> 2;
            case STEEP, CLOSE_FIT -> 1;
            case CLOSE_FIT_OF_THREE -> 3;
            case SKEWED -> 5;
          };
      double[][] z = new double[count][];
      for (int index = 0; index < count; index++) {
        double[] normal = cohort.column(row -> random.nextGaussian());
        cohort.measurement(row -> this == SKEWED ? Math.exp(normal[row]) : normal[row]);
        z[index] = normal;
      }
      boolean[] male = this == SLOPE_BY_SEX ? cohort.category(row -> random.nextBoolean()) : null;
      return cohort.column(
          row ->
              switch (this) {
                case U_SHAPE -> z[0][row] * z[0][row] - 1;
                case SLOPE_BY_SEX -> (male[row] ? 1.2 : -1.2) * z[0][row] + z[1][row] / 2;
                case PRODUCT -> z[0][row] * z[1][row];
                case STEEP, CLOSE_FIT -> 3 * z[0][row];
                case CLOSE_FIT_OF_THREE -> 1.15 * (z[0][row] + z[1][row] + z[2][row]);
                case SKEWED -> (z[0][row] + z[1][row] + z[2][row] + z[3][row] + z[4][row]) / 2;
              });
    }

    /** Adds the null items. The rows of the true one have twice the odds. */
    Outcome outcome(Cohort cohort, Random random, double[] score, RowSet raised) {
      double rarity = this == STEEP ? 11 : this == CLOSE_FIT ? 9 : 1;
      double[] against = cohort.column(row -> Math.exp(rarity - score[row]));
      for (int item = 0; item < ITEMS; item++) {
        cohort.item(row -> random.nextDouble() * (1 + against[row]) < 1);
      }
      boolean numeric = this == CLOSE_FIT || this == CLOSE_FIT_OF_THREE;
      double[] values =
          cohort.column(
              row ->
                  (this == CLOSE_FIT ? 2.4 : numeric ? 3.6 : 1) * score[row]
                      + (raised.contains(row) ? Math.log(2) : 0)
                      + Cohort.logistic(random));
      return numeric
          ? Outcome.numeric("y", values)
          : Outcome.binary("y", "1", cohort.marks(row -> values[row] > (this == STEEP ? 9 : 0.5)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void theStrataHoldTheErrorRate(Confounder confounder) {
    int runs = ErrorRate.runs(CLAIMED);
    ErrorRate.assertAtMost(confounder.name(), CLAIMED, errors(confounder, 0, runs), runs);
  }

  /** This shows that the confounding is strong. */
  @Test
  void threeRangesDoNot() {
    assertTrue(errors(Confounder.PRODUCT, 3, 10) >= 5);
    assertTrue(errors(Confounder.CLOSE_FIT, 3, 3) >= 2);
  }

  private static int errors(Confounder confounder, int bins, int runs) {
    Random random = new Random(1);
    int errors = 0;
    for (int run = 0; run < runs; run++) {
      Cohort cohort = new Cohort(confounder.rows);
      Outcome outcome =
          confounder.outcome(cohort, random, confounder.score(cohort, random), RowSet.EMPTY);
      errors += Cohort.finds(LAMP, cohort.with(outcome, cohort.covariates, bins)) ? 1 : 0;
    }
    return errors;
  }

  /** With one covariate the two analyses are the same. */
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"STEEP", "CLOSE_FIT"})
  void aTrueItemKeepsMostOfThePowerThatTheTrueRiskLeavesIt(Confounder confounder) {
    int runs = Integer.getInteger("lamp.runs", 30);
    Random random = new Random(2);
    Lamp singles = LAMP.maxArity(1);
    int fitted = 0;
    int known = 0;
    for (int run = 0; run < runs; run++) {
      Cohort cohort = new Cohort(confounder.rows);
      double[] score = confounder.score(cohort, random);
      RowSet raised = cohort.item(row -> random.nextDouble() < confounder.share);
      Outcome outcome = confounder.outcome(cohort, random, score, raised);
      List<Feature> risk = List.of(Feature.numbers("risk", score));
      fitted += Cohort.finds(singles, cohort.with(outcome), "x0") ? 1 : 0;
      known += Cohort.finds(singles, cohort.with(outcome, risk, 0), "x0") ? 1 : 0;
    }
    String figure = confounder + ": found in " + fitted + " and " + known + " of " + runs + " runs";
    System.out.println(figure);
    assertTrue(known > runs / 5 && 5 * fitted >= 4 * known, figure);
  }
}
