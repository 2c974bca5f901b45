package lamp.miner.eclat.internal;

import java.util.Arrays;

/**
 * For each column of some bit vectors, how many of the rows added so far hold it. The sums are
 * bit-sliced: plane d has binary digit d of every sum, so one operation works on a word of columns.
 *
 * <p>Vectors wait at a digit until there are eight. Carry-save adders then take them into that
 * digit's plane and the next two, and leave a vector of carries, which waits three digits up.
 */
final class ColumnSums {
  private static final int BATCH = 8;
  private static final int BATCH_DIGITS = 3;

  /** The words summed together, so that the planes stay in the first-level cache. */
  private static final int TILE = 1024;

  private final int[][] planes;

  /** For each digit, the vectors that wait there, and room for those that are kept nowhere else. */
  private final int[][][] waiting;

  private final int[][][] buffers;
  private final int[] waitingCounts;
  private final int[] zeros;
  private final int[] tied;

  /** The sums are right in so many digits. Carries beyond them are dropped. */
  private int digits;

  ColumnSums(int mostSum, int words) {
    planes = new int[digitsOf(mostSum) + BATCH_DIGITS][words];
    waiting = new int[planes.length][BATCH][];
    buffers = new int[planes.length][BATCH][];
    waitingCounts = new int[planes.length];
    zeros = new int[words];
    tied = new int[words];
  }

  /**
   * Becomes the sums of the rows listed from {@code start} up to {@code end}, in the first words.
   */
  void sum(int[][] matrix, int[] rows, int start, int end, int words) {
    clear(end - start, 0, words);
    add(matrix, rows, start, end, 0, words);
  }

  /** Becomes the totals less the first {@code count} rows listed, since t - r = ~(~t + r). */
  void subtract(ColumnSums totals, int[][] matrix, int[] rows, int count, int words) {
    digits = totals.digits;
    invert(totals.planes, words);
    add(matrix, rows, 0, count, 0, words);
    invert(planes, words);
  }

  private void invert(int[][] source, int words) {
    for (int digit = 0; digit < digits; digit++) {
      invert(source[digit], planes[digit], 0, words);
    }
  }

  private static void invert(int[] source, int[] into, int from, int to) {
    for (int word = from; word < to; word++) {
      into[word] = ~source[word];
    }
  }

  /** Starts again from zero in these words, for sums of at most {@code mostSum}. */
  void clear(int mostSum, int from, int to) {
    expect(mostSum);
    for (int digit = 0; digit < digits; digit++) {
      System.arraycopy(zeros, from, planes[digit], from, to - from);
    }
  }

  /** Spares the digits that sums up to this one do not need. It is at most that of the clearing. */
  void expect(int mostSum) {
    digits = digitsOf(mostSum);
  }

  /** Adds the rows listed from {@code start} up to {@code end}, in the words given. */
  void add(int[][] matrix, int[] rows, int start, int end, int from, int to) {
    int tiles = (to - from + TILE - 1) / TILE;
    for (int tile = 0, next = from; tile < tiles; tile++) {
      int first = next;
      next += (to - first) / (tiles - tile);
      addTile(matrix, rows, start, end, first, next);
    }
  }

  private void addTile(int[][] matrix, int[] rows, int start, int end, int from, int to) {
    for (int at = start; at < end; at += BATCH) {
      addEight(
          matrix[rows[at]],
          at + 1 < end ? matrix[rows[at + 1]] : zeros,
          at + 2 < end ? matrix[rows[at + 2]] : zeros,
          at + 3 < end ? matrix[rows[at + 3]] : zeros,
          at + 4 < end ? matrix[rows[at + 4]] : zeros,
          at + 5 < end ? matrix[rows[at + 5]] : zeros,
          at + 6 < end ? matrix[rows[at + 6]] : zeros,
          at + 7 < end ? matrix[rows[at + 7]] : zeros,
          0,
          from,
          to);
      takeFullBatches(BATCH_DIGITS, from, to);
    }
    settle(from, to);
  }

  /** Adds one row so many times. It must not change until {@link #settle}. */
  void addTimes(int[] row, int times, int from, int to) {
    for (int rest = times; rest != 0; rest &= rest - 1) {
      int digit = Integer.numberOfTrailingZeros(rest);
      waiting[digit][waitingCounts[digit]++] = row;
      takeFullBatches(digit, from, to);
    }
  }

  /**
   * Adds the other's sums so many times, to be settled later. For a negative number it adds their
   * complements, which is too much by that number's size times {@link #allOnes}.
   */
  void addTimes(ColumnSums other, int times, int from, int to) {
    for (int rest = Math.abs(times); rest != 0; rest &= rest - 1) {
      int shift = Integer.numberOfTrailingZeros(rest);
      for (int digit = 0; digit < other.digits; digit++) {
        int[] copy = nextBuffer(digit + shift);
        if (times > 0) {
          System.arraycopy(other.planes[digit], from, copy, from, to - from);
        } else {
          invert(other.planes[digit], copy, from, to);
        }
        takeFullBatches(digit + shift, from, to);
      }
    }
  }

  /** The largest number that the digits hold. */
  int allOnes() {
    return (1 << digits) - 1;
  }

  /** Takes in all that waits, after which the sums can be read. */
  void settle(int from, int to) {
    for (int digit = 0; digit < digits; digit++) {
      if (waitingCounts[digit] > 0) {
        takeBatch(digit, from, to);
        takeFullBatches(digit + BATCH_DIGITS, from, to);
      }
    }
  }

  private void takeFullBatches(int lowest, int from, int to) {
    for (int digit = lowest; waitingCounts[digit] == BATCH; digit += BATCH_DIGITS) {
      takeBatch(digit, from, to);
    }
  }

  private void takeBatch(int digit, int from, int to) {
    int[][] batch = waiting[digit];
    int count = waitingCounts[digit];
    waitingCounts[digit] = 0;
    addEight(
        batch[0],
        count > 1 ? batch[1] : zeros,
        count > 2 ? batch[2] : zeros,
        count > 3 ? batch[3] : zeros,
        count > 4 ? batch[4] : zeros,
        count > 5 ? batch[5] : zeros,
        count > 6 ? batch[6] : zeros,
        count > 7 ? batch[7] : zeros,
        digit,
        from,
        to);
  }

  /** Room for one more vector, which waits at this digit unless that is beyond the last. */
  private int[] nextBuffer(int digit) {
    int place = waitingCounts[digit];
    int[] buffer = buffers[digit][place];
    if (buffer == null) {
      buffer = new int[zeros.length];
      buffers[digit][place] = buffer;
    }
    waiting[digit][place] = buffer;
    waitingCounts[digit] += digit < digits ? 1 : 0;
    return buffer;
  }

  /**
   * Seven full adders, in the tree of Harley and Seal. Nearly all of a scan's time goes here.
   *
   * <p>HotSpot turns this loop into vector instructions, but only in this form: every array is read
   * at the same index, all reads precede the writes, and the words are ints. With longs, Java 17
   * finds the body too large to unroll. The Vector API is not used: it is still incubating, so it
   * needs a flag on every start and prints a warning.
   */
  private void addEight(
      int[] a,
      int[] b,
      int[] c,
      int[] d,
      int[] e,
      int[] f,
      int[] g,
      int[] h,
      int digit,
      int from,
      int to) {
    int[] ones = planes[digit];
    int[] twos = planes[digit + 1];
    int[] fours = planes[digit + 2];
    int[] eights = nextBuffer(digit + BATCH_DIGITS);
    for (int word = from; word < to; word++) {
      int one = ones[word];
      int two = twos[word];
      int four = fours[word];
      int twoAb = carry(one, a[word], b[word]);
      one = sum(one, a[word], b[word]);
      int twoCd = carry(one, c[word], d[word]);
      one = sum(one, c[word], d[word]);
      int fourAd = carry(two, twoAb, twoCd);
      two = sum(two, twoAb, twoCd);
      int twoEf = carry(one, e[word], f[word]);
      one = sum(one, e[word], f[word]);
      int twoGh = carry(one, g[word], h[word]);
      one = sum(one, g[word], h[word]);
      int fourEh = carry(two, twoEf, twoGh);
      ones[word] = one;
      twos[word] = sum(two, twoEf, twoGh);
      eights[word] = carry(four, fourAd, fourEh);
      fours[word] = sum(four, fourAd, fourEh);
    }
  }

  private static int sum(int first, int second, int third) {
    return (first ^ second) ^ third;
  }

  private static int carry(int first, int second, int third) {
    return (first & second) | ((first ^ second) & third);
  }

  /** One column's sum. */
  int get(int column) {
    int value = 0;
    for (int digit = 0; digit < digits; digit++) {
      value |= ((planes[digit][column >>> 5] >>> column) & 1) << digit;
    }
    return value;
  }

  /** The word's columns whose sum is {@code bound} or more, for a bound from 0. */
  int atLeast(int word, int bound) {
    if (bound >>> digits != 0) {
      return 0;
    }
    // A sum reaches the bound if adding the bound's complement, and one, carries out of the top.
    int reached = -1;
    for (int digit = 0; digit < digits; digit++) {
      reached = carry(planes[digit][word], ((bound >>> digit) & 1) - 1, reached);
    }
    return reached;
  }

  /** The least sum among some of the word's columns, of which there must be one. */
  int least(int word, int columns) {
    int tied = columns;
    int value = 0;
    for (int digit = digits - 1; digit >= 0; digit--) {
      int lower = tied & ~planes[digit][word];
      int noneLower = ((lower - 1) & ~lower) >> 31;
      tied = lower | (tied & noneLower);
      value = 2 * value - noneLower;
    }
    return value;
  }

  /** As {@link #least}, for each of these words. One with no columns gets {@link #allOnes}. */
  void leastOfEach(int[] columns, int[] into, int from, int to) {
    System.arraycopy(columns, from, tied, from, to - from);
    System.arraycopy(zeros, from, into, from, to - from);
    for (int digit = digits - 1; digit >= 0; digit--) {
      narrowToLeast(planes[digit], tied, into, from, to);
    }
  }

  private static void narrowToLeast(int[] plane, int[] tied, int[] values, int from, int to) {
    for (int word = from; word < to; word++) {
      int before = tied[word];
      int value = values[word];
      int lower = before & ~plane[word];
      int noneLower = ((lower - 1) & ~lower) >> 31;
      tied[word] = lower | (before & noneLower);
      values[word] = (value << 1) - noneLower;
    }
  }

  /** As {@link #atLeast}, for each of these words and its own bound. */
  void atLeastEach(int[] bounds, int[] into, int from, int to) {
    int beyond = 1 << digits;
    for (int word = from; word < to; word++) {
      into[word] = -1;
    }
    for (int digit = 0; digit < digits; digit++) {
      compare(planes[digit], bounds, digit, into, from, to);
    }
    for (int word = from; word < to; word++) {
      into[word] &= (bounds[word] - beyond) >> 31;
    }
  }

  private static void compare(
      int[] plane, int[] bounds, int digit, int[] reached, int from, int to) {
    for (int word = from; word < to; word++) {
      reached[word] = carry(plane[word], ((bounds[word] >>> digit) & 1) - 1, reached[word]);
    }
  }

  /** Copies the planes, lowest first and without the highest that are zero, and counts them. */
  int copyPlanes(int[][] into, int first, int words) {
    int used = digits;
    while (used > 0 && Arrays.equals(planes[used - 1], 0, words, zeros, 0, words)) {
      used--;
    }
    for (int digit = 0; digit < used; digit++) {
      System.arraycopy(planes[digit], 0, into[first + digit], 0, words);
    }
    return used;
  }

  /** The word's columns where this sum and the other's add up to {@code bound} or more. */
  int atLeastWith(ColumnSums other, int word, int bound) {
    int both = Math.max(digits, other.digits) + 1;
    if ((long) bound >>> both != 0) {
      return 0;
    }
    int carried = 0;
    int reached = -1;
    for (int digit = 0; digit < both; digit++) {
      int mine = digit < digits ? planes[digit][word] : 0;
      int theirs = digit < other.digits ? other.planes[digit][word] : 0;
      reached = carry(sum(mine, theirs, carried), ((bound >>> digit) & 1) - 1, reached);
      carried = carry(mine, theirs, carried);
    }
    return reached;
  }

  private static int digitsOf(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(value);
  }
}
