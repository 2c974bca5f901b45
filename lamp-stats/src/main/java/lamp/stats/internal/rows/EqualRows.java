package lamp.stats.internal.rows;

import java.util.Arrays;
import lamp.api.Transactions;

/**
 * The data with equal rows merged. An itemset holds all the copies of a row or none, so one
 * distinct row can stand for them all. Distinct rows are numbered by their first copies. Immutable.
 */
public final class EqualRows {
  private final int[] distinctOf;
  private final int[] copies;
  private final Transactions distinct;

  /** Finds the equal rows. */
  public EqualRows(Transactions data) {
    int rows = data.rowCount();
    distinctOf = new int[rows];
    int[] firsts = new int[rows];
    int found = 0;
    int bits = Math.min(30, Integer.SIZE + 1 - Integer.numberOfLeadingZeros(rows));
    int[] slots = new int[1 << bits]; // open addressing; an entry is a first copy plus 1
    for (int row = 0; row < rows; row++) {
      int slot = (int) (hash(data, row) >>> (Long.SIZE - bits));
      while (slots[slot] != 0 && !same(data, row, slots[slot] - 1)) {
        slot = (slot + 1) & (slots.length - 1);
      }
      if (slots[slot] == 0) {
        slots[slot] = row + 1;
        firsts[found] = row;
        distinctOf[row] = found++;
      } else {
        distinctOf[row] = distinctOf[slots[slot] - 1];
      }
    }
    copies = new int[found];
    for (int each : distinctOf) {
      copies[each]++;
    }
    distinct = found == rows ? data : select(data, firsts, found);
  }

  /** One copy of each row, with the data's items. */
  public Transactions distinct() {
    return distinct;
  }

  /** The number of rows before merging. */
  public int rowCount() {
    return distinctOf.length;
  }

  /** The distinct row that stands for a row of the data. */
  public int distinctOf(int row) {
    return distinctOf[row];
  }

  /** How many rows of the data a distinct row stands for. */
  public int copies(int distinctRow) {
    return copies[distinctRow];
  }

  /** Whether the same rows are equal in both. */
  public boolean sameAs(EqualRows other) {
    return Arrays.equals(distinctOf, other.distinctOf);
  }

  private static Transactions select(Transactions data, int[] rows, int count) {
    int cells = 0;
    for (int index = 0; index < count; index++) {
      cells += data.length(rows[index]);
    }
    Transactions.Builder builder = Transactions.builder(count, cells);
    int[] items = new int[data.itemCount()];
    for (int index = 0; index < count; index++) {
      builder.addRow(items, data.copyRow(rows[index], items));
    }
    return builder.build(data.itemCount());
  }

  private static long hash(Transactions data, int row) {
    long hash = 0;
    for (int index = 0, length = data.length(row); index < length; index++) {
      hash = (Long.rotateLeft(hash, 29) + data.item(row, index) + 1) * 0x9e3779b97f4a7c15L;
    }
    return hash;
  }

  private static boolean same(Transactions data, int row, int other) {
    int length = data.length(row);
    if (length != data.length(other)) {
      return false;
    }
    int index = 0;
    while (index < length && data.item(row, index) == data.item(other, index)) {
      index++;
    }
    return index == length;
  }
}
