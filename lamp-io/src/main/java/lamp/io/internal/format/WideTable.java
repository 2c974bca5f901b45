package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.api.Dataset;
import lamp.io.internal.item.ChosenCuts;
import lamp.io.internal.item.DateColumns;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;
import org.jspecify.annotations.Nullable;

/** A table with a row for each subject, whose columns become items. */
public final class WideTable implements Parsed {
  private final Table table;
  private final ReadContext context;
  private final Roles roles;
  private final Set<TableColumn> identifiers = new HashSet<>();
  private @Nullable TableColumn rowNames;
  private final boolean presence;
  private final Layout layout;
  private final ChosenCuts chosen;
  private final List<ColumnSummary> summaries = new ArrayList<>();

  /** What the format says of the columns. */
  enum Layout {
    /** Nothing. */
    PLAIN,
    /** It declares what each holds, and the last is the label. */
    ARFF,
    /** Each is one item, as under the setting presence. */
    GENES,
    /** It declares what each holds and which names the rows, so nothing is guessed. */
    TYPED
  }

  /** Sets aside the label, covariate, identifier and ignored columns. */
  WideTable(Table table, ReadContext context, Layout layout) {
    this.table = table;
    this.context = context;
    this.layout = layout;
    presence = layout == Layout.GENES || context.options().presence;
    roles = new Roles(table, context, layout == Layout.ARFF);
    chosen = new ChosenCuts(table, context.options());
    roles.checkFree(chosen);
    rowNames = roles.id();
    if (layout != Layout.TYPED) {
      findIdentifiers();
    }
    RepeatedIds.check(table, roles, rowNames, context);
    if (layout == Layout.PLAIN && !presence) {
      ShapeSigns.check(table, roles, context);
    }
  }

  private void findIdentifiers() {
    for (TableColumn column : roles.free()) {
      // For presence, a column of gene names or free answers is one item like any other.
      boolean eligible =
          !presence || column.number() == 1 || CellText.namesIdentifier(column.name());
      if (eligible
          && !isMeasured(column)
          && Identifiers.identifies(table, column, rowNames != null)) {
        identifiers.add(column);
        // A name that the file gives is worth more than the index that R or pandas added.
        if (rowNames == null || (roles.id() == null && !rowNames.isNamed() && column.isNamed())) {
          rowNames = column;
        }
      }
    }
  }

  /** Whether the column is to be cut, however much its values differ. */
  private boolean isMeasured(TableColumn column) {
    return chosen.has(column) || (context.options().cuts && DateColumns.recognises(column));
  }

  @Override
  public int rowCount() {
    return table.rowCount();
  }

  @Override
  public Cells label() {
    if (layout == Layout.GENES && !roles.hasLabel()) {
      throw table
          .source()
          .error("The file has genes but no outcome. Give one with `labels(FILE)`.");
    }
    return table.cells(roles.label());
  }

  @Override
  public List<Cells> covariates() {
    List<Cells> covariates = new ArrayList<>();
    for (TableColumn column : roles.covariates()) {
      covariates.add(table.cells(column));
    }
    return covariates;
  }

  @Override
  public @Nullable Cells time() {
    return roles.time() == null ? null : table.cells(roles.time());
  }

  @Override
  public @Nullable Cells treatment() {
    return roles.treatment() == null ? null : table.cells(roles.treatment());
  }

  @Override
  public boolean isTyped() {
    return layout == Layout.TYPED;
  }

  @Override
  public @Nullable Cells column(String name) {
    TableColumn column = table.named(name);
    return column == null ? null : table.cells(column);
  }

  @Override
  public List<String> rowNames() {
    return rowNames == null ? List.of() : table.texts(rowNames);
  }

  @Override
  public void preferRowNames(String header, Set<String> names) {
    if (roles.id() != null && (layout != Layout.TYPED || context.options().id != null)) {
      return;
    }
    TableColumn found = Identifiers.joinedOn(table, roles, identifiers, header, names);
    if (found != null) {
      rowNames = found;
      identifiers.add(found);
    }
  }

  @Override
  public List<String> columnNames() {
    return table.hasHeader() ? Table.names(table.columns()) : List.of();
  }

  @Override
  public Dataset items(int[] rows) {
    ColumnItems items = new ColumnItems(table, context, rows, presence, chosen);
    NameFilter filter = new NameFilter(table.source(), context);
    List<TableColumn> leftOut = new ArrayList<>();
    for (TableColumn column : table.columns()) {
      context.checkCancelled();
      String role = roles.of(column);
      if (role == null && identifiers.contains(column)) {
        role = Roles.IDENTIFIER;
        leftOut.add(column);
      } else if (role == null && !filter.keeps(column.name())) {
        role = Roles.IGNORED;
      }
      summaries.add(
          role == null
              ? items.convert(column)
              : new ColumnSummary(column.number(), column.name(), role, "", List.of()));
    }
    addListedItems(items, filter);
    filter.report();
    describeMelted("item", context.options().item, "the names of the variables");
    describeMelted("value", context.options().value, "their values");
    if (!leftOut.isEmpty()) {
      context.notice(
          table.source(), "Left out as identifiers: " + Words.list(Table.names(leftOut)) + ".");
    }
    return items.finish(layout != Layout.ARFF);
  }

  @Override
  public void judge(int[] rows, WantedItems wanted) {
    new TableJudge(table, context, roles, rows, presence, chosen).judge(wanted);
    if (!wanted.open().isEmpty()) {
      wanted.matchIn(items(rows));
    }
  }

  /** The two columns from which a melted table's variables were made are not simply ignored. */
  private void describeMelted(String option, @Nullable String choice, String detail) {
    if (choice != null) {
      TableColumn column = table.one(option, choice);
      summaries.set(
          column.number() - 1,
          new ColumnSummary(column.number(), column.name(), Roles.ITEM, detail, List.of()));
    }
  }

  private void addListedItems(ColumnItems items, NameFilter filter) {
    List<List<TableColumn>> groups = roles.listGroups();
    for (List<TableColumn> group : groups) {
      List<String> names = items.addListed(group, roles.split(), groups.size() > 1, filter);
      TableColumn first = group.get(0);
      for (TableColumn column : group) {
        boolean listed = column.equals(first);
        summaries.set(
            column.number() - 1,
            new ColumnSummary(
                column.number(),
                column.name(),
                Roles.ITEM,
                listed ? "" : "pooled with " + first.name(),
                listed ? names : List.of()));
      }
    }
  }

  @Override
  public List<ColumnSummary> columns() {
    return summaries;
  }
}
