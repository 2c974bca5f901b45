package lamp.io.internal.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Plain decimals such as -12.5 and 3e-07, exactly as written, at four bits for each character.
 * Thirty million take about 150 MB, and as strings 2 GB.
 */
final class PackedDecimals implements NumberStore {
  /** A character's code is its place here. A point stands for either decimal mark. */
  private static final String ALPHABET = "0123456789.-+eE";

  private static final int POINT = 10;
  private static final int MINUS = 11;
  private static final int END = 15;
  private static final int LONGEST = 40;

  /** Whole numbers of so many digits, and powers of ten up to the last here, are exact doubles. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private long[] words = new long[16];
  private long size;
  private int rowCount;
  private char mark = ' ';
  private boolean settled;

  /** The rows from which on a line is another distance from its row, and those distances. */
  private int[] shiftRows = new int[2];

  private int[] shifts = new int[2];
  private int shiftCount;

  /** Stores the text if it is a plain decimal. Rows must ascend. */
  boolean add(int row, String text, int line) {
    if (!accepts(text)) {
      return false;
    }
    long needed = (size + (row - rowCount) + LONGEST + 1) / 16 + 1;
    if (needed > words.length) {
      words = Arrays.copyOf(words, Math.toIntExact(Math.max(needed, words.length * 5L / 4)));
    }
    for (; rowCount < row; rowCount++) {
      append(END);
    }
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      append(c >= '0' && c <= '9' ? c - '0' : c == mark ? POINT : ALPHABET.indexOf(c));
    }
    append(END);
    rowCount++;
    if (shiftCount == 0 || shifts[shiftCount - 1] != line - row) {
      addShift(row, line - row);
    }
    return true;
  }

  private void addShift(int row, int shift) {
    if (shiftCount == shifts.length) {
      shiftRows = Arrays.copyOf(shiftRows, 2 * shiftCount);
      shifts = Arrays.copyOf(shifts, 2 * shiftCount);
    }
    shiftRows[shiftCount] = row;
    shifts[shiftCount++] = shift;
  }

  /** An exponent has at most two digits, so that no number overflows. */
  private boolean accepts(String text) {
    int length = text.length();
    int start = afterSign(text, 0);
    int whole = afterDigits(text, start);
    char own = whole < length ? text.charAt(whole) : ' ';
    boolean marked = own == '.' || own == ',';
    int fraction = marked ? afterDigits(text, whole + 1) : whole;
    int end = fraction;
    if (end < length && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
      int exponent = afterSign(text, end + 1);
      end = afterDigits(text, exponent);
      end = end == exponent || end > exponent + 2 ? -1 : end;
    }
    if (end != length || length > LONGEST || whole == start) {
      return false;
    } else if (!marked) {
      return true;
    } else if (mark != ' ' && mark != own) {
      return false;
    }
    mark = own;
    settled |= fraction - whole != 4 || whole - start > 3 || text.charAt(start) == '0';
    return true;
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  private void append(int code) {
    words[(int) (size >>> 4)] |= (long) code << (size << 2);
    size++;
  }

  private int code(long at) {
    return (int) (words[(int) (at >>> 4)] >>> (at << 2)) & 15;
  }

  @Override
  public int rowCount() {
    return rowCount;
  }

  @Override
  public void copyNumbers(double[] into) {
    char[] chars = new char[LONGEST];
    long at = 0;
    for (int row = 0; row < rowCount; row++) {
      at = code(at) == END ? at + 1 : copyNumber(at, chars, into, row);
    }
  }

  /** A quotient of two exact doubles is rounded as the decimal itself would be. */
  private long copyNumber(long start, char[] chars, double[] into, int row) {
    boolean negative = code(start) == MINUS;
    long at = negative ? start + 1 : start;
    long point = -1;
    long mantissa = 0;
    int digits = 0;
    for (int code = code(at); code <= POINT && digits <= EXACT_DIGITS; code = code(++at)) {
      if (code == POINT) {
        point = at;
      } else {
        mantissa = 10 * mantissa + code;
        digits++;
      }
    }
    if (code(at) == END && digits <= EXACT_DIGITS) {
      double magnitude = mantissa / POWERS[point < 0 ? 0 : (int) (at - point - 1)];
      into[row] = (negative ? -magnitude : magnitude) + 0.0;
      return at + 1;
    }
    int length = decode(start, chars);
    into[row] = NumberInput.parseDouble(chars, 0, length, true) + 0.0;
    return start + length + 1;
  }

  private int decode(long start, char[] chars) {
    int length = 0;
    for (int code = code(start); code != END; code = code(start + length)) {
      chars[length++] = ALPHABET.charAt(code);
    }
    return length;
  }

  @Override
  public void copyTexts(String[] into) {
    char[] chars = new char[LONGEST];
    long at = 0;
    for (int row = 0; row < Math.min(rowCount, into.length); row++) {
      int length = decode(at, chars);
      at += length + 1;
      if (length > 0) {
        into[row] = new String(chars, 0, length).replace('.', mark);
      }
    }
  }

  @Override
  public @Nullable String text(int row) {
    if (row >= rowCount) {
      return null;
    }
    long at = 0;
    for (int passed = 0; passed < row; at++) {
      passed += code(at) == END ? 1 : 0;
    }
    char[] chars = new char[LONGEST];
    int length = decode(at, chars);
    return length == 0 ? null : new String(chars, 0, length).replace('.', mark);
  }

  @Override
  public int line(int row) {
    int place = Arrays.binarySearch(shiftRows, 0, shiftCount, row);
    return row + shifts[Math.max(0, place >= 0 ? place : -place - 2)];
  }

  @Override
  public char mark() {
    return mark;
  }

  @Override
  public boolean settlesNotation() {
    return settled;
  }
}
