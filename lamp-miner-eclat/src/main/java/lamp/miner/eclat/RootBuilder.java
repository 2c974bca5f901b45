package lamp.miner.eclat;

import java.util.Arrays;
import lamp.api.Monitor;
import lamp.api.Query;
import lamp.api.Transactions;

/** Turns the data's columns into those of a root node. */
final class RootBuilder {
  private static final int POLLED_ROWS = 256;

  private final Transactions data;
  private final Monitor monitor;
  private final MergedRows rows;
  private final Candidates frequent;

  /** The rows of one column. */
  private final int[] held;

  RootBuilder(Query query, MergedRows rows, Candidates frequent) {
    this.data = query.data();
    this.monitor = query.monitor();
    this.rows = rows;
    this.frequent = frequent;
    this.held = new int[frequent.size() == 0 ? 0 : frequent.support(0)];
  }

  BitNode bits() {
    BitNode root = new BitNode();
    name(root);
    root.clear(rows.count);
    long[] words = new long[root.words];
    for (int column = 0; column < root.size; column++) {
      monitor.check();
      Arrays.fill(words, 0);
      if (rows.weights.length == 0) {
        data.column(root.items[column]).addTo(words);
      } else {
        setBits(load(column), words);
      }
      System.arraycopy(words, 0, root.bits, column * root.words, root.words);
    }
    root.surplus = root.ownSurplus.fill(rows.weights, rows.count, 1);
    return root;
  }

  private void setBits(int count, long[] words) {
    for (int at = 0; at < count; at++) {
      words[held[at] >>> 6] |= 1L << held[at];
    }
  }

  ListNode lists() {
    ListNode root = new ListNode();
    name(root);
    root.rows = rows.count;
    root.weights = rows.weights;
    root.rowStarts = new int[rows.count + 2];
    root.listStarts = new int[root.size + 1];
    int room = 0;
    for (int column = 0; column < root.size; column++) {
      room = Math.addExact(room, root.supports[column]);
    }
    root.lists = new int[room];
    if (data.isPacked() || rows.weights.length > 0) {
      for (int column = 0; column < root.size; column++) {
        monitor.check();
        addToLists(column, root);
      }
    } else {
      fillListsFromRows(root);
    }
    for (int row = 2; row <= rows.count; row++) {
      root.rowStarts[row] += root.rowStarts[row - 1];
    }
    root.cells = new int[root.listStarts[root.size]];
    root.reaches = new int[root.cells.length];
    for (int column = 0; column < root.size; column++) {
      monitor.check();
      addToRows(column, root);
    }
    return root;
  }

  /** Spares sparse data that came as rows the packing of its columns. */
  private void fillListsFromRows(ListNode root) {
    // Each item's cursor, plus one; 0 if it has no column.
    int[] cursors = new int[data.itemCount()];
    for (int column = 0; column < root.size; column++) {
      cursors[root.items[column]] = root.listStarts[column] + 1;
      root.listStarts[column + 1] = root.listStarts[column] + root.supports[column];
    }
    int[] items = new int[data.itemCount()];
    for (int row = 0; row < rows.count; row++) {
      if (row % POLLED_ROWS == 0) {
        monitor.check();
      }
      root.rowStarts[row + 2] = scatter(row, items, cursors, root.lists);
    }
  }

  private int scatter(int row, int[] items, int[] cursors, int[] lists) {
    int cells = 0;
    for (int at = data.copyRow(row, items) - 1; at >= 0; at--) {
      if (cursors[items[at]] > 0) {
        lists[cursors[items[at]]++ - 1] = row;
        cells++;
      }
    }
    return cells;
  }

  /** Counts each row's cells two places up. Summed, that leaves its cursor one place up. */
  private void addToLists(int column, ListNode root) {
    int count = load(column);
    if (rows.weights.length > 0) {
      Arrays.sort(held, 0, count);
    }
    System.arraycopy(held, 0, root.lists, root.listStarts[column], count);
    root.listStarts[column + 1] = root.listStarts[column] + count;
    for (int at = 0; at < count; at++) {
      root.rowStarts[held[at] + 2]++;
    }
  }

  /**
   * Filling the rows column by column sorts each, and a row's cursor ends as the next one's start.
   */
  private static void addToRows(int column, ListNode root) {
    for (int at = root.listStarts[column]; at < root.listStarts[column + 1]; at++) {
      int cell = root.rowStarts[root.lists[at] + 1]++;
      root.cells[cell] = column << 1;
      root.reaches[at] = cell + 1;
    }
  }

  private int load(int column) {
    return rows.copyColumn(data.column(frequent.column(column)), held);
  }

  private void name(Node root) {
    root.reset(frequent.size(), frequent.size());
    root.frozen = true;
    for (int column = 0; column < root.size; column++) {
      root.items[column] = frequent.column(column);
      root.supports[column] = frequent.support(column);
    }
  }
}
