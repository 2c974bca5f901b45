package lamp.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Cells.Value;

/**
 * A column's values sorted into named groups, each of which becomes an item or a stratum. It never
 * depends on the outcome or on the order of the rows.
 */
public final class Grouping {
  /** A column with more distinct numbers than this is taken for a measurement. */
  private static final int FEW_NUMBERS = 6;

  private final String kind;
  private final List<String> names;
  private final int[] groupOfValue;

  private Grouping(String kind, List<String> names, int[] groupOfValue) {
    this.kind = kind;
    this.names = names;
    this.groupOfValue = groupOfValue;
  }

  /** One of binary, category and numeric. */
  public String kind() {
    return kind;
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
    return new Grouping("category", names, groups);
  }

  /**
   * Ranges of about equal numbers of rows. Cut k is the value of rank floor(k n / bins), counted
   * from 0; where ties would leave a range empty, it moves up to the next value.
   */
  public static Grouping quantiles(Cells cells, int bins) {
    double[] sorted = new double[cells.rowCount() - cells.missingCount()];
    int filled = 0;
    for (int code = 0; code < cells.valueCount(); code++) {
      Arrays.fill(sorted, filled, filled + cells.count(code), cells.value(code).number());
      filled += cells.count(code);
    }
    Arrays.sort(sorted);
    double[] cuts = cuts(sorted, bins);
    String[] shown = new String[cuts.length];
    int[] groups = new int[cells.valueCount()];
    for (int code = 0; code < groups.length; code++) {
      int at = Arrays.binarySearch(cuts, cells.value(code).number());
      groups[code] = at >= 0 ? at + 1 : -at - 1;
      if (at >= 0) {
        shown[at] = cells.value(code).text();
      }
    }
    if (cuts.length == 0) {
      return categories(cells);
    }
    List<String> names = new ArrayList<>();
    names.add(cells.name() + "<" + shown[0]);
    for (int cut = 1; cut < cuts.length; cut++) {
      names.add(shown[cut - 1] + "<=" + cells.name() + "<" + shown[cut]);
    }
    names.add(cells.name() + ">=" + shown[cuts.length - 1]);
    return new Grouping("numeric", names, groups);
  }

  private static double[] cuts(double[] sorted, int bins) {
    double[] cuts = new double[bins - 1];
    int count = 0;
    int rank = 0;
    for (int k = 1; k < bins; k++) {
      double floor = sorted[rank];
      rank = Math.max(rank, (int) ((long) k * sorted.length / bins));
      while (rank < sorted.length && sorted[rank] <= floor) {
        rank++;
      }
      if (rank == sorted.length) {
        break;
      }
      cuts[count++] = sorted[rank];
    }
    return Arrays.copyOf(cuts, count);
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
