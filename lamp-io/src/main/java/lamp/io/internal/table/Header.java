package lamp.io.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.source.Options;
import lamp.io.internal.table.Records.Row;

/** Whether a table names its columns, and how to tell names from titles and from data. */
public enum Header {
  /** The first row below any title holds names, unless nearly all of it looks like data. */
  EXPECTED,
  /** The first rows below any title hold names, whatever they look like. */
  GIVEN,
  /** Every row is data. */
  ABSENT,
  /** The first row below any title holds names, unless some cell of it looks like data. */
  GUESSED;

  /** What the options say of the data file's header; this if they say nothing. */
  public Header unlessChosen(Options options) {
    if (options.noHeader) {
      return ABSENT;
    }
    return options.headerRows > 0 || options.transpose ? GIVEN : this;
  }

  /**
   * The number of leading rows that are a title or remarks: they are much emptier than the table.
   *
   * @param rows the first rows that are not blank
   * @param padded whether the rows' lengths say nothing, as in a workbook
   */
  static int titleRows(List<Row> rows, boolean padded, Set<String> rowNames) {
    int width = 0;
    for (Row row : rows.subList(rows.size() / 2, rows.size())) {
      width = Math.max(width, row.extent());
    }
    int titles = 0;
    while (titles < rows.size() - 2
        && !rowNames.contains(rows.get(titles).get(0))
        && isTitle(rows.subList(titles, titles + 3), width, padded)) {
      titles++;
    }
    return titles;
  }

  /** Judges the first of three rows. */
  private static boolean isTitle(List<Row> rows, int width, boolean padded) {
    Row row = rows.get(0);
    Row next = rows.get(1);
    int filled = row.filled();
    if (row.get(0).startsWith("##") && next.get(0).startsWith("#")) {
      return true; // the remarks of a .psam file
    }
    if (filled == 1 && width == 2) {
      // With an index from pandas or R, a header has one name for two columns.
      return !row.get(0).isEmpty() && !(row.size() == 1 && next.get(0).equals("1"));
    }
    if (row.get(0).startsWith("# ")
        && (row.size() != width || next.get(0).startsWith("#") || namesLabel(next))) {
      return true;
    }
    if (filled >= width || (filled == width - 1 && (row.get(0).isEmpty() || namesLabel(row)))) {
      return false;
    }
    boolean apart = next.line() > row.line() + 1 && rows.get(2).line() == next.line() + 1;
    if (!apart && !padded && filled > 1 && filled == row.size() && namesLabel(row)) {
      return false; // a header that is too short, which the first row will show
    }
    boolean narrow = padded || row.size() < width - 1 || row.extent() < row.size();
    return filled == 1
        || (apart && next.filled() > filled)
        || (narrow && filled <= Math.min(3, width / 2));
  }

  private static boolean namesLabel(Row row) {
    for (String cell : row.cells()) {
      if (CellText.namesLabel(cell)) {
        return true;
      }
    }
    return false;
  }

  /** Whether any cell of the first row looks like data, or its first is a known row name. */
  static boolean mayBeData(List<Row> rows, Set<String> rowNames) {
    Row first = rows.get(0);
    if (first.get(0).isEmpty() || namesLabel(first) || CellText.key(first.get(0)).equals("id")) {
      return false;
    }
    for (int index = 0; index < first.size(); index++) {
      if (isNumber(first.get(index)) || isLikeData(rows, index)) {
        return true;
      }
    }
    return rowNames.contains(first.get(0));
  }

  /** Whether nearly every cell of the first row is like the cells below it. */
  static boolean mustBeData(List<Row> rows) {
    Row first = rows.get(0);
    if (namesLabel(first) || rows.size() < 2) {
      return false;
    }
    if (first.extent() == 2 && !isNumber(first.get(1)) && isLikeData(rows, 0)) {
      return true; // an id and an item, which need not come again
    }
    List<String> alike = new ArrayList<>();
    for (int index = 0; index < first.size(); index++) {
      if (isLikeData(rows, index)) {
        alike.add(first.get(index));
      }
    }
    int filled = first.filled();
    int allowed = filled < 3 ? 0 : Math.max(1, filled / 5);
    return filled - alike.size() <= allowed && !isSeries(alike);
  }

  /** Whether at least half the cells of the first row are like those below them. */
  static boolean isDoubtful(List<Row> rows) {
    int alike = 0;
    for (int index = 0; index < rows.get(0).size(); index++) {
      alike += isLikeData(rows, index) ? 1 : 0;
    }
    return 2 * alike >= rows.get(0).filled() && !namesLabel(rows.get(0));
  }

  /** Ascending numbers are years, wavelengths or the names that pandas gives by default. */
  private static boolean isSeries(List<String> cells) {
    double previous = Double.NEGATIVE_INFINITY;
    for (String cell : cells) {
      String number = Notation.POINT.prefer(cell);
      if (number == null || Double.parseDouble(number) <= previous) {
        return false;
      }
      previous = Double.parseDouble(number);
    }
    return true;
  }

  /** Whether this cell of the first row comes again below, or is a number above many others. */
  private static boolean isLikeData(List<Row> rows, int index) {
    String cell = rows.get(0).get(index);
    if (cell.isEmpty()) {
      return false;
    }
    Set<String> below = new HashSet<>();
    for (Row row : rows) {
      if (!row.get(index).isEmpty() && !row.cells().equals(rows.get(0).cells())) {
        below.add(CellText.key(row.get(index)));
      }
    }
    // A column may be ticked by writing its own name, so one lone word proves nothing.
    boolean recurs = below.contains(CellText.key(cell)) && (below.size() > 1 || isNumber(cell));
    return recurs || cell.equals("?") || cell.equals("NA") || (isNumber(cell) && below.size() > 2);
  }

  private static boolean isNumber(String cell) {
    return Notation.POINT.prefer(cell) != null;
  }
}
