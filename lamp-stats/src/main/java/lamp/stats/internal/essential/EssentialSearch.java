package lamp.stats.internal.essential;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.Score;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.family.Itemsets;
import lamp.stats.internal.patterns.Criterion;
import lamp.stats.internal.patterns.Finding;
import lamp.stats.internal.patterns.PatternCollector;
import lamp.stats.internal.patterns.Ranking;
import lamp.stats.internal.patterns.RowSets;

/** Finds the essential patterns among a family's members, under a cutoff that divides alpha. */
public final class EssentialSearch {
  private final Association test;
  private final ItemTests.Plan plan;
  private final Itemsets itemsets;
  private final Ranking ranking;
  private final RowSets rowSets;
  private final int kept;

  /**
   * What a pass found. Only a pass over one size counts the significant itemsets and finds the best
   * p-value, a natural logarithm.
   *
   * @param best the best essential patterns of each size, as many as are kept
   * @param steps the work of testing the significant itemsets
   */
  public record Found(
      BigInteger significant, double logBest, long essential, List<Essential> best, double steps) {}

  /**
   * Prepares to search this family, which must hold every itemset that its limits allow.
   *
   * @param kept how many of the best essential patterns of each size are wanted
   */
  public EssentialSearch(
      Association test, ItemTests.Plan plan, Itemsets itemsets, List<String> itemNames, int kept) {
    this.kept = kept;
    this.test = test;
    this.plan = plan;
    this.itemsets = itemsets.marking(test.marked());
    ranking = new Ranking(test, itemNames);
    rowSets = new RowSets(itemsets.data());
  }

  /** Searches the members of every size. */
  public Found everySize(Settings settings, Cutoff cutoff) {
    return search(
        settings,
        cutoff,
        itemsets,
        EssentialSelection.EVERY_SIZE,
        Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY);
  }

  /**
   * Searches the members of one size, given the best p-value of the smaller ones. If its steps come
   * to more than {@code mostSteps}, it has given up, and nothing else that it says is of use.
   */
  public Found ofSize(
      Settings settings, Cutoff cutoff, int size, double logBest, double mostSteps) {
    return search(
        settings, cutoff, itemsets.upTo(size, settings.monitor), size, logBest, mostSteps);
  }

  /** The least work of testing one significant itemset of this size. */
  public double leastSteps(int size) {
    return plan.stepsPerItemset(size);
  }

  /** New tests of this family's items, for one thread. */
  public ItemTests itemTests() {
    return new ItemTests(itemsets.data(), plan);
  }

  private Found search(
      Settings settings,
      Cutoff cutoff,
      Itemsets searched,
      int size,
      double logKnown,
      double mostSteps) {
    Criterion criterion = new Criterion(test, cutoff);
    ItemTests.Limit limit =
        new ItemTests.Limit(
            settings.alpha, cutoff.factor(), criterion.logThreshold(), criterion.tolerance());
    EssentialSelection selection =
        new EssentialSelection(plan, limit, ranking, size, kept, mostSteps);
    PatternCollector.Goal goal =
        new PatternCollector.Goal(
            criterion,
            searched.data().rowCount(),
            searched.maxSize(),
            size != EssentialSelection.EVERY_SIZE,
            Settings.NO_BUDGET,
            Double.POSITIVE_INFINITY);
    PatternCollector<?> collector = new PatternCollector<>(goal, selection, logKnown);
    if (cutoff.root().testable().signum() > 0) {
      settings.monitor.phase("Finding essential patterns", cutoff.root().support());
      searched.mineMembers(cutoff.root().support(), collector);
    }
    List<Essential> best = new ArrayList<>();
    for (Essentials.Entry entry : selection.best()) {
      best.add(new Essential(entry));
    }
    BigInteger significant = collector.significant();
    return new Found(
        significant, collector.best(), selection.count(), best, selection.steps(significant));
  }

  /** An essential pattern. It is a minimal generator, and so its own core. */
  public final class Essential implements Finding {
    private final Essentials.Entry entry;

    private Essential(Essentials.Entry entry) {
      this.entry = entry;
    }

    /** The natural logarithm of its p*. */
    public double logLargest() {
      return entry.logLargest();
    }

    @Override
    public int[] items() {
      return ranking.items(entry.candidate());
    }

    @Override
    public int[] core() {
      return items();
    }

    @Override
    public Score score() {
      return entry.candidate().score();
    }

    @Override
    public int sign() {
      return entry.upper() ? 1 : -1;
    }

    @Override
    public int[] rows() {
      return rowSets.listOf(items());
    }
  }
}
