package lamp.stats.internal.association;

/**
 * What one row of a stratum brings a set nearer to being testable. The evidence of a set is minus
 * the logarithm of the least tail that it could have, and each stratum adds a part. No part need be
 * counted beyond the evidence that is asked for, so the rates are those of few rows. Immutable.
 */
public final class EndRates {
  final int[] stratumOf;
  final int strata;
  final Sides sides;

  /** The evidence that makes a set testable for certain. */
  final double enough;

  /** Whether the parts are exact, so that they can also show that a set is not testable. */
  final boolean exact;

  /** For each tail and stratum, and then for up to so many rows, the least and greatest rate. */
  private final double[][][] least;

  private final double[][][] most;

  /** Likewise, the part of just so many rows. */
  private final double[][][] parts;

  /** For a stratified test with {@link RowScores}, and sets that could reach this p-value. */
  public EndRates(Association test, double logP) {
    RowScores scores = test.rowScores().orElseThrow();
    stratumOf = scores.stratumOf;
    strata = scores.sizes.length;
    sides = scores.sides;
    enough = -sides.logTail(logP) + 1e-6 + test.tolerance();
    exact = test.endsAddUp();
    least = new double[2][strata][];
    most = new double[2][strata][];
    parts = new double[2][strata][];
    for (int stratum = 0; stratum < strata; stratum++) {
      for (int tail = 0; tail < 2; tail++) {
        tabulate(test, stratum, sides.has(tail == 1) ? scores.sizes[stratum] : 0, tail);
      }
    }
  }

  private void tabulate(Association test, int stratum, int size, int tail) {
    double[] lower = new double[size + 1];
    double[] higher = new double[size + 1];
    lower[0] = enough;
    parts[tail][stratum] = new double[size + 1];
    for (int count = 1; count <= size; count++) {
      double evidence = Math.max(0, -test.logEndCeiling(stratum, count, tail == 1));
      parts[tail][stratum][count] = evidence;
      lower[count] = Math.min(lower[count - 1], evidence < enough ? evidence / count : enough);
      higher[count] = Math.max(higher[count - 1], Math.min(evidence, enough) / count);
    }
    least[tail][stratum] = lower;
    most[tail][stratum] = higher;
  }

  /** The evidence of the rows that were counted, in the better of the tails that are looked at. */
  double evidence(StratumCounts rows) {
    double best = 0;
    for (int tail = 0; tail < 2; tail++) {
      double sum = 0;
      for (int index = 0; index < rows.touchedCount() && sides.has(tail == 1); index++) {
        sum += parts[tail][rows.touched(index)][rows.inside(rows.touched(index))];
      }
      best = Math.max(best, sum);
    }
    return best;
  }

  /** Up to {@code count} rows of the stratum each add this much, or else add enough together. */
  double least(int stratum, int count, boolean upper) {
    return least[upper ? 1 : 0][stratum][count];
  }

  /** None of up to {@code count} rows of the stratum adds more than this, towards enough. */
  double most(int stratum, int count, boolean upper) {
    return most[upper ? 1 : 0][stratum][count];
  }
}
