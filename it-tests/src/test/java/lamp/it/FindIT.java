package lamp.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.ItemsetMiner;
import lamp.api.Outcome;
import lamp.api.Plugins;
import lamp.api.RootSearch;
import lamp.api.Transactions;
import lamp.it.FindOracle.Entry;
import lamp.it.FindOracle.Family;
import lamp.stats.Alternative;
import lamp.stats.Correction;
import lamp.stats.Lamp;
import lamp.stats.Layer;
import lamp.stats.Listing;
import lamp.stats.Pattern;
import lamp.stats.Result;
import lamp.testkit.ReferenceMiner;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Layers and essential patterns equal brute force, whatever the miner, search and threads. */
class FindIT {
  private static final int SEEDS = Integer.getInteger("lamp.seeds", 24);
  private static final int ITEMS = 8;

  private final List<ItemsetMiner> miners = new ArrayList<>(Plugins.miners().all());
  private final List<RootSearch> searches =
      Plugins.searches().all().stream().filter(RootSearch::exact).toList();

  FindIT() {
    miners.add(new ReferenceMiner());
  }

  /** A third of the studies have groups, and a quarter have strata. */
  private record Study(Dataset dataset, int[] groups, BigFraction alpha, Lamp lamp) {
    static Study of(int seed, Alternative alternative) {
      Random random = new Random(seed);
      Dataset dataset = planted(random, alternative == Alternative.LESS);
      BigFraction alpha = new BigFraction(List.of(5, 30, 60).get(random.nextInt(3)), 100);
      Lamp lamp = Lamp.defaults().alternative(alternative).alpha(alpha.doubleValue());
      int[] groups = {(1 << ITEMS) - 1};
      if (seed % 3 == 2) {
        groups = random.ints(3, 0, 1 << ITEMS).map(group -> group | 3).toArray();
        Map<String, List<String>> named = new HashMap<>();
        for (int group : groups) {
          IntStream members = IntStream.range(0, ITEMS).filter(item -> (group >> item & 1) != 0);
          named.put("g" + group, members.mapToObj(dataset.itemNames()::get).toList());
        }
        lamp = lamp.groups(named);
      }
      int[] strata = random.ints(dataset.transactions().rowCount(), 0, 3).toArray();
      return new Study(seed % 4 == 3 ? dataset.withStrata(strata) : dataset, groups, alpha, lamp);
    }

    /** A pair or a triple raises the risk, among items that are constant, equal, nested or free. */
    private static Dataset planted(Random random, boolean reversed) {
      int rows = 40 + random.nextInt(21);
      int cause = random.nextBoolean() ? 3 : 7;
      int[] kinds = random.ints(ITEMS, 0, 9).toArray();
      boolean[] positive = new boolean[rows];
      Transactions.Builder builder = Transactions.builder();
      for (int row = 0; row < rows; row++) {
        int held = 0;
        for (int item = 0; item < ITEMS; item++) {
          boolean other = item >= 3 && (held >> (item - 3) & 1) != 0;
          boolean has =
              switch (item < 3 ? -1 : kinds[item]) {
                case 0 -> true;
                case 1 -> other;
                case 2 -> other || random.nextBoolean();
                case 3 -> item % 2 == 0 && other && random.nextInt(8) > 0;
                default -> random.nextDouble() < 0.66;
              };
          held |= has ? 1 << item : 0;
        }
        boolean high = random.nextDouble() < ((held & cause) == cause ? 0.95 : 0.06);
        positive[row] = row < 2 ? row == 0 : high != reversed;
        int bits = held;
        int[] items = IntStream.range(0, ITEMS).filter(item -> (bits >> item & 1) != 0).toArray();
        builder.addRow(items, items.length);
      }
      List<String> names = new ArrayList<>(Arrays.asList("abcdefgh".split("")));
      Collections.shuffle(names, random);
      return Dataset.of(builder.build(ITEMS), names)
          .withOutcome(Outcome.binary("y", "1", positive));
    }
  }

  @ParameterizedTest
  @EnumSource(Alternative.class)
  void layersEqualBruteForce(Alternative alternative) {
    int combinations = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Study study = Study.of(seed, alternative);
      FindOracle oracle = new FindOracle(study.dataset, alternative);
      List<Integer> itemsets = oracle.itemsets(oracle.merged(study.groups));
      List<Family> layers = new ArrayList<>();
      for (int size = 1; size <= ITEMS; size++) {
        int wanted = size;
        layers.add(
            oracle.correct(
                itemsets.stream().filter(set -> Integer.bitCount(set) == wanted).toList(),
                study.alpha.divide(size * (size + 1))));
        combinations += size > 1 ? layers.get(size - 1).essential().size() : 0;
      }
      int turn = seed;
      for (ItemsetMiner miner : miners) {
        for (RootSearch search : searches) {
          Lamp lamp = study.lamp.miner(miner).threads(1 + turn++ % 3);
          lamp = study.dataset.stratumCount() > 0 ? lamp : lamp.search(search);
          String where = "seed " + seed + ", " + miner.name() + ", " + search.name();
          assertLayers(study, layers, lamp, turn % 2 == 0 ? 2 : 1000, where);
        }
      }
    }
    assertTrue(combinations >= SEEDS / 2, "essential combinations: " + combinations);
  }

  private static void assertLayers(
      Study study, List<Family> expected, Lamp lamp, int top, String where) {
    Result result = lamp.top(top).find(study.dataset);
    List<Layer> layers = result.threshold().layers();
    assertTrue(result.threshold().depthComplete(), where);
    List<Entry> essential = new ArrayList<>();
    List<Entry> significant = new ArrayList<>();
    for (int size = 1; size <= ITEMS; size++) {
      Family family = expected.get(size - 1);
      if (size > layers.size()) {
        assertEquals(List.of(), family.significant(), where);
        continue;
      }
      Layer layer = layers.get(size - 1);
      assertEquals(
          List.of(
              family.root(),
              family.testable(),
              family.significant().size(),
              family.essential().size()),
          List.of(
              layer.rootSupport(),
              layer.testable().intValue(),
              layer.significant().intValue(),
              (int) layer.essential()),
          where + ", size " + size);
      family.essential().stream().limit(top).forEach(essential::add);
      family.significant().stream().limit(top).forEach(significant::add);
    }
    assertPatterns(essential, result, where);
    for (Pattern pattern : result.patterns()) {
      int size = pattern.items().size();
      double factor = Math.log10(expected.get(size - 1).testable() * size * (size + 1.0));
      assertEquals(pattern.log10P() + factor, pattern.log10AdjustedP(), 1e-9, where);
      assertEquals(
          pattern.log10EssentialP().orElseThrow() + factor,
          pattern.log10AdjustedEssentialP().orElseThrow(),
          1e-9,
          where);
    }
    Lamp listingAll = lamp.top(top).correction(Correction.LAYERED).listing(Listing.ALL);
    assertPatterns(significant, listingAll.run(study.dataset), where);
  }

  @ParameterizedTest
  @EnumSource(Alternative.class)
  void essentialPatternsUnderOneThresholdEqualBruteForce(Alternative alternative) {
    int found = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Study study = Study.of(seed, alternative);
      FindOracle oracle = new FindOracle(study.dataset, alternative);
      int longest = seed % 2 == 0 ? ITEMS : 3;
      Family family =
          oracle.correct(
              oracle.itemsets(study.groups).stream()
                  .filter(set -> Integer.bitCount(set) <= longest)
                  .toList(),
              study.alpha);
      found += family.essential().size();
      for (ItemsetMiner miner : miners) {
        Lamp lamp = study.lamp.miner(miner).threads(1 + seed % 3).listing(Listing.ESSENTIAL);
        Result result =
            (longest < ITEMS ? lamp.maxArity(longest) : lamp).topAll().run(study.dataset);
        String where = "seed " + seed + ", " + miner.name();
        assertEquals(family.significant().size(), result.significant().intValue(), where);
        assertEquals(family.essential().size(), result.essential().orElseThrow(), where);
        assertPatterns(family.essential(), result, where);
      }
    }
    assertTrue(found >= SEEDS, "essential patterns: " + found);
  }

  private static void assertPatterns(List<Entry> expected, Result result, String where) {
    List<Pattern> patterns = new ArrayList<>();
    result.patterns().forEach(patterns::add);
    assertEquals(
        expected.stream().map(Entry::names).toList(),
        patterns.stream().map(Pattern::items).toList(),
        where);
    assertEquals(expected.size(), result.patternCount(), where);
    for (int index = 0; index < expected.size(); index++) {
      Entry entry = expected.get(index);
      Pattern pattern = patterns.get(index);
      assertEquals(entry.support(), pattern.support(), where);
      assertEquals(Math.log10(entry.p().doubleValue()), pattern.log10P(), 1e-9, where);
      assertEquals(
          Math.log10(entry.largest().doubleValue()),
          pattern.log10EssentialP().orElseThrow(),
          1e-9,
          where);
    }
  }
}
