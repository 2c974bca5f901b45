package lamp.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Rows of items that know their columns and, if known, each row's outcome, covariates, stratum,
 * treatment and id. Immutable.
 */
public final class Dataset {
  private final Transactions transactions;
  private final List<String> itemNames;
  private final @Nullable Origins origins;
  private final Rows rows;

  /** Where the items came from. */
  private record Origins(List<Feature> features, IntFunction<List<Condition>> conditions) {}

  /** What is known of each row besides its items. Only a fresh copy is ever changed. */
  private static final class Rows {
    @Nullable Outcome outcome;
    int @Nullable [] strata;
    int stratumCount;
    boolean strataCut;
    List<Feature> covariates = List.of();
    @Nullable Feature treatment;
    @Nullable List<String> ids;

    Rows copy() {
      Rows copy = new Rows();
      copy.outcome = outcome;
      copy.strata = strata;
      copy.stratumCount = stratumCount;
      copy.strataCut = strataCut;
      copy.covariates = covariates;
      copy.treatment = treatment;
      copy.ids = ids;
      return copy;
    }
  }

  private Dataset(
      Transactions transactions, List<String> itemNames, @Nullable Origins origins, Rows rows) {
    this.transactions = transactions;
    this.itemNames = itemNames;
    this.origins = origins;
    this.rows = rows;
  }

  /**
   * The rows, with a distinct name for each item. Each item is an entry, in a column of its own.
   */
  public static Dataset of(Transactions transactions, List<String> itemNames) {
    requireOnePerItem(transactions, itemNames.size(), "names");
    // A hash set of a million names would take 40 MB, ten times as much as this array.
    String[] sorted = itemNames.toArray(new String[0]);
    Arrays.sort(sorted);
    for (int index = 1; index < sorted.length; index++) {
      String name = sorted[index];
      if (name.equals(sorted[index - 1])) {
        throw new InputException("Two items are named '" + name + "'. Rename one of them.");
      }
    }
    return new Dataset(transactions, List.copyOf(itemNames), null, new Rows());
  }

  /**
   * A copy whose items know where they came from.
   *
   * @param features for each item, its column; the items of one column share one object
   * @param conditions gives an item's conditions on demand, from any thread, and never changes
   */
  public Dataset withConditions(List<Feature> features, IntFunction<List<Condition>> conditions) {
    requireOnePerItem(transactions, features.size(), "columns");
    return new Dataset(
        transactions, itemNames, new Origins(List.copyOf(features), conditions), rows);
  }

  /** A copy with this outcome. */
  public Dataset withOutcome(Outcome newOutcome) {
    requireOnePerRow(newOutcome.rowCount(), "labels");
    Rows next = rows.copy();
    next.outcome = newOutcome;
    return with(next);
  }

  /** A copy with a covariate: rows with equal numbers form a stratum. */
  public Dataset withStrata(int[] stratumOfRow) {
    return withStrata(stratumOfRow, false);
  }

  /** The same, saying whether the strata were cut from numbers, and so adjust only roughly. */
  public Dataset withStrata(int[] stratumOfRow, boolean cutFromNumbers) {
    requireOnePerRow(stratumOfRow.length, "covariate values");
    Map<Integer, Integer> numbers = new HashMap<>();
    int[] dense = new int[stratumOfRow.length];
    for (int row = 0; row < dense.length; row++) {
      dense[row] = numbers.computeIfAbsent(stratumOfRow[row], unseen -> numbers.size());
    }
    Rows next = rows.copy();
    next.strata = dense;
    next.stratumCount = numbers.size();
    next.strataCut = cutFromNumbers;
    return with(next);
  }

  /** A copy that keeps the values behind its strata, for the models that are fitted to them. */
  public Dataset withCovariates(List<Feature> covariates) {
    covariates.forEach(Dataset::requireComplete);
    Rows next = rows.copy();
    next.covariates = List.copyOf(covariates);
    return with(next);
  }

  /** A copy with a treatment of two levels: first the control, then the treated. */
  public Dataset withTreatment(Feature arms) {
    requireComplete(arms);
    if (arms.levels().size() != 2) {
      throw new InputException(
          "The treatment '" + arms.name() + "' needs two arms, not " + arms.levels().size() + ".");
    }
    Rows next = rows.copy();
    next.treatment = arms;
    return with(next);
  }

  /** A copy whose rows go by these ids in reports. */
  public Dataset withRowIds(List<String> ids) {
    requireOnePerRow(ids.size(), "row ids");
    Rows next = rows.copy();
    next.ids = List.copyOf(ids);
    return with(next);
  }

  private Dataset with(Rows next) {
    return new Dataset(transactions, itemNames, origins, next);
  }

  /** These rows alone. They keep their ids and strata, and every item keeps its number. */
  public Dataset select(RowSet kept) {
    int[] chosen = kept.toArray();
    if (chosen.length > 0 && chosen[chosen.length - 1] >= transactions.rowCount()) {
      throw new InputException("Row " + chosen[chosen.length - 1] + " does not exist.");
    }
    UnaryOperator<RowSet> selection = kept.selection();
    List<RowSet> columns = new ArrayList<>();
    List<Feature> features = new ArrayList<>();
    IdentityHashMap<Feature, Feature> selected = new IdentityHashMap<>();
    for (int item = 0; item < itemNames.size(); item++) {
      columns.add(selection.apply(transactions.column(item)));
      if (origins != null) {
        features.add(
            selected.computeIfAbsent(feature(item), whole -> whole.select(chosen, selection)));
      }
    }
    Rows next = new Rows();
    next.outcome = rows.outcome == null ? null : rows.outcome.select(chosen, selection);
    next.covariates =
        rows.covariates.stream().map(whole -> whole.select(chosen, selection)).toList();
    next.treatment = rows.treatment == null ? null : rows.treatment.select(chosen, selection);
    next.ids = Arrays.stream(chosen).mapToObj(this::rowId).toList();
    Dataset part =
        new Dataset(
            Transactions.ofColumns(chosen.length, columns),
            itemNames,
            origins == null ? null : new Origins(features, origins.conditions),
            next);
    return rows.strata == null
        ? part
        : part.withStrata(Arrays.stream(chosen).map(this::stratum).toArray(), rows.strataCut);
  }

  /** The rows. */
  public Transactions transactions() {
    return transactions;
  }

  /** The items' names, by item number. */
  public List<String> itemNames() {
    return itemNames;
  }

  /** The item of this number, with its conditions. */
  public Item item(int item) {
    String name = itemNames.get(item);
    return new Item(
        name,
        origins == null
            ? List.of(Condition.of(name, Condition.Operator.HAS, name))
            : origins.conditions.apply(item));
  }

  /** The column that the item was made from. Items are of one column if the names are equal. */
  public Feature feature(int item) {
    return origins == null
        ? Feature.of(itemNames.get(item), Feature.Kind.ENTRIES, RowSet.EMPTY)
        : origins.features.get(item);
  }

  /**
   * The rows of which it is not known whether they hold the item: its column's missing rows, or
   * none if the item stands for the gap itself.
   */
  public RowSet unknown(int item) {
    if (origins == null || origins.features.get(item).missing().size() == 0) {
      return RowSet.EMPTY;
    }
    for (Condition condition : origins.conditions.apply(item)) {
      if (condition.operator() == Condition.Operator.MISSING) {
        return RowSet.EMPTY;
      }
    }
    return origins.features.get(item).missing();
  }

  /** The outcome, if there is one. */
  public Optional<Outcome> outcome() {
    return Optional.ofNullable(rows.outcome);
  }

  /** The covariates behind the strata, if their values were kept. */
  public List<Feature> covariates() {
    return rows.covariates;
  }

  /** The treatment, if there is one. A row's value is 1 if it was treated, and otherwise 0. */
  public Optional<Feature> treatment() {
    return Optional.ofNullable(rows.treatment);
  }

  /** The number of strata; 0 when there is no covariate. */
  public int stratumCount() {
    return rows.stratumCount;
  }

  /** Whether the strata were cut from numbers, which removes their effect only roughly. */
  public boolean strataCutFromNumbers() {
    return rows.strataCut;
  }

  /** The row's stratum, numbered from 0 in order of first appearance; 0 with no covariate. */
  public int stratum(int row) {
    return rows.strata == null ? 0 : rows.strata[row];
  }

  /** The row's id; by default its number, from 1. */
  public String rowId(int row) {
    return rows.ids == null ? Integer.toString(row + 1) : rows.ids.get(row);
  }

  private static void requireComplete(Feature column) {
    if (!column.hasValues() || column.missing().size() > 0) {
      throw new InputException("'" + column.name() + "' needs a value in every row.");
    }
  }

  private static void requireOnePerItem(Transactions data, int count, String what) {
    if (count != data.itemCount()) {
      throw new InputException(
          "There are " + count + " " + what + " for " + data.itemCount() + " items.");
    }
  }

  private void requireOnePerRow(int count, String what) {
    int rowCount = transactions.rowCount();
    if (count != rowCount) {
      throw new InputException(
          "There are " + count + " " + what + " for " + rowCount + " rows. Give one for each row.");
    }
  }
}
