package lamp.stats.internal.association;

/**
 * The chance t that a row inside outranks one outside, with Newcombe's score interval. It holds
 * each t within 1.96 standard errors of the estimate, the error being taken at t itself. So it
 * stays in [0, 1], and keeps a width when the two sets do not overlap at all.
 */
final class Superiority {
  private static final int HALVINGS = 60;

  private Superiority() {}

  /** From the number of pairs that the row inside wins, ties counting half. */
  static Estimate of(double wins, int inside, int outside) {
    if (inside == 0 || outside == 0) {
      return new Estimate(0.5, 0, 1);
    }
    double estimate = wins / ((double) inside * outside);
    return new Estimate(
        estimate, end(estimate, 0, inside, outside), end(estimate, 1, inside, outside));
  }

  private static double end(double estimate, double extreme, int inside, int outside) {
    double held = estimate;
    double refused = extreme;
    for (int step = 0; step < HALVINGS; step++) {
      double middle = (held + refused) / 2;
      double error = Math.sqrt(variance(middle, inside, outside));
      if (Math.abs(middle - estimate) <= OddsRatio.Z_95 * error) {
        held = middle;
      } else {
        refused = middle;
      }
    }
    return held;
  }

  /** Hanley and McNeil's variance, with the mean of the two sizes in place of each. */
  private static double variance(double t, int inside, int outside) {
    double others = ((double) inside + outside) / 2 - 1;
    return t * (1 - t) * (1 + others * ((1 - t) / (2 - t) + t / (1 + t))) / inside / outside;
  }
}
