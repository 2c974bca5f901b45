package lamp.stats.internal.association;

import lamp.stats.internal.association.RankCumulants.Curve;

/** Bounds below one tail of one stratum's rank sum, for all the subsets of some rows. Immutable. */
final class RankBounds {
  /** Subsets are bounded in blocks of sizes, each this much narrower than its least size. */
  private static final int BLOCK_SHARE = 8;

  private final RankedStratum stratum;
  private final StratumRanks ranks;
  private final boolean upper;

  /**
   * With ties, the least tail need not fall steadily with the support: these are running minima.
   */
  private final double[] logPsi;

  private final double logRate;

  RankBounds(RankedStratum stratum, boolean upper) {
    this.stratum = stratum;
    this.upper = upper;
    ranks = stratum.ranks();
    logPsi = new double[ranks.rows() + 1];
    double rate = 0;
    for (int count = 1; count <= ranks.rows(); count++) {
      logPsi[count] = Math.min(logPsi[count - 1], ranks.logEndChance(count, upper));
      rate = Math.min(rate, logPsi[count] / count);
    }
    logRate = rate;
  }

  /** The least true tail of so many rows or fewer. No reported tail is lower. */
  double logPsi(int count) {
    return logPsi[Math.min(count, ranks.rows())];
  }

  /** The least that {@link #logPsi} is for each row. */
  double logRate() {
    return logRate;
  }

  /**
   * A bound below Chernoff's for every subset of some rows, and below the true tail of any subset
   * that lies at the very end. The best subset of a size is that many rows from the tail's end, and
   * a larger one has no higher a mean.
   *
   * @param places from {@code from} to {@code to}, the rows' places in the order of all, ascending
   * @param first the place of the stratum's lowest row
   * @param slack what to take off for the sizes whose tails are exact
   * @param enough a value from which the bound need not be lowered further
   */
  double logBound(int[] places, int from, int to, int first, double slack, double enough) {
    int count = to - from;
    double best = -slack;
    long excess = 0;
    int summed = 0;
    for (int low = 1, high;
        low <= Math.min(count, ranks.rows() - 1) && best > enough;
        low = high + 1) {
      for (; summed < low; summed++) {
        int place = places[upper ? to - 1 - summed : from + summed] - first;
        int deviation = ranks.score(place) - (ranks.rows() + 1);
        excess += upper ? deviation : -deviation;
      }
      if (excess <= 0) {
        break; // the deviations only fall, so the excess will not recover
      }
      high = low + low / BLOCK_SHARE;
      high = 2 * low <= ranks.rows() ? Math.min(high, ranks.rows() / 2) : high;
      best = Math.min(best, ofBlock(low, high, Math.min(high, count), excess, slack));
    }
    return Math.max(best, logPsi[count]);
  }

  /** Up to half the rows, K / k falls as k grows, so the block's greatest size serves all. */
  private double ofBlock(int low, int high, int largest, long excess, double slack) {
    if (excess == ranks.room(low, upper) || (high > low && 2 * high > ranks.rows())) {
      return logPsi[largest];
    }
    Curve curve = stratum.cumulants().curve(high, upper);
    double scaled = (double) excess * stratum.weight() * high / low;
    double log = RankCumulants.chernoff(new Curve[] {curve}, 1, scaled, stratum.variance(high));
    double exactLog = log * largest / high - (stratum.distribution().covers(low) ? slack : 0);
    return Math.max(logPsi[largest], exactLog);
  }
}
