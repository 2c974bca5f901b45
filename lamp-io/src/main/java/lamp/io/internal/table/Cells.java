package lamp.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lamp.api.InputException;
import lamp.io.internal.source.Source;

/**
 * One column as understood: a value, or none, for each row. Values are numbered from 0, each occurs
 * in some row, and spellings of one value have been merged.
 */
public final class Cells {
  /** The code of a row with no value. */
  public static final int MISSING = -1;

  private final Source source;
  private final String name;
  private final int[] codes;
  private final List<Value> values = new ArrayList<>();
  private final int[] counts;

  /**
   * A value of the column.
   *
   * @param text how it is shown
   * @param number its number, or NaN if it is none
   * @param line where it first appears
   */
  public record Value(String text, double number, int line) {
    /** Whether it is a number. */
    public boolean isNumber() {
      return !Double.isNaN(number);
    }

    /** Whether the user means this value by that text. */
    public boolean matches(String typed) {
      String cleaned = CellText.clean(typed);
      String typedNumber = Notation.POINT.prefer(cleaned);
      return CellText.key(cleaned).equals(CellText.key(text))
          || (typedNumber != null && Double.parseDouble(typedNumber) == number);
    }
  }

  /** Takes over the codes, which are {@link #MISSING} or index the candidates. */
  public Cells(Source source, String name, int[] codes, List<Value> candidates) {
    this.source = source;
    this.name = name;
    this.codes = codes;
    int[] tally = tally(codes, candidates.size());
    int[] renumbered = new int[tally.length];
    for (int code = 0; code < tally.length; code++) {
      if (tally[code] > 0) {
        renumbered[code] = values.size();
        tally[values.size()] = tally[code];
        values.add(candidates.get(code));
      }
    }
    counts = Arrays.copyOf(tally, values.size());
    if (values.size() < candidates.size()) {
      recode(codes, renumbered);
    }
  }

  static int[] tally(int[] codes, int size) {
    int[] counts = new int[size];
    for (int code : codes) {
      if (code != MISSING) {
        counts[code]++;
      }
    }
    return counts;
  }

  static void recode(int[] codes, int[] replacement) {
    for (int row = 0; row < codes.length; row++) {
      if (codes[row] != MISSING) {
        codes[row] = replacement[codes[row]];
      }
    }
  }

  /** The cells of these rows, in this order; a row of {@link #MISSING} gets no value. */
  public Cells select(int[] rows) {
    int[] selected = new int[rows.length];
    for (int index = 0; index < rows.length; index++) {
      selected[index] = rows[index] == MISSING ? MISSING : codes[rows[index]];
    }
    return new Cells(source, name, selected, values);
  }

  /**
   * A copy in which the value that the user means by this text is missing; this if there is none.
   */
  public Cells without(String typed) {
    int unwanted = find(typed);
    if (unwanted == MISSING) {
      return this;
    }
    int[] rest = codes.clone();
    for (int row = 0; row < rest.length; row++) {
      rest[row] = rest[row] == unwanted ? MISSING : rest[row];
    }
    return new Cells(source, name, rest, values);
  }

  /** A copy with one value shown by another text. */
  public Cells renamed(String typed, String text) {
    int code = find(typed);
    if (code == MISSING) {
      return this;
    }
    List<Value> shown = new ArrayList<>(values);
    shown.set(code, new Value(text, value(code).number(), value(code).line()));
    return new Cells(source, name, codes, shown);
  }

  /** The value that the user means by this text, or {@link #MISSING}. */
  public int find(String typed) {
    int found = texts().indexOf(typed);
    for (int code = 0; found < 0 && code < values.size(); code++) {
      found = value(code).matches(typed) ? code : MISSING;
    }
    return found;
  }

  /** The file. */
  public Source source() {
    return source;
  }

  /** The column's name. */
  public String name() {
    return name;
  }

  /** The number of rows. */
  public int rowCount() {
    return codes.length;
  }

  /** The row's value, or {@link #MISSING}. */
  public int code(int row) {
    return codes[row];
  }

  /** The number of distinct values. */
  public int valueCount() {
    return values.size();
  }

  /** The value of this code. */
  public Value value(int code) {
    return values.get(code);
  }

  /** How the values are shown, by code. */
  public List<String> texts() {
    List<String> texts = new ArrayList<>(values.size());
    for (Value value : values) {
      texts.add(value.text());
    }
    return texts;
  }

  /** The number of rows with this value. */
  public int count(int code) {
    return counts[code];
  }

  /** The number of rows with no value. */
  public int missingCount() {
    int missing = codes.length;
    for (int count : counts) {
      missing -= count;
    }
    return missing;
  }

  /** The first value that is not a number, or {@link #MISSING}. */
  public int firstText() {
    for (int code = 0; code < values.size(); code++) {
      if (!value(code).isNumber()) {
        return code;
      }
    }
    return MISSING;
  }

  /** Whether every value is a number. */
  public boolean isNumeric() {
    return firstText() == MISSING;
  }

  /** Whether every value is a whole number. */
  public boolean isWhole() {
    for (Value value : values) {
      if (value.number() != Math.rint(value.number())) {
        return false;
      }
    }
    return true;
  }

  /** An error at the first appearance of a value. */
  public InputException error(int code, String message) {
    return source.error(value(code).line(), message);
  }
}
