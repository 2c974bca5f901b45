package lamp.miner.eclat.internal;

/**
 * For each column of some bit vectors, how many of the rows added so far hold it. The sums are
 * bit-sliced: plane d has binary digit d of every sum, so one operation works on a word of columns.
 *
 * <p>Rows are added by carry-save adders, eight at a time. That updates three planes, a tier, and
 * leaves a vector of carries. Eight of those are added to the next tier in the same way.
 */
final class ColumnSums {
  private static final int BATCH = 8;
  private static final int TIER_DIGITS = 3;

  /** The words summed together, so that the planes stay in the first-level cache. */
  private static final int TILE = 1024;

  private final int[][] planes;

  /** For each tier, the carries out of it that the next one has yet to take in. */
  private final int[][][] carries;

  private final int[] carryCounts;
  private final int[] zeros;
  private int digits;
  private int tiers;

  ColumnSums(int mostRows, int words) {
    int mostTiers = tiersFor(digitsOf(mostRows));
    planes = new int[mostTiers * TIER_DIGITS][words];
    carries = new int[mostTiers][BATCH][words];
    carryCounts = new int[mostTiers];
    zeros = new int[words];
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
    tiers = totals.tiers;
    invert(totals.planes, words);
    add(matrix, rows, 0, count, 0, words);
    invert(planes, words);
  }

  private void invert(int[][] source, int words) {
    for (int digit = 0; digit < digits; digit++) {
      int[] from = source[digit];
      int[] to = planes[digit];
      for (int word = 0; word < words; word++) {
        to[word] = ~from[word];
      }
    }
  }

  /** Starts again from zero in these words, for sums of at most {@code mostRows}. */
  void clear(int mostRows, int from, int to) {
    digits = digitsOf(mostRows);
    tiers = tiersFor(digits);
    for (int digit = 0; digit < tiers * TIER_DIGITS; digit++) {
      System.arraycopy(zeros, from, planes[digit], from, to - from);
    }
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
      for (int tier = 0; tier < tiers && carryCounts[tier] == BATCH; tier++) {
        passCarries(tier, from, to);
      }
    }
    for (int tier = 0; tier < tiers; tier++) {
      passCarries(tier, from, to);
    }
  }

  /** The top tier has room for the largest sum, so its carries are dropped. */
  private void passCarries(int tier, int from, int to) {
    int[][] waiting = carries[tier];
    int count = carryCounts[tier];
    carryCounts[tier] = 0;
    if (count > 0 && tier + 1 < tiers) {
      addEight(
          waiting[0],
          count > 1 ? waiting[1] : zeros,
          count > 2 ? waiting[2] : zeros,
          count > 3 ? waiting[3] : zeros,
          count > 4 ? waiting[4] : zeros,
          count > 5 ? waiting[5] : zeros,
          count > 6 ? waiting[6] : zeros,
          count > 7 ? waiting[7] : zeros,
          tier + 1,
          from,
          to);
    }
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
      int tier,
      int from,
      int to) {
    int[] ones = planes[tier * TIER_DIGITS];
    int[] twos = planes[tier * TIER_DIGITS + 1];
    int[] fours = planes[tier * TIER_DIGITS + 2];
    int[] eights = carries[tier][carryCounts[tier]++];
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

  private static int tiersFor(int digits) {
    return (digits + TIER_DIGITS - 1) / TIER_DIGITS;
  }
}
