package lamp.miner.eclat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.ItemsetMiner;
import lamp.api.Members;
import lamp.api.Monitor;
import lamp.api.Query;
import lamp.api.Screen;
import lamp.api.Shard;
import lamp.api.Step;
import lamp.api.Transactions;
import lamp.miner.eclat.Tuning.Scanning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Holds both kinds of scan against {@link Oracle}, on data of more than one word of columns. */
@Timeout(120)
class ScanTest {
  private static final List<Scanning> KINDS = List.of(Scanning.BY_ITEMS, Scanning.BY_PAIRS);

  private final Random random = new Random(20150810);

  /** Wants the marked supports that are so many standard deviations from a third of the rows. */
  private record Band(double below, double above) implements Screen {
    @Override
    public int low(int support) {
      return (int) Math.max(-1, Math.floor(support / 3.0 - below * Math.sqrt(support * 2 / 9.0)));
    }

    @Override
    public int high(int support) {
      return (int) Math.ceil(support / 3.0 + above * Math.sqrt(support * 2 / 9.0));
    }
  }

  /** Follows no rule from one support to the next, as a screen is free to. */
  private record Ragged() implements Screen {
    @Override
    public int low(int support) {
      return support % 5 == 0 ? support / 4 : -1;
    }

    @Override
    public int high(int support) {
      return support % 7 == 3
          ? Integer.MIN_VALUE
          : support % 2 == 0 ? support / 2 : Integer.MAX_VALUE;
    }
  }

  @Test
  void everySizeGivesTheRightItemsetsAndCounts() {
    int[] items = {70, 97, 40, 18, 12};
    for (int round = 0; round < 15; round++) {
      int size = 1 + round % 5;
      int rows = new int[] {7, 65, 700}[round / 5];
      int[][] data = Shapes.rows(random, rows, items[size - 1], 0.05, 1.05);
      Query query = Shapes.query(random, data, 1 + random.nextInt(1 + rows / 4)).withMaxSize(size);
      Map<List<Integer>, List<Integer>> expected = new Oracle(query).list(false);
      BigInteger count = BigInteger.valueOf(expected.size());
      for (Scanning kind : KINDS) {
        Query shared = query.withThreads(1 + random.nextInt(3));
        assertEquals(expected, Listing.of(miner(kind), shared, false).members);
        assertEquals(count, miner(kind).count(shared, null));
        assertEquals(count, miner(kind).count(shared, count));
        BigInteger limit = count.shiftRight(2);
        BigInteger stopped = miner(kind).count(shared, limit);
        assertTrue(stopped.compareTo(limit) > 0 && stopped.compareTo(count) <= 0);
      }
    }
  }

  @Test
  void wideDataIsCountedAsByTheGeneralSearchAtEverySupport() {
    Query triples = Shapes.query(random, Shapes.rows(random, 300, 450, 0.05, 0.8), 1);
    Query pairs = Shapes.query(random, Shapes.rows(random, 600, 900, 0.02, 0.9), 1);
    for (Query query : List.of(triples.withMaxSize(3), pairs.withMaxSize(2))) {
      List<EclatMiner> miners = KINDS.stream().map(ScanTest::miner).toList();
      for (int support : new int[] {64, 9, 130}) {
        Query asked = query.withMinSupport(support).withThreads(2);
        BigInteger expected = miner(Scanning.NEVER).count(asked, null);
        miners.forEach(miner -> assertEquals(expected, miner.count(asked, null)));
      }
    }
  }

  @Test
  void nearlyFullColumnsGiveTheRightItemsets() {
    for (int size = 2; size <= 4; size++) {
      int[][] data = Shapes.rows(random, 100 * size * size, size == 4 ? 12 : 40, 0.75, 1);
      Query query = Shapes.query(random, data, data.length / 2).withMaxSize(size);
      for (Scanning kind : KINDS) {
        assertEquals(new Oracle(query).list(false), Listing.of(miner(kind), query, false).members);
      }
    }
  }

  @Test
  void rowsOfSeveralTilesAreAddedUp() {
    Query query = Shapes.query(random, Shapes.rows(random, 9, 34_000, 0.4, 0.5), 3).withMaxSize(1);
    assertEquals(
        new Oracle(query).list(false), Listing.of(miner(Scanning.BY_ITEMS), query, false).members);
  }

  @Test
  void aScreenLosesNothingOfInterestAndSparesMostOfTheRest() {
    List<Screen> screens =
        List.of(new Band(99, 2), new Band(2, 99), new Band(2.5, 2), new Band(99, 99), new Ragged());
    for (int size = 2; size <= 4; size++) {
      int[][] data = Shapes.rows(random, 200, new int[] {200, 50, 24}[size - 2], 0.2, 0.9);
      Query query = Shapes.query(random, data, 8).withMaxSize(size).withThreads(size - 1);
      Map<List<Integer>, List<Integer>> all = new Oracle(query).list(false);
      for (Screen screen : screens) {
        for (Scanning kind : KINDS) {
          var seen = watch(miner(kind), query, cube -> Step.CONTINUE, () -> screen);
          checkScreened(all, seen, size, screen);
          assertTrue(screen instanceof Ragged || seen.size() < all.size() / 2, "too many visits");
        }
      }
    }
  }

  @Test
  void aScreenThatTightensKeepsWhatTheLastOneWants() {
    Query query = Shapes.query(random, Shapes.rows(random, 150, 60, 0.3, 0.8), 5).withMaxSize(3);
    Map<List<Integer>, List<Integer>> all = new Oracle(query).list(false);
    List<Screen> screens = List.of(Screen.NONE, new Band(0.5, 0.5), new Band(3, 1), new Band(3, 2));
    for (Scanning kind : KINDS) {
      AtomicInteger visits = new AtomicInteger();
      var seen =
          watch(
              miner(kind),
              query,
              counting(visits),
              () -> screens.get(Math.min(3, visits.get() / 800)));
      checkScreened(all, seen, 3, screens.get(3));
      assertTrue(seen.size() < all.size() / 4, "too many visits");
    }
  }

  @Test
  void aShardIsScannedAndScreenedToo() {
    Query query = Shapes.query(random, Shapes.rows(random, 120, 26, 0.4, 0.9), 6).withMaxSize(4);
    BitSet optional = new BitSet();
    optional.set(3, 26);
    Map<List<Integer>, List<Integer>> all = new HashMap<>(new Oracle(query).list(false));
    all.keySet().removeIf(items -> items.get(0) != 1 || items.contains(2));
    Screen screen = new Band(2, 1.5);
    for (Scanning kind : KINDS) {
      ItemsetMiner part = miner(kind).within(Shard.of(new int[] {1}, optional));
      assertEquals(BigInteger.valueOf(all.size()), part.count(query, null));
      checkScreened(all, watch(part, query, cube -> Step.CONTINUE, () -> screen), 4, screen);
    }
  }

  @Test
  void stopsRaisedSupportsAndPruningAreObeyed() {
    Query query = Shapes.query(random, Shapes.rows(random, 100, 45, 0.3, 0.9), 4).withMaxSize(3);
    Map<List<Integer>, List<Integer>> all = new Oracle(query).list(false);
    for (Scanning kind : KINDS) {
      for (int turn : new int[] {1, 2, 40, 700, 3000}) {
        AtomicInteger visits = new AtomicInteger();
        watch(
            miner(kind),
            query,
            cube -> visits.incrementAndGet() < turn ? Step.CONTINUE : Step.STOP);
        assertEquals(turn, visits.getAndSet(0));
        var raised =
            watch(
                miner(kind),
                query,
                cube -> {
                  assertTrue(visits.get() < turn || cube.support() >= 30);
                  return visits.incrementAndGet() == turn ? Step.raiseSupport(30) : Step.CONTINUE;
                });
        checkKept(all, raised, (items, counts) -> counts.get(0) >= 30);
      }
      var pruned =
          watch(miner(kind), query, cube -> cube.markedSupport() < 14 ? Step.PRUNE : Step.CONTINUE);
      checkKept(all, pruned, (items, counts) -> counts.get(1) >= 14);
      assertTrue(pruned.size() < all.size());
    }
  }

  @Test
  void progressRisesAndACancellationEndsTheScan() {
    Query query = Shapes.query(random, Shapes.rows(random, 50, 400, 0.3, 0.6), 5).withMaxSize(3);
    for (Scanning kind : KINDS) {
      List<Double> shares = new ArrayList<>();
      Monitor recorder =
          new Monitor() {
            @Override
            public void progress(double share) {
              shares.add(share);
            }
          };
      miner(kind).count(query.withMonitor(recorder).withThreads(2), null);
      assertEquals(shares.stream().sorted().toList(), shares);
      assertTrue(shares.get(0) == 0 && shares.get(shares.size() - 1) > 0.9, shares.toString());
      AtomicInteger visits = new AtomicInteger();
      Monitor impatient =
          new Monitor() {
            @Override
            public boolean cancelled() {
              return visits.get() > 100;
            }
          };
      assertThrows(
          CancellationException.class,
          () -> watch(miner(kind), query.withMonitor(impatient), counting(visits)));
    }
  }

  @Test
  void onlyWideDataThatIsNeitherSparseNorRepetitiveIsScannedByChoice() {
    Query wide = Shapes.query(random, Shapes.rows(random, 100, 1500, 0.1, 0.75), 5);
    assertTrue(Tuning.DEFAULT.scansToMine(wide.withMaxSize(2)));
    assertTrue(Tuning.DEFAULT.scansByPairs(wide.withMaxSize(3), 1e8));
    assertFalse(Tuning.DEFAULT.scansToMine(wide));
    Query sparse = Shapes.query(random, Shapes.rows(random, 2000, 600, 0.001, 0.004), 2);
    assertFalse(Tuning.DEFAULT.scansToMine(sparse.withMaxSize(2)));
    Query narrow = Shapes.query(random, Shapes.rows(random, 2000, 30, 0.1, 0.75), 5);
    assertFalse(Tuning.DEFAULT.scansToMine(narrow.withMaxSize(2)));
    int[][] few = Shapes.rows(random, 20, 300, 0.3, 0.6);
    Query equalRows = Shapes.query(random, Shapes.repeated(random, few, 1000), 5);
    assertFalse(Tuning.DEFAULT.scansToMine(equalRows.withMaxSize(2)));
    int[][] twins = Shapes.twinned(random, Shapes.rows(random, 100, 50, 0.3, 0.6), 50, 20);
    assertFalse(Tuning.DEFAULT.scansToCount(Shapes.query(random, twins, 5).withMaxSize(3)));
    Query full = Shapes.query(random, Shapes.rows(random, 300, 300, 0.9, 0.99), 5).withMaxSize(3);
    assertTrue(Tuning.DEFAULT.scansToMine(full));
    assertFalse(Tuning.DEFAULT.scansToCount(full));
  }

  private static Function<Cube, Step> counting(AtomicInteger visits) {
    return cube -> {
      visits.incrementAndGet();
      return Step.CONTINUE;
    };
  }

  private static EclatMiner miner(Scanning kind) {
    return new EclatMiner(Tuning.DEFAULT.with(kind));
  }

  private static void checkScreened(
      Map<List<Integer>, List<Integer>> all,
      Map<List<Integer>, List<Integer>> seen,
      int maxSize,
      Screen screen) {
    checkKept(
        all,
        seen,
        (items, counts) ->
            items.size() < maxSize
                || counts.get(1) <= screen.low(counts.get(0))
                || counts.get(1) >= screen.high(counts.get(0)));
  }

  /** Whatever was seen is right, and whatever is wanted was seen. */
  private static void checkKept(
      Map<List<Integer>, List<Integer>> all,
      Map<List<Integer>, List<Integer>> seen,
      BiPredicate<List<Integer>, List<Integer>> wanted) {
    seen.forEach((items, counts) -> assertEquals(all.get(items), counts, items::toString));
    all.forEach(
        (items, counts) ->
            assertTrue(seen.containsKey(items) || !wanted.test(items, counts), items::toString));
  }

  private static Map<List<Integer>, List<Integer>> watch(
      ItemsetMiner miner, Query query, Function<Cube, Step> answer) {
    return watch(miner, query, answer, () -> Screen.NONE);
  }

  /** The members of the cubes that a visitor with these answers and screens is shown. */
  private static Map<List<Integer>, List<Integer>> watch(
      ItemsetMiner miner, Query query, Function<Cube, Step> answer, Supplier<Screen> screens) {
    Map<List<Integer>, List<Integer>> seen = new ConcurrentHashMap<>();
    miner.mineCubes(query, new Watcher(query.maxSize(), seen, answer, screens));
    return seen;
  }

  @SuppressWarnings("serial")
  private record Watcher(
      int maxSize,
      Map<List<Integer>, List<Integer>> seen,
      Function<Cube, Step> answer,
      Supplier<Screen> screens)
      implements CubeCollector<Integer>, CubeVisitor {
    @Override
    public Step visit(Cube cube) {
      List<Integer> counts = List.of(cube.support(), cube.markedSupport());
      Members.forEach(
          cube,
          maxSize,
          items -> {
            assertNull(seen.put(Arrays.stream(items).boxed().toList(), counts), "seen twice");
            return true;
          });
      return answer.apply(cube);
    }

    @Override
    public Screen screen() {
      return screens.get();
    }

    @Override
    public CubeVisitor open(Transactions data, Consumer<Integer> out) {
      return this;
    }

    @Override
    public void merge(Integer part) {}
  }
}
