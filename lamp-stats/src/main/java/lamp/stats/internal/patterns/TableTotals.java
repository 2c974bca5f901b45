package lamp.stats.internal.patterns;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Optional;
import lamp.api.CubeCollector;
import lamp.api.Dataset;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.Scorer;
import lamp.stats.internal.family.PassListener;
import org.jspecify.annotations.Nullable;

/**
 * Saves the closed family a second pass. A root search that visits its members has already seen
 * every testable one, and where a p-value depends on a 2 x 2 table alone, a tally of the tables
 * gives the totals for whatever threshold results.
 */
public final class TableTotals implements PassListener {
  private final Association test;
  private final Dataset dataset;
  private final Ranking ranking;
  private final int capacity;
  private final double logAlpha;
  private TableTally tables = new TableTally();
  private Shortlist best;
  private @Nullable TableTotalsPass<?> pass;

  /** The test must depend on tables alone, and the family's cubes must mark its rows. */
  public TableTotals(Settings settings, Association test, Dataset dataset) {
    this.test = test;
    this.dataset = dataset;
    ranking = new Ranking(test, dataset.itemNames());
    logAlpha = Math.log(settings.alpha);
    capacity = PatternSearch.firstCapacity(settings);
    best = new BestCandidates(capacity, ranking);
  }

  @Override
  public <R extends Serializable> CubeCollector<?> join(int support, CubeCollector<R> collector) {
    tables = new TableTally();
    best = new BestCandidates(capacity, ranking);
    pass = new TableTotalsPass<>(collector, support, test, logAlpha, ranking, best, tables);
    return pass;
  }

  /** The totals, with the best patterns added to the shortlist, if the last pass saw enough. */
  Optional<Findings.Totals> conclude(Criterion criterion, Shortlist shortlist) {
    int root = criterion.cutoff().root().support();
    if (pass == null || pass.wholeFrom() > root) {
      return Optional.empty();
    }
    for (Candidate candidate : best) {
      if (candidate.score().support() < root && best.size() == capacity) {
        return Optional.empty(); // it may have pushed out a testable one
      }
    }
    Scorer scorer = test.scorer(dataset.transactions());
    long significant = 0;
    for (TableTally.Cursor table = tables.cursor(); table.advance(); ) {
      scorer.load(table);
      significant += table.support() >= root && criterion.passes(scorer) ? table.count() : 0;
    }
    double logBest = Double.POSITIVE_INFINITY;
    for (Candidate candidate : best) {
      if (candidate.score().support() >= root) {
        logBest = Math.min(logBest, candidate.score().logP());
        if (shortlist.size() < significant) {
          shortlist.add(candidate);
        }
      }
    }
    BigInteger count = BigInteger.valueOf(significant);
    // With nothing below alpha, it takes another pass to tell the best p-value.
    return logBest > 0
        ? Optional.empty()
        : Optional.of(new Findings.Totals(count, count, true, logBest));
  }
}
