package lamp.stats.internal.association;

/**
 * Bounds on a sum of independent trials, from its variance and its gap to a whole number s.
 *
 * <p>Tilt the trials until their mean is s. Their variance changes no faster than their mean does,
 * so the cost of the tilt lies between that for a variance that grows at this rate, which is
 * Bennett's bound, and that for one that shrinks at it. Then s is the mode (Darroch, 1964), and a
 * mode has a chance of at least 1 / sqrt(1 + 12 variance).
 */
final class TrialBounds {
  private TrialBounds() {}

  /** A bound below the log of P(sum = s); minus infinity unless the gap is below the variance. */
  static double logMassFloor(double gap, double variance) {
    double ratio = Math.abs(gap) / variance;
    if (!(ratio < 1)) {
      return Double.NEGATIVE_INFINITY;
    }
    // With u for the ratio, (1 - u) log(1 - u) + u is at most u^2 (1/2 + u/6 + u^2/3).
    double cost = variance * ratio * ratio * (0.5 + ratio * (1 + 2 * ratio) / 6);
    return -cost - Math.log(1 + 12 * variance * (1 + ratio)) / 2;
  }

  /** A bound above the log of P(sum &gt;= s), where s is the mean plus the gap. */
  static double logTailCeiling(double gap, double variance) {
    return gap <= 0 ? 0 : gap - (variance + gap) * Math.log1p(gap / variance);
  }
}
