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
 *
 * <p>Readers check an effect against the usual model, with a straight line for each measurement. So
 * that one is given, unless clear curves in the covariates move it by over half a standard error.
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
    Slope slope = lastSlope(regression, terms);
    if (terms.size() > model.lines() + 1) {
      terms.subList(model.lines(), terms.size() - 1).clear();
      Slope usual = lastSlope(regression, terms);
      slope = Math.abs(usual.value - slope.value) <= slope.error / 2 ? usual : slope;
    }
    double reach = Quantiles.student(slope.freedom) * slope.error;
    if (outcome.time().isPresent()) {
      return new Estimate(
          Math.exp(slope.value), Math.exp(slope.value - reach), Math.exp(slope.value + reach));
    }
    reach = Double.isFinite(reach) ? reach : Residuals.range(outcome);
    return new Estimate(slope.value, slope.value - reach, slope.value + reach);
  }

  private Slope lastSlope(Regression regression, List<double[]> terms) {
    int last = terms.size() - 1;
    double[] start = last == model.terms().size() ? model.fit().slopes() : new double[0];
    Fit fit = regression.fit(terms, 0, start, Monitor.NONE);
    if (outcome.time().isPresent() && !(fit.standardError(last) < BOUNDLESS)) {
      fit = regression.fit(terms, RIDGE);
    }
    return new Slope(fit.slope(last), fit.standardError(last), fit.degreesOfFreedom());
  }

  private record Slope(double value, double error, double freedom) {}
}
