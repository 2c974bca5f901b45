package lamp.stats.internal.association;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What Chernoff's bound needs of one stratum: for any t &gt; 0, log P(excess &gt;= d) is at most
 * K(t) - t d. Both t and the number of rows k are taken from fixed grids, so that each K is worked
 * out once and a bound costs a few look-ups. Safe for many threads.
 *
 * <p>K / k falls as k grows (Maclaurin's inequality), so the grid's k below serves any other. The
 * grids cost about 1% of the bound's logarithm.
 */
final class RankCumulants {
  /** The number of tilts, for scores of any size. They double every eight steps. */
  private static final int TILTS = 400;

  private static final int STEPS_PER_DOUBLING = 8;

  /** The place of the tilt 1. */
  private static final int UNIT = TILTS - 4 * STEPS_PER_DOUBLING;

  private static final double[] TILT = new double[TILTS];

  private static final int LEAST_SIZES = 128;

  static {
    Arrays.setAll(TILT, place -> StrictMath.pow(2, (double) (place - UNIT) / STEPS_PER_DOUBLING));
  }

  private final int rows;
  private final int weight;
  private final SpreadScores scores;

  /** The grid of k, up to half the rows. */
  private final int[] sizes;

  /** By size and tail, then by tilt: the bits of K / k, or 0 if that is not yet known. */
  private final AtomicReferenceArray<@Nullable AtomicLongArray> known;

  /** The cumulants of one number of rows, in one tail. */
  final class Curve {
    private final AtomicLongArray values;
    private final int size;
    private final double scale;
    private final int times;

    private Curve(AtomicLongArray values, int size, boolean upper, int times) {
      this.values = values;
      this.size = size;
      this.times = times;
      scale = upper ? weight : -weight;
    }

    /** A bound above K, at the tilt of this place. */
    double at(int place) {
      long bits = values.get(place);
      if (bits == 0) {
        bits = Double.doubleToRawLongBits(scores.cumulant(size, scale * TILT[place]) / size);
        values.set(place, bits);
      }
      return times * Double.longBitsToDouble(bits);
    }
  }

  /** For scores that are the stratum's own, times a weight. */
  RankCumulants(StratumRanks ranks, int weight) {
    this.weight = weight;
    rows = ranks.rows();
    scores = new SpreadScores(ranks);
    sizes =
        IntStream.iterate(
                1,
                size -> size <= rows / 2,
                size -> size + Math.max(1, Math.min(size / 8, rows / LEAST_SIZES)))
            .toArray();
    known = new AtomicReferenceArray<>(2 * sizes.length);
  }

  /**
   * The least of K(t) - t excess over the grid, and at most 0. The variance gives a first guess.
   */
  static double chernoff(IntToDoubleFunction cumulant, double excess, double variance) {
    IntToDoubleFunction bound = place -> cumulant.applyAsDouble(place) - TILT[place] * excess;
    double guess = excess / variance;
    int exponent = Math.getExponent(guess);
    double doublings = exponent + Math.scalb(guess, -exponent) - 1;
    int place = Math.max(0, Math.min(TILTS - 1, UNIT + (int) (STEPS_PER_DOUBLING * doublings)));
    return Math.min(0, bound.applyAsDouble(lowestPlace(bound, place)));
  }

  /** The place of the least value of a function that falls and then rises, sought from a guess. */
  private static int lowestPlace(IntToDoubleFunction function, int guess) {
    boolean up = fallsAfter(function, guess);
    // The function falls after low, and does not after high.
    int low = up ? guess : guess - 1;
    int high = low + 1;
    for (int stride = 1;
        up ? fallsAfter(function, high) : !fallsAfter(function, low);
        stride *= 2) {
      int passed = up ? high : low;
      low = up ? passed : passed - stride;
      high = up ? passed + stride : passed;
    }
    while (high - low > 1) {
      int middle = (low + high) >> 1;
      if (fallsAfter(function, middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private static boolean fallsAfter(IntToDoubleFunction function, int place) {
    return place < 0
        || (place < TILTS - 1 && function.applyAsDouble(place + 1) < function.applyAsDouble(place));
  }

  /** For 0 &lt; k &lt; N. The excess of more than half the rows is minus that of the others. */
  Curve curve(int count, boolean upper) {
    int fewer = Math.min(count, rows - count);
    boolean side = upper == (fewer == count);
    int found = Arrays.binarySearch(sizes, fewer);
    int size = found >= 0 ? found : -found - 2;
    int slot = 2 * size + (side ? 1 : 0);
    AtomicLongArray values = known.get(slot);
    if (values == null) {
      values = new AtomicLongArray(TILTS); // a race only works out the same values twice
      known.set(slot, values);
    }
    return new Curve(values, sizes[size], side, fewer);
  }
}
