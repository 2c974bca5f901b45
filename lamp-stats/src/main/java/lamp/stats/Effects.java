package lamp.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.api.RowSet;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.CommonOddsRatio;
import lamp.stats.internal.association.Estimate;
import lamp.stats.internal.association.OddsRatio;
import lamp.stats.internal.association.Score;
import lamp.stats.internal.association.Superiority;
import lamp.stats.internal.regression.RiskSets;
import lamp.stats.internal.scores.ResidualTest;
import org.jspecify.annotations.Nullable;

/**
 * Describes how a set of rows differs from the rest. The rows are fetched only if needed. Unknown
 * rows, which are never inside, are left out of the rest.
 */
final class Effects {
  private final Dataset dataset;
  private final Outcome outcome;
  private final Association association;
  private final Effect.Measure measure;

  /** With two classes, for each stratum: its rows, and those that are positive. */
  private final int[] sizes;

  private final int[] positives;

  /** A numeric outcome's runs of equal values, from the greatest down in each stratum. */
  private volatile @Nullable RiskSets ranked;

  Effects(Dataset labelled, Association association) {
    this.dataset = labelled;
    this.association = association;
    outcome = labelled.outcome().orElseThrow();
    if (outcome.isBinary()) {
      boolean stratified = labelled.stratumCount() > 0;
      measure = stratified ? Effect.Measure.COMMON_ODDS_RATIO : Effect.Measure.ODDS_RATIO;
    } else if (outcome.time().isPresent()) {
      measure = Effect.Measure.HAZARD_RATIO;
    } else {
      boolean means = association instanceof ResidualTest;
      measure = means ? Effect.Measure.MEAN_DIFFERENCE : Effect.Measure.SUPERIORITY;
    }
    sizes = new int[outcome.isBinary() ? Math.max(1, labelled.stratumCount()) : 0];
    positives = new int[sizes.length];
    if (sizes.length == 1) {
      sizes[0] = outcome.rowCount();
      positives[0] = outcome.positives();
    }
    for (int row = 0; sizes.length > 1 && row < outcome.rowCount(); row++) {
      sizes[labelled.stratum(row)]++;
      positives[labelled.stratum(row)] += outcome.isPositive(row) ? 1 : 0;
    }
  }

  /** The measure follows from the data, and for numbers from whether the test compares means. */
  Effect.Measure measure() {
    return measure;
  }

  Effect of(Score score, Supplier<int[]> rows) {
    return of(score, rows, RowSet.EMPTY);
  }

  Effect of(Score score, Supplier<int[]> rows, RowSet unknown) {
    Estimate estimate;
    if (unknown.size() == 0) {
      estimate = association.effect(score, rows);
    } else if (association instanceof ResidualTest residuals) {
      estimate = residuals.effect(rows.get(), unknown);
    } else {
      estimate =
          outcome.isBinary() ? oddsRatio(rows.get(), unknown) : superiority(rows.get(), unknown);
    }
    return new Effect(measure, estimate.value(), estimate.low(), estimate.high());
  }

  private Estimate oddsRatio(int[] inside, RowSet unknown) {
    int[][] tables = new int[sizes.length][];
    for (int stratum = 0; stratum < sizes.length; stratum++) {
      tables[stratum] = new int[] {0, 0, positives[stratum], sizes[stratum] - positives[stratum]};
    }
    for (int row : unknown.toArray()) {
      tables[dataset.stratum(row)][outcome.isPositive(row) ? 2 : 3]--;
    }
    for (int row : inside) {
      tables[dataset.stratum(row)][outcome.isPositive(row) ? 2 : 3]--;
      tables[dataset.stratum(row)][outcome.isPositive(row) ? 0 : 1]++;
    }
    int known = outcome.rowCount() - unknown.size();
    if (measure == Effect.Measure.ODDS_RATIO || known == 0) {
      return OddsRatio.of(known, tables[0][0] + tables[0][2], inside.length, tables[0][0]);
    }
    List<int[]> occupied = new ArrayList<>();
    for (int[] cells : tables) {
      if (cells[0] + cells[1] + cells[2] + cells[3] > 0) {
        occupied.add(cells);
      }
    }
    return CommonOddsRatio.of(occupied.toArray(new int[0][]));
  }

  private Estimate superiority(int[] rows, RowSet unknown) {
    boolean[] isInside = marks(rows);
    RiskSets order = ranked();
    List<Superiority.Pairs> strata = new ArrayList<>();
    double wins = 0;
    int inside = 0;
    int outside = 0;
    for (int run = order.runs() - 1; run >= 0; run--) {
      int tiedInside = 0;
      int tiedOutside = 0;
      for (int place = order.start(run); place < order.start(run + 1); place++) {
        int row = order.row(place);
        tiedInside += isInside[row] ? 1 : 0;
        tiedOutside += isInside[row] || unknown.contains(row) ? 0 : 1;
      }
      wins += tiedInside * (outside + tiedOutside / 2.0);
      inside += tiedInside;
      outside += tiedOutside;
      if (order.opensStratum(run)) {
        strata.add(new Superiority.Pairs(wins, inside, outside));
        wins = 0;
        inside = 0;
        outside = 0;
      }
    }
    return Superiority.of(strata);
  }

  /** A race only builds the same immutable value twice. */
  private RiskSets ranked() {
    RiskSets known = ranked;
    if (known == null) {
      int rows = outcome.rowCount();
      double[] values = IntStream.range(0, rows).mapToDouble(outcome::value).toArray();
      int[] strata = IntStream.range(0, rows).map(dataset::stratum).toArray();
      known = new RiskSets(values, new boolean[rows], strata);
      ranked = known;
    }
    return known;
  }

  private boolean[] marks(int[] rows) {
    boolean[] marks = new boolean[outcome.rowCount()];
    for (int row : rows) {
      marks[row] = true;
    }
    return marks;
  }

  /** With a time to an event, the curves inside and outside. */
  Optional<Survival> survival(int[] rows, RowSet unknown) {
    if (outcome.time().isEmpty()) {
      return Optional.empty();
    }
    boolean[] inside = marks(rows);
    int[] rest =
        IntStream.range(0, inside.length)
            .filter(row -> !inside[row] && !unknown.contains(row))
            .toArray();
    return Optional.of(
        new Survival(new Survival.Curve(outcome, rows), new Survival.Curve(outcome, rest)));
  }

  OptionalDouble expectedRate(Supplier<int[]> rows) {
    return expectedRate(rows, RowSet.EMPTY);
  }

  /** With two classes and strata, the mean over the rows of their strata's rates. */
  OptionalDouble expectedRate(Supplier<int[]> rows, RowSet unknown) {
    if (measure != Effect.Measure.COMMON_ODDS_RATIO) {
      return OptionalDouble.empty();
    }
    int[] known = sizes.clone();
    int[] hits = positives.clone();
    for (int row : unknown.toArray()) {
      known[dataset.stratum(row)]--;
      hits[dataset.stratum(row)] -= outcome.isPositive(row) ? 1 : 0;
    }
    int[] inside = rows.get();
    double expected = 0;
    for (int row : inside) {
      expected += (double) hits[dataset.stratum(row)] / known[dataset.stratum(row)];
    }
    return OptionalDouble.of(expected / inside.length);
  }
}
