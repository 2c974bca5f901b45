package lamp.io.internal.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Column;
import lamp.io.internal.table.Grouping;
import lamp.io.internal.table.Table;

/** Recognises columns that name rows and so say nothing about them. */
public final class Identifiers {
  /** With fewer rows than this, values may all differ by chance. */
  private static final int ENOUGH_ROWS = 10;

  private Identifiers() {}

  /**
   * Whether most values differ and the name suggests identifiers, or nearly all differ and they are
   * text, or they come first and count the rows. Other numbers are measurements, however much they
   * differ.
   */
  public static boolean identifies(Table table, Column column) {
    int rows = table.rowCount();
    if (2L * column.vocabulary().texts().size() <= rows || rows < 2) {
      return false;
    }
    Cells cells = table.cells(column);
    int distinct = cells.valueCount();
    if (2L * distinct <= rows || Grouping.isBinary(cells)) {
      return false;
    }
    if (cells.isNumeric() && !cells.isWhole()) {
      return false;
    }
    boolean first = column.number() == 1;
    boolean marked = column.name().startsWith("#") || (table.hasHeader() && !column.isNamed());
    if (CellText.namesIdentifier(column.name()) || (first && marked)) {
      return true;
    }

    int numbers = 0;
    for (int code = 0; code < distinct; code++) {
      numbers += cells.value(code).isNumber() ? 1 : 0;
    }
    if (2 * numbers <= distinct) {
      return rows >= ENOUGH_ROWS && 10L * distinct > 9L * rows;
    }
    return first && rows > 3 && distinct == rows && counts(cells);
  }

  /** Whether distinct numbers leave no gap, and start where a count does or where no age would. */
  private static boolean counts(Cells cells) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int code = 0; code < cells.valueCount(); code++) {
      least = Math.min(least, cells.value(code).number());
      most = Math.max(most, cells.value(code).number());
    }
    return most - least + 1 == cells.valueCount() && (least == 0 || least == 1 || least >= 100);
  }

  /** Whether most of the distinct texts of the shorter side are names on the other. */
  public static boolean overlap(List<String> texts, Set<String> names) {
    Set<String> keys = new HashSet<>();
    for (String name : names) {
      keys.add(CellText.key(name));
    }
    Set<String> own = new HashSet<>();
    for (String text : texts) {
      own.add(CellText.key(text));
    }
    int fewer = Math.min(own.size(), keys.size());
    own.retainAll(keys);
    return 2 * own.size() > fewer;
  }
}
