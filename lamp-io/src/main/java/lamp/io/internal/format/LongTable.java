package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.List;
import lamp.api.Dataset;
import lamp.io.internal.item.Absence;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Grouping;
import lamp.io.internal.table.Merging;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;
import org.jspecify.annotations.Nullable;

/** The long form: each line gives an id and one of its items. The lines of an id make one row. */
public final class LongTable implements Parsed {
  private final Table table;
  private final ReadContext context;
  private final Roles roles;
  private final TableColumn id;
  private final TableColumn item;
  private final RowsById rows;
  private final List<ColumnSummary> summaries = new ArrayList<>();

  /** Finds the id and item columns, and gathers the lines of each id. */
  public LongTable(Table table, ReadContext context) {
    this.table = table;
    this.context = context;
    roles = new Roles(table, context, false);
    List<TableColumn> free = withoutIndex(roles.free());
    String choice = context.options().item;
    TableColumn chosenItem = choice == null ? null : chosenItem(choice);
    free.remove(chosenItem);
    TableColumn chosenId = idColumn(roles, free);
    free.remove(chosenId);
    if (chosenItem == null) {
      chosenItem = free.size() == 1 ? free.get(0) : onlyItemColumn(free);
    }
    if (chosenId == null || chosenItem == null) {
      throw table
          .source()
          .error(
              "The long form needs one id column and one item column, but the columns are "
                  + Words.list(Table.names(table.columns()))
                  + ". Name them with `id()` and `item()`.");
    }
    id = chosenId;
    item = chosenItem;
    free.remove(item);
    context.notice(
        table.source(),
        "Read in long form: a row for each "
            + Words.quote(id.name())
            + ", with the items in "
            + Words.quote(item.name())
            + (free.isEmpty() ? "" : ", leaving out " + Words.list(Table.names(free)))
            + ".");
    rows = new RowsById(table, id);
    suggestValue(free);
  }

  /** The column that {@code item} names, which no other option may name too. */
  private TableColumn chosenItem(String choice) {
    TableColumn column = table.one("item", choice);
    String role = roles.of(column);
    if (role != null && !column.isMetadata()) {
      throw table
          .source()
          .error(
              "Column "
                  + Words.quote(column.name())
                  + " cannot be both "
                  + role
                  + " and item. Name it in one option only.");
    }
    return column;
  }

  /** A line whose value is 0 or no would give its item to the row all the same. */
  private void suggestValue(List<TableColumn> leftOut) {
    for (TableColumn column : leftOut) {
      if (ColumnNames.namesValue(column)
          || (leftOut.size() == 1 && Grouping.isBinary(table.cells(column)))) {
        for (String text : column.vocabulary().texts()) {
          if (Boolean.FALSE.equals(CellText.truth(text))
              || CellText.key(column.name()).equals("value")) {
            context.notice(
                table.source(),
                "Each line gives its item to its row, whatever it has in "
                    + Words.quote(column.name())
                    + ". If that is the item's value, give "
                    + Words.setting("item", Words.quote(item.name()))
                    + " "
                    + Words.setting("value", Words.quote(column.name()))
                    + ".");
            return;
          }
        }
      }
    }
  }

  /**
   * Whether a table is in long form: its ids repeat, and a column is named for items or the only
   * other one holds text.
   */
  public static boolean recognises(Table table, ReadContext context) {
    Roles roles = new Roles(table, context, false);
    List<TableColumn> free = withoutIndex(roles.free());
    TableColumn id = idColumn(roles, free);
    free.remove(id);
    if (id == null || free.isEmpty()) {
      return false;
    }
    TableColumn item = free.size() == 1 ? free.get(0) : onlyItemColumn(free);
    if (item == null
        || (!ColumnNames.namesItem(item) && table.columns().size() != 2)
        || id.vocabulary().texts().size() == table.rowCount()
        || Grouping.isBinary(table.cells(item))
        || Grouping.isBinary(table.cells(id))) {
      return false;
    }
    if (ColumnNames.namesItem(item)) {
      return ColumnNames.namesId(id)
          || roles.id() != null
          || (free.size() == 1 && !roles.hasLabel());
    }
    boolean pairs = table.columns().size() == 2 && !table.cells(item).isNumeric();
    return pairs && (table.hasHeader() ? ColumnNames.namesId(id) : isGrouped(table, id));
  }

  /** Whether the lines of each id follow one another. */
  private static boolean isGrouped(Table table, TableColumn id) {
    int[] codes = id.codes(table.rowCount());
    for (int record = 1; record < codes.length; record++) {
      if (codes[record] < codes[record - 1]) {
        return false;
      }
    }
    return true;
  }

  private static List<TableColumn> withoutIndex(List<TableColumn> free) {
    if (free.size() > 2 && !free.get(0).isNamed() && free.get(1).isNamed()) {
      free.remove(0);
    }
    return free;
  }

  private static @Nullable TableColumn idColumn(Roles roles, List<TableColumn> free) {
    if (roles.id() != null || free.isEmpty()) {
      return roles.id();
    }
    for (TableColumn column : free) {
      if (ColumnNames.namesId(column) && !ColumnNames.namesItem(column)) {
        return column;
      }
    }
    return free.get(0);
  }

  private static @Nullable TableColumn onlyItemColumn(List<TableColumn> columns) {
    List<TableColumn> found = new ArrayList<>();
    for (TableColumn column : columns) {
      if (ColumnNames.namesItem(column)) {
        found.add(column);
      }
    }
    return found.size() == 1 ? found.get(0) : null;
  }

  /** A column that must not vary within an id, with one cell for each row. */
  private Cells perRow(TableColumn column) {
    return table.cells(column).select(rows.recordsWithValue(column));
  }

  @Override
  public int rowCount() {
    return rows.names().size();
  }

  @Override
  public Cells label() {
    return perRow(roles.label());
  }

  @Override
  public List<Cells> covariates() {
    List<Cells> covariates = new ArrayList<>();
    for (TableColumn column : roles.covariates()) {
      covariates.add(perRow(column));
    }
    return covariates;
  }

  @Override
  public @Nullable Cells time() {
    return roles.time() == null ? null : perRow(roles.time());
  }

  @Override
  public @Nullable Cells treatment() {
    return roles.treatment() == null ? null : perRow(roles.treatment());
  }

  @Override
  public @Nullable Cells column(String name) {
    TableColumn column = table.named(name);
    return column == null ? null : perRow(column);
  }

  @Override
  public List<String> rowNames() {
    return rows.names();
  }

  @Override
  public boolean addEmptyRow(String name) {
    return rows.names().add(name);
  }

  @Override
  public Dataset items(int[] kept) {
    int[] written = item.codes(table.rowCount());
    int[] codes = rows.records();
    for (int cell = 0; cell < codes.length; cell++) {
      codes[cell] = written[codes[cell]];
    }
    Cells values =
        new Merging(table.source(), context).cells(item.name(), item.vocabulary(), codes, null);
    Dataset data =
        new ItemRows(table.source(), codes, rows.starts(), rowCount())
            .named(
                kept,
                new Absence(table.source(), context).applyOnce(values),
                context,
                new NameFilter(table.source(), context));
    for (TableColumn column : table.columns()) {
      String role = column.equals(id) ? Roles.IDENTIFIER : roles.of(column);
      summaries.add(
          column.equals(item)
              ? new ColumnSummary(column.number(), column.name(), Roles.ITEM, "", data.itemNames())
              : new ColumnSummary(
                  column.number(),
                  column.name(),
                  role == null ? Roles.IGNORED : role,
                  "",
                  List.of()));
    }
    return data;
  }

  @Override
  public List<ColumnSummary> columns() {
    return summaries;
  }
}
