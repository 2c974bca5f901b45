package lamp.stats.internal.interactions;

import java.io.Serializable;
import java.util.List;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.Outcome;
import lamp.stats.internal.covariates.CovariateModel;
import lamp.stats.internal.regression.Fit;
import org.jspecify.annotations.Nullable;

/** The outcome, covariates and treatment of a study, in a form that can go to another machine. */
final class InteractionModel implements Serializable {
  private static final long serialVersionUID = 1;

  /** The kinds of outcome, each with the name of its test. */
  enum Kind {
    BINARY("logistic"),
    NUMERIC("linear"),
    SURVIVAL("Cox");

    final String regression;

    Kind(String regression) {
      this.regression = regression;
    }
  }

  final Kind kind;

  /** The positive rows, or those with the event. */
  final long[] marked;

  final long @Nullable [] treated;

  /** Whether the table says all: there are two classes and no covariate. */
  final boolean exact;

  final int[] categories;
  final double[][] covariates;
  final double[] covariateSlopes;

  /** An effect is adjusted for this many of the covariates' terms. The rest are slight curves. */
  final int effectTerms;

  /** Given the covariates: each row's residual or, for survival, its expected events. */
  final double[] scores;

  private final double[] values;
  private final double[] times;
  private transient volatile @Nullable Outcome outcome;

  InteractionModel(Dataset labelled) {
    Outcome given = labelled.outcome().orElseThrow();
    outcome = given;
    Feature time = given.time().orElse(null);
    Feature treatment = labelled.treatment().orElse(null);
    kind = given.isBinary() ? Kind.BINARY : time == null ? Kind.NUMERIC : Kind.SURVIVAL;
    exact = given.isBinary() && labelled.stratumCount() <= 1 && labelled.covariates().isEmpty();
    int rows = given.rowCount();
    values = new double[rows];
    times = new double[time == null ? 0 : rows];
    marked = new long[(rows + 63) / 64];
    long[] arm = new long[marked.length];
    for (int row = 0; row < rows; row++) {
      values[row] = given.value(row);
      marked[row >>> 6] |= given.isPositive(row) ? 1L << row : 0;
      arm[row >>> 6] |= treatment != null && treatment.value(row) != 0 ? 1L << row : 0;
      if (time != null) {
        times[row] = time.value(row);
      }
    }
    treated = treatment == null ? null : arm;
    CovariateModel model = exact ? null : CovariateModel.of(labelled);
    categories = model == null ? new int[rows] : model.categories();
    covariates = (model == null ? List.<double[]>of() : model.terms()).toArray(new double[0][]);
    effectTerms = model == null ? 0 : model.effectTerms().size();
    covariateSlopes = model == null ? new double[0] : model.fit().slopes();
    scores = model == null ? new double[0] : scores(model.fit(), values, time != null);
  }

  private static double[] scores(Fit fit, double[] events, boolean survival) {
    double[] scores = fit.residuals().clone();
    for (int row = 0; row < scores.length && survival; row++) {
      scores[row] = events[row] - scores[row];
    }
    return scores;
  }

  Outcome outcome() {
    Outcome known = outcome;
    if (known == null) {
      boolean[] positive = new boolean[values.length];
      for (int row = 0; row < positive.length; row++) {
        positive[row] = values[row] != 0;
      }
      known =
          switch (kind) {
            case BINARY -> Outcome.binary("", "", positive);
            case NUMERIC -> Outcome.numeric("", values);
            case SURVIVAL -> Outcome.survival("", "", positive, "", times);
          };
      outcome = known;
    }
    return known;
  }
}
