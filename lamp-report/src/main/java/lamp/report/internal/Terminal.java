package lamp.report.internal;

import java.util.ArrayList;
import java.util.List;

/** Makes any text safe to show, and measures and wraps it in a terminal's columns. */
public final class Terminal {
  /** First and last code points of the runs that take two columns: East Asian scripts and emoji. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x231A, 0x231B, 0x2329, 0x232A, 0x23E9, 0x23EC, 0x23F0, 0x23F0, 0x23F3, 0x23F3,
    0x25FD, 0x25FE, 0x2614, 0x2615, 0x2648, 0x2653, 0x267F, 0x267F, 0x2693, 0x2693, 0x26A1, 0x26A1,
    0x26AA, 0x26AB, 0x26BD, 0x26BE, 0x26C4, 0x26C5, 0x26CE, 0x26CE, 0x26D4, 0x26D4, 0x26EA, 0x26EA,
    0x26F2, 0x26F3, 0x26F5, 0x26F5, 0x26FA, 0x26FA, 0x26FD, 0x26FD, 0x2705, 0x2705, 0x270A, 0x270B,
    0x2728, 0x2728, 0x274C, 0x274C, 0x274E, 0x274E, 0x2753, 0x2755, 0x2757, 0x2757, 0x2795, 0x2797,
    0x27B0, 0x27B0, 0x27BF, 0x27BF, 0x2B1B, 0x2B1C, 0x2B50, 0x2B50, 0x2B55, 0x2B55, 0x2E80, 0x303E,
    0x3041, 0xA4CF, 0xA960, 0xA97F, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE10, 0xFE19, 0xFE30, 0xFE6F,
    0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x16FE0, 0x1B2FF, 0x1F004, 0x1F004, 0x1F0CF, 0x1F0CF, 0x1F18E,
    0x1F19A, 0x1F200, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F7E0, 0x1F7F0, 0x1F90C, 0x1F9FF, 0x1FA70,
    0x1FAFF, 0x20000, 0x3FFFD
  };

  private static final int NON_JOINER = 0x200C;
  private static final int JOINER = 0x200D;
  private static final int EMOJI_STYLE = 0xFE0F;

  private Terminal() {}

  /**
   * Spells out, as in a Java string, each character that could move the cursor, start an escape
   * sequence, reorder the line or hide: controls, line breaks, and marks of format and direction.
   */
  public static String escape(String text) {
    int plain = 0;
    while (plain < text.length() && text.charAt(plain) >= ' ' && text.charAt(plain) <= '~') {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder safe = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      int point = text.codePointAt(at);
      at += Character.charCount(point);
      if (point == '\t' || point == '\n' || point == '\r') {
        safe.append(point == '\t' ? "\\t" : point == '\n' ? "\\n" : "\\r");
      } else if (isUnsafe(point)) {
        for (char unit : Character.toChars(point)) {
          appendCode(safe, unit);
        }
      } else {
        safe.appendCodePoint(point);
      }
    }
    return safe.toString();
  }

  /** The columns that escaped text takes. */
  public static int width(String text) {
    int width = 0;
    for (int at = 0; at < text.length(); ) {
      int point = text.codePointAt(at);
      at += Character.charCount(point);
      width += width(point);
    }
    return width;
  }

  /** Breaks escaped text into lines of at most {@code width} columns, at spaces where it can. */
  public static List<String> wrap(String text, int width) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf(' '); end >= 0; end = text.indexOf(' ', start)) {
      words.add(text.substring(start, end));
      start = end + 1;
    }
    words.add(text.substring(start));
    return fill(words, width);
  }

  /** Joins the words by spaces into lines, cutting only a word that is longer than a line. */
  public static List<String> fill(List<String> words, int width) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    int used = -1;
    for (String word : words) {
      int needed = width(word);
      if (used >= 0 && used + 1 + needed > width) {
        lines.add(line.toString());
        line.setLength(0);
        used = -1;
      }
      line.append(used < 0 ? "" : " ");
      used++;
      String rest = word;
      while (needed > width) {
        String head = head(rest, width);
        lines.add(head);
        rest = rest.substring(head.length());
        needed -= width(head);
      }
      line.append(rest);
      used += needed;
    }
    lines.add(line.toString());
    return lines;
  }

  /** The longest start of the text that fits, but at least one character. */
  public static String head(String text, int width) {
    int end = 0;
    int used = 0;
    while (end < text.length()) {
      int point = text.codePointAt(end);
      used += width(point);
      if (used > width && end > 0) {
        break;
      }
      end += Character.charCount(point);
    }
    return text.substring(0, end);
  }

  /** The text, with spaces after it up to the width. */
  public static String padRight(String text, int width) {
    return text + " ".repeat(Math.max(0, width - width(text)));
  }

  /** The text, with spaces before it up to the width. */
  public static String padLeft(String text, int width) {
    return " ".repeat(Math.max(0, width - width(text))) + text;
  }

  private static void appendCode(StringBuilder text, char unit) {
    text.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
  }

  /** The two joiners are let through: Persian, Indic scripts and emoji are spelled with them. */
  private static boolean isUnsafe(int point) {
    int type = Character.getType(point);
    return type == Character.CONTROL
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR
        || (point & 0xFFFE) == 0xFFFE
        || (type == Character.FORMAT && point != JOINER && point != NON_JOINER);
  }

  private static int width(int point) {
    if (point < 0x300 || point == EMOJI_STYLE) {
      return 1; // the emoji style widens the narrow symbol before it
    }
    int type = Character.getType(point);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT
        || (point >= 0x1160 && point <= 0x11FF)) { // the vowel and final of a Hangul syllable
      return 0;
    }
    for (int run = 0; run < WIDE.length && point >= WIDE[run]; run += 2) {
      if (point <= WIDE[run + 1]) {
        return 2;
      }
    }
    return 1;
  }
}
