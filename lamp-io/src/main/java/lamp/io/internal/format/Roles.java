package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamp.api.InputException;
import lamp.io.internal.item.ChosenCuts;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Column;
import lamp.io.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** The columns of a table that are set aside from the items, by an option or by their name. */
final class Roles {
  static final String LABEL = "label";
  static final String TIME = "time";
  static final String TREATMENT = "treatment";
  static final String COVARIATE = "covariate";
  static final String IDENTIFIER = "identifier";
  static final String IGNORED = "ignored";
  static final String ITEM = "item";

  private final Table table;
  private final ReadContext context;
  private final Map<Column, String> roles = new LinkedHashMap<>();
  private final List<Column> labels = new ArrayList<>();
  private final List<Column> covariates;
  private final List<Column> split;
  private final List<Column> pool;
  private final @Nullable Column id;
  private final @Nullable Column time;
  private final @Nullable Column treatment;

  /** Assigns the roles; in ARFF the last column is the label unless another is chosen. */
  Roles(Table table, ReadContext context, boolean lastIsLabel) {
    this.table = table;
    this.context = context;
    Options options = context.options();
    String label = options.ownLabel();
    if (label != null) {
      labels.add(assign(table.one("label", label), LABEL));
    }
    String ownTime = options.ownTime();
    time = ownTime == null ? null : assign(table.one("time", ownTime), TIME);
    treatment = treatment(options);
    id = options.id == null ? declaredId() : assign(table.one("id", options.id), IDENTIFIER);
    covariates = table.select("covariates", options.ownCovariates());
    for (Column column : covariates) {
      assign(column, COVARIATE);
    }
    // A range may sweep over a column that another option has claimed.
    for (Column column : table.select("ignore", options.ignore)) {
      roles.putIfAbsent(column, IGNORED);
    }
    split = claimForItems("split", options.split);
    pool = claimForItems("pool", options.pool);
    if (label == null) {
      recogniseLabels(lastIsLabel && options.labels == null);
    }
    for (Column column : table.columns()) {
      if (column.isMetadata() || column.holdsRowNames()) {
        roles.putIfAbsent(column, IGNORED);
      }
    }
  }

  /** A treatment that the data lacks may be in a file that goes with it. */
  private @Nullable Column treatment(Options options) {
    String choice = options.treatment;
    boolean elsewhere = options.labels != null || options.covariateFile != null;
    if (choice == null || (elsewhere && table.find(choice) == null)) {
      return null;
    }
    return assign(table.one("treatment", choice), TREATMENT);
  }

  @Nullable Column time() {
    return time;
  }

  @Nullable Column treatment() {
    return treatment;
  }

  /** Refuses cuts for a column that makes no items of its own. */
  void checkFree(ChosenCuts chosen) {
    for (Map.Entry<Column, String> role : roles.entrySet()) {
      if (chosen.has(role.getKey()) && !IGNORED.equals(role.getValue())) {
        throw table
            .source()
            .error(
                ("Column "
                        + Words.quote(role.getKey().name())
                        + " cannot be both "
                        + role.getValue())
                    + " and cut by `cut()` or `order()`. Name it in one option only.");
      }
    }
  }

  /** Each column of lists has its own items, unless it is in the pool. */
  List<List<Column>> listGroups() {
    List<List<Column>> groups = new ArrayList<>();
    for (Column column : split) {
      if (!pool.contains(column)) {
        groups.add(List.of(column));
      }
    }
    if (!pool.isEmpty()) {
      groups.add(pool);
    }
    return groups;
  }

  private @Nullable Column declaredId() {
    for (Column column : table.columns()) {
      if (column.holdsRowNames() && !roles.containsKey(column)) {
        return assign(column, IDENTIFIER);
      }
    }
    return null;
  }

  /** The columns that the option names, less those that are ignored. */
  private List<Column> claimForItems(String option, List<String> choices) {
    List<Column> claimed = new ArrayList<>();
    for (Column column : table.select(option, choices)) {
      if (!IGNORED.equals(roles.get(column))) {
        claimed.add(ITEM.equals(roles.get(column)) ? column : assign(column, ITEM));
      }
    }
    return claimed;
  }

  /** The columns given by {@code split}. */
  List<Column> split() {
    return split;
  }

  /** The columns given by {@code pool}. */
  List<Column> pool() {
    return pool;
  }

  private Column assign(Column column, String role) {
    String earlier = roles.put(column, role);
    if (earlier != null) {
      throw table
          .source()
          .error(
              "Column "
                  + Words.quote(column.name())
                  + " cannot be both "
                  + earlier
                  + " and "
                  + role
                  + ". Name it in one option only.");
    }
    return column;
  }

  private void recogniseLabels(boolean lastIsLabel) {
    List<Column> named = table.labelColumns();
    named.removeAll(roles.keySet());
    Column last = table.columns().get(table.columns().size() - 1);
    if (lastIsLabel && !roles.containsKey(last)) {
      labels.add(assign(last, LABEL));
      if (!named.isEmpty() && !named.contains(last)) {
        context.notice(
            table.source(),
            "The label is the last attribute, "
                + Words.quote(last.name())
                + ". If it should be "
                + Words.quote(named.get(0).name())
                + ", give `label()`.");
      }
      return;
    }
    boolean elsewhere = context.options().labels != null;
    for (Column column : named) {
      labels.add(assign(column, elsewhere ? IGNORED : LABEL));
    }
    if (elsewhere && !named.isEmpty()) {
      context.notice(
          table.source(),
          "The outcome comes from `labels()`, so "
              + Words.list(Table.names(named))
              + " was left out.");
    }
  }

  /** The column's role, or null if it is free to make items. */
  @Nullable String of(Column column) {
    return roles.get(column);
  }

  /** The columns that are free to make items, and hold something. */
  List<Column> free() {
    List<Column> free = new ArrayList<>();
    for (Column column : table.columns()) {
      if (!roles.containsKey(column) && !column.isBlank()) {
        free.add(column);
      }
    }
    return free;
  }

  /** The column that {@code id} or the layout gives for the names of the rows. */
  @Nullable Column id() {
    return id;
  }

  List<Column> covariates() {
    return covariates;
  }

  boolean hasLabel() {
    return !labels.isEmpty();
  }

  /** The label column. Throws if there is not exactly one. */
  Column label() {
    if (labels.size() > 1) {
      throw table
          .source()
          .error(
              "The label could be any of "
                  + Words.list(Table.names(labels))
                  + ". Choose with `label()`.");
    } else if (labels.isEmpty()) {
      throw noLabel();
    }
    return labels.get(0);
  }

  private InputException noLabel() {
    boolean numeric = context.options().numericOutcome;
    List<Column> free = free();
    List<Column> likely = new ArrayList<>();
    // An outcome is most often at the end, and only the first few candidates are shown.
    for (int index = free.size() - 1; index >= 0; index--) {
      Cells cells = table.cells(free.get(index));
      if (numeric ? cells.isNumeric() && cells.valueCount() > 2 : cells.valueCount() == 2) {
        likely.add(free.get(index));
      }
    }
    String kind =
        likely.isEmpty() ? "The columns" : numeric ? "Numeric columns" : "Columns with two values";
    return table
        .source()
        .error(
            "No column is named class, label, outcome or target. Name the outcome with `label(COLUMN)`"
                + " or `labels(FILE)`. "
                + kind
                + ": "
                + Words.list(
                    Table.names(
                        !likely.isEmpty() ? likely : free.isEmpty() ? table.columns() : free))
                + ".");
  }
}
