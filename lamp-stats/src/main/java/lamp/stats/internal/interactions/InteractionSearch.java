package lamp.stats.internal.interactions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Monitor;
import lamp.api.Query;
import lamp.stats.internal.LimitedMonitor;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Estimate;
import lamp.stats.internal.family.Itemsets;
import lamp.stats.internal.leads.LeadCandidate;
import lamp.stats.internal.leads.LeadChoice;
import lamp.stats.internal.leads.LeadSearch;
import org.jspecify.annotations.Nullable;

/**
 * Tests every pair of items for an interaction or, size by size, every pattern for one with the
 * treatment. The threshold is Bonferroni's: the margins that the test is given depend on the
 * outcome, so Tarone's argument does not apply.
 */
public final class InteractionSearch {
  /** The leads are chosen among at least this many of each size, whatever is listed. */
  private static final int KEPT = 100_000;

  /** A pattern needs a row in each arm. */
  private static final int LEAST_SUPPORT = 2;

  /** Up to this size, one with no essential pattern is no reason to stop. */
  private static final int ALWAYS_SEARCHED = 3;

  // The work of one test: a fixed part, passes over the words, and sums over rows.
  private static final double STEPS_PER_TEST = 300;
  private static final double STEPS_PER_WORD = 16;
  private static final double STEPS_PER_ROW = 1.5;

  private final Settings settings;
  private final Dataset data;
  private final Itemsets itemsets;
  private final int[] numberOf;
  private final TestedItems items;
  private final InteractionTest test;
  private final InteractionModel model;
  private final List<Interactions.Size> sizes = new ArrayList<>();
  private final List<LeadCandidate> findings = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();
  private boolean outOfTime;

  /**
   * Prepares to search a data set that has an outcome.
   *
   * @param numberOf for each item of the itemsets, its number in the data set
   */
  public InteractionSearch(Settings settings, Dataset labelled, Itemsets itemsets, int[] numberOf) {
    this.settings = settings;
    data = labelled;
    this.itemsets = itemsets;
    this.numberOf = numberOf;
    items = new TestedItems(labelled, itemsets.data(), numberOf, itemsets.groupMembers());
    test = new InteractionTest(labelled);
    model = test.model();
  }

  /** The test that was used, to describe the findings. */
  public InteractionTest test() {
    return test;
  }

  /** Searches, and chooses the leads. */
  public Interactions run() {
    String stop = null;
    if (model.treated == null) {
      searchPairs();
    } else {
      stop = searchPatterns();
      notices.add(
          "A finding says that the effect of '"
              + data.treatment().orElseThrow().name()
              + "' differs between a pattern's rows and the others. Only if the treatment was"
              + " randomised is that effect causal.");
    }
    Monitor caller =
        settings.monitor instanceof LimitedMonitor limited ? limited.caller() : settings.monitor;
    findings.sort(LeadCandidate.BEST_FIRST);
    LeadChoice leads = LeadSearch.amongInteractions(data, findings, caller);
    String regression = "Product term of a " + model.kind.regression + " regression";
    boolean binary = model.kind == InteractionModel.Kind.BINARY;
    return new Interactions(
        List.copyOf(sizes),
        List.copyOf(findings),
        leads,
        model.exact ? "exact-interaction" : "product-term",
        model.exact
            ? "Exact test of interaction"
            : regression + (binary ? ", or the exact test if that is larger" : ""),
        model.exact,
        stop,
        outOfTime,
        List.copyOf(notices));
  }

  private void searchPairs() {
    if (settings.maxArity != Query.ANY_SIZE && settings.maxArity != 2) {
      throw new InputException(
          "An interaction is between two items, so `maxArity("
              + settings.maxArity
              + ")` does not apply. Drop it, or name a treatment with `treatment(COLUMN)`.");
    }
    long pairs = items.pairs();
    if (pairs == 0) {
      throw new InputException(
          "There is no pair to test: an interaction needs two items of different columns"
              + (settings.groups == null ? "." : " in one group."));
    }
    boolean scanned = model.kind == InteractionModel.Kind.BINARY;
    double steps = pairs * (scanned ? itemsets.data().rowCount() / 128.0 + 16 : stepsPerTest());
    settings.monitor.phase(
        "Testing "
            + rounded((double) pairs)
            + " pairs"
            + (steps > settings.depthBudget ? ", " + cost(steps) : ""),
        0);
    // If one item holds the other or they share no row, a margin is empty and nothing can be told.
    search(itemsets.over(items.counted()).upTo(2, settings.monitor), 2, settings.alpha, pairs);
  }

  /** Returns why there are no more sizes. */
  private @Nullable String searchPatterns() {
    double spent = 0;
    double candidates = (double) items.singles();
    for (int size = 1; ; size++) {
      try {
        if (!searchSize(size)) {
          return null;
        }
      } catch (CancellationException e) {
        if (size == 1
            || !(settings.monitor instanceof LimitedMonitor limited)
            || !limited.keepsFinished()) {
          throw e;
        }
        outOfTime = true;
        return stopped(limited.interrupted() ? "at an interrupt" : "at the time limit");
      }
      spent += candidates * stepsPerTest();
      long known = size == 1 ? itemsets.data().itemCount() : sizes.get(size - 1).tested();
      int partners = Arrays.stream(itemsets.groupSizes()).max().orElse(0) - size;
      candidates = (double) known * partners / (size + 1);
      if (partners <= 0) {
        return null;
      }
      boolean asked = settings.maxArity != Query.ANY_SIZE;
      double steps = candidates * stepsPerTest();
      boolean fruitless = size >= ALWAYS_SEARCHED && sizes.get(size - 1).essential() == 0;
      if (asked ? size == settings.maxArity : fruitless || spent + steps > settings.depthBudget) {
        String reason = fruitless ? "which had no essential pattern" : "to keep within its budget";
        return stopped(asked ? "as asked" : reason)
            + (" Size " + (size + 1) + " has up to about " + rounded(candidates))
            + (" combinations to examine, " + cost(steps) + ". To run it, use `maxArity(")
            + (size + 1 + ")`.");
      }
    }
  }

  /** Each size k gets alpha / (k (k + 1)), as under the layered correction. */
  private boolean searchSize(int size) {
    settings.monitor.phase("Size " + size + ": testing the treatment", 0);
    Itemsets members =
        (size == 1 ? itemsets.over(items.counted()) : itemsets).ofSize(size, settings.monitor);
    BigInteger tested =
        size == 1 ? BigInteger.valueOf(items.singles()) : members.count(LEAST_SUPPORT, null);
    if (size > 1 && tested.signum() == 0) {
      return false;
    }
    search(members, size, settings.alpha / (size * (size + 1.0)), tested.longValueExact());
    return true;
  }

  private void search(Itemsets members, int size, double alpha, long tested) {
    double logThreshold = Math.log(alpha / Math.max(1, tested));
    InteractionCollector collector =
        new InteractionCollector(model, items, size, logThreshold, Math.max(KEPT, settings.top));
    int support = model.treated == null || size == 1 ? 1 : LEAST_SUPPORT;
    members.marking(BitSet.valueOf(model.marked)).mineMembers(support, collector);
    for (LeadCandidate found : collector.kept()) {
      findings.add(forReader(found));
    }
    if (collector.essential() > Math.max(KEPT, settings.top)) {
      notices.add(
          "The leads stand for the best "
              + rounded(Math.max(KEPT, settings.top))
              + (" of the findings of size " + size + "."));
    }
    sizes.add(
        new Interactions.Size(
            size,
            alpha,
            tested,
            logThreshold,
            collector.significant(),
            collector.essential(),
            collector.logBest()));
  }

  /**
   * The finding by the data set's numbers. Of an item and its opposite, it names the one in whose
   * rows the treatment does more.
   */
  private LeadCandidate forReader(LeadCandidate found) {
    int[] numbers = new int[found.items().length];
    for (int place = 0; place < numbers.length; place++) {
      numbers[place] = numberOf[found.items()[place]];
    }
    int opposite = numbers.length == 1 ? items.opposite(found.items()[0]) : -1;
    boolean raises = found.raises();
    if (opposite >= 0) {
      InteractionEffects effects = test.effects(numbers);
      if (strength(effects.secondWithout()) > strength(effects.secondWith())) {
        numbers[0] = numberOf[opposite];
        raises = !raises;
      }
    }
    return new LeadCandidate(
        numbers, raises, found.logP(), found.logLargest(), found.logThreshold());
  }

  private double strength(Estimate effect) {
    boolean difference = model.kind == InteractionModel.Kind.NUMERIC;
    return Math.abs(difference ? effect.value() : Math.log(effect.value()));
  }

  private double stepsPerTest() {
    double rows = itemsets.data().rowCount();
    return STEPS_PER_TEST
        + STEPS_PER_WORD * Math.ceil(rows / Long.SIZE)
        + (model.kind == InteractionModel.Kind.BINARY ? 0 : STEPS_PER_ROW * rows);
  }

  private String stopped(String reason) {
    return "The search stopped after size " + sizes.size() + ", " + reason + ".";
  }

  private String cost(double steps) {
    double budgets = steps / settings.depthBudget;
    return "about "
        + (budgets < 2
            ? Math.max(1, Math.round(100 * budgets)) + "% of"
            : rounded(budgets) + " times")
        + " the work that a default search may do in all";
  }

  private static String rounded(double count) {
    return count < 1e6
        ? String.format(Locale.ROOT, "%,d", Math.round(count))
        : String.format(Locale.ROOT, "%.1e", count).replace("e+0", "e").replace("e+", "e");
  }
}
