package lamp.stats;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.ItemsetMiner;
import lamp.api.Outcome;
import lamp.api.Plugins;
import lamp.api.Query;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.correction.Cutoff;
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
  final ItemsetMiner miner;
  final @Nullable Groups groups;

  /** For each stratum, the share of its rows that are positive. */
  final double[] stratumRates;

  Analysis(Choices choices, Settings settings, Dataset dataset) {
    this(choices, settings, dataset, outcome(dataset));
  }

  private Analysis(Choices choices, Settings given, Dataset dataset, Outcome outcome) {
    choices.check(given);
    this.choices = choices;
    this.dataset = dataset;
    settings = given.copy();
    settings.listsMembers = choices.listing() == Listing.ALL;
    settings.listsDistinct = choices.listing() == Listing.DISTINCT;
    labelled = dataset.withOutcome(outcome);
    SignificanceTest asked = choices.test();
    test = asked != null ? asked : SignificanceTest.suitedTo(labelled, choices.correction());
    association = test.definition().against(labelled, choices.alternative().sides());
    miner = settings.miner != null ? settings.miner : Plugins.miners().preferred();
    groups = settings.groups == null ? null : Groups.match(settings.groups, dataset.itemNames());
    stratumRates = stratumRates(dataset, outcome);
  }

  private static double[] stratumRates(Dataset dataset, Outcome outcome) {
    double[] rates = new double[dataset.stratumCount()];
    int[] sizes = new int[rates.length];
    for (int row = 0; row < outcome.rowCount() && rates.length > 0; row++) {
      sizes[dataset.stratum(row)]++;
      rates[dataset.stratum(row)] += outcome.isPositive(row) ? 1 : 0;
    }
    for (int stratum = 0; stratum < rates.length; stratum++) {
      rates[stratum] /= sizes[stratum];
    }
    return rates;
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
    return new FoundThreshold(this, cutoff(itemsets()));
  }

  /** Finds the threshold and the significant patterns. */
  Result run() {
    Itemsets itemsets = itemsets();
    TableTotals tables =
        suitsTableTotals(itemsets) ? new TableTotals(settings, association, dataset) : null;
    Cutoff cutoff =
        cutoff(tables == null ? itemsets : itemsets.watchedBy(tables, association.marked()));
    Findings findings =
        new PatternSearch(settings, dataset.itemNames(), association, itemsets, cutoff).run(tables);
    return new FoundResult(this, cutoff, findings);
  }

  private Itemsets itemsets() {
    Query query =
        Query.of(dataset.transactions(), 1)
            .withMaxSize(settings.maxArity)
            .withThreads(settings.threads)
            .withMonitor(settings.monitor);
    return choices.family().definition().itemsets(miner, query, groups);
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
