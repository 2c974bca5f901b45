package lamp.stats.internal.scores;

import java.io.Serializable;
import java.util.Arrays;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.stats.internal.covariates.CovariateModel;
import org.jspecify.annotations.Nullable;

/**
 * Each row's residual from the model of the covariates, as a whole number of steps above the least
 * of its stratum. Whole numbers add up alike in any order, and equal sums tie. Immutable.
 */
final class Residuals implements Serializable {
  private static final long serialVersionUID = 1;

  /** The widest stratum spans so many steps, unless the residuals lie on a coarser lattice. */
  private static final int STEPS = 1 << 20;

  /** Differences below this share of the outcome's range are rounding. */
  private static final double ROUNDING = 1e-10;

  final int[] scores;
  final int[] strata;

  /** The rows by stratum and then by score; and where each stratum starts, and the last ends. */
  final int[] order;

  final int[] starts;

  /** Null for a numeric outcome. */
  final @Nullable LogRank logRank;

  Residuals(Dataset dataset, CovariateModel model) {
    Outcome outcome = dataset.outcome().orElseThrow();
    int rows = outcome.rowCount();
    strata = new int[rows];
    starts = new int[Math.max(1, dataset.stratumCount()) + 1];
    for (int row = 0; row < rows; row++) {
      strata[row] = dataset.stratum(row);
      starts[strata[row] + 1]++;
    }
    for (int stratum = 1; stratum < starts.length; stratum++) {
      starts[stratum] += starts[stratum - 1];
    }
    double[] values = new double[rows];
    if (outcome.time().isPresent()) {
      logRank = new LogRank(outcome, model);
      Arrays.setAll(values, logRank.amongAll()::score);
    } else {
      logRank = null;
      double[] fitted = model.fit().predictor();
      for (int row = 0; row < rows; row++) {
        values[row] = outcome.value(row) - fitted[row];
      }
    }
    scores = inSteps(values, ROUNDING * range(outcome));
    long[] keys = new long[rows];
    for (int row = 0; row < rows; row++) {
      keys[row] = (long) scores[row] << Integer.SIZE | row;
    }
    Arrays.sort(keys);
    order = new int[rows];
    int[] next = starts.clone();
    for (long key : keys) {
      order[next[strata[(int) key]]++] = (int) key;
    }
  }

  /** The greatest outcome less the least. */
  static double range(Outcome outcome) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < outcome.rowCount(); row++) {
      low = Math.min(low, outcome.value(row));
      high = Math.max(high, outcome.value(row));
    }
    return high - low;
  }

  private int[] inSteps(double[] values, double rounding) {
    double[] least = new double[starts.length - 1];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int row = 0; row < values.length; row++) {
      least[strata[row]] = Math.min(least[strata[row]], values[row]);
    }
    double widest = 0;
    for (int row = 0; row < values.length; row++) {
      values[row] -= least[strata[row]];
      widest = Math.max(widest, values[row]);
    }
    int[] steps = new int[values.length];
    if (widest > rounding) {
      long count = lattice(values, widest);
      for (int row = 0; row < values.length; row++) {
        steps[row] = (int) Math.round(values[row] / widest * count);
      }
    }
    return steps;
  }

  /** The fewest steps across the widest value on which all the values lie; at most STEPS. */
  private static long lattice(double[] values, double widest) {
    long count = 1;
    for (double value : values) {
      // The continued fraction of the value in steps leads to its denominator.
      double scaled = value / widest * count;
      double rest = scaled;
      long before = 0;
      long denominator = 1;
      while (Math.abs(scaled * denominator - Math.rint(scaled * denominator)) > 1e-7) {
        rest = 1 / (rest - Math.floor(rest));
        double next = Math.floor(rest) * denominator + before;
        if (next * count > STEPS) {
          return STEPS;
        }
        before = denominator;
        denominator = (long) next;
      }
      count *= denominator;
    }
    return count;
  }

  /** Each stratum's scores, sorted. */
  Urn[] urns() {
    int[] sorted = new int[order.length];
    for (int place = 0; place < sorted.length; place++) {
      sorted[place] = scores[order[place]];
    }
    Urn[] urns = new Urn[starts.length - 1];
    for (int stratum = 0; stratum < urns.length; stratum++) {
      urns[stratum] = new Urn(sorted, starts[stratum], starts[stratum + 1]);
      urns[stratum].sort();
    }
    return urns;
  }
}
