package lamp.report.internal.content;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import lamp.api.Condition;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.report.internal.Numbers;
import lamp.stats.Hypothesis;
import org.jspecify.annotations.Nullable;

/**
 * The outcome along a column on which a pattern has a threshold. The rows that hold the pattern's
 * other items are put in bins of about equal size, none of which spans a cut.
 *
 * @param bins in ascending order
 * @param rest what the second series of each bin is
 */
public record ColumnProfile(Feature column, List<Bin> bins, Rest rest) {
  private static final int LEAST_BINS = 4;
  private static final int MOST_BINS = 10;
  private static final int ROWS_A_BIN = 40;
  private static final int MOST_SORTED = 50_000;

  /** What the two series are. */
  public enum Rest {
    /** There is one series, of all rows. */
    NONE,
    /** The rows that hold the other items, and those that do not. */
    OTHER_ITEMS,
    /** The treated and the controls, among the rows that hold any other items. */
    CONTROLS
  }

  /**
   * Rows with neighbouring values.
   *
   * @param middle their median in the column, as text
   * @param cut the cut at its lower end, as text; empty if there is none
   * @param inside whether its values meet the pattern's conditions on the column
   */
  public record Bin(
      String middle, String cut, boolean inside, Statistic.Level first, Statistic.Level second) {}

  /**
   * The profile along the column of the items {@code own}, which are among the pattern's; null if
   * they are no thresholds, or the column's values were not kept.
   */
  public static @Nullable ColumnProfile of(Content content, int[] items, int[] own) {
    Dataset dataset = content.dataset();
    Feature column = dataset.feature(own[0]);
    NavigableMap<Double, String> cuts = cuts(dataset, own, column);
    if (cuts.isEmpty()) {
      return null;
    }
    int[] others =
        Arrays.stream(items).filter(item -> Arrays.stream(own).noneMatch(o -> o == item)).toArray();
    BitSet known = Membership.knownInAll(dataset, items);
    BitSet among = Membership.side(known, Membership.ofAll(dataset, others), true);
    boolean arms = content.kind() == Hypothesis.Kind.TREATMENT;
    BitSet first = arms ? Membership.side(among, Membership.treated(dataset), true) : among;
    BitSet second = Membership.side(arms ? among : known, first, false);
    double[] values = sample(column, among.stream().toArray());
    if (values.length == 0) {
      return null;
    }
    double[] starts = starts(values, cuts);
    BitSet[] rows = new BitSet[starts.length];
    Arrays.setAll(rows, bin -> new BitSet());
    known.stream()
        .forEach(
            row ->
                rows[Math.max(0, countBelow(starts, Math.nextUp(column.value(row))) - 1)].set(row));
    BitSet meets = Membership.ofAll(dataset, own);
    List<Bin> bins = new ArrayList<>();
    for (int bin = 0; bin < starts.length; bin++) {
      int from = countBelow(values, starts[bin]);
      int to = bin + 1 < starts.length ? countBelow(values, starts[bin + 1]) : values.length;
      bins.add(
          new Bin(
              from < to ? text(column, values[(from + to - 1) / 2]) : "",
              cuts.getOrDefault(starts[bin], ""),
              rows[bin].intersects(meets),
              content.levelOf(Membership.side(rows[bin], first, true)),
              content.levelOf(Membership.side(rows[bin], second, true))));
    }
    return new ColumnProfile(
        column, bins, arms ? Rest.CONTROLS : others.length > 0 ? Rest.OTHER_ITEMS : Rest.NONE);
  }

  /** The rows' values, ascending. Of very many rows, evenly spaced ones place the bins well. */
  private static double[] sample(Feature column, int[] rows) {
    double[] values = new double[Math.min(rows.length, MOST_SORTED)];
    Arrays.setAll(
        values, at -> column.value(rows[(int) ((long) at * rows.length / values.length)]));
    Arrays.sort(values);
    return values;
  }

  /** The cuts on the column's own scale, each with its text. */
  private static NavigableMap<Double, String> cuts(Dataset dataset, int[] own, Feature column) {
    NavigableMap<Double, String> cuts = new TreeMap<>();
    boolean ordered = column.hasValues() && column.kind() != Feature.Kind.VARIANT;
    for (int item : ordered ? own : new int[0]) {
      for (Condition condition : dataset.item(item).conditions()) {
        Condition.Operator operator = condition.operator();
        double cut =
            operator == Condition.Operator.AT_LEAST || operator == Condition.Operator.BELOW
                ? valueOf(condition, column)
                : Double.NaN;
        if (!Double.isNaN(cut)) {
          cuts.put(cut, condition.text().orElse(Numbers.trimmed(Numbers.significant(cut, 6))));
        }
      }
    }
    return cuts;
  }

  private static double valueOf(Condition condition, Feature column) {
    String text = condition.text().orElse(null);
    if (text == null) {
      return condition.number().orElseThrow();
    }
    if (column.kind() != Feature.Kind.DATE) {
      return column.levels().contains(text) ? column.levels().indexOf(text) : Double.NaN;
    }
    try {
      return (double) LocalDate.parse(text).toEpochDay();
    } catch (DateTimeParseException notADay) {
      return Double.NaN;
    }
  }

  /** The least value of each bin. Between two cuts there are bins in proportion to the rows. */
  private static double[] starts(double[] values, NavigableMap<Double, String> cuts) {
    int wanted = Math.max(LEAST_BINS, Math.min(MOST_BINS, values.length / ROWS_A_BIN));
    TreeSet<Double> starts = new TreeSet<>(cuts.keySet());
    starts.add(Double.NEGATIVE_INFINITY);
    for (double start : List.copyOf(starts)) {
      Double next = cuts.higherKey(start);
      int from = countBelow(values, start);
      int count = (next == null ? values.length : countBelow(values, next)) - from;
      long bins = Math.round((double) count * wanted / values.length);
      for (int bin = 1; bin < bins; bin++) {
        double quantile = values[from + (int) ((long) count * bin / bins)];
        if (quantile > values[from]) {
          starts.add(quantile);
        }
      }
    }
    return starts.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static int countBelow(double[] ascending, double value) {
    int low = 0;
    int high = ascending.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static String text(Feature column, double value) {
    if (column.kind() == Feature.Kind.DATE) {
      return LocalDate.ofEpochDay((long) Math.floor(value)).toString();
    }
    return column.levels().isEmpty() ? Numbers.brief(value) : column.levels().get((int) value);
  }
}
