package lamp.stats.internal.family;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.InputException;
import lamp.api.RowSet;
import lamp.api.Transactions;

/** Sets of items, known in advance, within which combinations are formed. They may overlap. */
public final class Groups implements Serializable {
  private static final long serialVersionUID = 1;

  private final Transactions items;
  private final ArrayList<String> names;
  private final int unmatched;
  private final String firstUnmatched;

  private Groups(Transactions items, List<String> names, SortedSet<String> unmatched) {
    this.names = new ArrayList<>(names);
    this.items = items;
    this.unmatched = unmatched.size();
    this.firstUnmatched = unmatched.isEmpty() ? "" : unmatched.first();
  }

  /**
   * Matches each group's names with items: by the whole name, or by the column it was made from.
   */
  public static Groups match(Map<String, List<String>> groups, Dataset dataset) {
    return match(groups, dataset, true);
  }

  /** The same, but the name of a yes-or-no column stands for the item of that name alone. */
  public static Groups matchWithoutNegations(Map<String, List<String>> groups, Dataset dataset) {
    return match(groups, dataset, false);
  }

  private static Groups match(
      Map<String, List<String>> groups, Dataset dataset, boolean withNegations) {
    List<String> itemNames = dataset.itemNames();
    Map<String, List<Integer>> byName = index(dataset, withNegations);
    TreeSet<String> unmatched = new TreeSet<>();
    Transactions.Builder builder = Transactions.builder();
    List<String> kept = new ArrayList<>();
    for (Map.Entry<String, List<String>> group : groups.entrySet()) {
      List<Integer> members = new ArrayList<>();
      for (String name : group.getValue()) {
        if (!members.addAll(byName.getOrDefault(name, List.of()))) {
          unmatched.add(name);
        }
      }
      if (!members.isEmpty()) {
        builder.addRow(members.stream().mapToInt(Integer::intValue).toArray(), members.size());
        kept.add(group.getKey());
      }
    }
    Transactions items = builder.build(itemNames.size());
    if (items.rowCount() == 0) {
      throw new InputException(
          "No name in the groups matches an item of the data."
              + (unmatched.isEmpty() ? "" : " The groups name '" + unmatched.first() + "'.")
              + (itemNames.isEmpty() ? "" : " The data has '" + itemNames.get(0) + "'."));
    }
    return new Groups(items, kept, unmatched);
  }

  /**
   * An item goes by its name and by its column's. An entry of a basket has no column but what its
   * own text says, so it also goes by each part of that which stands before =, &lt; or &gt;.
   */
  private static Map<String, List<Integer>> index(Dataset dataset, boolean withNegations) {
    Set<String> ofItemAlone = withNegations ? Set.of() : new HashSet<>(dataset.itemNames());
    Map<String, List<Integer>> byName = new HashMap<>();
    for (int item = 0; item < dataset.itemNames().size(); item++) {
      String name = dataset.itemNames().get(item);
      Feature column = dataset.feature(item);
      enter(byName, name, item);
      if (column.kind() == Feature.Kind.VARIANT || !ofItemAlone.contains(column.name())) {
        enter(byName, column.name(), item);
      }
      for (int end = 0; end < name.length() && column.kind() == Feature.Kind.ENTRIES; end++) {
        if ("=<>".indexOf(name.charAt(end)) >= 0) {
          enter(byName, name.substring(0, end), item);
        }
      }
    }
    return byName;
  }

  private static void enter(Map<String, List<Integer>> byName, String name, int item) {
    byName.computeIfAbsent(name, unseen -> new ArrayList<>(2)).add(item);
  }

  /** The number of groups that hold an item. */
  public int count() {
    return items.rowCount();
  }

  /** The names of those groups, in order. */
  public List<String> names() {
    return Collections.unmodifiableList(names);
  }

  /** The items of a group, ascending. */
  public int[] members(int group) {
    return items.row(group);
  }

  /** What a reader should know about names and items that found no partner. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (unmatched > 0) {
      warnings.add(
          "Names in the groups that match no item: "
              + unmatched
              + ", such as '"
              + firstUnmatched
              + "'.");
    }
    int outside = 0;
    for (int item = 0; item < items.itemCount(); item++) {
      outside += items.support(item) == 0 ? 1 : 0;
    }
    if (outside > 0) {
      warnings.add(
          "Items that are in no group, and so untested: "
              + outside
              + " of "
              + items.itemCount()
              + ".");
    }
    return warnings;
  }

  /** The same groups over other numbers of the items, without those that are left with none. */
  Groups renumbered(int[] numberOf, int itemCount) {
    Transactions.Builder builder = Transactions.builder();
    List<String> left = new ArrayList<>();
    for (int group = 0; group < count(); group++) {
      int[] members = items.row(group);
      int kept = 0;
      for (int item : members) {
        if (numberOf[item] != DistinctItems.DROPPED) {
          members[kept++] = numberOf[item];
        }
      }
      if (kept > 0) {
        builder.addRow(members, kept);
        left.add(names.get(group));
      }
    }
    return new Groups(builder.build(itemCount), left, new TreeSet<>());
  }

  int[] sizes() {
    int[] sizes = new int[count()];
    for (int group = 0; group < sizes.length; group++) {
      sizes[group] = items.length(group);
    }
    return sizes;
  }

  /** The rows and filled cells of all the groups' projections of the data. */
  long cells(Transactions data) {
    long cells = (long) count() * data.rowCount();
    for (int item = 0; item < items.itemCount(); item++) {
      cells += (long) items.support(item) * data.support(item);
    }
    return cells;
  }

  /** A row of items for each group. */
  Transactions items() {
    return items;
  }

  boolean anyHolds(int[] itemset) {
    for (int group : items.transpose().row(itemset[0])) {
      if (holds(group, itemset, itemset.length)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the group has each of the first {@code count} items. */
  boolean holds(int group, int[] itemset, int count) {
    for (int index = 0; index < count; index++) {
      if (!items.contains(group, itemset[index])) {
        return false;
      }
    }
    return true;
  }

  /** All the rows, with only the group's items, numbered by their place in the group. */
  Transactions project(Transactions data, int group) {
    List<RowSet> columns = new ArrayList<>();
    for (int item : items.row(group)) {
      columns.add(data.column(item));
    }
    return Transactions.ofColumns(data.rowCount(), columns);
  }
}
