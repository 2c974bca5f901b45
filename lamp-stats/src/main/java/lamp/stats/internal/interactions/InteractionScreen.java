package lamp.stats.internal.interactions;

import java.util.Arrays;
import lamp.api.PairScreen;
import lamp.api.RowSet;
import lamp.stats.internal.association.Logs;

/**
 * Rules out, with a few products, nearly every table whose exact p-value is above a level.
 *
 * <p>Let r be the chance of the next table on one side, over that of the observed one, and let 1/h
 * be at most the sum of 1 / (cell + 1). Each further step has a ratio of at most r / (1 + t/h)
 * after t steps, as in a Poisson distribution. So the observed table and all on that side sum to S
 * times its chance, where by Stirling's formula, for h of 1 or more,
 *
 * <pre>log S &le; h (r - 1 - log r) + log r + log(2 pi h) / 2 + 1 / (12 h).</pre>
 *
 * The opposite tail is at least 1 / S. A table holds, for each h, the largest r that leaves it
 * above the level.
 */
final class InteractionScreen implements PairScreen {
  /** Neighbouring values of h share a limit, that of the largest. */
  private static final double GRID = 1.03;

  private static final int HALVINGS = 24;

  /** Covers the rounding of the products. */
  private static final double SAFETY = 1 - 1e-9;

  private final RowSet[] unknown;
  private final double[] limits;

  /** A screen that keeps every table of so many rows, until it is given a level. */
  InteractionScreen(RowSet[] unknown, int rows) {
    this.unknown = unknown;
    limits = new double[rows / 8 + 3];
    Arrays.fill(limits, -1);
  }

  /** From now on, keeps the tables whose p-value may be this or less. */
  void keep(double logP) {
    double mostLogSum = Logs.TWO - logP;
    for (int from = 1, to; from < limits.length; from = to + 1) {
      to = Math.min(limits.length - 1, (int) (from * GRID));
      Arrays.fill(limits, from, to + 1, logP < 0 ? largestRatio(to, mostLogSum) : -1);
    }
  }

  private static double largestRatio(double h, double mostLogSum) {
    double room = mostLogSum - Math.log(2 * Math.PI * h) / 2 - 1 / (12 * h);
    if (room <= 0) {
      return -1;
    }
    double low = 1;
    double high = 2 + 2 * room / h;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double r = (low + high) / 2;
      if (h * (r - 1) - (h - 1) * Math.log(r) < room) {
        low = r;
      } else {
        high = r;
      }
    }
    return low * SAFETY;
  }

  @Override
  public RowSet unknown(int item) {
    return unknown[item];
  }

  /** A first look takes the least cell for h and the ratio of odds ratios for r: both are above. */
  @Override
  public void sift(int first, int[] seconds, int count, int[][] cells, boolean[] kept) {
    int[] c0 = cells[0];
    int[] c1 = cells[1];
    int[] c2 = cells[2];
    int[] c3 = cells[3];
    int[] c4 = cells[4];
    int[] c5 = cells[5];
    int[] c6 = cells[6];
    int[] c7 = cells[7];
    double[] limit = limits;
    for (int i = 0; i < count; i++) {
      int least =
          Math.min(
              Math.min(Math.min(c0[i], c1[i]), Math.min(c2[i], c3[i])),
              Math.min(Math.min(c4[i], c5[i]), Math.min(c6[i], c7[i])));
      double rising = (double) ((long) c7[i] * c4[i]) * (double) ((long) c2[i] * c1[i]);
      double falling = (double) ((long) c6[i] * c5[i]) * (double) ((long) c3[i] * c0[i]);
      double most = limit[least + 1];
      kept[i] =
          !(falling < most * rising && rising < most * falling)
              && keeps(c0[i], c1[i], c2[i], c3[i], c4[i], c5[i], c6[i], c7[i]);
    }
  }

  /** Whether the table may reach the level. */
  boolean keeps(int[] c) {
    return keeps(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]);
  }

  private boolean keeps(
      double c0, double c1, double c2, double c3, double c4, double c5, double c6, double c7) {
    double risen = (c7 + 1) * (c4 + 1) * ((c2 + 1) * (c1 + 1));
    double fallen = (c6 + 1) * (c5 + 1) * ((c3 + 1) * (c0 + 1));
    double inverses =
        productOverEach(c7 + 1, c4 + 1, c2 + 1, c1 + 1) * fallen
            + productOverEach(c6 + 1, c5 + 1, c3 + 1, c0 + 1) * risen;
    double most = limits[(int) (risen * fallen / inverses) + 1];
    return c6 * c5 * (c3 * c0) > most * risen || c7 * c4 * (c2 * c1) > most * fallen;
  }

  /** The sum of the four inverses, times the product. */
  private static double productOverEach(double a, double b, double c, double d) {
    return a * b * (c + d) + c * d * (a + b);
  }
}
