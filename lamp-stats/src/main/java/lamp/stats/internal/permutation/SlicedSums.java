package lamp.stats.internal.permutation;

import java.util.Arrays;

/**
 * Many sums at once, one in each bit position, or lane, of a vector of words. Plane k holds bit k
 * of every sum, so one machine operation serves 64 sums, and more once the compiler vectorises it.
 * For that, each loop runs over whole arrays by one index, and has no branch.
 *
 * <p>A vector waits for a second of its weight. A full adder then folds both into their plane, and
 * passes one carry to the next, so a vector costs one adder on average however large the sums grow.
 * A loop of several adders would save memory traffic, but is too long for HotSpot to vectorise.
 */
final class SlicedSums {
  private final int words;
  private final long[] zeros;
  private final long[] mask;
  private final long[][] planes = new long[Long.SIZE][];

  /** For each plane, the vector that awaits a partner, or else {@link #zeros}. */
  private final long[][] waiting = new long[Long.SIZE][];

  /** Two buffers for each plane's incoming carries, since one may still be waiting. */
  private final long[][][] carries = new long[Long.SIZE][][];

  private int bits;

  SlicedSums(int words) {
    this.words = words;
    zeros = new long[words];
    mask = new long[words];
    Arrays.fill(waiting, zeros);
  }

  /** Sets all sums to 0. None may come to exceed {@code most}. */
  void reset(long most) {
    bits = Long.SIZE - Long.numberOfLeadingZeros(most);
    for (int level = 0; level <= bits; level++) {
      if (planes[level] == null) {
        planes[level] = new long[words];
        carries[level] = new long[2][words];
      } else if (level < bits) {
        System.arraycopy(zeros, 0, planes[level], 0, words);
      }
    }
  }

  /** Adds, in each lane, the number whose bit k is in {@code number[k]}. */
  void add(long[][] number) {
    for (int level = 0; level < number.length; level++) {
      push(level, number[level]);
    }
  }

  /** Folds in what still waits. Call it after adding and before reading. */
  void settle() {
    for (int level = 0; level < bits; level++) {
      if (waiting[level] != zeros) {
        push(level, zeros);
      }
    }
  }

  /**
   * The lanes whose sum is at least {@code least}, in an array that is reused. From the lowest bit
   * up, a higher bit overrules the lower ones unless it is equal.
   */
  long[] atLeast(long least) {
    int lowest = Long.numberOfTrailingZeros(least);
    if (least == 0 || least >>> bits != 0) {
      Arrays.fill(mask, least == 0 ? -1L : 0);
      return mask;
    }
    System.arraycopy(planes[lowest], 0, mask, 0, words);
    for (int level = lowest + 1; level < bits; level++) {
      if ((least >>> level & 1) != 0) {
        and(mask, planes[level]);
      } else {
        or(mask, planes[level]);
      }
    }
    return mask;
  }

  long sum(int lane) {
    long sum = 0;
    for (int level = 0; level < bits; level++) {
      sum |= (planes[level][lane >>> 6] >>> lane & 1) << level;
    }
    return sum;
  }

  /** No sum has a bit from {@code bits} up, so such a vector is all zeros. */
  private void push(int from, long[] first) {
    long[] vector = first;
    for (int level = from; level < bits; level++) {
      long[] partner = waiting[level];
      if (partner == zeros) {
        waiting[level] = vector;
        return;
      }
      waiting[level] = zeros;
      long[][] spare = carries[level + 1];
      long[] carry = waiting[level + 1] == spare[0] ? spare[1] : spare[0];
      addTwo(planes[level], partner, vector, carry);
      vector = carry;
    }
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

  private static void and(long[] into, long[] other) {
    for (int word = 0; word < into.length; word++) {
      into[word] &= other[word];
    }
  }

  private static void or(long[] into, long[] other) {
    for (int word = 0; word < into.length; word++) {
      into[word] |= other[word];
    }
  }
}
