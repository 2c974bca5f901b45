package lamp.stats;

import java.util.Arrays;
import java.util.BitSet;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.ItemsetMiner;
import lamp.api.Outcome;
import lamp.api.Plugins;
import lamp.api.Query;
import lamp.api.RowSet;
import lamp.api.Transactions;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.Sides;
import lamp.stats.internal.essential.Gaps;
import lamp.stats.internal.essential.ItemTests;
import lamp.stats.internal.family.DistinctItems;
import lamp.stats.internal.family.Groups;
import lamp.stats.internal.family.Itemsets;
import org.jspecify.annotations.Nullable;

/** One data set under one set of options, with its test: what every search starts from. */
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

  /** The outcome in all the rows. */
  private final RowSummary everyRow;

  private final BitSet positive;

  private @Nullable ItemsetMiner miner;

  Analysis(Choices choices, Settings settings, Dataset dataset) {
    this(choices, settings, dataset, outcomeOf(dataset));
  }

  Analysis(Choices choices, Settings settings, Dataset dataset, Outcome outcome) {
    this.choices = choices;
    this.settings = settings;
    this.dataset = dataset;
    labelled = dataset.withOutcome(outcome);
    test = testFor(choices, labelled);
    Sides sides = choices.alternative().sides();
    boolean untested = choices.preset() == Preset.APPLY && dataset.outcome().isEmpty();
    association = untested ? test.definition().create(labelled, sides) : against(sides);
    miner = settings.miner;
    if (settings.groups == null) {
      groups = null;
    } else if (choices.looksBothWays()) {
      groups = Groups.match(settings.groups, dataset);
    } else {
      groups = Groups.matchWithoutNegations(settings.groups, dataset);
    }
    effects = new Effects(labelled, association);
    int rows = outcome.rowCount();
    long[] words = new long[(rows + 63) >>> 6];
    double sum = 0;
    for (int row = 0; row < rows; row++) {
      words[row >>> 6] |= outcome.isPositive(row) ? 1L << row : 0;
      sum += outcome.value(row);
    }
    positive = BitSet.valueOf(words);
    everyRow = new RowSummary(rows, outcome.positives(), sum / rows);
  }

  /** Patterns can be applied to data with no outcome. No test is then made of its stand-in. */
  static Analysis forApplying(Choices choices, Settings settings, Dataset dataset) {
    if (dataset.outcome().isPresent()) {
      return new Analysis(choices, settings, dataset);
    }
    int rows = dataset.transactions().rowCount();
    return new Analysis(
        choices.with(SignificanceTest.FISHER), settings, dataset, standIn(rows, rows / 2));
  }

  static Outcome outcomeOf(Dataset dataset) {
    if (dataset.outcome().isEmpty()) {
      throw new InputException("The data has no outcome. Name its label column or labels file.");
    }
    return dataset.outcome().get();
  }

  /** An outcome for data that has none, in which the first rows are positive. */
  static Outcome standIn(int rows, int positives) {
    boolean[] positive = new boolean[rows];
    Arrays.fill(positive, 0, positives, true);
    return Outcome.binary("ratio", "positive", positive);
  }

  private static SignificanceTest testFor(Choices choices, Dataset labelled) {
    SignificanceTest asked = choices.test();
    if (asked != null) {
      return asked;
    }
    if (choices.preset() == Preset.REGIONS && outcomeOf(labelled).time().isEmpty()) {
      return outcomeOf(labelled).isBinary() ? SignificanceTest.FISHER : SignificanceTest.RANK_SUM;
    }
    if (choices.looksBothWays() && outcomeOf(labelled).positiveClass().isEmpty()) {
      return SignificanceTest.SCORE;
    }
    return SignificanceTest.suitedTo(labelled, choices.correction());
  }

  Outcome outcome() {
    return outcomeOf(labelled);
  }

  /** The test, in these directions. */
  Association against(Sides sides) {
    return test.definition().against(labelled, sides);
  }

  /** The miner. It is looked up only when needed, since a search for regions uses none. */
  ItemsetMiner miner() {
    if (miner == null) {
      miner = Plugins.miners().preferred();
    }
    return miner;
  }

  /** The family, over these items. */
  Itemsets itemsets(Transactions rows, @Nullable Groups within) {
    Query query =
        Query.of(rows, 1)
            .withMaxSize(settings.maxArity)
            .withThreads(settings.threads)
            .withMonitor(settings.monitor);
    return choices.family().definition().itemsets(miner(), query, within);
  }

  /** The family, over the items that tell rows apart. */
  Itemsets itemsets(DistinctItems items) {
    return itemsets(items.rows(), groups == null ? null : items.renumber(groups));
  }

  /** How the items of a pattern are tested, if they have these gaps. */
  ItemTests.Plan itemTests(Gaps gaps) {
    return new ItemTests.Plan(
        test.definition().conditional(labelled),
        choices.alternative().sides(),
        gaps,
        positive,
        outcome().rowCount());
  }

  /** Whether the other has the same items, as another class of the same file has. */
  @SuppressWarnings("ReferenceEquality") // equal copies only lose the sharing
  boolean hasItemsOf(Analysis other) {
    boolean same =
        dataset.transactions() == other.dataset.transactions()
            && dataset.itemNames().equals(other.dataset.itemNames());
    for (int item = 0; same && item < dataset.itemNames().size(); item++) {
      same = dataset.unknown(item) == other.dataset.unknown(item);
    }
    return same;
  }

  Effect.Measure measure() {
    return effects.measure();
  }

  int positivesIn(BitSet rows) {
    BitSet both = (BitSet) rows.clone();
    both.and(positive);
    return both.cardinality();
  }

  /** The outcome in the rows that are neither inside nor left out. */
  RowSummary rest(RowSummary inside, RowSet leftOut) {
    RowSummary gaps = summary(leftOut.toArray());
    int rows = everyRow.rows() - inside.rows() - gaps.rows();
    int positives = everyRow.positives() - inside.positives() - gaps.positives();
    double sum =
        outcome().positiveClass().isPresent() ? positives : sum(everyRow) - sum(inside) - sum(gaps);
    return new RowSummary(rows, positives, rows == 0 ? Double.NaN : sum / rows);
  }

  private static double sum(RowSummary summary) {
    return summary.rows() == 0 ? 0 : summary.rows() * summary.mean();
  }

  /** The outcome in these rows. */
  RowSummary summary(int[] rows) {
    Outcome outcome = outcome();
    int positives = 0;
    double sum = 0;
    for (int row : rows) {
      positives += outcome.isPositive(row) ? 1 : 0;
      sum += outcome.value(row);
    }
    return new RowSummary(rows.length, positives, sum / rows.length);
  }
}
