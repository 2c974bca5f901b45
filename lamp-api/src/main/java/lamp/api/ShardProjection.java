package lamp.api;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The rows that hold a shard's required items, and what the other items are to them. A miner that
 * splits its work into shards learns here which items are left to branch on. For one thread.
 */
public final class ShardProjection {
  private final Transactions data;
  private final int[] required;
  private final BitSet optional;
  private final int[] rows;
  private final int[] supports;
  private final int[] row;
  private final BitSet inAll = new BitSet();
  private final BitSet inSome = new BitSet();
  private long cells;

  /** Scans the shard's rows. Items below {@code minSupport} there are left out. */
  public ShardProjection(Transactions data, Shard shard, int minSupport) {
    this.data = data;
    required = shard.required();
    optional = shard.optional();
    rows = rowsHolding(data, required);
    supports = new int[data.itemCount()];
    int longest = 0;
    for (int each : rows) {
      longest = Math.max(longest, data.length(each));
    }
    row = new int[longest];
    for (int each : rows) {
      tally(each, minSupport);
    }
    for (int item : required) {
      inSome.clear(item);
    }
    for (int item = inSome.nextSetBit(0); item >= 0; item = inSome.nextSetBit(item + 1)) {
      if (supports[item] == rows.length) {
        inAll.set(item);
      }
    }
    inSome.andNot(inAll);
  }

  /** The number of rows. */
  public int rowCount() {
    return rows.length;
  }

  /** The sum of the rows' lengths in the whole data. */
  public long cellCount() {
    return cells;
  }

  /** How many of the rows hold the item. */
  public int support(int item) {
    return supports[item];
  }

  /** The optional items that are in all the rows, ascending. */
  public int[] free() {
    return optionalAmong(inAll);
  }

  /** The frequent optional items that are not in all the rows, ascending. */
  public int[] candidates() {
    return optionalAmong(inSome);
  }

  /** Whether an item outside the shard is in all the rows, so that no itemset in it is closed. */
  public boolean coveredFromOutside() {
    return free().length < inAll.cardinality();
  }

  int[] required() {
    return required;
  }

  int[] rows() {
    return rows;
  }

  /** The candidates, and the frequent items outside the shard that are not in all the rows. */
  int[] narrowing() {
    return toArray(inSome);
  }

  boolean isOptional(int item) {
    return optional.get(item);
  }

  /** The rows with only these items, each renumbered by its place among them. */
  Transactions keeping(int[] items) {
    int[] numbers = new int[data.itemCount()];
    int kept = 0;
    for (int place = 0; place < items.length; place++) {
      numbers[items[place]] = place + 1;
      kept += supports[items[place]];
    }
    Transactions.Builder builder = Transactions.builder(rows.length, kept);
    for (int each : rows) {
      builder.addRow(row, renumber(each, numbers));
    }
    return builder.build(items.length);
  }

  /** The marked rows, each renumbered by its place among the shard's. */
  BitSet placesOf(BitSet marked) {
    BitSet places = new BitSet();
    for (int place = marked.isEmpty() ? rows.length : 0; place < rows.length; place++) {
      if (marked.get(rows[place])) {
        places.set(place);
      }
    }
    return places;
  }

  private void tally(int each, int minSupport) {
    int length = data.copyRow(each, row);
    cells += length;
    for (int index = 0; index < length; index++) {
      if (++supports[row[index]] == minSupport) {
        inSome.set(row[index]);
      }
    }
  }

  private int renumber(int each, int[] numbers) {
    int length = data.copyRow(each, row);
    int kept = 0;
    for (int index = 0; index < length; index++) {
      int number = numbers[row[index]];
      row[kept] = number - 1;
      kept += -number >>> 31;
    }
    return kept;
  }

  private int[] optionalAmong(BitSet items) {
    BitSet both = (BitSet) items.clone();
    both.and(optional);
    return toArray(both);
  }

  private static int[] toArray(BitSet set) {
    int[] items = new int[set.cardinality()];
    for (int index = 0, item = -1; index < items.length; index++) {
      item = set.nextSetBit(item + 1);
      items[index] = item;
    }
    return items;
  }

  private static int[] rowsHolding(Transactions data, int[] items) {
    if (items.length == 0) {
      int[] all = new int[data.rowCount()];
      Arrays.setAll(all, each -> each);
      return all;
    }
    int rarest = items[0];
    for (int item : items) {
      if (item >= data.itemCount()) {
        return new int[0];
      }
      rarest = data.support(item) < data.support(rarest) ? item : rarest;
    }
    Transactions columns = data.transpose();
    int[] rows = columns.row(rarest);
    int count = rows.length;
    for (int item : items) {
      count = item == rarest ? count : intersect(rows, count, columns, item);
    }
    return Arrays.copyOf(rows, count);
  }

  private static int intersect(int[] rows, int count, Transactions columns, int item) {
    int kept = 0;
    int length = columns.length(item);
    for (int index = 0, at = 0; index < count; index++) {
      while (at < length && columns.item(item, at) < rows[index]) {
        at++;
      }
      if (at < length && columns.item(item, at) == rows[index]) {
        rows[kept++] = rows[index];
      }
    }
    return kept;
  }
}
