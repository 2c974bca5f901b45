package lamp.api;

import java.io.Serializable;
import java.util.Arrays;

/** Rows as ascending lists of items, laid end to end in one array. Immutable. */
final class RowLists implements Serializable {
  /** The length of the longest array that every JVM allows. */
  static final int MAX_CELLS = Integer.MAX_VALUE - 8;

  private static final long serialVersionUID = 1;

  private final int[] starts;
  private final int[] cells;

  /** Row r is the cells from {@code starts[r]} up to {@code starts[r + 1]}. */
  RowLists(int[] starts, int[] cells) {
    this.starts = starts;
    this.cells = cells;
  }

  /** Where lists of these lengths start, and last where they end. Refuses what cannot be held. */
  static int[] startsOf(int[] lengths) {
    int[] starts = new int[lengths.length + 1];
    long total = 0;
    for (int row = 0; row < lengths.length; row++) {
      total += lengths[row];
      starts[row + 1] = (int) total;
    }
    if (total > MAX_CELLS) {
      throw new InputException(
          "This search lists each row's items, and the data's "
              + total
              + " filled cells are more than the 2^31 - 9 that such lists can hold."
              + " Use lamp find with `miner(eclat)`, which reads packed columns, or fewer items.");
    }
    if (Integer.BYTES * total > Runtime.getRuntime().maxMemory()) {
      long gigabytes = 2 * Integer.BYTES * total / (1 << 30) + 1;
      throw new InputException(
          "This search lists each row's items, and the data's "
              + total
              + (" filled cells need a heap of at least " + gigabytes + " GB for that.")
              + (" Set JAVA_OPTS=-Xmx" + gigabytes + "g, or use lamp find with `miner(eclat)`,")
              + " which reads packed columns.");
    }
    return starts;
  }

  int count() {
    return starts.length - 1;
  }

  int length(int row) {
    return starts[row + 1] - starts[row];
  }

  int[] lengths() {
    int[] lengths = new int[count()];
    for (int row = 0; row < lengths.length; row++) {
      lengths[row] = length(row);
    }
    return lengths;
  }

  int get(int row, int index) {
    return cells[starts[row] + index];
  }

  boolean contains(int row, int item) {
    return Arrays.binarySearch(cells, starts[row], starts[row + 1], item) >= 0;
  }

  int copy(int row, int[] into) {
    int length = length(row);
    System.arraycopy(cells, starts[row], into, 0, length);
    return length;
  }

  /** For each item, the list of its rows. */
  RowLists transpose(int[] supports) {
    int[] columnStarts = startsOf(supports);
    int[] next = columnStarts.clone();
    int[] rows = new int[columnStarts[supports.length]];
    for (int row = 0; row < count(); row++) {
      scatter(row, next, rows);
    }
    return new RowLists(columnStarts, rows);
  }

  private void scatter(int row, int[] next, int[] rows) {
    for (int cell = starts[row], end = starts[row + 1]; cell < end; cell++) {
      rows[next[cells[cell]]++] = row;
    }
  }

  /** For each item, the set of its rows. */
  RowSet[] columns(int[] supports) {
    int wordCount = (count() + 63) >>> 6;
    long[][] bits = new long[supports.length][];
    int[][] lists = new int[supports.length][];
    for (int item = 0; item < supports.length; item++) {
      if (RowSet.isDense(supports[item], wordCount)) {
        bits[item] = new long[wordCount];
      } else {
        lists[item] = new int[supports[item]];
      }
    }
    int[] filled = new int[supports.length];
    for (int row = 0; row < count(); row++) {
      scatter(row, bits, lists, filled);
    }
    RowSet[] columns = new RowSet[supports.length];
    for (int item = 0; item < columns.length; item++) {
      columns[item] = bits[item] != null ? RowSet.owning(bits[item]) : RowSet.owning(lists[item]);
    }
    return columns;
  }

  private void scatter(int row, long[][] bits, int[][] lists, int[] filled) {
    for (int cell = starts[row], end = starts[row + 1]; cell < end; cell++) {
      int item = cells[cell];
      if (bits[item] != null) {
        bits[item][row >>> 6] |= 1L << row;
      } else {
        lists[item][filled[item]++] = row;
      }
    }
  }
}
