package lamp.stats.internal.association;

/** The odds ratio of a 2 x 2 table, with Woolf's interval. */
public final class OddsRatio {
  /** The normal quantile that leaves 2.5% in each tail. */
  public static final double Z_95 = 1.959963984540054;

  private OddsRatio() {}

  /** If a cell is empty, a half is added to each (Haldane and Anscombe), so all stays finite. */
  public static Estimate of(int rows, int positives, int support, int hits) {
    int[] cells = {hits, support - hits, positives - hits, rows - positives - support + hits};
    double pad = cells[0] == 0 || cells[1] == 0 || cells[2] == 0 || cells[3] == 0 ? 0.5 : 0;
    double ratio = (cells[0] + pad) * (cells[3] + pad) / ((cells[1] + pad) * (cells[2] + pad));
    double variance = 0;
    for (int cell : cells) {
      variance += 1 / (cell + pad);
    }
    double spread = Math.exp(Z_95 * Math.sqrt(variance));
    return new Estimate(ratio, ratio / spread, ratio * spread);
  }
}
