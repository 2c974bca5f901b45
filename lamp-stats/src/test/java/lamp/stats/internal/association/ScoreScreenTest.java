package lamp.stats.internal.association;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.Dataset;
import lamp.api.ItemsetMiner;
import lamp.api.ItemsetVisitor;
import lamp.api.Query;
import lamp.api.Step;
import lamp.api.SumScreen;
import lamp.api.Transactions;
import lamp.miner.eclat.EclatMiner;
import lamp.stats.Alternative;
import lamp.stats.Associations;
import lamp.stats.Correction;
import lamp.stats.Lamp;
import lamp.stats.Layer;
import lamp.stats.Pattern;
import lamp.stats.Result;
import lamp.stats.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The screens by sums change no result: on rare items, tiny strata, heavy ties and both tails. */
class ScoreScreenTest {
  private static final int ROUNDS = Integer.getInteger("lamp.runs", 300) / 100;

  /** The outcome and strata of a random study. */
  private record Labels(List<Integer> values, List<Integer> strata) {
    /** Strata of any size from 2 rows to all, whose risks differ widely. */
    static Labels random(Random random, Design design, int rows) {
      int count =
          design.stratified ? new int[] {1, 2, 7, rows / 12, rows / 2}[random.nextInt(5)] : 1;
      double[] risks = random.doubles(count, 0.02, random.nextBoolean() ? 0.3 : 0.98).toArray();
      int levels = design.test.numeric() ? new int[] {1, 4, 1_000_000}[random.nextInt(3)] : 1;
      boolean mostlyZero = !design.test.numeric() || levels == 1 || random.nextBoolean();
      List<Integer> values = new ArrayList<>(List.of(0, 1));
      List<Integer> strata = new ArrayList<>(List.of(0, 0));
      while (values.size() < rows) {
        int stratum = random.nextInt(count);
        boolean zero = mostlyZero && random.nextDouble() > risks[stratum];
        values.add(zero ? 0 : 1 + random.nextInt(levels));
        strata.add(stratum);
      }
      return new Labels(values, strata);
    }

    Dataset attachTo(Dataset data, Design design) {
      return design.attach(data, unboxed(values), unboxed(strata));
    }

    /** Rows of any density, which lean to a tail, and to some strata or fill them. */
    int[] leaningRows(Random random, int[] among) {
      double density = Math.pow(random.nextDouble(), 3);
      double lean =
          random.nextBoolean()
              ? 0
              : Math.pow(random.nextDouble(), 0.3) * (random.nextBoolean() ? 1 : -1);
      double[] favour = random.doubles(3, -0.5, random.nextBoolean() ? 2 : 20).toArray();
      boolean even = random.nextBoolean();
      int cut = values.get(random.nextInt(values.size()));
      return Arrays.stream(among)
          .filter(
              row ->
                  random.nextDouble()
                      < density
                          * (even ? 1 : favour[strata.get(row) % 3])
                          * (values.get(row) >= Math.max(1, cut)
                              ? 1 + 3 * Math.max(0, lean) + Math.min(0, lean)
                              : 1 - lean))
          .toArray();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MANN_WHITNEY", "CMH", "FISHER_IN_STRATA", "RANK_SUM", "RANK_SUM_IN_STRATA"})
  void noSetIsRuledOutAtItsOwnPValue(Design design) {
    Random random = new Random(design.ordinal());
    int small = 0;
    for (int round = 0; round < 4 * ROUNDS; round++) {
      int rows = new int[] {40, 110, 700}[round % 3];
      Labels labels = Labels.random(random, design, rows);
      Dataset data = design.blank(unboxed(labels.values), unboxed(labels.strata));
      Association test =
          Associations.create(design.test, Alternative.values()[round / 3 % 3], data);
      Scorer scorer = test.scorer(data.transactions());
      for (int trial = 0; trial < 60; trial++) {
        int[] all = IntStream.range(0, rows).toArray();
        int[] set = labels.leaningRows(random, all);
        if (set.length > 0) {
          scorer.load(set, set.length);
          double logP = scorer.score().logP();
          small += logP < -10 ? 1 : 0;
          double more = Math.pow(random.nextDouble(), 2);
          int[] prefix =
              Arrays.stream(all)
                  .filter(row -> Arrays.binarySearch(set, row) >= 0 || random.nextDouble() < more)
                  .toArray();
          SumScreen screen =
              new Screening(test, data.transactions()).bySums(() -> logP).orElseThrow();
          assertKept(screen, prefix, set, rows);
        }
      }
    }
    assertTrue(small > 10, "too few small p-values to tell: " + small);
  }

  private static void assertKept(SumScreen screen, int[] prefix, int[] set, int rows) {
    int[] weights = new int[prefix.length];
    screen.weigh(prefix, prefix.length, weights);
    int[] sizes = new int[prefix.length];
    if (!screen.size(prefix, prefix.length, sizes)) {
      Arrays.fill(sizes, 1);
    }
    long sum = 0;
    int size = 0;
    for (int row : set) {
      sum += weights[Arrays.binarySearch(prefix, row)];
      size += sizes[Arrays.binarySearch(prefix, row)];
    }
    assertTrue(set.length >= screen.leastSupport());
    assertTrue(sum <= screen.low(size) || sum >= screen.high(size));
    assertTrue(screen.keeps(bits(set, rows), size, (int) sum));
    for (int larger = Arrays.stream(sizes).sum(); larger > 0; larger--) {
      assertTrue(screen.low(larger - 1) >= screen.low(larger));
      assertTrue(screen.high(larger - 1) <= screen.high(larger));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FISHER", "FISHER_IN_STRATA", "RANK_SUM", "RANK_SUM_IN_STRATA"})
  void aConditionalTailLiesWithinItsQuickBounds(Design design) {
    Random random = new Random(design.ordinal());
    for (int round = 0; round < 4 * ROUNDS; round++) {
      int rows = new int[] {30, 90, 500}[round % 3];
      Labels labels = Labels.random(random, design, rows);
      Dataset data = design.blank(unboxed(labels.values), unboxed(labels.strata));
      ConditionalTest.Tester tester = Associations.conditional(design.test, data).tester();
      for (int trial = 0; trial < 20; trial++) {
        int[] among = IntStream.range(0, rows).filter(row -> random.nextInt(3) > 0).toArray();
        int[] inside = labels.leaningRows(random, among);
        if (inside.length > 0) {
          tester.load(bits(inside, rows), bits(among, rows));
          double[] tails = {tester.logTail(false), tester.logTail(true)};
          tester.load(bits(inside, rows), bits(among, rows));
          for (int side = 0; side < 2; side++) {
            assertTrue(tester.logTailFloor(side == 1) <= tails[side] + 1e-9);
            assertTrue(tester.mayReach(side == 1, tails[side] + 1e-9));
            assertTrue(tester.logTailCeiling(side == 1) >= tails[side] - 1e-9);
          }
          assertTrue(tails[tester.pointsUp() ? 0 : 1] >= -Logs.TWO - 1e-9);
          assertTrue(tester.takeSteps() > 0);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MANN_WHITNEY", "CMH", "FISHER_IN_STRATA", "RANK_SUM", "RANK_SUM_IN_STRATA"})
  void aSearchGivesTheSameWithAndWithoutTheScreen(Design design) {
    Random random = new Random(design.ordinal());
    AtomicLong screened = new AtomicLong();
    AtomicLong unscreened = new AtomicLong();
    for (int round = 0; round < ROUNDS; round++) {
      int rows = new int[] {330, 420}[round % 2];
      Labels labels = Labels.random(random, design, rows);
      Dataset data = labels.attachTo(wideItems(random, labels, rows), design);
      Lamp lamp =
          Lamp.defaults()
              .test(design.test)
              .alternative(Alternative.values()[round % 3])
              .correction(round % 2 == 0 ? Correction.LAYERED : Correction.TARONE)
              .maxArity(2)
              .top(30);
      assertEquals(
          summary(lamp.miner(new WatchedMiner(false, unscreened)).threads(1).run(data)),
          summary(lamp.miner(new WatchedMiner(true, screened)).threads(1 + round % 2).run(data)));
    }
    assertTrue(screened.get() < unscreened.get() * 0.7, screened + " visits against " + unscreened);
  }

  /** Enough items for the scan, from rare to common, of which a few follow the outcome. */
  private static Dataset wideItems(Random random, Labels labels, int rows) {
    int[][] columns = new int[290][];
    int[] all = IntStream.range(0, rows).toArray();
    for (int item = 0; item < columns.length; item++) {
      double density = item % 8 == 0 ? 0.03 : random.nextDouble(0.1, 0.8);
      columns[item] =
          item < 5
              ? labels.leaningRows(random, all)
              : Arrays.stream(all)
                  .filter(row -> row == 0 || random.nextDouble() < density)
                  .toArray();
    }
    Transactions byRow = Transactions.of(columns).transpose();
    int[][] table = new int[rows][];
    Arrays.setAll(table, row -> row < byRow.rowCount() ? byRow.row(row) : new int[0]);
    return Samples.labelled(table, row -> true);
  }

  private static List<Object> summary(Result result) {
    List<Object> facts = new ArrayList<>();
    facts.add(result.threshold().root().toString());
    facts.add(result.significant());
    facts.add(result.bestLog10P());
    for (Layer layer : result.threshold().layers()) {
      facts.add(layer.toString());
    }
    for (Pattern pattern : result.patterns()) {
      facts.add(pattern.items() + " " + pattern.log10P());
    }
    return facts;
  }

  private static int[] unboxed(List<Integer> values) {
    return values.stream().mapToInt(Integer::intValue).toArray();
  }

  private static long[] bits(int[] set, int rows) {
    long[] bits = new long[(rows + 63) / 64];
    for (int row : set) {
      bits[row >>> 6] |= 1L << row;
    }
    return bits;
  }

  /** Eclat, which counts its visits and may be kept from seeing the screens. */
  private record WatchedMiner(boolean screens, AtomicLong visits) implements ItemsetMiner {
    @Override
    public String name() {
      return "watched";
    }

    @Override
    public void mine(Transactions data, int minSupport, ItemsetVisitor visitor) {
      new EclatMiner().mine(data, minSupport, visitor);
    }

    @Override
    public <R extends Serializable> void mineCubes(Query query, CubeCollector<R> collector) {
      new EclatMiner().mineCubes(query, new Watcher<>(this, collector));
    }
  }

  @SuppressWarnings("serial")
  private record Watcher<R extends Serializable>(WatchedMiner miner, CubeCollector<R> whole)
      implements CubeCollector<R> {
    @Override
    public CubeVisitor open(Transactions data, Consumer<R> out) {
      CubeVisitor next = whole.open(data, out);
      return new CubeVisitor() {
        @Override
        public Step visit(Cube cube) {
          miner.visits.incrementAndGet();
          return next.visit(cube);
        }

        @Override
        public Optional<SumScreen> sumScreen() {
          return next.sumScreen().filter(screen -> miner.screens);
        }

        @Override
        public void finish() {
          next.finish();
        }
      };
    }

    @Override
    public void merge(R part) {
      whole.merge(part);
    }
  }
}
