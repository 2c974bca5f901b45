package lamp.stats.internal.patterns;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import lamp.api.Transactions;
import lamp.stats.internal.rows.EqualRows;

/** The rows of unrelated itemsets, as bits. Safe for several threads. */
public final class RowSets {
  private final Transactions data;
  private final AtomicReferenceArray<long[]> ofItem;
  private final byte[] shifts;

  /** Builds an item's bits when they are first asked for. */
  public RowSets(Transactions data) {
    this(data, new byte[(data.rowCount() + 63) >>> 6]);
  }

  private RowSets(Transactions data, byte[] shifts) {
    this.data = data;
    this.shifts = shifts;
    ofItem = new AtomicReferenceArray<>(data.itemCount());
  }

  /**
   * Shorter sets, for counting only, in which a bit stands for several equal rows. A row with c
   * copies gets a bit for each power of two in c, and each power has words of its own.
   */
  static RowSets merged(Transactions data) {
    EqualRows equal = new EqualRows(data);
    Transactions distinct = equal.distinct();
    if (distinct.rowCount() == data.rowCount()) {
      return new RowSets(data);
    }
    int powers = 0;
    for (int row = 0; row < distinct.rowCount(); row++) {
      powers |= equal.copies(row);
    }
    Transactions.Builder merged = Transactions.builder(distinct.rowCount(), distinct.cellCount());
    byte[] shifts = new byte[data.rowCount() / Long.SIZE + Integer.SIZE];
    int[] items = new int[data.itemCount()];
    int bits = 0;
    for (; powers != 0; powers &= powers - 1) {
      int shift = Integer.numberOfTrailingZeros(powers);
      for (int row = 0; row < distinct.rowCount(); row++) {
        if ((equal.copies(row) >>> shift & 1) != 0) {
          merged.addRow(items, distinct.copyRow(row, items));
          shifts[bits++ >>> 6] = (byte) shift;
        }
      }
      for (; bits % Long.SIZE != 0; bits++) {
        merged.addRow(items, 0);
      }
    }
    return new RowSets(merged.build(data.itemCount()), Arrays.copyOf(shifts, bits >>> 6));
  }

  /** The length of a set. */
  int words() {
    return shifts.length;
  }

  /** For each word, the base-2 logarithm of the rows that each bit stands for. Do not change it. */
  byte[] shifts() {
    return shifts;
  }

  /** The rows that hold all the items, of which there is at least one. */
  public long[] of(int[] items) {
    long[] rows = new long[words()];
    data.column(items[0]).addTo(rows);
    for (int index = 1; index < items.length; index++) {
      data.column(items[index]).retainIn(rows);
    }
    return rows;
  }

  /** The same rows as a list, ascending. */
  public int[] listOf(int[] items) {
    long[] words = of(items);
    int[] rows = new int[shared(words, words)];
    for (int word = 0, count = 0; count < rows.length; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        rows[count++] = word << 6 | Long.numberOfTrailingZeros(bits);
      }
    }
    return rows;
  }

  static int shared(long[] first, long[] second) {
    int count = 0;
    for (int word = 0; word < first.length; word++) {
      count += Long.bitCount(first[word] & second[word]);
    }
    return count;
  }

  /** The rows that hold the item. Do not change them. */
  public long[] bits(int item) {
    long[] bits = ofItem.get(item);
    if (bits == null) {
      bits = new long[words()];
      data.column(item).addTo(bits);
      ofItem.set(item, bits);
    }
    return bits;
  }
}
