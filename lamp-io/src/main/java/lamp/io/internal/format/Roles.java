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
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;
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
  private final Map<TableColumn, String> roles = new LinkedHashMap<>();
  private final List<TableColumn> labels = new ArrayList<>();
  private final List<TableColumn> covariates;
  private final List<TableColumn> split;
  private final List<TableColumn> pool;
  private final @Nullable TableColumn id;
  private final @Nullable TableColumn time;
  private final @Nullable TableColumn treatment;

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
    for (TableColumn column : covariates) {
      assign(column, COVARIATE);
    }
    // A range may sweep over a column that another option has claimed.
    for (TableColumn column : table.select("ignore", options.ignore)) {
      roles.putIfAbsent(column, IGNORED);
    }
    split = claimForItems("split", options.split);
    pool = claimForItems("pool", options.pool);
    if (label == null) {
      recogniseLabels(lastIsLabel && options.labels == null);
    }
    for (TableColumn column : table.columns()) {
      if (column.isMetadata() || column.holdsRowNames()) {
        roles.putIfAbsent(column, IGNORED);
      }
    }
  }

  /** A treatment that the data lacks may be in a file that goes with it. */
  private @Nullable TableColumn treatment(Options options) {
    String choice = options.treatment;
    boolean elsewhere = options.labels != null || options.covariateFile != null;
    if (choice == null || (elsewhere && table.find(choice) == null)) {
      return null;
    }
    return assign(table.one("treatment", choice), TREATMENT);
  }

  @Nullable TableColumn time() {
    return time;
  }

  @Nullable TableColumn treatment() {
    return treatment;
  }

  /** Refuses cuts for a column that makes no items of its own. */
  void checkFree(ChosenCuts chosen) {
    for (Map.Entry<TableColumn, String> role : roles.entrySet()) {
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
  List<List<TableColumn>> listGroups() {
    List<List<TableColumn>> groups = new ArrayList<>();
    for (TableColumn column : split) {
      if (!pool.contains(column)) {
        groups.add(List.of(column));
      }
    }
    if (!pool.isEmpty()) {
      groups.add(pool);
    }
    return groups;
  }

  private @Nullable TableColumn declaredId() {
    for (TableColumn column : table.columns()) {
      if (column.holdsRowNames() && !roles.containsKey(column)) {
        return assign(column, IDENTIFIER);
      }
    }
    return null;
  }

  /** The columns that the option names, less those that are ignored. */
  private List<TableColumn> claimForItems(String option, List<String> choices) {
    List<TableColumn> claimed = new ArrayList<>();
    for (TableColumn column : table.select(option, choices)) {
      if (!IGNORED.equals(roles.get(column))) {
        claimed.add(ITEM.equals(roles.get(column)) ? column : assign(column, ITEM));
      }
    }
    return claimed;
  }

  /** The columns given by {@code split}. */
  List<TableColumn> split() {
    return split;
  }

  /** The columns given by {@code pool}. */
  List<TableColumn> pool() {
    return pool;
  }

  private TableColumn assign(TableColumn column, String role) {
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
    List<TableColumn> named = table.labelColumns();
    named.removeAll(roles.keySet());
    TableColumn last = table.columns().get(table.columns().size() - 1);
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
    for (TableColumn column : named) {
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
  @Nullable String of(TableColumn column) {
    return roles.get(column);
  }

  /** The columns that are free to make items, and hold something. */
  List<TableColumn> free() {
    List<TableColumn> free = new ArrayList<>();
    for (TableColumn column : table.columns()) {
      if (!roles.containsKey(column) && !column.isBlank()) {
        free.add(column);
      }
    }
    return free;
  }

  /** The column that {@code id} or the layout gives for the names of the rows. */
  @Nullable TableColumn id() {
    return id;
  }

  List<TableColumn> covariates() {
    return covariates;
  }

  boolean hasLabel() {
    return !labels.isEmpty();
  }

  /** The label column. Throws if there is not exactly one. */
  TableColumn label() {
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
    List<TableColumn> free = free();
    List<TableColumn> likely = new ArrayList<>();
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
