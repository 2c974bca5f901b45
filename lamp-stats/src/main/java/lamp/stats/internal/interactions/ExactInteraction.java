package lamp.stats.internal.interactions;

/**
 * The exact test that a 2 x 2 x 2 table has no three-way interaction (Bartlett's hypothesis). Given
 * all two-way margins one cell is free: as it rises by one, so do three others, and the other four
 * fall. The chance of a table is proportional to one over the product of its cells' factorials.
 *
 * <p>Cell {@code 4 m + 2 a + b} counts the rows of outcome m, first factor a and second factor b.
 */
final class ExactInteraction {
  private static final double RESCALE = 1e200;
  private static final double NEGLIGIBLE = 1e-18;

  private ExactInteraction() {}

  /** The tails of the table. */
  static BothTails tails(int[] cells) {
    return tails(
        new int[] {cells[7], cells[4], cells[2], cells[1]},
        new int[] {cells[6], cells[5], cells[3], cells[0]},
        1);
  }

  /**
   * The same for any cells that rise and fall together.
   *
   * @param odds the factor by which each rise multiplies a table's chance, besides the factorials
   */
  static BothTails tails(int[] rising, int[] falling, double odds) {
    double above = logBeyond(rising, falling, odds);
    double below = logBeyond(falling, rising, 1 / odds);
    double upper = logSum(0, above);
    double lower = logSum(0, below);
    return new BothTails(-logSum(0, below - upper) + 0.0, -logSum(0, above - lower) + 0.0);
  }

  /** The log of the summed chances of all tables on one side, over that of the observed one. */
  private static double logBeyond(int[] rising, int[] falling, double odds) {
    double logScale = 0;
    double term = 1;
    double sum = 0;
    for (int step = 0; term > NEGLIGIBLE * sum; step++) {
      double over = odds;
      double under = 1;
      for (int cell = 0; cell < rising.length; cell++) {
        over *= falling[cell] - step;
        under *= rising[cell] + step + 1.0;
      }
      term *= over / under;
      sum += term;
      if (sum > RESCALE) {
        term /= RESCALE;
        sum /= RESCALE;
        logScale += Math.log(RESCALE);
      }
    }
    return logScale + Math.log(sum);
  }

  private static double logSum(double first, double second) {
    return Math.max(first, second) + Math.log1p(Math.exp(-Math.abs(first - second)));
  }
}
