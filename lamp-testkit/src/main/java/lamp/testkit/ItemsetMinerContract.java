package lamp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import lamp.api.CubeCollector;
import lamp.api.ItemsetMiner;
import lamp.api.Monitor;
import lamp.api.Plugins;
import lamp.api.Query;
import lamp.api.Step;
import lamp.api.Transactions;
import lamp.testkit.RecordingCollector.Visit;
import lamp.testkit.VisitCheck.Answer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * The tests that every {@link ItemsetMiner} must pass. Extend this class and supply the miner:
 *
 * <pre>{@code
 * class MyMinerTest extends ItemsetMinerContract {
 *   protected ItemsetMiner miner() {
 *     return new MyMiner();
 *   }
 * }
 * }</pre>
 *
 * <p>Answers are compared with brute force on seeded data. A failure names an itemset and the case.
 */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class ItemsetMinerContract {
  private static final boolean[] ALL_THEN_CLOSED = {false, true};

  /** For subclasses. */
  protected ItemsetMinerContract() {}

  /** The miner under test. */
  protected abstract ItemsetMiner miner();

  /** How many random data sets each test mines. Lower it if each call is costly to start. */
  protected int randomCases() {
    return 48;
  }

  /**
   * Whether visitors run on copies of their collector. A stop or a raised support then need only
   * take effect in the end, and a visitor's exception may arrive as a copy.
   */
  protected boolean distributed() {
    return false;
  }

  /**
   * Whether the miner can count more itemsets than it could list. By default, whether it overrides
   * {@link ItemsetMiner#count}. If not, the tests that need this are skipped.
   */
  protected boolean countsWithoutListing() {
    return overrides("count", Query.class, BigInteger.class);
  }

  @Test
  void isRegisteredAsAServiceUnderItsName() {
    ItemsetMiner miner = miner();
    assertFalse(miner.name().isBlank(), "the name is blank");
    assertEquals(miner.getClass(), Plugins.miners().named(miner.name()).getClass());
  }

  @Test
  void mineVisitsEachFrequentItemsetOnceAfterAParent() {
    for (Sample sample : samplesAndEdges()) {
      sample.compare(sample.frequent.keySet(), mine(sample, (items, seen) -> Step.CONTINUE));
    }
  }

  @Test
  void mineEndsAtAStop() {
    for (Sample sample : samples()) {
      int last = 1 + sample.frequent.size() / 3;
      int visits = mine(sample, (items, seen) -> seen == last ? Step.STOP : Step.CONTINUE).size();
      assertEquals(Math.min(last, sample.frequent.size()), visits, () -> "visits on " + sample);
    }
  }

  @Test
  void mineDoesNotExtendAPrunedItemsetAndLosesNothingElse() {
    for (Sample sample : samples()) {
      List<List<Integer>> visited = mine(sample, (items, seen) -> pruneSome(items));
      List<List<Integer>> pruned = visited.stream().filter(it -> pruneSome(it).prunes()).toList();
      sample.compare(sample.frequent.keySet(), visited, items -> holdsNone(items, pruned));
    }
  }

  @Test
  void mineKeepsTheHighestSupportAskedFor() {
    for (Sample sample : samples()) {
      int raised = raisedSupport(sample);
      List<List<Integer>> visited = mine(sample, (items, seen) -> raiseOnce(seen, raised));
      sample.compare(sample.frequent.keySet(), visited, items -> sample.support(items) >= raised);
      for (List<Integer> items : visited.subList(Math.min(3, visited.size()), visited.size())) {
        assertTrue(sample.support(items) >= raised, () -> items + " came after a raise: " + sample);
      }
    }
  }

  @Test
  void cubesHoldEachItemsetOnceWithItsRowsAndMarkedRows() {
    samplesAndEdges().forEach(sample -> checkFamily(miner(), sample, false, Query.ANY_SIZE));
  }

  @Test
  void closedItemsetsComeOnceWithTheirRowsAndMarkedRows() {
    samplesAndEdges().forEach(sample -> checkFamily(miner(), sample, true, Query.ANY_SIZE));
  }

  @Test
  void aMaximumSizeLeavesOutLongerItemsets() {
    int turn = 0;
    for (Sample sample : samplesAndEdges()) {
      int maxSize = 1 + turn++ % 4;
      for (boolean closed : ALL_THEN_CLOSED) {
        checkFamily(miner(), sample, closed, maxSize);
        assertEquals(
            BigInteger.valueOf(sample.family(closed, maxSize).size()),
            count(sample.query().withMaxSize(maxSize), closed, null),
            () -> "count, closed " + closed + ", of at most " + maxSize + " items on " + sample);
      }
    }
  }

  @Test
  void aScreenLosesOnlyTheLongestItemsetsThatItRulesOut() {
    int turn = 0;
    for (Sample sample : Samples.random(Math.min(18, randomCases()))) {
      ScreenCheck.check(miner(), sample, turn % 2 == 1, 1 + turn++ % 3);
    }
    Sample wide = new Sample("70 items", new RandomRows(1).add(300, 70, 0.25).build(), 10, 2);
    ScreenCheck.check(miner(), wide, false, 2);
    ScreenCheck.check(miner(), wide, false, 3);
  }

  @Test
  void countsAreExactUpToTheLimitAndPassItOtherwise() {
    for (Sample sample : samplesAndEdges()) {
      for (boolean closed : ALL_THEN_CLOSED) {
        int total = sample.family(closed, Query.ANY_SIZE).size();
        String where = "count, closed " + closed + ", of " + total + " on " + sample;
        assertEquals(BigInteger.valueOf(total), count(sample.query(), closed, null), where);
        int[] limits = {0, total / 2, Math.max(0, total - 1), total};
        for (int limit : IntStream.of(limits).distinct().toArray()) {
          long found = count(sample.query(), closed, BigInteger.valueOf(limit)).longValueExact();
          assertTrue(
              found <= total && found >= Math.min(total, limit + 1),
              where + " gave " + found + " at limit " + limit);
        }
      }
    }
  }

  @Test
  void aLimitBeyondSixtyFourBitsIsNotCutShort() {
    Query query = Query.of(Samples.allButOne(6), 1);
    for (boolean closed : ALL_THEN_CLOSED) {
      assertEquals(BigInteger.valueOf(62), count(query, closed, BigInteger.TWO.pow(64)));
    }
  }

  @Test
  void aLimitEndsACountThatCouldNotFinish() {
    BigInteger limit = BigInteger.valueOf(1000);
    for (boolean closed : ALL_THEN_CLOSED) {
      assertTrue(count(endless(1), closed, limit).compareTo(limit) > 0);
      assertTrue(count(endless(3), closed, limit).compareTo(limit) > 0);
    }
  }

  @Test
  void pruningACubeLosesOnlyItemsetsThatHoldItsBase() {
    for (Sample sample : samples()) {
      for (boolean closed : ALL_THEN_CLOSED) {
        List<Visit> visits =
            RecordingCollector.run(
                miner(), sample, sample.query(), closed, (v, n) -> pruneSome(v.base()));
        List<List<Integer>> pruned =
            visits.stream().map(Visit::base).filter(base -> pruneSome(base).prunes()).toList();
        sample.compare(
            sample.family(closed, Query.ANY_SIZE),
            RecordingCollector.members(visits, Query.ANY_SIZE),
            items -> holdsNone(items, pruned));
      }
    }
  }

  @Test
  void pruningACubeSavesVisits() {
    Sample sample = new Sample("all but one of 11 items", Samples.allButOne(11), 1, 2);
    for (boolean closed : ALL_THEN_CLOSED) {
      int visits =
          RecordingCollector.run(
                  miner(), sample, sample.query(), closed, (visit, seen) -> Step.PRUNE)
              .size();
      assertTrue(visits < sample.frequent.size() / 2, visits + " visits, though all were pruned");
    }
  }

  @Test
  void aRaisedSupportLosesNoCubeThatReachesIt() {
    for (Sample sample : samples()) {
      int raised = raisedSupport(sample);
      for (boolean closed : ALL_THEN_CLOSED) {
        List<Visit> visits =
            RecordingCollector.run(
                miner(), sample, sample.query(), closed, (v, n) -> raiseOnce(n, raised));
        sample.compare(
            sample.family(closed, Query.ANY_SIZE),
            RecordingCollector.members(visits, Query.ANY_SIZE),
            items -> sample.support(items) >= raised);
        if (sample.threads == 1 && !distributed()) {
          assertTrue(
              visits.stream().skip(3).allMatch(visit -> visit.support() >= raised),
              () -> "a support below " + raised + " came after the raise, on " + sample);
        }
      }
    }
  }

  @Test
  void aStopOnOneThreadIsImmediateAndStillFinishesTheVisitor() {
    Sample sample = new Sample("all but one of 8 items", Samples.allButOne(8), 1, 1);
    for (boolean closed : ALL_THEN_CLOSED) {
      RecordingCollector.Policy stop = (visit, seen) -> seen == 1 ? Step.STOP : Step.CONTINUE;
      int visits = RecordingCollector.run(miner(), sample, sample.query(), closed, stop).size();
      assertTrue(distributed() ? visits >= 1 : visits == 1, visits + " visits were handed over");
    }
  }

  @Test
  void aStopOrARaisedSupportReachesEveryThread() {
    for (int threads = distributed() ? 4 : 1; threads <= 4; threads++) {
      for (boolean closed : ALL_THEN_CLOSED) {
        for (int raised : new int[] {0, 235}) {
          StoppingCollector stopping = new StoppingCollector(raised, !distributed());
          RecordingCollector.mine(miner(), endless(threads), closed, stopping);
          assertTrue(stopping.applied(), "the run ended before it was asked to");
        }
      }
    }
  }

  @Test
  void aVisitorsExceptionReachesTheCallerAsItIs() {
    for (int threads : new int[] {1, 4}) {
      for (boolean closed : ALL_THEN_CLOSED) {
        FailingCollector failing = new FailingCollector();
        RuntimeException caught =
            assertThrows(
                failing.failure.getClass(),
                () -> RecordingCollector.mine(miner(), endless(threads), closed, failing));
        assertEquals(failing.failure.getMessage(), caught.getMessage());
        assertTrue(distributed() || caught == failing.failure, "the exception was replaced");
        assertFalse(failing.finishedAfterFailure.get(), "finish() was called after a failure");
      }
    }
    Error error = new StackOverflowError("thrown by the visitor");
    Answer thrower =
        (items, seen) -> {
          throw error;
        };
    Sample sample = new Sample("three rows", Samples.allButOne(3), 1, 1);
    assertSame(error, assertThrows(Error.class, () -> mine(sample, thrower)));
  }

  @Test
  void cancelledWorkThrowsAndReturnsNoPartialResult() {
    for (int millis : new int[] {0, 40}) {
      for (boolean closed : ALL_THEN_CLOSED) {
        Query query = endless(millis == 0 ? 1 : 3);
        assertThrows(
            CancellationException.class,
            () -> count(query.withMonitor(cancelAfter(millis)), closed, null));
        assertThrows(
            CancellationException.class,
            () ->
                RecordingCollector.mine(
                    miner(),
                    query.withMonitor(cancelAfter(millis)),
                    closed,
                    new StoppingCollector(1, false)));
      }
    }
  }

  @Test
  void aShardHoldsItsOwnItemsetsWithTheRowsAndClosednessOfTheWholeData() {
    Samples.random(Math.min(24, randomCases()))
        .forEach(sample -> ShardCheck.check(miner(), sample));
  }

  @Test
  void oneInstanceServesSeveralCallsAtOnce() {
    ItemsetMiner miner = miner();
    List<CompletableFuture<?>> calls = new ArrayList<>();
    for (Sample sample : Samples.random(Math.min(12, randomCases()))) {
      boolean closed = calls.size() % 2 == 0;
      calls.add(
          CompletableFuture.runAsync(
              () -> checkFamily(miner, sample, closed, Query.ANY_SIZE),
              call -> new Thread(call).start()));
    }
    calls.forEach(CompletableFuture::join);
  }

  @Test
  void aRowOfFiveThousandItemsDoesNotOverflowTheStack() {
    Query query = Query.of(Transactions.of(Samples.equalRows(1, 5000)), 1);
    BigInteger limit = BigInteger.valueOf(20_000);
    assertTrue(miner().count(query, limit).compareTo(limit) > 0);
    assertEquals(BigInteger.valueOf(5000), miner().count(query.withMaxSize(1), null));
  }

  @Test
  void longEqualRowsAreCountedWithoutListing() {
    assumeTrue(countsWithoutListing(), "The miner does not override count, so it must list.");
    boolean closes = overrides("mineClosed", Query.class, CubeCollector.class);
    for (int[] size : new int[][] {{40, 200}, {1, 5000}, {2, 63}, {2, 64}}) {
      Query query = Query.of(Transactions.of(Samples.equalRows(size[0], size[1])), 1);
      assertEquals(
          BigInteger.TWO.pow(size[1]).subtract(BigInteger.ONE), miner().count(query, null));
      long items = size[1];
      assertEquals(
          BigInteger.valueOf(items * (items * items + 5) / 6),
          miner().count(query.withMaxSize(3).withThreads(2), null));
      if (closes) {
        assertEquals(BigInteger.ONE, miner().countClosed(query, null));
      }
    }
  }

  @Test
  void aFewLongRowsAreCountedWithoutListing() {
    assumeTrue(countsWithoutListing(), "The miner does not override count, so it must list.");
    Transactions data =
        Transactions.of(
            IntStream.range(0, 300).toArray(), IntStream.range(200, 500).toArray(), new int[] {7});
    BigInteger shared = BigInteger.TWO.pow(100);
    assertEquals(
        BigInteger.TWO.pow(301).subtract(shared).subtract(BigInteger.ONE),
        miner().count(Query.of(data, 1).withThreads(2), null));
    assertEquals(shared, miner().count(Query.of(data, 2), null));
  }

  private List<List<Integer>> mine(Sample sample, Answer answer) {
    return VisitCheck.run(miner(), sample, List.of(), answer);
  }

  private static void checkFamily(ItemsetMiner miner, Sample sample, boolean closed, int maxSize) {
    Random random = new Random(sample.data.cellCount());
    BitSet marked = new BitSet();
    IntStream.range(0, sample.data.rowCount()).forEach(r -> marked.set(r, random.nextInt(3) == 0));
    Query query = sample.query().withMaxSize(maxSize).withMarked(marked);
    List<Visit> visits =
        RecordingCollector.run(miner, sample, query, closed, (visit, n) -> Step.CONTINUE);
    sample.compare(sample.family(closed, maxSize), RecordingCollector.members(visits, maxSize));
  }

  private BigInteger count(Query query, boolean closed, @Nullable BigInteger limit) {
    return closed ? miner().countClosed(query, limit) : miner().count(query, limit);
  }

  private List<Sample> samples() {
    return Samples.random(randomCases());
  }

  private List<Sample> samplesAndEdges() {
    List<Sample> samples = Samples.edges();
    samples.addAll(samples());
    return samples;
  }

  private boolean overrides(String method, Class<?>... parameters) {
    try {
      return !miner().getClass().getMethod(method, parameters).isDefault();
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Query endless(int threads) {
    return Query.of(Samples.endless(), 20).withThreads(threads);
  }

  private static Step pruneSome(List<Integer> items) {
    return items.hashCode() % 5 == 0 ? Step.PRUNE : Step.CONTINUE;
  }

  /** Raises the support at the third visit, and asks in vain to lower it again at the fifth. */
  private static Step raiseOnce(int seen, int raised) {
    return seen == 3 || seen == 5 ? Step.raiseSupport(seen == 3 ? raised : 1) : Step.CONTINUE;
  }

  private static int raisedSupport(Sample sample) {
    return sample.minSupport + 1 + sample.minSupport / 3;
  }

  private static boolean holdsNone(List<Integer> items, List<List<Integer>> pruned) {
    return pruned.stream().noneMatch(items::containsAll);
  }

  private static Monitor cancelAfter(int millis) {
    long start = System.nanoTime();
    return new Monitor() {
      @Override
      public boolean cancelled() {
        return System.nanoTime() - start >= millis * 1_000_000L;
      }

      @Override
      public void progress(double share) {
        assertTrue(share >= 0 && share <= 1, () -> "a progress of " + share + " was reported");
      }
    };
  }
}
