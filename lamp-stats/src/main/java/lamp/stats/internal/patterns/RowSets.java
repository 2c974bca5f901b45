package lamp.stats.internal.patterns;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import lamp.api.Transactions;

/** The rows of unrelated itemsets, as bits. Safe for several threads. */
final class RowSets {
  private final Transactions data;
  private final AtomicReferenceArray<long[]> ofItem;

  RowSets(Transactions data) {
    this.data = data;
    ofItem = new AtomicReferenceArray<>(data.itemCount());
  }

  /** The rows that hold all the items, of which there is at least one. */
  long[] of(int[] items) {
    long[] rows = bits(items[0]).clone();
    for (int index = 1; index < items.length; index++) {
      and(rows, bits(items[index]));
    }
    return rows;
  }

  int[] listOf(int[] items) {
    return BitSet.valueOf(of(items)).stream().toArray();
  }

  static int shared(long[] first, long[] second) {
    int count = 0;
    for (int word = 0; word < first.length; word++) {
      count += Long.bitCount(first[word] & second[word]);
    }
    return count;
  }

  private static void and(long[] rows, long[] other) {
    for (int word = 0; word < rows.length; word++) {
      rows[word] &= other[word];
    }
  }

  /** The rows that hold the item. Do not change them. */
  long[] bits(int item) {
    long[] bits = ofItem.get(item);
    if (bits == null) {
      bits = new long[(data.rowCount() + 63) >>> 6];
      for (int row : data.transpose().row(item)) {
        bits[row >>> 6] |= 1L << row;
      }
      ofItem.set(item, bits);
    }
    return bits;
  }
}
