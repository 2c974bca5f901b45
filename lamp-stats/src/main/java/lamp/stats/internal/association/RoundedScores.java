package lamp.stats.internal.association;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import lamp.api.SumScreen;

/**
 * Scores as whole numbers of a step, with what each lost by rounding. The losses of n rows grow as
 * n and their standard deviation as its root, so the step shrinks with that root. Immutable.
 */
final class RoundedScores {
  private static final int BIN_BITS = 5;

  /** The losses, from minus half a step to half a step, are sorted into so many bins. */
  static final int BINS = 1 << BIN_BITS;

  /** The step, in units of the scale, times the root of the number of rows. */
  private static final double COARSENESS = 5.5;

  /** Scores that go no further out than this, as ranks do, are bounded well and bear more. */
  private static final double SHORT_TAIL = 1.9;

  private static final double SHORT_TAIL_COARSENESS = 8;

  /** So few distinct scores cost the miner the same at any step, so they get a finer one. */
  private static final int FEW_SCORES = 12;

  private static final int REFINEMENT = 4;

  /** In units of the scale. */
  final double step;

  /** For each row, its weight times {@link #BINS}, plus its bin. */
  private final int[] codes;

  /** For each word of rows, one bitset for each binary digit of their bins. */
  private final long[] binPlanes;

  private final double[] leastLoss = new double[BINS];
  private final double[] mostLoss = new double[BINS];

  RoundedScores(RowScores scores) {
    int rows = scores.centred.length;
    double largest = 0;
    for (double score : scores.centred) {
      largest = Math.max(largest, Math.abs(score) / scores.scale);
    }
    double coarseness = largest <= SHORT_TAIL ? SHORT_TAIL_COARSENESS : COARSENESS;
    step =
        Math.max(
            Math.min(0.5, coarseness / Math.sqrt(rows)) / (areFew(scores.centred) ? REFINEMENT : 1),
            largest / (SumScreen.mostWeight(rows) + 0.49));
    codes = new int[rows];
    binPlanes = new long[BIN_BITS * ((rows + 63) >>> 6)];
    Arrays.fill(leastLoss, 1);
    Arrays.fill(mostLoss, -1);
    for (int row = 0; row < rows; row++) {
      double steps = scores.centred[row] / scores.scale / step;
      int weight = (int) Math.round(steps);
      double loss = steps - weight;
      int bin = Math.min(BINS - 1, (int) ((loss + 0.5) * BINS));
      codes[row] = weight * BINS + bin;
      for (int digit = 0; digit < BIN_BITS; digit++) {
        binPlanes[BIN_BITS * (row >>> 6) + digit] |= (long) (bin >> digit & 1) << row;
      }
      leastLoss[bin] = Math.min(leastLoss[bin], loss);
      mostLoss[bin] = Math.max(mostLoss[bin], loss);
    }
  }

  private static boolean areFew(double[] scores) {
    Set<Double> distinct = new HashSet<>();
    for (int row = 0; row < scores.length && distinct.size() <= FEW_SCORES; row++) {
      distinct.add(scores[row]);
    }
    return distinct.size() <= FEW_SCORES;
  }

  /** Writes the weights of the first rows, and how many of them are in each bin. */
  void weigh(int[] rows, int count, int[] weights, int[] binCounts) {
    Arrays.fill(binCounts, 0);
    for (int at = 0; at < count; at++) {
      int code = codes[rows[at]];
      weights[at] = code >> BIN_BITS;
      binCounts[code & (BINS - 1)]++;
    }
  }

  /** What the rows of a bitset lost, in steps, or less by at most a bin's width for each. */
  double leastLost(long[] rows, int count) {
    long bins = 0;
    for (int word = 0, at = 0; word < rows.length; word++, at += BIN_BITS) {
      long held = rows[word];
      bins +=
          Long.bitCount(held & binPlanes[at])
              + 2 * Long.bitCount(held & binPlanes[at + 1])
              + 4 * Long.bitCount(held & binPlanes[at + 2])
              + 8 * Long.bitCount(held & binPlanes[at + 3])
              + 16 * Long.bitCount(held & binPlanes[at + 4]);
    }
    return (double) bins / BINS - count / 2.0;
  }

  /** The losses towards one tail of the rows that were so counted. */
  Losses losses(int[] binCounts, boolean upper) {
    return new Losses(binCounts, upper);
  }

  /** A bound, in steps, on what any of those rows lost together. */
  double mostLost(int[] binCounts, boolean upper) {
    double sum = 0;
    for (int bin = 0; bin < BINS; bin++) {
      sum += binCounts[bin] * Math.max(0, upper ? mostLoss[bin] : -leastLoss[bin]);
    }
    return sum;
  }

  /** Goes through some rows' losses, the greatest first. */
  final class Losses {
    private final int[] binCounts;
    private final boolean upper;
    private int passedBins;
    private int passedRows;
    private double passedSum;

    private Losses(int[] binCounts, boolean upper) {
      this.binCounts = binCounts;
      this.upper = upper;
    }

    /** A bound, in steps, on what {@code from} to {@code to} rows lost. The first never falls. */
    double most(int from, int to) {
      int bin = upper ? BINS - 1 - passedBins : passedBins;
      while (passedRows + binCounts[bin] < from) {
        passedRows += binCounts[bin];
        passedSum += binCounts[bin] * loss(bin);
        passedBins++;
        bin += upper ? -1 : 1;
      }
      return passedSum + ((loss(bin) > 0 ? to : from) - passedRows) * loss(bin);
    }

    private double loss(int bin) {
      return upper ? mostLoss[bin] : -leastLoss[bin];
    }
  }
}
