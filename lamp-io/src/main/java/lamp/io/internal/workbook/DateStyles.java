package lamp.io.internal.workbook;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** A date is stored as a number, and only its style tells it from one. */
final class DateStyles {
  private DateStyles() {}

  /** The numbers of the cell styles that show a date. */
  static BitSet read(XmlPart styles) throws IOException {
    Map<String, Boolean> ownFormats = new HashMap<>();
    BitSet dates = new BitSet();
    while (styles.next()) {
      if (styles.is("numFmts")) {
        while (styles.nextIn("numFmts")) {
          ownFormats.put(styles.attribute("numFmtId"), showsDate(styles.attribute("formatCode")));
        }
      } else if (styles.is("cellXfs")) {
        int style = 0;
        while (styles.nextIn("cellXfs")) {
          if (styles.is("xf")) {
            String format = styles.attribute("numFmtId");
            dates.set(style++, ownFormats.getOrDefault(format, isBuiltIn(format)));
          }
        }
      }
    }
    return dates;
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
