package lamp.stats.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import lamp.api.Transactions;

/**
 * The items that tell rows apart: none is in every row or in none, and of several with the same
 * rows only the first is kept. No label is looked at.
 */
public final class DistinctItems {
  static final int DROPPED = -1;

  private final Transactions original;

  /** For each item, the first item with its rows, or {@link #DROPPED}. */
  private final int[] firstOf;

  /** For each item, the new number of that first item, or {@link #DROPPED}. */
  private final int[] numberOf;

  private final List<String> names = new ArrayList<>();
  private final List<String> constant = new ArrayList<>();
  private final Map<String, List<String>> merged = new LinkedHashMap<>();

  /** Sorts out these items. */
  public DistinctItems(Transactions data, List<String> itemNames) {
    original = data;
    long seed = 0;
    int[] guess = matchByHash(seed);
    while (!confirms(guess)) {
      guess = matchByHash(++seed);
    }
    firstOf = guess;
    numberOf = new int[firstOf.length];
    for (int item = 0; item < firstOf.length; item++) {
      int first = firstOf[item];
      if (first == item) {
        numberOf[item] = names.size();
        names.add(itemNames.get(item));
      } else if (first == DROPPED) {
        numberOf[item] = DROPPED;
        constant.add(itemNames.get(item));
      } else {
        numberOf[item] = numberOf[first];
        merged.putIfAbsent(itemNames.get(first), new ArrayList<>());
        merged.getOrDefault(itemNames.get(first), List.of()).add(itemNames.get(item));
      }
    }
    for (Map.Entry<String, List<String>> entry : merged.entrySet()) {
      entry.setValue(List.copyOf(entry.getValue()));
    }
  }

  /** The names of the items that are kept, by their new numbers. */
  public List<String> names() {
    return Collections.unmodifiableList(names);
  }

  /** The names of the items that are in every row or in none. */
  public List<String> constant() {
    return Collections.unmodifiableList(constant);
  }

  /** For each kept name that stands for others, those others. */
  public Map<String, List<String>> merged() {
    return Collections.unmodifiableMap(merged);
  }

  /**
   * The groups over the new numbers. A merged item is in each group that holds any of its names.
   */
  public Groups renumber(Groups groups) {
    return groups.renumbered(numberOf, names.size());
  }

  /** The rows, with only the kept items. */
  public Transactions rows() {
    if (names.size() == firstOf.length) {
      return original;
    }
    int cells = 0;
    for (int item = 0; item < firstOf.length; item++) {
      cells += firstOf[item] == item ? original.support(item) : 0;
    }
    Transactions.Builder builder = Transactions.builder(original.rowCount(), cells);
    int[] row = new int[firstOf.length];
    for (int index = 0; index < original.rowCount(); index++) {
      builder.addRow(row, keep(row, original.copyRow(index, row)));
    }
    return builder.build(names.size());
  }

  private int keep(int[] row, int length) {
    int kept = 0;
    for (int index = 0; index < length; index++) {
      int item = row[index];
      if (firstOf[item] == item) {
        row[kept++] = numberOf[item];
      }
    }
    return kept;
  }

  /** Gives each row a random key, and takes items whose rows' keys have one sum as equal. */
  private int[] matchByHash(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    long[] sums = new long[original.itemCount()];
    int[] row = new int[sums.length];
    for (int index = 0; index < original.rowCount(); index++) {
      add(random.nextLong(), row, original.copyRow(index, row), sums);
    }
    Map<Long, Integer> firstOfSum = new HashMap<>();
    int[] first = new int[sums.length];
    for (int item = 0; item < sums.length; item++) {
      int support = original.support(item);
      if (support == 0 || support == original.rowCount()) {
        first[item] = DROPPED;
      } else {
        Integer earlier = firstOfSum.putIfAbsent(sums[item], item);
        first[item] = earlier == null ? item : earlier;
      }
    }
    return first;
  }

  private static void add(long key, int[] row, int length, long[] sums) {
    for (int index = 0; index < length; index++) {
      sums[row[index]] += key;
    }
  }

  /** Two items are equal if they have one support, and each row of the second holds the first. */
  private boolean confirms(int[] first) {
    boolean any = false;
    for (int item = 0; item < first.length; item++) {
      if (first[item] != DROPPED && first[item] != item) {
        any = true;
        if (original.support(item) != original.support(first[item])) {
          return false;
        }
      }
    }
    int[] lastRow = new int[first.length];
    Arrays.fill(lastRow, -1);
    int[] row = new int[first.length];
    for (int index = 0; index < original.rowCount() && any; index++) {
      if (!holdsFirsts(index, row, first, lastRow)) {
        return false;
      }
    }
    return true;
  }

  /** A row's items ascend, so a first item is stamped before its equals ask for it. */
  private boolean holdsFirsts(int index, int[] row, int[] first, int[] lastRow) {
    int length = original.copyRow(index, row);
    for (int place = 0; place < length; place++) {
      int item = row[place];
      lastRow[item] = index;
      if (first[item] != DROPPED && lastRow[first[item]] != index) {
        return false;
      }
    }
    return true;
  }
}
