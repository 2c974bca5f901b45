package lamp.stats.internal.association;

import java.math.BigInteger;

/**
 * P(A &gt;= a), where A is the number of special rows among x drawn from N rows, of which n are
 * special. Logarithms are natural.
 */
final class UpperTail {
  private static final double NEGLIGIBLE = 1e-18;

  private final double[] logFactorial;
  private final int rows;
  private final int special;
  private final double logMargins;
  private final double modeShare;

  /** Takes the table from {@link #logFactorials} for N rows. */
  UpperTail(double[] logFactorial, int special) {
    this(logFactorial, logFactorial.length - 1, special);
  }

  /** Takes a table for N rows or more. */
  UpperTail(double[] logFactorial, int rows, int special) {
    this.logFactorial = logFactorial;
    this.rows = rows;
    this.special = special;
    logMargins = logFactorial[special] + logFactorial[rows - special] - logFactorial[rows];
    modeShare = (special + 1.0) / (rows + 2.0);
  }

  /** The logarithms of 0! to N!, summed with Kahan's compensation so that errors do not add up. */
  static double[] logFactorials(int rows) {
    double[] table = new double[rows + 1];
    double lost = 0;
    for (int next = 2; next <= rows; next++) {
      double term = Math.log(next) - lost;
      table[next] = table[next - 1] + term;
      lost = table[next] - table[next - 1] - term;
    }
    return table;
  }

  /** The least tail at a support of x or less: C(n,x)/C(N,x), and 1/C(N,n) beyond n. */
  double logPsi(int support) {
    int drawn = Math.min(support, special);
    return (logFactorial[special] - logFactorial[special - drawn])
        - (logFactorial[rows] - logFactorial[rows - drawn]);
  }

  Fraction psi(int support) {
    int drawn = Math.min(support, special);
    return new Fraction(Fraction.falling(special, drawn), Fraction.falling(rows, drawn));
  }

  /** The tail's largest term, or near it. */
  double logFloor(int support, int hits) {
    int mode = Math.min((int) ((support + 1) * modeShare), Math.min(support, special));
    return logMass(support, Math.max(hits, mode));
  }

  /**
   * The terms fall faster than a geometric series of ratio r, and -log(1 - r) &lt;= r / (1 - r).
   */
  double logCeiling(int support, int hits) {
    double ratio = nextRatio(support, hits);
    return ratio >= 1 ? 0 : Math.min(0, logMass(support, hits) + ratio / (1 - ratio));
  }

  double log(int support, int hits) {
    return log(support, hits, false);
  }

  /** As {@link #log(int, int)}, in time linear in the support, and within {@link #fineError}. */
  double fineLog(int support, int hits) {
    return log(support, hits, true);
  }

  /** Each of the x factors, and each of at most x terms of the sum, is rounded a few times. */
  static double fineError(int support, double logP) {
    return 32 * (support + 1.0) * Math.ulp(1.0) + 8 * Math.ulp(logP);
  }

  /** Sums away from the mode, where terms only fall: this tail, or else its complement. */
  private double log(int support, int hits, boolean fine) {
    if (hits <= Math.max(0, support - (rows - special))) {
      return 0;
    }
    double sum = 1;
    double term = 1;
    if (nextRatio(support, hits - 1) < 1) {
      for (int next = hits; term > NEGLIGIBLE * sum; next++) {
        term *= nextRatio(support, next);
        sum += term;
      }
      return Math.min(0, logMass(support, hits, fine) + Math.log(sum));
    }
    for (int next = hits - 1; term > NEGLIGIBLE * sum; next--) {
      term /= nextRatio(support, next - 1);
      sum += term;
    }
    return Math.log1p(-sum * Math.exp(logMass(support, hits - 1, fine)));
  }

  Fraction exact(int support, int hits) {
    int plain = rows - special;
    BigInteger term =
        Fraction.binomial(special, hits).multiply(Fraction.binomial(plain, support - hits));
    BigInteger sum = term;
    for (int next = hits; next < Math.min(support, special); next++) {
      term =
          term.multiply(BigInteger.valueOf((long) (special - next) * (support - next)))
              .divide(BigInteger.valueOf((next + 1L) * (plain - support + next + 1)));
      sum = sum.add(term);
    }
    return new Fraction(sum, Fraction.binomial(rows, support));
  }

  private double logMass(int support, int hits, boolean fine) {
    return fine ? fineLogMass(support, hits) : logMass(support, hits);
  }

  /** A product of x ratios, so that no large logarithms cancel. Its exponent is kept apart. */
  private double fineLogMass(int support, int hits) {
    double product = 1;
    long exponent = 0;
    for (int drawn = 0; drawn < support; drawn++) {
      product *=
          drawn < hits
              ? (double) (special - drawn) * (support - drawn) / (hits - drawn) / (rows - drawn)
              : (double) (rows - special - (drawn - hits)) / (rows - drawn);
      int shift = Math.getExponent(product);
      if (Math.abs(shift) > Double.MAX_EXPONENT / 2) {
        product = Math.scalb(product, -shift);
        exponent += shift;
      }
    }
    int shift = Math.getExponent(product);
    return Math.log(Math.scalb(product, -shift)) + (double) (exponent + shift) * Logs.TWO;
  }

  private double logMass(int support, int hits) {
    return logMargins
        + (logFactorial[support] + logFactorial[rows - support])
        - (logFactorial[hits] + logFactorial[special - hits])
        - (logFactorial[support - hits] + logFactorial[rows - special - support + hits]);
  }

  /** P(A = a + 1) / P(A = a): 0 at the top of the range, and infinite just below its bottom. */
  private double nextRatio(int support, int hits) {
    return (double) (special - hits)
        * (support - hits)
        / ((hits + 1.0) * (rows - special - support + hits + 1));
  }
}
