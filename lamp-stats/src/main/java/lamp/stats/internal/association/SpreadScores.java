package lamp.stats.internal.association;

/**
 * A stratum's scores, spread out onto at most a few hundred values, and the cumulant generating
 * function of a sum of k of them: K(t) = log E e^(t excess), drawn without replacement. Immutable.
 *
 * <p>The rows between two neighbouring values are moved apart onto them, with their sum unchanged.
 * That can only raise the mean of a convex function of the sum, so K is never below that of the
 * true scores. Strata of up to 255 rows are left as they are.
 */
final class SpreadScores {
  private static final int LEFT_ALONE = 255;

  /** No range that is spread out holds more than one row in this many. */
  private static final int RANGES = 32;

  /** Nor more than this share of the rows beyond it, so that the ends stay sharp. */
  private static final int END_SHARE = 4;

  private static final double NEGLIGIBLE = 1e-17;

  private final StratumRanks ranks;
  private final int rows;
  private final int[] scores;
  private final int[] counts;
  private int size;

  SpreadScores(StratumRanks ranks) {
    this.ranks = ranks;
    rows = ranks.rows();
    scores = new int[Math.min(rows, 4 * LEFT_ALONE)];
    counts = new int[scores.length];
    add(ranks.score(0), ranks.tie(0));
    int from = ranks.tie(0);
    int to = from;
    for (int value = 1; value < ranks.values(); value++) {
      int end = to + ranks.tie(value);
      int widest = Math.min(rows / RANGES, Math.min(from, rows - end) / END_SHARE);
      if (rows <= LEFT_ALONE || end - from > widest) {
        spread(from, to, ranks.tie(value));
        from = end;
      }
      to = end;
    }
  }

  /** Moves the rows at these places down to the last value or up to the next, but for one. */
  private void spread(int from, int to, int nextTie) {
    int low = scores[size - 1];
    int high = ranks.score(to);
    long above = ranks.lowest(to) - ranks.lowest(from) - (long) (to - from) * low;
    int raised = (int) (above / (high - low));
    int rest = (int) (above % (high - low));
    counts[size - 1] += to - from - raised - Integer.signum(rest);
    if (rest > 0) {
      add(low + rest, 1);
    }
    add(high, raised + nextTie);
  }

  private void add(int score, int count) {
    scores[size] = score;
    counts[size++] = count;
  }

  /**
   * K(t) for 0 &lt; k &lt; N. Let each row be drawn on its own, with log odds c + t score. Then E
   * e^(t sum) is a product over the rows, times the chance that exactly k are drawn. That holds for
   * any c, and the one that makes k likely keeps every number in range.
   */
  double cumulant(int count, double tilt) {
    int pivot = pivot(count, tilt > 0);
    double[] chances = new double[size];
    double shift = centre(count, tilt, pivot, chances);
    double log = 0;
    for (int index = 0; index < size; index++) {
      double logOdds = shift + tilt * (scores[index] - pivot);
      log += counts[index] * (Math.max(0, logOdds) + Math.log1p(Math.exp(-Math.abs(logOdds))));
    }
    double linear = count * (tilt * (pivot - (rows + 1.0)) - shift);
    double rounding = 4 * (Math.ulp(log) + Math.ulp(linear) + Math.ulp(ranks.logWays(count)));
    return log + linear + Math.log(chanceOf(count, chances)) - ranks.logWays(count) + rounding;
  }

  /** The score of the k-th row from the end that the tilt favours. */
  private int pivot(int count, boolean upper) {
    int index = upper ? size - 1 : 0;
    for (int passed = counts[index]; passed < count; passed += counts[index]) {
      index += upper ? -1 : 1;
    }
    return scores[index];
  }

  /** Finds log odds at the pivot for which about k rows are drawn, and fills in the chances. */
  private double centre(int count, double tilt, int pivot, double[] chances) {
    double high = Math.log(8.0 * rows);
    double low = -high;
    double shift = 0;
    while (true) {
      double gap = count;
      double variance = 0;
      for (int index = 0; index < size; index++) {
        chances[index] = 1 / (1 + Math.exp(-shift - tilt * (scores[index] - pivot)));
        gap -= counts[index] * chances[index];
        variance += counts[index] * chances[index] * (1 - chances[index]);
      }
      if (gap * gap <= 0.1 + variance) {
        return shift;
      }
      low = gap > 0 ? shift : low;
      high = gap > 0 ? high : shift;
      // Newton's step for the log odds of the share drawn, which is nearly linear in the shift.
      double mean = count - gap;
      double logRatio = Math.log(count * (rows - mean) / (mean * (rows - count)));
      shift += logRatio * mean * (rows - mean) / (rows * variance);
      shift = low < shift && shift < high ? shift : (low + high) / 2;
    }
  }

  /**
   * The chance that exactly k rows are drawn, from the characteristic function at M points of the
   * circle. This counts k + M, k - M and so on with k, so it can only be too large, and M is so
   * many standard deviations that they add nothing.
   */
  private double chanceOf(int count, double[] chances) {
    double variance = 0;
    for (int index = 0; index < size; index++) {
      variance += counts[index] * chances[index] * (1 - chances[index]);
    }
    int points = Math.min(rows + 1, (int) (10 * Math.sqrt(variance)) + 16) | 1;
    double sum = 1;
    double[] product = new double[2];
    for (int point = 1; point <= points / 2; point++) {
      double angle = 2 * Math.PI * point / points;
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      if (Math.exp(-variance * (1 - cos)) < NEGLIGIBLE) {
        break; // a bound on this term, and on all later ones
      }
      double phase = 2 * Math.PI * ((long) point * count % points) / points;
      product[0] = Math.cos(phase);
      product[1] = -Math.sin(phase);
      for (int index = 0; index < size; index++) {
        double chance = chances[index];
        multiply(product, 1 - chance + chance * cos, chance * sin, counts[index]);
      }
      sum += 2 * product[0];
    }
    return sum / points;
  }

  /** Multiplies a complex number by a power of another. */
  private static void multiply(double[] product, double real, double imaginary, int power) {
    double x = real;
    double y = imaginary;
    for (int left = power; left > 0; left >>= 1) {
      if ((left & 1) != 0) {
        double next = product[0] * x - product[1] * y;
        product[1] = product[0] * y + product[1] * x;
        product[0] = next;
      }
      double square = x * x - y * y;
      y = 2 * x * y;
      x = square;
    }
  }
}
