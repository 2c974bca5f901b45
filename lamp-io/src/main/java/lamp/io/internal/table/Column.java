package lamp.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One column as written. Only the cells that differ from its first text are stored, as pairs of
 * variable-length numbers (rows skipped, text), so a wide table that is mostly 0 stays small.
 */
public final class Column {
  private final Vocabulary vocabulary = new Vocabulary();
  private String name = "";
  private int number;
  private boolean nominal;
  private boolean rowNames;
  private boolean metadata;
  private List<String> aliases = List.of();
  private byte[] pairs = {};
  private int size;
  private int lastRow;

  /** Gives the column its position from 1 and its name, which may be empty. */
  public void place(int position, String header) {
    number = position;
    name = header;
  }

  /** Its position, from 1. */
  public int number() {
    return number;
  }

  /** Its name; with none in the file, c1 for the first column and so on. */
  public String name() {
    return name.isEmpty() ? "c" + number : name;
  }

  /** Whether the file gives it a name. */
  public boolean isNamed() {
    return !name.isEmpty();
  }

  /** Records that the file declares its values to be categories, even if they look like numbers. */
  public void declareNominal() {
    nominal = true;
  }

  /** Whether its values are declared to be categories. */
  public boolean isNominal() {
    return nominal;
  }

  /** Records that the layout makes it the column that names the rows. */
  public void declareRowNames() {
    rowNames = true;
  }

  /** Whether the layout makes it the column that names the rows. */
  public boolean holdsRowNames() {
    return rowNames;
  }

  /** Records that it makes no items, unless an option asks for them. */
  public void declareMetadata() {
    metadata = true;
  }

  /** Whether it makes no items, unless an option asks for them. */
  public boolean isMetadata() {
    return metadata;
  }

  void setAliases(List<String> headerCells) {
    aliases = headerCells;
  }

  /** The cells above it in a header of several rows, by which an option may also name it. */
  List<String> aliases() {
    return aliases;
  }

  /** Its distinct texts. The first is the text of every row that was not set. */
  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** Whether no cell holds anything. */
  public boolean isBlank() {
    List<String> texts = vocabulary.texts();
    return texts.isEmpty() || (texts.size() == 1 && texts.get(0).isEmpty());
  }

  /** Sets a cell. Rows must be set in ascending order. */
  public void set(int row, String text, int line) {
    int code = vocabulary.code(text, line);
    if (code != 0) {
      append(row - lastRow);
      append(code);
      lastRow = row;
    }
  }

  private void append(int value) {
    if (pairs.length - size < 5) {
      pairs = Arrays.copyOf(pairs, Math.max(16, size + size / 2));
    }
    int rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      pairs[size++] = (byte) (rest | 0x80);
    }
    pairs[size++] = (byte) rest;
  }

  /** Each row's text, as its number in the vocabulary. */
  public int[] codes(int rows) {
    int[] codes = new int[rows];
    int row = 0;
    boolean isCode = false;
    int value = 0;
    int shift = 0;
    for (int at = 0; at < size; at++) {
      value |= (pairs[at] & 0x7f) << shift;
      shift += 7;
      if (pairs[at] >= 0) {
        if (isCode) {
          codes[row] = value;
        } else {
          row += value;
        }
        isCode = !isCode;
        value = 0;
        shift = 0;
      }
    }
    return codes;
  }

  /** Each row's text. */
  public List<String> texts(int rows) {
    List<String> texts = new ArrayList<>(rows);
    for (int code : codes(rows)) {
      texts.add(vocabulary.texts().get(code));
    }
    return texts;
  }
}
