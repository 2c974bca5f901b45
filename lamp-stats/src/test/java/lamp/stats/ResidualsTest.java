package lamp.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Outcome;
import lamp.api.RowSet;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.ConditionalTest;
import lamp.stats.internal.association.Score;
import lamp.stats.internal.association.Scorer;
import lamp.stats.internal.association.Sides;
import lamp.stats.internal.association.TestDefinition;
import org.junit.jupiter.api.Test;

/** The score and log-rank tests keep the promises of a test, and their effects leave out gaps. */
class ResidualsTest {
  private static final double ROUNDING = 1e-7;

  /** A numeric outcome of some shape, or survival, with or without a category. */
  private static Dataset study(Cohort cohort, Random random, int kind, double[] risk) {
    if (kind % 2 == 1) {
      cohort.category(row -> random.nextInt(3) == 0);
    }
    return cohort.with(
        switch (kind / 2 % 4) {
          case 0 -> Outcome.numeric("y", cohort.column(row -> risk[row] + random.nextGaussian()));
          case 1 ->
              Outcome.numeric(
                  "y", cohort.column(row -> Math.exp(risk[row] + random.nextGaussian())));
          case 2 ->
              Outcome.numeric(
                  "y",
                  cohort.column(
                      row -> 0.1 * Math.max(0, (int) (risk[row] + 2 * random.nextGaussian()))));
          default ->
              cohort.survival(random, row -> Math.exp(risk[row]), row -> 3 * random.nextDouble());
        });
  }

  private static TestDefinition testOf(Dataset data) {
    boolean survival = data.outcome().orElseThrow().time().isPresent();
    return (survival ? SignificanceTest.LOGRANK : SignificanceTest.SCORE).definition();
  }

  private static Score score(Scorer scorer, int[] rows) {
    scorer.load(rows, rows.length);
    return scorer.score();
  }

  private static int[] rowsOf(int mask) {
    return IntStream.range(0, Integer.SIZE).filter(row -> (mask >> row & 1) != 0).toArray();
  }

  /** Every set of 12 rows, against all the sets that have as many rows in each stratum. */
  @Test
  void aPValueIsNeverBelowThatOfAllRearrangements() {
    for (int kind = 0; kind < 6; kind++) {
      Random random = new Random(kind);
      Dataset data = study(new Cohort(12), random, kind, new double[12]);
      double[] sums = new double[1 << 12];
      int[] margins = new int[sums.length];
      for (int mask = 1; mask < sums.length; mask++) {
        int row = Integer.numberOfTrailingZeros(mask);
        sums[mask] = sums[mask & mask - 1] + data.outcome().orElseThrow().value(row);
        margins[mask] = margins[mask & mask - 1] + (data.stratum(row) == 0 ? 1 : 100);
      }
      Scorer scorer = testOf(data).against(data, Sides.UPPER).scorer(data.transactions());
      for (int mask = 1; mask < sums.length; mask += 41) {
        int alike = 0;
        int beyond = 0;
        for (int other = 0; other < sums.length; other++) {
          alike += margins[other] == margins[mask] ? 1 : 0;
          beyond += margins[other] == margins[mask] && sums[other] > sums[mask] - 1e-9 ? 1 : 0;
        }
        double ratio = Math.exp(score(scorer, rowsOf(mask)).logP()) * alike / beyond;
        assertTrue(ratio > 1 - ROUNDING && ratio < (kind >= 4 ? 1.01 : 2), kind + ": " + ratio);
      }
    }
  }

  @Test
  void everyBoundHoldsAndNoValueDependsOnTheOrderOfTheRows() {
    for (int kind = 0; kind < 48; kind++) {
      Random random = new Random(kind);
      Cohort cohort = new Cohort(kind < 24 ? 60 : 700);
      double share = new double[] {0.03, 0.1, 0.5, 0.93}[random.nextInt(4)];
      RowSet inside = cohort.item(row -> row == 0 || random.nextDouble() < share);
      double effect = 2 * random.nextGaussian();
      Dataset data =
          study(cohort, random, kind, cohort.column(row -> inside.contains(row) ? effect : 0));
      Association test = testOf(data).against(data, Sides.values()[kind / 8 % 3]);
      Scorer scorer = test.scorer(data.transactions());
      int[] rows = inside.toArray();
      scorer.load(rows, rows.length);
      double[] floors = {
        scorer.logPFloor(),
        scorer.logBound(),
        scorer.logAttainable(),
        scorer.logEnvelope(),
        test.logPsi(rows.length)
      };
      double ceiling = scorer.logPCeiling();
      double logP = scorer.score().logP();
      String figures = kind + ": " + Arrays.toString(floors) + " " + logP + " " + ceiling;
      assertTrue(Arrays.stream(floors).allMatch(floor -> floor <= logP + ROUNDING), figures);
      assertTrue(logP <= ceiling, figures);
      int[] reversed =
          IntStream.range(0, rows.length).map(at -> rows[rows.length - 1 - at]).toArray();
      scorer.load(reversed, rows.length);
      assertTrue(scorer.mayReach(logP), figures);
      assertEquals(logP, scorer.score().logP(), figures);
      int[] some = Arrays.stream(rows).filter(row -> row == 0 || random.nextBoolean()).toArray();
      assertTrue(score(scorer, some).logP() >= floors[1] - ROUNDING, figures);
      assertTrue(scorer.logBound() >= floors[1] - ROUNDING, figures);
    }
  }

  @Test
  void aConditionalTestIsTheTestOnThoseRowsAlone() {
    for (int kind = 0; kind < 24; kind++) {
      Random random = new Random(kind);
      Cohort cohort = new Cohort(kind < 16 ? 150 : 900);
      RowSet among = cohort.item(row -> random.nextBoolean());
      RowSet inside = cohort.item(row -> among.contains(row) && random.nextInt(4) == 0);
      double[] risk =
          cohort.column(row -> (among.contains(row) ? 1 : 0) + (inside.contains(row) ? 0.5 : 0));
      Dataset data = study(cohort, random, kind, risk);
      Dataset part = data.select(among);
      ConditionalTest.Tester tester = testOf(data).conditional(data).tester();
      tester.load(bits(inside, cohort), bits(among, cohort));
      for (boolean upper : new boolean[] {true, false}) {
        Association alone = testOf(data).against(part, upper ? Sides.UPPER : Sides.LOWER);
        double logP =
            score(alone.scorer(part.transactions()), part.transactions().column(1).toArray())
                .logP();
        double tail = tester.logTail(upper);
        assertEquals(logP, tail, 0.01, "kind " + kind);
        assertTrue(tester.mayReach(upper, tail) && tester.logBound(upper) <= tail);
        assertTrue(tester.logTailFloor(upper) <= tail && tail <= tester.logTailCeiling(upper));
      }
    }
  }

  private static long[] bits(RowSet rows, Cohort cohort) {
    long[] bits = new long[(cohort.rows + 63) / 64];
    rows.addTo(bits);
    return bits;
  }

  /** So many items are scanned, and screened by their sums. */
  @Test
  void aSearchFindsEveryPairThatPassesItsThreshold() {
    for (int kind : new int[] {2, 5, 7}) {
      Random random = new Random(kind);
      Cohort cohort = new Cohort(300);
      double[] risk = cohort.column(row -> random.nextGaussian());
      for (int item = 0; item < 210; item++) {
        double pull = item < 12 ? 1.2 * (item % 3 - 1) : 0;
        cohort.item(row -> pull * risk[row] + random.nextGaussian() > 0.4);
      }
      Dataset data = study(cohort, random, kind, risk);
      Lamp lamp = Lamp.defaults().threads(1).maxArity(2).correction(Correction.BONFERRONI);
      lamp = kind == 7 ? lamp : lamp.test(SignificanceTest.SCORE);
      Scorer scorer = testOf(data).against(data, Sides.BOTH).scorer(data.transactions());
      double threshold = Math.log(0.05 / (210 * 211 / 2));
      int passing = 0;
      for (int first = 0; first < 210; first++) {
        int[] own = data.transactions().column(first).toArray();
        for (int second = first; second < 210; second++) {
          int[] rows =
              Arrays.stream(own).filter(data.transactions().column(second)::contains).toArray();
          scorer.load(rows, rows.length);
          passing += scorer.mayReach(threshold + 2) && scorer.score().logP() <= threshold ? 1 : 0;
        }
      }
      try (Result result = lamp.alternative(Alternative.TWO_SIDED).run(data)) {
        assertTrue(passing > 3, "kind " + kind);
        assertEquals(passing, result.significant().intValueExact(), "kind " + kind);
      }
    }
  }

  @Test
  void aTestGivesTheSameOnAnotherMachine() throws Exception {
    Random random = new Random(1);
    Cohort cohort = new Cohort(200);
    int[] rows = cohort.item(row -> row < 70).toArray();
    Dataset data = study(cohort, random, 7, cohort.measurement(row -> random.nextGaussian()));
    Association test = testOf(data).against(data, Sides.BOTH);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(test);
      out.writeObject(testOf(data).conditional(data));
    }
    Association copy =
        (Association)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertEquals(
        score(test.scorer(data.transactions()), rows),
        score(copy.scorer(data.transactions()), rows));
  }

  /** The values are those of R's lm(v ~ factor(s) + a + b + x). */
  @Test
  void theDifferenceOfMeansIsAdjustedAsInR() {
    Cohort cohort = new Cohort(90);
    RowSet x = cohort.item(row -> row % 7 < 3);
    double[] a = cohort.measurement(Math::sin);
    double[] b = cohort.measurement(row -> Math.cos(3 * row));
    cohort.category(row -> row % 3 == 1);
    cohort.category(row -> row % 3 == 2);
    double[] v =
        cohort.column(
            row ->
                a[row]
                    + ((x.contains(row) ? 1 : 0) + row % 3 - b[row]) / 2
                    + 3 * ((row * row * row + 5 * row) % 23 + 0.5) / 23);
    try (Result result =
        Lamp.defaults()
            .alpha(0.2)
            .test(SignificanceTest.SCORE)
            .find(cohort.with(Outcome.numeric("v", v)))) {
      Effect effect = result.patterns().iterator().next().effect();
      assertEquals(Effect.Measure.MEAN_DIFFERENCE, effect.measure());
      assertEquals(0.49341358, effect.estimate(), 1e-7);
      assertEquals(0.16955616, effect.low(), 1e-7);
      assertEquals(0.81727100, effect.high(), 1e-7);
    }
  }

  /** The item marks both ends of the covariate, where the outcome is higher anyway. */
  @Test
  void anEffectIsAdjustedForAClearCurve() {
    Random random = new Random(1);
    Cohort cohort = new Cohort(2000);
    double[] z = cohort.measurement(row -> random.nextGaussian());
    RowSet ends = cohort.item(row -> Math.abs(z[row]) + random.nextGaussian() / 2 > 1);
    double[] y =
        cohort.column(
            row -> z[row] * z[row] + (ends.contains(row) ? 0.5 : 0) + random.nextGaussian());
    try (Result result =
        Lamp.defaults().test(SignificanceTest.SCORE).find(cohort.with(Outcome.numeric("y", y)))) {
      assertEquals(0.5, result.patterns().iterator().next().effect().estimate(), 0.15);
      assertTrue(result.threshold().warnings().toString().contains("straight lines"));
    }
  }

  @Test
  void anEffectWithUnknownRowsIsThatOfTheOtherRows() {
    for (int kind = 0; kind < 16; kind++) {
      Random random = new Random(kind);
      Cohort cohort = new Cohort(120);
      RowSet known = cohort.item(row -> random.nextInt(4) > 0);
      RowSet unknown = cohort.item(row -> !known.contains(row));
      RowSet inside = cohort.item(row -> known.contains(row) && random.nextBoolean());
      Dataset data = study(cohort, random, kind, cohort.column(row -> known.contains(row) ? 0 : 2));
      TestDefinition test = testOf(data);
      if (kind >= 12) {
        data =
            data.withOutcome(Outcome.binary("y", "1", cohort.marks(row -> random.nextInt(3) == 0)));
        test = SignificanceTest.FISHER.definition();
      } else if (kind >= 8) {
        data = data.withOutcome(Outcome.numeric("y", cohort.column(row -> random.nextInt(9))));
        test = SignificanceTest.RANK_SUM.definition();
      }
      Dataset part = data.select(known);
      Association alone = test.against(part, Sides.UPPER);
      int[] rows = part.transactions().column(2).toArray();
      Score score = score(alone.scorer(part.transactions()), rows);
      Effect expected = new Effects(part, alone).of(score, () -> rows);
      Effects effects = new Effects(data, test.against(data, Sides.UPPER));
      Effect actual = effects.of(score, inside::toArray, unknown);
      assertEquals(expected.estimate(), actual.estimate(), 1e-6, "kind " + kind);
      assertEquals(expected.low(), actual.low(), 1e-6, "kind " + kind);
      assertEquals(
          new Effects(part, alone).expectedRate(() -> rows),
          effects.expectedRate(inside::toArray, unknown));
    }
  }

  @Test
  void permutationsFindAPlantedItem() {
    for (int kind : new int[] {2, 7}) {
      Random random = new Random(kind);
      Cohort cohort = new Cohort(400);
      RowSet raised = cohort.item(row -> random.nextBoolean());
      IntStream.range(0, 3).forEach(item -> cohort.item(row -> random.nextBoolean()));
      Dataset data =
          study(cohort, random, kind, cohort.column(row -> raised.contains(row) ? 1 : 0));
      Lamp lamp = Lamp.defaults().correction(Correction.WESTFALL_YOUNG).permutations(199);
      try (Result result = (kind == 7 ? lamp : lamp.test(SignificanceTest.SCORE)).run(data)) {
        Pattern best = result.patterns().iterator().next();
        assertEquals(List.of("x0"), best.items());
        assertEquals(Math.log10(1.0 / 200), best.log10AdjustedP(), 1e-9);
      }
    }
  }

  @Test
  void anOutcomeThatTheCovariatesDetermineIsRefused() {
    Random random = new Random(1);
    Cohort cohort = new Cohort(300);
    cohort.item(row -> row % 2 == 0);
    double[] z = cohort.measurement(row -> random.nextGaussian());
    Dataset data = cohort.with(Outcome.numeric("y", cohort.column(row -> 3 * z[row] + 7)));
    Lamp lamp = Lamp.defaults().test(SignificanceTest.SCORE);
    String message = assertThrows(InputException.class, () -> lamp.find(data)).getMessage();
    assertTrue(message.contains("a copy of the outcome"), message);
  }
}
