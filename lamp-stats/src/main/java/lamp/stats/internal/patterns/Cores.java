package lamp.stats.internal.patterns;

import java.util.Arrays;
import lamp.api.Transactions;

/**
 * Finds an itemset's core: a minimal subset with the same rows. The item that leaves the fewest
 * rows is picked until only the itemset's are left; then picks no longer needed are dropped.
 *
 * <p>The rows of each prefix of the picks are kept for the next itemset. Those that a depth-first
 * miner visits in turn mostly start with the same picks, and then cost one new prefix each.
 */
final class Cores {
  private final Transactions data;
  private final RowSets rowSets;

  /** By their number of picks. Each of the first {@link #valid} extends the one before it. */
  private RowPrefix[] prefixes = new RowPrefix[0];

  private int valid;

  /** The picks, as indices of the itemset's items. */
  private int[] picks = {};

  private boolean[] kept = {};
  private long[][] others = {};

  /** Takes the rows of the data's items, plain or merged. */
  Cores(Transactions data, RowSets rowSets) {
    this.data = data;
    this.rowSets = rowSets;
  }

  /** The core, in the order of the items. */
  int[] of(int[] items, int support) {
    return labelled(items, support, items);
  }

  /** The labels of the core's items, where each item has the label at its index. */
  synchronized int[] labelled(int[] items, int support, int[] labels) {
    reserve(items.length);
    Arrays.fill(kept, 0, items.length, false);
    int picked = 0;
    while (pick(items, support, picked++) > support) {
      extend(picked, items[picks[picked - 1]]);
    }
    int[] core = new int[picked - dropNeedless(items, picked)];
    for (int index = 0, size = 0; size < core.length; index++) {
      if (kept[index]) {
        core[size++] = labels[index];
      }
    }
    return core;
  }

  /** Picks the first of the items that leave the fewest rows, and returns how many it leaves. */
  private int pick(int[] items, int support, int picked) {
    int fewest = Integer.MAX_VALUE;
    for (int index = 0; index < items.length && fewest > support; index++) {
      if (!kept[index]) {
        int item = items[index];
        int left = picked == 0 ? data.support(item) : prefixes[picked].support(item);
        if (left < fewest) {
          fewest = left;
          picks[picked] = index;
        }
      }
    }
    kept[picks[picked]] = true;
    return fewest;
  }

  private void extend(int length, int item) {
    if (length < valid && prefixes[length].lastItem() == item) {
      return;
    }
    if (prefixes[length] == null) {
      prefixes[length] = new RowPrefix(rowSets);
    }
    prefixes[length].extend(prefixes[length - 1], item);
    valid = length + 1;
  }

  /**
   * A pick is needed if some row lacks it but holds all the others that are kept. Such a row lies
   * in the longest earlier prefix that has lost no pick. The last pick was needed with all the
   * others there, so it is with any fewer.
   *
   * @return the number of picks dropped
   */
  private int dropNeedless(int[] items, int picked) {
    int dropped = 0;
    int whole = 0;
    for (int pick = 0; pick < picked - 1; pick++) {
      int count = 0;
      for (int other = picked - 1; other >= whole; other--) {
        if (other != pick && kept[picks[other]]) {
          others[count++] = rowSets.bits(items[picks[other]]);
        }
      }
      kept[picks[pick]] = prefixes[whole].hasRow(others, count, rowSets.bits(items[picks[pick]]));
      dropped += kept[picks[pick]] ? 0 : 1;
      whole += dropped == 0 ? 1 : 0;
    }
    return dropped;
  }

  private void reserve(int size) {
    if (picks.length < size) {
      picks = new int[2 * size];
      kept = new boolean[2 * size];
      others = new long[2 * size][];
      prefixes = Arrays.copyOf(prefixes, 2 * size);
    }
    if (valid == 0) {
      prefixes[0] = new RowPrefix(rowSets);
      prefixes[0].setToAll();
      valid = 1;
    }
  }
}
