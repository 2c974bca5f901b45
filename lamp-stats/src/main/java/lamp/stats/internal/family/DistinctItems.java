package lamp.stats.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamp.api.Dataset;
import lamp.api.RowSet;
import lamp.api.Transactions;

/**
 * The items that tell rows apart: none is in every row or in none, and of several with the same
 * rows only the first is kept. No label is looked at.
 */
public final class DistinctItems {
  static final int DROPPED = -1;

  private final Transactions original;

  /** For each item, the new number of the first item with its rows, or {@link #DROPPED}. */
  private final int[] numberOf;

  /** For each new number, the item's number in the data. */
  private final int[] itemOf;

  private final List<String> names = new ArrayList<>();
  private final List<String> constant = new ArrayList<>();
  private final Map<String, List<String>> merged = new LinkedHashMap<>();

  /** Sorts out the data's items. */
  public DistinctItems(Dataset dataset) {
    original = dataset.transactions();
    numberOf = new int[original.itemCount()];
    int[] kept = new int[numberOf.length];
    Map<RowSet, Integer> numberOfRows = new HashMap<>();
    for (int item = 0; item < numberOf.length; item++) {
      String name = dataset.itemNames().get(item);
      if (original.support(item) == 0 || original.support(item) == original.rowCount()) {
        numberOf[item] = DROPPED;
        constant.add(name);
        continue;
      }
      Integer earlier = numberOfRows.putIfAbsent(original.column(item), names.size());
      if (earlier == null) {
        numberOf[item] = names.size();
        kept[names.size()] = item;
        names.add(name);
      } else {
        numberOf[item] = earlier;
        merged.putIfAbsent(names.get(earlier), new ArrayList<>());
        merged.getOrDefault(names.get(earlier), List.of()).add(name);
      }
    }
    itemOf = Arrays.copyOf(kept, names.size());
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

  /** For each new number, the item's number in the data. */
  public int[] originals() {
    return itemOf.clone();
  }

  /** The rows, with only the kept items. They share the data's columns. */
  public Transactions rows() {
    if (itemOf.length == numberOf.length) {
      return original;
    }
    List<RowSet> columns = new ArrayList<>();
    for (int item : itemOf) {
      columns.add(original.column(item));
    }
    return Transactions.ofColumns(original.rowCount(), columns);
  }
}
