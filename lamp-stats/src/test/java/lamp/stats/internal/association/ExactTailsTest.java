package lamp.stats.internal.association;

import static lamp.stats.Alternative.GREATER;
import static lamp.stats.Alternative.LESS;
import static lamp.stats.internal.association.Design.FISHER_IN_STRATA;
import static lamp.stats.internal.association.Design.RANK_SUM;
import static lamp.stats.internal.association.Design.RANK_SUM_IN_STRATA;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.stats.Alternative;
import lamp.stats.Associations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The two tests that convolve, against exact fractions, on outcomes too large to enumerate. */
class ExactTailsTest {
  private static final double ROUNDING = 1e-10;
  private static final int DRAWS = Integer.getInteger("lamp.cases", 20);

  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"300, 1, 0.5", "600, 5, 0.3", "600, 3, 0.02", "400, 40, 0.1", "300, 150, 0.5"})
  void fisherWithinStrataIsExactAndLiesBetweenItsBounds(int rows, int count, double share) {
    int[] strata = ints(rows, row -> row < count ? row : random.nextInt(count));
    int[] values = ints(rows, row -> random.nextDouble() < share * (0.5 + strata[row] % 2) ? 1 : 0);
    WaysToDraw truth = new WaysToDraw(Arrays.stream(values).asLongStream().toArray(), strata);
    Dataset data = FISHER_IN_STRATA.blank(values, strata);
    for (int draw = 0; draw < DRAWS; draw++) {
      int[] chosen = leaning(values, 1 + random.nextInt(rows / (1 + draw % 5)));
      for (Alternative side : List.of(GREATER, LESS)) {
        double expected = truth.logTail(chosen, side == GREATER);
        double logP = FISHER_IN_STRATA.scorer(data, side, chosen).score().logP();
        assertEquals(expected, logP, ROUNDING);
        Scorer scorer = FISHER_IN_STRATA.scorer(data, side, chosen);
        assertBracketed(scorer, logP);
        assertTrue(scorer.mayReach(logP + ROUNDING));
        assertBracketed(scorer, logP);
        assertEquals(logP, scorer.score().logP(), 0, "sharpening the bounds changes no bit");
      }
    }
  }

  /** The sum is one short of the greatest, so the tail can be written down. */
  @Test
  void fisherWithinStrataDoesNotUnderflow() {
    int[] strata = ints(40_000, row -> row / 20_000);
    int[] values = ints(strata.length, row -> row % 2);
    int[] chosen = ints(20_000, index -> index == 0 ? 0 : 2 * index + 1);
    double logWays = 0;
    for (int factor = 1; factor <= 10_000; factor++) {
      logWays += Math.log((10_000.0 + factor) / factor);
    }
    assertEquals(
        Math.log(1 + 2e8) - 2 * logWays,
        FISHER_IN_STRATA
            .scorer(FISHER_IN_STRATA.blank(values, strata), GREATER, chosen)
            .score()
            .logP(),
        1e-8);
  }

  /** A power above 1 crowds the rows into the lowest values, and one below 1 into the highest. */
  @ParameterizedTest
  @CsvSource({
    "100, 1, 3, 1",
    "200, 1, 8, 60",
    "200, 1, 3, 400",
    "200, 1, 3, 0.05",
    "50, 1, 200, 1",
    "70, 1, 200, 30",
    "50, 2, 12, 2",
    "24, 3, 100, 1",
    "60, 30, 100, 1"
  })
  void rankSumIsExactWithAnyTies(int rows, int count, int levels, double power) {
    int[] strata =
        ints(rows, row -> count > 3 || row < count ? row % count : random.nextInt(count));
    int[] values = values(rows, levels, power);
    WaysToDraw truth = new WaysToDraw(WaysToDraw.vanElteren(values, strata), strata);
    Design design = count == 1 ? RANK_SUM : RANK_SUM_IN_STRATA;
    for (Alternative side : List.of(GREATER, LESS)) {
      Scorer scorer = design.scorer(design.blank(values, strata), side);
      for (int draw = 0; draw < DRAWS; draw++) {
        int[] chosen = leaning(values, 1 + random.nextInt(rows));
        scorer.load(chosen, chosen.length);
        assertEquals(truth.logTail(chosen, side == GREATER), scorer.score().logP(), ROUNDING);
        assertBracketed(scorer, scorer.score().logP());
      }
    }
  }

  /** The quick floor overrules an exact tail that lies below it, so none may come near it. */
  @ParameterizedTest
  @CsvSource({"1000000, 1", "1000000, 25", "1000, 400", "50, 1", "4, 9"})
  void everySumOfTwoHundredRowsLiesWellAboveItsFloor(int levels, double power) {
    int[] values = values(200, levels, power);
    for (Alternative side : List.of(GREATER, LESS)) {
      Scorer scorer = RANK_SUM.scorer(RANK_SUM.blank(values, values), side);
      for (int draw = 0; draw < 25 * DRAWS; draw++) {
        int[] chosen = leaning(values, 1 + random.nextInt(199));
        scorer.load(chosen, chosen.length);
        double gap = scorer.logPCeiling() - scorer.score().logP();
        assertTrue(gap > -ROUNDING && gap < RankSum.SLACK - 1, () -> "the gap is " + gap);
      }
    }
  }

  /** Strata of unequal sizes put the sums on so fine a lattice that only few rows are exact. */
  @ParameterizedTest
  @CsvSource({"2, 1", "2, 2"})
  void rankSumBoundIsNeverTooSmallAndNotFarTooLarge(int levels, double power) {
    int rows = 10 + 12 + 15 + 16 + 18;
    int[] strata = ints(rows, row -> row < 10 ? 0 : row < 22 ? 1 : row < 37 ? 2 : row < 53 ? 3 : 4);
    int[] values = values(rows, levels, power);
    WaysToDraw truth = new WaysToDraw(WaysToDraw.vanElteren(values, strata), strata);
    Scorer scorer = RANK_SUM_IN_STRATA.scorer(RANK_SUM_IN_STRATA.blank(values, strata), GREATER);
    int bounded = 0;
    for (int draw = 0; draw < DRAWS / 2; draw++) {
      int[] chosen = leaning(values, 5 + random.nextInt(30));
      scorer.load(chosen, chosen.length);
      double gap = scorer.score().logP() - truth.logTail(chosen, true);
      assertTrue(gap > -ROUNDING && gap < 5, () -> "the gap is " + gap);
      bounded += gap > 0.1 ? 1 : 0;
    }
    assertTrue(bounded > 0);
  }

  /** Large strata are spread onto fewer values, and large counts are taken from a grid. */
  @ParameterizedTest
  @CsvSource({"256, 1000000, 1", "330, 1000000, 12", "300, 150, 0.3"})
  void chernoffBoundOfALargeStratumIsNeverTooSmall(int rows, int levels, double power) {
    Map<Integer, Integer> tally = new TreeMap<>();
    Arrays.stream(values(rows, levels, power))
        .forEach(value -> tally.merge(value, 1, Integer::sum));
    int[] ties = tally.values().stream().mapToInt(tie -> tie).toArray();
    StratumRanks ranks = new StratumRanks(ties, UpperTail.logFactorials(rows));
    RankDistribution exact = new RankDistribution(ranks, 100);
    RankCumulants cumulants = new RankCumulants(ranks, 1);
    for (int count : new int[] {45, 1, 7, 31, rows - 40}) {
      for (boolean upper : new boolean[] {true, false}) {
        long room = ranks.room(count, upper);
        for (long steps = 0; steps * exact.step() < room; steps += 1 + steps / 4) {
          double excess = (double) (room - steps * exact.step());
          double truth = Math.log(exact.tail(count, upper).within(steps));
          double bound =
              RankCumulants.chernoff(
                  new RankCumulants.Curve[] {cumulants.curve(count, upper)}, 1, excess, 1e6);
          assertTrue(bound >= truth - ROUNDING, bound + " < " + truth);
          assertTrue(truth < -25 || count < 31 || bound < truth + 5.5, bound + " for " + truth);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FISHER_IN_STRATA", "RANK_SUM", "RANK_SUM_IN_STRATA"})
  void theOrderOfTheRowsChangesNoBit(Design design) {
    int[] strata = ints(600, row -> row % 12);
    int[] values = values(600, design.test.numeric() ? 5 : 2, 2);
    List<Integer> moved = new ArrayList<>(IntStream.range(0, 600).boxed().toList());
    Collections.shuffle(moved, random);
    Dataset shuffled =
        design.blank(
            ints(600, at -> values[moved.get(at)]), ints(600, at -> strata[moved.get(at)]));
    Scorer before = design.scorer(design.blank(values, strata), Alternative.TWO_SIDED);
    Scorer after = design.scorer(shuffled, Alternative.TWO_SIDED);
    for (int draw = 0; draw < DRAWS; draw++) {
      int[] chosen = leaning(values, 1 + random.nextInt(20 + 10 * draw % 500));
      before.load(chosen, chosen.length);
      after.load(Arrays.stream(chosen).map(moved::indexOf).toArray(), chosen.length);
      assertEquals(before.score(), after.score());
    }
  }

  /** Too many to enumerate, so rows are dropped one at a time, mostly from the wrong end. */
  @ParameterizedTest
  @CsvSource({
    "FISHER_IN_STRATA, 3000, 7, 2, 3",
    "RANK_SUM, 3000, 1, 1000000, 1",
    "RANK_SUM, 3000, 1, 40, 30",
    "RANK_SUM, 3000, 1, 2, 2",
    "RANK_SUM, 300, 1, 9, 2",
    "RANK_SUM_IN_STRATA, 900, 3, 1000, 1",
    "RANK_SUM_IN_STRATA, 400, 30, 5, 6"
  })
  void boundsHoldDownAChainOfSubsets(Design design, int rows, int count, int levels, double power) {
    int[] values = values(rows, levels, power);
    Dataset data = design.blank(values, ints(rows, row -> random.nextInt(count)));
    for (Alternative side : Alternative.values()) {
      Association test = Associations.create(design.test, side, data);
      Scorer scorer = test.scorer(data.transactions());
      for (int draw = 0; draw < DRAWS / 10; draw++) {
        int[] chosen = leaning(values, 1 + random.nextInt(rows / (1 + 3 * (draw % 4))));
        double bound = Double.NEGATIVE_INFINITY;
        for (int size = chosen.length; size > 0; size -= 1 + size / 40) {
          scorer.load(chosen, size);
          double logP = scorer.score().logP();
          assertTrue(bound <= scorer.logBound() + 1e-8 && scorer.logBound() <= logP + 1e-8);
          assertTrue(scorer.logEnvelope() <= scorer.logAttainable() + 1e-8);
          assertTrue(test.logPsi(size) <= scorer.logEnvelope() + 1e-8);
          assertTrue(scorer.logAttainable() <= logP + 1e-8);
          bound = scorer.logBound();
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FISHER_IN_STRATA", "RANK_SUM", "RANK_SUM_IN_STRATA"})
  void aTestWithinSomeRowsIsTheTestOfThoseRowsAlone(Design design) {
    int[] strata = ints(70, row -> design.stratified ? row % 3 : 0);
    int[] values = values(70, design.test.numeric() ? 9 : 2, 2);
    ConditionalTest.Tester tester =
        Associations.conditional(design.test, design.blank(values, strata)).tester();
    for (int draw = 0; draw < DRAWS; draw++) {
      int[] among = random.ints(0, 70).distinct().limit(1 + random.nextInt(24)).toArray();
      int[] kept = ints(among.length, at -> values[among[at]]);
      int[] keptStrata = ints(among.length, at -> strata[among[at]]);
      int[] inside = leaning(kept, 1 + random.nextInt(among.length));
      long[] weights =
          design.test.numeric()
              ? WaysToDraw.vanElteren(kept, keptStrata)
              : Arrays.stream(kept).asLongStream().toArray();
      tester.load(bits(Arrays.stream(inside).map(at -> among[at])), bits(Arrays.stream(among)));
      for (boolean upper : new boolean[] {true, false}) {
        double expected = new WaysToDraw(weights, keptStrata).logTail(inside, upper);
        assertTrue(tester.logBound(upper) <= expected + ROUNDING);
        assertTrue(tester.logTailFloor(upper) <= expected + ROUNDING);
        assertEquals(expected, tester.logTail(upper), ROUNDING);
      }
    }
  }

  private static long[] bits(IntStream rows) {
    BitSet bits = new BitSet();
    rows.forEach(bits::set);
    return Arrays.copyOf(bits.toLongArray(), 2);
  }

  private static void assertBracketed(Scorer scorer, double logP) {
    assertTrue(scorer.logPFloor() <= logP + ROUNDING, scorer.logPFloor() + " > " + logP);
    assertTrue(scorer.logPCeiling() >= logP - ROUNDING, scorer.logPCeiling() + " < " + logP);
    assertTrue(scorer.logBound() <= logP + ROUNDING, scorer.logBound() + " > " + logP);
  }

  /** At least two values occur. */
  private int[] values(int rows, int levels, double power) {
    return ints(rows, row -> row < 2 ? row : (int) (levels * Math.pow(random.nextDouble(), power)));
  }

  /** Rows that lean to high values or to low, from not at all to wholly. The keenest come first. */
  private int[] leaning(int[] values, int count) {
    int[] sorted = Arrays.stream(values).sorted().toArray();
    double pull = Math.pow(2 * random.nextGaussian(), 3) / values.length;
    double[] keys = new double[values.length];
    Arrays.setAll(
        keys, row -> pull * Arrays.binarySearch(sorted, values[row]) + random.nextGaussian());
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> keys[row]))
        .limit(count)
        .mapToInt(row -> row)
        .toArray();
  }

  private static int[] ints(int length, IntUnaryOperator each) {
    return IntStream.range(0, length).map(each).toArray();
  }
}
