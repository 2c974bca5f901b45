package lamp.io.internal.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Records.Row;
import org.jspecify.annotations.Nullable;

/** The rows of a worksheet, and what was met on the way through them. */
final class SheetCells implements Closeable {
  /** A sheet ends at column XFD. */
  private static final int COLUMNS = 16_384;

  private final XmlPart xml;
  private final CellValues values;
  private int rowNumber;
  private int column;
  private boolean hidesRows;
  private boolean hidesColumns;
  private @Nullable Place withoutResult;
  private @Nullable Place firstFormula;
  private boolean onlyZeroResults = true;

  /** Where a cell is, with its column counted from 0 and its row from 1. */
  record Place(int column, int row) {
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
      }
    }
    if (inline != null) {
      return inline;
    }
    // Only a formula that is declared to give text can have an empty result.
    if (formula && (stored == null || (stored.isBlank() && !type.equals("str")))) {
      withoutResult = withoutResult == null ? new Place(column, rowNumber) : withoutResult;
      return "=";
    } else if (formula) {
      firstFormula = firstFormula == null ? new Place(column, rowNumber) : firstFormula;
      onlyZeroResults &= "0".equals(stored);
    }
    return stored == null || stored.isBlank() ? "" : values.text(type, style, stored);
  }

  /** A cell with no address follows the one before it. */
  private void moveTo(String address) throws IOException {
    int number = 0;
    for (int at = 0; at < address.length() && number <= COLUMNS; at++) {
      int letter = Character.toUpperCase(address.charAt(at)) - 'A';
      number = letter >= 0 && letter < 26 ? 26 * number + letter + 1 : number;
    }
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
