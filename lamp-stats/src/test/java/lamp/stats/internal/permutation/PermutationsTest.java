package lamp.stats.internal.permutation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import lamp.api.Monitor;
import lamp.api.Query;
import lamp.api.Transactions;
import lamp.miner.eclat.EclatMiner;
import lamp.stats.Alternative;
import lamp.stats.Associations;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.Design;
import lamp.stats.internal.family.Itemsets;
import lamp.stats.internal.rows.EqualRows;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PermutationsTest {
  private static final PermutedStudy STUDY =
      new PermutedStudy(new Random(1), Design.CMH, Alternative.LESS);
  private static final Transactions DATA = STUDY.dataset.transactions();

  @ParameterizedTest
  @EnumSource(names = {"FISHER", "MANN_WHITNEY", "CMH", "FISHER_IN_STRATA", "RANK_SUM_IN_STRATA"})
  void eachStratumKeepsItsValues(Design design) {
    Random random = new Random(1);
    for (int index = 0; index < 10; index++) {
      PermutedStudy study = new PermutedStudy(random, design, Alternative.GREATER);
      for (double[] permuted : study.permutations(index, 70)) {
        assertEquals(study.byStratum(study.outcome), study.byStratum(permuted));
      }
    }
  }

  @Test
  void everyArrangementIsEquallyLikely() {
    assertUniform(new int[] {1, 0, 0, 1, 0, 0}, new int[6], 15);
    assertUniform(new int[] {1, 0, 1, 1, 1, 0, 0, 1}, new int[] {0, 1, 0, 1, 0, 0, 1, 2}, 4 * 3);
    assertUniform(new int[] {9, 2, 5, 5, 14}, new int[5], 60);
  }

  private static void assertUniform(int[] weights, int[] strata, int arrangements) {
    assertUniform(new Shuffler(weights, strata, 1), arrangements);
    assertUniform(new Shuffler(weights, strata, 1, 1), arrangements);
  }

  @Test
  void largeStrataKeepTheirNumberOfPositives() {
    int[] strata = IntStream.range(0, 30_000).map(row -> row % 2).toArray();
    int[] weights =
        IntStream.range(0, 30_000).map(row -> row % 10 < 7 == (row % 2 == 0) ? 1 : 0).toArray();
    Shuffler shuffler = new Shuffler(weights, strata, 1);
    long[][] drawn = new long[1][weights.length];
    shuffler.draw(5, drawn);
    for (int lane = 0; lane < 64; lane++) {
      long[] positives = new long[2];
      for (int row = 0; row < weights.length; row++) {
        positives[strata[row]] += drawn[0][shuffler.placeOf(row)] >>> lane & 1;
      }
      assertArrayEquals(new long[] {12_000, 6000}, positives);
    }
  }

  /** A seed gives the same permutations for good. The hashes are those of release 1.0.0. */
  @ParameterizedTest
  @CsvSource({"2, 1, 49046200", "3, 1, 420870870", "20, 1, 1052717460", "3, 1000, -521407697"})
  void seedKeepsItsPermutations(int period, int heaviest, int hash) {
    int[] weights =
        IntStream.range(0, 20_000).map(row -> row % period == 0 ? 1 + row % heaviest : 0).toArray();
    int[] strata = IntStream.range(0, 20_000).map(row -> row < 15_000 ? 0 : 1).toArray();
    Shuffler shuffler = new Shuffler(weights, strata, 42);
    long[][] drawn = new long[shuffler.planes()][weights.length];
    shuffler.draw(3, drawn);
    assertEquals(hash, Arrays.deepHashCode(drawn));
  }

  private static void assertUniform(Shuffler shuffler, int arrangements) {
    long[][] drawn = new long[shuffler.planes()][shuffler.rows()];
    Map<List<Long>, Long> counts = new HashMap<>();
    for (int word = 0; word < 400; word++) {
      shuffler.draw(word, drawn);
      for (int lane = 0; lane < 64; lane++) {
        int shift = lane;
        counts.merge(
            Arrays.stream(drawn)
                .flatMapToLong(Arrays::stream)
                .mapToObj(bits -> bits >> shift & 1)
                .toList(),
            1L,
            Long::sum);
      }
    }
    assertEquals(arrangements, counts.size());
    double[] even = new double[arrangements];
    Arrays.fill(even, 1);
    long[] seen = counts.values().stream().mapToLong(Long::longValue).toArray();
    assertTrue(new ChiSquareTest().chiSquareTest(even, seen) > 0.001);
  }

  @Test
  void copiesAreSmallAndShareOneTableThatDependsOnTheSeed() {
    Permutations original = permutations(7, 3, Monitor.NONE);
    long[][][] table = original.table(DATA);
    assertTrue(CopyingMiner.bytes(original).length < 2000);
    long[][][] copied = CopyingMiner.copy(original).table(DATA);
    assertArrayEquals(table, copied);
    assertSame(copied, CopyingMiner.copy(original).table(CopyingMiner.copy(DATA)));
    assertArrayEquals(table, permutations(7, 1, Monitor.NONE).table(DATA));
    Transactions blank = Transactions.of(new int[STUDY.rows][0]);
    assertFalse(Arrays.deepEquals(table, CopyingMiner.copy(original).table(blank)));
    Permutations other = CopyingMiner.copy(permutations(8, 3, Monitor.NONE));
    assertFalse(Arrays.deepEquals(table, other.table(DATA)));
  }

  private static Permutations permutations(long seed, int threads, Monitor monitor) {
    Permutations.Home home = new Permutations.Home(new EqualRows(DATA), monitor);
    return new Permutations(association(STUDY), seed, 0, 10_000, threads, home);
  }

  @Test
  void drawingCanBeCancelled() {
    Monitor cancelling =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return true;
          }
        };
    assertThrows(CancellationException.class, () -> permutations(1, 2, cancelling).table(DATA));
  }

  /** With no slack, the early batches often set the cap too low, and the search starts again. */
  @ParameterizedTest
  @EnumSource(names = {"FISHER", "MANN_WHITNEY", "CMH", "FISHER_IN_STRATA", "RANK_SUM_IN_STRATA"})
  void batchesGiveWhatOnePassGives(Design design) {
    Random random = new Random(3);
    Settings.Draft draft = Settings.DEFAULTS.edit();
    draft.permutations = 600;
    Settings settings = draft.build();
    for (int index = 0; index < 12; index++) {
      PermutedStudy study = new PermutedStudy(random, design, Alternative.values()[index % 3]);
      Query query = Query.of(study.dataset.transactions(), 1);
      WestfallYoung search =
          new WestfallYoung(
              settings, association(study), new Itemsets(new EclatMiner(), query, false, null));
      LeastPValues least = new LeastPValues(settings, association(study), query.data());
      double[] whole = least.lowestMinima(search, 10, 5);
      assertArrayEquals(whole, least.lowestMinima(search, 1, 5));
      assertArrayEquals(whole, least.lowestMinima(search, 3, 0));
    }
  }

  private static Association association(PermutedStudy study) {
    return Associations.create(study.test, study.alternative, study.dataset);
  }
}
