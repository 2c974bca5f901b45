package lamp.io.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** The two ways of writing a number. */
public enum Notation {
  /** 1,234.5. */
  POINT('.', ','),
  /** 1.234,5. */
  COMMA(',', '.');

  private static final int LONGEST = 100;
  private static final String CURRENCIES = "$\u20AC\u00A3\u00A5";

  private final char decimalMark;
  private final char groupMark;

  Notation(char decimalMark, char groupMark) {
    this.decimalMark = decimalMark;
    this.groupMark = groupMark;
  }

  /** A finite number in few digits that give it back, with an exponent only if it is extreme. */
  public static String shortest(double number) {
    if (number == Math.rint(number) && Math.abs(number) < 1e15) {
      return Long.toString((long) number);
    }
    BigDecimal exact = BigDecimal.valueOf(number);
    BigDecimal rounded = exact.round(new MathContext(15));
    BigDecimal digits = (rounded.doubleValue() == number ? rounded : exact).stripTrailingZeros();
    return Math.abs(digits.scale()) > 30 ? digits.toString() : digits.toPlainString();
  }

  /** The number in this notation or, failing that, in the other; null if it is none. */
  public @Nullable String prefer(String text) {
    String number = parse(text);
    return number != null ? number : (this == POINT ? COMMA : POINT).parse(text);
  }

  /**
   * The number in its shortest plain form, so that equal numbers give equal text; null if it is
   * none. A sign, grouped thousands, an exponent, a currency sign and a percent sign are allowed.
   */
  public @Nullable String parse(String written) {
    String text = CellText.narrow(written);
    if (text.isEmpty() || text.length() > LONGEST || Character.isLetter(text.charAt(0))) {
      return null;
    }
    if (CellText.isDigits(text) && (text.length() == 1 || text.charAt(0) != '0')) {
      return text;
    }
    String simple = simple(text);
    if (simple != null) {
      return simple;
    }
    boolean percent = text.endsWith("%");
    String plain = plain(percent ? text.substring(0, text.length() - 1).trim() : bare(text));
    if (plain == null) {
      return null;
    }
    BigDecimal number = new BigDecimal(plain).scaleByPowerOfTen(percent ? -2 : 0);
    return Double.isInfinite(number.doubleValue())
        ? null
        : number.stripTrailingZeros().toPlainString();
  }

  /** The commonest form, as in -12.50, without the cost of a BigDecimal; null for any other. */
  private @Nullable String simple(String text) {
    int start = text.charAt(0) == '-' ? 1 : 0;
    int mark = text.indexOf(decimalMark);
    if (mark <= start || (text.charAt(start) == '0' && mark > start + 1)) {
      return null;
    }
    int end = mark;
    for (int at = start; at < text.length(); at++) {
      char c = text.charAt(at);
      if (at != mark && (c < '0' || c > '9')) {
        return null;
      }
      end = at > mark && c != '0' ? at + 1 : end;
    }
    String number = text.substring(0, end).replace(decimalMark, '.');
    return number.equals("-0") ? "0" : number;
  }

  /** Without its currency sign, which may follow a minus. */
  private static String bare(String text) {
    int last = text.length() - 1;
    int first = last > 0 && text.charAt(0) == '-' ? 1 : 0;
    if (CURRENCIES.indexOf(text.charAt(first)) >= 0) {
      return text.substring(0, first) + text.substring(first + 1).trim();
    }
    return CURRENCIES.indexOf(text.charAt(last)) >= 0 ? text.substring(0, last).trim() : text;
  }

  /** The text as Java would write it, or null. */
  private @Nullable String plain(String written) {
    String text = written.replace('\u2212', '-').replace('E', 'e');
    String exponent = "0";
    int e = text.indexOf('e');
    if (e >= 0) {
      exponent = text.substring(e + 1);
      text = text.substring(0, e);
      if (!CellText.isDigits(unsigned(exponent)) || unsigned(exponent).length() > 3) {
        return null;
      }
    }
    String digits = unsigned(text);
    int mark = digits.indexOf(decimalMark);
    String whole = ungrouped(mark < 0 ? digits : digits.substring(0, mark));
    String fraction = mark < 0 ? "" : digits.substring(mark + 1);
    if (!CellText.isDigits(whole + fraction)) {
      return null;
    }
    return (text.startsWith("-") ? "-0" : "0") + whole + "." + fraction + "0e" + exponent;
  }

  private static String unsigned(String text) {
    return text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
  }

  /** Without the marks between thousands, provided that they all stand in the right places. */
  private String ungrouped(String whole) {
    int length = whole.length();
    if (length < 5 || length % 4 == 0 || whole.charAt(0) == '0') {
      return whole;
    }
    char mark = whole.charAt(length - 4);
    if (mark != groupMark && mark != ' ' && mark != '\'') {
      return whole;
    }
    StringBuilder digits = new StringBuilder();
    for (int at = 0; at < length; at++) {
      if ((length - at) % 4 != 0) {
        digits.append(whole.charAt(at));
      } else if (whole.charAt(at) != mark) {
        return whole;
      }
    }
    return digits.toString();
  }
}
