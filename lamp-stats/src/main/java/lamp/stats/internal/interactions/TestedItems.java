package lamp.stats.internal.interactions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamp.api.Condition;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.RowSet;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * The columns, gaps and opposites of the items that the miner sees. As a factor, an item and its
 * opposite give one and the same test, so only one of the two counts. No outcome is looked at.
 */
final class TestedItems {
  private final Transactions rows;
  private final @Nullable Transactions groups;
  private final RowSet[] unknown;
  private final int[] columnOf;

  /** For each item that counts, its opposite; or -1. */
  private final int[] opposite;

  private final boolean[] counts;

  /**
   * Sorts out the items of these rows.
   *
   * @param numberOf each item's number in the data set
   * @param groups a row of items for each group, if there are groups
   */
  TestedItems(Dataset data, Transactions rows, int[] numberOf, @Nullable Transactions groups) {
    this.rows = rows;
    this.groups = groups;
    unknown = new RowSet[rows.itemCount()];
    columnOf = new int[unknown.length];
    opposite = new int[unknown.length];
    counts = new boolean[unknown.length];
    Arrays.fill(opposite, -1);
    Map<String, List<Integer>> byColumn = new HashMap<>();
    for (int item = 0; item < unknown.length; item++) {
      Feature column = data.feature(numberOf[item]);
      unknown[item] = data.unknown(numberOf[item]);
      columnOf[item] = item;
      counts[item] = lacking(item) > 0 && (groups == null || groups.support(item) > 0);
      if (column.kind() == Feature.Kind.ENTRIES) {
        continue; // each entry of a basket is a yes-or-no column of its own
      }
      List<Integer> earlier = byColumn.getOrDefault(column.name(), new ArrayList<>(2));
      columnOf[item] = earlier.isEmpty() ? item : earlier.get(0);
      for (int other : earlier) {
        if (counts[item] && counts[other] && areOpposite(item, other)) {
          boolean replaces = isNegative(data, numberOf[other]) && !isNegative(data, numberOf[item]);
          counts[replaces ? other : item] = false;
          opposite[replaces ? item : other] = replaces ? other : item;
        }
      }
      earlier.add(item);
      byColumn.put(column.name(), earlier);
    }
  }

  private int lacking(int item) {
    return rows.rowCount() - unknown[item].size() - rows.support(item);
  }

  private boolean areOpposite(int item, int other) {
    if (rows.support(other) != lacking(item)
        || !unknown[item].equals(unknown[other])
        || (groups != null && !groups.column(item).equals(groups.column(other)))) {
      return false;
    }
    long[] bits = new long[(rows.rowCount() + 63) / 64];
    rows.column(item).addTo(bits);
    return rows.column(other).countIn(bits) == 0;
  }

  private static boolean isNegative(Dataset data, int item) {
    List<Condition> conditions = data.item(item).conditions();
    Condition.Operator operator = conditions.size() == 1 ? conditions.get(0).operator() : null;
    return operator == Condition.Operator.BELOW || operator == Condition.Operator.NOT_EQUALS;
  }

  RowSet[] unknown() {
    return unknown;
  }

  /** For each item, the first item of its column. */
  int[] columns() {
    return columnOf;
  }

  int opposite(int item) {
    return opposite[item];
  }

  /** The rows, from which the items that do not count are absent. */
  Transactions counted() {
    if (singles() == counts.length) {
      return rows;
    }
    List<RowSet> columns = new ArrayList<>();
    for (int item = 0; item < counts.length; item++) {
      columns.add(counts[item] ? rows.column(item) : RowSet.EMPTY);
    }
    return Transactions.ofColumns(rows.rowCount(), columns);
  }

  /** The number of items that count. */
  long singles() {
    long singles = 0;
    for (boolean counted : counts) {
      singles += counted ? 1 : 0;
    }
    return singles;
  }

  /** The number of their pairs that are of different columns, and share a group. */
  long pairs() {
    if (groups != null) {
      return pairsWithin(groups);
    }
    int[] inColumn = new int[counts.length];
    long earlier = 0;
    long pairs = 0;
    for (int item = 0; item < counts.length; item++) {
      if (counts[item]) {
        pairs += earlier++ - inColumn[columnOf[item]]++;
      }
    }
    return pairs;
  }

  private long pairsWithin(Transactions members) {
    int[] pairedWith = new int[counts.length];
    Arrays.fill(pairedWith, -1);
    long pairs = 0;
    for (int item = 0; item < counts.length; item++) {
      for (int group : counts[item] ? members.column(item).toArray() : new int[0]) {
        for (int other : members.row(group)) {
          if (other < item && counts[other] && pairedWith[other] != item) {
            pairedWith[other] = item;
            pairs += columnOf[other] == columnOf[item] ? 0 : 1;
          }
        }
      }
    }
    return pairs;
  }
}
