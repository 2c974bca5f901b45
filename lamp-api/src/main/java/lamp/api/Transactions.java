package lamp.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Immutable rows of items. Rows and items are numbered from 0. A row's items ascend and are
 * distinct; a row may be empty, and an item may be in no row.
 */
public final class Transactions implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  private final int[] starts;
  private final int[] cells;
  private final int[] supports;
  private transient volatile @Nullable Transactions transposed;

  private Transactions(int[] starts, int[] cells, int[] supports) {
    this.starts = starts;
    this.cells = cells;
    this.supports = supports;
  }

  /** The given rows, whose items may repeat and come in any order. */
  public static Transactions of(int[]... rows) {
    Builder builder = builder();
    for (int[] row : rows) {
      builder.addRow(row, row.length);
    }
    return builder.build();
  }

  /** The rows in which item i is held by the rows of column i. */
  public static Transactions ofColumns(int rowCount, List<RowSet> columns) {
    Builder vertical = builder();
    for (RowSet column : columns) {
      vertical.addRow(column.toArray(), column.size());
    }
    return vertical.build(rowCount).transpose();
  }

  /** The rows that hold the item. */
  public RowSet column(int item) {
    return RowSet.of(transpose().row(item));
  }

  /** A builder that grows as needed. */
  public static Builder builder() {
    return new Builder(16, 64);
  }

  /** A builder with room for this many rows and items over all rows. Exact sizes save a copy. */
  public static Builder builder(int rows, int cells) {
    return new Builder(rows, cells);
  }

  /** The number of rows, empty ones included. */
  public int rowCount() {
    return starts.length - 1;
  }

  /** The number of items; every item is less than this. */
  public int itemCount() {
    return supports.length;
  }

  /** The sum of all rows' lengths. */
  public int cellCount() {
    return starts[starts.length - 1];
  }

  /** The number of rows that hold the item. */
  public int support(int item) {
    return supports[item];
  }

  /** The number of items in the row. */
  public int length(int row) {
    return starts[row + 1] - starts[row];
  }

  /** The row's item at {@code index}, which must be less than the row's length. */
  public int item(int row, int index) {
    return cells[starts[row] + index];
  }

  /** Whether the row holds the item. */
  public boolean contains(int row, int item) {
    return Arrays.binarySearch(cells, starts[row], starts[row + 1], item) >= 0;
  }

  /** A copy of the row. */
  public int[] row(int row) {
    return Arrays.copyOfRange(cells, starts[row], starts[row + 1]);
  }

  /** Copies the row to the start of {@code into}, and returns its length. */
  public int copyRow(int row, int[] into) {
    int length = length(row);
    System.arraycopy(cells, starts[row], into, 0, length);
    return length;
  }

  /** The vertical form, whose row i lists the rows that hold item i. It is built once. */
  public Transactions transpose() {
    Transactions known = transposed;
    return known != null ? known : buildTranspose();
  }

  private synchronized Transactions buildTranspose() {
    Transactions known = transposed;
    if (known != null) {
      return known;
    }
    int[] columnStarts = new int[supports.length + 1];
    for (int item = 0; item < supports.length; item++) {
      columnStarts[item + 1] = columnStarts[item] + supports[item];
    }
    int[] next = columnStarts.clone();
    int[] rows = new int[cellCount()];
    int[] lengths = new int[rowCount()];
    for (int row = 0; row < lengths.length; row++) {
      lengths[row] = scatter(row, next, rows);
    }
    Transactions built = new Transactions(columnStarts, rows, lengths);
    transposed = built;
    return built;
  }

  private int scatter(int row, int[] next, int[] rows) {
    for (int cell = starts[row], end = starts[row + 1]; cell < end; cell++) {
      rows[next[cells[cell]]++] = row;
    }
    return length(row);
  }

  /** Collects rows one by one. */
  public static final class Builder {
    private int[] starts;
    private int[] cells;
    private int[] supports = new int[64];
    private int rows;
    private int items;

    private Builder(int rowRoom, int cellRoom) {
      starts = new int[rowRoom + 1];
      cells = new int[cellRoom];
    }

    /** Adds a row of the first {@code length} items, which may repeat and come in any order. */
    public Builder addRow(int[] row, int length) {
      int start = starts[rows];
      if (rows + 2 > starts.length) {
        starts = grown(starts, rows + 2L);
      }
      if (length > cells.length - start) {
        cells = grown(cells, (long) start + length);
      }
      System.arraycopy(row, 0, cells, start, length);
      int end = normalise(start, start + length);
      if (end > start) {
        if (cells[start] < 0) {
          throw new InputException(
              "Row " + rows + " holds item " + cells[start] + ", but items are numbered from 0.");
        }
        reserveItems(cells[end - 1] + 1L);
      }
      for (int cell = start; cell < end; cell++) {
        supports[cells[cell]]++;
      }
      starts[++rows] = end;
      return this;
    }

    /** The rows so far, with as many items as the largest one needs. */
    public Transactions build() {
      return build(items);
    }

    /** The rows so far, with {@code itemCount} items, some of which may be in no row. */
    public Transactions build(int itemCount) {
      if (itemCount < items) {
        throw new InputException(
            "The rows hold item " + (items - 1) + ", but only " + itemCount + " are declared.");
      }
      // Cells are only ever appended, so the array can be shared when little of it is spare.
      int used = starts[rows];
      int[] kept = cells.length - used > used / 2 ? Arrays.copyOf(cells, used) : cells;
      return new Transactions(
          Arrays.copyOf(starts, rows + 1), kept, Arrays.copyOf(supports, itemCount));
    }

    /** Sorts the cells and drops repeats, returning the new end. */
    private int normalise(int start, int end) {
      int sorted = start + 1;
      while (sorted < end && cells[sorted - 1] < cells[sorted]) {
        sorted++;
      }
      if (sorted >= end) {
        return end;
      }
      Arrays.sort(cells, start, end);
      int last = start;
      for (int cell = start + 1; cell < end; cell++) {
        if (cells[cell] != cells[last]) {
          cells[++last] = cells[cell];
        }
      }
      return last + 1;
    }

    private void reserveItems(long count) {
      if (count > supports.length) {
        supports = grown(supports, count);
      }
      items = Math.max(items, (int) count);
    }

    private static int[] grown(int[] array, long needed) {
      if (needed > MAX_ARRAY) {
        throw new InputException(
            "The data is too large: rows, items and filled cells are each limited to 2^31 - 9.");
      }
      return Arrays.copyOf(
          array, (int) Math.min(MAX_ARRAY, Math.max(needed, array.length * 3L / 2)));
    }
  }
}
