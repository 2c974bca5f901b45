package lamp.stats;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.ItemsetMiner;
import lamp.api.Outcome;
import lamp.api.Plugins;
import lamp.api.Query;
import lamp.api.Transactions;
import lamp.stats.internal.LimitedMonitor;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.ConditionalTest;
import lamp.stats.internal.association.Sides;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.essential.EssentialSearch;
import lamp.stats.internal.family.Groups;
import lamp.stats.internal.family.Itemsets;
import lamp.stats.internal.patterns.Findings;
import lamp.stats.internal.patterns.PatternSearch;
import lamp.stats.internal.patterns.TableTotals;
import org.jspecify.annotations.Nullable;

/** One data set under one set of options: wires the test, the family and the correction. */
final class Analysis {
  final Choices choices;
  final Settings settings;

  /** The data as it was given, which has no outcome if a class ratio stands in for one. */
  final Dataset dataset;

  final Dataset labelled;
  final SignificanceTest test;
  final Association association;
  final @Nullable Groups groups;
  final Effects effects;
  private @Nullable ItemsetMiner miner;

  Analysis(Choices choices, Settings settings, Dataset dataset) {
    this(choices, settings, dataset, outcome(dataset));
  }

  private Analysis(Choices choices, Settings given, Dataset dataset, Outcome outcome) {
    this.choices = choices;
    this.dataset = dataset;
    settings = given.copy();
    settings.listsMembers = choices.listing() == Listing.ALL;
    settings.listsDistinct = choices.listing() == Listing.DISTINCT;
    settings.listsEssential = choices.listing() == Listing.ESSENTIAL;
    if (settings.timeLimit != null) {
      settings.monitor = new LimitedMonitor(settings.monitor, settings.timeLimit);
    }
    labelled = dataset.withOutcome(outcome);
    SignificanceTest asked = choices.test();
    test = asked != null ? asked : SignificanceTest.suitedTo(labelled, choices.correction());
    association = test.definition().against(labelled, choices.alternative().sides());
    miner = settings.miner;
    groups = settings.groups == null ? null : Groups.match(settings.groups, dataset.itemNames());
    effects = new Effects(labelled, association);
  }

  /** The miner. It is looked up only when needed, since a search for regions uses none. */
  ItemsetMiner miner() {
    if (miner == null) {
      miner = Plugins.miners().preferred();
    }
    return miner;
  }

  /** An analysis in which floor(N / ratio) rows are positive, whichever they are. */
  static Analysis withRatio(Choices choices, Settings settings, Dataset dataset, double ratio) {
    int rows = dataset.transactions().rowCount();
    if (!(ratio > 1 && ratio <= rows)) {
      throw new InputException(
          ("The ratio " + ratio + " leaves one class empty.")
              + (" It must be above 1 and at most the number of rows, " + rows + "."));
    }
    if (dataset.stratumCount() > 0 || !choices.correction().dividesAlpha()) {
      throw new InputException(
          "With a covariate or permutations, the threshold needs real labels, not a ratio.");
    }
    if (choices.correction().definition().bySize()) {
      throw new InputException(
          "How deep the layered correction goes depends on real labels, so it takes no ratio.");
    }
    BigDecimal count =
        BigDecimal.valueOf(rows).divide(BigDecimal.valueOf(ratio), 0, RoundingMode.FLOOR);
    boolean[] positive = new boolean[rows];
    Arrays.fill(positive, 0, count.intValueExact(), true);
    return new Analysis(choices, settings, dataset, Outcome.binary("ratio", "positive", positive));
  }

  private static Outcome outcome(Dataset dataset) {
    if (dataset.outcome().isEmpty()) {
      throw new InputException("The data has no outcome. Name its label column or labels file.");
    }
    return dataset.outcome().get();
  }

  /** Finds only the threshold. */
  Threshold root() {
    if (choices.correction().definition().bySize()) {
      settings.listsEssential = true; // the cheapest list, which the layers' counts need anyway
      settings.top = 1;
      return run().threshold();
    }
    return new FoundThreshold(this, cutoff(itemsets()));
  }

  /** Finds the threshold and the significant patterns. */
  Result run() {
    if (choices.correction().definition().bySize()) {
      return LayeredAnalysis.run(List.of(this)).get(0);
    }
    Itemsets itemsets = itemsets();
    TableTotals tables =
        suitsTableTotals(itemsets) ? new TableTotals(settings, association, dataset) : null;
    Cutoff cutoff =
        cutoff(tables == null ? itemsets : itemsets.watchedBy(tables, association.marked()));
    if (!settings.listsEssential) {
      return new FoundResult(this, cutoff, findings(settings, itemsets, cutoff, tables));
    }
    Settings forTotals = settings.copy();
    forTotals.top = 1;
    forTotals.totalsBudget =
        settings.top == Settings.EVERY_PATTERN ? Settings.NO_BUDGET : settings.totalsBudget;
    Findings plain = findings(forTotals, itemsets, cutoff, null);
    return ExaminedResult.ofEssentials(
        this, cutoff, plain, essentials(itemsets, dataset.itemNames()));
  }

  /** Runs several analyses that differ only in their outcomes and strata. */
  static List<Result> runAll(List<Analysis> analyses) {
    if (!analyses.isEmpty() && analyses.get(0).choices.correction().definition().bySize()) {
      return LayeredAnalysis.run(analyses);
    }
    List<Result> results = new ArrayList<>();
    try {
      for (Analysis analysis : analyses) {
        results.add(analysis.run());
      }
    } catch (RuntimeException | Error e) {
      results.forEach(Result::close);
      throw e;
    }
    return List.copyOf(results);
  }

  private Findings findings(
      Settings options, Itemsets itemsets, Cutoff cutoff, @Nullable TableTotals tables) {
    return new PatternSearch(options, dataset.itemNames(), association, itemsets, cutoff)
        .run(tables);
  }

  EssentialSearch essentials(Itemsets itemsets, List<String> itemNames) {
    ConditionalTest conditional = test.definition().conditional(labelled);
    Sides sides = choices.alternative().sides();
    return new EssentialSearch(association, conditional, sides, itemsets, itemNames);
  }

  private Itemsets itemsets() {
    return itemsets(dataset.transactions(), groups);
  }

  Itemsets itemsets(Transactions rows, @Nullable Groups within) {
    Query query =
        Query.of(rows, 1)
            .withMaxSize(settings.maxArity)
            .withThreads(settings.threads)
            .withMonitor(settings.monitor);
    return choices.family().definition().itemsets(miner(), query, within);
  }

  private Cutoff cutoff(Itemsets itemsets) {
    return choices.correction().definition().apply(settings, association, itemsets);
  }

  /** The root search must visit the members, and a p-value must depend on a 2 x 2 table alone. */
  private boolean suitsTableTotals(Itemsets itemsets) {
    return itemsets.closed()
        && choices.correction().dividesAlpha()
        && settings.top != Settings.EVERY_PATTERN
        && !test.numeric()
        && !association.stratified();
  }
}
