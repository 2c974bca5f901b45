package lamp.miner.lcm;

import java.util.Arrays;
import java.util.BitSet;
import lamp.api.Transactions;

/**
 * Database reduction, for one thread. A parent database counts frequencies into it. It then sorts
 * the items into those in every row, those to drop and those to keep, and builds the child.
 */
final class Reduction {
  private static final int ROWS_BETWEEN_POLLS = 1 << 12;

  /** The weight of each of the parent's items; all 0 between two reductions. */
  final long[] sums;

  /** The items whose sum is not 0. */
  final int[] seen;

  /** Each item's number in the child, or -1. */
  final int[] numbers;

  /** Each item's bit in the child, or 0. */
  final long[] bits;

  /** What the parent notes for each row that it counts, to find it again. */
  int[] picked = new int[0];

  int pickedCount;

  /** An open-addressed table of the child's rows, each plus 1. */
  int[] slots = new int[0];

  private final LcmRun run;
  private final long[] order;
  private final long[] keptSums;
  private int[] counters = new int[0];
  private int seenCount;
  private int cellBound;
  private int slotMask;
  private int slotShift;
  private int candidates;
  private int width;

  Reduction(LcmRun run) {
    this.run = run;
    int items = run.query.data().itemCount();
    sums = new long[items];
    seen = new int[items + 1];
    numbers = new int[items];
    Arrays.fill(numbers, -1);
    bits = new long[items];
    order = new long[items];
    keptSums = new long[items];
  }

  /** Counts the frequencies of the input, as a parent database does for its child. */
  void countInput(Transactions data, BitSet marked) {
    for (int item = 0; item < data.itemCount(); item++) {
      sums[item] = Weight.of(data.support(item), 0);
      seen[item] = item;
    }
    for (int row = marked.nextSetBit(0); row >= 0; row = marked.nextSetBit(row + 1)) {
      for (int index = 0, length = data.length(row); index < length; index++) {
        sums[data.item(row, index)] += Weight.of(0, 1);
      }
    }
    counted(data.itemCount(), data.rowCount(), data.cellCount());
  }

  /** Ends a count that saw this many items, rows and cells. */
  void counted(int items, int rows, int cells) {
    seenCount = items;
    pickedCount = rows;
    cellBound = cells;
  }

  /**
   * Adds to the cube the items below {@code boundary} that are in all its rows, and keeps the other
   * frequent ones: as candidates below the boundary, and as barred items above it.
   *
   * @param names the input's number for each item, or no entries if they are the input's own
   * @return the number of candidates
   */
  int classify(Hypercube cube, int boundary, int[] names) {
    int minSupport = run.minSupport();
    int all = cube.support();
    forgetNumbers();
    for (int index = 0; index < seenCount; index++) {
      int item = seen[index];
      long sum = sums[item];
      int support = Weight.support(sum);
      sums[item] = 0;
      if (support == all) {
        if (item < boundary) {
          absorb(cube, names.length == 0 ? item : names[item]);
        }
      } else if (support >= minSupport) {
        keptSums[item] = sum;
        boolean candidate = item < boundary;
        candidates += candidate ? 1 : 0;
        // Barred items sort last and keep their order, so that they still ascend in each row.
        long rank = candidate ? all - support : Integer.MAX_VALUE;
        order[width++] = rank << Integer.SIZE | item;
      }
    }
    return candidates;
  }

  private void forgetNumbers() {
    for (int number = 0; number < width; number++) {
      numbers[(int) order[number]] = -1;
      bits[(int) order[number]] = 0;
    }
    candidates = 0;
    width = 0;
  }

  private void absorb(Hypercube cube, int item) {
    if (run.closed) {
      cube.addToBase(item);
    } else {
      cube.addFree(item);
    }
  }

  /** Whether the child is narrow enough for bitmaps. */
  boolean fitsBitmaps() {
    return width <= BitmapDatabase.MAX_WIDTH;
  }

  /** Numbers the kept items, and gives the child its candidates but no rows. */
  void number(Database child, int[] names) {
    Arrays.sort(order, 0, width);
    child.reset(candidates, width);
    long cells = 0;
    for (int number = 0; number < width; number++) {
      int item = (int) order[number];
      numbers[item] = number;
      bits[item] = 1L << number;
      cells += Weight.support(keptSums[item]);
      if (number < candidates) {
        child.names[number] = names.length == 0 ? item : names[item];
        child.itemWeights[number] = keptSums[item];
      }
    }
    cellBound = (int) Math.min(cellBound, cells);
  }

  /** Fills a numbered child with the rows of one of the parent's candidates. */
  void fill(Database child, Database parent, int candidate) {
    child.open(pickedCount, cellBound, this);
    parent.project(candidate, this, child);
    child.close(this);
  }

  /** Fills a numbered child with the input's rows, unless the run stops first. */
  void fill(Database child, Transactions data, BitSet marked) {
    child.open(pickedCount, cellBound, this);
    int[] items = new int[data.itemCount()];
    for (int row = 0; row < data.rowCount(); row++) {
      if (row % ROWS_BETWEEN_POLLS == 0 && run.stopped()) {
        return;
      }
      child.add(items, 0, data.copyRow(row, items), Weight.of(1, marked.get(row) ? 1 : 0), this);
    }
    child.close(this);
  }

  /** The kept items of a parent that is bitmaps. */
  long keptBits() {
    long kept = 0;
    for (int number = 0; number < width; number++) {
      kept |= 1L << (int) order[number];
    }
    return kept;
  }

  /** Makes room in {@link #picked}, and returns it. */
  int[] pick(int rows) {
    if (picked.length < rows) {
      picked = new int[Database.grown(rows)];
    }
    return picked;
  }

  /** A buffer that starts with this many zeros, valid until the next call. */
  int[] zeroedCounters(int count) {
    if (counters.length < count) {
      counters = new int[Database.grown(count)];
    }
    Arrays.fill(counters, 0, count, 0);
    return counters;
  }

  /** Empties the table, and sizes it so that this many rows fill at most half. */
  void clearSlots(int rows) {
    int sizeBits = Math.min(30, Integer.SIZE + 1 - Integer.numberOfLeadingZeros(rows));
    slotMask = (1 << sizeBits) - 1;
    slotShift = Long.SIZE - sizeBits;
    if (slots.length <= slotMask) {
      slots = new int[slotMask + 1];
    }
    Arrays.fill(slots, 0, slotMask + 1, 0);
  }

  int slot(long hash) {
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> slotShift);
  }

  int nextSlot(int slot) {
    return (slot + 1) & slotMask;
  }
}
