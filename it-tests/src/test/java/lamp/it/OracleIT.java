package lamp.it;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.ItemsetMiner;
import lamp.api.Outcome;
import lamp.api.Plugins;
import lamp.api.RootSearch;
import lamp.api.Transactions;
import lamp.it.Oracle.Scored;
import lamp.stats.Alternative;
import lamp.stats.Family;
import lamp.stats.Lamp;
import lamp.stats.Listing;
import lamp.stats.Pattern;
import lamp.stats.Result;
import lamp.testkit.ReferenceMiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every miner, exact search, family, alternative, size limit, listing and thread count. */
@Timeout(600)
class OracleIT {
  private static final double ROUNDING = 1e-9;
  private static final List<String> ALPHAS = List.of("0.05", "0.1", "0.2", "0.25", "0.5", "0.6");

  /** Essential patterns have an oracle of their own, in {@link FindIT}. */
  private static final List<Listing> LISTINGS =
      List.of(Listing.CLOSED, Listing.ALL, Listing.DISTINCT);

  private static final int[] TOPS = {1, 3, 20, Integer.MAX_VALUE};

  private final List<ItemsetMiner> miners = new ArrayList<>(Plugins.miners().all());
  private final List<RootSearch> searches =
      Plugins.searches().all().stream().filter(RootSearch::exact).toList();

  OracleIT() {
    miners.add(new ReferenceMiner());
  }

  /** A {@code maxArity} of 0 limits nothing. */
  private record Problem(
      Dataset dataset, String alpha, Alternative alternative, Family family, int maxArity) {
    Oracle solve() {
      return new Oracle(dataset, alpha, alternative, family, maxArity);
    }

    Lamp lamp() {
      Lamp lamp = Lamp.defaults().alpha(Double.parseDouble(alpha));
      return (maxArity > 0 ? lamp.maxArity(maxArity) : lamp)
          .alternative(alternative)
          .family(family);
    }
  }

  @Test
  void theBundledPluginsAreAllCovered() {
    assertEquals(
        List.of("eclat", "fpgrowth", "lcm", "reference"),
        miners.stream().map(ItemsetMiner::name).sorted().toList());
    assertEquals(
        List.of("decremental", "guided", "incremental"),
        searches.stream().map(RootSearch::name).sorted().toList());
  }

  @ParameterizedTest
  @EnumSource(Alternative.class)
  void everyCombinationOfOptionsEqualsBruteForce(Alternative alternative) {
    int findings = 0;
    for (int seed = 0; seed < 12; seed++) {
      for (Problem problem : problems(seed, seed % 4 == 3 ? 80 : 28, 7, alternative)) {
        Oracle oracle = problem.solve();
        findings += oracle.significant.size();
        checkEveryWay(problem, oracle, seed);
      }
    }
    assertTrue(findings > 100, "the cases have too few findings to test anything: " + findings);
  }

  @ParameterizedTest
  @EnumSource(Alternative.class)
  void aPValueThatEqualsTheThresholdIsSignificant(Alternative alternative) {
    int ties = 0;
    for (int seed = 1000; ties < 10; seed++) {
      for (Problem problem : problems(seed, 10, 4, alternative)) {
        Oracle oracle = problem.solve();
        if (oracle.tied && oracle.testable.size() > ties % 2) {
          ties++;
          checkEveryWay(problem, oracle, seed);
          break;
        }
      }
    }
  }

  /** Many more data sets, each with one choice of the options that must not matter. */
  @Test
  void manyDataSetsEqualBruteForce() {
    Random random = new Random(1);
    for (int seed = 100; seed < 400; seed++) {
      Alternative alternative = Alternative.values()[seed % 3];
      for (Problem problem : problems(seed, seed % 10 == 0 ? 70 : 24, 7, alternative)) {
        check(
            problem,
            problem.solve(),
            new Way(
                seed,
                miners.get(random.nextInt(miners.size())),
                searches.get(random.nextInt(searches.size())),
                LISTINGS.get(random.nextInt(LISTINGS.size())),
                TOPS[random.nextInt(TOPS.length)],
                1 + random.nextInt(4)));
      }
    }
  }

  private record Way(
      int seed, ItemsetMiner miner, RootSearch search, Listing listing, int top, int threads) {}

  private void checkEveryWay(Problem problem, Oracle oracle, int seed) {
    Random random = new Random(seed);
    for (ItemsetMiner miner : miners) {
      for (RootSearch search : searches) {
        for (Listing listing : LISTINGS) {
          for (int threads : new int[] {1, 2 + seed % 3}) {
            int top = TOPS[random.nextInt(TOPS.length)];
            check(problem, oracle, new Way(seed, miner, search, listing, top, threads));
          }
        }
      }
    }
  }

  private static void check(Problem problem, Oracle oracle, Way way) {
    String where = problem + ", " + way;
    Lamp lamp = problem.lamp().miner(way.miner()).search(way.search()).threads(way.threads());
    lamp = way.top() == Integer.MAX_VALUE ? lamp.topAll() : lamp.top(way.top());
    try (Result result = lamp.listing(way.listing()).run(problem.dataset())) {
      assertTrue(result.threshold().root().isExact() && result.totalsComplete(), where);
      assertEquals(oracle.root, result.threshold().root().support(), where);
      assertEquals(
          BigInteger.valueOf(oracle.testable.size()), result.threshold().root().testable(), where);
      assertEquals(
          Oracle.log10(oracle.threshold), result.threshold().log10Threshold(), ROUNDING, where);
      assertEquals(BigInteger.valueOf(oracle.significant.size()), result.significant(), where);
      long closed = oracle.significant.stream().filter(Scored::closed).count();
      assertEquals(
          problem.maxArity() > 0 ? OptionalLong.empty() : OptionalLong.of(closed),
          result.significantClosed(),
          where);
      assertEquals(
          oracle.testable.isEmpty() ? Double.NaN : Oracle.log10(oracle.testable.get(0).p()),
          result.bestLog10P().orElse(Double.NaN),
          ROUNDING,
          where);
      checkPatterns(oracle, oracle.listed(way.listing(), way.top()), result, where);
    }
  }

  private static void checkPatterns(
      Oracle oracle, List<Scored> wanted, Result result, String where) {
    List<Pattern> found = new ArrayList<>();
    result.patterns().forEach(found::add);
    assertEquals(
        wanted.stream().map(Scored::items).toList(),
        found.stream().map(Pattern::items).toList(),
        where);
    assertEquals(wanted.size(), result.patternCount(), where);
    for (int index = 0; index < wanted.size(); index++) {
      Scored scored = wanted.get(index);
      Pattern pattern = found.get(index);
      assertEquals(scored.support(), pattern.support(), where);
      assertEquals(scored.positives(), pattern.positives(), where);
      assertArrayEquals(scored.rows().stream().toArray(), pattern.rows(), where);
      assertEquals(Oracle.log10(scored.p()), pattern.log10P(), ROUNDING, where);
      double adjusted = Oracle.log10(scored.p().multiply(oracle.testable.size()));
      assertEquals(Math.min(0, adjusted), pattern.log10AdjustedP(), ROUNDING, where);
    }
  }

  private static List<Problem> problems(
      int seed, int mostRows, int mostItems, Alternative alternative) {
    Random random = new Random(0x9E3779B97F4A7C15L * (seed + 1));
    Dataset dataset = draw(random, mostRows / 3 + random.nextInt(mostRows * 2 / 3 + 1), mostItems);
    String alpha = ALPHAS.get(random.nextInt(ALPHAS.size()));
    return List.of(
        new Problem(dataset, alpha, alternative, Family.ALL, 0),
        new Problem(dataset, alpha, alternative, Family.CLOSED, 0),
        new Problem(dataset, alpha, alternative, Family.ALL, 1 + seed % 3));
  }

  /** Items lean to either class, some are copies or in every row, and their names are shuffled. */
  private static Dataset draw(Random random, int rows, int mostItems) {
    int items = mostItems - random.nextInt(3);
    boolean[] positive = new boolean[rows];
    double share = 0.2 + 0.6 * random.nextDouble();
    for (int row = 0; row < rows; row++) {
      positive[row] = row == 0 || (row > 1 && random.nextDouble() < share);
    }
    boolean[][] columns = new boolean[items][rows];
    for (int item = 0; item < items; item++) {
      double[] chance = random.doubles(2, -0.1, 1.15).toArray();
      for (int row = 0; row < rows; row++) {
        columns[item][row] = random.nextDouble() < chance[positive[row] ? 1 : 0];
      }
      if (random.nextInt(5) == 0) {
        columns[item] = columns[random.nextInt(item + 1)];
      }
    }
    Transactions.Builder data = Transactions.builder();
    for (int row = 0; row < rows; row++) {
      int at = row;
      int[] held = IntStream.range(0, items).filter(item -> columns[item][at]).toArray();
      data.addRow(held, held.length);
    }
    List<String> names = Arrays.asList("a", "ab", "b", "c", "d", "e", "f");
    Collections.shuffle(names, random);
    return Dataset.of(data.build(items), names.subList(0, items))
        .withOutcome(Outcome.binary("label", "yes", positive));
  }
}
