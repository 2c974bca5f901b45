package lamp.miner.eclat.internal;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import lamp.api.Monitor;
import lamp.api.PairScreen;
import lamp.api.Query;
import lamp.api.RowSet;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * Each row as a bit vector, with one column for each frequent item that is not in every row. Column
 * c is bit {@code c % 32} of word {@code c / 32}. The columns descend by support, so the matrix
 * also serves any higher minimum support. Safe for many threads.
 */
public final class BitMatrix implements Extensions {
  final int[][] rows;
  final int[] items;
  final int[] supports;

  /** Each column's rows, which the data shares. */
  final RowSet[] sets;

  /** The items that are in every row. */
  final int[] universalItems;

  private final WeakReference<Transactions> data;

  private @Nullable Gaps gaps;

  /** The gaps of each column, and the same as the matrix's rows; no rows if there is no gap. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
  record Gaps(RowSet[] columns, int[][] rows) {}

  /** Builds the matrix for the query's data and minimum support. */
  public BitMatrix(Query query) {
    Transactions source = query.data();
    data = new WeakReference<>(source);
    items = frequentItems(query);
    supports = new int[items.length];
    sets = new RowSet[items.length];
    for (int column = 0; column < items.length; column++) {
      supports[column] = source.support(items[column]);
      sets[column] = source.column(items[column]);
    }
    universalItems = universalItems(source);
    rows = BitTransposition.rowsOf(sets, source.rowCount(), query.monitor());
  }

  /** The rows in which each column is unknown. The last answer is kept, for the next tile. */
  synchronized Gaps gaps(PairScreen screen, Monitor monitor) {
    RowSet[] unknown = new RowSet[items.length];
    boolean any = false;
    for (int column = 0; column < unknown.length; column++) {
      unknown[column] = screen.unknown(items[column]);
      any |= unknown[column].size() > 0;
    }
    if (gaps == null || !Arrays.equals(gaps.columns, unknown)) {
      gaps =
          new Gaps(
              unknown, any ? BitTransposition.rowsOf(unknown, rows.length, monitor) : new int[0][]);
    }
    return gaps;
  }

  /** Whether this matrix has a column for each item that the query needs. */
  @SuppressWarnings("ReferenceEquality")
  public boolean serves(Query query) {
    if (data.get() != query.data()) {
      return false;
    }
    int needed = 0;
    for (int item = 0; item < query.data().itemCount(); item++) {
      needed += needsColumn(query, item) ? 1 : 0;
    }
    return needed <= items.length;
  }

  @Override
  public int[][] rows() {
    return rows;
  }

  @Override
  public int version() {
    return 0;
  }

  @Override
  public int leastSupport(int word) {
    return supports[Math.min(supports.length, (word + 1) * Integer.SIZE) - 1];
  }

  @Override
  public void copyItems(int column, int[] into, int end) {
    into[end - 1] = items[column];
  }

  static boolean needsColumn(Query query, int item) {
    int support = query.data().support(item);
    return support >= query.minSupport() && support < query.data().rowCount();
  }

  static int wordsFor(int columns) {
    return (columns + Integer.SIZE - 1) >>> 5;
  }

  int words() {
    return wordsFor(items.length);
  }

  /** The number of columns with this support or more, which are the first ones. */
  int columnsFrom(int support) {
    int low = 0;
    int high = supports.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (supports[middle] >= support) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The items that need a column, by descending support and then by number. */
  private static int[] frequentItems(Query query) {
    long[] keys = new long[query.data().itemCount()];
    int count = 0;
    for (int item = 0; item < keys.length; item++) {
      if (needsColumn(query, item)) {
        keys[count++] = ((long) -query.data().support(item) << 32) | item;
      }
    }
    Arrays.sort(keys, 0, count);
    int[] items = new int[count];
    for (int column = 0; column < count; column++) {
      items[column] = (int) keys[column];
    }
    return items;
  }

  private static int[] universalItems(Transactions data) {
    int[] items = new int[data.itemCount()];
    int count = 0;
    for (int item = 0; item < items.length; item++) {
      if (data.support(item) == data.rowCount()) {
        items[count++] = item;
      }
    }
    return Arrays.copyOf(items, count);
  }
}
