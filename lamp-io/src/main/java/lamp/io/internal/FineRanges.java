package lamp.io.internal;

import java.util.Arrays;

/**
 * A measurement cut into ranges of about equal numbers of rows, within each category. What a range
 * leaves of a confounder shrinks as the ranges grow in number, while a test's power to notice it
 * grows as the square root of the rows. So there are that many ranges, as far as rows allow. Equal
 * values stay together, and the order of the rows does not matter.
 */
final class FineRanges {
  /** Fewer ranges than this leave much of a strong confounder in place. */
  static final int ENOUGH = 10;

  /** A stratum costs the test about one row, so none is made smaller than this. */
  private static final int LEAST_ROWS = 10;

  private final int[] ofRow;
  private int most;
  private int coarseRows;
  private boolean mergesValues;

  /** Takes each row's value, and its category, from 0 up to their number. */
  FineRanges(double[] values, int[] categoryOf, int categories) {
    int[] sizes = new int[categories];
    for (int category : categoryOf) {
      sizes[category]++;
    }
    double[][] sorted = new double[categories][];
    Arrays.setAll(sorted, category -> new double[sizes[category]]);
    for (int row = 0; row < values.length; row++) {
      sorted[categoryOf[row]][--sizes[categoryOf[row]]] = values[row] + 0.0; // -0.0 ties with 0
    }
    int[][] rangeAt = new int[categories][];
    Arrays.setAll(rangeAt, category -> cut(sorted[category], wanted(values.length)));
    ofRow = new int[values.length];
    for (int row = 0; row < values.length; row++) {
      int category = categoryOf[row];
      ofRow[row] = rangeAt[category][Arrays.binarySearch(sorted[category], values[row] + 0.0)];
    }
  }

  /** The number of ranges for so many rows in all. */
  static int wanted(int rows) {
    return Math.max(1, Math.min((int) Math.round(Math.sqrt(rows)), rows / LEAST_ROWS));
  }

  /** Sorts the values, and returns the range of each. A tie goes where its middle falls. */
  private int[] cut(double[] values, int wanted) {
    Arrays.sort(values);
    int ranges = Math.max(1, Math.min(wanted, values.length / LEAST_ROWS));
    int distinct = 1;
    for (int place = 1; place < values.length; place++) {
      distinct += values[place] > values[place - 1] ? 1 : 0;
    }
    int[] rangeAt = new int[values.length];
    int made = 0;
    long last = -1;
    for (int start = 0, end = 0; start < values.length; start = end) {
      while (end < values.length && values[end] == values[start]) {
        end++;
      }
      long share =
          distinct <= ranges ? start : ((long) start + end) * ranges / (2L * values.length);
      made += share > last ? 1 : 0;
      last = share;
      Arrays.fill(rangeAt, start, end, made - 1);
    }
    most = Math.max(most, made);
    mergesValues |= made < distinct;
    coarseRows += made < distinct && ranges < ENOUGH ? values.length : 0;
    return rangeAt;
  }

  /** For each row, its range within its category, from 0. */
  int[] ofRow() {
    return ofRow;
  }

  /** The greatest number of ranges in a category. */
  int most() {
    return most;
  }

  /** Whether any range holds different values. */
  boolean mergesValues() {
    return mergesValues;
  }

  /** Whether most rows are in categories too small to be cut finely enough. */
  boolean isCoarse() {
    return 2L * coarseRows > ofRow.length;
  }
}
