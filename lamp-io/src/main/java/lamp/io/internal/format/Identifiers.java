package lamp.io.internal.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Grouping;
import lamp.io.internal.table.Notation;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;
import org.jspecify.annotations.Nullable;

/** Recognises columns that name rows and so say nothing about them. */
public final class Identifiers {
  /** With fewer rows than this, values may all differ by chance. */
  private static final int ENOUGH_ROWS = 10;

  /** Whole numbers up to this may be ages or percentages. */
  private static final int OLDEST = 120;

  private Identifiers() {}

  /** Whether the column holds identifiers, in a table that has no other column known to. */
  public static boolean identifies(Table table, TableColumn column) {
    return identifies(table, column, false);
  }

  /**
   * Whether most values differ and the name suggests identifiers, or nearly all differ and they are
   * text, or they are whole numbers that never repeat, and come first or are named for subjects.
   * Other numbers are measurements, however much they differ.
   *
   * @param rowsNamed whether another column names the rows already
   */
  static boolean identifies(Table table, TableColumn column, boolean rowsNamed) {
    int rows = table.rowCount();
    boolean first = column.number() == 1;
    boolean marked = column.name().startsWith("#") || (table.hasHeader() && !column.isNamed());
    boolean named = CellText.namesIdentifier(column.name()) || (first && marked);
    if (column.isPacked()
        && isMeasurement(column, named || first || ColumnNames.namesSubject(column))) {
      return false;
    } else if (2L * column.vocabulary().texts().size() <= rows || rows < 2) {
      return false;
    }
    Cells cells = table.cells(column);
    int distinct = cells.valueCount();
    if (2L * distinct <= rows || Grouping.isBinary(cells)) {
      return false;
    } else if (cells.isNumeric() && !cells.isWhole()) {
      return false;
    }
    boolean nearlyAll = 10L * distinct > 9L * rows;
    if (named) {
      // Values that come again are categories, whatever their name, if the ids are elsewhere.
      return nearlyAll || first || !(rowsNamed || areWords(column));
    }
    int numbers = 0;
    int numberRows = 0;
    for (int code = 0; code < distinct; code++) {
      numbers += cells.value(code).isNumber() ? 1 : 0;
      numberRows += cells.value(code).isNumber() ? cells.count(code) : 0;
    }
    if (2 * numbers <= distinct) {
      return rows >= ENOUGH_ROWS && nearlyAll;
    }
    if (rows <= 3 || numberRows > numbers) {
      return false;
    }
    return ColumnNames.namesSubject(column)
        || (first && distinct == rows && areNumbered(column, cells, rowsNamed));
  }

  /** Whether the first texts of a packed column show that it holds no ids. */
  private static boolean isMeasurement(TableColumn column, boolean mayBeNumbered) {
    List<String> texts = column.firstTexts();
    int numbers = 0;
    boolean fractions = false;
    for (String text : texts) {
      String number = Notation.POINT.prefer(text);
      numbers += number == null ? 0 : 1;
      fractions |= number != null && number.indexOf('.') >= 0 && Notation.COMMA.parse(text) == null;
    }
    return 2 * numbers > texts.size() && (fractions || !mayBeNumbered);
  }

  /** Whether no value has a digit. */
  static boolean areWords(TableColumn column) {
    for (String text : column.firstTexts()) {
      for (int at = 0; at < text.length(); at++) {
        if (Character.isDigit(text.charAt(at))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Whether whole numbers that never repeat number the rows. They do if they leave no gap and start
   * where a count does or where no age would. With gaps, it takes a name such as pid or, where
   * nothing else names the rows, numbers too large for ages under a name that is no measurement's.
   */
  private static boolean areNumbered(TableColumn column, Cells cells, boolean rowsNamed) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int code = 0; code < cells.valueCount(); code++) {
      least = Math.min(least, cells.value(code).number());
      most = Math.max(most, cells.value(code).number());
    }
    if (most - least + 1 == cells.valueCount() && (least == 0 || least == 1 || least >= 100)) {
      return true;
    }
    return least >= 0
        && (ColumnNames.namesNumbering(column)
            || (!rowsNamed
                && cells.rowCount() >= ENOUGH_ROWS
                && most > OLDEST
                && !ColumnNames.namesMeasure(column)));
  }

  /**
   * The column on which another file is joined, found by its values; else one with the same
   * heading; else null. Small numbers overlap by chance, so a column of numbers that nothing marks
   * as ids must not repeat.
   *
   * @param identifiers the columns that were taken for ids already
   */
  static @Nullable TableColumn joinedOn(
      Table table, Roles roles, Set<TableColumn> identifiers, String header, Set<String> names) {
    Set<String> keys = keys(names);
    TableColumn best = null;
    long most = 0;
    for (TableColumn column : table.columns()) {
      String role = roles.of(column);
      boolean namesake = column.isNamed() && column.name().equalsIgnoreCase(header);
      boolean marked = namesake || column.holdsRowNames() || identifiers.contains(column);
      boolean free = role == null || role.equals(Roles.IGNORED) || role.equals(Roles.IDENTIFIER);
      if (!free || (column.isPacked() && !marked && isMeasurement(column, true))) {
        continue;
      }
      List<String> texts = column.vocabulary().texts();
      boolean distinct =
          (marked || column.number() == 1)
              ? 2L * texts.size() > table.rowCount()
              : texts.size() == table.rowCount();
      if (!distinct || texts.size() <= 2) {
        continue;
      }
      Set<String> own = keys(texts);
      int fewer = Math.min(own.size(), keys.size());
      own.retainAll(keys);
      // Among columns that overlap, the heading decides, and then the number of matches.
      long score =
          2 * own.size() > fewer
              ? (namesake ? 1L << 40 : 0) + 2L * own.size() + (marked ? 1 : 0)
              : namesake ? 1 : 0;
      best = score > 0 && score >= most ? column : best;
      most = Math.max(most, score);
    }
    return best;
  }

  private static Set<String> keys(Iterable<String> texts) {
    Set<String> keys = new HashSet<>();
    for (String text : texts) {
      keys.add(CellText.key(text));
    }
    return keys;
  }

  /** Whether most of the distinct texts of the shorter side are names on the other. */
  public static boolean overlap(List<String> texts, Set<String> names) {
    Set<String> keys = keys(names);
    Set<String> own = keys(texts);
    int fewer = Math.min(own.size(), keys.size());
    own.retainAll(keys);
    return 2 * own.size() > fewer;
  }
}
