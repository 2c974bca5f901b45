package lamp.api;

import java.util.Arrays;

/**
 * Finds the rows behind itemsets, for one thread. It remembers the rows of each prefix of the last
 * itemset, so that in a depth-first search most itemsets cost one pass over their parent's rows.
 */
public final class RowFinder {
  private final Transactions data;
  private int[] handed = new int[0];
  private int[] path = new int[16];
  private int[] counts = new int[17];
  private int[][] levels = new int[17][];
  private int depth;

  /** Prepares to find rows of {@code data}. */
  public RowFinder(Transactions data) {
    this.data = data;
    counts[0] = data.rowCount();
    levels[0] = new int[data.rowCount()];
    for (int row = 0; row < data.rowCount(); row++) {
      levels[0][row] = row;
    }
  }

  /**
   * A buffer whose first {@link Cube#support()} entries are the cube's rows, in any order. They are
   * the miner's own if it has them at hand. Do not change it, or use it after the next call.
   */
  public int[] rows(Cube cube) {
    if (handed.length < cube.support()) {
      handed = new int[data.rowCount()];
    }
    return cube.copyRows(handed) ? handed : find(cube);
  }

  /** As {@link #rows}, but ascending. */
  int[] find(Itemset itemset) {
    int size = itemset.size();
    int level = 0;
    // Once only the itemset's own rows are left, the remaining items are in all of them.
    for (; level < size && counts[level] > itemset.support(); level++) {
      descend(level, itemset.item(level));
    }
    return levels[level];
  }

  /** A new array of the rows that hold all the items, ascending. */
  public int[] find(int[] items) {
    for (int level = 0; level < items.length; level++) {
      descend(level, items[level]);
    }
    return Arrays.copyOf(levels[items.length], counts[items.length]);
  }

  /** Whether the item is in each of the first {@code count} rows. */
  boolean inAll(int item, int[] rows, int count) {
    if (data.support(item) < count) {
      return false;
    }
    RowSet column = data.column(item);
    for (int index = 0; index < count; index++) {
      if (!column.contains(rows[index])) {
        return false;
      }
    }
    return true;
  }

  private void descend(int level, int item) {
    if (level < depth && path[level] == item) {
      return;
    }
    if (level == path.length) {
      path = Arrays.copyOf(path, 2 * level);
      counts = Arrays.copyOf(counts, 2 * level + 1);
      levels = Arrays.copyOf(levels, 2 * level + 1);
    }
    int room = Math.min(counts[level], data.support(item)) + 1;
    if (levels[level + 1] == null || levels[level + 1].length < room) {
      levels[level + 1] = new int[room];
    }
    counts[level + 1] =
        level == 0
            ? data.column(item).copyTo(levels[1])
            : filter(levels[level], counts[level], item, levels[level + 1]);
    path[level] = item;
    depth = level + 1;
  }

  private int filter(int[] rows, int count, int item, int[] into) {
    RowSet column = data.column(item);
    long[] bits = column.words();
    if (bits == null) {
      return intersect(rows, count, column.list(), into);
    }
    int end = count;
    while (end > 0 && rows[end - 1] >>> 6 >= bits.length) {
      end--;
    }
    int kept = 0;
    for (int index = 0; index < end; index++) {
      int row = rows[index];
      into[kept] = row;
      kept += (int) (bits[row >>> 6] >>> row) & 1;
    }
    return kept;
  }

  /** Merges two ascending lists, or looks the rows up if they are far fewer. */
  private static int intersect(int[] rows, int count, int[] column, int[] into) {
    boolean lookUp = count < column.length / 16;
    int kept = 0;
    int at = 0;
    for (int index = 0; index < count && at < column.length; index++) {
      if (lookUp) {
        int found = Arrays.binarySearch(column, at, column.length, rows[index]);
        at = found < 0 ? -found - 1 : found;
      }
      while (at < column.length && column[at] < rows[index]) {
        at++;
      }
      if (at < column.length && column[at] == rows[index]) {
        into[kept++] = rows[index];
      }
    }
    return kept;
  }
}
