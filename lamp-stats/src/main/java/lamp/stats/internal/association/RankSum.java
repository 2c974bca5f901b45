package lamp.stats.internal.association;

import java.util.Arrays;
import lamp.stats.internal.association.RankCumulants.Curve;

/**
 * The tails of a weighted sum of scores, so many drawn from each stratum. A tail is exact where the
 * margins make that affordable, and for the most extreme sum. Otherwise it is Chernoff's bound, and
 * so never too small. For one thread. Logarithms are natural.
 *
 * <p>A sum is given by its excess over the mean, signed so that more is further into the tail.
 */
final class RankSum {
  /**
   * An exact tail is never reported as further below Chernoff's bound than this, a factor of 400.
   * The true gap is far smaller, but has no quick bound; so this makes the quick floors certain.
   */
  static final double SLACK = 6;

  private final RankedStratum[] byKind;
  private final RankConvolution convolution = new RankConvolution();

  /** For each stratum whose sum can vary, its kind and the number of rows drawn. */
  private final long[] margins;

  private final RankedStratum[] strata;
  private final int[] counts;
  private final Curve[] curves;
  private int size;
  private long upperRoom;
  private long lowerRoom;
  private double spread;
  private double range;
  private boolean prepared;
  private boolean exact;
  private double variance;

  /** The last bound that was worked out, of the tail whose curves are at hand. */
  private long lastExcess;

  private boolean lastUpper;
  private double lastBound;

  RankSum(RankedStratum[] all) {
    byKind = new RankedStratum[all.length];
    for (RankedStratum each : all) {
      byKind[each.kind()] = each;
    }
    margins = new long[all.length];
    strata = new RankedStratum[all.length];
    counts = new int[all.length];
    curves = new Curve[all.length];
  }

  /** Starts again, with no rows drawn. */
  void clear() {
    size = 0;
    upperRoom = 0;
    lowerRoom = 0;
    spread = 0;
    range = 0;
    prepared = false;
  }

  /** Draws so many rows from one more stratum. */
  void add(RankedStratum stratum, int count) {
    if (stratum.weight() > 0 && count > 0 && count < stratum.ranks().rows()) {
      margins[size++] = (long) stratum.kind() << Integer.SIZE | count;
      double rows = stratum.ranks().rows();
      spread += stratum.variance(count) * (1 - 1 / rows);
      range = Math.max(range, stratum.weight() * rows);
      upperRoom += stratum.weight() * stratum.ranks().room(count, true);
      lowerRoom += stratum.weight() * stratum.ranks().room(count, false);
    }
  }

  /** The greatest excess. */
  long room(boolean upper) {
    return upper ? upperRoom : lowerRoom;
  }

  /**
   * The chance of the greatest excess. Quicker than {@link #logTail}, but its rounding may vary.
   */
  double logLeastTail(boolean upper) {
    double log = 0;
    for (int index = 0; index < size; index++) {
      StratumRanks ranks = byKind[(int) (margins[index] >>> Integer.SIZE)].ranks();
      log += ranks.logEndChance((int) margins[index], upper);
    }
    return log;
  }

  /** The chance of this excess or more. The order of the strata does not change it by a bit. */
  double logTail(long excess, boolean upper) {
    double floor = logFloor(excess, upper);
    return isCounted(excess, upper)
        ? Math.max(floor, convolution.logTail(room(upper) - excess, upper))
        : floor;
  }

  /** A quick bound below {@link #logTail}. */
  double logFloor(long excess, boolean upper) {
    return logCeiling(excess, upper) - (isCounted(excess, upper) ? SLACK : 0);
  }

  /** A far quicker and rougher one, from the variance and the range of the scores. */
  double logRoughFloor(long excess) {
    return RowScores.logRoughFloor((double) excess, spread, range) - SLACK;
  }

  /** A quick bound above it. */
  double logCeiling(long excess, boolean upper) {
    prepare();
    if (excess == room(upper)) {
      return logLeastTail(upper);
    }
    if (excess > 0 && (excess != lastExcess || upper != lastUpper)) {
      lastBound = chernoff(excess, upper);
    }
    return excess > 0 ? lastBound : 0;
  }

  /** About the steps that {@link #logTail} takes beyond the bounds, were nothing known. */
  long stepsToCount(long excess, boolean upper) {
    return isCounted(excess, upper) ? convolution.steps() : 0;
  }

  private boolean isCounted(long excess, boolean upper) {
    prepare();
    return exact && excess < room(upper) && excess > -room(!upper);
  }

  private void prepare() {
    if (prepared) {
      return;
    }
    prepared = true;
    lastExcess = 0;
    variance = 0;
    Arrays.sort(margins, 0, size);
    for (int index = 0; index < size; index++) {
      strata[index] = byKind[(int) (margins[index] >>> Integer.SIZE)];
      counts[index] = (int) margins[index];
      variance += strata[index].variance(counts[index]);
    }
    exact = size > 0 && convolution.accept(strata, counts, size);
  }

  private double chernoff(long excess, boolean upper) {
    if (lastExcess == 0 || upper != lastUpper) {
      for (int index = 0; index < size; index++) {
        curves[index] = strata[index].cumulants().curve(counts[index], upper);
      }
    }
    lastExcess = excess;
    lastUpper = upper;
    return RankCumulants.chernoff(curves, size, (double) excess, variance);
  }
}
