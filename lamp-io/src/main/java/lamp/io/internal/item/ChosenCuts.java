package lamp.io.internal.item;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Column;
import lamp.io.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** The cut points and the orders that the user gave, by column. */
public final class ChosenCuts {
  private final Map<Column, List<Double>> points = new HashMap<>();
  private final Map<Column, List<String>> orders = new HashMap<>();

  /** Finds the columns, and refuses one that is given twice. */
  public ChosenCuts(Table table, Options options) {
    for (Map.Entry<String, List<Double>> cut : options.cut.entrySet()) {
      for (Column column : table.select("cut", List.of(cut.getKey()))) {
        refuseIfChosen(table, column);
        points.put(column, cut.getValue());
      }
    }
    for (Map.Entry<String, List<String>> order : options.order.entrySet()) {
      for (Column column : table.select("order", List.of(order.getKey()))) {
        refuseIfChosen(table, column);
        orders.put(column, order.getValue());
      }
    }
  }

  private void refuseIfChosen(Table table, Column column) {
    if (has(column)) {
      throw table
          .source()
          .error(
              Words.quote(column.name())
                  + " is named twice by `cut()` or `order()`. Name it once, with all its values.");
    }
  }

  /** Whether the user said how to cut the column. */
  public boolean has(Column column) {
    return points.containsKey(column) || orders.containsKey(column);
  }

  @Nullable List<Double> points(Column column) {
    return points.get(column);
  }

  @Nullable List<String> order(Column column) {
    return orders.get(column);
  }
}
