package lamp.stats.internal.permutation;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.ItemsetMiner;
import lamp.api.Query;
import lamp.api.Transactions;
import lamp.miner.eclat.EclatMiner;
import lamp.stats.Alternative;
import lamp.stats.Associations;
import lamp.stats.SignificanceTest;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.Outcomes;
import lamp.stats.internal.association.Scorer;
import lamp.stats.internal.family.Itemsets;
import lamp.testkit.RandomRows;
import lamp.testkit.ReferenceMiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Holds the shortcuts against a plain sum for every set of rows under every permutation, on data
 * where an item drops few rows, so that they are taken.
 */
class LeastPValuesTest {
  private static final int PERMUTATIONS = 150;

  @ParameterizedTest
  @EnumSource(names = {"FISHER", "MANN_WHITNEY", "CMH"})
  void denseRowsWithCopies(SignificanceTest test) {
    for (Alternative alternative : Alternative.values()) {
      RandomRows rows = new RandomRows(alternative.ordinal()).add(40, 8, 0.6).add(70, 8, 0.93);
      Transactions data = rows.repeat(3).build();
      check(data, test, alternative, new EclatMiner(), new ReferenceMiner());
    }
  }

  @Test
  void itemsTooRareForBitsets() {
    int[][] rows = new int[6000][];
    Arrays.setAll(rows, row -> new int[] {row, 6000 + row / 9, 7000 + row / 11});
    check(Transactions.of(rows), SignificanceTest.FISHER, Alternative.GREATER, new EclatMiner());
  }

  @ParameterizedTest
  @EnumSource(names = {"FISHER", "MANN_WHITNEY", "CMH"})
  void unionsOfNeighbouringItems(SignificanceTest kind) {
    Transactions data = new RandomRows(1).add(90, 30, 0.03).repeat(3).build();
    Association test = association(data, kind, Alternative.TWO_SIDED);
    Scorer scorer = test.scorer(data);
    Set<List<Integer>> unions = new HashSet<>();
    Consumer<PermutationBatch> pass =
        batch -> {
          GrowingRowSet growing = batch.newRowSet(data);
          for (int start = 0; start < data.itemCount(); start++) {
            growing.clear();
            Set<Integer> union = new TreeSet<>();
            for (int item = start; item < data.itemCount(); item++) {
              for (int row : data.transpose().row(item)) {
                growing.add(row);
                union.add(row);
              }
              if (!union.isEmpty()) {
                unions.add(List.copyOf(union));
                scorer.load(union.stream().mapToInt(Integer::intValue).toArray(), union.size());
                growing.test(() -> scorer);
              }
            }
          }
          growing.finish();
        };
    double[] found = new LeastPValues(settings(), test, data).lowestMinima(pass, 2, 5);
    assertArrayEquals(Arrays.copyOf(plainMinima(data, test, unions), 30), found);
  }

  private static void check(
      Transactions data, SignificanceTest kind, Alternative alternative, ItemsetMiner... miners) {
    Association test = association(data, kind, alternative);
    Settings settings = settings();
    double[] expected = plainMinima(data, test, rowSets(data));
    for (ItemsetMiner miner : miners) {
      Itemsets itemsets = new Itemsets(miner, Query.of(data, 1).withThreads(2), true, null);
      WestfallYoung search = new WestfallYoung(settings, test, itemsets);
      double[] found = new LeastPValues(settings, test, data).lowestMinima(search, 3, 5);
      assertEquals(30, found.length);
      assertArrayEquals(Arrays.copyOf(expected, found.length), found);
    }
  }

  private static Association association(
      Transactions data, SignificanceTest kind, Alternative alternative) {
    Random random = new Random(data.cellCount());
    int levels = kind == SignificanceTest.MANN_WHITNEY ? 20 : 3;
    int[] values = random.ints(data.rowCount(), 0, levels).map(value -> value / 2).toArray();
    List<String> names = IntStream.range(0, data.itemCount()).mapToObj(Integer::toString).toList();
    int[] strata = random.ints(data.rowCount(), 0, 3).toArray();
    Dataset dataset = Outcomes.attach(Dataset.of(data, names), kind, values, strata);
    return Associations.create(kind, alternative, dataset);
  }

  private static Settings settings() {
    Settings.Draft draft = Settings.DEFAULTS.edit();
    draft.permutations = PERMUTATIONS;
    draft.alpha = 0.2;
    return draft.build();
  }

  private static double[] plainMinima(
      Transactions data, Association test, Set<List<Integer>> rowSets) {
    Shuffler shuffler = new Shuffler(test.weights(), test.strata(), settings().seed);
    long[][] drawn = new long[shuffler.planes()][data.rowCount()];
    Scorer scorer = test.scorer(data);
    double[] minima = new double[PERMUTATIONS];
    for (int first = 0; first < PERMUTATIONS; first += Long.SIZE) {
      shuffler.draw(first / Long.SIZE, drawn);
      for (List<Integer> rowSet : rowSets) {
        int[] rows = rowSet.stream().mapToInt(Integer::intValue).toArray();
        scorer.load(rows, rows.length);
        for (int lane = first; lane < Math.min(PERMUTATIONS, first + Long.SIZE); lane++) {
          long sum = 0;
          for (int plane = 0; plane < drawn.length; plane++) {
            for (int row : rows) {
              sum += (drawn[plane][shuffler.placeOf(row)] >>> lane & 1) << plane;
            }
          }
          double logP = Math.min(scorer.logPAt(sum, true), scorer.logPAt(sum, false));
          minima[lane] = Math.min(minima[lane], logP);
        }
      }
    }
    Arrays.sort(minima);
    return minima;
  }

  /** The items' rows, and all that come of intersecting them. */
  private static Set<List<Integer>> rowSets(Transactions data) {
    Set<List<Integer>> found = new HashSet<>();
    List<List<Integer>> open = new ArrayList<>();
    open.add(IntStream.range(0, data.rowCount()).boxed().toList());
    while (!open.isEmpty()) {
      List<Integer> rows = open.remove(open.size() - 1);
      rows.stream()
          .flatMap(row -> Arrays.stream(data.row(row)).mapToObj(item -> List.of(item, row)))
          .collect(groupingBy(cell -> cell.get(0), mapping(cell -> cell.get(1), toList())))
          .values()
          .stream()
          .filter(found::add)
          .forEach(open::add);
    }
    return found;
  }
}
