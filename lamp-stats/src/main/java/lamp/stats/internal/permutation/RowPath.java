package lamp.stats.internal.permutation;

import java.util.Arrays;
import lamp.api.Itemset;
import lamp.api.Transactions;
import lamp.stats.internal.rows.EqualRows;

/**
 * The distinct rows of an itemset and of each prefix of its items, all in one array. Each item
 * moves the rows that hold it to the front of those before it, so the rows of the first k items are
 * the first {@code count(k)} entries, and those that later items drop lie side by side behind the
 * itemset's own. For one thread.
 */
final class RowPath {
  private final EqualRows equalRows;
  private final Transactions distinct;
  private final Transactions columns;
  private final long[][] bitsets;
  private final int[] rows;
  private int[] items = new int[16];
  private int[] counts = new int[17];
  private int[] supports = new int[17];
  private int depth;

  RowPath(EqualRows equalRows) {
    this.equalRows = equalRows;
    distinct = equalRows.distinct();
    columns = distinct.transpose();
    bitsets = new long[distinct.itemCount()][];
    rows = new int[distinct.rowCount()];
    counts[0] = rows.length;
    supports[0] = equalRows.rowCount();
  }

  /** How many items the path and the itemset start with alike. */
  int sharedDepth(Itemset itemset) {
    int limit = Math.min(depth, itemset.size());
    int shared = 0;
    while (shared < limit && items[shared] == itemset.item(shared)) {
      shared++;
    }
    return shared;
  }

  /** Follows the itemset's items until only its rows are left, and returns how many that took. */
  int moveTo(Itemset itemset) {
    depth = sharedDepth(itemset);
    while (supports[depth] > itemset.support()) {
      add(itemset.item(depth));
    }
    if (depth == 0) {
      Arrays.setAll(rows, row -> row);
    }
    return depth;
  }

  /** The array of rows. Do not change it. */
  int[] rows() {
    return rows;
  }

  /** The number of distinct rows that hold the first few items. */
  int count(int itemCount) {
    return counts[itemCount];
  }

  /** The first item's rows are copied, since on sparse data they are few among many. */
  private void add(int item) {
    if (depth == items.length) {
      items = Arrays.copyOf(items, 2 * depth);
      counts = Arrays.copyOf(counts, 2 * depth + 1);
      supports = Arrays.copyOf(supports, 2 * depth + 1);
    }
    int before = counts[depth];
    int kept = depth == 0 ? columns.copyRow(item, rows) : partition(item, before);
    supports[depth + 1] = depth == 0 ? copies(0, kept) : supports[depth] - copies(kept, before);
    counts[depth + 1] = kept;
    items[depth++] = item;
  }

  private int partition(int item, int count) {
    long[] bits = bitset(item);
    int kept = 0;
    for (int index = 0; index < count; index++) {
      int row = rows[index];
      rows[index] = rows[kept];
      rows[kept] = row;
      if (bits.length > 0) {
        kept += (int) (bits[row >>> 6] >>> row) & 1;
      } else if (distinct.contains(row, item)) {
        kept++;
      }
    }
    return kept;
  }

  private int copies(int from, int to) {
    int copies = 0;
    for (int index = from; index < to; index++) {
      copies += equalRows.copies(rows[index]);
    }
    return copies;
  }

  /** The item's rows as bits, or no words if that would take over 16 times its list's room. */
  private long[] bitset(int item) {
    long[] bits = bitsets[item];
    if (bits == null) {
      int words = (rows.length + 63) >>> 6;
      int count = columns.length(item);
      bits = new long[words > 8L * count ? 0 : words];
      for (int index = 0; index < count && bits.length > 0; index++) {
        int row = columns.item(item, index);
        bits[row >>> 6] |= 1L << row;
      }
      bitsets[item] = bits;
    }
    return bits;
  }
}
