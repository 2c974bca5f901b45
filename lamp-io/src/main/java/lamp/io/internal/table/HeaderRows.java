package lamp.io.internal.table;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.source.Source;
import lamp.io.internal.table.Records.Row;

/**
 * A header of as many rows as the user says, in which an upper cell spans the blanks to its right.
 */
final class HeaderRows {
  private HeaderRows() {}

  /** Names each column by its highest cell that no other column has, or else by all its cells. */
  static TallHeader merge(List<Row> sample, int count, boolean padded, Source source) {
    int titles = titleRows(sample, padded);
    if (titles + count >= sample.size()) {
      throw source.error("`headerRows(" + count + ")` leaves no rows of data. Give fewer.");
    }
    List<Row> rows = sample.subList(titles, titles + count);
    int width = 0;
    for (Row row : rows) {
      width = Math.max(width, row.extent());
    }
    List<List<String>> columns = TallHeader.cellsByColumn(spanned(rows, width), width);
    Multiset<String> holders = HashMultiset.create();
    for (List<String> cells : columns) {
      holders.addAll(new HashSet<>(cells));
    }
    List<String> names = new ArrayList<>();
    for (List<String> cells : columns) {
      names.add(name(cells, holders));
    }
    return new TallHeader(
        titles + count, new Row(names, rows.get(0).line()), columns, "", Set.of(), Set.of());
  }

  /**
   * A row that spans may be as empty as a title, so a title must stand apart: it is a lone cell
   * with no separator, or has a blank line below it.
   */
  private static int titleRows(List<Row> sample, boolean padded) {
    int titles = 0;
    for (int index = 0; index < Header.titleRows(sample, padded, Set.of()); index++) {
      Row row = sample.get(index);
      if ((!padded && row.size() == 1) || sample.get(index + 1).line() > row.line() + 1) {
        titles = index + 1;
      }
    }
    return titles;
  }

  /** Copies each upper cell to the right, until it or a cell above it has a new neighbour. */
  private static List<Row> spanned(List<Row> rows, int width) {
    boolean[] startsSpan = new boolean[width];
    List<Row> spanned = new ArrayList<>();
    Row last = rows.get(rows.size() - 1);
    for (Row row : rows.subList(0, rows.size() - 1)) {
      List<String> cells = new ArrayList<>();
      for (int index = 0; index < width; index++) {
        String cell = withoutPlaceholder(row.get(index));
        // A cell with nothing below it is a name, and no heading of others.
        startsSpan[index] |= index == 0 || !cell.isEmpty() || isNamedAbove(rows, index - 1);
        cells.add(startsSpan[index] ? cell : cells.get(index - 1));
      }
      spanned.add(new Row(cells, row.line()));
    }
    spanned.add(
        new Row(last.cells().stream().map(HeaderRows::withoutPlaceholder).toList(), last.line()));
    return spanned;
  }

  private static boolean isNamedAbove(List<Row> rows, int index) {
    for (Row row : rows.subList(1, rows.size())) {
      if (!withoutPlaceholder(row.get(index)).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** For a blank cell of such a header, pandas writes "Unnamed: 3_level_1". */
  private static String withoutPlaceholder(String cell) {
    return cell.startsWith("Unnamed: ") && cell.contains("_level_") ? "" : cell;
  }

  private static String name(List<String> cells, Multiset<String> holders) {
    for (String cell : cells) {
      if (holders.count(cell) == 1) {
        return cell;
      }
    }
    return String.join(" ", cells);
  }
}
