package lamp.stats.internal.permutation;

import java.util.Arrays;

/**
 * Adds rows of the table of {@link Permutations} to {@link SlicedSums}, or takes them away. For one
 * thread.
 *
 * <p>A vector waits for a second of its weight. A full adder then folds both into their plane, and
 * passes one carry to the next, so a vector costs one adder on average however large the sums grow.
 * A loop of several adders would save memory traffic, but is too long for HotSpot to vectorise.
 */
final class SlicedAdder {
  private final long[][][] table;
  private final long[] zeros;

  /** For each plane, the vector that awaits a partner, or else {@link #zeros}. */
  private final long[][] waiting = new long[Long.SIZE][];

  /** Two buffers for each plane's outgoing carries, since one may still be waiting. */
  private final long[][][] carries = new long[Long.SIZE][][];

  /** Takes, by row and plane, vectors of this many words. */
  SlicedAdder(long[][][] table, int words) {
    this.table = table;
    zeros = new long[words];
    Arrays.fill(waiting, zeros);
  }

  /** Adds the rows listed from {@code from} up to {@code to}. */
  void add(SlicedSums sums, int[] rows, int from, int to) {
    apply(sums, rows, from, to, false);
  }

  /** Subtracts the rows listed from {@code from} up to {@code to}. */
  void subtract(SlicedSums sums, int[] rows, int from, int to) {
    apply(sums, rows, from, to, true);
  }

  private void apply(SlicedSums sums, int[] rows, int from, int to, boolean subtract) {
    for (int index = from; index < to; index++) {
      long[][] number = table[rows[index]];
      for (int level = 0; level < number.length; level++) {
        push(sums, level, number[level], subtract);
      }
    }
    for (int level = 0; level < sums.bits(); level++) {
      if (waiting[level] != zeros) {
        push(sums, level, zeros, subtract);
      }
    }
  }

  private void push(SlicedSums sums, int from, long[] first, boolean subtract) {
    long[] vector = first;
    for (int level = from; level < sums.bits(); level++) {
      long[] partner = waiting[level];
      if (partner == zeros) {
        waiting[level] = vector;
        return;
      }
      waiting[level] = zeros;
      long[] carry = freeCarry(level);
      if (subtract) {
        subtractTwo(sums.plane(level), partner, vector, carry);
      } else {
        addTwo(sums.plane(level), partner, vector, carry);
      }
      vector = carry;
    }
  }

  private long[] freeCarry(int level) {
    if (carries[level] == null) {
      carries[level] = new long[2][zeros.length];
    }
    long[][] spare = carries[level];
    return waiting[level + 1] == spare[0] ? spare[1] : spare[0];
  }

  private static void addTwo(long[] plane, long[] first, long[] second, long[] carry) {
    for (int word = 0; word < plane.length; word++) {
      long a = first[word];
      long b = second[word];
      long old = plane[word];
      long odd = a ^ b;
      plane[word] = odd ^ old;
      carry[word] = (a & b) | (odd & old);
    }
  }

  /** Two are borrowed if both bits are set, or if one is and the result is 1, so the old bit 0. */
  private static void subtractTwo(long[] plane, long[] first, long[] second, long[] borrow) {
    for (int word = 0; word < plane.length; word++) {
      long a = first[word];
      long b = second[word];
      long odd = a ^ b;
      long result = odd ^ plane[word];
      plane[word] = result;
      borrow[word] = (a & b) | (odd & result);
    }
  }
}
