package lamp.stats.internal.search;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.SplittableRandom;
import lamp.api.Query;
import lamp.api.Root;
import lamp.api.RootProblem;
import lamp.api.Transactions;

/**
 * Estimates m(s) for every s at once, by Karp and Luby's sampling of a union of sets. Draw a row
 * with probability 2^length / U, then a uniform subset of it. An itemset of support x is drawn with
 * probability x / U, so U times the mean of Y = [x &gt;= s] / x estimates m(s) without bias.
 */
final class KarpLuby {
  private static final double CONFIDENCE = 0.95;

  /** A little above the normal quantile, 1.96, because the sample size is chosen as it goes. */
  private static final double STANDARD_ERRORS = 2.1;

  /**
   * A kind of itemset that was never drawn has a chance below 3 / samples, at 95% confidence, and
   * its Y is at most 1 / s. Adding that much keeps a poor sample from looking precise.
   */
  private static final double UNSEEN = 3;

  private static final int ROWS_PER_SUPPORT = 8;

  private final RootProblem problem;
  private final Transactions data;
  private final int floor;
  private final SupportIndex index;
  private final SplittableRandom random;
  private final int longest;

  /** Running sums of the rows' 2^(length - longest), so that no length overflows. */
  private final double[] weights;

  private final int[] subset;
  private final long[] drawsAt;
  private final double[] sums;
  private final double[] squares;
  private long samples;

  /** Samples only among items of support {@code floor} or more, as no others matter. */
  KarpLuby(RootProblem problem, int floor) {
    this.problem = problem;
    this.floor = floor;
    data = problem.data();
    index = new SupportIndex(data);
    random = new SplittableRandom(problem.seed());
    int[] lengths = lengths(data, floor);
    longest = max(lengths);
    weights = runningWeights(lengths, longest);
    subset = new int[data.itemCount()];
    drawsAt = new long[data.rowCount() + 2];
    sums = new double[drawsAt.length];
    squares = new double[drawsAt.length];
  }

  /** Whether the family is all itemsets of any size, which is what is sampled. */
  static boolean suits(RootProblem problem) {
    return problem.complete() && problem.maxSize() == Query.ANY_SIZE;
  }

  /** Whether many rows share the weight. If a few long ones have it, most draws are infrequent. */
  static boolean isEven(Transactions data, int floor) {
    int[] lengths = lengths(data, floor);
    return runningWeights(lengths, max(lengths))[lengths.length - 1] >= ROWS_PER_SUPPORT * floor;
  }

  long samples() {
    return samples;
  }

  void drawUpTo(long total) {
    problem.monitor().phase("Sampling itemsets", 0);
    for (; samples < total; samples++) {
      if (samples % 256 == 0) {
        problem.monitor().check();
      }
      drawsAt[draw()]++;
    }
    for (int support = data.rowCount(); support >= floor; support--) {
      double share = (double) drawsAt[support] / support / samples;
      sums[support] = sums[support + 1] + share;
      squares[support] = squares[support + 1] + share / support;
    }
  }

  /** About how many samples bring the count's relative half-width at the root down to this. */
  double samplesFor(double precision) {
    int root = rootAt(0);
    if (sums[root] == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double excess = halfWidth(root) / sums[root] / precision;
    return samples * excess * excess;
  }

  /** Whether both ends of the interval give the same root. */
  boolean isSettled() {
    return rootAt(-1) == rootAt(1);
  }

  /** The count's interval spans every root that the sample allows. */
  Root estimate() {
    int root = rootAt(0);
    int low = Math.min(root, rootAt(-1));
    int high = Math.max(root, rootAt(1));
    BigInteger count = count(root, 0);
    return Root.approximate(root, count)
        .withInterval(
            new Root.Interval(
                CONFIDENCE, low, high, count(high, -1).min(count), count(low, 1).max(count)));
  }

  private int rootAt(int side) {
    return RootBounds.firstFit(problem, floor, support -> count(support, side));
  }

  /** The estimate of m(support) for side 0, or the interval's lower (-1) or upper (1) end. */
  private BigInteger count(int support, int side) {
    double mean = Math.max(0, sums[support] + side * halfWidth(support));
    return new BigDecimal(mean * weights[weights.length - 1])
        .multiply(new BigDecimal(BigInteger.ONE.shiftLeft(longest)))
        .setScale(0, RoundingMode.HALF_UP)
        .toBigInteger();
  }

  private double halfWidth(int support) {
    double variance = Math.max(0, squares[support] - sums[support] * sums[support]);
    return STANDARD_ERRORS * Math.sqrt(variance / samples) + UNSEEN / support / samples;
  }

  /** The support of a random subset of a random row; 0 for the empty one, which is no member. */
  private int draw() {
    int found = Arrays.binarySearch(weights, random.nextDouble(weights[weights.length - 1]));
    int row = Math.min(found < 0 ? -found - 1 : found + 1, weights.length - 1);
    int length = data.copyRow(row, subset);
    int size = 0;
    long coins = 0;
    for (int place = 0; place < length; place++) {
      coins = place % Long.SIZE == 0 ? random.nextLong() : coins >>> 1;
      if ((coins & 1) != 0 && data.support(subset[place]) >= floor) {
        subset[size++] = subset[place];
      }
    }
    return size == 0 ? 0 : index.support(subset, size, floor);
  }

  /** Each row's number of frequent items. */
  private static int[] lengths(Transactions data, int floor) {
    boolean anyRare = false;
    for (int item = 0; item < data.itemCount(); item++) {
      anyRare |= data.support(item) < floor;
    }
    int[] lengths = new int[data.rowCount()];
    int[] items = new int[anyRare ? data.itemCount() : 0];
    for (int row = 0; row < lengths.length; row++) {
      lengths[row] = anyRare ? frequentIn(data, row, floor, items) : data.length(row);
    }
    return lengths;
  }

  private static int frequentIn(Transactions data, int row, int floor, int[] items) {
    int count = 0;
    for (int place = 0, length = data.copyRow(row, items); place < length; place++) {
      count += data.support(items[place]) >= floor ? 1 : 0;
    }
    return count;
  }

  private static double[] runningWeights(int[] lengths, int longest) {
    double[] running = new double[lengths.length];
    double sum = 0;
    for (int row = 0; row < lengths.length; row++) {
      sum += Math.scalb(1.0, lengths[row] - longest);
      running[row] = sum;
    }
    return running;
  }

  private static int max(int[] values) {
    int max = 0;
    for (int value : values) {
      max = Math.max(max, value);
    }
    return max;
  }
}
