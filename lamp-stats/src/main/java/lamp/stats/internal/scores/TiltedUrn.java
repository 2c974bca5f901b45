package lamp.stats.internal.scores;

import java.util.Arrays;

/**
 * The shortfall D of a draw from one urn: how far its sum lies from the most extreme one. Any draw
 * is the extreme draw with j of its rows swapped for j others. Each row that changes sides costs
 * its distance from a pivot between the two sides, and D is the sum of those costs. Under a tilt t,
 * a draw weighs e^(-t D). For one thread.
 *
 * <p>A small urn is summed exactly over j. In a large one each row changes sides independently,
 * with odds that make as many leave as enter, as in Skovgaard's double saddlepoint (1987).
 */
final class TiltedUrn {
  private static final int MOST_EXACT_STEPS = 2048;
  private static final double MOST_EXPONENT = 300;
  private static final int MOST_ROUNDS = 60;

  /** For each bin, its score less the pivot, signed to be positive within the extreme draw. */
  final double[] offsets;

  final int[] sizes;

  /** The bins before this one make up the extreme draw. */
  final int split;

  final int bins;
  final int rows;
  final int drawn;

  /** The most rows that can be swapped. */
  final int swaps;

  final boolean exact;

  /** How far binning has moved the extreme sum inward. */
  final double lost;

  /** For each bin, e^(-t cost); and after {@link #balance}, a row's chance to change sides. */
  final double[] weights;

  final double[] chances;

  /** After {@link #tilt}: the log of the mean weight, and D's mean and variance under the tilt. */
  double logMean;

  double shortfall;
  double variance;

  /** After {@link #balance}: the variance of the number that enter less the number that leave. */
  double countVariance;

  private double logOdds;

  /** Takes a sorted urn whose scores differ, and of which some rows but not all are drawn. */
  TiltedUrn(Urn urn, int drawn, boolean upper) {
    this.drawn = drawn;
    rows = urn.size;
    swaps = Math.min(drawn, rows - drawn);
    exact = rows <= Urn.UNBINNED && rows * swaps <= MOST_EXACT_STEPS;
    int count = urn.binSizes.length;
    offsets = new double[count + 1];
    sizes = new int[count + 1];
    int filled = 0;
    int taken = 0;
    int wanted = drawn;
    double end = 0;
    for (int step = 0; step < count; step++) {
      int bin = upper ? count - 1 - step : step;
      double value = upper ? urn.binMeans[bin] : -urn.binMeans[bin];
      int inside = Math.min(wanted, urn.binSizes[bin]);
      if (inside > 0) {
        offsets[filled] = value;
        sizes[filled++] = inside;
        taken = filled;
        wanted -= inside;
        end += inside * value;
      }
      if (inside < urn.binSizes[bin]) {
        offsets[filled] = value;
        sizes[filled++] = urn.binSizes[bin] - inside;
      }
    }
    bins = filled;
    split = taken;
    lost = (double) (upper ? urn.endSum(drawn, true) : -urn.endSum(drawn, false)) - end;
    double pivot = (offsets[split - 1] + offsets[split]) / 2;
    for (int bin = 0; bin < bins; bin++) {
      offsets[bin] -= pivot;
    }
    weights = new double[bins];
    chances = new double[bins];
    logOdds = Math.log((double) drawn / (rows - drawn));
  }

  /** Works out the weights, and D's mean and variance. */
  void tilt(double tilt) {
    for (int bin = 0; bin < bins; bin++) {
      double exponent = tilt * Math.abs(offsets[bin]);
      weights[bin] = Math.exp(exponent < MOST_EXPONENT ? -exponent : -MOST_EXPONENT);
    }
    if (exact) {
      sumExactly();
    } else {
      balance();
      shortfall = 0;
      for (int bin = 0; bin < bins; bin++) {
        shortfall += sizes[bin] * chances[bin] * Math.abs(offsets[bin]);
      }
      variance = independentVariance();
    }
  }

  /** The log of the mean weight at the last tilt. A large urn's is approximate. */
  double logMean() {
    if (exact) {
      return logMean;
    }
    // The count comes out right with a chance of about 1 / sqrt(1 + 2 pi V), with or without tilt.
    double share = (double) drawn / rows;
    double untilted = -drawn * Math.log(share) - (rows - drawn) * Math.log1p(-share);
    double ratio = (1 + 2 * Math.PI * drawn * (1 - share)) / (1 + 2 * Math.PI * countVariance);
    return logTotalWeight() - untilted + Math.log(ratio) / 2;
  }

  /** After {@link #balance}: the log of the weight of all sets of rows, of whatever size. */
  double logTotalWeight() {
    double odds = Math.exp(logOdds);
    double sum = 0;
    for (int bin = 0; bin < bins; bin++) {
      sum += sizes[bin] * Math.log(1 + (bin < split ? weights[bin] / odds : weights[bin] * odds));
    }
    return sum;
  }

  /** After {@link #balance}: D's variance, given the count, were both normal. */
  double independentVariance() {
    double first = 0;
    double second = 0;
    for (int bin = 0; bin < bins; bin++) {
      double spread = sizes[bin] * chances[bin] * (1 - chances[bin]) * offsets[bin];
      first += spread;
      second += spread * offsets[bin];
    }
    return Math.max(0, second - first * first / countVariance);
  }

  /** Finds the odds at which as many rows enter as leave, by Newton's method within a bracket. */
  void balance() {
    double high = Math.log(2.0 * rows);
    double low = -high;
    for (int round = 0; ; round++) {
      double odds = Math.exp(logOdds);
      double leaving = 0;
      double leavingSpread = 0;
      for (int bin = 0; bin < split; bin++) {
        chances[bin] = weights[bin] / (weights[bin] + odds);
        leaving += sizes[bin] * chances[bin];
        leavingSpread += sizes[bin] * chances[bin] * (1 - chances[bin]);
      }
      double entering = 0;
      double enteringSpread = 0;
      for (int bin = split; bin < bins; bin++) {
        chances[bin] = weights[bin] * odds / (1 + weights[bin] * odds);
        entering += sizes[bin] * chances[bin];
        enteringSpread += sizes[bin] * chances[bin] * (1 - chances[bin]);
      }
      countVariance = leavingSpread + enteringSpread;
      double step =
          Math.log(leaving / entering) / (leavingSpread / leaving + enteringSpread / entering);
      if (Math.abs(step) < 1e-8 || round == MOST_ROUNDS) {
        return;
      }
      low = step > 0 ? logOdds : low;
      high = step > 0 ? high : logOdds;
      logOdds = logOdds + step > low && logOdds + step < high ? logOdds + step : (low + high) / 2;
    }
  }

  private void sumExactly() {
    double[] leaving = moments(0, split);
    double[] entering = moments(split, bins);
    double total = 0;
    double first = 0;
    double second = 0;
    for (int at = 0; at <= 3 * swaps; at += 3) {
      total += leaving[at] * entering[at];
      first += leaving[at + 1] * entering[at] + leaving[at] * entering[at + 1];
      second += leaving[at + 2] * entering[at] + leaving[at] * entering[at + 2];
      second += 2 * leaving[at + 1] * entering[at + 1];
    }
    logMean = Math.log(total) - Urn.logChoose(rows, drawn);
    shortfall = first / total;
    variance = Math.max(0, second / total - shortfall * shortfall);
  }

  /**
   * For each j, over the choices of j rows of these bins: weight times 1, cost and cost squared.
   */
  private double[] moments(int from, int to) {
    double[] sums = new double[3 * swaps + 3];
    sums[0] = 1;
    int reached = 0;
    for (int bin = from; bin < to; bin++) {
      double weight = weights[bin];
      double cost = Math.abs(offsets[bin]);
      for (int row = 0; row < sizes[bin]; row++) {
        reached = Math.min(reached + 3, 3 * swaps);
        for (int at = reached; at > 0; at -= 3) {
          double moved = sums[at - 2] + cost * sums[at - 3];
          sums[at + 2] += weight * (sums[at - 1] + cost * (sums[at - 2] + moved));
          sums[at + 1] += weight * moved;
          sums[at] += weight * sums[at - 3];
        }
      }
    }
    return sums;
  }

  /** A copy of the offsets' cosines or sines at this frequency. */
  double[] phases(double frequency, boolean sines) {
    double[] phases = Arrays.copyOf(offsets, bins);
    for (int bin = 0; bin < bins; bin++) {
      phases[bin] = sines ? Math.sin(frequency * phases[bin]) : Math.cos(frequency * phases[bin]);
    }
    return phases;
  }
}
