package lamp.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Immutable rows of items. Rows and items are numbered from 0. A row's items ascend and are
 * distinct; a row may be empty, and an item may be in no row.
 *
 * <p>The data is held, and serialized, as it was given: by rows or as packed columns. The other
 * form is built once, when first asked for. Of packed columns, only {@link #item}, {@link #row} and
 * {@link #copyRow} need the rows, which take an int for each cell.
 */
public final class Transactions implements Serializable {
  private static final long serialVersionUID = 2;

  private final int rowCount;
  private final int[] supports;
  private final long cells;

  // Exactly one of these three is given.
  private final @Nullable RowLists givenLists;
  private final @Nullable PackedSets givenColumns;
  private final @Nullable PackedSets givenRows;

  // These two are read without a lock, which is safe since all their fields are final.
  private transient @Nullable RowLists lists;
  private transient @Nullable PackedSets columns;
  private transient volatile int @Nullable [] lengths;
  private transient volatile @Nullable Transactions transposed;

  private Transactions(
      int rowCount,
      int[] supports,
      @Nullable RowLists givenLists,
      @Nullable PackedSets givenColumns,
      @Nullable PackedSets givenRows) {
    this.rowCount = rowCount;
    this.supports = supports;
    this.givenLists = givenLists;
    this.givenColumns = givenColumns;
    this.givenRows = givenRows;
    lists = givenLists;
    columns = givenColumns;
    long sum = 0;
    for (int support : supports) {
      sum += support;
    }
    cells = sum;
  }

  private Transactions(RowLists rows, int[] supports) {
    this(rows.count(), supports, rows, null, null);
  }

  /** The given rows, whose items may repeat and come in any order. */
  public static Transactions of(int[]... rows) {
    Builder builder = builder();
    for (int[] row : rows) {
      builder.addRow(row, row.length);
    }
    return builder.build();
  }

  /** The rows in which item i is held by the rows of column i. The columns are shared. */
  public static Transactions ofColumns(int rowCount, List<RowSet> columns) {
    PackedSets packed = new PackedSets(columns.toArray(new RowSet[0]), rowCount);
    return new Transactions(rowCount, packed.sizes(), null, packed, null);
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
    return rowCount;
  }

  /** The number of items; every item is less than this. */
  public int itemCount() {
    return supports.length;
  }

  /** The sum of all rows' lengths. */
  public long cells() {
    return cells;
  }

  /** As {@link #cells}, or the largest int if there are more. */
  public int cellCount() {
    return (int) Math.min(cells, Integer.MAX_VALUE);
  }

  /** Whether the data was given as packed columns, so that its rows are the dearer form. */
  public boolean isPacked() {
    return givenColumns != null;
  }

  /** The number of rows that hold the item. */
  public int support(int item) {
    return supports[item];
  }

  /** The rows that hold the item. */
  public RowSet column(int item) {
    PackedSets known = columns;
    return (known != null ? known : buildColumns()).get(item);
  }

  /** The number of items in the row. */
  public int length(int row) {
    RowLists known = lists;
    return known != null ? known.length(row) : lengths()[row];
  }

  /** The row's item at {@code index}, which must be less than the row's length. */
  public int item(int row, int index) {
    return lists().get(row, index);
  }

  /** Whether the row holds the item. */
  public boolean contains(int row, int item) {
    if (item < 0 || item >= supports.length) {
      return false;
    }
    if (givenColumns != null) {
      return givenColumns.get(item).contains(row);
    }
    return givenRows != null ? givenRows.get(row).contains(item) : lists().contains(row, item);
  }

  /** A copy of the row. */
  public int[] row(int row) {
    int[] items = new int[length(row)];
    copyRow(row, items);
    return items;
  }

  /** Copies the row to the start of {@code into}, and returns its length. */
  public int copyRow(int row, int[] into) {
    RowLists known = lists;
    if (known != null) {
      return known.copy(row, into);
    }
    return givenRows != null ? givenRows.get(row).copyTo(into) : buildLists().copy(row, into);
  }

  /**
   * The vertical form, whose row i lists the rows that hold item i. It is built once, and shares
   * packed columns.
   */
  public Transactions transpose() {
    Transactions known = transposed;
    return known != null ? known : buildTranspose();
  }

  private RowLists lists() {
    RowLists known = lists;
    return known != null ? known : buildLists();
  }

  private int[] lengths() {
    int[] known = lengths;
    return known != null ? known : buildLengths();
  }

  private synchronized int[] buildLengths() {
    int[] known = lengths;
    if (known == null) {
      known =
          givenColumns != null
              ? givenColumns.countsOfMembers()
              : givenRows != null ? givenRows.sizes() : lists().lengths();
      lengths = known;
    }
    return known;
  }

  private synchronized RowLists buildLists() {
    RowLists known = lists != null ? lists : givenLists;
    if (known == null) {
      known =
          givenColumns != null
              ? givenColumns.listByMember(lengths())
              : Objects.requireNonNull(givenRows).listBySet();
    }
    lists = known;
    return known;
  }

  private synchronized PackedSets buildColumns() {
    PackedSets known = columns != null ? columns : givenColumns;
    if (known == null) {
      known = new PackedSets(lists().columns(supports), rowCount);
    }
    columns = known;
    return known;
  }

  private synchronized Transactions buildTranspose() {
    Transactions known = transposed;
    if (known == null) {
      RowLists turned = givenLists == null ? null : givenLists.transpose(supports);
      known = new Transactions(supports.length, lengths(), turned, givenRows, givenColumns);
      transposed = known;
    }
    return known;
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
          new RowLists(Arrays.copyOf(starts, rows + 1), kept), Arrays.copyOf(supports, itemCount));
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
      if (needed > RowLists.MAX_CELLS) {
        throw new InputException(
            "The data is too large: rows, items and filled cells are each limited to 2^31 - 9.");
      }
      return Arrays.copyOf(
          array, (int) Math.min(RowLists.MAX_CELLS, Math.max(needed, array.length * 3L / 2)));
    }
  }
}
