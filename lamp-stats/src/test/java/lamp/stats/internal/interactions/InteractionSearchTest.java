package lamp.stats.internal.interactions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Outcome;
import lamp.api.Query;
import lamp.stats.internal.association.Sides;
import lamp.stats.internal.family.Groups;
import lamp.stats.internal.leads.LeadCandidate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InteractionSearchTest {
  /** Noisy copies of two variants, of which exactly one must be carried to raise the outcome. */
  private static Dataset copies(long seed, int rows, int items, String kind) {
    SimulatedColumns study = new SimulatedColumns(seed, rows);
    double[][] causes = {study.coins(row -> 0.5), study.coins(row -> 0.4)};
    for (int item = 0; item < items; item++) {
      double[] cause = causes[item % 2];
      double fidelity = item < 10 ? 1 - 0.06 * item : 0;
      double frequency = study.random.nextDouble(0.02, 0.6);
      double gaps = item % 3 * 0.05;
      study.variant(
          study.coins(row -> fidelity * cause[row] + (1 - fidelity) * frequency), row -> gaps);
    }
    double[] effect = study.numbers(row -> causes[0][row] == causes[1][row] ? -1.5 : 1.5);
    return study.with(
        switch (kind) {
          case "binary" -> study.binary(row -> effect[row]);
          case "survival" -> study.survival(row -> effect[row] / 2, 3);
          default ->
              Outcome.numeric(
                  "trait", study.numbers(row -> effect[row] + 2 * study.random.nextGaussian()));
        });
  }

  private static int[] table(Dataset data, int first, int second) {
    int[] cells = new int[8];
    for (int row = 0; row < data.transactions().rowCount(); row++) {
      if (!data.unknown(first).contains(row) && !data.unknown(second).contains(row)) {
        int marked = data.outcome().orElseThrow().isPositive(row) ? 4 : 0;
        int a = data.transactions().contains(row, first) ? 2 : 0;
        cells[marked + a + (data.transactions().contains(row, second) ? 1 : 0)]++;
      }
    }
    return cells;
  }

  private static void assertFinds(Map<String, Double> logPs, Interactions found) {
    double logThreshold = Math.log(0.05 / logPs.size());
    Interactions.Size size = found.sizes().get(0);
    assertEquals(logPs.size(), size.tested());
    assertEquals(logThreshold, size.logThreshold(), 1e-12);
    assertEquals(
        logPs.values().stream().filter(p -> p <= logThreshold).count(), size.significant());
    assertEquals(logPs.values().stream().min(Double::compare).orElseThrow(), size.logBest(), 1e-9);
    assertEquals(size.significant(), found.findings().size());
    for (LeadCandidate finding : found.findings()) {
      assertEquals(logPs.get(Arrays.toString(finding.items())), finding.logP(), 1e-9);
    }
  }

  /** From 200 items on, the miner scans and the screen takes batches. */
  @ParameterizedTest
  @CsvSource({"40, 12, 1", "130, 12, 1", "400, 20, 2", "150, 215, 2"})
  void itFindsWhatABruteForceInExactFractionsFinds(int rows, int items, int threads) {
    Dataset data = copies(rows, rows, items, "binary");
    Map<String, Double> logPs = new HashMap<>();
    for (int first = 0; first < items; first++) {
      for (int second = first + 1; second < items; second++) {
        logPs.put(
            List.of(first, second).toString(), TablesWithMargins.logP(table(data, first, second)));
      }
    }
    assertFinds(logPs, SimulatedColumns.search(data, 2, threads, null));
  }

  @ParameterizedTest
  @ValueSource(strings = {"numeric", "survival"})
  void sparingFitsChangesNoResult(String kind) {
    Dataset data = copies(5, 400, 16, kind);
    InteractionTest test = new InteractionTest(data);
    Map<String, Double> logPs = new HashMap<>();
    for (int first = 0; first < 16; first++) {
      for (int second = first + 1; second < 16; second++) {
        logPs.put(
            List.of(first, second).toString(), test.logP(new int[] {first, second}, Sides.BOTH));
      }
    }
    Interactions found = SimulatedColumns.search(data, 2);
    assertFinds(logPs, found);
    assertEquals(Set.of("v0 v1"), leads(data, found));
    assertFalse(found.exact());
  }

  @Test
  void aPairIsCountedOnceWhateverItsOppositesAndGroups() {
    SimulatedColumns study = new SimulatedColumns(1, 500);
    double[][] x = new double[4][];
    for (int column = 0; column < x.length; column++) {
      x[column] = study.numbers(row -> study.random.nextDouble());
      study.cuts("x" + column, x[column], 0.25, 0.5);
    }
    Dataset data = study.with(study.binary(r -> (x[0][r] < 0.5) == (x[1][r] < 0.5) ? 2 : -2));
    Interactions found = SimulatedColumns.search(data, 2);
    assertEquals(6 * 2 * 2, found.sizes().get(0).tested());
    assertEquals(Set.of("x0>=0.5 x1>=0.5"), leads(data, found));
    Groups groups =
        Groups.match(Map.of("g", List.of("x0", "x1", "x2"), "h", List.of("x1", "x2", "x3")), data);
    assertEquals(5 * 2 * 2, SimulatedColumns.search(data, 2, 1, groups).sizes().get(0).tested());
  }

  @Test
  void amongLinkedBlocksTrueInteractionsLeadAndAPairThatAddsDoesNot() {
    int right = 0;
    for (int run = 0; run < 5; run++) {
      SimulatedColumns study = new SimulatedColumns(run, 2000);
      double[][] cause = new double[25][];
      for (int block = 0; block < cause.length; block++) {
        double[] own = study.coins(row -> 0.45);
        cause[block] = own;
        for (int copy = 0; copy < 10; copy++) {
          study.variant(study.coins(row -> 0.9 * own[row] + 0.045), row -> 0.02);
        }
      }
      Dataset data =
          study.with(
              study.binary(
                  row ->
                      (cause[0][row] == cause[1][row] ? -0.7 : 0.7)
                          + 2.8 * cause[2][row] * cause[3][row]
                          + (cause[4][row] + cause[5][row] - 1.5)));
      Interactions found = SimulatedColumns.search(data, 2);
      List<String> blocks = new ArrayList<>();
      for (int lead : found.leads().leads()) {
        blocks.add(blocksOf(found.findings().get(lead)));
      }
      assertEquals(Set.of("0-1", "2-3"), Set.copyOf(blocks));
      right += blocks.size() == 2 ? 1 : 0;
      for (int index = 0; index < found.findings().size(); index++) {
        String own = blocksOf(found.findings().get(index));
        assertTrue(!blocks.contains(own) || own.equals(blocks.get(found.leads().leadOf()[index])));
      }
    }
    assertTrue(right >= 4, right + " runs had just two leads");
  }

  @Test
  void linkedVariantsAreFlagged() {
    InteractionTest test = new InteractionTest(copies(1, 1000, 6, "binary"));
    assertTrue(test.effects(new int[] {0, 2}).linked());
    assertFalse(test.effects(new int[] {0, 1}).linked());
  }

  @Test
  void aTreatmentThatWorksInAPairOfRangesHasThatPairAndNoPassenger() {
    SimulatedColumns study = new SimulatedColumns(3, 6000);
    double[][] x = new double[4][];
    for (int column = 0; column < x.length; column++) {
      x[column] = study.numbers(row -> study.random.nextDouble());
      study.cuts("x" + column, x[column], 0.25, 0.5, 0.75);
    }
    double[] treated = study.coins(row -> 0.5);
    Dataset data =
        study
            .with(study.binary(r -> x[0][r] >= 0.5 && x[1][r] < 0.5 ? -2.5 * treated[r] : 0))
            .withTreatment(SimulatedColumns.arms(treated));
    Interactions found = SimulatedColumns.search(data, Query.ANY_SIZE);
    assertTrue(found.stop().contains("after size 3, which had no essential"), found.stop());
    assertEquals(Set.of("x0>=0.5 x1<0.5"), leads(data, found));
    assertEquals(12, found.sizes().get(0).tested());
    assertArrayEquals(
        new double[] {0.05 / 2, 0.05 / 6, 0.05 / 12},
        found.sizes().stream().mapToDouble(Interactions.Size::alpha).toArray());
    assertTrue(found.sizes().get(2).significant() > 0);
    assertEquals(0, found.sizes().get(2).essential());
    // Of an item and its opposite, the one named is that in which the treatment works.
    assertTrue(found.findings().stream().noneMatch(LeadCandidate::raises));
  }

  @Test
  void aSizeOtherThanTwoNeedsATreatment() {
    Dataset data = copies(1, 50, 4, "binary");
    String message =
        assertThrows(InputException.class, () -> SimulatedColumns.search(data, 3)).getMessage();
    assertTrue(message.contains("`treatment(COLUMN)`"), message);
  }

  @Test
  void oneColumnHasNoPairToTest() {
    SimulatedColumns study = new SimulatedColumns(1, 50);
    study.cuts("x", study.numbers(row -> row), 10, 20);
    Dataset data = study.with(study.binary(row -> 0));
    assertThrows(InputException.class, () -> SimulatedColumns.search(data, Query.ANY_SIZE));
  }

  private static String blocksOf(LeadCandidate pair) {
    return pair.items()[0] / 10 + "-" + pair.items()[1] / 10;
  }

  private static Set<String> leads(Dataset data, Interactions found) {
    return Arrays.stream(found.leads().leads())
        .mapToObj(lead -> found.findings().get(lead).items())
        .map(items -> Arrays.stream(items).mapToObj(data.itemNames()::get).toList())
        .map(names -> String.join(" ", names))
        .collect(Collectors.toSet());
  }
}
