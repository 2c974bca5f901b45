package lamp.io.internal.workbook;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import lamp.io.internal.table.CellText;

/** From a cell's type, style and stored value to the text that a table would hold. */
final class CellValues {
  /** Excel shows 15 digits, and stores noise after them. */
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  /** More characters than any double needs, even with no exponent. */
  private static final int LONGEST_NUMBER = 1100;

  /** The day after the last that a spreadsheet shows, 9999-12-31. */
  private static final double END_OF_DATES = 2_958_466;

  private static final int ESCAPE_LENGTH = "_x000D_".length();

  private final List<String> sharedStrings;
  private final NumberStyles styles;
  private final boolean from1904;

  CellValues(List<String> sharedStrings, NumberStyles styles, boolean from1904) {
    this.sharedStrings = sharedStrings;
    this.styles = styles;
    this.from1904 = from1904;
  }

  static List<String> readSharedStrings(XmlPart xml) throws IOException {
    List<String> strings = new ArrayList<>();
    while (xml.next()) {
      if (xml.is("si")) {
        strings.add(CellText.clean(xml.richText()));
      }
    }
    return strings;
  }

  /** The text of a value that is not empty. Every error is a missing value, as #N/A is. */
  String text(String type, String style, String stored) throws IOException {
    return switch (type) {
      case "", "n" ->
          style.isEmpty()
              ? number(stored.trim(), false)
              : styles.padded(index(style), number(stored.trim(), styles.isDate(index(style))));
      case "s" -> sharedString(index(stored.trim()));
      case "str", "inlineStr" -> CellText.clean(unescaped(stored));
      case "b" -> String.valueOf(stored.trim().equals("1") || stored.trim().equals("true"));
      case "e" -> "#N/A";
      case "d" -> isoDate(stored.trim());
      default -> throw new IOException("There is no type of cell " + type);
    };
  }

  static int index(String digits) throws IOException {
    if (!CellText.isDigits(digits) || digits.length() > 9) {
      throw new IOException("Not an index");
    }
    return Integer.parseInt(digits);
  }

  private String sharedString(int index) throws IOException {
    if (index >= sharedStrings.size()) {
      throw new IOException("There is no string " + index);
    }
    return sharedStrings.get(index);
  }

  private String number(String stored, boolean isDate) throws IOException {
    if (stored.length() > LONGEST_NUMBER) {
      throw new IOException("A number is too long");
    }
    try {
      BigDecimal number = new BigDecimal(stored);
      if (isDate && number.signum() >= 0 && Double.parseDouble(stored) < END_OF_DATES) {
        return date(Double.parseDouble(stored));
      }
      BigDecimal shown =
          number.scale() > 0 ? number.round(SHOWN_DIGITS).stripTrailingZeros() : number;
      String plain = Math.abs((long) shown.scale()) > 30 ? shown.toString() : shown.toPlainString();
      // A fourth decimal keeps 1.234 from being taken for thousands beside text such as 1,5.
      return shown.scale() == 3 ? plain + "0" : plain;
    } catch (NumberFormatException | ArithmeticException e) {
      throw new IOException(e);
    }
  }

  /** Day 1 is 1900-01-01, and day 60 a 29 February that never was; or day 0 is 1904-01-01. */
  private String date(double days) {
    LocalDate dayZero =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 61 ? 31 : 30);
    return shown(dayZero.atStartOfDay().plus(Duration.ofMillis(Math.round(days * 86_400_000))));
  }

  private static String isoDate(String stored) {
    try {
      return shown(LocalDateTime.parse(stored.replace("Z", "")));
    } catch (DateTimeParseException dateOrTimeAlone) {
      return stored;
    }
  }

  private static String shown(LocalDateTime time) {
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }

  /** Decodes _x000D_ and its like, which stand for characters that XML cannot hold. */
  static String unescaped(String text) {
    int at = text.indexOf("_x");
    if (at < 0) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    int copied = 0;
    for (; at >= 0; at = text.indexOf("_x", Math.max(at + 1, copied))) {
      if (isEscape(text, at)) {
        plain.append(text, copied, at).append((char) HexFormat.fromHexDigits(text, at + 2, at + 6));
        copied = at + ESCAPE_LENGTH;
      }
    }
    return plain.append(text, copied, text.length()).toString();
  }

  private static boolean isEscape(String text, int at) {
    boolean escape = text.startsWith("_", at + ESCAPE_LENGTH - 1);
    for (int digit = at + 2; escape && digit < at + 6; digit++) {
      escape = HexFormat.isHexDigit(text.charAt(digit));
    }
    return escape;
  }
}
