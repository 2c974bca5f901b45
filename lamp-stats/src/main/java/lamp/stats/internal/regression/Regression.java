package lamp.stats.internal.regression;

import java.util.Arrays;
import java.util.List;
import lamp.api.Feature;
import lamp.api.Monitor;
import lamp.api.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * An outcome within strata, ready to be fitted to terms by Newton's method: logistic for two
 * classes, linear for numbers, and Cox's model for survival. Each stratum has its own intercept or
 * baseline hazard. Immutable; it keeps the arrays that it is given.
 */
public final class Regression {
  private static final int MOST_STEPS = 40;
  private static final int MOST_HALVINGS = 30;

  /** A fit ends when the next step would lower the deviance by less than this for each 100 rows. */
  private static final double SETTLED = 1e-13;

  /** The loss of a million rows is summed no more exactly than this share. */
  private static final double ROUNDING = 1e-10;

  private final double[] values;
  private final int[] strata;

  /** For each stratum, its number of rows. */
  private final double[] sizes;

  private final boolean linear;
  private final @Nullable RiskSets riskSets;
  private final double rows;

  /** The number of strata that have rows. */
  private final int occupied;

  private Regression(double[] values, int[] strata, boolean linear, @Nullable RiskSets riskSets) {
    this.values = values;
    this.strata = strata;
    this.linear = linear;
    this.riskSets = riskSets;
    rows = values.length;
    int most = 0;
    for (int stratum : strata) {
      most = Math.max(most, stratum);
    }
    sizes = new double[most + 1];
    int count = 0;
    for (int stratum : strata) {
      count += sizes[stratum]++ == 0 ? 1 : 0;
    }
    occupied = count;
  }

  /** The model that suits the outcome, given each row's stratum, from 0. */
  public static Regression of(Outcome outcome, int[] strata) {
    int[] all = new int[strata.length];
    for (int row = 0; row < all.length; row++) {
      all[row] = row;
    }
    return of(outcome, strata, all);
  }

  /** The same on these rows alone. Terms and results then go by a row's place among them. */
  public static Regression of(Outcome outcome, int[] strata, int[] rows) {
    double[] values = new double[rows.length];
    double[] times = new double[rows.length];
    boolean[] events = new boolean[rows.length];
    int[] kept = new int[rows.length];
    Feature time = outcome.time().orElse(null);
    for (int place = 0; place < rows.length; place++) {
      values[place] = outcome.value(rows[place]);
      times[place] = time == null ? 0 : time.value(rows[place]);
      events[place] = outcome.isPositive(rows[place]);
      kept[place] = strata[rows[place]];
    }

    RiskSets sets = time == null ? null : new RiskSets(times, events, kept);
    return new Regression(values, kept, outcome.positiveClass().isEmpty(), sets);
  }

  /** As {@link #fit(List, double, double[], Monitor)}, from slopes of 0. */
  public Fit fit(List<double[]> terms, double ridge) {
    return fit(terms, ridge, new double[0], Monitor.NONE);
  }

  /**
   * Fits the terms, each a value for every row. A step takes rows times terms squared.
   *
   * @param ridge this times each squared slope is added to the loss; with 0, the slope of a term
   *     that separates the outcomes ends large but finite, with a huge standard error
   * @param start the slopes to start from; any that are left out are 0
   */
  public Fit fit(List<double[]> terms, double ridge, double[] start, Monitor monitor) {
    double[][] columns = terms.toArray(new double[0][]);
    double[] slopes = Arrays.copyOf(start, columns.length);
    Likelihood here = at(columns, slopes);
    for (int round = 0; ; round++) {
      Cholesky factor = information(here, columns, ridge, monitor);
      double[] step = new double[columns.length];
      for (int term = 0; term < step.length; term++) {
        step[term] = dot(columns[term], here.residuals()) - ridge * slopes[term];
      }
      double gain = factor.inverseForm(step);
      Likelihood next = null;
      if (round < MOST_STEPS
          && gain > SETTLED * (linear ? here.loss() / rows : Math.max(1, rows / 100))) {
        next = descend(here, columns, ridge, slopes, factor.finish(step));
      }
      if (next == null || linear) { // a linear model's information is the same everywhere
        return new Fit(this, columns, slopes, next == null ? here : next, factor);
      }
      here = next;
    }
  }

  /** Moves the slopes along the step, as far as that lowers the loss; null if it does not. */
  private @Nullable Likelihood descend(
      Likelihood here, double[][] columns, double ridge, double[] slopes, double[] step) {
    double loss = here.loss() + ridge * dot(slopes, slopes);
    double[] tried = new double[slopes.length];
    for (int halving = 0; halving < MOST_HALVINGS; halving++) {
      for (int term = 0; term < tried.length; term++) {
        tried[term] = slopes[term] + Math.scalb(step[term], -halving);
      }
      Likelihood there = at(columns, tried);
      if (there.loss() + ridge * dot(tried, tried) <= loss + ROUNDING * Math.abs(loss)) {
        System.arraycopy(tried, 0, slopes, 0, tried.length);
        return there;
      }
    }
    return null;
  }

  private Cholesky information(Likelihood here, double[][] terms, double ridge, Monitor monitor) {
    double[][] triangle = new double[terms.length][];
    double[] least = new double[terms.length];
    for (int term = 0; term < terms.length; term++) {
      monitor.check();
      double[] weighted = here.informationTimes(terms[term]);
      triangle[term] = new double[term + 1];
      for (int other = 0; other <= term; other++) {
        triangle[term][other] = dot(weighted, terms[other]);
      }
      triangle[term][term] += ridge;
      least[term] = ridge > 0 ? 0 : noise(terms[term]);
    }
    return new Cholesky(triangle, least);
  }

  /** What rounding may leave of the information of a term that is constant in each stratum. */
  static double noise(double[] term) {
    return 1e-14 * dot(term, term);
  }

  private Likelihood at(double[][] terms, double[] slopes) {
    double[] eta = predictor(terms, slopes);
    if (riskSets != null) {
      return new PartialLikelihood(riskSets, eta);
    }
    return linear
        ? Intercepts.linear(values, strata, sizes, eta)
        : Intercepts.logistic(values, strata, sizes, eta);
  }

  double[] predictor(double[][] terms, double[] slopes) {
    double[] eta = new double[values.length];
    for (int term = 0; term < terms.length; term++) {
      double[] column = terms[term];
      double slope = slopes[term];
      for (int row = 0; row < eta.length; row++) {
        eta[row] += slope * column[row];
      }
    }
    return eta;
  }

  /** A linear model's variance is unknown, and is taken at its best. */
  double deviance(Likelihood fitted) {
    return linear
        ? rows * Math.log(Math.max(Double.MIN_NORMAL, fitted.loss() / rows))
        : fitted.loss();
  }

  double freedom(int terms) {
    return linear ? Math.max(1, rows - occupied - terms) : Double.POSITIVE_INFINITY;
  }

  double dispersion(Likelihood fitted, int terms) {
    return linear ? fitted.loss() / freedom(terms) : 1;
  }

  /**
   * Each logistic intercept uses up a row, which halves the variance of a score in matched pairs.
   * This factor gives it back, as the Mantel-Haenszel test does.
   */
  double smallStrataFactor() {
    return linear || riskSets != null || rows <= occupied ? 1 : (rows - 1) / (rows - occupied);
  }

  /** Four sums, since each addition would otherwise wait for the last. */
  static double dot(double[] first, double[] second) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int index = 0;
    for (; index + 3 < first.length; index += 4) {
      a += first[index] * second[index];
      b += first[index + 1] * second[index + 1];
      c += first[index + 2] * second[index + 2];
      d += first[index + 3] * second[index + 3];
    }
    for (; index < first.length; index++) {
      a += first[index] * second[index];
    }
    return a + b + (c + d);
  }
}
