package lamp.stats.internal.regression;

/**
 * Cox's partial likelihood, with the approximation of Efron (1977) for ties. Where d events share a
 * time, the k-th of them, from 0, is set against the total S = R - f E with f = k / d. R is the
 * summed risk of all who are at risk, and E that of the d.
 */
final class PartialLikelihood implements Likelihood {
  private final RiskSets sets;

  /** By place: the relative risk, and the number of events that the row expects. */
  private final double[] risks;

  private final double[] expected;

  /** By run: the sums over its events of 1 / S^2, f / S^2 and f^2 / S^2. */
  private final double[] plain;

  private final double[] mixed;
  private final double[] tied;
  private final double[] residuals;
  private final double loss;

  PartialLikelihood(RiskSets sets, double[] eta) {
    this.sets = sets;
    int rows = eta.length;
    risks = new double[rows];
    plain = new double[sets.runs()];
    mixed = new double[sets.runs()];
    tied = new double[sets.runs()];
    double[] hazards = new double[sets.runs()];
    double[] spared = new double[sets.runs()];
    double sum = 0;
    double atRisk = 0;
    double centre = 0;
    for (int run = 0; run < sets.runs(); run++) {
      if (sets.opens[run]) {
        atRisk = 0;
        centre = eta[sets.order[sets.starts[run]]];
      }
      int events = 0;
      double failing = 0;
      for (int place = sets.starts[run]; place < sets.starts[run + 1]; place++) {
        double log = Intercepts.clamp(eta[sets.order[place]] - centre, Intercepts.MOST_LOG);
        risks[place] = Math.exp(log);
        atRisk += risks[place];
        if (sets.eventAt[place]) {
          events++;
          failing += risks[place];
          sum -= log;
        }
      }
      for (int event = 0; event < events; event++) {
        double share = (double) event / events;
        double inverse = 1 / (atRisk - share * failing);
        sum -= Math.log(inverse);
        hazards[run] += inverse;
        spared[run] += share * inverse;
        plain[run] += inverse * inverse;
        mixed[run] += share * inverse * inverse;
        tied[run] += share * share * inverse * inverse;
      }
    }
    loss = 2 * sum;
    expected = accumulated(hazards, spared);
    residuals = new double[rows];
    for (int place = 0; place < rows; place++) {
      residuals[sets.order[place]] = (sets.eventAt[place] ? 1 : 0) - expected[place];
    }
  }

  /** By place: the risk, times the steps up to the row's time, less what an event is spared. */
  private double[] accumulated(double[] steps, double[] spared) {
    double[] sums = new double[risks.length];
    double sum = 0;
    for (int run = sets.runs() - 1; run >= 0; run--) {
      sum += steps[run];
      for (int place = sets.starts[run]; place < sets.starts[run + 1]; place++) {
        sums[place] = risks[place] * (sets.eventAt[place] ? sum - spared[run] : sum);
      }
      sum = sets.opens[run] ? 0 : sum;
    }
    return sums;
  }

  @Override
  public double loss() {
    return loss;
  }

  @Override
  public double[] residuals() {
    return residuals;
  }

  @Override
  public double[] informationTimes(double[] term) {
    double[] steps = new double[sets.runs()];
    double[] spared = new double[sets.runs()];
    double atRisk = 0;
    for (int run = 0; run < sets.runs(); run++) {
      atRisk = sets.opens[run] ? 0 : atRisk;
      double failing = 0;
      for (int place = sets.starts[run]; place < sets.starts[run + 1]; place++) {
        double weighted = risks[place] * term[sets.order[place]];
        atRisk += weighted;
        failing += sets.eventAt[place] ? weighted : 0;
      }
      steps[run] = plain[run] * atRisk - mixed[run] * failing;
      spared[run] = mixed[run] * atRisk - tied[run] * failing;
    }
    double[] means = accumulated(steps, spared);
    double[] product = new double[term.length];
    for (int place = 0; place < term.length; place++) {
      int row = sets.order[place];
      product[row] = expected[place] * term[row] - means[place];
    }
    return product;
  }

  @Override
  public double information(int[] rows, int count) {
    boolean[] inside = new boolean[risks.length];
    for (int index = 0; index < count; index++) {
      inside[rows[index]] = true;
    }
    double sum = 0;
    double atRisk = 0;
    for (int run = 0; run < sets.runs(); run++) {
      atRisk = sets.opens[run] ? 0 : atRisk;
      double failing = 0;
      for (int place = sets.starts[run]; place < sets.starts[run + 1]; place++) {
        if (inside[sets.order[place]]) {
          sum += expected[place];
          atRisk += risks[place];
          failing += sets.eventAt[place] ? risks[place] : 0;
        }
      }
      sum -= (plain[run] * atRisk - 2 * mixed[run] * failing) * atRisk;
      sum -= tied[run] * failing * failing;
    }
    return sum;
  }
}
