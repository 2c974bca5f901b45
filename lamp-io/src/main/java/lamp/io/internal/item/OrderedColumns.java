package lamp.io.internal.item;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lamp.api.Feature;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Notation;
import lamp.io.internal.table.TableColumn;
import org.jspecify.annotations.Nullable;

/** Reads the columns that have an order: numbers, dates and ordered categories. */
final class OrderedColumns {
  private final ReadContext context;

  OrderedColumns(ReadContext context) {
    this.context = context;
  }

  /** Each row's number, given one for each value. */
  private static double[] byRow(Cells cells, double[] ofValue) {
    double[] values = new double[cells.rowCount()];
    for (int row = 0; row < values.length; row++) {
      int code = cells.code(row);
      values[row] = code == Cells.MISSING ? Double.NaN : ofValue[code];
    }
    return values;
  }

  /** The column of these numbers, which may be a frame's dates. */
  static NumberVariable numbers(TableColumn column, double[] values) {
    Feature.Kind kind =
        column.type() == TableColumn.Type.DATE ? Feature.Kind.DATE : Feature.Kind.NUMBER;
    return new NumberVariable(column.name(), kind, List.of(), values);
  }

  /** The column of these values, all of which are numbers. */
  static NumberVariable numbers(TableColumn column, Cells cells) {
    double[] numbers = new double[cells.valueCount()];
    for (int code = 0; code < numbers.length; code++) {
      numbers[code] = cells.value(code).number() + 0.0;
    }
    return numbers(column, byRow(cells, numbers));
  }

  /** The column as dates; null if it holds anything else. */
  @Nullable NumberVariable dates(TableColumn column, Cells cells) {
    if (column.type() == TableColumn.Type.DATE) {
      return numbers(column, cells);
    } else if (column.isTyped() || !DateColumns.recognises(column)) {
      return null;
    }
    Cells known = MissingCodes.without(cells, MissingCodes.words(cells), context);
    double[] days = DateColumns.days(known, context);
    return days == null
        ? null
        : new NumberVariable(column.name(), Feature.Kind.DATE, List.of(), byRow(known, days));
  }

  /** The column as steps of a common scale; null if its values are not three or more of those. */
  @Nullable NumberVariable scale(Cells cells) {
    if (cells.valueCount() < 3 || cells.valueCount() > Variables.MANY_CATEGORIES) {
      return null;
    }
    List<String> steps = cells.texts();
    steps.removeAll(MissingCodes.words(cells));
    List<String> order = steps.size() < 3 ? null : Scales.order(steps);
    if (order == null) {
      return null;
    }
    context.notice(
        cells.source(),
        (Words.quote(cells.name()) + " was read as a scale, in the order " + Words.list(order))
            + ". For another order, give `order()`.");
    return ordered(cells, order);
  }

  /**
   * The first value that is neither in the order nor a word for no value, or {@link Cells#MISSING}.
   */
  static int outside(Cells cells, List<String> order) {
    for (int code = 0; code < cells.valueCount(); code++) {
      String text = cells.value(code).text();
      if (Double.isNaN(Scales.place(order, text)) && !MissingCodes.isWord(text)) {
        return code;
      }
    }
    return Cells.MISSING;
  }

  /** The column as places in this order. Values that are not in it are missing. */
  NumberVariable ordered(Cells cells, List<String> order) {
    double[] places = new double[cells.valueCount()];
    List<String> unknown = new ArrayList<>();
    for (int code = 0; code < places.length; code++) {
      places[code] = Scales.place(order, cells.value(code).text());
      if (Double.isNaN(places[code])) {
        unknown.add(cells.value(code).text());
      }
    }
    MissingCodes.tell(cells, unknown, context);
    return new NumberVariable(cells.name(), Feature.Kind.ORDERED, order, byRow(cells, places));
  }

  /** Cuts the column at the user's points, less those that would part no rows from the others. */
  void cutAsGiven(NumberVariable variable, List<Double> points, Source source) {
    double[] sorted = variable.sorted();
    double[] cuts = new double[points.size()];
    int count = 0;
    List<String> idle = new ArrayList<>();
    for (double point : points) {
      double cut = variable.feature().kind() == Feature.Kind.DATE ? Math.ceil(point) : point + 0.0;
      if (cut <= sorted[0] || cut > sorted[sorted.length - 1]) {
        idle.add(Notation.shortest(point));
      } else if (count == 0 || cut > cuts[count - 1]) {
        cuts[count++] = cut;
      }
    }
    if (!idle.isEmpty()) {
      context.notice(
          source,
          (Words.quote(variable.feature().name()) + " runs from " + variable.text(sorted[0]))
              + (" to " + variable.text(sorted[sorted.length - 1]))
              + (", so cutting it at " + String.join(", ", idle) + " makes no item."));
    }
    variable.cutAt(Arrays.copyOf(cuts, count));
  }
}
