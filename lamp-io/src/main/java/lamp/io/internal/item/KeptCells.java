package lamp.io.internal.item;

import lamp.io.internal.source.ReadContext;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.PackedCells;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;
import org.jspecify.annotations.Nullable;

/** The values of a table's columns in the rows that are kept. */
final class KeptCells {
  /** With fewer different numbers left than this, a packed column is read as any other. */
  private static final int MANY_NUMBERS = 64;

  private final Table table;
  private final ReadContext context;
  private final int[] rows;
  private final Absence absence;
  private int lastMissingCount;

  KeptCells(Table table, ReadContext context, int[] rows) {
    this.table = table;
    this.context = context;
    this.rows = rows;
    absence = new Absence(table.source(), context);
  }

  Absence absence() {
    return absence;
  }

  int lastMissingCount() {
    return lastMissingCount;
  }

  /** Records that a column with no gaps was read in another way. */
  void skip() {
    lastMissingCount = 0;
  }

  /** The values as written. For presence, a lone dot among words is missing. */
  Cells written(TableColumn column, boolean forPresence) {
    Cells written = select(table.cells(column));
    written = forPresence && !written.isNumeric() ? written.without(".") : written;
    lastMissingCount = written.missingCount();
    return written;
  }

  /** The values, without those that are named as absent. */
  Cells values(TableColumn column) {
    return absence.apply(written(column, false));
  }

  private Cells select(Cells all) {
    return rows.length == table.rowCount() ? all : all.select(rows);
  }

  /** A column of many different numbers and no text, with no string made of each; else null. */
  @Nullable Measurements packed(TableColumn column) {
    PackedCells packed = table.packedCells(column);
    if (packed == null) {
      return null;
    }
    Cells written = select(packed.others());
    Cells others = MissingCodes.withoutWords(absence.apply(written), 0, context);
    if (!others.isNumeric()) {
      return null;
    }
    double[] numbers = packed.numbers();
    double[] values = new double[rows.length];
    int missing = 0;
    for (int place = 0; place < values.length; place++) {
      int code = others.code(place);
      values[place] = code == Cells.MISSING ? numbers[rows[place]] : others.value(code).number();
      missing += written.code(place) == Cells.MISSING && Double.isNaN(values[place]) ? 1 : 0;
    }
    absence.apply(values);
    NumberVariable variable = OrderedColumns.numbers(column, values);
    int fewest = Math.max(MANY_NUMBERS, context.options().binCount());
    if (SortedNumbers.distinct(variable.sorted(), fewest + 1).length <= fewest) {
      return null;
    }
    lastMissingCount = missing;
    return new Measurements(variable, null, column.isTyped() ? null : packed);
  }
}
