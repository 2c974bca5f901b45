package lamp.miner.eclat.internal;

import java.util.Arrays;
import lamp.api.Monitor;
import lamp.api.RowSet;

/** Turns squares of 32 by 32 bits over their diagonal, many side by side. */
final class BitTransposition {
  private BitTransposition() {}

  /** For each row, the sets that hold it: set c is bit {@code c % 32} of word {@code c / 32}. */
  static int[][] rowsOf(RowSet[] sets, int rowCount, Monitor monitor) {
    int[][] rows = new int[rowCount][BitMatrix.wordsFor(sets.length)];
    long[] bits = new long[(rowCount + Long.SIZE - 1) / Long.SIZE];
    int[][] squares = new int[Integer.SIZE][2 * bits.length];
    for (int first = 0; first < sets.length; first += Integer.SIZE) {
      monitor.check();
      for (int member = 0; member < Integer.SIZE; member++) {
        Arrays.fill(bits, 0);
        if (first + member < sets.length) {
          sets[first + member].addTo(bits);
        }
        halve(bits, squares[member]);
      }
      transpose(squares, 0, 2 * bits.length);
      scatter(squares, rows, first / Integer.SIZE);
    }
    return rows;
  }

  private static void halve(long[] bits, int[] halves) {
    for (int word = 0; word < bits.length; word++) {
      halves[2 * word] = (int) bits[word];
      halves[2 * word + 1] = (int) (bits[word] >>> Integer.SIZE);
    }
  }

  private static void scatter(int[][] squares, int[][] rows, int word) {
    for (int row = 0; row < rows.length; row++) {
      rows[row][word] = squares[row & 31][row >>> 5];
    }
  }

  /**
   * In each of the first words of 32 vectors, swaps bit i of vector j with bit j of vector i. Each
   * round swaps the corners of blocks of half the last size.
   */
  static void transpose(int[][] vectors, int first, int words) {
    int mask = 0xFFFF;
    for (int size = 16; size > 0; size /= 2, mask ^= mask << size) {
      for (int low = 0; low < Integer.SIZE; low = (low + size + 1) & ~size) {
        swapCorners(vectors[first + low], vectors[first + low + size], size, mask, words);
      }
    }
  }

  private static void swapCorners(int[] low, int[] high, int size, int mask, int words) {
    for (int word = 0; word < words; word++) {
      int lower = low[word];
      int higher = high[word];
      int differing = ((lower >>> size) ^ higher) & mask;
      low[word] = lower ^ (differing << size);
      high[word] = higher ^ differing;
    }
  }
}
