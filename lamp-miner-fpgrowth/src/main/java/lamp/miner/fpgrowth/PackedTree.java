package lamp.miner.fpgrowth;

import java.util.Arrays;

/**
 * FP-growth on prefix trees of few items, for counting on one thread.
 *
 * <p>A tree is the sorted array of its distinct paths. A path is one long: a bit for each item, the
 * most frequent highest, above the number of rows that end there. Sorting makes paths with a common
 * prefix neighbours. The deepest level is the lowest bit, so the paths that have it are that item's
 * pattern base, and a shift removes the level and leaves the paths that it joins side by side.
 */
final class PackedTree {
  static final int MAX_ITEMS = 28;

  private static final int ITEM_BITS = 5;

  private final GrowthRun run;
  private final CompleteTree complete = new CompleteTree();

  /** The tree at each depth of the recursion. */
  private final long[][] trees = new long[MAX_ITEMS + 1][0];

  private final int[] absences = new int[Integer.SIZE];
  private final long[] order = new long[Integer.SIZE];
  private final int[] newBits = new int[Integer.SIZE];
  private int itemCount;
  private int pathCount;
  private long enough;
  private long steps;

  PackedTree(GrowthRun run) {
    this.run = run;
  }

  /** Empties the tree, and makes room for this many items and paths. */
  void reset(int items, int paths) {
    itemCount = items;
    pathCount = 0;
    reserve(0, paths);
  }

  /** Adds a path that has bit r for the item of rank r. */
  void add(int rankBits, int rows) {
    trees[0][pathCount++] = path(Integer.reverse(rankBits) >>> (Integer.SIZE - itemCount), rows);
  }

  /** The number of frequent non-empty itemsets. It may stop short once it has found enough. */
  long countItemsets(long sufficient) {
    enough = sufficient;
    steps = 0;
    return mine(0, pathCount, itemCount, run.minSupport()) - 1;
  }

  /** About how many steps the last count took. */
  long steps() {
    return steps;
  }

  /** Counts the frequent sets of a tree's items, which are all frequent, and the empty set. */
  private long mine(int depth, int size, int items, int minSupport) {
    long[] tree = trees[depth];
    steps += (long) size * items + (1 << Math.min(items, CompleteTree.MAX_ITEMS));
    if (items <= CompleteTree.MAX_ITEMS) {
      return complete.count(tree, size, items, minSupport);
    }
    Arrays.sort(tree, 0, size);
    long[] base = reserve(depth + 1, size);
    int paths = size;
    long itemsets = 0;
    for (int levels = items; levels > CompleteTree.MAX_ITEMS; levels--) {
      int whole = (1 << levels) - 1;
      int wholeRows = 0;
      for (; paths > 0 && bits(tree[paths - 1]) == whole; paths--) {
        wholeRows += (int) tree[paths - 1];
      }
      if (wholeRows >= minSupport) {
        return itemsets + (1L << levels);
      }
      if (itemsets > enough || run.workers.stopped()) {
        return itemsets + 1;
      }
      int baseSize = 0;
      for (int index = 0; index < paths; index++) {
        int bits = bits(tree[index]);
        base[baseSize] = path(bits >>> 1, (int) tree[index]);
        baseSize += bits & 1;
      }
      // The path of all items supports every itemset alike, so it stays out and lowers the bar.
      itemsets += project(depth + 1, baseSize, levels - 1, minSupport - wholeRows);
      if (wholeRows > 0) {
        tree[paths++] = path(whole, wholeRows);
      }
      paths = removeDeepestLevel(tree, paths);
    }
    return itemsets + complete.count(tree, paths, CompleteTree.MAX_ITEMS, minSupport);
  }

  private static int removeDeepestLevel(long[] tree, int size) {
    int last = -1;
    int previous = -1;
    int rows = 0;
    for (int index = 0; index < size; index++) {
      int bits = bits(tree[index]) >>> 1;
      int differs = (previous - bits) >>> 31;
      rows = (rows & (differs - 1)) + (int) tree[index];
      last += differs;
      tree[last] = path(bits, rows);
      previous = bits;
    }
    return last + 1;
  }

  /** Reorders the frequent items of the pattern base at this depth, and mines its tree. */
  private long project(int depth, int size, int items, int minSupport) {
    long[] base = trees[depth];
    // Trees that take long are dense, so it is quicker to walk what a path lacks.
    int all = (1 << items) - 1;
    Arrays.fill(absences, 0, items, 0);
    int support = 0;
    for (int index = 0; index < size; index++) {
      int rows = (int) base[index];
      support += rows;
      for (int absent = ~bits(base[index]) & all; absent != 0; absent &= absent - 1) {
        absences[Integer.numberOfTrailingZeros(absent)] += rows;
      }
    }
    int perfect = 0;
    int frequent = 0;
    int kept = 0;
    for (int item = 0; item < items; item++) {
      int itemSupport = support - absences[item];
      if (itemSupport == support) {
        perfect++;
      } else if (itemSupport >= minSupport) {
        order[frequent++] = (long) itemSupport << ITEM_BITS | item;
        kept |= 1 << item;
      }
    }
    if (frequent <= 1) {
      return (1L + frequent) << perfect;
    }
    reorder(base, size, frequent, kept);
    return mine(depth, size, frequent, minSupport) << perfect;
  }

  private void reorder(long[] base, int size, int frequent, int kept) {
    for (int index = 0; index < frequent; index++) {
      int rarer = 0;
      for (int other = 0; other < frequent; other++) {
        rarer += (int) ((order[other] - order[index]) >>> 63);
      }
      newBits[(int) order[index] & (Integer.SIZE - 1)] = 1 << rarer;
    }
    for (int index = 0; index < size; index++) {
      int bits = (1 << frequent) - 1;
      for (int absent = ~bits(base[index]) & kept; absent != 0; absent &= absent - 1) {
        bits ^= newBits[Integer.numberOfTrailingZeros(absent)];
      }
      base[index] = path(bits, (int) base[index]);
    }
  }

  private long[] reserve(int depth, int paths) {
    if (trees[depth].length < paths) {
      trees[depth] = new long[paths + paths / 2];
    }
    return trees[depth];
  }

  private static long path(int bits, int rows) {
    return (long) bits << Integer.SIZE | rows;
  }

  static int bits(long path) {
    return (int) (path >>> Integer.SIZE);
  }
}
