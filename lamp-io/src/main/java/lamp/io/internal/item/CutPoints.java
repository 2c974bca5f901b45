package lamp.io.internal.item;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;

/**
 * Where a column is cut. A cut c parts the values below c from the others. Only the column's own
 * values decide, and never the outcome or the order of the rows.
 */
final class CutPoints {
  /** The shares of the rows below the cuts: tenths, and closer in the tails. */
  private static final double[] SHARES = {
    0.02, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.98
  };

  /** The same among the rows on one side of a value that half the column has, going outwards. */
  private static final double[] OUTWARD_SHARES = {0.2, 0.4, 0.6, 0.8, 0.9, 0.96};

  /** Where rounding leaves more than this share of the rows between two cuts, one more is made. */
  private static final double WIDEST = 0.14;

  /** Cuts are at least so many rows from each other and from the ends, if the table allows it. */
  private static final int FEWEST_ROWS = 5;

  /** A value of more digits than this is not itself a round number. */
  private static final MathContext SHORT = new MathContext(6);

  private final double[] sorted;
  private final boolean dates;

  /** Each cut by the number of rows below it. */
  private final TreeMap<Integer, Double> cuts = new TreeMap<>();

  private CutPoints(double[] sorted, boolean dates) {
    this.sorted = sorted;
    this.dates = dates;
  }

  /**
   * Cuts into ranges of about equal numbers of rows. Cut k is the value of rank floor(k n / bins),
   * counted from 0; where ties would leave a range empty, it moves up to the next value.
   */
  static double[] quantiles(double[] sorted, int bins) {
    double[] cuts = new double[Math.min(bins - 1, sorted.length)];
    int count = 0;
    int rank = 0;
    for (int k = 1; k < bins; k++) {
      int above = SortedNumbers.countUpTo(sorted, sorted[rank]);
      rank = Math.max(above, (int) ((long) k * sorted.length / bins));
      if (rank == sorted.length) {
        break;
      }
      cuts[count++] = sorted[rank];
    }
    return Arrays.copyOf(cuts, count);
  }

  /** About a dozen round numbers, or first days of years and months, for nested thresholds. */
  static double[] nested(double[] sorted, boolean dates) {
    CutPoints points = new CutPoints(sorted, dates);
    double[] few = SortedNumbers.distinct(sorted, SHARES.length + 1);
    if (few.length <= SHARES.length) {
      for (int index = 1; index < few.length; index++) {
        points.addBelow(few[index]);
      }
    } else if (!points.addAroundMode()) {
      points.addAll(SHARES, 0, sorted.length);
      points.fillGaps();
    }
    double[] cuts = new double[points.cuts.size()];
    int count = 0;
    for (double cut : points.cuts.values()) {
      cuts[count++] = cut;
    }
    return cuts;
  }

  private void addBelow(double value) {
    int rank = SortedNumbers.countBelow(sorted, value);
    boolean round = dates || BigDecimal.valueOf(value).round(SHORT).doubleValue() == value;
    cuts.put(rank, round ? value : roundest(rank, rank, rank));
  }

  /** Parts a value that half the rows have, most often zero, from the rest, and cuts the rest. */
  private boolean addAroundMode() {
    double mode = sorted[sorted.length / 2];
    int below = SortedNumbers.countBelow(sorted, mode);
    int upTo = SortedNumbers.countUpTo(sorted, mode);
    int above = sorted.length - upTo;
    if (2L * (upTo - below) < sorted.length) {
      return false;
    }
    if (below > 0) {
      addBelow(mode);
    }
    if (above > 0) {
      cuts.put(upTo, roundest(upTo, upTo, upTo));
    }
    addAll(OUTWARD_SHARES, upTo, above);
    addAll(OUTWARD_SHARES, below, -below);
    return true;
  }

  /**
   * Cuts a stretch of rows, which runs downwards if it is negative. To reach a rounder number, each
   * cut may move half the way to the next share, so no round number is passed over.
   */
  private void addAll(double[] shares, int start, int stretch) {
    for (int index = 0; index < shares.length; index++) {
      double share = shares[index];
      double from = start + stretch * (share + (index == 0 ? 0 : shares[index - 1])) / 2;
      double to =
          start + stretch * (share + (index == shares.length - 1 ? 1 : shares[index + 1])) / 2;
      addNear(start + stretch * share, Math.min(from, to), Math.max(from, to));
    }
  }

  private void fillGaps() {
    List<Integer> ranks = new ArrayList<>(cuts.keySet());
    for (int index = 1; index < ranks.size(); index++) {
      int low = ranks.get(index - 1);
      double gap = ranks.get(index) - low;
      if (gap > WIDEST * sorted.length) {
        addNear(low + gap / 2, low + gap / 3, low + 2 * gap / 3);
      }
    }
  }

  /** Adds a cut near a rank, within two others unless they have the same value. */
  private void addNear(double aim, double from, double to) {
    int fewest = Math.max(1, Math.min(FEWEST_ROWS, sorted.length / 10));
    int rank = (int) Math.round(aim);
    if (rank < fewest || rank > sorted.length - fewest) {
      return;
    }
    int low = Math.max(fewest, Math.min(rank, (int) Math.ceil(from)));
    int high = Math.min(sorted.length - fewest, Math.max(rank, (int) Math.ceil(to) - 1));
    if (sorted[low - 1] == sorted[high]) {
      low = nearestEdge(rank);
      high = low;
    }
    double cut = roundest(low, high, rank);
    int below = SortedNumbers.countBelow(sorted, cut);
    if (Math.min(below, sorted.length - below) >= fewest
        && cuts.subMap(below - fewest + 1, below + fewest).isEmpty()) {
      cuts.put(below, cut);
    }
  }

  /** Of the two ends of the run of equal values at this rank, the nearer that can be cut. */
  private int nearestEdge(int rank) {
    int start = SortedNumbers.countBelow(sorted, sorted[rank]);
    int end = SortedNumbers.countUpTo(sorted, sorted[rank]);
    return start > 0 && (end == sorted.length || rank - start <= end - rank) ? start : end;
  }

  /** The roundest cut that has from {@code low} to {@code high} rows below it. */
  private double roundest(int low, int high, int aim) {
    double above = sorted[low - 1];
    double atMost = sorted[high];
    double near = Math.max(Math.nextUp(above), Math.min(atMost, sorted[aim]));
    return dates ? RoundNumbers.day(above, atMost, near) : RoundNumbers.number(above, atMost, near);
  }
}
