package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamp.api.Dataset;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Column;
import lamp.io.internal.table.Grouping;
import lamp.io.internal.table.Merging;
import lamp.io.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** The long form: each line gives an id and one of its items. The lines of an id make one row. */
public final class LongTable implements Parsed {
  private static final List<String> ID_WORDS =
      List.of("transaction", "order", "invoice", "basket", "receipt", "customer", "member", "user");
  private static final List<String> ITEM_WORDS = List.of("item", "product", "sku", "article");

  private final Table table;
  private final ReadContext context;
  private final Roles roles;
  private final Column id;
  private final Column item;
  private final List<String> rowNames = new ArrayList<>();
  private final int[] rowOfRecord;
  private final List<ColumnSummary> summaries = new ArrayList<>();

  /** Finds the id and item columns, and gathers the lines of each id. */
  public LongTable(Table table, ReadContext context) {
    this.table = table;
    this.context = context;
    roles = new Roles(table, context, false);
    List<Column> free = withoutIndex(roles.free());
    Column chosenId = idColumn(roles, free);
    free.remove(chosenId);
    Column chosenItem = free.size() == 1 ? free.get(0) : onlyItemColumn(free);
    if (chosenId == null || chosenItem == null) {
      throw table
          .source()
          .error(
              "The long form needs one id column and one item column, but the columns are "
                  + Words.list(Table.names(table.columns()))
                  + ". Name the id with --id, and all that are not the item with --ignore.");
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
    rowOfRecord = gather();
  }

  /**
   * Whether a table is in long form: its ids repeat, and a column is named for items or the only
   * other one holds text.
   */
  public static boolean recognises(Table table, ReadContext context) {
    Roles roles = new Roles(table, context, false);
    List<Column> free = withoutIndex(roles.free());
    Column id = idColumn(roles, free);
    free.remove(id);
    if (id == null || free.isEmpty() || id.vocabulary().texts().size() == table.rowCount()) {
      return false;
    }
    Column item = free.size() == 1 ? free.get(0) : onlyItemColumn(free);
    if (item == null
        || Grouping.isBinary(table.cells(item))
        || Grouping.isBinary(table.cells(id))) {
      return false;
    }
    if (names(item, ITEM_WORDS)) {
      return namesId(id) || roles.id() != null || (free.size() == 1 && !roles.hasLabel());
    }
    boolean pairs = table.columns().size() == 2 && !table.cells(item).isNumeric();
    return pairs && (table.hasHeader() ? namesId(id) : isGrouped(table, id));
  }

  /** Whether the lines of each id follow one another. */
  private static boolean isGrouped(Table table, Column id) {
    int[] codes = id.codes(table.rowCount());
    for (int record = 1; record < codes.length; record++) {
      if (codes[record] < codes[record - 1]) {
        return false;
      }
    }
    return true;
  }

  private static List<Column> withoutIndex(List<Column> free) {
    if (free.size() > 2 && !free.get(0).isNamed() && free.get(1).isNamed()) {
      free.remove(0);
    }
    return free;
  }

  private static @Nullable Column idColumn(Roles roles, List<Column> free) {
    if (roles.id() != null || free.isEmpty()) {
      return roles.id();
    }
    for (Column column : free) {
      if (namesId(column) && !names(column, ITEM_WORDS)) {
        return column;
      }
    }
    return free.get(0);
  }

  private static @Nullable Column onlyItemColumn(List<Column> columns) {
    List<Column> found = new ArrayList<>();
    for (Column column : columns) {
      if (names(column, ITEM_WORDS)) {
        found.add(column);
      }
    }
    return found.size() == 1 ? found.get(0) : null;
  }

  private static boolean namesId(Column column) {
    return CellText.namesIdentifier(column.name()) || names(column, ID_WORDS);
  }

  /** Whether the name is one of the words, alone or as in order_no and ProductName. */
  private static boolean names(Column column, List<String> words) {
    String key = CellText.key(column.name()).replace("_", "").replace(" ", "").replace(".", "");
    for (String word : words) {
      if (key.startsWith(word)
          && List.of("", "s", "id", "no", "number", "name", "code", "description")
              .contains(key.substring(word.length()))) {
        return true;
      }
    }
    return false;
  }

  private int[] gather() {
    List<String> names = table.texts(id);
    Map<String, Integer> rowOfName = new HashMap<>();
    int[] rows = new int[names.size()];
    for (int record = 0; record < rows.length; record++) {
      String name = CellText.withoutZeroFraction(names.get(record));
      if (name.isEmpty()) {
        throw table
            .source()
            .error(
                table.line(record),
                "The line has no " + Words.quote(id.name()) + ". Fill it in on every line.");
      }
      Integer known = rowOfName.putIfAbsent(CellText.key(name), rowNames.size());
      rows[record] = known == null ? rowNames.size() : known;
      if (known == null) {
        rowNames.add(name);
      } else if (!rowNames.get(known).equals(name)) {
        throw table
            .source()
            .error(
                table.line(record),
                "The ids "
                    + Words.quote(rowNames.get(known))
                    + " and "
                    + Words.quote(name)
                    + " differ only in letter case. Spell them alike, or rename one.");
      }
    }
    return rows;
  }

  /** A column that must not vary within an id, with one cell for each row. */
  private Cells perRow(Column column) {
    Cells cells = table.cells(column);
    int[] recordOfRow = new int[rowCount()];
    Arrays.fill(recordOfRow, Cells.MISSING);
    for (int record = 0; record < rowOfRecord.length; record++) {
      int row = rowOfRecord[record];
      if (cells.code(record) == Cells.MISSING) {
        continue;
      }
      if (recordOfRow[row] == Cells.MISSING) {
        recordOfRow[row] = record;
      } else if (cells.code(recordOfRow[row]) != cells.code(record)) {
        throw table
            .source()
            .error(
                table.line(record),
                Words.quote(rowNames.get(row))
                    + " has another "
                    + Words.quote(column.name())
                    + " here than on line "
                    + table.line(recordOfRow[row])
                    + ". Give each id one value or, if each line is a row, give --format csv.");
      }
    }
    return cells.select(recordOfRow);
  }

  @Override
  public int rowCount() {
    return rowNames.size();
  }

  @Override
  public Cells label() {
    return perRow(roles.label());
  }

  @Override
  public List<Cells> covariates() {
    List<Cells> covariates = new ArrayList<>();
    for (Column column : roles.covariates()) {
      covariates.add(perRow(column));
    }
    return covariates;
  }

  @Override
  public List<String> rowNames() {
    return rowNames;
  }

  @Override
  public boolean addEmptyRow(String name) {
    return rowNames.add(name);
  }

  @Override
  public Dataset items(int[] kept) {
    int[] starts = new int[rowCount() + 1];
    for (int row : rowOfRecord) {
      starts[row + 1]++;
    }
    for (int row = 0; row < rowCount(); row++) {
      starts[row + 1] += starts[row];
    }
    int[] next = starts.clone();
    int[] written = item.codes(table.rowCount());
    int[] codes = new int[written.length];
    for (int record = 0; record < written.length; record++) {
      codes[next[rowOfRecord[record]]++] = written[record];
    }
    Cells values =
        new Merging(table.source(), context).cells(item.name(), item.vocabulary(), codes, null);
    Dataset data =
        new ItemRows(table.source(), codes, starts, rowCount())
            .named(kept, new Absence(table.source(), context).applyOnce(values));
    for (Column column : table.columns()) {
      String role = column.equals(id) ? Roles.IDENTIFIER : roles.of(column);
      summaries.add(
          column.equals(item)
              ? new ColumnSummary(column.number(), column.name(), "item", "", data.itemNames())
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
