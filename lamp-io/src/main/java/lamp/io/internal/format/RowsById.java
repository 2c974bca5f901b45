package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;

/**
 * The records of a table gathered into rows, one for each id, in the order in which the ids appear.
 */
final class RowsById {
  private final Table table;
  private final TableColumn id;
  private final List<String> rowNames = new ArrayList<>();
  private final int[] rowOfRecord;

  RowsById(Table table, TableColumn id) {
    this.table = table;
    this.id = id;
    rowOfRecord = gather();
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

  /** The name of each row. One that is added names a row with no records. */
  List<String> names() {
    return rowNames;
  }

  /** Where each row's records start in {@link #records}, and where the last one's end. */
  int[] starts() {
    int[] starts = new int[rowNames.size() + 1];
    for (int row : rowOfRecord) {
      starts[row + 1]++;
    }
    for (int row = 0; row < rowNames.size(); row++) {
      starts[row + 1] += starts[row];
    }
    return starts;
  }

  /** The records, ordered by row. */
  int[] records() {
    int[] next = starts();
    int[] records = new int[rowOfRecord.length];
    for (int record = 0; record < records.length; record++) {
      records[next[rowOfRecord[record]]++] = record;
    }
    return records;
  }

  /** For each row, a record with its value of a column that must not vary within an id. */
  int[] recordsWithValue(TableColumn column) {
    Cells cells = table.cells(column);
    int[] recordOfRow = new int[rowNames.size()];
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
                    + ". Give each id one value or, if each line is a row, give `format(csv)`.");
      }
    }
    return recordOfRow;
  }
}
