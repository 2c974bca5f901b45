package lamp.stats.internal.association;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import lamp.api.SumScreen;

/**
 * Rules out the sets of rows whose sum of scores is too near its mean for a p-value of interest.
 *
 * <p>A miner adds up rounded scores, and knows only how many rows an extension has. So the screen
 * allows for the worst that so many of the weighed rows could be: those that lost most by rounding,
 * and those from the strata of least spread. Where the strata differ much in spread, the miner adds
 * that up too, as the rows' sizes. What passes is looked at again, with its true sum and spread.
 */
final class ScoreScreen implements SumScreen {
  /**
   * Limits are kept for ranges of supports and spreads, 2 to the power of this in each doubling.
   */
  private static final int RANGE_BITS = 4;

  private static final int RANGE_SHIFT = 23 - RANGE_BITS;
  private static final int FIRST_RANGE = Float.floatToRawIntBits(1) >> RANGE_SHIFT;

  /** The limits are worked out anew once the exponent has grown by this much. */
  private static final double LEAST_GAIN = 0.25;

  /** Far more than rounding can take from an excess, as a share of it and in units of the scale. */
  private static final double MARGIN = 1e-6;

  /** Rows get sizes if the worst of them have less than this share of the mean spread. */
  private static final double UNEVEN = 0.68;

  private static final int MEAN_SIZE = 8;
  private static final int MOST_SIZE = 32;

  private final Association test;
  private final RowScores scores;
  private final DrawFloor floor;

  /** Above this spread, a tail is no lower than Chernoff's bound. */
  private final double slackSpread;

  private final RoundedScores rounded;
  private final DoubleSupplier logP;
  private final StratumCounts strata;
  private final int[] listed;
  private final int[] sizeOf;
  private final int[] binCounts = new int[RoundedScores.BINS];

  /** For each range of spreads, the least excess that is of interest; 0 until it is needed. */
  private final double[] leastExcesses = new double[1 << (Byte.SIZE + RANGE_BITS)];

  /** For each range of supports, the limits. */
  private final long[] lows = new long[(Integer.SIZE << RANGE_BITS) + 1];

  private final long[] highs = new long[lows.length];

  /** Likewise the least excess of interest, in steps. */
  private final double[] excesses = new double[lows.length];

  /** What a tail's exponent must reach. If it is not above 0, nothing is ruled out. */
  private double exponent;

  private int leastSupport = 1;
  private boolean sized;

  ScoreScreen(Association test, RowScores scores, DoubleSupplier logP) {
    this.test = test;
    this.scores = scores;
    this.logP = logP;
    floor = scores.floor();
    slackSpread = floor.mostSpread(scores.slackRows);
    rounded = scores.rounded();
    sizeOf = new int[scores.sizes.length];
    listed = new int[scores.centred.length];
    strata = new StratumCounts(scores.stratumOf, scores.sizes.length);
  }

  @Override
  public void weigh(int[] rows, int count, int[] weights) {
    tighten();
    rounded.weigh(rows, count, weights, binCounts);
    strata.load(rows, count);
    double spread = 0;
    for (int index = 0; index < strata.touchedCount(); index++) {
      int stratum = strata.touched(index);
      double rate = floor.spreadPerRow(stratum, strata.inside(stratum));
      strata.rate(index, rate);
      spread += strata.inside(stratum) * rate;
    }
    strata.sortByRate();
    // An extension has at least about the share of these rows that they are of all.
    int typical = Math.max(1, (int) ((long) count * count / listed.length));
    double mean = spread / count;
    sized =
        strata.sumOfFirst(typical) < UNEVEN * typical * mean
            && SumScreen.mostWeight(count) >= MOST_SIZE;
    if (sized) {
      setLimitsBySize(mean / MEAN_SIZE);
    } else {
      setLimits(count);
    }
  }

  @Override
  public boolean size(int[] rows, int count, int[] sizes) {
    for (int at = 0; at < count && sized; at++) {
      sizes[at] = sizeOf[scores.stratumOf[rows[at]]];
    }
    return sized;
  }

  /** Sizes keep two binary digits, so that the miner has few distinct ones to add up. */
  private void setLimitsBySize(double unit) {
    int total = 0;
    for (int index = 0; index < strata.touchedCount(); index++) {
      int stratum = strata.touched(index);
      int size =
          (int) Math.min(MOST_SIZE, floor.spreadPerRow(stratum, strata.inside(stratum)) / unit);
      sizeOf[stratum] = size & (3 * Integer.highestOneBit(size) / 2);
      total += strata.inside(stratum) * sizeOf[stratum];
    }
    double upward = rounded.mostLost(binCounts, true);
    double downward = rounded.mostLost(binCounts, false);
    for (int range = 0; range <= rangeOf(total); range++) {
      double excess = leastExcess(range == 0 ? 0 : startOf(range) * unit) / rounded.step;
      excesses[range] = excess;
      highs[range] = reach(true, excess, upward);
      lows[range] = -reach(false, excess, downward);
    }
  }

  private void tighten() {
    double wanted = Math.min(0, logP.getAsDouble() + test.tolerance());
    double reached = -scores.sides.logTail(wanted) - scores.slack;
    if (wanted < 0 && reached > exponent + LEAST_GAIN) {
      exponent = reached;
      leastSupport = test.leastSupport(wanted, scores.stratumOf.length);
      Arrays.fill(leastExcesses, 0);
    }
  }

  private void setLimits(int count) {
    int first = rangeOf(Math.min(count, leastSupport));
    int last = rangeOf(count);
    RoundedScores.Losses upward = rounded.losses(binCounts, true);
    RoundedScores.Losses downward = rounded.losses(binCounts, false);
    for (int range = first; range <= last; range++) {
      int from = Math.min(count, startOf(range));
      int to = Math.max(from, Math.min(count, startOf(range + 1) - 1));
      double excess = leastExcess(leastSpread(from, to)) / rounded.step;
      excesses[range] = excess;
      highs[range] = reach(true, excess, upward.most(from, to));
      lows[range] = -reach(false, excess, downward.most(from, to));
    }
    for (int range = last - 1; range >= first; range--) {
      highs[range] = Math.min(highs[range], highs[range + 1]);
      lows[range] = Math.max(lows[range], lows[range + 1]);
    }
    Arrays.fill(highs, 0, first, highs[first]);
    Arrays.fill(lows, 0, first, lows[first]);
  }

  /** The least sum of weights, towards one tail, that could stand for this excess. */
  private long reach(boolean upper, double excess, double lost) {
    if (exponent <= 0) {
      return -Integer.MAX_VALUE;
    }
    return scores.sides.has(upper) ? (long) Math.ceil(excess - lost) : Integer.MAX_VALUE;
  }

  /** With one stratum the spread follows from the support, and is least at an end of the range. */
  private double leastSpread(int from, int to) {
    return scores.sizes.length == 1
        ? Math.min(from * floor.spreadPerRow(0, from), to * floor.spreadPerRow(0, to))
        : strata.sumOfFirst(from);
  }

  /** A bound below the excess of any set of interest with this spread, in units of the scale. */
  private double leastExcess(double spread) {
    int range = Float.floatToRawIntBits((float) (spread * (1 - MARGIN))) >> RANGE_SHIFT;
    if (leastExcesses[range] == 0) {
      double lowest = Float.intBitsToFloat(range << RANGE_SHIFT);
      double least =
          floor.leastExcess(lowest > slackSpread ? exponent + scores.slack : exponent, lowest);
      leastExcesses[range] = least * (1 - MARGIN) - MARGIN;
    }
    return leastExcesses[range];
  }

  /** A float's leading bits are a logarithm. A support too large for one may land a range up. */
  private static int rangeOf(int support) {
    int range = (Float.floatToRawIntBits(Math.max(1, support)) >> RANGE_SHIFT) - FIRST_RANGE;
    return support > 1 << 24 && startOf(range) > support ? range - 1 : range;
  }

  private static int startOf(int range) {
    return (int) Math.ceil(Float.intBitsToFloat((range + FIRST_RANGE) << RANGE_SHIFT));
  }

  @Override
  public int leastSupport() {
    return leastSupport;
  }

  @Override
  public long low(int support) {
    return lows[rangeOf(support)];
  }

  @Override
  public long high(int support) {
    return highs[rangeOf(support)];
  }

  @Override
  public boolean keeps(long[] rows, int size, int sum) {
    return exponent <= 0 || (keepsByLosses(rows, size, sum) && keepsByRows(rows));
  }

  /** Most pass only for what they might have lost by rounding, which a few popcounts tell. */
  private boolean keepsByLosses(long[] rows, int size, int sum) {
    int support = 0;
    for (long word : rows) {
      support += Long.bitCount(word);
    }
    double least = sum + rounded.leastLost(rows, support);
    double most = least + (double) support / RoundedScores.BINS;
    double needed = excesses[rangeOf(size)];
    return (scores.sides.has(true) && most >= needed)
        || (scores.sides.has(false) && -least >= needed);
  }

  private boolean keepsByRows(long[] rows) {
    int count = StratumCounts.list(rows, listed);
    double sum = 0;
    for (int at = 0; at < count; at++) {
      sum += scores.centred[listed[at]];
    }
    sum /= scores.scale;
    strata.load(listed, count);
    double spread = 0;
    for (int index = 0; index < strata.touchedCount(); index++) {
      int stratum = strata.touched(index);
      spread += strata.inside(stratum) * floor.spreadPerRow(stratum, strata.inside(stratum));
    }
    double excess =
        scores.sides == Sides.BOTH ? Math.abs(sum) : scores.sides.has(true) ? sum : -sum;
    return excess >= leastExcess(spread);
  }
}
