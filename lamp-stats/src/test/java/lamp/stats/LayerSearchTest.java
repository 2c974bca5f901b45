package lamp.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Monitor;
import lamp.api.Outcome;
import lamp.api.Transactions;
import lamp.stats.internal.Settings;
import lamp.testkit.ReferenceMiner;
import org.junit.jupiter.api.Test;

/** Where a layered search stops, what it does to the items first, and what it refuses. */
class LayerSearchTest {
  private static final Lamp LAMP = Lamp.defaults().threads(1);

  private final List<String> phases = new CopyOnWriteArrayList<>();

  private static Dataset dense(int rows, int items) {
    return Samples.labelled(Samples.rows(new Random(1), rows, items, 0.6), row -> row % 2 == 0);
  }

  private Monitor recording(String cancelledAt) {
    return new Monitor() {
      @Override
      public void phase(String name, int support) {
        phases.add(name);
      }

      @Override
      public boolean cancelled() {
        return hasBegun(cancelledAt);
      }
    };
  }

  private boolean hasBegun(String size) {
    return phases.stream().anyMatch(phase -> phase.startsWith(size));
  }

  @Test
  void theBudgetStopsWideDataAndTellsWhatWouldComeNext() {
    Threshold threshold = LAMP.find(dense(640, 2600)).threshold();
    assertEquals(2, threshold.layers().size());
    assertFalse(threshold.depthComplete());
    String stop = threshold.stop().orElseThrow();
    // C(2600, 3) is 2.93e9.
    assertTrue(stop.contains("2.9e9 combinations") && stop.contains("`maxArity(3)`"), stop);
  }

  @Test
  void aBudgetStopsAtTheSameSizeForEveryMinerAndThreadCount() {
    Settings.Draft small = Settings.DEFAULTS.edit();
    small.depthBudget = 3e5;
    Lamp lamp = new Lamp(Choices.DEFAULTS, small.build());
    Dataset data = dense(200, 24);
    Threshold first = lamp.threads(1).find(data).threshold();
    assertTrue(first.layers().size() > 1 && first.stop().orElseThrow().contains("budget"));
    Threshold second = lamp.miner(new ReferenceMiner()).threads(3).find(data).threshold();
    assertEquals(first.layers(), second.layers());
    assertEquals(first.stop(), second.stop());
    int deeper = first.layers().size() + 1;
    assertEquals(deeper, lamp.maxArity(deeper).find(data).threshold().layers().size());
  }

  @Test
  void workThatDependsOnTheLabelsStopsASizeAlikeForEveryMinerAndThreadCount() {
    Random random = new Random(4);
    double[] hidden = random.doubles(1200).toArray();
    int[][] rows = new int[hidden.length][];
    Arrays.setAll(
        rows, r -> IntStream.range(0, 9).filter(i -> random.nextDouble() < hidden[r]).toArray());
    Dataset data = Samples.labelled(rows, row -> true).withOutcome(Outcome.numeric("y", hidden));
    int overruns = 0;
    for (double budget = 4e6; budget < 3e8; budget *= 3) {
      Settings.Draft small = Settings.DEFAULTS.edit();
      small.depthBudget = budget;
      Lamp lamp = new Lamp(Choices.DEFAULTS, small.build()).test(SignificanceTest.RANK_SUM);
      Threshold first = lamp.preset(Preset.FIND).threads(1).root(data);
      Threshold second = lamp.preset(Preset.FIND).miner(new ReferenceMiner()).threads(3).root(data);
      assertEquals(first.layers(), second.layers());
      assertEquals(first.stop(), second.stop());
      overruns += first.stop().orElse("").contains("So many") ? 1 : 0;
    }
    assertTrue(overruns >= 2, overruns + " budgets were overrun");
  }

  @Test
  void manyClassesShareTheBudget() {
    Settings.Draft small = Settings.DEFAULTS.edit();
    small.depthBudget = 3e6;
    Lamp lamp = new Lamp(Choices.DEFAULTS, small.build()).preset(Preset.FIND).threads(1);
    Dataset data = dense(200, 24);
    List<Layer> alone = lamp.alpha(0.001).run(data).threshold().layers();
    Threshold shared = lamp.alpha(0.02).runEach(Collections.nCopies(20, data)).get(19).threshold();
    int depth = shared.layers().size();
    assertTrue(depth >= 2 && depth < alone.size(), depth + " of " + alone.size());
    assertEquals(alone.get(depth - 1).testable(), shared.layers().get(depth - 1).testable());
    assertTrue(shared.stop().orElseThrow().contains("which the 20 classes share"));
  }

  @Test
  void aSizeDoesNotDependOnLaterOnes() {
    Dataset data = dense(80, 9);
    List<Layer> all = LAMP.find(data).threshold().layers();
    Threshold two = LAMP.maxArity(2).find(data).threshold();
    assertEquals(all.subList(0, 2), two.layers());
    assertFalse(two.depthComplete());
    assertTrue(two.stop().orElseThrow().contains("`maxArity(3)`"));
    assertTrue(LAMP.maxArity(1000).find(data).threshold().depthComplete());
  }

  @Test
  void atTheTimeLimitTheFinishedSizesAreTheResult() {
    Dataset data = dense(80, 9);
    Threshold cut =
        LAMP.monitor(recording("never")).timeLimit(() -> hasBegun("Size 3")).find(data).threshold();
    assertEquals(LAMP.maxArity(2).find(data).threshold().layers(), cut.layers());
    assertFalse(cut.depthComplete());
    assertTrue(cut.guaranteed());
    assertTrue(cut.warnings().get(0).contains("up to 2 items"), cut.warnings()::toString);
  }

  @Test
  void anInterruptKeepsThemTooAndSaysSo() {
    Dataset data = dense(80, 9);
    Threshold cut =
        LAMP.monitor(recording("never")).interrupt(() -> hasBegun("Size 3")).find(data).threshold();
    assertEquals(LAMP.maxArity(2).find(data).threshold().layers(), cut.layers());
    assertTrue(cut.warnings().get(0).startsWith("The search was interrupted"));
    assertFalse(cut.stop().orElseThrow().contains("limit"));
  }

  @Test
  void classesTakeTurnsSoThatATimeLimitLeavesEachAResult() {
    int[][] rows = Samples.rows(new Random(1), 90, 9, 0.6);
    List<Dataset> classes =
        IntStream.range(0, 3).mapToObj(c -> Samples.labelled(rows, row -> row % 3 == c)).toList();
    Lamp lamp = LAMP.correction(Correction.LAYERED).monitor(recording("never"));
    for (Result result : lamp.timeLimit(() -> hasBegun("Size 3")).runEach(classes)) {
      assertEquals(2, result.threshold().layers().size());
    }
  }

  @Test
  void aTimeLimitBeforeAnySizeIsFinishedGivesNoResult() {
    assertThrows(CancellationException.class, () -> LAMP.timeLimit(() -> true).find(dense(80, 9)));
  }

  @Test
  void cancellingGivesNoResultEvenAtTheTimeLimit() {
    Lamp lamp = LAMP.monitor(recording("Size 3")).timeLimit(() -> hasBegun("Size 3"));
    assertThrows(CancellationException.class, () -> lamp.find(dense(80, 9)));
  }

  @Test
  void constantItemsAreDroppedAndEqualOnesGoByTheFirstName() {
    int[][] rows = new int[40][];
    boolean[] ill = new boolean[40];
    for (int row = 0; row < 40; row++) {
      ill[row] = row < 20;
      rows[row] = ill[row] ? new int[] {0, 1, 3, 4} : new int[] {0};
    }
    Dataset data =
        Dataset.of(Transactions.of(rows), List.of("always", "zeta", "never", "alpha", "beta"))
            .withOutcome(Outcome.binary("ill", "yes", ill));
    Result result = LAMP.find(data);
    assertEquals(List.of("always", "never"), result.threshold().constantItems());
    assertEquals(Map.of("zeta", List.of("alpha", "beta")), result.threshold().mergedItems());
    assertEquals(1, result.threshold().root().testable().intValue());
    assertEquals(List.of("zeta"), result.patterns().iterator().next().items());
  }

  @Test
  void dataWithNoUsefulItemGivesAnEmptyAnswerAndSaysWhy() {
    Dataset data = Samples.labelled(new int[][] {{0}, {0}, {0}, {0}}, row -> row < 2);
    Result result = LAMP.find(data);
    assertEquals(0, result.patternCount());
    assertTrue(result.threshold().depthComplete());
    assertTrue(result.diagnosis().get(0).startsWith("No item tells the rows apart"));
  }

  @Test
  void eachClassGetsAnEqualShareAndItsAdjustedValuesAllowForAll() {
    int[][] rows = new int[90][];
    List<Dataset> classes = new ArrayList<>();
    for (int row = 0; row < 90; row++) {
      rows[row] = new int[] {row % 3, 3 + row % 2};
    }
    for (int each = 0; each < 3; each++) {
      int wanted = each;
      classes.add(Samples.labelled(rows, row -> row % 3 == wanted));
    }
    for (Correction correction : Correction.values()) {
      Lamp lamp = LAMP.correction(correction).permutations(999);
      List<Result> results = lamp.alpha(0.03).runEach(classes);
      for (int each = 0; each < 3; each++) {
        Result alone = lamp.alpha(0.01).run(classes.get(each));
        Result shared = results.get(each);
        assertEquals(3, shared.threshold().classes());
        assertEquals(alone.significant(), shared.significant());
        assertEquals(
            alone.threshold().log10Threshold(), shared.threshold().log10Threshold(), 1e-12);
        assertEquals(
            alone.patterns().iterator().next().log10AdjustedP() + Math.log10(3),
            shared.patterns().iterator().next().log10AdjustedP(),
            1e-12);
      }
    }
  }

  @Test
  void optionsWithNoMeaningAreRefusedBeforeAnyData() {
    Lamp layered = LAMP.correction(Correction.LAYERED);
    Lamp essential = LAMP.listing(Listing.ESSENTIAL);
    Map<String, Lamp> refused =
        Map.of(
            "no closed family", layered.family(Family.CLOSED),
            "needs an exact root", layered.search("subsampling"),
            "`correction(westfall-young)`", essential.correction(Correction.WESTFALL_YOUNG),
            "`family(closed)`", essential.family(Family.CLOSED));
    refused.forEach(
        (reason, lamp) -> {
          String message = assertThrows(InputException.class, lamp::check).getMessage();
          assertTrue(message.contains(reason), message);
        });
    assertThrows(InputException.class, () -> layered.root(dense(80, 9), 2));
  }
}
