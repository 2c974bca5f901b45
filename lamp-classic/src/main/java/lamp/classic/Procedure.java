package lamp.classic;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/** lamp.py's three tests, by the names of its {@code -p} option. */
enum Procedure {
  /** Fisher's exact test. Its two-sided p-value sums the tables that are no more likely. */
  FISHER,
  /** The chi-square test, with Yates' correction only if an expected count is below 5. */
  CHI,
  /** The Mann-Whitney test, with no correction for ties or continuity. */
  U_TEST;

  /**
   * The natural logarithm of P(Z &gt;= z), or of twice the smaller tail. The scaled error function
   * leaves out the factor that would underflow.
   */
  static double logNormalP(double z, boolean twoSided) {
    double x = (twoSided ? Math.abs(z) : z) / Math.sqrt(2);
    double logTwice = x > 0 ? Math.log(Erfcx.value(x)) - x * x : Math.log(Erfc.value(x));
    return twoSided ? logTwice : logTwice - Math.log(2);
  }
}
