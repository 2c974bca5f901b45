package lamp.io.internal.item;

import java.util.ArrayList;
import java.util.List;
import lamp.api.Condition;
import lamp.api.Condition.Operator;
import lamp.api.Feature;
import lamp.api.RowSet;
import lamp.io.internal.table.Dates;
import lamp.io.internal.table.Notation;
import org.jspecify.annotations.Nullable;

/** A column of numbers, of dates as days, or of ordered categories as their places. */
final class NumberVariable implements Variable {
  private final double[] values;
  private final Feature feature;
  private double @Nullable [] sorted;
  private double[] cuts = {};
  private List<String> shownCuts = List.of();
  private boolean nested;

  /** Takes over the values, among which NaN is missing. It makes no items until it is cut. */
  NumberVariable(String name, Feature.Kind kind, List<String> levels, double[] values) {
    this.values = values;
    feature =
        Feature.of(name, kind, RowBits.missing(values))
            .withValues(levels, new PackedValues(values));
  }

  static boolean isThreshold(Condition condition) {
    return condition.operator() == Operator.AT_LEAST || condition.operator() == Operator.BELOW;
  }

  /** The values that are known, ascending. */
  double[] sorted() {
    if (sorted == null) {
      sorted = SortedNumbers.of(values);
    }
    return sorted;
  }

  /** Makes an item of each side of each of these points, which ascend. */
  void cutAt(double[] points) {
    List<String> shown = new ArrayList<>();
    for (double point : points) {
      shown.add(text(point));
    }
    cutBetween(points, shown);
    nested = true;
  }

  /** Makes an item of each range between these points, which ascend and are shown so. */
  void cutBetween(double[] points, List<String> shown) {
    cuts = points;
    shownCuts = shown;
  }

  /** How a value is shown in a name. */
  String text(double value) {
    return switch (feature.kind()) {
      case DATE -> Dates.text(value);
      case ORDERED -> feature.levels().get((int) value);
      default -> Notation.shortest(value);
    };
  }

  @Override
  public String role() {
    return feature.kind() == Feature.Kind.ORDERED ? "category" : "numeric";
  }

  @Override
  public Feature feature() {
    return feature;
  }

  @Override
  public void addItems(ItemColumns items) {
    if (cuts.length == 0) {
      return;
    }
    RowSet[] ranges = RowBits.byGroup(rangeOfRow(), cuts.length + 1);
    if (nested) {
      addThresholds(items, ranges);
      return;
    }
    addThreshold(items, Operator.BELOW, 0, ranges[0]);
    for (int cut = 1; cut < cuts.length; cut++) {
      items.add(
          shownCuts.get(cut - 1) + "<=" + feature.name() + "<" + shownCuts.get(cut),
          List.of(condition(Operator.AT_LEAST, cut - 1), condition(Operator.BELOW, cut)),
          ranges[cut],
          feature);
    }
    addThreshold(items, Operator.AT_LEAST, cuts.length - 1, ranges[cuts.length]);
  }

  /** For each row, how many cuts its value reaches; negative if it has none. */
  private int[] rangeOfRow() {
    int[] ranges = new int[values.length];
    for (int row = 0; row < ranges.length; row++) {
      ranges[row] = Double.isNaN(values[row]) ? -1 : SortedNumbers.countUpTo(cuts, values[row]);
    }
    return ranges;
  }

  private void addThresholds(ItemColumns items, RowSet[] ranges) {
    long[] words = RowBits.none(values.length);
    for (int cut = 0; cut < cuts.length; cut++) {
      ranges[cut].addTo(words);
      RowSet below = RowSet.ofWords(words);
      addThreshold(items, Operator.BELOW, cut, below);
      addThreshold(
          items, Operator.AT_LEAST, cut, RowBits.neither(below, feature.missing(), values.length));
    }
  }

  private void addThreshold(ItemColumns items, Operator operator, int cut, RowSet rows) {
    String name = feature.name() + operator.symbol() + shownCuts.get(cut);
    items.add(name, List.of(condition(operator, cut)), rows, feature);
  }

  private Condition condition(Operator operator, int cut) {
    return feature.kind() == Feature.Kind.NUMBER
        ? Condition.of(feature.name(), operator, cuts[cut])
        : Condition.of(feature.name(), operator, text(cuts[cut])).inOrder(order());
  }

  private List<String> order() {
    return feature.kind() == Feature.Kind.ORDERED ? feature.levels() : List.of();
  }

  @Override
  public RowSet meeting(Condition condition) {
    double point =
        condition.number().isPresent() ? condition.number().getAsDouble() : point(condition);
    boolean threshold = isThreshold(condition);
    long[] words = RowBits.none(values.length);
    for (int row = 0; row < values.length; row++) {
      if (threshold ? values[row] >= point : values[row] == point) {
        RowBits.set(words, row);
      }
    }
    RowSet rows = RowSet.ofWords(words);
    if (!threshold && rows.size() == 0) {
      throw MisfitException.neverSeen(feature.name(), condition.text().orElseThrow(), order());
    }
    boolean others =
        condition.operator() == Operator.BELOW || condition.operator() == Operator.NOT_EQUALS;
    return others ? RowBits.neither(rows, feature.missing(), values.length) : rows;
  }

  private double point(Condition condition) {
    String text = condition.text().orElseThrow();
    String number = Notation.POINT.prefer(text);
    double point =
        switch (feature.kind()) {
          case DATE -> Dates.day(text, true);
          case ORDERED -> Scales.place(feature.levels(), text);
          default -> number == null ? Double.NaN : Double.parseDouble(number);
        };
    if (Double.isNaN(point)) {
      throw MisfitException.neverSeen(feature.name(), text, order());
    }
    return point;
  }
}
