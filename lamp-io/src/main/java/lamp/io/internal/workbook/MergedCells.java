package lamp.io.internal.workbook;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamp.io.internal.table.Records.Row;
import lamp.io.internal.workbook.SheetCells.Place;

/** The merged ranges of a sheet. A file holds the value of each only in its first cell. */
final class MergedCells {
  private static final byte[] ELEMENT = "mergeCell".getBytes(StandardCharsets.US_ASCII);

  /** The ranges that no row has reached yet, by their first row. */
  private final Deque<Range> ahead;

  /** Each range that may reach the next row, with its value. */
  private final Map<Range, String> open = new LinkedHashMap<>();

  private boolean filled;

  private record Range(Place first, Place last) {}

  private MergedCells(List<Range> ranges) {
    if (ranges.size() > 1) {
      ranges.sort(Comparator.comparingInt(range -> range.first.row()));
    }
    ahead = new ArrayDeque<>(ranges);
  }

  /** The ranges follow the rows in the file, so they take a pass of their own. */
  static MergedCells read(Parts parts, String sheet) throws IOException {
    List<Range> ranges = new ArrayList<>();
    if (parts.holds(sheet, ELEMENT)) {
      try (XmlPart xml = parts.open(sheet)) {
        while (xml.next()) {
          String[] corners = xml.is("mergeCell") ? xml.attribute("ref").split(":", -1) : null;
          if (corners != null && corners.length == 2) {
            ranges.add(new Range(Place.of(corners[0]), Place.of(corners[1])));
          }
        }
      }
    }
    return new MergedCells(ranges);
  }

  /**
   * A row of data, with the value of each range in all its cells. Rows must ascend. A range that
   * starts in a title or the header is not spread, nor is a note that stands alone in its row.
   */
  Row fill(Row row) {
    while (!ahead.isEmpty() && ahead.peek().first.row() <= row.line()) {
      Range range = ahead.poll();
      String value = range.first.row() == row.line() ? row.get(range.first.column()) : "";
      boolean note = row.filled() == 1 && range.last.column() > range.first.column();
      if (!value.isEmpty() && !note && open.size() < SheetCells.COLUMNS) {
        open.put(range, value);
      }
    }
    if (open.isEmpty()) {
      return row;
    }
    open.keySet().removeIf(range -> range.last.row() < row.line());
    List<String> cells = new ArrayList<>(row.cells());
    // Ranges cannot overlap, so a row takes no more than a sheet's width.
    int room = SheetCells.COLUMNS;
    for (Map.Entry<Range, String> entry : open.entrySet()) {
      Range range = entry.getKey();
      for (int column = range.first.column();
          column <= range.last.column() && room-- > 0;
          column++) {
        while (cells.size() <= column) {
          cells.add("");
        }
        if (cells.get(column).isEmpty()) {
          cells.set(column, entry.getValue());
          filled = true;
        }
      }
    }
    return new Row(cells, row.line());
  }

  /** Whether some cell has been given the value of its range. */
  boolean hasFilled() {
    return filled;
  }
}
