package lamp.stats.internal.patterns;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.family.Itemsets;
import org.jspecify.annotations.Nullable;

/**
 * Plans the passes that find the totals and the listed patterns.
 *
 * <p>The first pass visits each set of rows that no bound rules out. Their number depends on the
 * data alone, so whether it exceeds the budget is the same for every miner and thread count. If it
 * does, what that pass saw is discarded: a {@link GreedySearch} gives the lower bounds, and branch
 * and bound the best patterns.
 */
public final class PatternSearch {
  /** Distinct patterns are picked from this many of the best at a time. */
  private static final int POOL = 2000;

  private static final long MOST_BUFFER_BYTES = 64L << 20;

  private final Settings settings;
  private final Itemsets itemsets;
  private final Criterion criterion;
  private final Ranking ranking;
  private final RowSets rowSets;
  private final ListedRows listed = new ListedRows();
  private double best = Double.POSITIVE_INFINITY;
  private @Nullable GreedySearch greedy;

  /** Prepares to find the patterns of this family that pass the cutoff. */
  public PatternSearch(
      Settings settings,
      List<String> itemNames,
      Association test,
      Itemsets itemsets,
      Cutoff cutoff) {
    this.settings = settings;
    this.itemsets = itemsets.marking(test.marked());
    criterion = new Criterion(test, cutoff);
    ranking = new Ranking(test, itemNames);
    rowSets = new RowSets(itemsets.data());
  }

  /** How many candidates the first pass keeps. */
  static int firstCapacity(Settings settings) {
    return settings.listsDistinct ? POOL : settings.top;
  }

  /** Runs the passes that the tables, if they were tallied, do not spare. */
  public Findings run(@Nullable TableTotals tables) {
    int capacity = firstCapacity(settings);
    long bytes = Math.min(MOST_BUFFER_BYTES, Runtime.getRuntime().maxMemory() / 8);
    Shortlist shortlist =
        capacity == Settings.EVERY_PATTERN
            ? new SpillingCandidates(ranking, bytes)
            : new BestCandidates(capacity, ranking);
    try {
      Optional<Findings.Totals> known =
          tables == null ? Optional.empty() : tables.conclude(criterion, shortlist);
      return known.isPresent() ? findings(known.get(), shortlist) : search(shortlist);
    } catch (RuntimeException | Error e) {
      shortlist.close();
      throw e;
    }
  }

  private Findings search(Shortlist empty) {
    // Whether a set of rows may stand for several members, which then take a pass of their own.
    boolean standsForMore = !itemsets.closed() && !itemsets.sizeLimited();
    boolean listsMembers = standsForMore && settings.listsMembers;
    Shortlist shortlist = empty;
    PatternCollector<?> first =
        pass(false, budget(), listsMembers ? new BestCandidates(0, ranking) : shortlist);
    BigInteger rowSetCount = first.significant();
    boolean complete = !first.status().stops();
    if (!complete) {
      greedy = new GreedySearch(itemsets, criterion, settings.monitor);
      shortlist = new BestCandidates(shortlist.capacity(), ranking);
      pass(false, 0, shortlist);
      // A shortlist with room to spare cut no branch that the totals would have kept.
      complete = shortlist.size() < shortlist.capacity();
      rowSetCount = BigInteger.valueOf(Math.max(shortlist.size(), greedy.found()));
    }
    BigInteger members = rowSetCount;
    if (standsForMore && rowSetCount.signum() > 0 && (complete || listsMembers)) {
      Shortlist kept = listsMembers ? empty : new BestCandidates(0, ranking);
      PatternCollector<?> second = pass(true, complete ? Settings.NO_BUDGET : 0, kept);
      members = complete ? second.significant() : members;
      shortlist = listsMembers ? kept : shortlist;
    }
    return findings(new Findings.Totals(members, rowSetCount, complete, best), shortlist);
  }

  private Findings findings(Findings.Totals totals, Shortlist first) {
    Shortlist shown = settings.listsDistinct ? distinct(first) : first;
    return new Findings(itemsets.data(), totals, shown, ranking, rowSets);
  }

  /** The closed family needs none, since finding the root took as much work as the totals do. */
  private long budget() {
    boolean few =
        criterion.cutoff().root().testable().compareTo(BigInteger.valueOf(settings.alwaysCounted))
            <= 0;
    return few || itemsets.closed() || settings.top == Settings.EVERY_PATTERN
        ? Settings.NO_BUDGET
        : settings.totalsBudget;
  }

  /** A pass leaves out what repeats a listed pattern, and so also all that earlier pools held. */
  private Shortlist distinct(Shortlist firstPool) {
    Shortlist chosen = new BestCandidates(settings.top, ranking);
    greedy = null;
    for (Shortlist pool = firstPool; ; ) {
      for (Candidate candidate : pool) {
        settings.monitor.check();
        if (listed.add(rowSets.of(ranking.items(candidate)), candidate.score().support())) {
          chosen.add(candidate);
        }
        if (chosen.size() == settings.top) {
          return chosen;
        }
      }
      if (pool.size() < POOL) {
        return chosen;
      }
      pool = new BestCandidates(POOL, ranking);
      pass(false, 0, pool);
    }
  }

  private PatternCollector<?> pass(boolean everyMember, long budget, Shortlist shortlist) {
    double known =
        greedy == null || budget > 0
            ? Double.POSITIVE_INFINITY
            : greedy.logReachedBy(shortlist.capacity());
    int maxSize = itemsets.maxSize();
    PatternCollector<?> collector =
        new PatternCollector<>(
            new PatternCollector.Goal(
                criterion, itemsets.data().rowCount(), maxSize, false, budget, known),
            new BestSelection(criterion, ranking, maxSize, listed, shortlist),
            Double.POSITIVE_INFINITY);
    int support = Math.max(criterion.cutoff().root().support(), collector.status().minSupport());
    settings.monitor.phase(
        budget == 0 ? "Finding the best patterns" : "Counting significant patterns", support);
    if (everyMember) {
      itemsets.mineMembers(support, collector);
    } else {
      itemsets.mineRowSets(support, collector);
    }
    best = Math.min(best, collector.best());
    return collector;
  }
}
