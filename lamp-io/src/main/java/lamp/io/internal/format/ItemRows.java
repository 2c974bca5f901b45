package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import lamp.api.Dataset;
import lamp.api.Transactions;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import org.jspecify.annotations.Nullable;

/**
 * Rows of item codes, laid end to end, on their way to dense item numbers. The methods that touch
 * every cell are small, so that a cold JVM compiles them early.
 */
public final class ItemRows {
  private final Source source;
  private int[] cells;
  private int[] starts;
  private int cellCount;
  private int rowCount;

  ItemRows(Source source) {
    this(source, new int[256], new int[64], 0);
  }

  /** Takes over rows in which row r runs from starts[r] to starts[r + 1]. */
  ItemRows(Source source, int[] cells, int[] starts, int rowCount) {
    this.source = source;
    this.cells = cells;
    this.starts = starts;
    this.rowCount = rowCount;
    this.cellCount = starts[rowCount];
  }

  void add(int code) {
    if (cellCount == cells.length) {
      cells = grown(source, cells, cellCount + 1L);
    }
    cells[cellCount++] = code;
  }

  void endRow() {
    if (rowCount + 1 == starts.length) {
      starts = grown(source, starts, rowCount + 2L);
    }
    starts[++rowCount] = cellCount;
  }

  /** A longer copy of the array, with room for at least this many, within the limit. */
  public static int[] grown(Source source, int[] array, long needed) {
    long roomy = Math.min(Limits.CELLS, array.length * 3L / 2);
    return Arrays.copyOf(array, Limits.checkCells(source, Math.max(needed, roomy)));
  }

  int rowCount() {
    return rowCount;
  }

  int cellCount() {
    return cellCount;
  }

  int length(int row) {
    return starts[row + 1] - starts[row];
  }

  int trailingBlankRows() {
    int blank = 0;
    while (blank < rowCount && length(rowCount - 1 - blank) == 0) {
      blank++;
    }
    return blank;
  }

  void dropRows(int count) {
    rowCount -= count;
  }

  /** The first code of a row that is not empty. */
  int first(int row) {
    return cells[starts[row]];
  }

  /** Takes the first code out of each row. None may be empty. */
  void dropFirstCells() {
    for (int row = 0; row < rowCount; row++) {
      System.arraycopy(cells, starts[row] + 1, cells, starts[row] - row, length(row) - 1);
      starts[row] -= row;
    }
    starts[rowCount] -= rowCount;
    cellCount = starts[rowCount];
  }

  /** The codes of all cells. Changing them changes the rows. */
  int[] codes() {
    cells = Arrays.copyOf(cells, cellCount);
    return cells;
  }

  /** The chosen rows, where each code up to {@code largest} is its item's name. */
  Dataset numbered(int[] rows, int largest, NameFilter filter) {
    int[] itemOfCode = used(rows, largest + 1);
    int items = 0;
    for (int code = 0; code <= largest; code++) {
      items += itemOfCode[code];
    }
    Limits.checkItems(source, items);
    List<String> names = new ArrayList<>(items);
    for (int code = 0; code <= largest; code++) {
      String name = itemOfCode[code] == 0 ? null : Integer.toString(code);
      itemOfCode[code] = Cells.MISSING;
      if (name != null && filter.keeps(name)) {
        itemOfCode[code] = names.size();
        names.add(name);
      }
    }
    filter.report();
    return build(rows, itemOfCode, names);
  }

  /** The chosen rows, where each cell is the value that {@code values} has at its position. */
  Dataset named(int[] rows, Cells values, ReadContext context, @Nullable NameFilter filter) {
    boolean[] used = new boolean[values.valueCount()];
    for (int row : rows) {
      for (int cell = starts[row]; cell < starts[row + 1]; cell++) {
        if (values.code(cell) != Cells.MISSING) {
          used[values.code(cell)] = true;
        }
      }
    }
    List<Integer> sorted = new ArrayList<>();
    for (int code = 0; code < used.length; code++) {
      if (used[code] && (filter == null || filter.keeps(values.value(code).text()))) {
        sorted.add(code);
      }
    }
    if (filter != null) {
      filter.report();
    }
    Limits.checkItems(source, sorted.size());
    sorted.sort(new ByName(values, context));
    List<String> names = new ArrayList<>(sorted.size());
    int[] itemOfCode = new int[used.length];
    Arrays.fill(itemOfCode, Cells.MISSING);
    for (int code : sorted) {
      itemOfCode[code] = names.size();
      names.add(values.value(code).text());
    }
    for (int row : rows) {
      for (int cell = starts[row]; cell < starts[row + 1]; cell++) {
        cells[cell] =
            values.code(cell) == Cells.MISSING ? Cells.MISSING : itemOfCode[values.code(cell)];
      }
    }
    // The values are no longer needed, which leaves room for the rows.
    return build(rows, null, names);
  }

  /** A million names take seconds to sort, so the sort can be cancelled. */
  private record ByName(Cells values, ReadContext context) implements Comparator<Integer> {
    @Override
    public int compare(Integer left, Integer right) {
      if (left % 1024 == 0) {
        context.checkCancelled();
      }
      return CellText.ORDER.compare(values.value(left).text(), values.value(right).text());
    }
  }

  /** 1 for each code that the rows hold. */
  private int[] used(int[] rows, int codes) {
    int[] used = new int[codes];
    for (int row : rows) {
      mark(row, used);
    }
    return used;
  }

  private void mark(int row, int[] used) {
    for (int cell = starts[row], end = starts[row + 1]; cell < end; cell++) {
      used[cells[cell]] = 1;
    }
  }

  /** With no table of items, the cells are items already, or missing. */
  private Dataset build(int[] rows, int @Nullable [] itemOfCode, List<String> names) {
    Transactions.Builder builder = Transactions.builder(rows.length, cellCount);
    int[] items = new int[256];
    for (int row : rows) {
      if (length(row) > items.length) {
        items = new int[length(row)];
      }
      builder.addRow(
          items, itemOfCode == null ? copyItems(row, items) : translate(row, itemOfCode, items));
    }
    return Dataset.of(builder.build(names.size()), names);
  }

  private int translate(int row, int[] itemOfCode, int[] items) {
    int length = 0;
    for (int cell = starts[row], end = starts[row + 1]; cell < end; cell++) {
      int item = itemOfCode[cells[cell]];
      items[length] = item;
      length += item == Cells.MISSING ? 0 : 1;
    }
    return length;
  }

  private int copyItems(int row, int[] items) {
    int length = 0;
    for (int cell = starts[row]; cell < starts[row + 1]; cell++) {
      if (cells[cell] != Cells.MISSING) {
        items[length++] = cells[cell];
      }
    }
    return length;
  }
}
