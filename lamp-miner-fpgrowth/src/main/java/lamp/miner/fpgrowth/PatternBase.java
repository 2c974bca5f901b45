package lamp.miner.fpgrowth;

import java.util.Arrays;
import java.util.BitSet;
import lamp.api.Transactions;

/**
 * A conditional pattern base: the paths above one item's nodes. One thread gathers a base, picks
 * its frequent items, and turns it into a tree in their own order before gathering the next.
 */
final class PatternBase {
  private final GrowthRun run;

  /** The count of each of the source tree's ranks, from gathering until selecting. */
  private final long[] tallies;

  private final int[] present;
  private int presentCount;

  /** The source ranks of the frequent items, each below a key that sorts them by support. */
  private final long[] frequent;

  private int frequentCount;

  /** The count of each source rank that is frequent. */
  private final long[] frequentCounts;

  /** For each source rank, its new rank plus 1, or 0 if it is left out. */
  private final int[] newRanks;

  private final int[] path;

  // Each path is its source ranks from the leaf up.
  private int[] steps = new int[64];
  private int[] pathEnds = new int[16];
  private long[] pathCounts = new long[16];
  private int pathCount;

  PatternBase(GrowthRun run) {
    this.run = run;
    int items = run.query.data().itemCount();
    tallies = new long[items];
    present = new int[items + 1];
    frequent = new long[items];
    frequentCounts = new long[items];
    newRanks = new int[items];
    path = new int[items + 1];
  }

  /** Takes the input as the base of the empty pattern, with each item as its own source rank. */
  void gatherInput(BitSet marked) {
    Transactions data = run.query.data();
    presentCount = data.itemCount();
    for (int item = 0; item < presentCount; item++) {
      present[item] = item;
      tallies[item] = data.support(item);
    }
    for (int row = marked.nextSetBit(0); row >= 0; row = marked.nextSetBit(row + 1)) {
      for (int index = data.copyRow(row, path) - 1; index >= 0; index--) {
        tallies[path[index]] += PrefixTree.MARKED_ROW;
      }
    }
  }

  /** Follows the rank's node links, climbs from each node to the root, and returns the steps. */
  int gather(PrefixTree tree, int rank) {
    presentCount = 0;
    pathCount = 0;
    int end = 0;
    for (int node = tree.firstNodes[rank]; node != PrefixTree.ROOT; node = tree.nextNodes[node]) {
      if (steps.length - end < rank) {
        steps = Arrays.copyOf(steps, Math.max(end + rank, steps.length + steps.length / 2));
      }
      if (pathCount == pathEnds.length) {
        pathEnds = Arrays.copyOf(pathEnds, 2 * pathCount);
        pathCounts = Arrays.copyOf(pathCounts, 2 * pathCount);
      }
      end = climb(tree, node, end);
      pathEnds[pathCount] = end;
      pathCounts[pathCount++] = tree.counts[node];
    }
    return end;
  }

  private int climb(PrefixTree tree, int from, int start) {
    int[] parents = tree.parents;
    int[] ranks = tree.ranks;
    long count = tree.counts[from];
    int end = start;
    int found = presentCount;
    for (int node = parents[from]; node != PrefixTree.ROOT; node = parents[node]) {
      int rank = ranks[node];
      steps[end++] = rank;
      present[found] = rank;
      found += 1 - Long.signum(tallies[rank]);
      tallies[rank] += count;
    }
    presentCount = found;
    return end;
  }

  /**
   * Gives the pattern its perfect extensions, and returns the number of other frequent items.
   *
   * @param items the item of each source rank
   */
  int select(GrownItemset pattern, int[] items) {
    int minSupport = run.minSupport();
    for (int index = 0; index < frequentCount; index++) {
      newRanks[(int) frequent[index]] = 0;
    }
    frequentCount = 0;
    for (int index = 0; index < presentCount; index++) {
      int rank = present[index];
      long count = tallies[rank];
      int missing = pattern.support() - (int) count;
      tallies[rank] = 0;
      if (missing == 0) {
        pattern.addPerfect(items[rank], run.closedOnly);
      } else if ((int) count >= minSupport) {
        frequentCounts[rank] = count;
        frequent[frequentCount++] = (long) missing << Integer.SIZE | rank;
      }
    }
    return frequentCount;
  }

  private void rerank() {
    Arrays.sort(frequent, 0, frequentCount);
    for (int rank = 0; rank < frequentCount; rank++) {
      newRanks[(int) frequent[rank]] = rank + 1;
    }
  }

  /** Ranks the selected items, and makes them the tree's header table. */
  void writeHeader(PrefixTree tree, int[] items) {
    rerank();
    tree.resetHeader(frequentCount);
    for (int rank = 0; rank < frequentCount; rank++) {
      int source = (int) frequent[rank];
      tree.items[rank] = items[source];
      tree.itemCounts[rank] = frequentCounts[source];
    }
  }

  /** Inserts the paths into a tree that has its header table. */
  void writeNodes(PrefixTree tree) {
    tree.resetNodes(pathCount);
    for (int index = 0, start = 0; index < pathCount; start = pathEnds[index++]) {
      tree.insert(path, translate(steps, start, pathEnds[index]), pathCounts[index]);
    }
    tree.measureTrunk(run.minSupport());
  }

  /** Inserts the input's rows into a tree that has its header table, until the run is stopped. */
  void writeInput(PrefixTree tree, BitSet marked) {
    Transactions data = run.query.data();
    int[] items = new int[data.itemCount()];
    tree.resetNodes(data.rowCount());
    tree.reserve(likelyNodes(tree));
    for (int row = 0; row < data.rowCount() && !run.workers.stopped(); row++) {
      int length = translate(items, 0, data.copyRow(row, items));
      tree.insert(path, length, marked.get(row) ? PrefixTree.MARKED_ROW + 1 : 1);
    }
    tree.measureTrunk(run.minSupport());
  }

  /**
   * Rows of many items share little, so their tree is sized at once. Growing it would need room for
   * the old arrays and the new.
   */
  private static int likelyNodes(PrefixTree tree) {
    int nodes = 1;
    for (int rank = 0; rank < tree.itemCount; rank++) {
      nodes += tree.support(rank);
    }
    return tree.itemCount > 4 * Long.SIZE ? nodes : 1;
  }

  /** Writes the new ranks of the selected items to {@link #path}, ascending, and counts them. */
  private int translate(int[] source, int start, int end) {
    int length = 0;
    if (frequentCount < Long.SIZE) {
      for (long bits = rankBits(source, start, end); bits != 0; bits &= bits - 1) {
        path[length++] = Long.numberOfTrailingZeros(bits);
      }
      return length;
    }
    // From the root down, the old order is nearly the new one.
    for (int step = end - 1; step >= start; step--) {
      int rank = newRanks[source[step]];
      path[length] = rank - 1;
      length += Integer.signum(rank);
    }
    Arrays.sort(path, 0, length);
    return length;
  }

  private long rankBits(int[] source, int start, int end) {
    long bits = 0;
    for (int step = start; step < end; step++) {
      bits |= 1L << newRanks[source[step]];
    }
    return bits >>> 1;
  }

  /** Ranks the selected items, and gives their paths to a packed tree. */
  void writePacked(PackedTree tree) {
    rerank();
    tree.reset(frequentCount, pathCount);
    for (int index = 0, start = 0; index < pathCount; start = pathEnds[index++]) {
      tree.add((int) rankBits(steps, start, pathEnds[index]), (int) pathCounts[index]);
    }
  }
}
