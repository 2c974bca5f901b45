package lamp.stats.internal.association;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.stats.Alternative;
import lamp.stats.Associations;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks every bound against every set of rows, on small outcomes. */
class BoundsTest {
  private static final double ROUNDING = 1e-11;

  @ParameterizedTest
  @EnumSource(names = {"FISHER", "CHI_SQUARE", "CHI_SQUARE_YATES"})
  void boundsHoldForEveryTableOfUpToElevenRows(Design design) {
    for (int rows = 2; rows <= 11; rows++) {
      for (int positives = 1; positives < rows; positives++) {
        int[] values = new int[rows];
        Arrays.fill(values, 0, positives, 1);
        checkEverySet(design, values, new int[rows]);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MANN_WHITNEY", "RANK_SUM"})
  void rankBoundsHoldForEveryPatternOfTiesInUpToEightRows(Design design) {
    for (int rows = 2; rows <= 8; rows++) {
      for (int steps = 1; steps < 1 << (rows - 1); steps++) {
        int[] values = new int[rows];
        for (int row = 1; row < rows; row++) {
          values[row] = values[row - 1] - (steps >> (row - 1) & 1);
        }
        checkEverySet(design, values, new int[rows]);
      }
    }
  }

  @Test
  void stratifiedBoundsHoldForEveryLayoutOfUpToEightRows() {
    layOut(new int[0], new int[0], 0);
  }

  /** From one row to the next, the value stays, or rises, or a new stratum begins. */
  @Test
  void rankBoundsHoldForEveryLayoutOfStrataAndTiesInSixRows() {
    for (int layout = 0; layout < 243; layout++) {
      int[] values = new int[6];
      int[] strata = new int[6];
      for (int row = 1, left = layout; row < 6; row++, left /= 3) {
        values[row] = values[row - 1] + (left % 3 == 1 ? 1 : 0);
        strata[row] = strata[row - 1] + (left % 3 == 2 ? 1 : 0);
      }
      if (values[5] > 0) {
        checkEverySet(Design.RANK_SUM_IN_STRATA, values, strata);
      }
    }
  }

  /** Adds strata in ascending order of size and positives, so that each layout comes once. */
  private static void layOut(int[] values, int[] strata, int leastShape) {
    int used = values.length;
    if (IntStream.range(1, used)
        .anyMatch(row -> strata[row] == strata[row - 1] && values[row] != values[row - 1])) {
      checkEverySet(Design.CMH, values, strata);
      checkEverySet(Design.FISHER_IN_STRATA, values, strata);
    }
    for (int size = 1; used + size <= 8; size++) {
      for (int positives = Math.max(0, leastShape - 10 * size); positives <= size; positives++) {
        int[] moreValues = Arrays.copyOf(values, used + size);
        int[] moreStrata = Arrays.copyOf(strata, used + size);
        Arrays.fill(moreValues, used, used + positives, 1);
        Arrays.fill(moreStrata, used, used + size, used);
        layOut(moreValues, moreStrata, 10 * size + positives);
      }
    }
  }

  /** A few rows of a large outcome reach the far tail, and the other ways of sorting. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "RANK_SUM.*")
  void subsetBoundIsNearlyReachedInLargeData(Design design) {
    Random random = new Random(1);
    int[] strata = random.ints(12_000, 0, 200).toArray();
    int[] values = new int[strata.length];
    Arrays.setAll(
        values,
        row ->
            design.test.numeric() ? random.nextInt(40) : random.nextInt(200) < strata[row] ? 1 : 0);
    Dataset data = design.blank(values, strata);
    for (Alternative alternative : Alternative.values()) {
      Scorer scorer =
          Associations.create(design.test, alternative, data).scorer(data.transactions());
      for (int size : new int[] {9, 10, 12}) {
        int[] chosen = random.ints(0, values.length).distinct().limit(size).toArray();
        double best = 0;
        for (int set = 1; set < 1 << size; set++) {
          scorer.load(Arrays.stream(members(set)).map(at -> chosen[at]).toArray(), count(set));
          best = Math.min(best, scorer.score().logP());
        }
        assertTrue(scorer.logBound() <= best + 1e-9);
        // The quick normal tail is a fifth too low at the centre, and closes in further out.
        assertEquals(best, scorer.logBound(), best < -3 ? 0.1 : 0.23);
      }
    }
  }

  @Test
  void envelopeOfManyStrataIsTheBestOfAllChoices() {
    Random random = new Random(2);
    Envelope envelope = new Envelope(18);
    for (int strata : new int[] {1, 5, 16, 17, 18, 3}) {
      double[] deviations = random.ints(strata, 1, 5).asDoubleStream().toArray();
      double[] variances = random.ints(strata, 1, 12).asDoubleStream().toArray();
      double best = 0;
      for (int set = 1; set < 1 << strata; set++) {
        double deviation = 0;
        double variance = 0;
        for (int stratum = 0; stratum < strata; stratum++) {
          deviation += (set >> stratum & 1) * deviations[stratum];
          variance += (set >> stratum & 1) * variances[stratum];
        }
        best = Math.max(best, deviation / Math.sqrt(variance));
      }
      IntStream.range(0, strata).forEach(at -> envelope.add(deviations[at], variances[at]));
      assertEquals(best, envelope.take(), ROUNDING);
    }
  }

  @Test
  void normalTailIsAccurateAndLiesBetweenItsQuickBounds() {
    for (double z = -9; z < 36; z += 1.0 / 64) {
      double expected = Math.log(Erf.erfc(z / Math.sqrt(2)) / 2);
      assertEquals(expected, NormalTail.log(z), 2e-12, "z = " + z);
      assertTrue(NormalTail.floor(z) <= expected + ROUNDING);
      assertTrue(NormalTail.ceiling(z) >= expected - ROUNDING);
    }
  }

  private static void checkEverySet(Design design, int[] values, int[] strata) {
    Dataset data = design.blank(values, strata);
    for (Alternative alternative : Alternative.values()) {
      Association association = Associations.create(design.test, alternative, data);
      Supplier<String> where =
          () -> alternative + " " + Arrays.toString(values) + " " + Arrays.toString(strata);
      Scorer scorer = association.scorer(data.transactions());
      double[] logP = scoreEverySet(association, scorer, where);
      if (design.exact()) {
        checkAgainstEnumeration(association, alternative, logP, strata, where);
      }
      checkAttainable(scorer, logP, strata, where);
      checkPsi(association, logP, where);
    }
  }

  private static double[] scoreEverySet(Association test, Scorer scorer, Supplier<String> where) {
    int[] weights = test.weights();
    double[] logP = new double[1 << weights.length];
    double[] bound = new double[logP.length];
    for (int set = 1; set < logP.length; set++) {
      int[] rows = members(set);
      scorer.load(rows, rows.length);
      logP[set] = scorer.score().logP();
      bound[set] = scorer.logBound();
      assertTrue(Double.isFinite(logP[set]) && logP[set] <= 0, where);
      atMost(scorer.logPFloor(), logP[set], where);
      atMost(logP[set], scorer.logPCeiling(), where);
      // By induction, these two put the bound below every subset's p-value.
      atMost(bound[set], logP[set], where);
      for (int row : rows) {
        atMost(bound[set], bound[set ^ 1 << row], where);
      }
      long sum = Arrays.stream(rows).map(row -> weights[row]).sum();
      assertEquals(logP[set], Math.min(scorer.logPAt(sum, true), scorer.logPAt(sum, false)), 0);
      for (long each = scorer.leastSum(); each < scorer.mostSum(); each++) {
        atMost(scorer.logPAt(each + 1, true), scorer.logPAt(each, true), where);
        atMost(scorer.logPAt(each, false), scorer.logPAt(each + 1, false), where);
      }
    }
    return logP;
  }

  /** A tail is the share of the sets with the same margins whose sum is as extreme. */
  private static void checkAgainstEnumeration(
      Association test, Alternative side, double[] logP, int[] strata, Supplier<String> where) {
    int[] weights = test.weights();
    long[] margins = new long[logP.length];
    long[] sums = new long[logP.length];
    Map<Long, List<Long>> alike = new HashMap<>();
    for (int set = 1; set < logP.length; set++) {
      int row = Integer.numberOfTrailingZeros(set);
      margins[set] = margins[set ^ 1 << row] + (1L << 4 * strata[row]);
      sums[set] = sums[set ^ 1 << row] + weights[row];
      alike.computeIfAbsent(margins[set], unseen -> new ArrayList<>()).add(sums[set]);
    }
    for (int set = 1; set < logP.length; set++) {
      double greater = 0;
      double less = 0;
      for (long other : alike.get(margins[set])) {
        greater += other >= sums[set] ? 1 : 0;
        less += other <= sums[set] ? 1 : 0;
      }
      double[] bySide = {greater, less, 2 * Math.min(greater, less)};
      double p = Math.min(1, bySide[side.ordinal()] / alike.get(margins[set]).size());
      assertEquals(Math.log(p), logP[set], ROUNDING, where);
    }
  }

  /** Rearranging the outcome is the same as taking other rows, as many from each stratum. */
  private static void checkAttainable(
      Scorer scorer, double[] logP, int[] strata, Supplier<String> where) {
    Map<Long, Double> attainable = new HashMap<>();
    long[] margins = new long[logP.length];
    for (int set = 1; set < logP.length; set++) {
      int row = Integer.numberOfTrailingZeros(set);
      margins[set] = margins[set ^ 1 << row] + (1L << 4 * strata[row]);
      attainable.merge(margins[set], logP[set], Math::min);
    }
    double[] envelope = new double[logP.length];
    for (int set = 1; set < logP.length; set++) {
      scorer.load(members(set), count(set));
      assertEquals(attainable.get(margins[set]), scorer.logAttainable(), ROUNDING, where);
      envelope[set] = attainable.get(margins[set]);
      for (int row : members(set)) {
        envelope[set] = Math.min(envelope[set], envelope[set ^ 1 << row]);
      }
      atMost(scorer.logEnvelope(), envelope[set], where);
      if (envelope[set] < Math.log(0.2)) {
        assertEquals(envelope[set], scorer.logEnvelope(), 0.1, where);
      }
    }
  }

  /** Psi is exact unless there are strata, or no rows of that support would be evidence at all. */
  private static void checkPsi(Association test, double[] logP, Supplier<String> where) {
    int rows = test.weights().length;
    double best = 0;
    for (int support = 1; support <= rows + 1; support++) {
      for (int set = 1; set < logP.length; set++) {
        best = count(set) == support ? Math.min(best, logP[set]) : best;
      }
      atMost(test.logPsi(support), best, where);
      atMost(test.logPsi(support), test.logPsi(support - 1), where);
      if (!test.stratified() && best < Math.log(0.5)) {
        assertEquals(best, test.logPsi(support), ROUNDING, where);
      }
    }
    assertEquals(test.logPsi(rows), test.logPsi(test.saturation()), ROUNDING, where);
  }

  private static void atMost(double low, double high, Supplier<String> where) {
    assertTrue(low <= high + ROUNDING, () -> low + " > " + high + " for " + where.get());
  }

  private static int count(int set) {
    return Integer.bitCount(set);
  }

  private static int[] members(int set) {
    int[] rows = new int[count(set)];
    for (int left = set, index = 0; left != 0; left &= left - 1) {
      rows[index++] = Integer.numberOfTrailingZeros(left);
    }
    return rows;
  }
}
