package lamp.stats;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamp.api.Dataset;
import lamp.api.Item;
import lamp.api.Root;
import lamp.api.RowSet;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.ConditionalTest;
import lamp.stats.internal.association.Logs;
import lamp.stats.internal.association.Score;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.correction.FactorCutoff;
import lamp.stats.internal.essential.Gaps;
import lamp.stats.internal.interactions.InteractionTest;
import lamp.stats.internal.patterns.Finding;
import lamp.stats.internal.replication.Holm;
import org.jspecify.annotations.Nullable;

/** Tests given patterns on one data set, each on the rows in which all its columns are known. */
final class AppliedAnalysis {
  /** Lets a p-value that equals its threshold pass, whatever the rounding. */
  private static final double TOLERANCE = 1e-12;

  private final Analysis analysis;
  private final Map<String, Integer> numberOfName = new HashMap<>();
  private final List<Trial> trials = new ArrayList<>();
  private ConditionalTest.@Nullable Tester tester;
  private @Nullable InteractionTest interactions;

  private AppliedAnalysis(Analysis analysis, List<Hypothesis> hypotheses) {
    this.analysis = analysis;
    for (String name : analysis.dataset.itemNames()) {
      numberOfName.put(name, numberOfName.size());
    }
    analysis.settings.monitor.phase("Testing the given patterns", 0);
    for (Hypothesis hypothesis : hypotheses) {
      analysis.settings.monitor.check();
      trials.add(new Trial(hypothesis));
    }
  }

  /** Tests each list on its data set, with Holm's method over them all. */
  static List<FoundResult> run(
      Choices choices, Settings settings, List<List<Hypothesis>> lists, List<Dataset> datasets) {
    List<AppliedAnalysis> all = new ArrayList<>();
    List<Trial> trials = new ArrayList<>();
    for (int index = 0; index < datasets.size(); index++) {
      Analysis analysis = Analysis.forApplying(choices, settings, datasets.get(index));
      all.add(new AppliedAnalysis(analysis, lists.get(index)));
      trials.addAll(all.get(index).trials);
    }
    double[] logPs = new double[trials.size()];
    int tested = 0;
    for (int index = 0; index < logPs.length; index++) {
      logPs[index] = trials.get(index).logP;
      tested += Double.isNaN(logPs[index]) ? 0 : 1;
    }
    double[] adjusted = Holm.adjust(logPs);
    for (int index = 0; index < logPs.length; index++) {
      trials.get(index).logAdjusted = adjusted[index];
    }
    List<FoundResult> results = new ArrayList<>();
    for (AppliedAnalysis each : all) {
      results.add(each.result(tested));
    }
    return results;
  }

  /** The threshold is Holm's first, and strictest. */
  private FoundResult result(int tested) {
    Root root = Root.exact(1, BigInteger.valueOf(tested));
    Cutoff cutoff = new FactorCutoff(analysis.association, analysis.settings, root, null, null);
    FoundPattern.Source source =
        new FoundPattern.Source(analysis, cutoff, null, null, null, interactions);
    FoundResult.Parts parts = new FoundResult.Parts();
    List<Pattern> patterns = new ArrayList<>();
    boolean anyRegion = false;
    for (Trial trial : trials) {
      boolean replicated = trial.logAdjusted <= Math.log(analysis.settings.alpha) + TOLERANCE;
      Replication replication =
          new Replication(trial.hypothesis, replicated, Optional.ofNullable(trial.obstacle));
      patterns.add(
          new AppliedPattern(source, trial, replication, trial.direction, trial.logAdjusted));
      parts.significant = parts.significant.add(replicated ? BigInteger.ONE : BigInteger.ZERO);
      parts.logBest = trial.logP < parts.logBest ? trial.logP : parts.logBest;
      parts.measure = AppliedPattern.measure(analysis, trial.hypothesis);
      anyRegion |= trial.hypothesis.kind() == Hypothesis.Kind.ANY_OF;
    }
    parts.patterns.add(List.copyOf(patterns), patterns.size());
    return new FoundResult(analysis, new AppliedThreshold(cutoff, anyRegion), parts);
  }

  /** One hypothesis on this data. Its p-values stay NaN if there is no test. */
  private final class Trial implements Finding {
    private final Hypothesis hypothesis;
    private int[] items = {};
    private RowSet rows = RowSet.EMPTY;
    private int positives;
    private @Nullable String obstacle;
    private Alternative direction;
    private double logP = Double.NaN;
    private double logAdjusted = Double.NaN;

    Trial(Hypothesis hypothesis) {
      this.hypothesis = hypothesis;
      direction =
          hypothesis.direction() == Alternative.LESS ? Alternative.LESS : Alternative.GREATER;
      obstacle = hypothesis.obstacle().orElse(null);
      if (obstacle == null) {
        findItems();
      }
      if (obstacle == null) {
        evaluate();
      }
    }

    private void findItems() {
      int[] found = new int[hypothesis.items().size()];
      int count = 0;
      for (Item item : hypothesis.items()) {
        Integer number = numberOfName.get(item.name());
        if (number == null) {
          obstacle = "The data has no item '" + item.name() + "'.";
          return;
        }
        found[count++] = number;
      }
      items = found;
    }

    private void evaluate() {
      Dataset dataset = analysis.dataset;
      BitSet all = new BitSet();
      all.set(0, dataset.transactions().rowCount());
      long[] known = all.toLongArray();
      boolean any = hypothesis.kind() == Hypothesis.Kind.ANY_OF;
      long[] inside = any ? new long[known.length] : known.clone();
      for (int item : items) {
        if (any) {
          dataset.transactions().column(item).addTo(inside);
        } else {
          dataset.transactions().column(item).retainIn(inside);
        }
      }
      rows = RowSet.ofWords(inside);
      if (dataset.outcome().isEmpty()) {
        return;
      }
      positives = analysis.positivesIn(BitSet.valueOf(inside));
      RowSet unknown = any ? RowSet.EMPTY : Gaps.ofAny(dataset, items);
      unknown.removeFrom(known);
      if (AppliedPattern.isInteraction(hypothesis)) {
        testInteraction();
      } else if (rows.size() == 0) {
        obstacle = "No row holds it.";
      } else if (rows.size() + unknown.size() == dataset.transactions().rowCount()) {
        obstacle = "Every row in which it is known holds it, so there are none to compare with.";
      } else {
        test(inside, known);
      }
    }

    private void testInteraction() {
      boolean ofTreatment = hypothesis.kind() == Hypothesis.Kind.TREATMENT;
      if (ofTreatment != analysis.dataset.treatment().isPresent()) {
        obstacle =
            ofTreatment
                ? "It is about a treatment, and the data has none. Name it with `treatment(COLUMN)`."
                : "It is about two items, and not about a treatment. Drop `treatment()`.";
        return;
      }
      if (interactions == null) {
        interactions = new InteractionTest(analysis.labelled);
      }
      for (int cell = 0; cell < 4; cell++) {
        if (interactions.cell(items, cell >= 2, cell % 2 == 1).size() == 0) {
          obstacle = "One of its four groups has no row.";
          return;
        }
      }
      logP = interactions.logP(items, hypothesis.direction().sides());
      if (hypothesis.direction() == Alternative.TWO_SIDED && !interactions.raises(items)) {
        direction = Alternative.LESS;
      }
    }

    private void test(long[] inside, long[] known) {
      if (tester == null) {
        tester = analysis.test.definition().conditional(analysis.labelled).tester();
      }
      tester.load(inside, known);
      logP = tester.logTail(direction == Alternative.GREATER);
      if (hypothesis.direction() == Alternative.TWO_SIDED) {
        double lower = tester.logTail(false);
        direction = lower < logP ? Alternative.LESS : Alternative.GREATER;
        logP = Math.min(0, Logs.TWO + Math.min(lower, logP));
      }
    }

    @Override
    public int[] items() {
      return items;
    }

    @Override
    public int[] core() {
      return items;
    }

    @Override
    public Score score() {
      return new Score(Double.isNaN(logP) ? 0 : logP, rows.size(), positives);
    }

    @Override
    public int[] rows() {
      return rows.toArray();
    }
  }

  private final class AppliedThreshold extends FoundThreshold {
    private final boolean anyRegion;

    AppliedThreshold(Cutoff cutoff, boolean anyRegion) {
      super(analysis, cutoff);
      this.anyRegion = anyRegion;
    }

    @Override
    boolean trustsGaps() {
      return anyRegion;
    }

    @Override
    public String testId() {
      return interactions == null ? super.testId() : exact() ? "exact-interaction" : "product-term";
    }

    @Override
    public String testTitle() {
      return interactions == null
          ? super.testTitle()
          : exact() ? "Exact test of interaction" : "Product term of a regression";
    }

    @Override
    public boolean guaranteed() {
      return super.guaranteed() && (interactions == null || exact());
    }

    private boolean exact() {
      return analysis.outcome().isBinary()
          && analysis.dataset.stratumCount() <= 1
          && analysis.dataset.covariates().isEmpty();
    }

    @Override
    public String miner() {
      return "";
    }
  }
}
