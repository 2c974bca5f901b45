package lamp.miner.eclat;

import java.util.Arrays;

/**
 * The rows of one column of a list node, on their way to becoming its child. They are copied end to
 * end, and every later pass is one flat loop: rows are so short that the end of a loop over each
 * would be mispredicted nearly every time.
 */
final class ColumnRows {
  private static final int[] NONE = new int[0];
  private static final int BLOCK = 64;

  /** How much faster it is to fill an array than to write to it here and there. */
  private static final int FILL_SPEED = 16;

  int rows;
  int cellCount;

  /**
   * First the parent's cells, with the low bit set in the last of each row. After {@link #rename},
   * the child's plain column numbers.
   */
  int[] cells = NONE;

  /** After {@link #rename}, the child's row for each cell. */
  private int[] cellRows = NONE;

  /** After {@link #rename}, the parent's row for each of the child's. */
  private int[] origins = NONE;

  /** For each of the parent's rows, its row in the child plus one; all zero between calls. */
  private int[] places = NONE;

  private final int[] blockStarts = new int[BLOCK];
  private final int[] blockLengths = new int[BLOCK];
  private int[] values = NONE;
  private int listStart;

  /** Keeps the compiler from dropping the reads that fetch rows early. */
  int fetched;

  /** Copies the column's rows, either whole or only as far as the column itself. */
  void gather(ListNode parent, int column, boolean whole) {
    listStart = parent.listStarts[column];
    rows = parent.listStarts[column + 1] - listStart;
    cellCount = 0;
    for (int done = 0; done < rows; done += BLOCK) {
      gatherBlock(parent, listStart + done, listStart + Math.min(rows, done + BLOCK), whole);
    }
  }

  /** Touches a block's rows before copying them, so that their cache misses overlap. */
  private void gatherBlock(ListNode parent, int from, int to, boolean whole) {
    int[] source = parent.cells;
    int[] starts = parent.rowStarts;
    int needed = cellCount;
    int touched = 0;
    for (int at = from; at < to; at++) {
      int row = parent.lists[at];
      int end = whole ? starts[row + 1] : parent.reaches[at];
      touched += source[starts[row]] + source[end - 1];
      needed += end - starts[row];
      blockStarts[at - from] = starts[row];
      blockLengths[at - from] = end - starts[row];
    }
    fetched = touched;
    if (cells.length < needed) {
      cells = Arrays.copyOf(cells, Math.max(needed, needed + needed / 2));
    }
    int end = cellCount;
    for (int index = 0; index < to - from; index++) {
      System.arraycopy(source, blockStarts[index], cells, end, blockLengths[index]);
      end += blockLengths[index];
    }
    end = cellCount;
    for (int index = 0; index < to - from; index++) {
      end += blockLengths[index];
      cells[end - 1] |= 1;
    }
    cellCount = end;
  }

  /**
   * Adds each row's weight to the count of each of its columns.
   *
   * @param frequent takes the columns whose count reaches {@code needed}
   * @return their number
   */
  int count(ListNode parent, int[] counts, int needed, int[] frequent) {
    return parent.weights.length == 0
        ? countOnes(counts, needed, frequent)
        : countWeights(parent, counts, needed, frequent);
  }

  private int countOnes(int[] counts, int needed, int[] frequent) {
    int found = 0;
    for (int at = 0; at < cellCount; at++) {
      int column = cells[at] >>> 1;
      if (++counts[column] == needed) {
        frequent[found++] = column;
      }
    }
    return found;
  }

  private int countWeights(ListNode parent, int[] counts, int needed, int[] frequent) {
    int found = 0;
    int listed = listStart;
    for (int at = 0; at < cellCount; at++) {
      int column = cells[at] >>> 1;
      int before = counts[column];
      counts[column] += parent.weights[parent.lists[listed]];
      if (before < needed && counts[column] >= needed) {
        frequent[found++] = column;
      }
      listed += cells[at] & 1;
    }
    return found;
  }

  /** Sets the counts back to zero. Only the first {@code columns} can have changed. */
  void clear(int[] counts, int columns) {
    if (columns / FILL_SPEED <= cellCount) {
      Arrays.fill(counts, 0, columns, 0);
      return;
    }
    for (int at = 0; at < cellCount; at++) {
      counts[cells[at] >>> 1] = 0;
    }
  }

  /**
   * Keeps the cells of the child's columns, and the rows that have one.
   *
   * @param names for each of the parent's columns, its column in the child plus one, or 0
   */
  void rename(ListNode parent, int[] names) {
    cellRows = room(cellRows, cellCount);
    origins = room(origins, rows);
    cellCount = dropCells(names);
    int row = -1;
    int before = -1;
    for (int at = 0; at < cellCount; at++) {
      int listed = cellRows[at];
      row += (before - listed) >>> 31;
      before = listed;
      origins[row] = parent.lists[listed];
      cellRows[at] = row;
    }
    rows = row + 1;
  }

  /** Always writes, and moves on by a sign bit only if the cell is kept. */
  private int dropCells(int[] names) {
    int[] kept = cells;
    int[] keptRows = cellRows;
    int listed = listStart;
    int end = 0;
    for (int at = 0; at < cellCount; at++) {
      int cell = kept[at];
      int name = names[cell >>> 1];
      kept[end] = name - 1;
      keptRows[end] = listed;
      end += -name >>> 31;
      listed += cell & 1;
    }
    return end;
  }

  void fill(BitNode child, ListNode parent) {
    child.clear(rows);
    for (int at = 0; at < cellCount; at++) {
      child.bits[cells[at] * child.words + (cellRows[at] >>> 6)] |= 1L << cellRows[at];
    }
    fillPlanes(child, parent);
  }

  /**
   * Fills the child by intersecting occurrence lists, without {@link #rename}. That is cheaper when
   * the rows are long and few of their columns are frequent.
   *
   * @param sources the parent's column for each of the child's
   */
  void intersect(BitNode child, ListNode parent, int[] sources) {
    places = room(places, parent.rows);
    origins = room(origins, rows);
    System.arraycopy(parent.lists, listStart, origins, 0, rows);
    for (int row = 0; row < rows; row++) {
      places[origins[row]] = row + 1;
    }
    child.clear(rows);
    for (int column = 0; column < child.columns; column++) {
      intersect(parent, sources[column], child.bits, child.starts[column]);
    }
    for (int row = 0; row < rows; row++) {
      places[origins[row]] = 0;
    }
    fillPlanes(child, parent);
  }

  private void intersect(ListNode parent, int column, long[] bits, int start) {
    for (int at = parent.listStarts[column]; at < parent.listStarts[column + 1]; at++) {
      int row = places[parent.lists[at]] - 1;
      if (row >= 0) {
        bits[start + (row >>> 6)] |= 1L << row;
      }
    }
  }

  private void fillPlanes(BitNode child, ListNode parent) {
    values = room(values, rows);
    child.surplus = child.ownSurplus.fill(pick(parent.weights, values), rows, 1);
    child.marked = child.ownMarked.fill(pick(parent.marks, values), rows, 0);
  }

  void fill(ListNode child, ListNode parent) {
    child.rows = rows;
    child.rowStarts = room(child.rowStarts, rows + 1);
    child.cells = room(child.cells, cellCount);
    child.lists = room(child.lists, cellCount);
    child.listStarts = room(child.listStarts, child.columns + 2);
    placeLists(child.listStarts, child.columns);
    for (int at = 0; at < cellCount; at++) {
      int row = cellRows[at];
      child.cells[at] = cells[at] << 1;
      child.rowStarts[row + 1] = at + 1;
      child.lists[child.listStarts[cells[at] + 1]++] = row;
    }
    child.weights = pick(parent.weights, child.weights);
    child.marks = pick(parent.marks, child.marks);
  }

  /** Puts each column's start one place up. As a cursor, it ends at the next column's start. */
  private void placeLists(int[] starts, int columns) {
    Arrays.fill(starts, 0, columns + 2, 0);
    for (int at = 0; at < cellCount; at++) {
      starts[cells[at] + 2]++;
    }
    for (int column = 2; column <= columns; column++) {
      starts[column] += starts[column - 1];
    }
  }

  /** The values of the child's rows, in {@code spare} if it has room. */
  private int[] pick(int[] source, int[] spare) {
    if (source.length == 0) {
      return NONE;
    }
    int[] picked = room(spare, rows);
    for (int row = 0; row < rows; row++) {
      picked[row] = source[origins[row]];
    }
    return picked;
  }

  private static int[] room(int[] array, int length) {
    return array.length >= length ? array : new int[Math.max(length, array.length / 2 * 3)];
  }
}
