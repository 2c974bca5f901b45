package lamp.stats.internal.association;

import java.util.Arrays;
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

  /**
   * By size and tail, then by tilt: K / k, once it is known. Threads share these and the curves
   * with no lock, which is safe since their fields are final: a race only works out the same twice.
   */
  private final @Nullable Double[][] known;

  /** By number of rows, up to half of them, and tail. */
  private final @Nullable Curve[] curves;

  /** The cumulants of one number of rows, in one tail. */
  final class Curve {
    private final @Nullable Double[] values;
    private final int size;
    private final double scale;
    private final int times;

    private Curve(@Nullable Double[] values, int size, boolean upper, int times) {
      this.values = values;
      this.size = size;
      this.times = times;
      scale = upper ? weight : -weight;
    }

    /** A bound above K, at the tilt of this place. */
    double at(int place) {
      Double value = values[place];
      return times * (value != null ? value : workOut(place));
    }

    private double workOut(int place) {
      double value = scores.cumulant(size, scale * TILT[place]) / size;
      values[place] = value;
      return value;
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
    known = new Double[2 * sizes.length][];
    curves = new Curve[rows + 2];
  }

  /**
   * The least of K(t) - t excess over the grid, and at most 0, where K adds up the first curves.
   * The variance gives a first guess.
   */
  static double chernoff(Curve[] curves, int count, double excess, double variance) {
    double guess = excess / variance;
    int exponent = Math.getExponent(guess);
    double doublings = exponent + Math.scalb(guess, -exponent) - 1;
    int place = Math.max(0, Math.min(TILTS - 1, UNIT + (int) (STEPS_PER_DOUBLING * doublings)));
    Exponent bound = new Exponent(curves, count, excess);
    return Math.min(0, bound.at(bound.lowestPlace(place)));
  }

  /** K(t) - t excess, which falls and then rises with the place of t. It recalls the last few. */
  private static final class Exponent {
    private static final int RECALLED = 4;

    private final Curve[] curves;
    private final int count;
    private final double excess;
    private final int[] places = {-1, -1, -1, -1};
    private final double[] values = new double[RECALLED];

    Exponent(Curve[] curves, int count, double excess) {
      this.curves = curves;
      this.count = count;
      this.excess = excess;
    }

    double at(int place) {
      int slot = place % RECALLED;
      if (places[slot] != place) {
        double sum = 0;
        for (int index = 0; index < count; index++) {
          sum += curves[index].at(place);
        }
        places[slot] = place;
        values[slot] = sum - TILT[place] * excess;
      }
      return values[slot];
    }

    /** The place of the least value, sought from a guess. */
    int lowestPlace(int guess) {
      boolean up = fallsAfter(guess);
      // The function falls after low, and does not after high.
      int low = up ? guess : guess - 1;
      int high = low + 1;
      for (int stride = 1; up ? fallsAfter(high) : !fallsAfter(low); stride *= 2) {
        int passed = up ? high : low;
        low = up ? passed : passed - stride;
        high = up ? passed + stride : passed;
      }
      while (high - low > 1) {
        int middle = (low + high) >> 1;
        if (fallsAfter(middle)) {
          low = middle;
        } else {
          high = middle;
        }
      }
      return high;
    }

    private boolean fallsAfter(int place) {
      return place < 0 || (place < TILTS - 1 && at(place + 1) < at(place));
    }
  }

  /** For 0 &lt; k &lt; N. The excess of more than half the rows is minus that of the others. */
  Curve curve(int count, boolean upper) {
    int fewer = Math.min(count, rows - count);
    boolean side = upper == (fewer == count);
    Curve curve = curves[2 * fewer + (side ? 1 : 0)];
    return curve != null ? curve : newCurve(fewer, side);
  }

  private Curve newCurve(int count, boolean upper) {
    int found = Arrays.binarySearch(sizes, count);
    int size = found >= 0 ? found : -found - 2;
    int slot = 2 * size + (upper ? 1 : 0);
    @Nullable Double[] values = known[slot];
    if (values == null) {
      values = new Double[TILTS];
      known[slot] = values;
    }
    Curve curve = new Curve(values, sizes[size], upper, count);
    curves[2 * count + (upper ? 1 : 0)] = curve;
    return curve;
  }
}
