package lamp.stats.internal.interactions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lamp.api.Monitor;
import lamp.api.Outcome;
import lamp.stats.internal.association.Estimate;
import lamp.stats.internal.regression.Fit;
import lamp.stats.internal.regression.Regression;
import lamp.stats.internal.scores.Quantiles;
import org.apache.commons.math3.special.Beta;

/** The regression of the outcome on the covariates, two factors and their product. */
final class ProductRegression {
  // Sets of cells, as bits.
  private static final int FIRST = 0b1100;
  private static final int SECOND = 0b1010;
  private static final int BOTH = 0b1000;
  private static final int SECOND_ALONE = 0b0010;

  /** Keeps the effects finite where a cell has one outcome only. It does not touch a p-value. */
  private static final double RIDGE = 0.1;

  private final InteractionModel model;
  private final Outcome outcome;
  private final Regression regression;
  private final double[] covariateSlopes;
  private final int[] rows;
  private final int[] cellOf;
  private final int[] sizes = new int[4];
  private final int[] events = new int[4];
  private final List<double[]> covariates = new ArrayList<>();

  /** Adjusts for the first so many terms of the covariates. */
  ProductRegression(InteractionModel model, Factors factors, int terms) {
    this.model = model;
    outcome = model.outcome();
    covariateSlopes = Arrays.copyOf(model.covariateSlopes, terms);
    rows = factors.rows();
    regression = Regression.of(outcome, model.categories, rows);
    cellOf = new int[rows.length];
    for (int place = 0; place < rows.length; place++) {
      cellOf[place] = factors.cellOf(rows[place]);
      sizes[cellOf[place]]++;
      events[cellOf[place]] += outcome.isPositive(rows[place]) ? 1 : 0;
    }
    for (double[] whole : Arrays.copyOf(model.covariates, terms)) {
      double[] kept = rows.length == whole.length ? whole : new double[rows.length];
      for (int place = 0; place < rows.length && rows.length < whole.length; place++) {
        kept[place] = whole[rows[place]];
      }
      covariates.add(kept);
    }
  }

  /**
   * The product's tails: by the likelihood ratio, or by Student's t. For a numeric or survival
   * outcome they are no less than those of the checks on small cells.
   *
   * @param reach a log p-value above which any larger one will do as well
   */
  BothTails tails(double reach) {
    if (hasEmptyCell()) {
      return BothTails.NONE;
    }
    Fit without = fit(0, covariateSlopes, FIRST, SECOND);
    Fit with = fit(0, without.slopes(), FIRST, SECOND, BOTH);
    int product = covariates.size() + 2;
    double slope = with.slope(product);
    if (slope == 0) {
      return BothTails.NONE;
    }
    if (model.kind == InteractionModel.Kind.NUMERIC) {
      BothTails tails =
          student(slope / with.standardError(product), with.degreesOfFreedom())
              .atLeast(byCellVariances(slope, with.residuals()));
      return tails.logP() > reach
          ? tails
          : tails.atLeast(DrawnContrast.tails(without.residuals(), cellOf, sizes));
    }
    double fall = Math.max(0, without.deviance() - with.deviance());
    BothTails tails = BothTails.normal(Math.copySign(Math.sqrt(fall), slope));
    return model.kind == InteractionModel.Kind.BINARY
        ? tails
        : tails.atLeast(byEvents(without.residuals()));
  }

  /**
   * An item that changes only the spread of the outcome misleads a test that pools it. A few rows
   * may lie close by chance, so a cell's variance is no less than its two factors' would give it.
   */
  private BothTails byCellVariances(double slope, double[] residuals) {
    double[] squares = new double[4];
    for (int place = 0; place < residuals.length; place++) {
      squares[cellOf[place]] += residuals[place] * residuals[place];
    }
    double pooled = Arrays.stream(squares).sum() / Math.max(1, residuals.length - 4);
    double variance = 1e-30 * slope * slope;
    for (int cell = 0; cell < 4 && pooled > 0; cell++) {
      double own = squares[cell] / Math.max(1, sizes[cell] - 1);
      double byFactors =
          variance(squares, cell, cell ^ 1) * variance(squares, cell, cell ^ 2) / pooled;
      variance += Math.max(own, byFactors) / sizes[cell];
    }
    return BothTails.normal(slope / Math.sqrt(variance));
  }

  private double variance(double[] squares, int cell, int other) {
    return (squares[cell] + squares[other]) / Math.max(1, sizes[cell] + sizes[other] - 2);
  }

  /** The exact test of the cells' events as Poisson counts, which holds where they are few. */
  private BothTails byEvents(double[] residuals) {
    double[] expected = {events[0], events[1], events[2], events[3]};
    for (int place = 0; place < residuals.length; place++) {
      expected[cellOf[place]] -= residuals[place];
    }
    double odds = expected[0] * expected[3] / (expected[1] * expected[2]);
    return odds > 1e-50 && odds < 1e50
        ? ExactInteraction.tails(
            new int[] {events[0], events[3]}, new int[] {events[1], events[2]}, odds)
        : BothTails.NONE;
  }

  private static BothTails student(double t, double freedom) {
    if (Double.isNaN(t)) {
      return BothTails.NONE;
    }
    double square = Math.min(t * t, 1e30);
    double x = freedom / (freedom + square);
    double tail = Beta.regularizedBeta(x, freedom / 2, 0.5) / 2;
    // Beyond the range of a double, the first term of the tail's series is all but exact.
    double logTail =
        tail > 1e-290
            ? Math.log(tail)
            : freedom / 2 * Math.log(x)
                - Math.log1p(-x) / 2
                - Math.log(freedom)
                - Beta.logBeta(freedom / 2, 0.5);
    return BothTails.symmetric(t, logTail);
  }

  /** The effects, with Wald's intervals. */
  InteractionEffects effects(boolean linked) {
    double ridge = 0;
    for (int cell = 0; cell < 4 && model.kind != InteractionModel.Kind.NUMERIC; cell++) {
      boolean all = model.kind == InteractionModel.Kind.BINARY && events[cell] == sizes[cell];
      ridge = events[cell] == 0 || all ? RIDGE : ridge;
    }
    int last = covariates.size() + 2;
    Fit product = fit(ridge, covariateSlopes, FIRST, SECOND, BOTH);
    Fit apart = fit(ridge, covariateSlopes, FIRST, SECOND_ALONE, BOTH);
    return new InteractionEffects(
        estimate(product, last, !hasEmptyCell()),
        estimate(apart, last, sizes[2] > 0 && sizes[3] > 0),
        estimate(apart, last - 1, sizes[0] > 0 && sizes[1] > 0),
        linked);
  }

  private Estimate estimate(Fit fit, int term, boolean defined) {
    double slope = defined ? fit.slope(term) : Double.NaN;
    double reach = Quantiles.student(fit.degreesOfFreedom()) * fit.standardError(term);
    return model.kind == InteractionModel.Kind.NUMERIC
        ? new Estimate(slope, slope - reach, slope + reach)
        : new Estimate(Math.exp(slope), Math.exp(slope - reach), Math.exp(slope + reach));
  }

  private boolean hasEmptyCell() {
    return Math.min(Math.min(sizes[0], sizes[1]), Math.min(sizes[2], sizes[3])) == 0;
  }

  private Fit fit(double ridge, double[] start, int... cellSets) {
    List<double[]> terms = new ArrayList<>(covariates);
    for (int cells : cellSets) {
      double[] term = new double[rows.length];
      Arrays.setAll(term, place -> cells >>> cellOf[place] & 1);
      terms.add(term);
    }
    return regression.fit(terms, ridge, start, Monitor.NONE);
  }
}
