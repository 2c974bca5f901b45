package lamp.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Locus;
import lamp.api.Outcome;
import lamp.api.Transactions;
import lamp.stats.RegionOracle.Entry;
import lamp.stats.internal.permutation.DrawnPermutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Regions, clusters and thresholds equal their definitions, applied to a list of all regions. */
class RegionsTest {
  private static final int SEEDS = Integer.getInteger("lamp.seeds", 24);
  private static final double ROUNDING = 1e-9;

  /** Half have strata, a third have loci in no order, and some span several blocks of starts. */
  private record Study(Dataset dataset, List<Locus> loci, int maxLength, double alpha) {
    static Study of(int seed, boolean reversed) {
      Random random = new Random(seed);
      int rows = 30 + random.nextInt(40);
      int items = seed % 4 == 0 ? 70 + random.nextInt(30) : 1 + random.nextInt(24);
      int[] strata = random.ints(rows, 0, 3).toArray();
      boolean[] positive = new boolean[rows];
      for (int row = 0; row < rows; row++) {
        positive[row] = row < 2 ? row == 0 : random.nextDouble() < 0.25 + 0.1 * strata[row];
      }
      strata[1] = strata[0];
      double[] rates = random.doubles(items, -0.02, 0.12).toArray();
      int[][] held = new int[rows][];
      for (int row = 0; row < rows; row++) {
        double lift = positive[row] != reversed ? 3.5 : 0.1;
        held[row] =
            IntStream.range(0, items)
                .filter(item -> random.nextDouble() < rates[item] * (item % 20 < 9 ? lift : 1))
                .toArray();
      }
      List<Locus> loci = new ArrayList<>();
      for (int item = 0; item < items && seed % 3 == 0; item++) {
        loci.add(new Locus(random.nextInt(5) == 0 ? "X" : "2", 5 + item + random.nextInt(4)));
      }
      Transactions.Builder builder = Transactions.builder();
      Arrays.stream(held).forEach(row -> builder.addRow(row, row.length));
      Dataset dataset =
          Dataset.of(
                  builder.build(items), IntStream.range(0, items).mapToObj(i -> "v" + i).toList())
              .withOutcome(Outcome.binary("y", "1", positive));
      return new Study(
          seed % 2 == 1 || seed % 8 == 4 ? dataset.withStrata(strata) : dataset,
          loci,
          seed % 5 == 0 ? 1 + random.nextInt(6) : Integer.MAX_VALUE,
          seed % 7 < 3 ? 0.05 : 0.3);
    }

    Lamp lamp(Alternative side, int threads) {
      Lamp lamp = Lamp.defaults().alpha(alpha).alternative(side).threads(threads);
      return maxLength == Integer.MAX_VALUE ? lamp : lamp.maxLength(maxLength);
    }

    RegionOracle oracle(Alternative side) {
      return new RegionOracle(dataset, loci, maxLength, side);
    }
  }

  @ParameterizedTest
  @EnumSource(Alternative.class)
  void taronesLadderEqualsBruteForce(Alternative side) {
    int clusters = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Study study = Study.of(seed, side == Alternative.LESS);
      RegionOracle oracle = study.oracle(side);
      List<Entry> testable = oracle.onLadder(study.alpha);
      double logFactor = Math.log(Math.max(1, testable.size()));
      double logThreshold = Math.log(study.alpha) - logFactor;
      for (int top : new int[] {2, Integer.MAX_VALUE}) {
        Lamp lamp = study.lamp(side, 1 + seed % 3).top(top);
        for (Listing listing : List.of(Listing.CLOSED, Listing.ALL)) {
          RegionResult result = lamp.listing(listing).regions(study.dataset, study.loci);
          assertFindings(oracle, testable, logThreshold + ROUNDING, top, result, "seed " + seed);
          assertEquals(logThreshold / Math.log(10), result.threshold().log10Threshold(), ROUNDING);
          for (Cluster cluster : result.clusters()) {
            assertEquals(
                cluster.best().log10P() + logFactor / Math.log(10),
                cluster.best().log10AdjustedP().orElseThrow(),
                ROUNDING);
            clusters++;
          }
        }
      }
    }
    assertTrue(clusters >= 3 * SEEDS, clusters + " clusters");
  }

  @ParameterizedTest
  @EnumSource(Alternative.class)
  void permutationsEqualBruteForce(Alternative side) {
    int count = 39;
    for (int seed = 1; seed < SEEDS / 2; seed += seed % 4 == 3 ? 2 : 1) {
      Study study = Study.of(seed, side == Alternative.LESS);
      RegionOracle oracle = study.oracle(side);
      double[] minima =
          DrawnPermutations.of(
                  Associations.create(SignificanceTest.FISHER, side, study.dataset), seed, count)
              .stream()
              .mapToDouble(oracle::logLeastP)
              .sorted()
              .toArray();
      double bar = minima[(int) (study.alpha * (count + 1) + ROUNDING) - 1] - ROUNDING;
      RegionResult result =
          study
              .lamp(side, 1 + seed % 3)
              .correction(Correction.WESTFALL_YOUNG)
              .permutations(count)
              .seed(seed)
              .listing(Listing.ALL)
              .topAll()
              .regions(study.dataset, study.loci);
      List<Entry> testable = oracle.all().stream().filter(e -> e.logAttainable() < bar).toList();
      assertFindings(oracle, testable, bar, Integer.MAX_VALUE, result, "seed " + seed);
      for (Region region : result.regions()) {
        double logP = region.log10P() * Math.log(10);
        long asSmall = Arrays.stream(minima).filter(least -> least <= logP + ROUNDING).count();
        assertEquals(
            Math.log10((1.0 + asSmall) / (1 + count)),
            region.log10AdjustedP().orElseThrow(),
            ROUNDING);
      }
    }
  }

  private static void assertFindings(
      RegionOracle oracle,
      List<Entry> testable,
      double bar,
      int top,
      RegionResult result,
      String where) {
    List<Entry> significant =
        testable.stream().filter(entry -> entry.logP() <= bar).sorted().toList();
    assertEquals(testable.size(), result.threshold().root().testable().intValue(), where);
    assertEquals(
        testable.stream().mapToInt(entry -> entry.rows().size()).min().orElse(1),
        result.threshold().root().support(),
        where);
    assertEquals(significant.size(), result.significant(), where);
    assertEquals(
        testable.stream().mapToDouble(Entry::logP).min().orElse(1) / Math.log(10),
        result.bestLog10P().orElse(1 / Math.log(10)),
        ROUNDING,
        where);
    List<List<Entry>> clusters = RegionOracle.clusters(significant);
    assertEquals(clusters.size(), result.clusterCount(), where);
    assertEquals(Math.min(top, clusters.size()), result.clusters().size(), where);
    for (int index = 0; index < result.clusters().size(); index++) {
      assertCluster(oracle, clusters.get(index), result.clusters().get(index), where);
    }
    List<Region> regions = new ArrayList<>();
    result.regions().forEach(regions::add);
    assertEquals(
        result.listsRegions() ? Math.min(top, significant.size()) : 0, regions.size(), where);
    for (int index = 0; index < regions.size(); index++) {
      assertRegion(oracle, significant.get(index), regions.get(index), where);
    }
    for (Region peak : result.peaks()) {
      Entry entry =
          testable.stream()
              .filter(e -> oracle.item(e.first()) == peak.first() && e.length() == peak.length())
              .findAny()
              .orElseThrow();
      assertRegion(oracle, entry, peak, where);
      assertEquals(significant.contains(entry), peak.log10AdjustedP().isPresent(), where);
    }
    assertEquals(testable.isEmpty(), result.peaks().isEmpty(), where);
  }

  private static void assertCluster(
      RegionOracle oracle, List<Entry> members, Cluster cluster, String where) {
    int first = members.stream().mapToInt(Entry::first).min().orElseThrow();
    int last = members.stream().mapToInt(Entry::last).max().orElseThrow();
    assertEquals(
        List.of(oracle.item(first), oracle.item(last), last - first + 1, members.size()),
        List.of(cluster.first(), cluster.last(), cluster.length(), (int) cluster.regions()),
        where);
    assertRegion(oracle, Collections.min(members), cluster.best(), where);
    Entry single =
        oracle.all().stream()
            .filter(entry -> entry.length() == 1 && entry.first() >= first && entry.last() <= last)
            .min(Comparator.naturalOrder())
            .orElseThrow();
    assertRegion(oracle, single, cluster.bestItem(), where);
  }

  private static void assertRegion(RegionOracle oracle, Entry entry, Region region, String where) {
    assertEquals(
        List.of(
            oracle.item(entry.first()),
            oracle.item(entry.last()),
            entry.length(),
            entry.rows().size(),
            entry.positives()),
        List.of(
            region.first(), region.last(), region.length(), region.support(), region.positives()),
        where);
    assertArrayEquals(entry.rows().stream().mapToInt(row -> row).toArray(), region.rows(), where);
    assertEquals(entry.logP() / Math.log(10), region.log10P(), ROUNDING, where);
  }

  @Test
  void variantsOutOfOrderAreSortedWithANotice() {
    Dataset data = Samples.labelled(new int[][] {{0}, {1}, {2}, {}}, row -> row < 2);
    List<Locus> sorted = List.of(new Locus("1", 10), new Locus("1", 20), new Locus("2", 5));
    List<Locus> mixed = List.of(new Locus("1", 10), new Locus("2", 5), new Locus("1", 20));
    assertEquals(List.of(), Lamp.defaults().regions(data, sorted).threshold().warnings());
    assertTrue(
        Lamp.defaults().regions(data, mixed).threshold().warnings().get(0).contains("sorted"));
  }

  @Test
  void optionsWithNoMeaningAreRefusedWithTheReason() {
    Dataset data = Study.of(2, false).dataset;
    Lamp lamp = Lamp.defaults();
    Map.of(
            "`test(cmh)`", lamp.test(SignificanceTest.CMH),
            "`correction(bonferroni)`", lamp.correction(Correction.BONFERRONI),
            "`correction(layered)`", lamp.correction(Correction.LAYERED),
            "`listing(essential)`", lamp.listing(Listing.ESSENTIAL),
            "`family()`", lamp.family(Family.CLOSED),
            "`maxArity()`", lamp.maxArity(2),
            "`miner()`", lamp.miner("eclat"),
            "`search()`", lamp.search("incremental"))
        .forEach(
            (option, refused) -> {
              var e = assertThrows(InputException.class, () -> refused.regions(data, List.of()));
              assertTrue(e.getMessage().startsWith(option + " has no meaning for regions: "));
            });
    assertThrows(InputException.class, () -> lamp.maxLength(3).run(data));
    assertThrows(
        InputException.class, () -> lamp.regions(data, Collections.nCopies(99, new Locus("1", 1))));
    double[] values = new Random(1).doubles(data.transactions().rowCount()).toArray();
    Dataset numeric = data.withOutcome(Outcome.numeric("y", values));
    assertEquals(SignificanceTest.RANK_SUM, lamp.regions(numeric, List.of()).threshold().test());
    assertThrows(
        CancellationException.class, () -> lamp.timeLimit(() -> true).regions(data, List.of()));
  }
}
