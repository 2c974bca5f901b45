package lamp.stats.internal.patterns;

import java.util.Arrays;
import lamp.api.Transactions;
import lamp.stats.internal.Intersection;

/** Finds an itemset's core: a minimal subset with the same rows. */
final class Cores {
  private final Transactions data;
  private final RowSets rowSets;

  /** The rows that hold the items picked so far. */
  private final Intersection picked;

  Cores(Transactions data, RowSets rowSets) {
    this.data = data;
    this.rowSets = rowSets;
    picked = new Intersection(data.rowCount());
  }

  /**
   * The core, in the order of the items. The item that leaves the fewest rows is added until only
   * the itemset's are left; then those no longer needed are dropped.
   */
  synchronized int[] of(int[] items, int support) {
    boolean[] kept = new boolean[items.length];
    int[] picks = new int[items.length];
    int size = 0;
    int left;
    do {
      left = Integer.MAX_VALUE;
      for (int index = 0; index < items.length && left > support; index++) {
        if (!kept[index]) {
          int item = items[index];
          int count = size == 0 ? data.support(item) : picked.countIn(rowSets.bits(item), left);
          if (count < left) {
            left = count;
            picks[size] = index;
          }
        }
      }
      kept[picks[size]] = true;
      if (left > support) {
        long[] bits = rowSets.bits(items[picks[size]]);
        if (size == 0) {
          picked.start(bits, bits);
        } else {
          picked.narrow(bits);
        }
      }
      size++;
    } while (left > support);
    // The last pick was needed with all the others there, so it is with any fewer.
    for (int pick = 0; pick < size - 1; pick++) {
      kept[picks[pick]] = false;
      kept[picks[pick]] = excludesAny(items[picks[pick]], chosen(items, kept));
    }
    return chosen(items, kept);
  }

  /** Whether some row holds all the others, of which there is at least one, but not the item. */
  private boolean excludesAny(int item, int[] others) {
    long[] own = rowSets.bits(item);
    long[][] theirs = new long[others.length][];
    for (int other = 0; other < others.length; other++) {
      theirs[other] = rowSets.bits(others[other]);
    }
    for (int place = 0; place < own.length; place++) {
      long rows = ~own[place];
      for (long[] bits : theirs) {
        rows &= bits[place];
      }
      if (rows != 0) {
        return true;
      }
    }
    return false;
  }

  private static int[] chosen(int[] items, boolean[] kept) {
    int[] chosen = new int[items.length];
    int size = 0;
    for (int index = 0; index < items.length; index++) {
      if (kept[index]) {
        chosen[size++] = items[index];
      }
    }
    return Arrays.copyOf(chosen, size);
  }
}
