package lamp.stats;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.Estimate;
import lamp.stats.internal.association.Score;

/** Describes how a set of rows differs from the rest. The rows are fetched only if needed. */
final class Effects {
  private final Dataset dataset;
  private final Association association;
  private final Effect.Measure measure;

  /** For each stratum, the share of its rows that are positive. */
  private final double[] stratumRates;

  Effects(Dataset labelled, Association association) {
    this.dataset = labelled;
    this.association = association;
    Outcome outcome = labelled.outcome().orElseThrow();
    if (!outcome.isBinary()) {
      measure = Effect.Measure.SUPERIORITY;
    } else if (labelled.stratumCount() > 0) {
      measure = Effect.Measure.COMMON_ODDS_RATIO;
    } else {
      measure = Effect.Measure.ODDS_RATIO;
    }
    stratumRates = new double[outcome.isBinary() ? labelled.stratumCount() : 0];
    int[] sizes = new int[stratumRates.length];
    for (int row = 0; row < outcome.rowCount() && sizes.length > 0; row++) {
      sizes[labelled.stratum(row)]++;
      stratumRates[labelled.stratum(row)] += outcome.value(row);
    }
    for (int stratum = 0; stratum < sizes.length; stratum++) {
      stratumRates[stratum] /= sizes[stratum];
    }
  }

  /** The measure follows from the data, whatever the test. */
  Effect of(Score score, Supplier<int[]> rows) {
    Estimate estimate = association.effect(score, rows);
    return new Effect(measure, estimate.value(), estimate.low(), estimate.high());
  }

  /** With two classes and strata, the mean over the rows of their strata's rates. */
  OptionalDouble expectedRate(Supplier<int[]> rows) {
    if (stratumRates.length == 0) {
      return OptionalDouble.empty();
    }
    int[] inside = rows.get();
    double expected = 0;
    for (int row : inside) {
      expected += stratumRates[dataset.stratum(row)];
    }
    return OptionalDouble.of(expected / inside.length);
  }
}
