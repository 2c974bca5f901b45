package lamp.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Cells.Value;

/**
 * A column's values sorted into named groups, and tests of what kind they are. It never depends on
 * the outcome or on the order of the rows.
 */
public final class Grouping {
  /** A column with more distinct numbers than this is taken for a measurement. */
  private static final int FEW_NUMBERS = 6;

  private final List<String> names;
  private final int[] groupOfValue;

  private Grouping(List<String> names, int[] groupOfValue) {

    this.names = names;
    this.groupOfValue = groupOfValue;
  }

  /** The groups' names. Each group has a row. */
  public List<String> names() {
    return names;
  }

  /** The group of a value, or {@link Cells#MISSING} if it is in none. */
  public int group(int code) {
    return code == Cells.MISSING ? code : groupOfValue[code];
  }

  /** Whether the values all say yes or no. Letters must agree, as f and n may be categories. */
  public static boolean isBinary(Cells cells) {
    boolean yesOrNo = false;
    boolean trueOrFalse = false;
    boolean letters = false;
    for (int code = 0; code < cells.valueCount(); code++) {
      String key = CellText.key(cells.value(code).text());
      if (CellText.truth(key) == null) {
        return false;
      }
      yesOrNo |= key.startsWith("y") || key.startsWith("n");
      trueOrFalse |= key.startsWith("t") || key.startsWith("f");
      letters |= key.length() == 1 && !CellText.isDigits(key);
    }
    return !(letters && yesOrNo && trueOrFalse);
  }

  /** A group for each value. */
  public static Grouping categories(Cells cells) {
    List<String> texts = cells.texts();
    List<String> sorted = new ArrayList<>(texts);
    sorted.sort(CellText.ORDER);
    Map<String, Integer> ranks = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (String text : sorted) {
      ranks.put(text, names.size());
      names.add(cells.name() + "=" + text);
    }
    int[] groups = new int[texts.size()];
    for (int code = 0; code < groups.length; code++) {
      groups[code] = ranks.getOrDefault(texts.get(code), Cells.MISSING);
    }
    return new Grouping(names, groups);
  }

  /** The only value that is neither a number nor yes or no, or {@link Cells#MISSING}. */
  public static int strayValue(Cells cells) {
    int stray = Cells.MISSING;
    for (int code = 0; code < cells.valueCount(); code++) {
      if (!cells.value(code).isNumber() && CellText.truth(cells.value(code).text()) == null) {
        if (stray != Cells.MISSING) {
          return Cells.MISSING;
        }
        stray = code;
      }
    }
    return stray;
  }

  /**
   * Refuses a column of measurements with some text among them, such as "12 kg" or "n.d.", since
   * every number would otherwise become a category of its own.
   */
  public static void checkNotMixed(Cells cells, String advice) {
    int numbers = 0;
    int numberRows = 0;
    int textRows = 0;
    for (int code = 0; code < cells.valueCount(); code++) {
      Value value = cells.value(code);
      numbers += value.isNumber() ? 1 : 0;
      numberRows += value.isNumber() ? cells.count(code) : 0;
      textRows += value.isNumber() ? 0 : cells.count(code);
    }
    int texts = cells.valueCount() - numbers;
    boolean codes =
        cells.valueCount() <= 30
            && numberRows < 9L * textRows
            && cells.rowCount() > 3 * cells.valueCount();
    if (texts > 0
        && numbers > FEW_NUMBERS
        && (numbers > 2 * texts || numberRows > textRows)
        && !codes) {
      int code = cells.firstText();
      throw cells.error(
          code,
          "Column "
              + Words.quote(cells.name())
              + " holds numbers, but also "
              + Words.quote(cells.value(code).text())
              + ". "
              + advice);
    }
  }
}
