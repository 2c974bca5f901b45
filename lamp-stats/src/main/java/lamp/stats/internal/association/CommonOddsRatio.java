package lamp.stats.internal.association;

/**
 * Mantel and Haenszel's odds ratio R / S, with the interval of Robins, Breslow and Greenland. A
 * stratum with cells a, b, c, d and n rows adds a d / n to R and b c / n to S.
 */
public final class CommonOddsRatio {
  private CommonOddsRatio() {}

  /**
   * If R or S is 0, a half is added to each cell of the stratum that weighs most, so that all stays
   * finite. Padding every stratum would swamp small ones, such as matched pairs.
   *
   * @param tables for each stratum: positive inside, negative inside, positive and negative outside
   */
  public static Estimate of(int[][] tables) {
    boolean anyFor = false;
    boolean anyAgainst = false;
    int heaviest = 0;
    for (int stratum = 0; stratum < tables.length; stratum++) {
      int[] cells = tables[stratum];
      anyFor |= cells[0] > 0 && cells[3] > 0;
      anyAgainst |= cells[1] > 0 && cells[2] > 0;
      heaviest = weight(cells) > weight(tables[heaviest]) ? stratum : heaviest;
    }
    return padded(tables, anyFor && anyAgainst ? -1 : heaviest);
  }

  private static double weight(int[] cells) {
    return ((double) cells[0] * cells[3] + (double) cells[1] * cells[2])
        / (cells[0] + cells[1] + cells[2] + cells[3]);
  }

  private static Estimate padded(int[][] tables, int paddedStratum) {
    double sumR = 0;
    double sumS = 0;
    double sumPr = 0;
    double sumMixed = 0;
    double sumQs = 0;
    for (int stratum = 0; stratum < tables.length; stratum++) {
      double pad = stratum == paddedStratum ? 0.5 : 0;
      double a = tables[stratum][0] + pad;
      double b = tables[stratum][1] + pad;
      double c = tables[stratum][2] + pad;
      double d = tables[stratum][3] + pad;
      double n = a + b + c + d;
      sumR += a * d / n;
      sumS += b * c / n;
      sumPr += (a + d) * a * d / (n * n);
      sumMixed += ((a + d) * b * c + (b + c) * a * d) / (n * n);
      sumQs += (b + c) * b * c / (n * n);
    }
    double variance =
        (sumPr / (sumR * sumR) + sumMixed / (sumR * sumS) + sumQs / (sumS * sumS)) / 2;
    double ratio = sumR / sumS;
    double spread = Math.exp(OddsRatio.Z_95 * Math.sqrt(variance));
    return new Estimate(ratio, ratio / spread, ratio * spread);
  }
}
