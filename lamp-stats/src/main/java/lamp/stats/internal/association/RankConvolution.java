package lamp.stats.internal.association;

import java.util.Arrays;
import lamp.stats.internal.association.RankDistribution.Tail;

/**
 * The exact tail of a weighted sum over strata, for one thread. All strata but the widest are
 * convolved, on the lattice that their weights share, and that one's own tails finish the sum.
 */
final class RankConvolution {
  /** The most steps that one p-value may take, about half a millisecond. */
  private static final double MOST_WORK = 1 << 19;

  private RankedStratum[] strata = new RankedStratum[0];
  private int[] counts = new int[0];
  private int size;
  private int widest;
  private long unit;

  /** For each tail, the chance that the others fall so many units short; empty until needed. */
  private final double[][] partial = new double[2][0];

  /** Takes up the first strata and their numbers of rows, and tells if they are affordable. */
  boolean accept(RankedStratum[] all, int[] drawn, int count) {
    strata = all;
    counts = drawn;
    size = count;
    widest = 0;
    double logWays = 0;
    for (int index = 0; index < size; index++) {
      if (!strata[index].distribution().covers(counts[index])) {
        return false;
      }
      logWays += strata[index].ranks().logWays(counts[index]);
      widest = length(index) > length(widest) ? index : widest;
    }
    unit = 0;
    for (int index = 0; index < size; index++) {
      unit = index == widest ? unit : RankDistribution.gcd(unit, strata[index].stride());
    }
    partial[0] = new double[0];
    partial[1] = partial[0];
    return logWays <= RankDistribution.MOST_LOG_WAYS && work() <= MOST_WORK;
  }

  /**
   * A bound above the free rows of any affordable draw. Call a stratum's number of sums, less one,
   * its width. The work is at least the sum of the products of two widths, the widest aside, so the
   * widths add up to little. A width is concave in the free rows, so each row takes its share of
   * the greatest, and the most rows are had from the strata where that share is least.
   */
  static int mostFreeRows(RankedStratum[] all) {
    double[][] offers = new double[all.length][];
    double widest = 0;
    for (int stratum = 0; stratum < all.length; stratum++) {
      RankDistribution distribution = all[stratum].distribution();
      int rows = all[stratum].weight() == 0 ? 0 : distribution.mostCovered();
      double width = distribution.length(rows) - 1;
      offers[stratum] = new double[] {rows == 0 ? 1 : width / rows, rows};
      widest = Math.max(widest, width);
    }
    Arrays.sort(offers, (first, second) -> Double.compare(first[0], second[0]));
    double room = 2 * widest + Math.sqrt(2 * MOST_WORK);
    double rows = 0;
    for (double[] offer : offers) {
      double taken = Math.min(offer[1], room / offer[0]);
      rows += taken;
      room -= taken * offer[0];
    }
    return (int) Math.ceil(rows);
  }

  /** About the steps that a tail takes, with the strata's distributions. */
  long steps() {
    long steps = 2 * (long) work();
    for (int index = 0; index < size; index++) {
      steps += strata[index].distribution().steps(counts[index]);
    }
    return steps;
  }

  private double length(int index) {
    return strata[index].distribution().length(counts[index]);
  }

  private double work() {
    double work = 0;
    double width = 1;
    double sums = 1;
    for (int index = 0; index < size; index++) {
      if (index != widest) {
        width += (length(index) - 1) * strata[index].stride() / unit;
        work += sums * length(index) + width;
        sums = Math.min(width, sums * length(index));
      }
    }
    return work;
  }

  /** The log of the chance that the sum falls at most this far short of the tail's end. */
  double logTail(long shortfall, boolean upper) {
    int side = upper ? 1 : 0;
    if (partial[side].length == 0) {
      partial[side] = convolve(upper);
    }
    double[] masses = partial[side];
    Tail last = strata[widest].distribution().tail(counts[widest], upper);
    long stride = strata[widest].stride();
    double sum = 0;
    for (int units = 0; units < masses.length && units * unit <= shortfall; units++) {
      if (masses[units] > 0) {
        sum += masses[units] * last.within((shortfall - units * unit) / stride);
      }
    }
    return Math.min(0, Math.log(sum));
  }

  private double[] convolve(boolean upper) {
    double[] masses = {1};
    for (int index = 0; index < size; index++) {
      if (index != widest) {
        Tail next = strata[index].distribution().tail(counts[index], upper);
        masses = multiply(masses, next, (int) (strata[index].stride() / unit));
      }
    }
    return masses;
  }

  private static double[] multiply(double[] masses, Tail next, int stride) {
    double[] product = new double[masses.length + (next.length() - 1) * stride];
    for (int units = 0; units < masses.length; units++) {
      double mass = masses[units];
      if (mass > 0) {
        for (int steps = 0; steps < next.length(); steps++) {
          product[units + steps * stride] += mass * next.mass(steps);
        }
      }
    }
    return product;
  }
}
