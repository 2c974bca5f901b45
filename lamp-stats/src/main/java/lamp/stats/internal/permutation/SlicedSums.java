package lamp.stats.internal.permutation;

import java.util.Arrays;

/**
 * Many sums at once, one in each bit position, or lane, of a vector of words. Plane k holds bit k
 * of every sum, so one machine operation serves 64 sums, and more once the compiler vectorises it.
 * For that, each loop runs over whole arrays by one index, and has no branch.
 *
 * <p>Sums are kept modulo a power of two that exceeds the final ones, so what they pass through on
 * the way does not matter. A {@link SlicedAdder} changes them.
 */
final class SlicedSums {
  private final long[] zeros;
  private final long[][] planes = new long[Long.SIZE][];
  private long[] mask;
  private long[] trial;
  private int bits;

  SlicedSums(int words) {
    zeros = new long[words];
    mask = new long[words];
    trial = new long[words];
  }

  /** Sets all sums to 0. None may end above {@code most}. */
  void reset(long most) {
    bits = 0;
    widen(most);
  }

  /** Keeps the sums, and makes room for them to grow to {@code most}. */
  void widen(long most) {
    for (; most >>> bits != 0; bits++) {
      fill(bits, zeros);
    }
  }

  /** Sets all sums to the other's. None may end above {@code most}. */
  void copy(SlicedSums other, long most) {
    bits = Long.SIZE - Long.numberOfLeadingZeros(most);
    for (int level = 0; level < bits; level++) {
      fill(level, level < other.bits ? other.planes[level] : zeros);
    }
  }

  /** The number of planes. */
  int bits() {
    return bits;
  }

  long[] plane(int level) {
    return planes[level];
  }

  long sum(int lane) {
    long sum = 0;
    for (int level = 0; level < bits; level++) {
      sum |= (planes[level][lane >>> 6] >>> lane & 1) << level;
    }
    return sum;
  }

  /**
   * The greatest or least sum of any lane. From the highest bit down, the lanes still in the
   * running are narrowed to those with the wanted bit, if there are any.
   */
  long extreme(boolean greatest) {
    long flip = greatest ? 0 : -1L;
    long extreme = 0;
    Arrays.fill(mask, -1L);
    for (int level = bits - 1; level >= 0; level--) {
      select(trial, mask, planes[level], flip);
      boolean any = !Arrays.equals(trial, zeros);
      if (any) {
        long[] spare = mask;
        mask = trial;
        trial = spare;
      }
      extreme |= (any == greatest ? 1L : 0L) << level;
    }
    return extreme;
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
    System.arraycopy(planes[lowest], 0, mask, 0, mask.length);
    for (int level = lowest + 1; level < bits; level++) {
      if ((least >>> level & 1) != 0) {
        select(mask, mask, planes[level], 0);
      } else {
        or(mask, planes[level]);
      }
    }
    return mask;
  }

  private void fill(int level, long[] source) {
    if (planes[level] == null) {
      planes[level] = new long[zeros.length];
    }
    System.arraycopy(source, 0, planes[level], 0, zeros.length);
  }

  private static void select(long[] into, long[] lanes, long[] plane, long flip) {
    for (int word = 0; word < into.length; word++) {
      into[word] = lanes[word] & (plane[word] ^ flip);
    }
  }

  private static void or(long[] into, long[] other) {
    for (int word = 0; word < into.length; word++) {
      into[word] |= other[word];
    }
  }
}
