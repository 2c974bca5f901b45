package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lamp.io.internal.item.Presence;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Merging;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;

/**
 * A table with an id, a variable and its value on each line, turned into a column for each
 * variable.
 */
final class MeltedTable {
  private final Table table;
  private final ReadContext context;
  private final TableColumn item;
  private final TableColumn value;
  private final TableColumn id;
  private final RowsById rows;

  private MeltedTable(Table table, ReadContext context, String itemChoice, String valueChoice) {
    this.table = table;
    this.context = context;
    item = table.one("item", itemChoice);
    value = table.one("value", valueChoice);
    String idChoice = context.options().id;
    id = idChoice == null ? likelyId() : table.one("id", idChoice);
    if (item.equals(value) || id.equals(item) || id.equals(value)) {
      throw table
          .source()
          .error("`id()`, `item()` and `value()` must name three different columns.");
    }
    rows = new RowsById(table, id);
  }

  /**
   * The wide table. The melted one's own columns keep their places, so that options can name them,
   * and the variables follow.
   */
  static Table widen(Table table, ReadContext context, String item, String value) {
    return new MeltedTable(table, context, item, value).widen();
  }

  private TableColumn likelyId() {
    for (TableColumn column : table.columns()) {
      if (ColumnNames.namesId(column) && !column.equals(item) && !column.equals(value)) {
        return column;
      }
    }
    throw table
        .source()
        .error(
            "Name the column whose lines belong together with `id()`. The columns are "
                + Words.list(Table.names(table.columns()))
                + ".");
  }

  private Table widen() {
    List<TableColumn> columns = new ArrayList<>();
    for (TableColumn own : table.columns()) {
      TableColumn column = append(columns, own.isNamed() ? own.name() : "");
      if (own.equals(id)) {
        column.declareRowNames();
      } else {
        column.declareMetadata();
      }
    }
    List<TableColumn> variables = new ArrayList<>();
    Cells names =
        new Merging(table.source(), context)
            .names(item.name(), item.vocabulary(), item.codes(table.rowCount()));
    Limits.checkColumns(table.source(), 0, names.valueCount());
    for (int code = 0; code < names.valueCount(); code++) {
      if (names.value(code).text().isEmpty()) {
        throw names.error(
            code, "The line has no " + Words.quote(item.name()) + ". Fill it in on every line.");
      }
      variables.add(append(columns, names.value(code).text()));
    }
    Table wide = table.reshaped(columns, fillVariables(variables, names));
    fillOwnColumns(wide);
    return wide;
  }

  /** Adds a column whose cells are all blank until they are set. */
  private static TableColumn append(List<TableColumn> columns, String name) {
    TableColumn column = new TableColumn();
    column.place(columns.size() + 1, name);
    column.vocabulary().code("", 0);
    columns.add(column);
    return column;
  }

  /** Sets each variable's cell in each row, and returns the line on which each row starts. */
  private int[] fillVariables(List<TableColumn> variables, Cells names) {
    int[] starts = rows.starts();
    int[] records = rows.records();

    List<String> values = table.texts(value);
    int[] chosen = new int[variables.size()];
    Arrays.fill(chosen, Cells.MISSING);
    int[] lines = new int[starts.length - 1];
    for (int row = 0; row < lines.length; row++) {
      context.checkCancelled();
      lines[row] = table.line(records[starts[row]]);
      for (int at = starts[row]; at < starts[row + 1]; at++) {
        int variable = names.code(records[at]);
        chosen[variable] = oneOf(chosen[variable], records[at], values);
      }
      for (int at = starts[row]; at < starts[row + 1]; at++) {
        int variable = names.code(records[at]);
        if (chosen[variable] == records[at]) {
          variables.get(variable).set(row, values.get(records[at]), table.line(records[at]));
          chosen[variable] = Cells.MISSING;
        }
      }
    }
    return lines;
  }

  /**
   * Of two records for one id and variable, the one that counts. Under {@code presence}, any that
   * is held.
   */
  private int oneOf(int earlier, int later, List<String> values) {
    if (earlier == Cells.MISSING || CellText.isMissing(values.get(earlier))) {
      return later;
    }
    String first = values.get(earlier);
    String second = values.get(later);
    if (CellText.isMissing(second) || CellText.key(first).equals(CellText.key(second))) {
      return earlier;
    } else if (context.options().presence) {
      return Presence.isAbsent(first, context.options()) ? later : earlier;
    }
    throw table
        .source()
        .error(
            table.line(later),
            "This id and variable have the value "
                + Words.quote(second)
                + " here, but "
                + Words.quote(first)
                + " on line "
                + table.line(earlier)
                + ". Keep one line or, to count any value but zero as held, give `presence()`.");
  }

  /**
   * Fills the id, label and covariate columns. The others may vary within an id, and stay blank.
   */
  private void fillOwnColumns(Table wide) {
    Roles roles = new Roles(wide, context, false);
    List<TableColumn> leftOut = new ArrayList<>();
    for (TableColumn own : table.columns()) {
      TableColumn column = wide.columns().get(own.number() - 1);
      if (own.equals(id)) {
        for (int row = 0; row < wide.rowCount(); row++) {
          column.set(row, rows.names().get(row), wide.line(row));
        }
      } else if (!Roles.IGNORED.equals(roles.of(column))) {
        copy(own, column);
      } else if (!own.equals(item) && !own.equals(value)) {
        leftOut.add(own);
      }
    }
    context.notice(
        table.source(),
        "Read as a melted table: a row for each "
            + Words.quote(id.name())
            + ", and a column for each "
            + Words.quote(item.name())
            + (leftOut.isEmpty() ? "" : ", leaving out " + Words.list(Table.names(leftOut)))
            + ".");
  }

  private void copy(TableColumn own, TableColumn column) {
    List<String> texts = table.texts(own);
    int[] records = rows.recordsWithValue(own);
    for (int row = 0; row < records.length; row++) {
      if (records[row] != Cells.MISSING) {
        column.set(row, texts.get(records[row]), table.line(records[row]));
      }
    }
  }
}
