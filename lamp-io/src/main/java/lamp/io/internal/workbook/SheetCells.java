package lamp.io.internal.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Records.Row;
import org.jspecify.annotations.Nullable;

/** The rows of a worksheet, and what was met on the way through them. */
final class SheetCells implements Closeable {
  /** A sheet ends at column XFD. */
  static final int COLUMNS = 16_384;

  /** A range within one column, as in AVERAGE(G2:G41). */
  private static final Pattern COLUMN_RANGE =
      Pattern.compile("[(,]\\$?([A-Z]{1,3})\\$?\\d{1,7}:\\$?\\1\\$?\\d{1,7}[,)]");

  private final XmlPart xml;
  private final CellValues values;
  private int rowNumber;
  private int column;
  private boolean hidesRows;
  private boolean hidesColumns;
  private @Nullable Place withoutResult;
  private @Nullable Place firstFormula;
  private boolean onlyZeroResults = true;
  private boolean aggregates;
  private int constants;
  private boolean constantDigits;

  /** Where a cell is, with its column counted from 0 and its row from 1. */
  record Place(int column, int row) {
    /** The place of an address such as B7. */
    static Place of(String address) throws IOException {
      String digits = address.replace("$", "").replaceFirst("^[A-Za-z]+", "");
      int column = columnNumber(address) - 1;
      if (column < 0 || column >= COLUMNS) {
        throw new IOException("There is no cell " + address);
      }
      return new Place(column, CellValues.index(digits));
    }

    /** Such as B7. */
    String address() {
      StringBuilder letters = new StringBuilder();
      for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
        letters.insert(0, (char) ('A' + (rest - 1) % 26));
      }
      return letters.toString() + row;
    }
  }

  SheetCells(XmlPart xml, CellValues values) {
    this.xml = xml;
    this.values = values;
  }

  /** The next row that the file holds, or null at the end. */
  @Nullable Row next() throws IOException {
    while (xml.next()) {
      if (xml.is("row")) {
        return row();
      }
      hidesColumns |= xml.is("col") && xml.isSet("hidden");
    }
    return null;
  }

  private Row row() throws IOException {
    String number = xml.attribute("r");
    rowNumber = number.isEmpty() ? rowNumber + 1 : Math.max(1, CellValues.index(number));
    boolean hidden = xml.isSet("hidden");
    List<String> cells = new ArrayList<>();
    column = -1;
    aggregates = false;
    constants = 0;
    constantDigits = false;
    while (xml.nextIn("row")) {
      String text = xml.is("c") ? cell() : "";
      if (!text.isEmpty()) {
        while (cells.size() <= column) {
          cells.add("");
        }
        cells.set(column, text);
      }
    }
    hidesRows |= hidden && !cells.isEmpty();
    return new Row(cells, rowNumber);
  }

  private String cell() throws IOException {
    moveTo(xml.attribute("r"));
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    boolean formula = false;
    String stored = null;
    String inline = null;
    while (xml.nextIn("c")) {
      if (xml.is("v")) {
        stored = xml.text();
      } else if (xml.is("is")) {
        inline = CellText.clean(xml.richText());
      } else {
        formula |= xml.is("f");
        aggregates |= xml.is("f") && sumsUpColumn(xml.text());
      }
    }
    if (inline != null) {
      return constant(inline);
    }
    // Only a formula that is declared to give text can have an empty result.
    if (formula && (stored == null || (stored.isBlank() && !type.equals("str")))) {
      withoutResult = withoutResult == null ? new Place(column, rowNumber) : withoutResult;
      return "=";
    } else if (formula) {
      firstFormula = firstFormula == null ? new Place(column, rowNumber) : firstFormula;
      onlyZeroResults &= "0".equals(stored);
    }
    String text = stored == null || stored.isBlank() ? "" : values.text(type, style, stored);
    return formula ? text : constant(text);
  }

  private String constant(String text) {
    constants += text.isEmpty() ? 0 : 1;
    for (int at = 0; at < text.length() && !constantDigits; at++) {
      constantDigits = Character.isDigit(text.charAt(at));
    }
    return text;
  }

  private boolean sumsUpColumn(String formula) {
    Matcher range = COLUMN_RANGE.matcher(formula);
    return range.find() && columnNumber(range.group(1)) == column + 1;
  }

  /**
   * Whether the last row has a formula over its own column, and besides formulas at most a label. A
   * row of data in which a gap is filled with the mean has more.
   */
  boolean isSummary() {
    return aggregates && constants <= 1 && !constantDigits;
  }

  /** The number from 1 that the letters of an address stand for; 0 if it has none. */
  private static int columnNumber(String address) {
    int number = 0;
    for (int at = 0; at < address.length() && number <= COLUMNS; at++) {
      int letter = Character.toUpperCase(address.charAt(at)) - 'A';
      number = letter >= 0 && letter < 26 ? 26 * number + letter + 1 : number;
    }
    return number;
  }

  /** A cell with no address follows the one before it. */
  private void moveTo(String address) throws IOException {
    int number = columnNumber(address);
    column = number == 0 ? column + 1 : number - 1;
    if (column >= COLUMNS) {
      throw new IOException("A cell lies beyond the last column");
    }
  }

  boolean hidesRows() {
    return hidesRows;
  }

  boolean hidesColumns() {
    return hidesColumns;
  }

  /** The first formula so far that has no stored result. */
  @Nullable Place withoutResult() {
    return withoutResult;
  }

  /** The first formula, if every one so far has the result 0. */
  @Nullable Place firstOfOnlyZeros() {
    return onlyZeroResults ? firstFormula : null;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }
}
