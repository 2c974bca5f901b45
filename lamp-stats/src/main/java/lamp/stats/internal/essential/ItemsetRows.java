package lamp.stats.internal.essential;

import java.util.Arrays;
import java.util.BitSet;
import lamp.api.RowSet;
import lamp.api.Transactions;

/**
 * The rows of an itemset, and those within which each of its items is tested, as bits. They are
 * found only when asked for. For one thread, and one itemset at a time.
 */
final class ItemsetRows {
  private final Transactions data;
  private final Gaps gaps;

  /** The rows of the first j items. A depth-first search leaves most of them as they are. */
  private long[][] prefixes = new long[1][];

  private long[][] others = new long[0][];
  private int[] items = new int[0];
  private int size;

  /** The length of the longest prefix whose rows are at hand. */
  private int found;

  ItemsetRows(Transactions data, Gaps gaps) {
    this.data = data;
    this.gaps = gaps;
    BitSet all = new BitSet();
    all.set(0, data.rowCount());
    prefixes[0] = all.toLongArray();
  }

  /** Takes up the first {@code count} of these items. */
  void load(int[] itemset, int count) {
    int kept = 0;
    while (kept < Math.min(found, count) && items[kept] == itemset[kept]) {
      kept++;
    }
    while (items.length < count) {
      items = Arrays.copyOf(items, prefixes.length);
      others = Arrays.copyOf(others, prefixes.length);
      others[others.length - 1] = new long[everyRow().length];
      prefixes = Arrays.copyOf(prefixes, prefixes.length + 1);
      prefixes[prefixes.length - 1] = new long[everyRow().length];
    }
    System.arraycopy(itemset, 0, items, 0, count);
    found = kept;
    size = count;
  }

  int size() {
    return size;
  }

  int item(int index) {
    return items[index];
  }

  boolean hasGaps(int index) {
    return gaps.of(items[index]).size() > 0;
  }

  long[] everyRow() {
    return prefixes[0];
  }

  /** The rows that hold all the items. */
  long[] inside() {
    return prefix(size);
  }

  /**
   * The rows that hold the other items, and in which this one is known. A row that holds an item is
   * known in its column, so only this item's gaps are left to take out.
   */
  long[] without(int index) {
    RowSet unknown = gaps.of(items[index]);
    if (index == size - 1 && unknown.size() == 0) {
      return prefix(index);
    }
    long[] rows = others[index];
    System.arraycopy(prefix(index), 0, rows, 0, rows.length);
    for (int later = index + 1; later < size; later++) {
      data.column(items[later]).retainIn(rows);
    }
    unknown.removeFrom(rows);
    return rows;
  }

  static int count(long[] rows) {
    int count = 0;
    for (long word : rows) {
      count += Long.bitCount(word);
    }
    return count;
  }

  private long[] prefix(int length) {
    for (; found < length; found++) {
      System.arraycopy(prefixes[found], 0, prefixes[found + 1], 0, everyRow().length);
      data.column(items[found]).retainIn(prefixes[found + 1]);
    }
    return prefixes[length];
  }
}
