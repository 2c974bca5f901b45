package lamp.io.internal.item;

import java.util.Arrays;

/** Ascending arrays of numbers, with no NaN and no negative zero. */
final class SortedNumbers {
  /** From so many on, sorting by digits beats sorting by comparisons. */
  private static final int MANY = 1 << 14;

  private static final int DIGIT_BITS = 11;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  private SortedNumbers() {}

  /** The values that are not NaN. */
  static double[] of(double[] values) {
    double[] known = new double[values.length];
    int count = 0;
    for (double value : values) {
      known[count] = value;
      count += Double.isNaN(value) ? 0 : 1;
    }
    known = count == known.length ? known : Arrays.copyOf(known, count);
    if (count < MANY) {
      Arrays.sort(known);
      return known;
    }
    double[] spare = new double[count];
    for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
      sortByDigit(known, shift, spare);
      double[] done = spare;
      spare = known;
      known = done;
    }
    return known;
  }

  private static void sortByDigit(double[] from, int shift, double[] into) {
    int[] next = new int[DIGIT_MASK + 2];
    for (double value : from) {
      next[digit(value, shift) + 1]++;
    }
    for (int digit = 0; digit <= DIGIT_MASK; digit++) {
      next[digit + 1] += next[digit];
    }
    for (double value : from) {
      into[next[digit(value, shift)]++] = value;
    }
  }

  /**
   * With the sign bit flipped, and all bits of a negative number, doubles ascend as their bits do.
   */
  private static int digit(double value, int shift) {
    long bits = Double.doubleToRawLongBits(value);
    return (int) ((bits ^ (bits >> 63 | Long.MIN_VALUE)) >>> shift) & DIGIT_MASK;
  }

  /** How many are at most this. */
  static int countUpTo(double[] sorted, double value) {
    int low = 0;
    for (int span = sorted.length; span > 0; span /= 2) {
      low += sorted[low + span / 2] <= value ? span - span / 2 : 0;
    }
    return low;
  }

  /** How many are less than this. */
  static int countBelow(double[] sorted, double value) {
    return countUpTo(sorted, Math.nextDown(value));
  }

  /** The different values, but no more than the lowest so many. */
  static double[] distinct(double[] sorted, int most) {
    double[] values = new double[Math.min(most, sorted.length)];
    int count = 0;
    for (int at = 0; at < sorted.length && count < most; at = countUpTo(sorted, sorted[at])) {
      values[count++] = sorted[at];
    }
    return Arrays.copyOf(values, count);
  }
}
