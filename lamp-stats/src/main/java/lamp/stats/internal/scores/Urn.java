package lamp.stats.internal.scores;

import java.util.Arrays;

/**
 * The scores of one stratum, from which rows are drawn without replacement. They are whole numbers.
 * What needs their order is worked out on first use; after {@link #sort} any thread may use it.
 */
final class Urn {
  /** Up to so many rows, only equal scores share a bin. */
  static final int UNBINNED = 256;

  /** A bin holds at most this share of the rows beyond it, so that both ends stay sharp. */
  private static final int DEPTH_SHARE = 8;

  /** A bin is at most so many standard deviations wide, which loses 0.05% of the variance. */
  private static final double WIDEST_BIN = 0.08;

  final int size;
  final double mean;

  /** The summed squares about the mean: of all scores, and of those above it. */
  final double squares;

  final double squaresAbove;
  final int least;
  final int most;

  /** Each bin's mean and number of rows, ascending. */
  double[] binMeans = {};

  int[] binSizes = {};

  private final int[] scores;
  private final int from;

  /** The sums of the lowest 0, 1, 2... scores. */
  private long[] lowest = {};

  /** Takes over this part of the array, which is not empty. */
  Urn(int[] scores, int from, int to) {
    this.scores = scores;
    this.from = from;
    size = to - from;
    long sum = 0;
    int low = scores[from];
    int high = low;
    for (int place = from; place < to; place++) {
      sum += scores[place];
      low = Math.min(low, scores[place]);
      high = Math.max(high, scores[place]);
    }
    least = low;
    most = high;
    mean = (double) sum / size;
    double all = 0;
    double signed = 0;
    for (int place = from; place < to; place++) {
      double deviation = scores[place] - mean;
      all += deviation * deviation;
      signed += deviation * Math.abs(deviation);
    }
    squares = all;
    squaresAbove = (all + signed) / 2;
  }

  /** Sorts the scores and bins them, unless that is done. */
  void sort() {
    if (lowest.length > 0) {
      return;
    }
    Arrays.sort(scores, from, from + size);
    lowest = new long[size + 1];
    for (int place = 0; place < size; place++) {
      lowest[place + 1] = lowest[place] + scores[from + place];
    }
    double widest = size <= UNBINNED ? 0 : WIDEST_BIN * Math.sqrt(squares / size);
    double[] means = new double[Math.min(size, UNBINNED)];
    int[] sizes = new int[means.length];
    int bins = 0;
    for (int start = 0, end; start < size; start = end) {
      end = countUpTo(scores[from + start]);
      int limit = start + Math.min(start, size - start) / DEPTH_SHARE;
      if (widest > 0 && end < limit) {
        int whole = countUpTo(scores[from + limit] - 1.0); // equal scores stay together
        end = Math.max(end, Math.min(whole, countUpTo(scores[from + start] + widest)));
      }
      if (bins == means.length) {
        means = Arrays.copyOf(means, 2 * bins);
        sizes = Arrays.copyOf(sizes, 2 * bins);
      }
      means[bins] = (double) (lowest[end] - lowest[start]) / (end - start);
      sizes[bins++] = end - start;
    }
    binMeans = Arrays.copyOf(means, bins);
    binSizes = Arrays.copyOf(sizes, bins);
  }

  /** The number of scores that are at most this. Like all that follows, it needs them sorted. */
  int countUpTo(double score) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (scores[from + middle] <= score) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The greatest, or else the least, sum of so many rows. */
  long endSum(int drawn, boolean upper) {
    return upper ? lowest[size] - lowest[size - drawn] : lowest[drawn];
  }

  /** The log of the chance that so many rows have that sum. */
  double logEndChance(int drawn, boolean upper) {
    if (drawn == 0) {
      return 0;
    }
    int last = scores[from + (upper ? size - drawn : drawn - 1)];
    int below = countUpTo(last - 1.0);
    int tied = countUpTo(last) - below;
    int beyond = upper ? size - below - tied : below;
    return logChoose(tied, drawn - beyond) - logChoose(size, drawn);
  }

  static double logChoose(int total, int chosen) {
    return logFactorial(total) - (logFactorial(chosen) + logFactorial(total - chosen));
  }

  /** By Stirling's series, which from 16 on is right to 13 digits. */
  private static double logFactorial(int count) {
    if (count < 16) {
      double product = 1;
      for (int factor = 2; factor <= count; factor++) {
        product *= factor;
      }
      return Math.log(product);
    }
    double inverse = 1 / ((double) count * count);
    double series = 1.0 / 12 - inverse * (1.0 / 360 - inverse * (1.0 / 1260 - inverse / 1680));
    return (count + 0.5) * Math.log(count) - count + 0.9189385332046728 + series / count;
  }
}
