package lamp.stats.internal.scores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * So many rows drawn at random from each of some urns, and the tails of their sum. Logarithms are
 * natural. For one thread.
 *
 * <p>The quick bounds hold because the tail is made to keep to them. That matters only far beyond
 * any threshold, or for scores with freakish outliers, and the floors can only raise a p-value.
 */
final class Draw {
  /** No tail is reported as more than e to this power below Chernoff's bound. */
  static final double SLACK = 4;

  /** What a bin costs in a tilt, and in a spectrum, in steps of one AND and popcount. */
  private static final long STEPS_TO_TILT = 1000;

  private static final long STEPS_TO_BOUND = 10_000;

  private Urn[] urns = new Urn[1];
  private int[] counts = new int[1];
  private int size;
  private double mean;
  private double variance;
  private long steps;

  /** The last tail that was tilted, which its floor and its value share. */
  private @Nullable DrawTail tilted;

  private long tiltedSum;
  private boolean tiltedUpper;

  /** Starts again with no rows. */
  void clear() {
    size = 0;
    mean = 0;
    variance = 0;
    tilted = null;
  }

  /** Draws so many rows, at least one, from an urn. Rounding depends on the order of the urns. */
  void add(Urn urn, int count) {
    if (size == urns.length) {
      urns = Arrays.copyOf(urns, 2 * size);
      counts = Arrays.copyOf(counts, 2 * size);
    }
    urns[size] = urn;
    counts[size++] = count;
    mean += count * urn.mean;
    variance += count == urn.size ? 0 : urn.squares * pairShare(urn, count);
  }

  private static double pairShare(Urn urn, int count) {
    return (double) count * (urn.size - count) / ((double) urn.size * (urn.size - 1));
  }

  /** The work on tails since the last call. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  /** How far this sum lies beyond the mean, toward the tail. */
  double excess(long sum, boolean upper) {
    return upper ? sum - mean : mean - sum;
  }

  /** The greatest, or else the least, sum. */
  long endSum(boolean upper) {
    long sum = 0;
    for (int index = 0; index < size; index++) {
      urns[index].sort();
      sum += urns[index].endSum(counts[index], upper);
    }
    return sum;
  }

  /** The tail of that sum. No tail is less. */
  double logEndChance(boolean upper) {
    double log = 0;
    for (int index = 0; index < size; index++) {
      urns[index].sort();
      log += urns[index].logEndChance(counts[index], upper);
    }
    return log;
  }

  /**
   * A quick bound below the tail. In the inner half of a sum's range, Chernoff's exponent is at
   * most twice a normal sum's. Far scores on the other side would inflate the variance and leave
   * the tail as it is, so the variance counts for no more than twice that of this side. Far scores
   * on this side do the same once the tilt has drawn them all, so there is then no bound.
   */
  double logFloor(long sum, boolean upper) {
    double excess = excess(sum, upper);
    if (excess <= 0 || variance == 0) {
      return variance == 0 ? 0 : -SLACK;
    }
    double room = 0;
    double reach = 0;
    double spread = 0;
    for (int index = 0; index < size; index++) {
      Urn urn = urns[index];
      int count = counts[index];
      if (count < urn.size) {
        boolean high = upper == (2 * count <= urn.size); // or the rows left out, the other way
        double near = high ? urn.squaresAbove : urn.squares - urn.squaresAbove;
        spread += Math.min(urn.squares, 2 * near) * pairShare(urn, count);
        double above = urn.most - urn.mean;
        double below = urn.mean - urn.least;
        double share = (double) Math.min(count, urn.size - count) / urn.size;
        reach = Math.max(reach, share * (high ? above : below));
        room +=
            Math.min(count * (upper ? above : below), (urn.size - count) * (upper ? below : above));
      }
    }
    boolean inner = 2 * excess <= room && excess / spread * reach <= 0.75;
    return inner ? -excess * excess / spread - SLACK : Double.NEGATIVE_INFINITY;
  }

  /** A closer bound below the tail, which takes a tilt. */
  double logTiltedFloor(long sum, boolean upper) {
    long allowed = Math.abs(endSum(upper) - sum);
    if (allowed == 0 || variance == 0) {
      return logTail(sum, upper);
    }
    return Math.min(logBernstein(sum, upper), -tilted(sum, upper).exponent() - SLACK);
  }

  /** A quick bound above the tail. */
  double logCeiling(long sum, boolean upper) {
    return Math.max(logBernstein(sum, upper), logFloor(sum, upper));
  }

  /** Bernstein's bound. It is for drawing with replacement, and so holds without (Hoeffding). */
  private double logBernstein(long sum, boolean upper) {
    double excess = excess(sum, upper);
    if (excess <= 0 || variance == 0) {
      return 0;
    }
    double spread = 0;
    double reach = 0;
    for (int index = 0; index < size; index++) {
      Urn urn = urns[index];
      int fewer = Math.min(counts[index], urn.size - counts[index]);
      spread += fewer * urn.squares / urn.size;
      boolean high = upper == (fewer == counts[index]);
      reach = Math.max(reach, fewer == 0 ? 0 : high ? urn.most - urn.mean : urn.mean - urn.least);
    }
    return -excess * excess / (2 * (spread + reach * excess / 3));
  }

  /** The chance of this sum, or of one further into the tail. */
  double logTail(long sum, boolean upper) {
    if (variance == 0 || (upper ? sum <= endSum(false) : sum >= endSum(true))) {
      return 0;
    }
    double end = logEndChance(upper);
    if (sum == endSum(upper)) {
      return Math.max(end, logFloor(sum, upper));
    }
    DrawTail tail = tilted(sum, upper);
    tilted = null; // what follows changes its tilt
    double log;
    if (excess(sum, upper) > 0) {
      log = tail.isRegular() ? tail.logSaddlepoint() : logBound(tail);
    } else {
      log = logLargeTail(tail, sum, upper);
    }
    log = Math.min(Math.max(log, -tail.exponent() - SLACK), logBernstein(sum, upper));
    return Math.max(log, Math.max(end, logFloor(sum, upper)));
  }

  /** The tail of a sum on the wrong side of the mean. */
  private double logLargeTail(DrawTail tail, long sum, boolean upper) {
    DrawTail rest = tilt(upper ? sum - 1 : sum + 1, !upper);
    if (rest.isRegular()) {
      return Math.log1p(-Math.exp(rest.logSaddlepoint())) + 0.0;
    }
    return rest.exponent() > SLACK ? 0 : logBound(tail);
  }

  private double logBound(DrawTail tail) {
    steps += STEPS_TO_BOUND * Math.min(tail.bins(), Urn.UNBINNED * 2);
    return tail.logBound();
  }

  private DrawTail tilted(long sum, boolean upper) {
    DrawTail known = tilted;
    if (known == null || tiltedSum != sum || tiltedUpper != upper) {
      known = tilt(sum, upper);
      tilted = known;
      tiltedSum = sum;
      tiltedUpper = upper;
    }
    return known;
  }

  private DrawTail tilt(long sum, boolean upper) {
    long allowed = Math.abs(endSum(upper) - sum);
    List<TiltedUrn> varying = new ArrayList<>();
    for (int index = 0; index < size; index++) {
      if (counts[index] < urns[index].size && urns[index].least < urns[index].most) {
        varying.add(new TiltedUrn(urns[index], counts[index], upper));
      }
    }
    DrawTail tail = new DrawTail(varying, excess(sum, upper), (double) allowed, variance);
    steps += STEPS_TO_TILT * tail.bins();
    return tail;
  }
}
