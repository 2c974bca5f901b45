package lamp.stats.internal.layered;

import lamp.api.Transactions;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.family.Itemsets;

/**
 * Forecasts the work of each size from the data and from the counts of the size before, and never
 * from a clock, a miner or a number of threads. The unit is a step: one AND and popcount on a word
 * of 64 rows.
 *
 * <p>The testable itemsets of one size bound those of the next (Kruskal and Katona's theorem, in
 * Lovasz's form). Each can be found by a pass over its words or, in sparse data, by going through
 * its occurrences, whichever is less.
 */
final class Forecast {
  private static final double STEPS_PER_CANDIDATE = 8;
  private static final double STEPS_PER_OCCURRENCE = 10;

  /** For each filled cell, the indexes that every pass builds. */
  private static final double STEPS_PER_CELL = 20;

  /** The counts for the root and the search for patterns each go through the smaller sizes. */
  private static final double DESCENTS = 4;

  /** Where a root has fallen, most of what is examined on the way is not frequent. */
  private static final double CANDIDATES_PER_FREQUENT = 10;

  /** A test that needs an itemset's rows, and not just their count, takes this much more. */
  private static final double STEPS_PER_ROW_TEST = 1000;

  private static final double STEPS_PER_ROW = 3;

  /** Where the scan screens a test by its row scores, it costs this many plain scans. */
  private static final double SCANS_PER_SCREEN = 3;

  private static final double STEPS_PER_SCANNED_CELL = 4;

  // The data on which the default miner scans.
  private static final int LEAST_SCANNED_ITEMS = 200;
  private static final double LEAST_SCANNED_DENSITY = 0.02;
  private static final int LARGEST_SCANNED_SIZE = 3;

  private final Itemsets itemsets;
  private final boolean needsRows;
  private final boolean suitsScan;
  private final int rows;
  private final double words;

  /** For each length, the number of rows that have it. */
  private final int[] lengths;

  /** The size that is to come. */
  private int size = 1;

  private double candidates;
  private double significantShare;

  /** The work of going through the smaller sizes once. */
  private double descent;

  Forecast(Itemsets itemsets, Association test) {
    this.itemsets = itemsets;
    needsRows = test.stratified() || test.marked().isEmpty();
    Transactions data = itemsets.data();
    rows = data.rowCount();
    words = Math.ceil(rows / 64.0);
    int longest = 0;
    for (int row = 0; row < rows; row++) {
      longest = Math.max(longest, data.length(row));
    }
    lengths = new int[longest + 1];
    for (int row = 0; row < rows; row++) {
      lengths[data.length(row)]++;
    }
    candidates = data.itemCount();
    int leastGroup = Integer.MAX_VALUE;
    for (int items : itemsets.groupSizes()) {
      leastGroup = Math.min(leastGroup, items);
    }
    suitsScan =
        leastGroup >= LEAST_SCANNED_ITEMS
            && data.cells() >= LEAST_SCANNED_DENSITY * rows * data.itemCount()
            && (!needsRows || test.rowScores().isPresent());
  }

  /** The most items in any row, and so in any itemset that occurs. */
  int longestRow() {
    return lengths.length - 1;
  }

  /** About the most itemsets that the next size can have to examine. */
  double candidates() {
    return candidates;
  }

  /** The work of going through the next size, whatever is significant there. */
  double searchSteps() {
    double perCell = STEPS_PER_CELL;
    if (isScanned()) {
      perCell = STEPS_PER_SCANNED_CELL * (needsRows ? SCANS_PER_SCREEN : 1);
    }
    return (size == 1 ? 1 : perCell) * itemsets.cellsPerPass()
        + DESCENTS * descent
        + scan(candidates);
  }

  /** How many of the next size would be significant, at the share of the last. */
  double significant() {
    return significantShare * candidates;
  }

  /** Moves on from a finished size. */
  void finish(double testable, double significant) {
    significantShare = testable == 0 ? 0 : significant / testable;
    descent += scan(candidates);
    size++;
    double bound = Math.min(nextAtMost(testable, size - 1), occurrences());
    double inGroups = 0;
    for (int items : itemsets.groupSizes()) {
      inGroups += choose(items, size);
    }
    candidates = Math.min(bound, inGroups);
  }

  /** Takes it that a pass goes through at least this many itemsets of the finished sizes. */
  void allowFor(double shorter) {
    descent = Math.max(descent, CANDIDATES_PER_FREQUENT * shorter * (words + STEPS_PER_CANDIDATE));
  }

  private boolean isScanned() {
    return suitsScan && size <= LARGEST_SCANNED_SIZE;
  }

  private double scan(double count) {
    double occurrences = occurrences();
    double counting =
        Math.min(count * (words + STEPS_PER_CANDIDATE), STEPS_PER_OCCURRENCE * occurrences);
    if (!needsRows) {
      return counting;
    }
    if (isScanned() && size > 1) {
      return SCANS_PER_SCREEN * count * (words + STEPS_PER_CANDIDATE);
    }
    return counting
        + count * STEPS_PER_ROW_TEST
        + STEPS_PER_ROW * Math.min(count * rows, size * occurrences);
  }

  /** The sum of the supports of all itemsets of the size to come. */
  private double occurrences() {
    double sum = 0;
    for (int length = size; length < lengths.length; length++) {
      sum += lengths[length] == 0 ? 0 : lengths[length] * choose(length, size);
    }
    return sum;
  }

  /** If C(x, k) sets have k items, at most C(x, k + 1) sets have all their k-subsets among them. */
  static double nextAtMost(double count, int k) {
    double low = k;
    double high = k + count;
    while (high - low > 1e-9 * high) {
      double middle = (low + high) / 2;
      if (choose(middle, k) < count) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return count * (high - k) / (k + 1);
  }

  /** C(x, k) for any real x, and 0 below k. Plain arithmetic, so the same on every machine. */
  private static double choose(double x, int k) {
    double ways = x < k ? 0 : 1;
    for (int drawn = 0; drawn < k; drawn++) {
      ways *= (x - drawn) / (drawn + 1);
    }
    return Math.abs(ways);
  }
}
