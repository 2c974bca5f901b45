package lamp.stats.internal.scores;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.RowSet;
import lamp.api.Transactions;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.ClassStrata;
import lamp.stats.internal.association.Estimate;
import lamp.stats.internal.association.MannWhitneyTest;
import lamp.stats.internal.association.RowScores;
import lamp.stats.internal.association.Score;
import lamp.stats.internal.association.Scorer;
import lamp.stats.internal.association.Sides;
import lamp.stats.internal.covariates.CovariateModel;
import org.jspecify.annotations.Nullable;

/**
 * Compares the sum of a pattern's residuals with that of as many rows drawn at random within each
 * stratum. For survival, rows that are followed for longer have more varied residuals, which the
 * draw does not know. So its p-value then gives way to the ordinary log-rank test's, if that is
 * larger. That one allows for the skew of a small count, without which rare patterns that are
 * followed for longer pass both.
 */
public final class ResidualTest implements Association {
  private static final long serialVersionUID = 1;

  final Residuals residuals;
  final Sides sides;
  final BitSet events = new BitSet();
  private final int idleRows;
  private final int curves;
  private final transient @Nullable AdjustedEffect effects;
  private transient volatile @Nullable Tables tables;

  ResidualTest(Dataset dataset, Sides sides) {
    this.sides = sides;
    CovariateModel model = CovariateModel.of(dataset);
    residuals = new Residuals(dataset, model);
    effects = new AdjustedEffect(dataset.outcome().orElseThrow(), model);
    int rows = residuals.scores.length;
    for (int row = 0; row < rows; row++) {
      events.set(row, dataset.outcome().orElseThrow().isPositive(row));
    }
    int idle = 0;
    for (Urn urn : tables().urns) {
      idle += urn.least == urn.most ? urn.size : 0;
    }
    if (idle == rows) {
      throw nothingToCompare(dataset);
    }
    idleRows = idle;
    curves = model.effectTerms().size() - model.lines();
  }

  private InputException nothingToCompare(Dataset dataset) {
    if (dataset.stratumCount() > 1 || !dataset.covariates().isEmpty()) {
      return ClassStrata.nothingToCompare(
          Math.max(1, dataset.stratumCount()), "outcomes that differ by more than the covariates");
    }
    return residuals.logRank == null
        ? MannWhitneyTest.constant(dataset.outcome().orElseThrow())
        : new InputException(
            "No row was still at risk after another had the event, so the times cannot be compared."
                + " Check the column of `time()`.");
  }

  /** No row adds more than the best stratum's rate, and no stratum more than its own Psi. */
  @Override
  public double logPsi(int support) {
    double least = 0;
    for (int side = 0; side < 2; side++) {
      double sum = 0;
      if (sides.has(side == 0)) {
        for (double[] logPsi : tables().logPsi[side]) {
          sum += logPsi[Math.min(support, logPsi.length - 1)];
        }
      }
      least = Math.min(least, Math.max(sum, support * tables().logRates[side]));
    }
    return sides.logP(least);
  }

  @Override
  public int saturation() {
    int rows = residuals.scores.length;
    return leastSupport(logPsi(rows), rows);
  }

  @Override
  public double tolerance() {
    int rows = residuals.scores.length;
    return 1e-9 + 64 * Math.ulp(rows * Math.log(rows));
  }

  @Override
  public BitSet marked() {
    return new BitSet();
  }

  @Override
  public Scorer scorer(Transactions data) {
    return new ResidualScorer(this, data);
  }

  @Override
  public Estimate effect(Score score, Supplier<int[]> rows) {
    return effect(rows.get(), RowSet.EMPTY);
  }

  /** The effect of these rows against the rest, leaving out the unknown ones. */
  public Estimate effect(int[] rows, RowSet unknown) {
    return Objects.requireNonNull(effects, "effects are not sent to other machines")
        .of(rows, unknown);
  }

  @Override
  public int[] weights() {
    return residuals.scores.clone();
  }

  @Override
  public int[] strata() {
    return residuals.strata.clone();
  }

  @Override
  public Optional<RowScores> rowScores() {
    return Optional.of(tables().rowScores);
  }

  @Override
  public List<String> warnings(boolean calibrated) {
    List<String> warnings =
        new ArrayList<>(ClassStrata.idleWarning(idleRows, residuals.scores.length, "value"));
    if (curves > 0) {
      warnings.add(
          "The outcome does not follow the numeric covariates in straight lines, so their model"
              + (" gained " + curves + (curves == 1 ? " curve or product" : " curves or products"))
              + ". An effect is adjusted for straight lines alone, unless the fuller model moves it"
              + " by over half a standard error.");
    }
    return warnings;
  }

  /** A race only builds the same value twice. */
  Tables tables() {
    Tables known = tables;
    if (known == null) {
      known = new Tables(residuals, sides);
      tables = known;
    }
    return known;
  }

  /** Rebuilt on another machine, which is cheaper than sending it. Side 0 is the upper. */
  static final class Tables {
    /** A stratum's Psi is followed until it is below e to this power, far under any threshold. */
    private static final double DEEP = -2000;

    final Urn[] urns;
    final RowScores rowScores;

    /** By side, stratum and count: the least tail of so many rows or fewer. */
    final double[][][] logPsi = new double[2][][];

    /** By side: the least that any of those is for each row. */
    final double[] logRates = new double[2];

    Tables(Residuals residuals, Sides sides) {
      urns = residuals.urns();
      double[] scores = new double[residuals.scores.length];
      for (int row = 0; row < scores.length; row++) {
        scores[row] = residuals.scores[row];
      }
      rowScores = new RowScores(scores, residuals.strata, sides, Draw.SLACK);
      for (int side = 0; side < 2; side++) {
        logPsi[side] = new double[urns.length][];
        for (int stratum = 0; stratum < urns.length; stratum++) {
          Urn urn = urns[stratum];
          double[] least = new double[urn.size + 1];
          for (int count = 1; count <= urn.size; count++) {
            double end =
                least[count - 1] > DEEP
                    ? urn.logEndChance(count, side == 0)
                    : -Urn.logChoose(urn.size, count);
            least[count] = Math.min(least[count - 1], end);
            logRates[side] = Math.min(logRates[side], least[count] / count);
          }
          logPsi[side][stratum] = least;
        }
      }
    }
  }
}
