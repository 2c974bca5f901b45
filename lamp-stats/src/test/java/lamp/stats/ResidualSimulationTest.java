package lamp.stats;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.api.RowSet;
import lamp.stats.internal.association.NormalTail;
import lamp.stats.internal.regression.Fit;
import lamp.stats.internal.regression.Regression;
import lamp.testkit.ErrorRate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The error rate and power of the score and log-rank tests in whole searches. With -Dlamp.runs=1000
 * it prints the manual's figures.
 */
class ResidualSimulationTest {
  private static final double CLAIMED = 0.06;
  private static final int ROWS = 500;
  private static final int ITEMS = 12;
  private static final Lamp LAMP =
      Lamp.defaults().preset(Preset.FIND).threads(1).maxArity(2).topAll();

  /** Studies in which no item has an effect. */
  enum Null {
    HEAVY_CENSORING,
    /** Half the items mark an early intake, which is followed five times as long. */
    LONGER_FOLLOW_UP,
    /** The same, where that intake is followed a fifth as long. */
    SHORTER_FOLLOW_UP,
    /** Events are rare, and so are the items, which mark an intake followed ten times as long. */
    RARE_AND_FOLLOWED_LONGER,
    RARE_ITEMS,
    CONFOUNDED_SURVIVAL,
    CONFOUNDED_TRAIT,
    LOG_NORMAL_TRAIT,
    MOSTLY_ZERO_TRAIT;

    Dataset simulate(Random random) {
      Cohort cohort = new Cohort(ROWS);
      boolean confounded = this == CONFOUNDED_SURVIVAL || this == CONFOUNDED_TRAIT;
      double[] z = confounded ? cohort.measurement(row -> random.nextGaussian()) : new double[ROWS];
      boolean rare = this == RARE_AND_FOLLOWED_LONGER;
      boolean uneven = rare || this == LONGER_FOLLOW_UP || this == SHORTER_FOLLOW_UP;
      boolean[] early = cohort.marks(row -> uneven && random.nextInt(5) == 0);
      for (int item = 0; item < ITEMS; item++) {
        double usual = this == RARE_ITEMS ? 0.01 + 0.003 * item : 0.08 + 0.02 * item;
        boolean marks = rare || (uneven && item % 2 == 0);
        cohort.item(
            row ->
                random.nextDouble()
                    < (marks
                        ? (early[row] ? 0.7 : 0.01) * (rare ? 0.25 : 1)
                        : 2 * usual / (1 + Math.exp(-2 * z[row]))));
      }
      return cohort.with(outcome(cohort, random, z, early));
    }

    private Outcome outcome(Cohort cohort, Random random, double[] z, boolean[] early) {
      return switch (this) {
        case HEAVY_CENSORING -> cohort.survival(random, row -> 0.105, row -> 1);
        case LONGER_FOLLOW_UP -> cohort.survival(random, row -> 0.2, row -> early[row] ? 5 : 1);
        case SHORTER_FOLLOW_UP -> cohort.survival(random, row -> 0.2, row -> early[row] ? 1 : 5);
        case RARE_AND_FOLLOWED_LONGER ->
            cohort.survival(random, row -> 0.025, row -> early[row] ? 10 : 1);
        case RARE_ITEMS, CONFOUNDED_SURVIVAL ->
            cohort.survival(random, row -> Math.exp(z[row]), row -> 2 * random.nextDouble());
        case CONFOUNDED_TRAIT ->
            Outcome.numeric(
                "y", cohort.column(row -> Math.exp(z[row] + random.nextGaussian() / 2)));
        case LOG_NORMAL_TRAIT ->
            Outcome.numeric("y", cohort.column(row -> Math.exp(random.nextGaussian())));
        case MOSTLY_ZERO_TRAIT ->
            Outcome.numeric(
                "y",
                cohort.column(row -> random.nextInt(10) > 0 ? 0 : Math.exp(random.nextGaussian())));
      };
    }
  }

  /** Every significant pattern counts, essential or not, and in either direction. */
  @ParameterizedTest
  @EnumSource
  void theErrorRateHolds(Null study) {
    Random random = new Random(3);
    int runs = ErrorRate.runs(CLAIMED);
    int errors = 0;
    for (int run = 0; run < runs; run++) {
      Dataset data = study.simulate(random);
      boolean survival = data.outcome().orElseThrow().time().isPresent();
      Lamp lamp = survival ? LAMP : LAMP.test(SignificanceTest.SCORE);
      Alternative direction = run % 2 == 0 ? Alternative.GREATER : Alternative.TWO_SIDED;
      try (Result result = lamp.alternative(direction).find(data)) {
        errors += result.significant().signum();
      }
    }
    ErrorRate.assertAtMost(study.name(), CLAIMED, errors, runs);
  }

  /** For a small pair the gain is a few points, which takes more runs to see. */
  @ParameterizedTest
  @CsvSource({"0.2, 0.8, 200", "0.5, 0.35, 40"})
  void theScoreTestHasThePowerOfTheRankSumOnANormalTrait(double share, double shift, int least) {
    int runs = Integer.getInteger("lamp.runs", least);
    Random random = new Random(4);
    int byScore = 0;
    int byRank = 0;
    for (int run = 0; run < runs; run++) {
      Cohort cohort = new Cohort(ROWS);
      double[] both = pairs(cohort, random, share).get(0);
      Dataset data =
          cohort.with(
              Outcome.numeric(
                  "y", cohort.column(row -> shift * both[row] + random.nextGaussian())));
      byScore += findsPair(LAMP.test(SignificanceTest.SCORE), data);
      byRank += findsPair(LAMP.test(SignificanceTest.RANK_SUM), data);
    }
    String figure =
        "items in " + share + ": score " + byScore + ", rank-sum " + byRank + " of " + runs;
    System.out.println(figure);
    assertTrue(byScore >= byRank && byRank > runs / 10, figure);
  }

  /**
   * Cox's model gets Wald's one-sided test. Both tests get Bonferroni's threshold for the items and
   * pairs; that of find, which keeps most of alpha for other sizes, is shown beside them.
   */
  @Test
  void theLogRankTestHasMostOfThePowerOfACoxModelForEachPair() {
    int runs = Integer.getInteger("lamp.runs", 60);
    Random random = new Random(5);
    int byLogRank = 0;
    int byCox = 0;
    int byFind = 0;
    Lamp bonferroni =
        Lamp.defaults().threads(1).maxArity(2).topAll().correction(Correction.BONFERRONI);
    for (int run = 0; run < runs; run++) {
      Cohort cohort = new Cohort(ROWS);
      List<double[]> pairs = pairs(cohort, random, 0.4);
      double[] both = pairs.get(0);
      Outcome outcome =
          cohort.survival(random, row -> 1 + 0.8 * both[row], row -> 2 * random.nextDouble());
      byFind += findsPair(LAMP, cohort.with(outcome));
      byLogRank += findsPair(bonferroni, cohort.with(outcome));
      Fit fit = Regression.of(outcome, new int[ROWS]).fit(List.of(both), 0);
      double logP = NormalTail.log(fit.slope(0) / fit.standardError(0));
      byCox += logP <= Math.log(0.05 / (ITEMS + pairs.size())) ? 1 : 0;
    }
    String figure = "find " + byFind + ", logrank " + byLogRank + ", Cox " + byCox + " of " + runs;
    System.out.println(figure);
    assertTrue(byCox > runs / 4 && byLogRank >= 0.8 * byCox, figure);
  }

  /** Adds the items, and returns each pair as a term; the first is that of x0 and x1. */
  private static List<double[]> pairs(Cohort cohort, Random random, double share) {
    List<RowSet> items = new ArrayList<>();
    List<double[]> pairs = new ArrayList<>();
    for (int item = 0; item < ITEMS; item++) {
      RowSet own = cohort.item(row -> random.nextDouble() < share);
      for (RowSet other : items) {
        pairs.add(cohort.column(row -> own.contains(row) && other.contains(row) ? 1 : 0));
      }
      items.add(own);
    }
    return pairs;
  }

  /** Whether the pair is significant, essential or not. */
  private static int findsPair(Lamp lamp, Dataset data) {
    return Cohort.finds(lamp.listing(Listing.ALL), data, "x0", "x1") ? 1 : 0;
  }
}
