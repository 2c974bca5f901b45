package lamp.stats.internal.layered;

import lamp.api.Transactions;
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

  /** Testing the items of a significant itemset: a fixed part, and passes over the words. */
  private static final double STEPS_PER_SIGNIFICANT = 300;

  private static final double WORD_PASSES_PER_SIGNIFICANT = 8;

  private final Itemsets itemsets;
  private final boolean needsRows;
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

  private double spent;

  Forecast(Itemsets itemsets, boolean needsRows) {
    this.itemsets = itemsets;
    this.needsRows = needsRows;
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
  }

  /** The most items in any row, and so in any itemset that occurs. */
  int longestRow() {
    return lengths.length - 1;
  }

  /** About the most itemsets that the next size can have to examine. */
  double candidates() {
    return candidates;
  }

  /** The work of the next size. */
  double steps() {
    double perSignificant =
        STEPS_PER_SIGNIFICANT
            + WORD_PASSES_PER_SIGNIFICANT * words
            + (needsRows ? 2 * (STEPS_PER_ROW_TEST + STEPS_PER_ROW * rows) : 0);
    return STEPS_PER_CELL * itemsets.cellsPerPass()
        + DESCENTS * descent
        + scan(candidates)
        + significantShare * candidates * perSignificant;
  }

  /** Whether the next size fits in what the earlier ones have left of the budget. */
  boolean fits(double budget) {
    return spent + steps() <= budget;
  }

  /** Moves on from a finished size. */
  void finish(double testable, double significant) {
    significantShare = testable == 0 ? 0 : significant / testable;
    spent += steps();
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

  private double scan(double count) {
    double occurrences = occurrences();
    double counting =
        Math.min(count * (words + STEPS_PER_CANDIDATE), STEPS_PER_OCCURRENCE * occurrences);
    if (!needsRows) {
      return counting;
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
