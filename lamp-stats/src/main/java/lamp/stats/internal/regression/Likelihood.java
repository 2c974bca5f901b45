package lamp.stats.internal.regression;

/**
 * A model's log likelihood around one linear predictor, with whatever belongs to each stratum (an
 * intercept, or a baseline hazard) already at its best. Immutable.
 */
interface Likelihood {
  /** Twice the negative log likelihood, up to a constant; for a linear model, the squared error. */
  double loss();

  /** For each row, the slope of the log likelihood in its predictor: observed less expected. */
  double[] residuals();

  /** W x, where W is minus the second derivative of the log likelihood in the predictors. */
  double[] informationTimes(double[] term);

  /** x' W x, for the term x that is 1 in the first {@code count} of these rows and 0 elsewhere. */
  double information(int[] rows, int count);
}
