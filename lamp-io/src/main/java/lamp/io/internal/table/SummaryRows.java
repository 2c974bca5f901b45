package lamp.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.table.Records.Row;

/** Holds back the rows that may be totals or averages, which they are only if no data follows. */
final class SummaryRows {
  private static final List<String> TOTALS = List.of("total", "totals", "grand total", "sum");
  private static final List<String> AVERAGES =
      List.of("average", "averages", "avg", "mean", "means", "median", "overall", "subtotal");

  /** Alone, these may name a person or a sample. */
  private static final List<String> OTHERS =
      List.of(
          "min",
          "max",
          "minimum",
          "maximum",
          "range",
          "count",
          "n",
          "sd",
          "std",
          "stdev",
          "std dev",
          "standard deviation",
          "se",
          "sem",
          "variance",
          "mode",
          "iqr",
          "percent",
          "%");

  private static final int LONGEST = 20;

  private final List<Row> held = new ArrayList<>();
  private boolean certain;

  /** Whether the row is held back. If not, those that were are data after all. */
  boolean holds(Row row, List<TableColumn> columns, int rowCount) {
    int first = 0;
    while (row.get(first).isEmpty()) {
      first++;
    }
    String label = row.get(first);
    boolean note = !held.isEmpty() && row.filled() == 1 && columns.size() > 2;
    if (!note && (rowCount < 2 || first >= columns.size() || !isWord(label))) {
      return false;
    }
    String key = CellText.key(label).replace(":", "").replace(".", "");
    boolean total = first == 0 && TOTALS.contains(key);
    boolean named = TOTALS.contains(key) || AVERAGES.contains(key);
    if (!note) {
      List<String> earlier = columns.get(first).firstTexts();
      if (!(named || OTHERS.contains(key))
          || earlier.contains(label)
          || !(total || hasOnlyNumbers(row, first))) {
        return false;
      }
      // A full row beside a column of few values may be the first of a category such as Average.
      boolean apart =
          row.filled() < columns.size() || earlier.size() > Math.min(rowCount / 2, LONGEST);
      certain |= total || (named && apart);
    }
    held.add(row);
    return true;
  }

  private static boolean isWord(String label) {
    return label.length() <= LONGEST && !Character.isDigit(label.charAt(label.length() - 1));
  }

  private static boolean hasOnlyNumbers(Row row, int label) {
    for (String cell : row.cells().subList(label + 1, row.size())) {
      if (!CellText.isMissing(cell) && !cell.equals("-") && Notation.POINT.prefer(cell) == null) {
        return false;
      }
    }
    return row.filled() > 1;
  }

  /** The rows that were held back, as data. */
  List<Row> release() {
    List<Row> rows = held.isEmpty() ? List.of() : List.copyOf(held);
    held.clear();
    certain = false;
    return rows;
  }

  /** At the end of the table, the rows that are data. The user is told of the others. */
  List<Row> finish(Source source, ReadContext context) {
    if (!certain) {
      return release();
    }
    int first = held.get(0).line();
    boolean totals = TOTALS.contains(CellText.key(held.get(0).get(0)));
    context.notice(
        source,
        held.size() == 1
            ? "Line "
                + first
                + " was skipped as a row of "
                + (totals ? "totals." : "averages or totals.")
            : "The lines from " + first + " on were skipped as rows of averages or totals.");
    return List.of();
  }
}
