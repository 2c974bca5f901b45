package lamp.io.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the text of a cell means, whichever way it was typed. */
public final class CellText {
  /** Whole numbers first and by size, then all else by character. */
  public static final Comparator<String> ORDER = new NumbersFirst();

  private static final int LONGEST_MISSING = "#getting_data".length();

  private CellText() {}

  /** The text without padding, with plain spaces and line breaks, and with accents composed. */
  public static String clean(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    String trimmed = text.substring(start, end);
    for (int at = start; at < end; at++) {
      if (text.charAt(at) >= 0x80 || text.charAt(at) == '\r') {
        String plain = trimmed.replace("\r\n", "\n").replace('\r', '\n');
        plain = plain.replace('\u00A0', ' ').replace('\u202F', ' ').replace("\u200B", "");
        return Normalizer.normalize(plain, Normalizer.Form.NFC);
      }
    }
    return trimmed;
  }

  /** Whether the character is padding, visible or not. */
  public static boolean isSpace(char c) {
    return c <= ' '
        ? c != 0x1b
        : c >= 0x80 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B');
  }

  /** The runs of characters between spaces. */
  public static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= line.length(); at++) {
      if (at == line.length() || isSpace(line.charAt(at))) {
        if (at > start) {
          words.add(line.substring(start, at));
        }
        start = at + 1;
      }
    }
    return words;
  }

  /** A form shared by texts that differ only in letter case, or as 1.0 does from 1. */
  public static String key(String text) {
    return withoutZeroFraction(narrow(text)).toLowerCase(Locale.ROOT);
  }

  /** The text with the full-width letters and digits of East Asian keyboards made plain. */
  static String narrow(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= '\uFF01' && text.charAt(at) <= '\uFF5E') {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
      }
    }
    return text;
  }

  /** Turns 1.0 into 1, and leaves other text as it is. */
  public static String withoutZeroFraction(String text) {
    int point = text.length() - 1;
    while (point > 0 && text.charAt(point) == '0') {
      point--;
    }
    boolean whole = point > 0 && text.charAt(point) == '.' && isDigits(text.substring(0, point));
    return whole ? text.substring(0, point) : text;
  }

  /** Whether the text is one or more of the digits 0 to 9. */
  public static boolean isDigits(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) < '0' || text.charAt(at) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Whether the text stands for a missing value. */
  public static boolean isMissing(String text) {
    if (text.length() > LONGEST_MISSING) {
      return false;
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "", "?", "na", "nan", "n/a", "#n/a", "<na>", "null" -> true;
      case "#div/0!", "#value!", "#ref!", "#num!", "#name?", "#null!" -> true;
      case "#spill!", "#calc!", "#field!", "#blocked!", "#connect!", "#busy!" -> true;
      case "#unknown!", "#getting_data", "#python!", "#external!", "#timeout!" -> true;
      default -> false;
    };
  }

  /** Whether the text says yes or no; null if it says neither. */
  public static @Nullable Boolean truth(String text) {
    return switch (key(text)) {
      case "1", "true", "t", "yes", "y" -> Boolean.TRUE;
      case "0", "false", "f", "no", "n" -> Boolean.FALSE;
      default -> null;
    };
  }

  /** Whether a column of this name is taken for the outcome. */
  public static boolean namesLabel(String name) {
    return switch (key(name)) {
      case "class", "label", "outcome", "target" -> true;
      default -> false;
    };
  }

  /** Whether the name suggests identifiers: id, patient_id, sampleID, Unnamed: 0. */
  public static boolean namesIdentifier(String name) {
    String key = key(name);
    int length = name.length();
    if (key.endsWith("id") && length > 2) {
      char before = name.charAt(length - 3);
      if (!Character.isLetter(before)
          || (Character.isLowerCase(before) && name.charAt(length - 2) == 'I')) {
        return true;
      }
    }
    return switch (key) {
      case "id", "iid", "tid", "eid", "uuid", "identifier", "index", "row", "rownames" -> true;
      case "name", "sample", "subject", "patient", "participant", "no", "no.", "nr", "#" -> true;
      default -> key.startsWith("unnamed: ") || key.startsWith("id_");
    };
  }

  private static final class NumbersFirst implements Comparator<String> {
    @Override
    public int compare(String left, String right) {
      int leftRank = isDigits(left) ? left.length() : Integer.MAX_VALUE;
      int rightRank = isDigits(right) ? right.length() : Integer.MAX_VALUE;
      return leftRank != rightRank ? Integer.compare(leftRank, rightRank) : left.compareTo(right);
    }
  }
}
