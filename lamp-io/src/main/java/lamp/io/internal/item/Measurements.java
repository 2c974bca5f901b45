package lamp.io.internal.item;

import lamp.io.internal.table.Cells;
import lamp.io.internal.table.PackedCells;
import lamp.io.internal.table.TableColumn;
import org.jspecify.annotations.Nullable;

/** A column of numbers, with the cells from which to show a value as the file does. */
record Measurements(NumberVariable variable, @Nullable Cells cells, @Nullable PackedCells packed) {
  static Measurements of(TableColumn column, Cells cells) {
    return new Measurements(OrderedColumns.numbers(column, cells), cells, null);
  }

  String text(double value) {
    for (int code = 0; cells != null && code < cells.valueCount(); code++) {
      if (cells.value(code).number() == value) {
        return cells.value(code).text();
      }
    }
    return packed == null ? variable.text(value) : packed.text(value);
  }
}
