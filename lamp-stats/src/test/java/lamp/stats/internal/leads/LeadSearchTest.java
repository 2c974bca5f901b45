package lamp.stats.internal.leads;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Monitor;
import lamp.api.Outcome;
import lamp.stats.Lamp;
import lamp.stats.Pattern;
import lamp.stats.Result;
import lamp.stats.SignificanceTest;
import lamp.stats.internal.association.Sides;
import lamp.stats.internal.interactions.SimulatedColumns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeadSearchTest {
  private static final Lamp LAMP = Lamp.defaults().threads(1).maxArity(2);

  /** Adds a block of ten variants, each a near copy of the last, and returns the fifth. */
  private static double[] block(SimulatedColumns study, double gaps) {
    double[][] block = new double[10][];
    for (int member = 0; member < block.length; member++) {
      double[] last = member == 0 ? null : block[member - 1];
      block[member] = study.coins(row -> last == null ? 0.4 : 0.9 * last[row] + 0.04);
      study.variant(block[member], row -> gaps);
    }
    return block[4];
  }

  private static Set<String> names(Result result) {
    return result.leads().stream()
        .map(lead -> String.join(" ", lead.items()))
        .collect(Collectors.toSet());
  }

  /** With -Dlamp.runs=100 it prints the figure of the manual. */
  @Test
  void linkedBlocksGiveOneLeadForEachEffect() {
    int runs = Integer.getInteger("lamp.runs", 10);
    int leads = 0;
    int right = 0;
    long essential = 0;
    for (int run = 0; run < runs; run++) {
      SimulatedColumns study = new SimulatedColumns(run, 2000);
      double[][] causes = new double[30][];
      Arrays.setAll(causes, each -> block(study, 0.02));
      Outcome outcome =
          study.binary(row -> IntStream.range(0, 6).mapToDouble(b -> causes[b][row]).sum() - 2.4);
      Result result = LAMP.find(study.with(outcome));
      List<Integer> blocks = new ArrayList<>();
      for (Pattern lead : result.leads()) {
        Arrays.stream(lead.itemNumbers()).forEach(item -> blocks.add(item / 10));
      }
      Collections.sort(blocks);
      right += blocks.equals(List.of(0, 1, 2, 3, 4, 5)) && result.leads().size() == 6 ? 1 : 0;
      leads += result.leads().size();
      essential += result.essential().orElseThrow();
      long explained = result.leads().stream().mapToLong(lead -> lead.explains() + 1).sum();
      assertEquals(result.essential().orElseThrow(), explained);
    }
    String figure =
        "six linked blocks, %d runs: %d essential patterns, %d leads, one for each block in %d runs"
            .formatted(runs, essential, leads, right);
    System.out.println(figure);
    assertTrue(right >= 0.8 * runs && leads <= 6.5 * runs, figure);
  }

  @ParameterizedTest
  @ValueSource(strings = {"score", "ranks", "survival"})
  void everyKindOfOutcomeHasItsCausesAsLeads(String kind) {
    SimulatedColumns study = new SimulatedColumns(1, 800);
    double[] first = block(study, 0);
    double[] second = block(study, 0);
    double[] risk = study.numbers(row -> first[row] + second[row]);
    double[] normal = study.numbers(row -> risk[row] + study.random.nextGaussian());
    Lamp lamp = LAMP.maxArity(1);
    Result result =
        switch (kind) {
          case "score" ->
              lamp.test(SignificanceTest.SCORE).find(study.with(Outcome.numeric("y", normal)));
          case "ranks" ->
              lamp.find(
                  study.with(Outcome.numeric("y", study.numbers(r -> Math.exp(5 * normal[r])))));
          default -> lamp.find(study.with(study.survival(row -> risk[row], 3)));
        };
    assertTrue(result.essential().orElseThrow() > 6);
    assertEquals(Set.of("v4", "v14"), names(result));
  }

  @Test
  void aStratumOrAGapMakesNoSecondLead() {
    SimulatedColumns study = new SimulatedColumns(2, 6000);
    double[] site = study.coins(row -> 0.5);
    double[] cause = study.coins(row -> 0.4);
    Outcome outcome = study.binary(row -> 2 * cause[row] + 2 * site[row] - 2);
    study.variant(cause, row -> 0);
    study.variant(study.coins(row -> 0.1 + 0.3 * cause[row] + 0.5 * site[row]), row -> 0);
    study.variant(study.coins(row -> 0.4 + 0.3 * cause[row]), r -> outcome.isPositive(r) ? 0 : 0.4);
    int[] strata = Arrays.stream(site).mapToInt(value -> (int) value).toArray();
    Result result = LAMP.find(study.with(outcome).withStrata(strata));
    assertTrue(result.essential().orElseThrow() >= 3);
    assertEquals(Set.of("v0"), names(result));
  }

  @Test
  void twoLeadsThatBoundAColumnBecomeTheInterval() {
    SimulatedColumns study = new SimulatedColumns(3, 6000);
    double[] x = study.numbers(row -> study.random.nextDouble());
    study.cuts("x", x, 0.3, 0.7);
    // The two ends differ so much that the two thresholds fit better than the interval.
    Dataset data = study.with(study.binary(r -> x[r] < 0.3 ? -3 : x[r] < 0.7 ? 1.5 : -0.7));
    assertEquals(Set.of("x<0.7 x>=0.3"), names(LAMP.subgroups(data)));
  }

  @Test
  void anOutcomeThatIsFittedExactlyGetsNoLeadFromRounding() {
    SimulatedColumns study = new SimulatedColumns(4, 500);
    double[] cause = block(study, 0);
    Dataset data =
        study.with(Outcome.numeric("y", study.numbers(row -> 0.1 + 1e6 * cause[row] / 3)));
    assertEquals(Set.of("v4"), names(LAMP.test(SignificanceTest.SCORE).find(data)));
  }

  /** Testing all these on all rows is too much work, so the choice starts on a sample. */
  @Test
  void aWeakEffectIsFoundAmongManyRowsAndCandidatesInAnyOrder() {
    SimulatedColumns study = new SimulatedColumns(5, 160_000);
    double[] strong = study.coins(row -> 0.5);
    double[] weak = study.coins(row -> 0.5);
    study.variant(strong, row -> 0);
    study.variant(weak, row -> 0);
    List<LeadCandidate> candidates = new ArrayList<>();
    candidates.add(new LeadCandidate(new int[] {0}, true, -3000, -3000, -12));
    candidates.add(new LeadCandidate(new int[] {1}, true, -25, -25, -12));
    for (int item = 2; item < 110; item++) {
      study.variant(study.coins(row -> 0.4 + 0.2 * strong[row]), row -> 0);
      for (int other = 2; other < item; other++) {
        candidates.add(new LeadCandidate(new int[] {other, item}, true, -200, -100, -16));
      }
    }
    Collections.shuffle(candidates, new Random(1));
    Dataset data = study.with(study.binary(row -> strong[row] + 0.085 * weak[row] - 0.5));
    LeadChoice choice =
        LeadSearch.amongPatterns(data, Sides.UPPER, false, candidates, Monitor.NONE);
    assertEquals(
        List.of("[0]", "[1]"),
        Arrays.stream(choice.leads())
            .mapToObj(lead -> Arrays.toString(candidates.get(lead).items()))
            .toList());
    assertNull(choice.notice());
    assertTrue(choice.steps() < 2e10, choice.steps() + " steps");
  }

  @Test
  void aPValueIsChargedItsSquaredNormalDeviate() {
    assertEquals(3.841458820694124, SquaredZ.of(Math.log(0.05), Sides.BOTH), 1e-9);
    assertEquals(25, SquaredZ.of(Math.log(2.866515718791939e-7), Sides.UPPER), 1e-9);
    assertEquals(0, SquaredZ.of(Math.log(0.7), Sides.LOWER));
  }
}
