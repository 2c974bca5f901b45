package lamp.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Rows of named items and, if known, each row's outcome, stratum and id. Immutable. */
public final class Dataset {
  private final Transactions transactions;
  private final List<String> itemNames;
  private final @Nullable Outcome outcome;
  private final int @Nullable [] strata;
  private final int stratumCount;
  private final @Nullable List<String> rowIds;

  private Dataset(
      Transactions transactions,
      List<String> itemNames,
      @Nullable Outcome outcome,
      int @Nullable [] strata,
      int stratumCount,
      @Nullable List<String> rowIds) {
    this.transactions = transactions;
    this.itemNames = itemNames;
    this.outcome = outcome;
    this.strata = strata;
    this.stratumCount = stratumCount;
    this.rowIds = rowIds;
  }

  /** The rows, with a distinct name for each item. */
  public static Dataset of(Transactions transactions, List<String> itemNames) {
    if (itemNames.size() != transactions.itemCount()) {
      throw new InputException(
          "There are " + itemNames.size() + " names for " + transactions.itemCount() + " items.");
    }
    // A hash set of a million names would take 40 MB, ten times as much as this array.
    String[] sorted = itemNames.toArray(new String[0]);
    Arrays.sort(sorted);
    for (int index = 1; index < sorted.length; index++) {
      String name = sorted[index];
      if (name.equals(sorted[index - 1])) {
        throw new InputException("Two items are named '" + name + "'. Rename one of them.");
      }
    }
    return new Dataset(transactions, List.copyOf(itemNames), null, null, 0, null);
  }

  /** A copy with this outcome. */
  public Dataset withOutcome(Outcome newOutcome) {
    requireOnePerRow(newOutcome.rowCount(), "labels");
    return new Dataset(transactions, itemNames, newOutcome, strata, stratumCount, rowIds);
  }

  /** A copy with a covariate: rows with equal numbers form a stratum. */
  public Dataset withStrata(int[] stratumOfRow) {
    requireOnePerRow(stratumOfRow.length, "covariate values");
    Map<Integer, Integer> numbers = new HashMap<>();
    int[] dense = new int[stratumOfRow.length];
    for (int row = 0; row < dense.length; row++) {
      dense[row] = numbers.computeIfAbsent(stratumOfRow[row], unseen -> numbers.size());
    }
    return new Dataset(transactions, itemNames, outcome, dense, numbers.size(), rowIds);
  }

  /** A copy whose rows go by these ids in reports. */
  public Dataset withRowIds(List<String> ids) {
    requireOnePerRow(ids.size(), "row ids");
    return new Dataset(transactions, itemNames, outcome, strata, stratumCount, List.copyOf(ids));
  }

  /** The rows. */
  public Transactions transactions() {
    return transactions;
  }

  /** The items' names, by item number. */
  public List<String> itemNames() {
    return itemNames;
  }

  /** The outcome, if there is one. */
  public Optional<Outcome> outcome() {
    return Optional.ofNullable(outcome);
  }

  /** The number of strata; 0 when there is no covariate. */
  public int stratumCount() {
    return stratumCount;
  }

  /** The row's stratum, numbered from 0 in order of first appearance; 0 with no covariate. */
  public int stratum(int row) {
    return strata == null ? 0 : strata[row];
  }

  /** The row's id; by default its number, from 1. */
  public String rowId(int row) {
    return rowIds == null ? Integer.toString(row + 1) : rowIds.get(row);
  }

  private void requireOnePerRow(int count, String what) {
    int rows = transactions.rowCount();
    if (count != rows) {
      throw new InputException(
          "There are " + count + " " + what + " for " + rows + " rows. Give one for each row.");
    }
  }
}
