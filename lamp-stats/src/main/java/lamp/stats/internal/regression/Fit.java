package lamp.stats.internal.regression;

/** A fitted {@link Regression}, and score tests of further terms. Any thread may use it. */
public final class Fit {
  private final Regression model;
  private final double[][] terms;
  private final double[] slopes;
  private final Likelihood likelihood;
  private final Cholesky factor;
  private final double dispersion;
  private final int rank;
  private double[][] weighted = new double[0][];

  Fit(Regression model, double[][] terms, double[] slopes, Likelihood likelihood, Cholesky factor) {
    this.model = model;
    this.terms = terms;
    this.slopes = slopes;
    this.likelihood = likelihood;
    this.factor = factor;
    int kept = 0;
    for (int term = 0; term < terms.length; term++) {
      kept += factor.isAliased(term) ? 0 : 1;
    }
    rank = kept;
    dispersion = model.dispersion(likelihood, rank);
  }

  /** A term's log odds ratio, difference of means or log hazard ratio. */
  public double slope(int term) {
    return slopes[term];
  }

  /** All the slopes, from which a like fit can start. */
  public double[] slopes() {
    return slopes.clone();
  }

  /** A slope's standard error; infinite if the strata and earlier terms already span the term. */
  public double standardError(int term) {
    if (factor.isAliased(term)) {
      return Double.POSITIVE_INFINITY;
    }
    double[] unit = new double[terms.length];
    unit[term] = 1;
    return Math.sqrt(dispersion * factor.inverseForm(unit));
  }

  /** The degrees of freedom of Student's t for a linear model; otherwise infinite. */
  public double degreesOfFreedom() {
    return model.freedom(rank);
  }

  /**
   * Twice the negative log likelihood, without the ridge and up to a constant. So a difference
   * between two fits of one outcome is on the scale of a squared z.
   */
  public double deviance() {
    return model.deviance(likelihood);
  }

  /** For each row, the terms times their slopes, without an intercept. Equal rows are equal. */
  public double[] predictor() {
    return model.predictor(terms, slopes);
  }

  /** For each row, its outcome or event less what is expected. The caller must not change it. */
  public double[] residuals() {
    return likelihood.residuals();
  }

  /** The signed z of the score test for one more term; 0 if the fit already spans it. */
  public double scoreZ(double[] term) {
    double[] own = likelihood.informationTimes(term);
    double[] shared = new double[terms.length];
    for (int other = 0; other < terms.length; other++) {
      shared[other] = Regression.dot(own, terms[other]);
    }
    double information = Regression.dot(own, term);
    return information > Regression.noise(term)
        ? z(Regression.dot(term, likelihood.residuals()), information, shared)
        : 0;
  }

  /**
   * The same for a term that is 1 in the first {@code count} of these rows, and 0 elsewhere. It
   * takes count times terms, and for survival a pass over all rows.
   */
  public double scoreZ(int[] rows, int count) {
    double[][] columns = weighted();
    double[] shared = new double[terms.length];
    for (int other = 0; other < terms.length; other++) {
      shared[other] = sum(columns[other], rows, count);
    }
    double information = likelihood.information(rows, count);
    return information > Cholesky.ALIASED
        ? z(sum(likelihood.residuals(), rows, count), information, shared)
        : 0;
  }

  private double z(double score, double information, double[] shared) {
    double own = information - factor.inverseForm(shared);
    double variance = own * dispersion * model.smallStrataFactor();
    return own > Cholesky.ALIASED * information && variance > 0 ? score / Math.sqrt(variance) : 0;
  }

  private synchronized double[][] weighted() {
    if (weighted.length < terms.length) {
      weighted = new double[terms.length][];
      for (int term = 0; term < terms.length; term++) {
        weighted[term] = likelihood.informationTimes(terms[term]);
      }
    }
    return weighted;
  }

  private static double sum(double[] values, int[] rows, int count) {
    double sum = 0;
    for (int index = 0; index < count; index++) {
      sum += values[rows[index]];
    }
    return sum;
  }
}
