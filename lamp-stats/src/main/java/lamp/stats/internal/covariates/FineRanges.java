package lamp.stats.internal.covariates;

import java.util.Arrays;

/**
 * A measurement cut into ranges within each category. What a range leaves of a confounder shrinks
 * as the ranges grow in number, while a test's power to notice it grows as the square root of the
 * rows. So a range in the middle holds that many rows. Toward the ends the values thin out, and a
 * range of as many rows would be many times as wide, so there the ranges hold ever fewer. Equal
 * values stay together, and the order of the rows does not matter.
 */
public final class FineRanges {
  /** Fewer ranges than this leave much of a strong confounder in place. */
  public static final int ENOUGH = 10;

  /** A stratum costs the test about one row, so those in the middle have at least this many. */
  private static final int LEAST_ROWS = 10;

  private static final int LEAST_ROWS_AT_ENDS = 4;

  /** Of normal values, no range is much wider than this many of those in the middle. */
  private static final double WIDEST = 2;

  private final int[] ofRow;
  private int most;
  private int coarseRows;
  private boolean mergesValues;

  /** Takes each row's value, and its category, from 0 up to their number. */
  public FineRanges(double[] values, int[] categoryOf, int categories) {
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

  /** The number of ranges for so many rows in all, were all as large as those in the middle. */
  public static int wanted(int rows) {
    return Math.max(1, Math.min((int) Math.round(Math.sqrt(rows)), rows / LEAST_ROWS));
  }

  /** Sorts the values, and returns the range of each. A tie goes where its middle falls. */
  private int[] cut(double[] values, int wanted) {
    Arrays.sort(values);
    int even = Math.max(1, Math.min(wanted, values.length / LEAST_ROWS));
    double[] passed = rangesPassed(values.length, even);
    long ranges = Math.round(passed[values.length]);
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
      double middle = (passed[start] + passed[end]) / (2 * passed[values.length]);
      long range = distinct <= ranges ? start : (long) (middle * ranges);
      made += range > last ? 1 : 0;
      last = range;
      Arrays.fill(rangeAt, start, end, made - 1);
    }
    most = Math.max(most, made);
    mergesValues |= made < distinct;
    coarseRows += made < distinct && even < ENOUGH ? values.length : 0;
    return rangeAt;
  }

  /** For each place in the order, how many ranges lie before it, with fractions. */
  private static double[] rangesPassed(int rows, int even) {
    double[] passed = new double[rows + 1];
    for (int place = 0; place < rows; place++) {
      double share = (place + 0.5) / rows;
      // This is close to the normal density at that quantile, over its peak.
      double density = StrictMath.pow(4 * share * (1 - share), 0.8);
      double size = (double) rows / even * Math.min(1, WIDEST * density);
      passed[place + 1] =
          passed[place] + 1 / (even == 1 ? rows : Math.max(LEAST_ROWS_AT_ENDS, size));
    }
    return passed;
  }

  /** For each row, its range within its category, from 0. */
  public int[] ofRow() {
    return ofRow;
  }

  /** The greatest number of ranges in a category. */
  public int most() {
    return most;
  }

  /** Whether any range holds different values. */
  public boolean mergesValues() {
    return mergesValues;
  }

  /** Whether most rows are in categories too small to be cut finely enough. */
  public boolean isCoarse() {
    return 2L * coarseRows > ofRow.length;
  }
}
