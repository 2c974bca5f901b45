package lamp.io.internal.item;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Notation;

/** The words and numbers that people write for a value that they do not have. */
public final class MissingCodes {
  /**
   * With more different numbers than this, a column is a measurement, and such a word is no
   * category.
   */
  private static final int FEW_NUMBERS = 6;

  private static final double[] NEGATIVE = {
    -1, -2, -3, -4, -5, -6, -7, -8, -9, -66, -77, -88, -97, -98, -99, -777, -888, -997, -998, -999,
    -9999, -99999
  };
  private static final double[] HIGH = {
    9, 77, 88, 97, 98, 99, 777, 888, 997, 998, 999, 7777, 8888, 9998, 9999, 99999, 999999
  };

  private MissingCodes() {}

  /** Whether the text says that a value is not known. Among categories it may still be one. */
  static boolean isWord(String text) {
    return switch (CellText.key(text).replace('_', ' ').replace('\u2019', '\'')) {
      case "-", "--", "---", "\u2013", "\u2014", ".", "..", "??", "\\n", "n.a.", "n.a" -> true;
      case "unknown", "unk", "not known", "don't know", "dont know", "do not know", "dk" -> true;
      case "missing", "no data", "not available", "unavailable", "not applicable" -> true;
      case "not recorded", "not reported", "not measured", "not done", "not tested" -> true;
      case "not stated", "not given", "not specified", "unspecified", "not sure" -> true;
      case "refused", "declined", "no answer", "no response", "prefer not to say" -> true;
      case "prefer not to answer", "pending", "[not available]", "[unknown]", "'--" -> true;
      default -> false;
    };
  }

  /** A column of measurements without the words for no value, if it has no other text. */
  public static Cells withoutWords(Cells cells, ReadContext context) {
    return withoutWords(cells, FEW_NUMBERS + 1, context);
  }

  /** The same, if it has at least so many different numbers. */
  static Cells withoutWords(Cells cells, int fewestNumbers, ReadContext context) {
    List<String> words = new ArrayList<>();
    for (int code = 0; code < cells.valueCount(); code++) {
      Cells.Value value = cells.value(code);
      if (!value.isNumber() && !isWord(value.text())) {
        return cells;
      } else if (!value.isNumber()) {
        words.add(value.text());
      }
    }
    return cells.valueCount() - words.size() < fewestNumbers
        ? cells
        : without(cells, words, context);
  }

  /** The values that are such words. */
  static List<String> words(Cells cells) {
    List<String> words = new ArrayList<>();
    for (String text : cells.texts()) {
      if (isWord(text)) {
        words.add(text);
      }
    }
    return words;
  }

  /** The column with these values made missing, of which the user is told. */
  static Cells without(Cells cells, List<String> words, ReadContext context) {
    Cells rest = cells;
    for (String word : words) {
      rest = rest.without(word);
    }
    tell(cells, words, context);
    return rest;
  }

  /** Tells the user that these values, if any, were read as missing. */
  static void tell(Cells cells, List<String> words, ReadContext context) {
    if (!words.isEmpty()) {
      context.notice(
          cells.source(),
          ("In " + Words.quote(cells.name()) + ", " + Words.list(words))
              + (words.size() == 1 ? " was" : " were")
              + " read as missing.");
    }
  }

  /** Whether the number is one that surveys use as a code, such as -9 or 999. */
  static boolean isCode(double number) {
    for (double code : number < 0 ? NEGATIVE : HIGH) {
      if (code == number) {
        return true;
      }
    }
    return false;
  }

  /** The codes at the ends of these ascending values, if they stand apart from all the others. */
  static List<String> suspects(double[] sorted) {
    int start = 0;
    while (start < sorted.length && sorted[start] < 0 && isCode(sorted[start])) {
      start = SortedNumbers.countUpTo(sorted, sorted[start]);
    }
    int end = sorted.length;
    while (end > start && sorted[end - 1] > 0 && isCode(sorted[end - 1])) {
      end = SortedNumbers.countBelow(sorted, sorted[end - 1]);
    }
    List<String> codes = new ArrayList<>();
    if (end > start && sorted[start] < sorted[end - 1]) {
      if (start > 0 && areLowApart(sorted, start, sorted[end - 1])) {
        addDistinct(Arrays.copyOf(sorted, start), codes);
      }
      // A long tail may end in 9 or 99 by chance, but seldom several times.
      if (sorted.length - end >= 3 && sorted[end] > 1.6 * sorted[end - 1]) {
        addDistinct(Arrays.copyOfRange(sorted, end, sorted.length), codes);
      }
    }
    return codes;
  }

  /** A scale from -2 to 2 has no codes, and one from 1 to 5 with a -1 has. */
  private static boolean areLowApart(double[] sorted, int start, double highest) {
    double nearest = sorted[start - 1];
    if (sorted[start] < 0) {
      return nearest <= -77 && nearest < 3 * sorted[start];
    }
    return nearest < -1 || sorted[start] > 0 || (sorted[0] >= -2 && highest > -3 * sorted[0]);
  }

  private static void addDistinct(double[] sorted, List<String> codes) {
    for (double code : SortedNumbers.distinct(sorted, sorted.length)) {
      codes.add(Notation.shortest(code));
    }
  }
}
