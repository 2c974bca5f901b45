package lamp.stats.internal.association;

import java.util.Arrays;

/**
 * The lower envelope of FACS (Papaxanthos, Llinares-Lopez, Bodenham and Borgwardt, 2016): the
 * greatest z = D / sqrt(V) when each stratum may add any number, up to a limit, of rows of one
 * class.
 *
 * <p>z is quasi-convex in (D, V), and what a stratum can add lies on or above the chord from adding
 * nothing to adding its limit. So the best choice takes each stratum wholly or not at all, and
 * takes those of least V / D. Rows of the other class only move a stratum further above its chord.
 * Unlike the paper's, this holds at any support, and for one tail.
 */
final class Envelope {
  private static final int FEW = 16;

  private final double[] deviations;
  private final double[] variances;
  private final double[] slopes;
  private final double[] sorted;
  private final double[] deviationAt;
  private final double[] varianceAt;
  private int size;

  Envelope(int strata) {
    deviations = new double[strata];
    variances = new double[strata];
    slopes = new double[strata];
    sorted = new double[strata];
    deviationAt = new double[strata];
    varianceAt = new double[strata];
  }

  /** Offers a stratum, with what it adds at its limit. Both numbers are above 0. */
  void add(double deviation, double variance) {
    deviations[size] = deviation;
    variances[size] = variance;
    slopes[size++] = variance / deviation;
  }

  /** Returns the greatest z, or 0 if nothing was offered, and starts again. */
  double take() {
    if (size > FEW) {
      sortMany();
    } else {
      sortFew();
    }
    double deviation = 0;
    double variance = 0;
    double best = 0;
    for (int place = 0; place < size; place++) {
      deviation += deviationAt[place];
      variance += varianceAt[place];
      if (deviation * deviation > best * variance) {
        best = deviation * deviation / variance;
      }
    }
    size = 0;
    return Math.sqrt(best);
  }

  private void sortFew() {
    for (int next = 0; next < size; next++) {
      int place = next;
      for (; place > 0 && sorted[place - 1] > slopes[next]; place--) {
        sorted[place] = sorted[place - 1];
        deviationAt[place] = deviationAt[place - 1];
        varianceAt[place] = varianceAt[place - 1];
      }
      sorted[place] = slopes[next];
      deviationAt[place] = deviations[next];
      varianceAt[place] = variances[next];
    }
  }

  /** Strata of equal slope land in one place, which is harmless: they are best taken together. */
  private void sortMany() {
    System.arraycopy(slopes, 0, sorted, 0, size);
    Arrays.sort(sorted, 0, size);
    Arrays.fill(deviationAt, 0, size, 0);
    Arrays.fill(varianceAt, 0, size, 0);
    for (int next = 0; next < size; next++) {
      int place = Arrays.binarySearch(sorted, 0, size, slopes[next]);
      deviationAt[place] += deviations[next];
      varianceAt[place] += variances[next];
    }
  }
}
