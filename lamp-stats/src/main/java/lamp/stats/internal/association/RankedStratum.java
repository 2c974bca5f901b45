package lamp.stats.internal.association;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that the rank-sum test knows of a stratum. Strata with the same ties share one.
 *
 * @param kind its place among the distinct strata, in an order that the rows' order does not change
 * @param weight what its scores are multiplied by; 0 if they are all equal
 * @param spread the variance of the weighted sum of k of its N scores, over k (N - k)
 */
record RankedStratum(
    int kind,
    StratumRanks ranks,
    int weight,
    double spread,
    RankDistribution distribution,
    RankCumulants cumulants) {
  /** Van Elteren's weights are kept exact if their common denominator is at most this. */
  private static final int EXACT_DENOMINATOR = 1 << 20;

  /** Otherwise the least of them is about this, so that rounding changes none by 0.2%. */
  private static final int LEAST_WEIGHT = 256;

  private static final int MOST_DENOMINATOR = 1 << 29;

  /**
   * The strata with these ties. One of N rows weighs 1 / (N + 1), scaled to a whole number. Any
   * weights that the margins fix give a valid test, so rounding them costs no validity.
   */
  static RankedStratum[] of(int[][] ties, double[] logFactorial) {
    Map<int[], StratumRanks> distinct = new TreeMap<>(Arrays::compare);
    for (int[] each : ties) {
      distinct.computeIfAbsent(each, unseen -> new StratumRanks(unseen, logFactorial));
    }
    double denominator = denominator(distinct.values());
    Map<int[], RankedStratum> made = new TreeMap<>(Arrays::compare);
    distinct.forEach(
        (each, ranks) -> {
          double rows = ranks.rows();
          int weight = each.length == 1 ? 0 : (int) Math.round(denominator / (rows + 1));
          double squares = ranks.squares() * weight * weight;
          made.put(
              each,
              new RankedStratum(
                  made.size(),
                  ranks,
                  weight,
                  weight == 0 ? 0 : squares / (rows * (rows - 1)),
                  new RankDistribution(ranks, 1.0 / distinct.size()),
                  new RankCumulants(ranks, weight)));
        });
    return Arrays.stream(ties).map(made::get).toArray(RankedStratum[]::new);
  }

  /** The most that rounding changes a weight, as a share of it, in data of so many rows. */
  static double roundingShare(int rows) {
    return 0.51 / Math.max(1, Math.min(LEAST_WEIGHT, MOST_DENOMINATOR / (rows + 1L)));
  }

  private static long denominator(Iterable<StratumRanks> strata) {
    long multiple = 1;
    long largest = 1;
    for (StratumRanks ranks : strata) {
      long next = ranks.values() > 1 ? ranks.rows() + 1 : 1;
      largest = Math.max(largest, next);
      if (multiple <= MOST_DENOMINATOR) {
        multiple *= next / RankDistribution.gcd(multiple, next);
      }
    }
    return multiple <= Math.max(EXACT_DENOMINATOR, largest)
        ? multiple
        : largest * Math.max(1, Math.min(LEAST_WEIGHT, MOST_DENOMINATOR / largest));
  }

  /** What divides every difference between two weighted scores. */
  long stride() {
    return (long) weight * distribution.step();
  }

  /** The variance of the weighted sum of so many scores. */
  double variance(int count) {
    return spread * count * (ranks.rows() - count);
  }
}
