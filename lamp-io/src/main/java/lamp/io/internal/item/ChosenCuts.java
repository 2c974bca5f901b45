package lamp.io.internal.item;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;
import org.jspecify.annotations.Nullable;

/** The cut points and the orders that the user gave, by column. */
public final class ChosenCuts {
  private final Map<TableColumn, List<Double>> points = new HashMap<>();
  private final Map<TableColumn, List<String>> orders = new HashMap<>();

  /** Finds the columns, and refuses one that is given twice. */
  public ChosenCuts(Table table, Options options) {
    for (Map.Entry<String, List<Double>> cut : options.cut.entrySet()) {
      for (TableColumn column : table.select("cut", List.of(cut.getKey()))) {
        refuseIfChosen(table, column);
        points.put(column, cut.getValue());
      }
    }
    for (Map.Entry<String, List<String>> order : options.order.entrySet()) {
      for (TableColumn column : table.select("order", List.of(order.getKey()))) {
        refuseIfChosen(table, column);
        orders.put(column, order.getValue());
      }
    }
  }

  private void refuseIfChosen(Table table, TableColumn column) {
    if (has(column)) {
      throw table
          .source()
          .error(
              Words.quote(column.name())
                  + " is named twice by `cut()` or `order()`. Name it once, with all its values.");
    }
  }

  /** Whether the user said how to cut the column. */
  public boolean has(TableColumn column) {
    return points.containsKey(column) || orders.containsKey(column);
  }

  @Nullable List<Double> points(TableColumn column) {
    return points.get(column);
  }

  @Nullable List<String> order(TableColumn column) {
    return orders.get(column);
  }
}
