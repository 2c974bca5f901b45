package lamp.stats.internal.association;

import java.util.Arrays;

/**
 * A bound below the cumulant function K(t) of a sum of scores, drawn without replacement within
 * strata, and so below Chernoff's bound, the least K(t) - t d. Scores are in units of their scale.
 * Immutable.
 *
 * <p>Draw k of a stratum's n centred scores a, and let q = k / n. Then K(t) is at least the least,
 * over all c, of the sum of log(1 - q + q e^u) - q u, where u = t a + c: that is Gurvits's bound on
 * a coefficient of a polynomial with real roots, and the exponent of the double saddlepoint. Each
 * term is at least q (1 - q) f(u), with f(u) = e^-|u| - 1 + |u|, since its second derivative falls
 * no faster than e^-|u|. So K(t) is at least k (n - k) / n times h(t), the least mean of f.
 *
 * <p>A set of rows is summed up by one number, its spread w: the sum of those bounds over the
 * strata, at one typical tilt. At any other tilt K(t) is at least w r(t), where r is the least
 * ratio of any stratum's h there to its h at the typical tilt. Between the tilts of a grid, h(t) /
 * t^2 never rises; beyond the last, h(t) / t never falls.
 */
final class DrawFloor {
  private static final int TILTS = 28;
  private static final double LAST_TILT = 8;
  private static final double TILT_RATIO = 1.3;

  /** Scores this close are replaced by their mean, which only lowers the convex f. */
  private static final double GROUP_WIDTH = 0.25;

  private static final int NEWTON_STEPS = 12;

  private final int[] sizes;
  private final double[] tilts = new double[TILTS];

  /** For each tilt, r(t) / t^2. */
  private final double[] curvatures = new double[TILTS];

  /** For each stratum, h at the typical tilt, over its size. */
  private final double[] rates;

  DrawFloor(RowScores scores) {
    sizes = scores.sizes;
    rates = new double[sizes.length];
    // The tilt at which a tenth of the rows lie six standard deviations out.
    double wanted = Math.min(1, 19 / Math.sqrt(scores.centred.length));
    int typical = 0;
    for (int place = 0; place < TILTS; place++) {
      tilts[place] = LAST_TILT * StrictMath.pow(TILT_RATIO, place + 1 - TILTS);
      typical = tilts[place] <= wanted ? place : typical;
    }
    Arrays.fill(curvatures, Double.MAX_VALUE);
    int[] ends = new int[sizes.length];
    double[] sorted = byStratum(scores, ends);
    for (int stratum = 0; stratum < sizes.length; stratum++) {
      ScoreGroups groups = new ScoreGroups(sorted, ends[stratum] - sizes[stratum], ends[stratum]);
      double own = groups.leastMean(tilts[typical]);
      rates[stratum] = own > 0 ? own / sizes[stratum] : 0;
      for (int place = 0; place < TILTS && own > 0; place++) {
        double tilt = tilts[place];
        curvatures[place] =
            Math.min(curvatures[place], groups.leastMean(tilt) / own / (tilt * tilt));
      }
    }
  }

  /** What each of up to {@code drawn} rows of a stratum adds to the spread, at the least. */
  double spreadPerRow(int stratum, int drawn) {
    return rates[stratum] * (sizes[stratum] - drawn);
  }

  /** The most spread that a set with so many free rows can have. */
  double mostSpread(int freeRows) {
    double most = 0;
    for (int stratum = 0; stratum < sizes.length; stratum++) {
      most = Math.max(most, spreadPerRow(stratum, 0));
    }
    return most * freeRows;
  }

  /** A bound above the greatest t d - K(t); infinite where this bound on K gives none. */
  double exponent(double excess, double spread) {
    if (excess <= 0) {
      return 0;
    }
    if (excess > spread * curvatures[TILTS - 1] * LAST_TILT) {
      return Double.POSITIVE_INFINITY;
    }
    double most = 0;
    for (int place = 0; place < TILTS; place++) {
      double curvature = spread * curvatures[place];
      double tilt = within(place, excess / (2 * curvature));
      most = Math.max(most, tilt * (excess - curvature * tilt));
    }
    return most;
  }

  /**
   * The inverse of {@link #exponent}: a smaller excess has a smaller one. It rises with the spread.
   */
  double leastExcess(double exponent, double spread) {
    if (exponent <= 0 || spread <= 0) {
      return 0;
    }
    double least = spread * curvatures[TILTS - 1] * LAST_TILT;
    for (int place = 0; place < TILTS; place++) {
      double curvature = spread * curvatures[place];
      double tilt = within(place, Math.sqrt(exponent / curvature));
      least = Math.min(least, exponent / tilt + curvature * tilt);
    }
    return least;
  }

  private double within(int place, double tilt) {
    return Math.max(place == 0 ? 0 : tilts[place - 1], Math.min(tilts[place], tilt));
  }

  /** The scores in units of their scale, stratum after stratum, and ascending within each. */
  private static double[] byStratum(RowScores scores, int[] ends) {
    for (int stratum = 1; stratum < ends.length; stratum++) {
      ends[stratum] = ends[stratum - 1] + scores.sizes[stratum - 1];
    }
    double[] sorted = new double[scores.centred.length];
    for (int row = 0; row < sorted.length; row++) {
      sorted[ends[scores.stratumOf[row]]++] = scores.centred[row] / scores.scale;
    }
    for (int stratum = 0; stratum < ends.length; stratum++) {
      Arrays.sort(sorted, ends[stratum] - scores.sizes[stratum], ends[stratum]);
    }
    return sorted;
  }

  /** One stratum's scores, as the means and shares of groups of close ones. */
  private static final class ScoreGroups {
    private final double[] means;
    private final double[] shares;
    private int count;

    ScoreGroups(double[] sorted, int start, int end) {
      means = new double[end - start];
      shares = new double[end - start];
      for (int from = start, to = start; from < end; from = to) {
        double sum = 0;
        while (to < end && sorted[to] - sorted[from] <= GROUP_WIDTH) {
          sum += sorted[to++];
        }
        means[count] = sum / (to - from);
        shares[count++] = (double) (to - from) / (end - start);
      }
    }

    /**
     * A bound just below h. The best c lies between two ends, which Newton's steps draw together,
     * and a convex function lies above its tangent.
     */
    double leastMean(double tilt) {
      if (count < 2) {
        return 0;
      }
      double low = -tilt * means[count - 1];
      double high = -tilt * means[0];
      double shift = Math.max(low, Math.min(high, 0));
      double best = 0;
      for (int step = 0; step < NEWTON_STEPS; step++) {
        double value = 0;
        double slope = 0;
        double bend = 0;
        for (int group = 0; group < count; group++) {
          double u = tilt * means[group] + shift;
          double fallen = StrictMath.expm1(-Math.abs(u));
          value += shares[group] * (fallen + Math.abs(u));
          slope += shares[group] * Math.copySign(fallen, u);
          bend += shares[group] * (1 + fallen);
        }
        low = slope < 0 ? shift : low;
        high = slope < 0 ? high : shift;
        best = Math.max(best, value - Math.abs(slope) * (high - low));
        if (best >= 0.995 * value) {
          break;
        }
        double next = shift - slope / bend;
        shift = next > low && next < high ? next : (low + high) / 2;
      }
      return best * (1 - 1e-9);
    }
  }
}
