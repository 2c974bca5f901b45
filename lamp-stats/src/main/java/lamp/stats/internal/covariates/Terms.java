package lamp.stats.internal.covariates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import lamp.api.Feature;

/** The terms by which measurements may enter a fit. */
final class Terms {
  /** Products grow as the square of the measurements, so only so many take part in them. */
  private static final int MOST_IN_PRODUCTS = 16;

  /**
   * A level gets a slope of its own if it has so many rows, and is among so many of the largest.
   */
  private static final int LEAST_ROWS_OF_LEVEL = 20;

  private static final int MOST_LEVELS = 24;

  private Terms() {}

  /**
   * What may be added to straight lines. A measurement bends by its normal score, so that neither
   * skew nor an outlier misleads the fit.
   *
   * @param lines the standardised measurements, the most important first
   */
  static List<IntToDoubleFunction> candidates(List<double[]> lines, List<Feature> categories) {
    List<IntToDoubleFunction> terms = new ArrayList<>();
    List<double[]> scores = lines.stream().map(Terms::normalScores).toList();
    for (int index = 0; index < lines.size(); index++) {
      double[] line = lines.get(index);
      double[] score = scores.get(index);
      terms.add(row -> score[row]);
      terms.add(row -> score[row] * score[row]);
      terms.add(row -> line[row] * line[row]);
      terms.add(row -> score[row] * score[row] * score[row]);
      terms.add(row -> Math.abs(score[row]));
      terms.add(row -> Math.max(0, score[row] - 1));
      terms.add(row -> Math.max(0, -1 - score[row]));
      for (int other = 0; other < index && index < MOST_IN_PRODUCTS; other++) {
        double[] otherLine = lines.get(other);
        double[] otherScore = scores.get(other);
        terms.add(row -> score[row] * otherScore[row]);
        terms.add(row -> line[row] * otherLine[row]);
      }
    }
    for (Feature category : categories) {
      addSlopes(category, scores.subList(0, Math.min(scores.size(), MOST_IN_PRODUCTS)), terms);
    }
    return terms;
  }

  private static void addSlopes(
      Feature category, List<double[]> scores, List<IntToDoubleFunction> terms) {
    int[] levels = new int[scores.get(0).length];
    Arrays.setAll(levels, row -> (int) category.value(row));
    int[] sizes = new int[Arrays.stream(levels).max().orElse(0) + 1];
    for (int level : levels) {
      sizes[level]++;
    }
    int[] ascending = Arrays.stream(sizes).sorted().toArray();
    int tooSmall = sizes.length > MOST_LEVELS ? ascending[sizes.length - MOST_LEVELS - 1] : 0;
    for (int each = 0; each < sizes.length; each++) {
      int level = each;
      if (sizes[level] >= LEAST_ROWS_OF_LEVEL && sizes[level] > tooSmall) {
        for (double[] score : scores) {
          terms.add(row -> levels[row] == level ? score[row] : 0);
          terms.add(row -> levels[row] == level ? score[row] * score[row] : 0);
        }
      }
    }
  }

  /** Each value as the normal quantile of the share below it, ties counting half; standardised. */
  static double[] normalScores(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double[] scoreAt = new double[sorted.length];
    for (int start = 0, end = 0; start < sorted.length; start = end) {
      while (end < sorted.length && sorted[end] == sorted[start]) {
        end++;
      }
      double share = ((double) start + end) / (2.0 * sorted.length);
      // Tukey's close approximation to the quantile, but for a factor.
      Arrays.fill(scoreAt, start, end, Math.pow(share, 0.14) - Math.pow(1 - share, 0.14));
    }
    return standardised(row -> scoreAt[Arrays.binarySearch(sorted, values[row])], values.length);
  }

  /** With a mean of 0 and a variance of 1. Scaling comes first, so that no square overflows. */
  static double[] standardised(IntToDoubleFunction term, int rows) {
    double[] values = new double[rows];
    double largest = Double.MIN_NORMAL;
    for (int row = 0; row < rows; row++) {
      values[row] = term.applyAsDouble(row);
      largest = Math.max(largest, Math.abs(values[row]));
    }
    double sum = 0;
    boolean varies = false;
    for (int row = 0; row < rows; row++) {
      values[row] /= largest;
      sum += values[row];
      varies |= values[row] != values[0];
    }
    double squares = 0;
    for (int row = 0; row < rows; row++) {
      values[row] -= sum / rows;
      squares += values[row] * values[row];
    }
    double scale = varies ? Math.sqrt(rows / squares) : 0;
    for (int row = 0; row < rows; row++) {
      values[row] = values[row] * scale + 0.0;
    }
    return values;
  }
}
