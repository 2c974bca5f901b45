package lamp.stats.internal.interactions;

import java.util.Arrays;
import lamp.api.RowSet;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * The two factors of one interaction at a time, as bits, with the rows that it is tested on. Cell
 * {@code 2 a + b} is those of these rows with first factor a and second factor b. For one thread.
 */
final class Factors {
  /** In place of an item's number, for a factor that is no single item. */
  static final int NO_ITEM = -1;

  final long[] first;
  final long[] second;
  final long[] used;
  int firstItem;
  int secondItem;

  private final Transactions data;
  private final RowSet[] unknown;
  private final long @Nullable [] treated;
  private final long[] everyRow;

  Factors(Transactions data, RowSet[] unknown, long @Nullable [] treated) {
    this.data = data;
    this.unknown = unknown;
    this.treated = treated;
    everyRow = new long[(data.rowCount() + 63) / 64];
    Arrays.fill(everyRow, -1L);
    everyRow[everyRow.length - 1] >>>= -data.rowCount() & 63;
    first = everyRow.clone();
    second = treated == null ? everyRow.clone() : treated;
    used = everyRow.clone();
  }

  /** Takes up a pair or, under a treatment, a pattern; on the rows where all is known. */
  void load(int[] items) {
    reset(first);
    reset(used);
    for (int item : items) {
      unknown[item].removeFrom(used);
    }
    if (treated == null) {
      firstItem = items[0];
      secondItem = items[1];
      reset(second);
      data.column(firstItem).retainIn(first);
      data.column(secondItem).retainIn(second);
      return;
    }
    firstItem = NO_ITEM;
    secondItem = data.itemCount();
    for (int item : items) {
      data.column(item).retainIn(first);
    }
  }

  /** Under a treatment, takes up one item of a pattern, on the rows that hold the others. */
  void loadWithin(int[] items, int place) {
    load(items);
    for (int other = 0; other < items.length; other++) {
      if (other != place) {
        data.column(items[other]).retainIn(used);
      }
    }
  }

  private void reset(long[] bits) {
    System.arraycopy(everyRow, 0, bits, 0, bits.length);
  }

  /** The rows of this word that are not tested on. */
  long leftOut(int word) {
    return everyRow[word] & ~used[word];
  }

  /** Writes the table: first the four cells of the other rows, then those of the marked ones. */
  void count(long[] marked, int[] cells) {
    countAmong(marked, cells, 4);
    countAmong(everyRow, cells, 0);
    for (int cell = 0; cell < 4; cell++) {
      cells[cell] -= cells[4 + cell];
    }
  }

  private void countAmong(long[] among, int[] cells, int start) {
    int all = 0;
    int inFirst = 0;
    int inSecond = 0;
    int inBoth = 0;
    for (int word = 0; word < used.length; word++) {
      long rows = used[word] & among[word];
      all += Long.bitCount(rows);
      inFirst += Long.bitCount(rows & first[word]);
      inSecond += Long.bitCount(rows & second[word]);
      inBoth += Long.bitCount(rows & first[word] & second[word]);
    }
    cells[start] = all - inFirst - inSecond + inBoth;
    cells[start + 1] = inSecond - inBoth;
    cells[start + 2] = inFirst - inBoth;
    cells[start + 3] = inBoth;
  }

  /** The rows that are tested on. */
  int[] rows() {
    return RowSet.ofWords(used).toArray();
  }

  int cellOf(int row) {
    return (int) (2 * (first[row >>> 6] >>> row & 1) + (second[row >>> 6] >>> row & 1));
  }

  RowSet cell(boolean withFirst, boolean withSecond) {
    long[] bits = used.clone();
    for (int word = 0; word < bits.length; word++) {
      bits[word] &= withFirst ? first[word] : ~first[word];
      bits[word] &= withSecond ? second[word] : ~second[word];
    }
    return RowSet.ofWords(bits);
  }
}
