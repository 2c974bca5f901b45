package lamp.miner.lcm;

import java.util.Arrays;

/**
 * The k-items machine: counts the frequent subsets of the last few items, for one thread.
 *
 * <p>A row is one long, with its weight above its bitmap. Items keep their bits throughout, and a
 * mask says which are still live, so choosing the rarest item at each step moves no data.
 */
final class ItemsMachine {
  private static final int MAX_ITEMS = 24;
  private static final int LANE_BITS = 16;
  private static final int LANES = Long.SIZE / LANE_BITS;
  private static final int ITEM_BITS = 5;
  private static final int COST_PER_NODE = 512;

  /** For each four bits, a word with a 1 in the lane of each bit that is set. */
  private static final long[] SPREAD = new long[1 << LANES];

  static {
    for (int bits = 1; bits < SPREAD.length; bits++) {
      int lane = Integer.numberOfTrailingZeros(bits);
      SPREAD[bits] = SPREAD[bits & (bits - 1)] | 1L << (lane * LANE_BITS);
    }
  }

  private final LcmRun run;
  private final SubsetTable table = new SubsetTable();
  private final long[][] levels = new long[MAX_ITEMS + 1][0];

  /** At each depth, the live items, each below its support. */
  private final int[][] orders = new int[MAX_ITEMS + 1][MAX_ITEMS];

  private final long[] lanes = new long[MAX_ITEMS / LANES];
  private int[] slots = new int[0];

  /** Roughly the number of steps that the last count took. */
  long cost;

  ItemsMachine(LcmRun run) {
    this.run = run;
  }

  /** Whether the items fit the bitmaps, and their supports the lanes. */
  static boolean accepts(int items, int support) {
    return items <= MAX_ITEMS && support <= SubsetTable.MAX_WEIGHT;
  }

  /** The number of frequent non-empty sets of candidates, or fewer if the run has stopped. */
  long countNonEmpty(BitmapDatabase database, int minSupport) {
    cost = 0;
    long[] rows = level(0, database.rows);
    int total = 0;
    for (int row = 0; row < database.rows; row++) {
      int weight = Weight.support(database.rowWeights[row]);
      rows[row] = (long) weight << Integer.SIZE | database.bitmaps[row];
      total += weight;
    }
    int live = (1 << database.candidates) - 1;
    long subsets =
        database.candidates <= SubsetTable.MAX_ITEMS
            ? table.count(rows, database.rows, live, total, minSupport)
            : count(0, database.rows, live, total, minSupport);
    return subsets - 1;
  }

  /** Counts the subsets of {@code items}, the empty one too, in rows that weigh {@code total}. */
  private long count(int depth, int rowCount, int items, int total, int needed) {
    long[] rows = levels[depth];
    cost += COST_PER_NODE;
    sumSupports(rows, rowCount);
    int[] order = orders[depth];
    int live = 0;
    int liveCount = 0;
    int doublings = 0;
    for (int rest = items; rest != 0; rest &= rest - 1) {
      int item = Integer.numberOfTrailingZeros(rest);
      int support = (char) (lanes[item / LANES] >>> (item % LANES * LANE_BITS));
      // Signs stand in for branches, which would be hard to predict here.
      int partial = (support - total) >>> 31;
      int kept = partial & (needed - 1 - support) >>> 31;
      doublings += 1 - partial;
      live |= kept << item;
      order[liveCount] = support << ITEM_BITS | item;
      liveCount += kept;
    }
    if (liveCount <= SubsetTable.MAX_ITEMS) {
      return table.count(rows, rowCount, live, total, needed) << doublings;
    }
    return branch(depth, mergeEqualRows(rows, rowCount, live), live, needed) << doublings;
  }

  /** Takes out the rarest item, counts the subsets that hold it, and so on with the rest. */
  private long branch(int depth, int rowCount, int items, int needed) {
    long[] rows = levels[depth];
    long[] child = level(depth + 1, rowCount + 1);
    int[] order = orders[depth];
    int live = items;
    long subsets = 0;
    for (int left = Integer.bitCount(live); left > SubsetTable.MAX_ITEMS; left--) {
      int rarest = removeLeast(order, left);
      int item = rarest & ((1 << ITEM_BITS) - 1);
      int rest = live & ~(1 << item);
      int childRows = 0;
      int full = 0;
      for (int index = 0; index < rowCount; index++) {
        long row = rows[index];
        int partial = -(~(int) row & live) >>> 31;
        full += (int) (row >>> Integer.SIZE) & (partial - 1);
        child[childRows] = row;
        childRows += ((int) row >>> item) & partial;
      }
      if (full >= needed || run.stopped()) {
        return subsets + (full >= needed ? 1L << left : 1);
      }
      // Rows with every live item support every subset, so they only lower the threshold.
      subsets += count(depth + 1, childRows, rest, (rarest >>> ITEM_BITS) - full, needed - full);
      live = rest;
    }
    int total = 0;
    for (int index = 0; index < rowCount; index++) {
      total += (int) (rows[index] >>> Integer.SIZE);
    }
    return subsets + table.count(rows, rowCount, live, total, needed);
  }

  private static int removeLeast(int[] values, int count) {
    int least = values[count - 1];
    for (int index = 0; index < count - 1; index++) {
      int value = values[index];
      values[index] = Math.max(value, least);
      least = Math.min(value, least);
    }
    return least;
  }

  /** Sums the supports of four items with each addition. */
  private void sumSupports(long[] rows, int rowCount) {
    long first = 0;
    long second = 0;
    long third = 0;
    long fourth = 0;
    long fifth = 0;
    long sixth = 0;
    for (int index = 0; index < rowCount; index++) {
      int bitmap = (int) rows[index];
      long weight = rows[index] >>> Integer.SIZE;
      first += weight * SPREAD[bitmap & 15];
      second += weight * SPREAD[bitmap >>> 4 & 15];
      third += weight * SPREAD[bitmap >>> 8 & 15];
      fourth += weight * SPREAD[bitmap >>> 12 & 15];
      fifth += weight * SPREAD[bitmap >>> 16 & 15];
      sixth += weight * SPREAD[bitmap >>> 20 & 15];
    }
    lanes[0] = first;
    lanes[1] = second;
    lanes[2] = third;
    lanes[3] = fourth;
    lanes[4] = fifth;
    lanes[5] = sixth;
  }

  /**
   * Merges rows that agree on the live items, and returns how many are left. A slot remembers one
   * row and is never cleared: a stale or lost entry costs a merge, but cannot cause a wrong one.
   */
  private int mergeEqualRows(long[] rows, int rowCount, int live) {
    int shift = Integer.numberOfLeadingZeros(rowCount) - 2;
    if (slots.length < 1 << (Integer.SIZE - shift)) {
      slots = Arrays.copyOf(slots, 1 << (Integer.SIZE - shift));
    }
    int kept = 0;
    for (int index = 0; index < rowCount; index++) {
      long weight = rows[index] & -1L << Integer.SIZE;
      int bitmap = (int) rows[index] & live;
      int slot = (bitmap * 0x9E3779B9) >>> shift;
      int twin = slots[slot];
      if (twin < kept && (int) rows[twin] == bitmap) {
        rows[twin] += weight;
      } else {
        slots[slot] = kept;
        rows[kept++] = weight | bitmap;
      }
    }
    return kept;
  }

  private long[] level(int depth, int rows) {
    if (levels[depth].length < rows) {
      levels[depth] = new long[Database.grown(rows)];
    }
    return levels[depth];
  }
}
