package lamp.stats.internal.scores;

import java.io.Serializable;
import java.util.Arrays;
import lamp.api.Feature;
import lamp.api.Outcome;
import lamp.stats.internal.association.NormalTail;
import lamp.stats.internal.covariates.CovariateModel;
import lamp.stats.internal.regression.RiskSets;

/**
 * The log-rank comparison within any set of rows. Each row keeps the relative risk that the
 * covariates give it, and the baseline hazard is Breslow's estimate from that set. Immutable.
 *
 * <p>The times of events are numbered from the latest down, stratum after stratum. A row is filed
 * under the last of them at which it was at risk, so the totals at risk are running sums. Each
 * stratum ends with a spare number, for the rows that left before any event.
 */
final class LogRank implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double MOST_LOG_RISK = 100;

  /** A tally counts rows in its low half and events in its high half. */
  private static final long EVENT = 1L << Integer.SIZE;

  private final int[] timeOf;
  private final double[] risks;
  private final long[] tallies;

  /** For each stratum, its spare number. */
  private final int[] spares;

  LogRank(Outcome outcome, CovariateModel model) {
    Feature time = outcome.time().orElseThrow();
    int rows = outcome.rowCount();
    double[] times = new double[rows];
    boolean[] events = new boolean[rows];
    risks = model.fit().predictor();
    tallies = new long[rows];
    for (int row = 0; row < rows; row++) {
      times[row] = time.value(row);
      events[row] = outcome.isPositive(row);
      risks[row] = Math.exp(Math.max(-MOST_LOG_RISK, Math.min(MOST_LOG_RISK, risks[row])));
      tallies[row] = events[row] ? EVENT + 1 : 1;
    }
    RiskSets sets = new RiskSets(times, events, model.categories());
    timeOf = new int[rows];
    int[] ends = new int[rows];
    int strata = 0;
    int next = 0;
    for (int run = 0; run < sets.runs(); run++) {
      boolean hasEvent = false;
      for (int place = sets.start(run); place < sets.start(run + 1); place++) {
        timeOf[sets.row(place)] = next;
        hasEvent |= events[sets.row(place)];
      }
      next += hasEvent ? 1 : 0;
      if (run + 1 == sets.runs() || sets.opensStratum(run + 1)) {
        ends[strata++] = next++;
      }
    }
    spares = Arrays.copyOf(ends, strata);
  }

  /** The natural log of the normal tail of an ordinary z. */
  static double logTail(double z, boolean upper) {
    return Double.isNaN(z) ? 0 : NormalTail.log(upper ? z : -z);
  }

  /** A new comparison, for one thread, among all the rows. */
  Comparison amongAll() {
    long[] bits = new long[(risks.length + 63) >>> 6];
    Arrays.fill(bits, -1L);
    bits[bits.length - 1] >>>= -risks.length;
    Comparison comparison = new Comparison();
    comparison.among(bits);
    return comparison;
  }

  /** Compares sets of rows with the rest of a larger set. */
  final class Comparison {
    private final int count = spares[spares.length - 1] + 1;
    private final double[] leaving = new double[count];
    private final long[] counted = new long[count];

    /** By time: the hazard up to it. */
    private final double[] hazards = new double[count];

    /** By time: a risk r inside adds a r (1 - b r) to the variance. These are a and b. */
    private final double[] linear = new double[count];

    private final double[] inverses = new double[count];

    /** Takes up the larger set. */
    void among(long[] bits) {
      Arrays.fill(leaving, 0);
      Arrays.fill(counted, 0);
      for (int word = 0; word < bits.length; word++) {
        for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
          int row = word << 6 | Long.numberOfTrailingZeros(rest);
          leaving[timeOf[row]] += risks[row];
          counted[timeOf[row]] += tallies[row];
        }
      }
      int first = 0;
      for (int spare : spares) {
        double risk = Double.MIN_NORMAL; // so that nothing is divided by 0
        int rows = 0;
        for (int time = first; time < spare; time++) {
          risk += leaving[time];
          rows += (int) counted[time];
          int events = (int) (counted[time] >>> Integer.SIZE);
          inverses[time] = 1 / risk;
          hazards[time] = events * inverses[time];
          linear[time] = events < 2 ? hazards[time] : hazards[time] * (rows - events) / (rows - 1);
        }
        for (int time = spare - 1; time >= first; time--) {
          hazards[time] += hazards[time + 1];
        }
        first = spare + 1;
      }
    }

    /** A row's event less its cumulative hazard. */
    double score(int row) {
      return (double) (tallies[row] >>> Integer.SIZE) - risks[row] * hazards[timeOf[row]];
    }

    /**
     * The ordinary log-rank z: the events inside less those expected, over their hypergeometric
     * deviation, lessened for skew. NaN if no event happens while rows of both kinds are at risk.
     */
    double z(long[] inside) {
      Arrays.fill(leaving, 0);
      double excess = 0;
      for (int word = 0; word < inside.length; word++) {
        for (long rest = inside[word]; rest != 0; rest &= rest - 1) {
          int row = word << 6 | Long.numberOfTrailingZeros(rest);
          leaving[timeOf[row]] += risks[row];
          excess += score(row);
        }
      }
      double variance = 0;
      double third = 0;
      int first = 0;
      for (int spare : spares) {
        double risk = 0;
        for (int time = first; time < spare; time++) {
          risk += leaving[time];
          double share = risk * inverses[time];
          double spread = linear[time] * risk * (1 - share);
          variance += spread;
          third += spread * (1 - 2 * share);
        }
        first = spare + 1;
      }
      return variance > 1e-9 ? deviate(excess, variance, third) : Double.NaN;
    }
  }

  /**
   * A count that is expected to be small has a long tail away from 0, where a normal z is too
   * large. There it gives way to the root of the deviance of a Poisson count of the same skew.
   */
  private static double deviate(double excess, double variance, double third) {
    double z = excess / Math.sqrt(variance);
    double rise = excess * third / (variance * variance);
    return rise > 1e-4 ? z * Math.sqrt(2 * ((1 + rise) * Math.log1p(rise) - rise)) / rise : z;
  }
}
