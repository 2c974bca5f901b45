package lamp.stats.internal.association;

import java.util.Arrays;

/**
 * The sum of the scores of a set of rows that only grows, with the bound of {@link DrawFloor} on
 * its p-value. Scores are in units of their scale.
 */
public final class GrowingSum implements GrowingEvidence {
  /** Rounding in a sum of scores stays far below this share of it. */
  private static final double MARGIN = 1e-7;

  /** Spreads that agree in all but so many of a float's last bits, to 3%, share a bucket. */
  private static final int BUCKET_SHIFT = 18;

  private final RowScores scores;
  private final DrawFloor floor;
  private final int[] counts;

  /** For each stratum, the variance of the sum of k of its n rows, over k (n - k). */
  private final double[] varianceRates;

  /** For each stratum, its spread over k (n - k). */
  private final double[] spreadRates;

  /** For each bucket, an exponent, and an excess below which none of its spreads gives that. */
  private final double[] exponents = new double[1 << (Integer.SIZE - 1 - BUCKET_SHIFT)];

  private final double[] leastExcesses = new double[exponents.length];
  private double sum;
  private double variance;
  private double spread;

  /** An empty set of the rows that have these scores. */
  public GrowingSum(RowScores scores) {
    this.scores = scores;
    floor = scores.floor();
    counts = new int[scores.sizes.length];
    varianceRates = new double[counts.length];
    spreadRates = new double[counts.length];
    for (int row = 0; row < scores.centred.length; row++) {
      double score = scores.centred[row] / scores.scale;
      double size = scores.sizes[scores.stratumOf[row]];
      varianceRates[scores.stratumOf[row]] += score * score / (size * Math.max(1, size - 1));
    }
    for (int stratum = 0; stratum < counts.length; stratum++) {
      spreadRates[stratum] = floor.spreadPerRow(stratum, scores.sizes[stratum] - 1);
    }
  }

  @Override
  public void clear() {
    Arrays.fill(counts, 0);
    sum = 0;
    variance = 0;
    spread = 0;
  }

  @Override
  public void add(int[] rows, int from, int to) {
    for (int index = from; index < to; index++) {
      int stratum = scores.stratumOf[rows[index]];
      int step = scores.sizes[stratum] - 2 * counts[stratum]++ - 1;
      sum += scores.centred[rows[index]];
      variance += varianceRates[stratum] * step;
      spread += spreadRates[stratum] * step;
    }
  }

  @Override
  public double signedSquare() {
    double excess = excess();
    return excess * Math.abs(excess) / Math.max(MARGIN, variance);
  }

  @Override
  public boolean mayReach(double logP) {
    double wanted = -scores.sides.logTail(logP) - scores.slack - MARGIN;
    double excess = excess() + MARGIN * (1 + Math.abs(excess()));
    double least = Math.max(0, spread * (1 - MARGIN) - MARGIN * MARGIN);
    if (wanted <= 0 || logP >= 0) {
      return true;
    }
    int bucket = Float.floatToRawIntBits((float) (least * (1 - 2 * MARGIN))) >>> BUCKET_SHIFT;
    if (exponents[bucket] <= wanted && excess < leastExcesses[bucket]) {
      return false;
    } else if (floor.exponent(excess, least) >= wanted) {
      return true;
    }
    if (exponents[bucket] != wanted) {
      exponents[bucket] = wanted;
      leastExcesses[bucket] =
          floor.leastExcess(wanted, Float.intBitsToFloat(bucket << BUCKET_SHIFT));
    }
    return false;
  }

  private double excess() {
    Sides sides = scores.sides;
    return (sides == Sides.BOTH ? Math.abs(sum) : sides == Sides.UPPER ? sum : -sum) / scores.scale;
  }
}
