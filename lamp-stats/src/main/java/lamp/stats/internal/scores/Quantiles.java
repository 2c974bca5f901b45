package lamp.stats.internal.scores;

import org.apache.commons.math3.distribution.TDistribution;

/** How many standard errors a 95% interval reaches to each side. */
public final class Quantiles {
  /** For a normal estimate. */
  public static final double NORMAL = 1.959963984540054;

  private Quantiles() {}

  /** For Student's t, or with infinite degrees of freedom for a normal estimate. */
  public static double student(double freedom) {
    if (freedom > 1e5) { // the next term of this series is below 1e-9
      return NORMAL + NORMAL * (NORMAL * NORMAL + 1) / (4 * freedom);
    }
    return new TDistribution(null, freedom, 1e-11).inverseCumulativeProbability(0.975);
  }
}
