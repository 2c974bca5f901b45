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
 */
final class LogRank implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double MOST_LOG_RISK = 100;

  private final RiskSets sets;

  /** By place in the risk sets. */
  private final double[] risks;

  LogRank(Outcome outcome, CovariateModel model) {
    Feature time = outcome.time().orElseThrow();
    double[] times = new double[outcome.rowCount()];
    boolean[] events = new boolean[times.length];
    for (int row = 0; row < times.length; row++) {
      times[row] = time.value(row);
      events[row] = outcome.isPositive(row);
    }
    sets = new RiskSets(times, events, model.categories());
    double[] logRisks = model.fit().predictor();
    risks = new double[times.length];
    for (int place = 0; place < risks.length; place++) {
      double log = logRisks[sets.row(place)];
      risks[place] = Math.exp(Math.max(-MOST_LOG_RISK, Math.min(MOST_LOG_RISK, log)));
    }
  }

  /** The bits of so many rows. */
  static long[] allOf(int rows) {
    long[] bits = new long[(rows + 63) >>> 6];
    Arrays.fill(bits, -1L);
    return bits;
  }

  /** For each row of the set, its event less its cumulative hazard. Others are left undefined. */
  void scores(long[] among, double[] into) {
    double[] steps = new double[sets.runs()];
    double atRisk = 0;
    for (int run = 0; run < steps.length; run++) {
      atRisk = sets.opensStratum(run) ? 0 : atRisk;
      int events = 0;
      for (int place = sets.start(run); place < sets.start(run + 1); place++) {
        int held = bit(among, sets.row(place));
        atRisk += held * risks[place];
        events += sets.isEvent(place) ? held : 0;
      }
      steps[run] = events == 0 ? 0 : events / atRisk;
    }
    double hazard = 0;
    for (int run = steps.length - 1; run >= 0; run--) {
      hazard += steps[run];
      for (int place = sets.start(run); place < sets.start(run + 1); place++) {
        into[sets.row(place)] = (sets.isEvent(place) ? 1 : 0) - risks[place] * hazard;
      }
      hazard = sets.opensStratum(run) ? 0 : hazard;
    }
  }

  /**
   * The ordinary log-rank z: the events inside less those expected, over their hypergeometric
   * deviation. NaN if no event happens while rows of both kinds are at risk.
   */
  double z(long[] inside, long[] among) {
    double excess = 0;
    double variance = 0;
    double riskInside = 0;
    double risk = 0;
    int rows = 0;
    for (int run = 0; run < sets.runs(); run++) {
      if (sets.opensStratum(run)) {
        riskInside = 0;
        risk = 0;
        rows = 0;
      }
      int events = 0;
      for (int place = sets.start(run); place < sets.start(run + 1); place++) {
        int held = bit(among, sets.row(place));
        int chosen = bit(inside, sets.row(place));
        rows += held;
        risk += held * risks[place];
        riskInside += chosen * risks[place];
        events += sets.isEvent(place) ? held : 0;
        excess += sets.isEvent(place) ? chosen : 0;
      }
      if (events > 0) {
        double share = riskInside / risk;
        excess -= events * share;
        variance +=
            share * (1 - share) * (events == 1 ? 1 : events * (1 - (events - 1.0) / (rows - 1)));
      }
    }
    return variance > 0 ? excess / Math.sqrt(variance) : Double.NaN;
  }

  /** The natural log of the normal tail of such a z. */
  static double logTail(double z, boolean upper) {
    return Double.isNaN(z) ? 0 : NormalTail.log(upper ? z : -z);
  }

  static int bit(long[] bits, int row) {
    return (int) (bits[row >>> 6] >>> row) & 1;
  }
}
