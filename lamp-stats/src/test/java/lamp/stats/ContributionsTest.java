package lamp.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.api.Transactions;
import lamp.stats.internal.association.Scorer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Under every test of classes or numbers, what an item adds is the plain test of that item on a
 * data set cut down to the rows of the others, and the essential patterns are the significant ones
 * whose items all pass.
 */
class ContributionsTest {
  private static final int ROWS = 150;

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LOGRANK")
  void anItemIsTestedAsIfTheOthersRowsWereAllTheData(SignificanceTest test) {
    int pairs = 0;
    for (int seed = 0; seed < 6; seed++) {
      Alternative side = Alternative.values()[seed % 3];
      boolean strata =
          test == SignificanceTest.CMH || (seed >= 3 && test.definition().takesStrata());
      Dataset data = study(new Random(seed), test.numeric(), strata, side == Alternative.LESS);
      for (Correction correction :
          List.of(Correction.LAYERED, Correction.TARONE, Correction.BONFERRONI)) {
        Lamp lamp = Lamp.defaults().test(test).alternative(side).correction(correction).topAll();
        pairs += check(lamp, data, test, side);
      }
    }
    assertTrue(pairs >= 12, "essential pairs: " + pairs);
  }

  private static int check(Lamp lamp, Dataset data, SignificanceTest test, Alternative side) {
    Set<List<String>> expected = new HashSet<>();
    try (Result all = lamp.listing(Listing.ALL).run(data)) {
      for (Pattern pattern : all.patterns()) {
        double largest = pattern.log10P();
        for (String item : pattern.items()) {
          largest = Math.max(largest, log10Within(data, pattern, item, test, side));
        }
        if (pattern.log10AdjustedP() + largest - pattern.log10P() <= Math.log10(0.05)) {
          expected.add(pattern.items());
        }
      }
    }
    Set<List<String>> found = new HashSet<>();
    for (Pattern pattern : lamp.listing(Listing.ESSENTIAL).run(data).patterns()) {
      found.add(pattern.items());
      for (Contribution added : pattern.contributions()) {
        int[] others = rowsWithout(data, pattern, added.item());
        assertArrayEquals(others, added.rows());
        assertEquals(others.length, added.support());
        assertEquals(
            Arrays.stream(others).filter(data.outcome().orElseThrow()::isPositive).count(),
            added.positives());
        assertEquals(log10Within(data, pattern, added.item(), test, side), added.log10P(), 1e-9);
      }
    }
    assertEquals(expected, found);
    return (int) found.stream().filter(items -> items.size() > 1).count();
  }

  private static int[] rowsWithout(Dataset data, Pattern pattern, String item) {
    List<String> others = new ArrayList<>(pattern.items());
    others.remove(item);
    return IntStream.range(0, ROWS)
        .filter(
            row ->
                others.stream()
                    .allMatch(
                        other ->
                            data.transactions().contains(row, data.itemNames().indexOf(other))))
        .toArray();
  }

  private static double log10Within(
      Dataset data, Pattern pattern, String item, SignificanceTest test, Alternative side) {
    if (side != Alternative.TWO_SIDED) {
      return log10Tail(data, rowsWithout(data, pattern, item), pattern.rows(), test, side);
    }
    int[] all = IntStream.range(0, ROWS).toArray();
    boolean greater = log10Tail(data, all, pattern.rows(), test, Alternative.GREATER) < -1;
    Alternative own = greater ? Alternative.GREATER : Alternative.LESS;
    return Math.min(0, Math.log10(2) + log10Within(data, pattern, item, test, own));
  }

  private static double log10Tail(
      Dataset data, int[] among, int[] inside, SignificanceTest test, Alternative side) {
    double[] values =
        Arrays.stream(among).mapToDouble(data.outcome().orElseThrow()::value).toArray();
    if (among.length == inside.length || Arrays.stream(values).distinct().count() == 1) {
      return 0;
    }
    Dataset cut =
        Dataset.of(Transactions.of(new int[among.length][0]), List.of())
            .withOutcome(outcome(values, test.numeric()));
    if (data.stratumCount() > 0) {
      cut = cut.withStrata(Arrays.stream(among).map(data::stratum).toArray());
    }
    Scorer scorer = Associations.create(test, side, cut).scorer(cut.transactions());
    scorer.load(
        Arrays.stream(inside).map(row -> Arrays.binarySearch(among, row)).toArray(), inside.length);
    return scorer.score().logP() / Math.log(10);
  }

  /** Items 0 and 1 act together, and the other three are noise. */
  private static Dataset study(Random random, boolean numeric, boolean strata, boolean reversed) {
    int[][] rows = Samples.rows(random, ROWS, 5, 0.6);
    double[] values = new double[ROWS];
    for (int row = 0; row < ROWS; row++) {
      boolean both = rows[row].length >= 2 && rows[row][1] == 1;
      double liability = (both ? 1.2 : -1.2) * (reversed ? -1 : 1) + random.nextGaussian();
      values[row] = numeric ? Math.rint(2 * liability) : liability > 0 ? 1 : 0;
    }
    Dataset data = Samples.labelled(rows, row -> true).withOutcome(outcome(values, numeric));
    return strata ? data.withStrata(random.ints(ROWS, 0, 3).toArray()) : data;
  }

  private static Outcome outcome(double[] values, boolean numeric) {
    boolean[] positive = new boolean[values.length];
    for (int row = 0; row < values.length; row++) {
      positive[row] = values[row] == 1;
    }
    return numeric ? Outcome.numeric("y", values) : Outcome.binary("y", "1", positive);
  }
}
