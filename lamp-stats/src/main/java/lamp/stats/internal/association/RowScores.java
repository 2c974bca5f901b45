package lamp.stats.internal.association;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a test tells the scan: a score for each row, whose sum it compares with that of as many rows
 * drawn at random within each stratum. Safe for many threads. Logarithms are natural.
 *
 * <p>The test promises that the logarithm of no tail lies more than a slack below the exponent of
 * the double saddlepoint, which is itself no higher than Chernoff's bound for the draw. {@link
 * DrawFloor} turns that into a bound from a sum and the counts in the strata. A test can make sure
 * of the promise by never reporting a tail below {@link #logFloor}.
 */
public final class RowScores {
  /** Each row's score, less the mean of its stratum. */
  final double[] centred;

  final int[] stratumOf;
  final int[] sizes;
  final Sides sides;
  final double slack;

  /**
   * The slack is needed only up to this many free rows. Where k of a stratum's n rows are drawn,
   * the lesser of k and n - k are free.
   */
  final int slackRows;

  /** The root mean square of the centred scores, or 1 if they are all 0. */
  final double scale;

  private volatile @Nullable DrawFloor floor;
  private volatile @Nullable RoundedScores rounded;

  /**
   * Takes each row's score and its stratum, from 0.
   *
   * @param slack how far the logarithm of a one-sided tail may lie below the exponent
   */
  public RowScores(double[] scores, int[] strata, Sides sides, double slack) {
    this(scores, strata, sides, slack, Integer.MAX_VALUE);
  }

  private RowScores(double[] scores, int[] strata, Sides sides, double slack, int slackRows) {
    this.slackRows = slackRows;
    this.sides = sides;
    this.slack = slack;
    stratumOf = strata.clone();
    int count = 1;
    for (int stratum : strata) {
      count = Math.max(count, stratum + 1);
    }
    sizes = new int[count];
    double[] sums = new double[count];
    for (int row = 0; row < scores.length; row++) {
      sizes[strata[row]]++;
      sums[strata[row]] += scores[row];
    }
    centred = new double[scores.length];
    double squares = 0;
    for (int row = 0; row < scores.length; row++) {
      centred[row] = scores[row] - sums[strata[row]] / sizes[strata[row]];
      squares += centred[row] * centred[row];
    }
    scale = squares > 0 ? Math.sqrt(squares / scores.length) : 1;
  }

  /** The scores of a test whose own weights are those. */
  static RowScores of(Association test, Sides sides, double slack, int slackRows) {
    int[] weights = test.weights();
    double[] scores = new double[weights.length];
    for (int row = 0; row < scores.length; row++) {
      scores[row] = weights[row];
    }
    return new RowScores(scores, test.strata(), sides, slack, slackRows);
  }

  /** The tails that count as evidence. */
  public Sides sides() {
    return sides;
  }

  /** The bound below one tail of the first {@code count} rows that the screen relies on. */
  public double logFloor(int[] rows, int count, boolean upper) {
    int[] ascending = Arrays.copyOf(rows, count);
    Arrays.sort(ascending); // so that rounding does not depend on their order
    int[] drawn = new int[sizes.length];
    double excess = 0;
    for (int row : ascending) {
      drawn[stratumOf[row]]++;
      excess += centred[row];
    }
    DrawFloor bound = floor();
    double spread = 0;
    for (int stratum = 0; stratum < drawn.length; stratum++) {
      spread += drawn[stratum] * bound.spreadPerRow(stratum, drawn[stratum]);
    }
    return -bound.exponent((upper ? excess : -excess) / scale, spread) - slack;
  }

  /**
   * A rougher bound below the exponent, which needs no tables and so suits a conditional test. In
   * the terms of {@link DrawFloor}, f(u) is at least y u - g(y) with g(y) = (1 - |y|) log(1 - |y|)
   * + |y|. Taking y in proportion to the score cancels c, and g(y) / y^2 rises with |y|.
   *
   * @param excess the sum less its mean, signed so that more is further into the tail
   * @param spread over the strata, the sum of k (n - k) / n times the mean square of the centred
   *     scores, where k of n rows are drawn
   * @param range at least the distance of any score from the mean of its stratum
   */
  public static double logRoughFloor(double excess, double spread, double range) {
    if (excess <= 0) {
      return 0;
    }
    double share = excess * range / spread;
    return share < 1
        ? -spread / (range * range) * ((1 - share) * Math.log1p(-share) + share)
        : Double.NEGATIVE_INFINITY;
  }

  /** A race only builds the same immutable value twice. */
  DrawFloor floor() {
    DrawFloor known = floor;
    if (known == null) {
      known = new DrawFloor(this);
      floor = known;
    }
    return known;
  }

  RoundedScores rounded() {
    RoundedScores known = rounded;
    if (known == null) {
      known = new RoundedScores(this);
      rounded = known;
    }
    return known;
  }
}
