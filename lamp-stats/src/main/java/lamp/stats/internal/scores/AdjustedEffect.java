package lamp.stats.internal.scores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lamp.api.Monitor;
import lamp.api.Outcome;
import lamp.api.RowSet;
import lamp.stats.internal.association.Estimate;
import lamp.stats.internal.covariates.CovariateModel;
import lamp.stats.internal.regression.Fit;
import lamp.stats.internal.regression.Regression;

/**
 * A pattern's difference of means or hazard ratio, with Wald's interval: its slope when it joins
 * the model of the covariates. Any thread may use it.
 */
final class AdjustedEffect {
  /** A log hazard ratio with a larger standard error has run off toward infinity. */
  private static final double BOUNDLESS = 50;

  /** This keeps such a ratio finite, much as half an event on each side would. */
  private static final double RIDGE = 0.125;

  private final Outcome outcome;
  private final CovariateModel model;

  AdjustedEffect(Outcome outcome, CovariateModel model) {
    this.outcome = outcome;
    this.model = model;
  }

  Estimate of(int[] rows, RowSet unknown) {
    double[] inside = new double[outcome.rowCount()];
    for (int row : rows) {
      inside[row] = 1;
    }
    List<double[]> terms = new ArrayList<>(model.effectTerms());
    terms.add(inside);
    Regression regression = model.regression();
    if (unknown.size() > 0) {
      int[] known = new int[inside.length - unknown.size()];
      for (int row = 0, place = 0; place < known.length; row++) {
        known[place] = row;
        place += unknown.contains(row) ? 0 : 1;
      }
      terms.replaceAll(term -> Arrays.stream(known).mapToDouble(row -> term[row]).toArray());
      regression = Regression.of(outcome, model.categories(), known);
    }
    int last = terms.size() - 1;
    double[] start = last == model.terms().size() ? model.fit().slopes() : new double[0];
    Fit fit = regression.fit(terms, 0, start, Monitor.NONE);
    if (outcome.time().isEmpty()) {
      double reach = Quantiles.student(fit.degreesOfFreedom()) * fit.standardError(last);
      reach = Double.isFinite(reach) ? reach : Residuals.range(outcome);
      return new Estimate(fit.slope(last), fit.slope(last) - reach, fit.slope(last) + reach);
    }
    if (!(fit.standardError(last) < BOUNDLESS)) {
      fit = regression.fit(terms, RIDGE);
    }
    double ratio = Math.exp(fit.slope(last));
    double spread = Math.exp(Quantiles.NORMAL * fit.standardError(last));
    return new Estimate(ratio, ratio / spread, ratio * spread);
  }
}
