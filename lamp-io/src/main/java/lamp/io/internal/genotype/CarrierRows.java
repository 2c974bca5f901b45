package lamp.io.internal.genotype;

import java.util.Arrays;
import lamp.api.Monitor;
import lamp.api.Transactions;

/** Turns each item's set of carriers into each person's row of items. */
final class CarrierRows {
  private static final long[] RELEASED = {};

  private CarrierRows() {}

  /**
   * The rows of these people.
   *
   * @param carriers a set of people for each item, each of which is let go once it has been read
   * @param cells the number of items in all the rows together
   */
  static Transactions of(long[][] carriers, int[] people, int cells, Monitor monitor) {
    long[][] blocks = new long[(carriers.length + 63) >>> 6][];
    for (int block = 0; block < blocks.length; block++) {
      int end = Math.min(carriers.length, 64 * block + 64);
      blocks[block] = byPerson(carriers, 64 * block, end);
      Arrays.fill(carriers, 64 * block, end, RELEASED);
    }
    Transactions.Builder builder = Transactions.builder(people.length, cells);
    int[] row = new int[carriers.length];
    for (int person : people) {
      monitor.check();
      int slot = (person & ~63) | Calls.bit(person);
      int length = 0;
      for (int block = 0; block < blocks.length; block++) {
        length = append(blocks[block][slot], 64 * block, row, length);
      }
      builder.addRow(row, length);
    }
    return builder.build(carriers.length);
  }

  private static int append(long held, int firstItem, int[] row, int length) {
    int end = length;
    for (long rest = held; rest != 0; rest &= rest - 1) {
      row[end++] = firstItem + Long.numberOfTrailingZeros(rest);
    }
    return end;
  }

  /** For each person, a word with a bit for each of up to 64 items. */
  private static long[] byPerson(long[][] carriers, int from, int to) {
    int words = carriers[from].length;
    long[] held = new long[64 * words];
    for (int word = 0; word < words; word++) {
      for (int item = from; item < to; item++) {
        held[64 * word + item - from] = carriers[item][word];
      }
      transpose(held, 64 * word);
    }
    return held;
  }

  /**
   * Transposes a square of 64 by 64 bits: swaps its two off-diagonal quarters, and then does the
   * same within all four quarters at once, and so on down to single bits.
   */
  private static void transpose(long[] square, int start) {
    long low = 0xffffffffL;
    for (int half = 32; half > 0; half >>= 1, low ^= low << half) {
      for (int line = 0; line < 64; line = (line + half + 1) & ~half) {
        long swapped = (square[start + line] >>> half ^ square[start + line + half]) & low;
        square[start + line] ^= swapped << half;
        square[start + line + half] ^= swapped;
      }
    }
  }
}
