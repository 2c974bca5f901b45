package lamp.io.internal.workbook;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import lamp.io.internal.table.CellText;
import org.jspecify.annotations.Nullable;

/**
 * A date, or an id such as 007, is stored as a plain number, and only its style shows what it is.
 */
final class NumberStyles {
  /** Excel takes no longer format. */
  private static final int LONGEST_CODE = 255;

  private final BitSet dates = new BitSet();

  /** For the styles of ids, the text around their digits, each of which is a null character. */
  private final Map<Integer, String> templates = new HashMap<>();

  /** Adds the cell styles of a workbook. */
  void read(XmlPart styles) throws IOException {
    Map<String, String> ownFormats = new HashMap<>();
    while (styles.next()) {
      if (styles.is("numFmts")) {
        while (styles.nextIn("numFmts")) {
          String code = styles.attribute("formatCode");
          ownFormats.put(
              styles.attribute("numFmtId"),
              code.substring(0, Math.min(code.length(), LONGEST_CODE)));
        }
      } else if (styles.is("cellXfs")) {
        int style = 0;
        while (styles.nextIn("cellXfs")) {
          if (styles.is("xf")) {
            add(style++, styles.attribute("numFmtId"), ownFormats);
          }
        }
      }
    }
  }

  private void add(int style, String format, Map<String, String> ownFormats) {
    String code = ownFormats.get(format);
    dates.set(style, code == null ? isBuiltIn(format) : showsDate(code));
    String template = code == null ? null : template(code);
    if (template != null) {
      templates.put(style, template);
    }
  }

  boolean isDate(int style) {
    return dates.get(style);
  }

  /** The number as the style pads it, if it is whole and the style is one of ids; else as it is. */
  String padded(int style, String number) {
    String template = templates.get(style);
    if (template == null || !CellText.isDigits(number)) {
      return number;
    }
    StringBuilder shown = new StringBuilder(template);
    int left = number.length();
    for (int at = template.length() - 1; at >= 0; at--) {
      if (template.charAt(at) == 0) {
        shown.setCharAt(at, left == 0 ? '0' : number.charAt(--left));
      }
    }
    return shown.insert(template.indexOf(0), number.substring(0, left)).toString();
  }

  /**
   * The template of a code such as 00000, 000-0000 or "S"000; null for any other. Text after the
   * digits is a unit, and no part of the value.
   */
  private static @Nullable String template(String code) {
    StringBuilder template = new StringBuilder();
    int digits = 0;
    for (int at = 0; at < code.length() && code.charAt(at) != ';'; at++) {
      char mark = code.charAt(at);
      int quote = mark == '"' ? code.indexOf('"', at + 1) : -1;
      if (quote > 0) {
        template.append(code, at + 1, quote);
        at = quote;
      } else if (mark == '\\' && at + 1 < code.length()) {
        template.append(code.charAt(++at));
      } else if (mark == '0' || mark == '-') {
        template.append(mark == '0' ? '\0' : mark);
        digits += mark == '0' ? 1 : 0;
      } else {
        return null;
      }
    }
    return digits > 1 && template.charAt(template.length() - 1) == 0 ? template.toString() : null;
  }

  /** The formats of dates in section 18.8.30: for all languages, East Asian ones, and Thai. */
  private static boolean isBuiltIn(String format) {
    return switch (format) {
      case "14", "15", "16", "17", "22" -> true;
      case "27", "28", "29", "30", "31", "34", "35", "36" -> true;
      case "50", "51", "52", "53", "54", "55", "56", "57", "58" -> true;
      case "71", "72", "73", "74", "77", "81" -> true;
      default -> false;
    };
  }

  /** Whether the code has a year, a day, or an m that no hours or seconds turn into minutes. */
  private static boolean showsDate(String code) {
    String marks = withoutLiterals(code.toLowerCase(Locale.ROOT));
    return marks.contains("y")
        || marks.contains("d")
        || (marks.contains("m") && !marks.contains("h") && !marks.contains("s"));
  }

  /** Drops quoted and escaped text, padding, and the colours and locales in brackets. */
  private static String withoutLiterals(String code) {
    StringBuilder marks = new StringBuilder();
    for (int at = 0; at < code.length(); at++) {
      char mark = code.charAt(at);
      if (mark == '\\' || mark == '_' || mark == '*') {
        at++;
      } else if (mark == '"' || mark == '[') {
        marks.append(code.startsWith("[h", at) ? "h" : "");
        int end = code.indexOf(mark == '[' ? ']' : '"', at + 1);
        at = end < 0 ? code.length() : end;
      } else {
        marks.append(mark);
      }
    }
    return marks.toString();
  }
}
