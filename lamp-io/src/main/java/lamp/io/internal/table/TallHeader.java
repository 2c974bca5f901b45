package lamp.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lamp.io.internal.table.Records.Row;

/**
 * A header that takes more than one row.
 *
 * @param rowCount how many of the first rows it takes, with anything above it
 * @param names one name for each column
 * @param aliases the further names of each column
 * @param idName the name of the column that names the rows; empty if that is not known
 * @param metadata the names of the columns that tell of the export and not of the subjects
 * @param missing the texts that stand for no value, besides the usual ones
 */
record TallHeader(
    int rowCount,
    Row names,
    List<List<String>> aliases,
    String idName,
    Set<String> metadata,
    Set<String> missing) {

  /** The cells that these rows have in each of so many columns. */
  static List<List<String>> cellsByColumn(List<Row> rows, int width) {
    List<List<String>> columns = new ArrayList<>();
    for (int index = 0; index < width; index++) {
      List<String> cells = new ArrayList<>();
      for (Row row : rows) {
        if (!row.get(index).isEmpty()) {
          cells.add(row.get(index));
        }
      }
      columns.add(cells);
    }
    return columns;
  }

  /** Tells a column, once it has its place and name, what the header says of it. */
  void describe(TableColumn column) {
    if (column.number() <= aliases.size()) {
      column.setAliases(aliases.get(column.number() - 1));
    }
    if (column.name().equals(idName)) {
      column.declareRowNames();
    } else if (metadata.contains(column.name())) {
      column.declareMetadata();
    }
  }
}
