package lamp.stats.internal.association;

import java.util.List;

/**
 * The chance t that a row inside outranks one outside, with Newcombe's score interval. It holds
 * each t within 1.96 standard errors of the estimate, the error being taken at t itself. So it
 * stays in [0, 1], and keeps a width when the two sets do not overlap at all.
 */
public final class Superiority {
  private static final int HALVINGS = 60;

  private Superiority() {}

  /**
   * One stratum's comparison.
   *
   * @param wins the number of pairs that the row inside wins, ties counting half
   */
  public record Pairs(double wins, int inside, int outside) {
    /** From the sum of twice the mid-ranks of the rows inside. */
    public static Pairs ofRanks(long sum, int inside, int rows) {
      return new Pairs((sum - inside * (inside + 1L)) / 2.0, inside, rows - inside);
    }

    /** As in van Elteren's test. */
    double weight() {
      return (double) inside * outside / (inside + outside + 1.0);
    }
  }

  /** The mean over the strata, each weighed as the test weighs it. */
  public static Estimate of(List<Pairs> strata) {
    List<Pairs> compared = strata.stream().filter(pairs -> pairs.weight() > 0).toList();
    if (compared.isEmpty()) {
      return new Estimate(0.5, 0, 1);
    }
    double total = compared.stream().mapToDouble(Pairs::weight).sum();
    double sum = 0;
    for (Pairs pairs : compared) {
      sum += pairs.weight() / total * (pairs.wins / ((double) pairs.inside * pairs.outside));
    }
    double estimate = Math.min(1, sum);
    return new Estimate(
        estimate, end(estimate, 0, compared, total), end(estimate, 1, compared, total));
  }

  private static double end(double estimate, double extreme, List<Pairs> strata, double total) {
    double held = estimate;
    double refused = extreme;
    for (int step = 0; step < HALVINGS; step++) {
      double middle = (held + refused) / 2;
      double variance = 0;
      for (Pairs pairs : strata) {
        double share = pairs.weight() / total;
        variance += share * share * variance(middle, pairs.inside, pairs.outside);
      }
      if (Math.abs(middle - estimate) <= OddsRatio.Z_95 * Math.sqrt(variance)) {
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
