package lamp.stats.internal.patterns;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lamp.api.Transactions;
import lamp.testkit.RandomRows;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoresTest {
  private static final int ITEMS = 9;

  /** Items that are 256 apart share a slot of the remembered counts. */
  @ParameterizedTest
  @CsvSource({"20, 1, 1", "30, 20, 1", "200, 3, 128", "70, 2, 256"})
  void coresFollowTheirDefinitionInAnyOrder(int rows, int mostCopies, int spacing) {
    Transactions dense = new RandomRows(rows).add(rows, ITEMS, 0.7).repeat(mostCopies).build();
    Transactions.Builder spaced = Transactions.builder();
    for (int row = 0; row < dense.rowCount(); row++) {
      spaced.addRow(
          IntStream.of(dense.row(row)).map(i -> i * spacing).toArray(), dense.length(row));
    }
    Transactions data = spaced.build();
    List<List<Integer>> itemsets = new ArrayList<>();
    for (int set = 1; set < 1 << ITEMS; set++) {
      int bits = set;
      IntStream items = IntStream.range(0, ITEMS).filter(item -> (bits >> item & 1) != 0);
      itemsets.add(items.map(item -> item * spacing).boxed().toList());
    }
    itemsets.removeIf(items -> support(data, items) == 0);
    Cores plain = new Cores(data, new RowSets(data));
    Cores merged = new Cores(data, RowSets.merged(data));
    boolean anyShorter = false;
    for (int round = 0; round < 2; round++) {
      for (List<Integer> items : itemsets) {
        int[] expected = array(core(data, items));
        assertArrayEquals(expected, plain.of(array(items), support(data, items)));
        assertArrayEquals(expected, merged.of(array(items), support(data, items)));
        anyShorter |= expected.length < items.size();
      }
      Collections.shuffle(itemsets, new Random(1));
    }
    assertTrue(anyShorter);
  }

  private static List<Integer> core(Transactions data, List<Integer> items) {
    int support = support(data, items);
    List<Integer> picks = new ArrayList<>();
    do {
      picks.add(
          items.stream()
              .filter(item -> !picks.contains(item))
              .min(Comparator.comparing(item -> support(data, with(picks, item))))
              .orElseThrow());
    } while (support(data, picks) > support);
    for (Integer pick : List.copyOf(picks)) {
      picks.remove(pick);
      if (picks.isEmpty() || support(data, picks) > support) {
        picks.add(pick);
      }
    }
    Collections.sort(picks);
    return picks;
  }

  private static List<Integer> with(List<Integer> items, int item) {
    List<Integer> longer = new ArrayList<>(items);
    longer.add(item);
    return longer;
  }

  private static int support(Transactions data, List<Integer> items) {
    int support = 0;
    for (int row = 0; row < data.rowCount(); row++) {
      int held = 0;
      while (held < items.size() && data.contains(row, items.get(held))) {
        held++;
      }
      support += held == items.size() ? 1 : 0;
    }
    return support;
  }

  private static int[] array(List<Integer> items) {
    return items.stream().mapToInt(Integer::intValue).toArray();
  }
}
