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

  /** Least squares, given each stratum's number of rows. */
  static Intercepts linear(double[] values, int[] strata, double[] rows, double[] eta) {
    double[] residuals = new double[values.length];
    double[] weights = new double[values.length];
    for (int row = 0; row < values.length; row++) {
      residuals[row] = values[row] - eta[row];
      weights[row] = 1;
    }
    double[] totals = sums(residuals, strata, rows.length);
    double loss = 0;
    for (int row = 0; row < values.length; row++) {
      residuals[row] -= totals[strata[row]] / rows[strata[row]];
      loss += residuals[row] * residuals[row];
    }
    return new Intercepts(strata, rows.length, residuals, weights, loss);
  }

  /** The logistic model. A stratum of one class is fitted perfectly, and says nothing. */
  static Intercepts logistic(double[] hits, int[] strata, double[] rows, double[] eta) {
    double[] totals = sums(eta, strata, rows.length);
    double[] odds = new double[eta.length];
    for (int row = 0; row < eta.length; row++) {
      odds[row] = Math.exp(clamp(eta[row] - totals[strata[row]] / rows[strata[row]], MOST_LOG));
    }
    double[] factors = baseOdds(odds, strata, sums(hits, strata, rows.length), rows);
    double[] residuals = new double[eta.length];
    double[] weights = new double[eta.length];
    double loss = 0;
    for (int row = 0; row < eta.length; row++) {
      double own = odds[row] * factors[strata[row]];
      if (own > 0) {
        double against = 1 / (1 + own);
        residuals[row] = hits[row] == 0 ? -own * against : against;
        weights[row] = own * against * against;
        loss -= 2 * Math.log(hits[row] == 0 ? against : own * against);
      }
    }
    return new Intercepts(strata, rows.length, residuals, weights, loss);
  }

  /** For each stratum, the factor on its odds that makes it expect the positives it has; or 0. */
  private static double[] baseOdds(double[] odds, int[] strata, double[] positives, double[] rows) {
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
        expected[strata[row]] += own * against;
        slopes[strata[row]] += own * against * against;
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
