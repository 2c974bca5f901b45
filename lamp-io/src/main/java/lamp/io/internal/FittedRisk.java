package lamp.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lamp.api.Monitor;
import lamp.api.Outcome;

/**
 * Several measurements reduced to one: the log odds of the outcome that they predict, with no item
 * taken into account. Rows of equal risk are alike under the null hypothesis, however their
 * measurements differ. A numeric outcome is fitted by its rank, as a share of the rows, since that
 * is what its test looks at.
 *
 * <p>A measurement enters by its normal score, so that neither skew nor an outlier misleads the
 * fit. As far as rows allow, so do the measurement itself, and then the score's square, which
 * follows a risk that is high at both ends.
 */
final class FittedRisk {
  /** The usual rule for a regression; with two classes, it counts rows of the smaller. */
  static final int ROWS_PER_TERM = 10;

  private final double[] values;
  private final boolean overfitted;

  /** Takes the measurements by column, and each row's category, from 0 up to their number. */
  FittedRisk(
      double[][] columns, int[] categoryOf, int categories, Outcome outcome, Monitor monitor) {
    int rows = outcome.rowCount();
    int informative =
        outcome.isBinary() ? Math.min(outcome.positives(), rows - outcome.positives()) : rows;
    int affordable = informative / ROWS_PER_TERM;
    overfitted = affordable < columns.length;
    List<double[]> terms = new ArrayList<>();
    for (double[] column : columns) {
      double[] scores = Arrays.stream(shares(column)).map(FittedRisk::normalScore).toArray();
      terms.add(standardised(scores));
      if (affordable >= 2 * columns.length) {
        terms.add(standardised(column));
      }
      if (affordable >= 3 * columns.length) {
        terms.add(standardised(Arrays.stream(scores).map(each -> each * each).toArray()));
      }
    }
    double[] response = new double[rows];
    Arrays.setAll(response, outcome::value);
    values =
        new LogisticRegression(
                terms.toArray(new double[0][]),
                categoryOf,
                categories,
                outcome.isBinary() ? response : shares(response))
            .fit(monitor);
  }

  /** For each row, its log odds, less those of its category. */
  double[] values() {
    return values;
  }

  /** Whether there are too few rows for so many measurements. */
  boolean isOverfitted() {
    return overfitted;
  }

  /** Tukey's close approximation to the normal quantile. Any like curve would do. */
  private static double normalScore(double share) {
    return StrictMath.pow(share, 0.14) - StrictMath.pow(1 - share, 0.14);
  }

  /** For each value, the share of all that are below it, ties counting half. */
  private static double[] shares(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double[] shareAt = new double[sorted.length];
    for (int start = 0, end = 0; start < sorted.length; start = end) {
      while (end < sorted.length && sorted[end] == sorted[start]) {
        end++;
      }
      Arrays.fill(shareAt, start, end, ((double) start + end) / (2.0 * sorted.length));
    }
    return Arrays.stream(values).map(each -> shareAt[Arrays.binarySearch(sorted, each)]).toArray();
  }

  /** With a mean of 0 and a variance of 1. Scaling comes first, so that no square overflows. */
  private static double[] standardised(double[] column) {
    double largest = Arrays.stream(column).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max);
    double[] scaled = Arrays.stream(column).map(each -> each / largest).toArray();
    double mean = Arrays.stream(scaled).sum() / scaled.length;
    double squares = Arrays.stream(scaled).map(each -> (each - mean) * (each - mean)).sum();
    double deviation = Math.sqrt(squares / scaled.length);
    Arrays.setAll(scaled, row -> deviation == 0 ? 0 : (scaled[row] - mean) / deviation);
    return scaled;
  }
}
