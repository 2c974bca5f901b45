package lamp.stats.internal.regression;

/**
 * The likelihood of independent rows with an intercept for each stratum. The intercepts are
 * eliminated, so thousands of strata cost no more than one. A general library would have to solve
 * for a column of each.
 */
final class Intercepts implements Likelihood {
  /** The odds of a row stay within e to this power, so that their sums and products are finite. */
  static final double MOST_LOG = 200;

  private static final int MOST_STEPS = 200;
  private static final double LONGEST_STEP = 3;
  private static final double SETTLED = 1e-11;

  private final int[] strata;
  private final double[] residuals;
  private final double[] weights;
  private final double[] stratumWeights;
  private final double loss;

  private Intercepts(int[] strata, int count, double[] residuals, double[] weights, double loss) {
    this.strata = strata;
    this.residuals = residuals;
    this.weights = weights;
    this.loss = loss;
    stratumWeights = sums(weights, strata, count);
  }

  /** Least squares. Each entry stands for {@code sizes} rows, whose outcomes add up to its sum. */
  static Intercepts linear(double[] sums, double[] sizes, int[] strata, int count, double[] eta) {
    double[] residuals = new double[sums.length];
    for (int row = 0; row < sums.length; row++) {
      residuals[row] = sums[row] - sizes[row] * eta[row];
    }
    double[] totals = sums(residuals, strata, count);
    double[] rows = sums(sizes, strata, count);
    double loss = 0;
    for (int row = 0; row < sums.length; row++) {
      if (sizes[row] > 0) {
        residuals[row] -= sizes[row] * totals[strata[row]] / rows[strata[row]];
        loss += residuals[row] * residuals[row] / sizes[row];
      }
    }
    return new Intercepts(strata, count, residuals, sizes, loss);
  }

  /** The logistic model. A stratum of one class is fitted perfectly, and says nothing. */
  static Intercepts logistic(double[] hits, double[] sizes, int[] strata, int count, double[] eta) {
    double[] positives = sums(hits, strata, count);
    double[] rows = sums(sizes, strata, count);
    double[] centres = new double[count];
    for (int row = 0; row < eta.length; row++) {
      centres[strata[row]] += sizes[row] == 0 ? 0 : sizes[row] * eta[row] / rows[strata[row]];
    }
    double[] odds = new double[eta.length];
    for (int row = 0; row < eta.length; row++) {
      odds[row] = Math.exp(clamp(eta[row] - centres[strata[row]], MOST_LOG));
    }
    double[] factors = baseOdds(odds, sizes, strata, positives, rows);
    double[] residuals = new double[eta.length];
    double[] weights = new double[eta.length];
    double loss = 0;
    for (int row = 0; row < eta.length; row++) {
      double own = odds[row] * factors[strata[row]];
      if (own > 0) {
        double against = 1 / (1 + own);
        double misses = sizes[row] - hits[row];
        residuals[row] = (hits[row] - misses * own) * against;
        weights[row] = sizes[row] * own * against * against;
        loss -= hits[row] == 0 ? 0 : 2 * hits[row] * Math.log(own * against);
        loss -= misses == 0 ? 0 : 2 * misses * Math.log(against);
      }
    }
    return new Intercepts(strata, count, residuals, weights, loss);
  }

  /** For each stratum, the factor on its odds that makes it expect the positives it has; or 0. */
  private static double[] baseOdds(
      double[] odds, double[] sizes, int[] strata, double[] positives, double[] rows) {
    int count = rows.length;
    double[] factors = new double[count];
    double[] reach = new double[count];
    double[] last = new double[count];
    for (int stratum = 0; stratum < count; stratum++) {
      double negatives = rows[stratum] - positives[stratum];
      factors[stratum] = negatives > 0 ? positives[stratum] / negatives : 0;
      reach[stratum] = LONGEST_STEP;
    }
    double longest = 1;
    for (int round = 0; round < MOST_STEPS && longest * longest > SETTLED; round++) {
      double[] expected = new double[count];
      double[] slopes = new double[count];
      for (int row = 0; row < odds.length; row++) {
        double own = odds[row] * factors[strata[row]];
        double against = 1 / (1 + own);
        expected[strata[row]] += sizes[row] * own * against;
        slopes[strata[row]] += sizes[row] * own * against * against;
      }
      longest = 0;
      for (int stratum = 0; stratum < count; stratum++) {
        if (slopes[stratum] > SETTLED || Math.abs(positives[stratum] - expected[stratum]) > 0.5) {
          double step = (positives[stratum] - expected[stratum]) / (slopes[stratum] + SETTLED);
          reach[stratum] /= step * last[stratum] < 0 ? 2 : 1; // it overshot
          last[stratum] = factors[stratum] == 0 ? 0 : clamp(step, reach[stratum]);
          factors[stratum] *= Math.exp(last[stratum]);
          longest = Math.max(longest, Math.abs(last[stratum]));
        }
      }
    }
    return factors;
  }

  static double clamp(double value, double limit) {
    return value > limit ? limit : value < -limit ? -limit : value;
  }

  private static double[] sums(double[] ofRow, int[] strata, int count) {
    double[] sums = new double[count];
    for (int row = 0; row < ofRow.length; row++) {
      sums[strata[row]] += ofRow[row];
    }
    return sums;
  }

  @Override
  public double loss() {
    return loss;
  }

  @Override
  public double[] residuals() {
    return residuals;
  }

  @Override
  public double[] informationTimes(double[] term) {
    double[] means = new double[stratumWeights.length];
    for (int row = 0; row < term.length; row++) {
      means[strata[row]] += weights[row] * term[row];
    }
    for (int stratum = 0; stratum < means.length; stratum++) {
      means[stratum] = stratumWeights[stratum] > 0 ? means[stratum] / stratumWeights[stratum] : 0;
    }
    double[] product = new double[term.length];
    for (int row = 0; row < term.length; row++) {
      product[row] = weights[row] * (term[row] - means[strata[row]]);
    }
    return product;
  }

  @Override
  public double information(int[] rows, int count) {
    double[] inside = new double[stratumWeights.length];
    for (int index = 0; index < count; index++) {
      inside[strata[rows[index]]] += weights[rows[index]];
    }
    double sum = 0;
    for (int stratum = 0; stratum < inside.length; stratum++) {
      if (inside[stratum] > 0) {
        sum += inside[stratum] * (1 - inside[stratum] / stratumWeights[stratum]);
      }
    }
    return sum;
  }
}
