package lamp.stats.internal.association;

/** The natural logarithm of P(Z &gt;= z) for a standard normal Z, however far out z lies. */
public final class NormalTail {
  private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  /** Below this the series loses under three digits; above it the fraction converges quickly. */
  private static final double SERIES_END = 3;

  private NormalTail() {}

  /** Accurate to about 13 digits. */
  public static double log(double z) {
    if (z < 0) {
      // Adding 0 turns -0.0 into 0.0, so that all p-values of 1 tie.
      return z == Double.NEGATIVE_INFINITY ? 0 : Math.log1p(-Math.exp(log(-z))) + 0.0;
    }
    return z < SERIES_END ? bySeries(z) : byFraction(z);
  }

  /** A quick bound below: the tail is at least the density times 2 / (z + sqrt(z^2 + 4)). */
  static double floor(double z) {
    return z <= 0 ? -Logs.TWO : Math.min(-Logs.TWO, millsBound(z, 4));
  }

  /** A quick bound above: the same with 8 / pi in place of 4. */
  static double ceiling(double z) {
    return z <= 0 ? 0 : millsBound(z, 8 / Math.PI);
  }

  private static double millsBound(double z, double constant) {
    return logDensity(z) + Math.log(2 / (z + Math.sqrt(z * z + constant)));
  }

  /** P(0 &lt; Z &lt; z) is the density times z + z^3 / 3 + z^5 / (3 * 5) + ... */
  private static double bySeries(double z) {
    double sum = z;
    double term = z;
    for (int odd = 3; term > 1e-17 * sum; odd += 2) {
      term *= z * z / odd;
      sum += term;
    }
    return Math.log(0.5 - sum * Math.exp(logDensity(z)));
  }

  /** Laplace's continued fraction: the density over z + 1 / (z + 2 / (z + 3 / ...)). */
  private static double byFraction(double z) {
    double fraction = z;
    for (int depth = 10 + (int) (400 / (z * z)); depth > 0; depth--) {
      fraction = z + depth / fraction;
    }
    return logDensity(z) - Math.log(fraction);
  }

  private static double logDensity(double z) {
    return -0.5 * z * z - LOG_ROOT_TWO_PI;
  }
}
