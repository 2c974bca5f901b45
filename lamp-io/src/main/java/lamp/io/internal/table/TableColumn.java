package lamp.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One column as written. Only the cells that differ from its first text are stored, as pairs of
 * variable-length numbers (rows skipped, text), so a wide table that is mostly 0 stays small. Once
 * it has many texts, its further numbers go to a {@link NumberStore}.
 */
public final class TableColumn {
  /** Up to so many different texts are each kept as a string. It is a power of two. */
  static final int MANY_TEXTS = 256;

  /** What the file declares a column to hold. */
  public enum Type {
    /** It does not say. */
    UNDECLARED,
    /** ARFF's categories, which may stand for numbers in an outcome or a covariate. */
    NOMINAL,
    /** A frame's categories or booleans. */
    CATEGORY,
    /** A frame's ordered categories. */
    ORDERED,
    /** A frame's numbers. */
    NUMBER,
    /** A frame's dates. */
    DATE
  }

  private Vocabulary vocabulary = new Vocabulary();
  private @Nullable NumberStore numbers;
  private @Nullable PackedDecimals decimals;
  private boolean unpacked;
  private String name = "";
  private int number;
  private Type type = Type.UNDECLARED;
  private List<String> levels = List.of();
  private boolean rowNames;
  private boolean metadata;
  private boolean presence;
  private List<String> aliases = List.of();
  private byte[] pairs = {};
  private int size;
  private int lastRow;
  private int storedCount;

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

  /** Records what the file declares it to hold and, for a frame's categories, their order. */
  public void declare(Type declared, List<String> itsLevels) {
    type = declared;
    levels = itsLevels;
  }

  /** What the file declares it to hold. */
  public Type type() {
    return type;
  }

  /** The categories of a frame's column, in their order. */
  public List<String> levels() {
    return levels;
  }

  /** Whether its values are declared to be categories, even if they look like numbers. */
  public boolean isNominal() {
    return type == Type.NOMINAL || type == Type.CATEGORY || type == Type.ORDERED;
  }

  /** Whether it comes from a frame, so that only the empty text is missing. */
  public boolean isTyped() {
    return type != Type.UNDECLARED && type != Type.NOMINAL;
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

  /** Records that its 1 and 0 stand for cells of the file that were filled or empty. */
  public void declarePresence() {
    presence = true;
  }

  /** Whether its 1 and 0 stand for cells of the file that were filled or empty. */
  public boolean marksPresence() {
    return presence;
  }

  void setAliases(List<String> headerCells) {
    aliases = headerCells;
  }

  /** The cells above it in a header of several rows, by which an option may also name it. */
  List<String> aliases() {
    return aliases;
  }

  /**
   * Its distinct texts. The first is the text of every row that was not set. Asking makes a string
   * of each packed number.
   */
  public Vocabulary vocabulary() {
    unpack();
    return vocabulary;
  }

  /** Its distinct texts as they appear, without the packed numbers. Asking costs nothing. */
  public List<String> firstTexts() {
    return vocabulary.texts();
  }

  /** Whether it has many different texts, and so holds most of its numbers packed. */
  public boolean isPacked() {
    return numbers != null;
  }

  /** Whether no cell holds anything. */
  public boolean isBlank() {
    List<String> texts = vocabulary.texts();
    return texts.isEmpty() || (texts.size() == 1 && texts.get(0).isEmpty());
  }

  /** Sets a cell. Rows must be set in ascending order. */
  public void set(int row, String text, int line) {
    if (vocabulary.texts().size() < MANY_TEXTS || !pack(row, text, line)) {
      setCode(row, vocabulary.code(text, line));
    }
  }

  private boolean pack(int row, String text, int line) {
    if (unpacked || type != Type.UNDECLARED) {
      return false;
    }
    decimals = decimals == null ? new PackedDecimals() : decimals;
    boolean added = decimals.add(row, text, line);
    numbers = added ? decimals : numbers;
    return added;
  }

  void setCode(int row, int code) {
    if (code != 0) {
      append(row - lastRow);
      append(code);
      lastRow = row;
      storedCount++;
    }
  }

  /** Lets the store hold every row. */
  void replaceCells(@Nullable NumberStore store) {
    numbers = store;
    decimals = null;
    pairs = new byte[0];
    size = 0;
    lastRow = 0;
    storedCount = 0;
  }

  private void unpack() {
    NumberStore store = numbers;
    if (store == null) {
      return;
    }
    String[] texts = new String[Math.max(store.rowCount(), lastRow + 1)];
    store.copyTexts(texts);
    int[] codes = storedCodes(texts.length);
    Vocabulary old = vocabulary;
    vocabulary = new Vocabulary();
    for (int code = 0; code < MANY_TEXTS; code++) {
      vocabulary.code(old.texts().get(code), old.line(code));
    }
    replaceCells(null);
    unpacked = true;
    for (int row = 0; row < texts.length; row++) {
      boolean packed = texts[row] != null;
      String text = packed ? texts[row] : old.texts().get(codes[row]);
      set(row, text, packed ? store.line(row) : old.line(codes[row]));
    }
  }

  @Nullable NumberStore numbers() {
    return numbers;
  }

  /** The texts of the cells that are not packed. */
  Vocabulary storedTexts() {
    return vocabulary;
  }

  /** How many cells differ from its first text, if none is packed. */
  public int storedCount() {
    return storedCount;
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
    unpack();
    return storedCodes(rows);
  }

  /** Each row's number among the stored texts; 0 where it is packed. */
  int[] storedCodes(int rows) {
    int[] codes = new int[rows];
    copyStored(null, codes);
    return codes;
  }

  /** Writes the stored codes at their rows or, given room for those, one after another. */
  void copyStored(int @Nullable [] rows, int[] codes) {
    int row = 0;
    int count = 0;
    boolean isCode = false;
    int value = 0;
    int shift = 0;
    for (int at = 0; at < size && (rows != null || row < codes.length); at++) {
      value |= (pairs[at] & 0x7f) << shift;
      shift += 7;
      if (pairs[at] >= 0) {
        if (!isCode) {
          row += value;
        } else if (rows == null) {
          codes[row] = value;
        } else {
          rows[count] = row;
          codes[count++] = value;
        }
        isCode = !isCode;
        value = 0;
        shift = 0;
      }
    }
  }

  /** The text of each of the first so many rows. */
  public List<String> texts(int rows) {
    String[] written = new String[rows];
    int[] codes = storedCodes(rows);
    for (int row = 0; row < rows; row++) {
      written[row] = vocabulary.texts().get(codes[row]);
    }
    if (numbers != null) {
      numbers.copyTexts(written);
    }
    return new ArrayList<>(Arrays.asList(written));
  }
}
