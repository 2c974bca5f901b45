package lamp.stats.internal.interactions;

import java.util.Arrays;

/**
 * A quick z for an interaction on a numeric or survival outcome, from sums over the four cells. It
 * compares mean residuals, or ratios of observed to expected events. For one thread.
 */
final class CellContrast {
  private final InteractionModel model;
  private final double[] scores;
  private final double total;
  private final double squares;

  /** For each item and then the treatment, the sum over its rows; NaN until it is needed. */
  private final double[] itemSums;

  private final double[] sums = new double[4];

  CellContrast(InteractionModel model, int items) {
    this.model = model;
    scores = model.scores;
    double sum = 0;
    double squared = 0;
    for (double score : scores) {
      sum += score;
      squared += score * score;
    }
    total = sum;
    squares = squared;
    itemSums = new double[items + 1];
    Arrays.fill(itemSums, Double.NaN);
  }

  /** The z of these factors, given their table. It is 0 if they cannot show an interaction. */
  double z(Factors factors, int[] cells) {
    for (int cell = 0; cell < 4; cell++) {
      if (cells[cell] + cells[4 + cell] == 0) {
        return 0;
      }
    }
    addUp(factors);
    return model.kind == InteractionModel.Kind.NUMERIC ? ofMeans(cells) : ofRates(cells);
  }

  /** Only the rows of both factors, and the rows left out, are gone through for each pair. */
  private void addUp(Factors factors) {
    double all = total;
    double first = sumOf(factors.first, factors.firstItem);
    double second = sumOf(factors.second, factors.secondItem);
    double both = 0;
    for (int word = 0; word < factors.used.length; word++) {
      both += sum(word, factors.used[word] & factors.first[word] & factors.second[word]);
      for (long rest = factors.leftOut(word); rest != 0; rest &= rest - 1) {
        int bit = Long.numberOfTrailingZeros(rest);
        double score = scores[word * Long.SIZE + bit];
        all -= score;
        first -= score * (int) (factors.first[word] >>> bit & 1);
        second -= score * (int) (factors.second[word] >>> bit & 1);
      }
    }
    sums[0] = all - first - second + both;
    sums[1] = second - both;
    sums[2] = first - both;
    sums[3] = both;
  }

  private double sumOf(long[] bits, int item) {
    if (item != Factors.NO_ITEM && !Double.isNaN(itemSums[item])) {
      return itemSums[item];
    }
    double sum = 0;
    for (int word = 0; word < bits.length; word++) {
      sum += sum(word, bits[word]);
    }
    if (item != Factors.NO_ITEM) {
      itemSums[item] = sum;
    }
    return sum;
  }

  private double sum(int word, long bits) {
    double sum = 0;
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      sum += scores[word * Long.SIZE + Long.numberOfTrailingZeros(rest)];
    }
    return sum;
  }

  private double ofMeans(int[] sizes) {
    double contrast = 0;
    double inverses = 0;
    double within = squares;
    for (int cell = 0; cell < 4; cell++) {
      double inverse = 1.0 / sizes[cell];
      contrast += (cell == 0 || cell == 3 ? inverse : -inverse) * sums[cell];
      inverses += inverse;
      within -= sums[cell] * sums[cell] * inverse;
    }
    double variance = Math.max(within, 1e-12 * squares) / scores.length * inverses;
    return variance > 0 ? contrast / Math.sqrt(variance) : 0;
  }

  /**
   * Pearson's z for Poisson counts. Without interaction, the events would have the cross ratio of
   * their expectations; d events must move out of cells 0 and 3, and into 1 and 2, to give it.
   */
  private double ofRates(int[] cells) {
    double diagonal = Math.max(0, sums[0]) * Math.max(0, sums[3]);
    double across = Math.max(0, sums[1]) * Math.max(0, sums[2]);
    double a = across - diagonal;
    double b = across * (cells[4] + cells[7]) + diagonal * (cells[5] + cells[6]);
    double c = across * cells[4] * cells[7] - diagonal * cells[5] * cells[6];
    double d = 2 * c / (b + Math.sqrt(Math.max(0, b * b - 4 * a * c)));
    double inverses =
        1 / (cells[4] - d) + 1 / (cells[7] - d) + 1 / (cells[5] + d) + 1 / (cells[6] + d);
    double z = d * Math.sqrt(inverses);
    return Double.isFinite(z) ? z : 0;
  }
}
