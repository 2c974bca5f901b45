package lamp.io.internal;

import java.util.Arrays;
import lamp.api.Monitor;

/**
 * Logistic regression by Newton's method, with an intercept for each category. A slight ridge keeps
 * the fit finite and unique when terms repeat each other or separate the classes.
 *
 * <p>The intercepts are eliminated from each step, so thousands of categories cost no more than
 * one. A general library would have to solve for a column of each.
 */
final class LogisticRegression {
  private static final double RIDGE = 0.1;
  private static final int MOST_STEPS = 100;
  private static final double SETTLED = 1e-10;

  private final double[][] terms;
  private final int[] categoryOf;
  private final int categories;
  private final double[] response;

  /** Takes standardised terms by column, and a response from 0 to 1. */
  LogisticRegression(double[][] terms, int[] categoryOf, int categories, double[] response) {
    this.terms = terms;
    this.categoryOf = categoryOf;
    this.categories = categories;
    this.response = response;
  }

  /** For each row, its fitted log odds without its intercept. Equal rows get equal values. */
  double[] fit(Monitor monitor) {
    // The slopes, and then the intercepts.
    double[] fit = new double[terms.length + categories];
    double loss = loss(fit);
    for (int round = 0; round < MOST_STEPS; round++) {
      double[] step = step(fit, monitor);
      double[] next = new double[fit.length];
      double nextLoss = Double.POSITIVE_INFINITY;
      for (double length = 1; !(nextLoss <= loss) && length > SETTLED; length /= 2) {
        for (int index = 0; index < fit.length; index++) {
          next[index] = fit[index] + length * step[index];
        }
        nextLoss = loss(next);
      }
      fit = nextLoss <= loss ? next : fit;
      if (!(loss - nextLoss > SETTLED * loss)) {
        break;
      }
      loss = nextLoss;
    }
    return linear(fit);
  }

  private double[] linear(double[] fit) {
    double[] sums = new double[response.length];
    for (int term = 0; term < terms.length; term++) {
      for (int row = 0; row < sums.length; row++) {
        sums[row] += fit[term] * terms[term][row];
      }
    }
    return sums;
  }

  private double[] logOdds(double[] fit) {
    double[] sums = linear(fit);
    Arrays.setAll(sums, row -> sums[row] + fit[terms.length + categoryOf[row]]);
    return sums;
  }

  /** Minus the log likelihood, plus the ridge. */
  private double loss(double[] fit) {
    double loss = RIDGE * dot(fit, fit) / 2;
    double[] logOdds = logOdds(fit);
    for (int row = 0; row < logOdds.length; row++) {
      double each = logOdds[row];
      loss +=
          Math.max(0, each)
              + StrictMath.log1p(StrictMath.exp(-Math.abs(each)))
              - response[row] * each;
    }
    return loss;
  }

  private double[] step(double[] fit, Monitor monitor) {
    double[] weights = logOdds(fit);
    double[] residuals = new double[weights.length];
    for (int row = 0; row < weights.length; row++) {
      double chance = 1 / (1 + StrictMath.exp(-weights[row]));
      residuals[row] = response[row] - chance;
      weights[row] = chance * (1 - chance);
    }
    // The intercepts' own step, were the slopes to stay, and how each slope would change it.
    double[] curvature = byCategory(weights);
    double[] alone = byCategory(residuals);
    for (int category = 0; category < categories; category++) {
      curvature[category] += RIDGE;
      alone[category] -= RIDGE * fit[terms.length + category];
      alone[category] /= curvature[category];
    }
    double[][] shifts = new double[terms.length][];
    double[][] matrix = new double[terms.length][terms.length];
    double[] gradient = new double[terms.length];
    for (int term = 0; term < terms.length; term++) {
      monitor.check();
      double[] column = terms[term];
      double[] weighted = new double[weights.length];
      Arrays.setAll(weighted, row -> weights[row] * column[row]);
      double[] cross = byCategory(weighted);
      shifts[term] = new double[categories];
      Arrays.setAll(shifts[term], category -> cross[category] / curvature[category]);
      gradient[term] = dot(column, residuals) - RIDGE * fit[term] - dot(cross, alone);
      for (int other = 0; other <= term; other++) {
        matrix[term][other] = dot(weighted, terms[other]) - dot(cross, shifts[other]);
        matrix[other][term] = matrix[term][other];
      }
      matrix[term][term] += RIDGE;
    }
    double[] step = Arrays.copyOf(solve(matrix, gradient), fit.length);
    for (int category = 0; category < categories; category++) {
      step[terms.length + category] = alone[category];
      for (int term = 0; term < terms.length; term++) {
        step[terms.length + category] -= shifts[term][category] * step[term];
      }
    }
    return step;
  }

  private double[] byCategory(double[] ofRow) {
    double[] sums = new double[categories];
    for (int row = 0; row < ofRow.length; row++) {
      sums[categoryOf[row]] += ofRow[row];
    }
    return sums;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int index = 0; index < first.length; index++) {
      sum += first[index] * second[index];
    }
    return sum;
  }

  /**
   * Gauss-Jordan elimination in place. The matrix is positive definite, so it needs no pivoting.
   */
  private static double[] solve(double[][] matrix, double[] right) {
    for (int pivot = 0; pivot < right.length; pivot++) {
      for (int row = 0; row < right.length; row++) {
        double factor = row == pivot ? 0 : matrix[row][pivot] / matrix[pivot][pivot];
        for (int column = pivot; column < right.length; column++) {
          matrix[row][column] -= factor * matrix[pivot][column];
        }
        right[row] -= factor * right[pivot];
      }
    }
    Arrays.setAll(right, row -> right[row] / matrix[row][row]);
    return right;
  }
}
