package lamp.miner.fpgrowth;

import java.math.BigInteger;
import java.util.Arrays;
import lamp.api.Members;

/**
 * Counts the itemsets of a tree of a few long paths, by branching on paths instead of items.
 *
 * <p>Let f(I, t) be the number of non-empty subsets of I to which the paths still to come give a
 * support of t or more. If the next path has items P and ends w rows, the subsets of I within P
 * need w less from the others: f(I, t) = g(I, t) + g(I and P, t - w) - g(I and P, t), where g is f
 * without that path. The last two terms have the same items, so they are followed as one, with a
 * signed factor for each support gained so far. That makes two branches for each path.
 */
final class LongPaths {
  private static final int STEPS_PER_SET_OF_PATHS = 32;
  private static final int STEPS_PER_ITEM = 128;

  private final GrowthRun run;
  private final int minSupport;
  private final long[][] paths;
  private final int[] weights;

  /** The total weight of each path and those after it. */
  private final int[] toCome;

  /** Buffers for each depth: the items left, the supports gained, and the factor of each. */
  private final long[][] items;

  private final int[][] gains;
  private final long[][] factors;

  /** The sum of the factors of all terms that are left with this many items. */
  private final long[] terms;

  /** Reads the paths of a tree that has few of them. */
  LongPaths(PrefixTree tree, GrowthRun run) {
    this.run = run;
    this.minSupport = run.minSupport();
    paths = new long[tree.pathCount][(tree.itemCount + Long.SIZE - 1) / Long.SIZE];
    weights = new int[paths.length];
    long[] byLength = new long[paths.length];
    for (int path = 0; path < paths.length; path++) {
      byLength[path] = path;
      for (int node = tree.lastNodes[path]; node != PrefixTree.ROOT; node = tree.parents[node]) {
        byLength[path] += 1L << Integer.SIZE;
      }
    }
    // Short paths go first, because they leave the fewest items.
    Arrays.sort(byLength);
    for (int path = 0; path < paths.length; path++) {
      int listed = (int) byLength[path];
      weights[path] = tree.endingRows[listed];
      for (int node = tree.lastNodes[listed]; node != PrefixTree.ROOT; node = tree.parents[node]) {
        paths[path][tree.ranks[node] / Long.SIZE] |= 1L << tree.ranks[node];
      }
    }
    toCome = new int[paths.length + 1];
    for (int path = paths.length - 1; path >= 0; path--) {
      toCome[path] = toCome[path + 1] + weights[path];
    }
    items = new long[paths.length + 1][paths[0].length];
    gains = new int[paths.length + 1][1];
    factors = new long[paths.length + 1][1];
    terms = new long[tree.itemCount + 1];
  }

  /** About the most steps that counting a tree of few paths takes. */
  static long steps(PrefixTree tree) {
    return STEPS_PER_SET_OF_PATHS * (1L << tree.pathCount) + STEPS_PER_ITEM * (long) tree.itemCount;
  }

  /**
   * Counts the frequent sets of at most {@code room} of the tree's items and free items that hold a
   * rank from {@code firstRank} on: those of all ranks, less those of the lower ones.
   */
  BigInteger count(int firstRank, int free, int room) {
    addTerms(terms.length - 1, 1);
    addTerms(firstRank, -1);
    BigInteger allFree = Members.subsets(free, room);
    BigInteger sum = BigInteger.ZERO;
    for (int size = 1; size < terms.length && !run.workers.stopped(); size++) {
      if (terms[size] != 0) {
        BigInteger subsets = Members.subsets(free + size, room).subtract(allFree);
        sum = sum.add(BigInteger.valueOf(terms[size]).multiply(subsets));
      }
    }
    // Part of an alternating sum is no bound on the whole.
    return run.workers.stopped() ? BigInteger.ZERO : sum;
  }

  private void addTerms(int ranks, int sign) {
    Arrays.fill(items[0], 0);
    for (int rank = 0; rank < ranks; rank++) {
      items[0][rank / Long.SIZE] |= 1L << rank;
    }
    factors[0][0] = sign;
    branch(0, 0, ranks, 1);
  }

  /** Takes each path from {@code first} on as the next one to cut down the items at this depth. */
  private void branch(int depth, int first, int itemCount, int gainCount) {
    int best = gains[depth][gainCount - 1];
    if (best == minSupport) {
      terms[itemCount] += factors[depth][gainCount - 1];
    }
    for (int path = first; path < paths.length && best + toCome[path] >= minSupport; path++) {
      if (run.workers.stopped()) {
        return;
      }
      int left = 0;
      for (int word = 0; word < paths[path].length; word++) {
        items[depth + 1][word] = items[depth][word] & paths[path][word];
        left += Long.bitCount(items[depth + 1][word]);
      }
      int shifted = left == 0 ? 0 : shiftAndSubtract(depth, gainCount, weights[path]);
      if (shifted > 0) {
        branch(depth + 1, path + 1, left, shifted);
      }
    }
  }

  /**
   * Writes, to the next depth, the factors with this weight gained less the factors without it.
   * Gains ascend and end at the minimum support, where the two cancel. Returns how many there are.
   */
  private int shiftAndSubtract(int depth, int count, int weight) {
    int[] from = gains[depth];
    int open = from[count - 1] == minSupport ? count - 1 : count;
    if (gains[depth + 1].length < 2 * open) {
      gains[depth + 1] = new int[4 * open];
      factors[depth + 1] = new long[4 * open];
    }
    int[] into = gains[depth + 1];
    int written = 0;
    for (int without = 0, with = 0; with < open; ) {
      int raised = Math.min(minSupport, from[with] + weight);
      boolean lower = without < open && from[without] <= raised;
      int gain = lower ? from[without] : raised;
      long factor = lower ? -factors[depth][without++] : factors[depth][with++];
      if (written > 0 && into[written - 1] == gain) {
        factors[depth + 1][written - 1] += factor;
      } else {
        into[written] = gain;
        factors[depth + 1][written++] = factor;
      }
    }
    return written;
  }
}
