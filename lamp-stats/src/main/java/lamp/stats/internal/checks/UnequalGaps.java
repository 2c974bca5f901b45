package lamp.stats.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.RowSet;
import lamp.stats.internal.association.Association;

/**
 * Asks whether missing values depend on the outcome. Each column's missing rows are tested as an
 * item's would be, with Bonferroni's correction. A slight difference in many columns shows in none
 * of them, so the rows that have more gaps than most are tested too.
 */
public final class UnequalGaps {
  private static final double LOG_LEVEL = Math.log(0.025);
  private static final int MOST_NAMED = 5;

  private final Dataset dataset;
  private final List<Feature> columns = new ArrayList<>();

  /** Finds the columns of the data that have some gaps and some values. */
  public UnequalGaps(Dataset dataset) {
    this.dataset = dataset;
    Set<String> seen = new HashSet<>();
    for (int item = 0; item < dataset.itemNames().size(); item++) {
      Feature column = dataset.feature(item);
      int gaps = column.missing().size();
      if (gaps > 0 && gaps < dataset.transactions().rowCount() && seen.add(column.name())) {
        columns.add(column);
      }
    }
  }

  /** Whether there is any such column. */
  public boolean anyGaps() {
    return !columns.isEmpty();
  }

  /** Whether any holds categories, among which a blank may stand for none. */
  public boolean anyOfCategories() {
    return columns.stream().anyMatch(column -> column.kind() == Feature.Kind.CATEGORY);
  }

  /**
   * If the gaps depend on the outcome by this two-sided test, a sentence that names the columns.
   */
  public Optional<String> describe(Association twoSided) {
    RowSetScorer scorer = new RowSetScorer(twoSided, dataset.transactions());
    List<Suspect> suspects = within(scorer, LOG_LEVEL - Math.log(columns.size()));
    if (!suspects.isEmpty()) {
      return Optional.of(
          "Whether a value is missing depends on the outcome in "
              + (Suspect.named(suspects, MOST_NAMED) + "."));
    }
    RowSet worst = rowsWithMostGaps();
    if (worst.size() == 0 || scorer.logPWithin(worst, LOG_LEVEL) > 0) {
      return Optional.empty();
    }
    return Optional.of(
        "How many values are missing depends on the outcome, over the columns "
            + (Suspect.named(within(scorer, 0), MOST_NAMED) + " together."));
  }

  private List<Suspect> within(RowSetScorer scorer, double logLimit) {
    List<Suspect> suspects = new ArrayList<>();
    for (Feature column : columns) {
      double logP = scorer.logPWithin(column.missing(), logLimit);
      if (logP <= logLimit) {
        suspects.add(new Suspect(column.name(), logP));
      }
    }
    return suspects;
  }

  /** The rows that have more gaps than the median row. */
  private RowSet rowsWithMostGaps() {
    int[] gaps = new int[dataset.transactions().rowCount()];
    int[] rows = new int[gaps.length];
    for (Feature column : columns) {
      for (int index = column.missing().copyTo(rows) - 1; index >= 0; index--) {
        gaps[rows[index]]++;
      }
    }
    int[] sorted = gaps.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (int row = 0; row < gaps.length; row++) {
      if (gaps[row] > sorted[(gaps.length - 1) / 2]) {
        rows[count++] = row;
      }
    }
    return RowSet.of(Arrays.copyOf(rows, count));
  }
}
