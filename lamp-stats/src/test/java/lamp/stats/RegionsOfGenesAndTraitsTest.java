package lamp.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Locus;
import lamp.api.Outcome;
import lamp.api.RowSet;
import lamp.api.Transactions;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.Scorer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** With any test, and within genes, the search finds what testing every region in turn finds. */
class RegionsOfGenesAndTraitsTest {
  private static final double ROUNDING = 1e-8;

  /** Items are carried more often by the even rows, whose outcome is higher, or else lower. */
  private static Dataset study(
      Random random, SignificanceTest test, int rows, int items, double lift) {
    List<RowSet> columns = new ArrayList<>();
    for (int item = 0; item < items; item++) {
      double rate = random.nextDouble() * 5 / rows;
      int sure = random.nextInt(rows);
      columns.add(
          RowSet.of(
              IntStream.range(0, rows)
                  .filter(
                      row -> row == sure || random.nextDouble() < rate * (row % 2 == 0 ? lift : 1))
                  .toArray()));
    }
    double sign = random.nextBoolean() ? 1 : -1;
    boolean tied = random.nextBoolean();
    boolean[] flags = new boolean[rows];
    double[] values = new double[rows];
    for (int row = 0; row < rows; row++) {
      double value = sign * (row % 2 - 0.5) * 3 + random.nextGaussian();
      values[row] = tied ? Math.max(0, Math.rint(value)) : value;
      flags[row] = test == SignificanceTest.FISHER ? value > 0 : random.nextInt(4) > 0;
    }
    Dataset data =
        Dataset.of(
            Transactions.ofColumns(rows, columns),
            IntStream.range(0, items).mapToObj(item -> "v" + item).toList());
    Outcome outcome =
        switch (test.id()) {
          case "fisher" -> Outcome.binary("y", "1", flags);
          case "logrank" ->
              Outcome.survival(
                  "y", "1", flags, "t", Arrays.stream(values).map(Math::exp).toArray());
          default -> Outcome.numeric("y", values);
        };
    return random.nextBoolean()
        ? data.withOutcome(outcome)
        : data.withOutcome(outcome)
            .withStrata(random.ints(rows, 0, 2 + random.nextInt(5)).toArray());
  }

  private static int[] rowsOf(Dataset data, List<Integer> items) {
    return items.stream()
        .flatMapToInt(item -> Arrays.stream(data.transactions().column(item).toArray()))
        .distinct()
        .toArray();
  }

  /** The chance that a draw like these rows has the most extreme weights of every stratum. */
  private static double logExtreme(Association test, int[] rows, int sign) {
    int[] strata = test.strata();
    int[] weights = test.weights();
    double log = 0;
    for (int stratum : Arrays.stream(rows).map(row -> strata[row]).distinct().toArray()) {
      int[] own =
          IntStream.range(0, strata.length)
              .filter(row -> strata[row] == stratum)
              .map(row -> -sign * weights[row])
              .sorted()
              .toArray();
      int drawn = (int) Arrays.stream(rows).filter(row -> strata[row] == stratum).count();
      int beyond = (int) Arrays.stream(own).filter(weight -> weight < own[drawn - 1]).count();
      int equal = (int) Arrays.stream(own).filter(weight -> weight == own[drawn - 1]).count();
      log += logChoose(equal, drawn - beyond) - logChoose(own.length, drawn);
    }
    return log;
  }

  private static double logChoose(int size, int chosen) {
    return IntStream.range(0, chosen).mapToDouble(i -> Math.log((size - i) / (i + 1.0))).sum();
  }

  /** Returns the number of significant regions. Each candidate comes with its genes' names. */
  private static int assertAgrees(
      Dataset data,
      SignificanceTest kind,
      Alternative side,
      Map<List<Integer>, String> candidates,
      RegionResult result) {
    Association test = Associations.create(kind, side, data);
    Map<List<Integer>, Double> attainable = new HashMap<>();
    for (List<Integer> region : candidates.keySet()) {
      double upper = logExtreme(test, rowsOf(data, region), 1);
      double lower = logExtreme(test, rowsOf(data, region), -1);
      attainable.put(
          region,
          side == Alternative.TWO_SIDED
              ? Math.log(2) + Math.min(upper, lower)
              : side == Alternative.GREATER ? upper : lower);
    }
    List<List<Integer>> testable = new ArrayList<>(candidates.keySet());
    for (int rung = 0; ; rung++) {
      double room = Math.pow(10, rung / 100.0);
      testable.removeIf(region -> attainable.get(region) > Math.log(0.05 / room) + ROUNDING);
      if (testable.size() <= room + ROUNDING) {
        break;
      }
    }
    assertEquals(testable.size(), result.threshold().root().testable().intValue());
    Scorer scorer = test.scorer(data.transactions());
    Map<List<Integer>, Double> significant = new HashMap<>();
    double best = 0;
    for (List<Integer> region : testable) {
      int[] rows = rowsOf(data, region);
      scorer.load(rows, rows.length);
      double logP = scorer.score().logP();
      best = Math.min(best, logP);
      if (logP <= Math.log(0.05 / testable.size()) + ROUNDING) {
        significant.put(region, logP);
      }
    }
    assertEquals(best / Math.log(10), result.bestLog10P().orElse(0), ROUNDING);
    assertEquals(significant.size(), result.significant());
    for (Region region : result.regions()) {
      List<Integer> items = Arrays.stream(region.items()).boxed().toList();
      assertEquals(significant.get(items) / Math.log(10), region.log10P(), ROUNDING);
      assertEquals(candidates.get(items), region.group().orElse(""));
    }
    return significant.size();
  }

  private static void addRuns(List<Integer> items, String gene, Map<List<Integer>, String> into) {
    for (int first = 0; first < items.size(); first++) {
      for (int end = first + 1; end <= items.size(); end++) {
        into.merge(items.subList(first, end), gene, (one, other) -> one + "," + other);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FISHER", "RANK_SUM", "SCORE", "LOGRANK"})
  void everyTestFindsWhatTestingEachRegionFinds(SignificanceTest test) {
    Random random = new Random(1);
    int found = 0;
    for (int trial = 0; trial < 12; trial++) {
      int items = trial == 2 ? 34 : 10;
      Dataset data = study(random, test, 70 + random.nextInt(70), items, 1 + 3 * (trial % 4));
      Alternative side = Alternative.values()[trial % 3];
      Map<List<Integer>, String> candidates = new HashMap<>();
      addRuns(IntStream.range(0, items).boxed().toList(), "", candidates);
      Lamp lamp = Lamp.defaults().test(test).alternative(side).threads(1 + trial % 2);
      RegionResult result =
          lamp.listing(Listing.ALL).top(trial % 4 == 1 ? 1000 : 3).regions(data, List.of());
      found += assertAgrees(data, test, side, candidates, result);
    }
    assertTrue(found > 50, found + " significant regions");
  }

  @Test
  void regionsStayWithinGenesAndThoseOfSeveralCountOnce() {
    Random random = new Random(2);
    int found = 0;
    for (int trial = 0; trial < 30; trial++) {
      Dataset data = study(random, SignificanceTest.FISHER, 80, 24, 5);
      // Positions run against the items' numbers, and the last four lie on another chromosome.
      List<Locus> loci =
          IntStream.range(0, 24)
              .mapToObj(item -> new Locus(item < 20 ? "1" : "2", 99 - item))
              .toList();
      Map<String, List<String>> genes = new TreeMap<>();
      Map<List<Integer>, String> candidates = new HashMap<>();
      for (int gene = 0; gene < 6; gene++) {
        int from = random.nextInt(20);
        TreeSet<Integer> members = new TreeSet<>(List.of(from));
        IntStream.range(from, Math.min(24, from + 10))
            .filter(item -> random.nextInt(8) > 0)
            .forEach(members::add);
        genes.put("g" + gene, members.stream().map(item -> "v" + item).toList());
        addRuns(List.copyOf(members.headSet(20, false).descendingSet()), "g" + gene, candidates);
        addRuns(List.copyOf(members.tailSet(20, true).descendingSet()), "g" + gene, candidates);
      }
      RegionResult result =
          Lamp.defaults()
              .groups(genes)
              .alternative(Alternative.TWO_SIDED)
              .listing(Listing.ALL)
              .topAll()
              .regions(data, loci);
      found +=
          assertAgrees(data, SignificanceTest.FISHER, Alternative.TWO_SIDED, candidates, result);
    }
    assertTrue(found > 200, found + " significant regions");
  }

  @Test
  void aSignalAlongTheWholeChromosomeIsCalledABatchEffect() {
    Lamp lamp = Lamp.defaults().alternative(Alternative.TWO_SIDED);
    for (double lift : new double[] {1, 4}) {
      Dataset data = study(new Random(3), SignificanceTest.FISHER, 200, 1000, lift);
      String warnings = lamp.regions(data, List.of()).threshold().warnings().toString();
      assertEquals(
          lift > 1, warnings.contains("batch effect") && warnings.contains("`maxLength(50)`"));
      assertFalse(
          lamp.maxLength(50)
              .regions(data, List.of())
              .threshold()
              .warnings()
              .toString()
              .contains("maxLength"));
    }
  }
}
