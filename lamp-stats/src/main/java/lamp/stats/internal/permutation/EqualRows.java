package lamp.stats.internal.permutation;

import java.util.Arrays;
import lamp.api.Transactions;

/**
 * Rows with the same items. An itemset holds all of them or none, so the first, their leader, can
 * carry the sum of their weights.
 */
final class EqualRows {
  /** For each row, the next that equals it, or 0. */
  private final int[] next;

  /** For each leader, the number of its rows; 0 for the others. */
  private final int[] counts;

  EqualRows(Transactions data) {
    int rows = data.rowCount();
    next = new int[rows];
    counts = new int[rows];
    int bits = Math.min(30, Integer.SIZE + 1 - Integer.numberOfLeadingZeros(rows));
    int[] leaders = new int[1 << bits]; // open addressing; an entry is a row plus 1
    for (int row = 0; row < rows; row++) {
      int slot = (int) (hash(data, row) >>> (Long.SIZE - bits));
      while (leaders[slot] != 0 && !same(data, row, leaders[slot] - 1)) {
        slot = (slot + 1) & (leaders.length - 1);
      }
      if (leaders[slot] == 0) {
        leaders[slot] = row + 1;
      } else {
        next[row] = next[leaders[slot] - 1];
        next[leaders[slot] - 1] = row;
      }
      counts[leaders[slot] - 1]++;
    }
  }

  /** Another row of the same leader, or 0 after the last. Start from the leader. */
  int next(int row) {
    return next[row];
  }

  /** The bits needed for the sum that the row carries, if no weight exceeds {@code most}. */
  int planes(int row, int most) {
    return Long.SIZE - Long.numberOfLeadingZeros((long) counts[row] * most);
  }

  boolean sameAs(EqualRows other) {
    return Arrays.equals(next, other.next);
  }

  private static long hash(Transactions data, int row) {
    long hash = 0;
    for (int index = 0, length = data.length(row); index < length; index++) {
      hash = (Long.rotateLeft(hash, 29) + data.item(row, index) + 1) * 0x9e3779b97f4a7c15L;
    }
    return hash;
  }

  private static boolean same(Transactions data, int row, int other) {
    return data.length(row) == data.length(other) && Arrays.equals(data.row(row), data.row(other));
  }
}
