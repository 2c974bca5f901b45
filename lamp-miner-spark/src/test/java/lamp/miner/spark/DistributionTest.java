package lamp.miner.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.InputException;
import lamp.api.Members;
import lamp.api.Monitor;
import lamp.api.Plugins;
import lamp.api.Query;
import lamp.api.Step;
import lamp.api.Transactions;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(300)
class DistributionTest {
  private static final AtomicInteger EVENTS = new AtomicInteger();

  @Test
  void aTaskThatFailsAfterItsWorkCountsOnce() {
    EVENTS.set(0);
    Tally tally =
        new Tally(
            () -> {
              TaskContext task = TaskContext.get();
              if (task.attemptNumber() == 0) {
                task.addTaskCompletionListener(
                    (TaskCompletionListener)
                        done -> {
                          EVENTS.incrementAndGet();
                          throw new IllegalStateException("lost");
                        });
              }
            },
            () -> {});
    LocalSpark.miner().mineCubes(Query.of(allButOne(10), 1), tally);
    tally.assertEach(1022);
    assertTrue(EVENTS.get() > 0, "no task failed");
  }

  @Test
  void aTaskThatAlwaysFailsEndsTheRun() {
    Tally tally =
        new Tally(
            () ->
                TaskContext.get()
                    .addTaskCompletionListener(
                        (TaskCompletionListener)
                            done -> {
                              throw new IllegalStateException("lost");
                            }),
            () -> {});
    Query query = Query.of(allButOne(4), 1);
    Exception failure =
        assertThrows(IllegalStateException.class, () -> LocalSpark.miner().mineCubes(query, tally));
    assertTrue(failure.getMessage().startsWith("The Spark job failed"), failure.getMessage());
  }

  @Test
  void tasksThatReportTwiceCountOnceAndProgressReachesTheEnd() {
    UnrulyCluster cluster = new UnrulyCluster();
    List<Double> shares = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(double share) {
            shares.add(share);
          }
        };
    Query query = Query.of(allButOne(8), 1).withMonitor(monitor);
    assertEquals(BigInteger.valueOf(254), cluster.miner(UnrulyCluster.FINEST).count(query, null));
    assertTrue(cluster.tasks.get() > 2 * cluster.cores(), cluster.tasks + " tasks");
    assertTrue(shares.stream().anyMatch(share -> share > 0 && share < 1), shares::toString);
    assertEquals(1, shares.get(shares.size() - 1));
  }

  @Test
  void aShardThatOverrunsIsSplitAndCountsOnce() {
    EVENTS.set(0);
    Tally tally =
        new Tally(
            () -> {},
            () -> {
              if (EVENTS.incrementAndGet() % 150 == 0) {
                LockSupport.parkNanos(60_000_000);
              }
            });
    UnrulyCluster cluster = new UnrulyCluster();
    cluster
        .miner(new Granularity(2_000_000, 0, 1 << 20))
        .mineClosed(Query.of(allButOne(10), 1), tally);
    tally.assertEach(1022);
    assertTrue(cluster.tasks.get() > 1, "nothing was split");
  }

  @Test
  void evenOneCubesMembersReturnInBoundedPortions() {
    UnrulyCluster cluster = new UnrulyCluster();
    Tally tally = new Tally(() -> {}, () -> {});
    Query query = Query.of(Transactions.of(IntStream.range(0, 14).toArray()), 1);
    cluster.miner(new Granularity(1L << 40, 1L << 40, 4096)).mineCubes(query, tally);
    tally.assertEach(16_383);
    assertTrue(cluster.largestOutput.get() < 4 * 4096, cluster.largestOutput + " bytes");
  }

  @Test
  void tilesThatReportTwiceOrReturnTooMuchCountOnce() {
    Random random = new Random(1);
    int[][] rows = new int[80][];
    Arrays.setAll(
        rows, row -> IntStream.range(0, 200).filter(item -> random.nextInt(3) > 0).toArray());
    Query query = Query.of(Transactions.of(rows), 1).withMaxSize(2);
    assertTrue(Plugins.miners().preferred().tile(query, 0, 1).isPresent());
    UnrulyCluster cluster = new UnrulyCluster();
    SparkMiner miner = cluster.miner(new Granularity(0, 0, 1024));
    assertEquals(BigInteger.valueOf(200 * 201 / 2), miner.count(query, null));
    Tally tally = new Tally(() -> {}, () -> {}, 201);
    miner.mineCubes(query, tally);
    tally.assertEach(200 * 201 / 2);
    assertTrue(cluster.largestOutput.get() < 4 * 4096, cluster.largestOutput + " bytes");
  }

  @Test
  void mineStreamsMoreThanCouldBeHeld() {
    AtomicInteger visits = new AtomicInteger();
    new UnrulyCluster()
        .miner(Granularity.DEFAULT)
        .mine(
            Transactions.of(IntStream.range(0, 60).toArray()),
            1,
            itemset -> visits.incrementAndGet() < 100_000 ? Step.CONTINUE : Step.STOP);
    assertEquals(100_000, visits.get());
  }

  @Test
  void transactionsStayOutOfASnapshot() {
    Transactions large = allButOne(300);
    UnrulyCluster cluster = new UnrulyCluster();
    Tally tally = new Tally(() -> assertEquals(300, large.rowCount()), () -> {});
    Snapshot snapshot = Snapshot.of(new CollectAction<>(tally, Action.Kind.CUBES), cluster);
    assertTrue(snapshot.bytes().get().length < large.cellCount() / 10);
    cluster.miner(Granularity.DEFAULT).mineCubes(Query.of(allButOne(3), 1), tally);
    tally.assertEach(6);
  }

  @Test
  void aCollectorThatCannotTravelIsRefused() {
    Thread local = Thread.currentThread();
    Tally tally = new Tally(local::getName, () -> {});
    SparkMiner miner = new UnrulyCluster().miner(Granularity.DEFAULT);
    Query query = Query.of(allButOne(3), 1);
    String message =
        assertThrows(InputException.class, () -> miner.mineCubes(query, tally)).getMessage();
    assertTrue(message.contains("cannot be distributed") && message.contains("Thread"), message);
  }

  /** Row i holds every item but i, so all but the empty and the full itemset occur, closed. */
  private static Transactions allButOne(int items) {
    int[][] rows = new int[items][];
    Arrays.setAll(rows, row -> IntStream.range(0, items).filter(item -> item != row).toArray());
    return Transactions.of(rows);
  }

  private interface Hook extends Runnable, Serializable {}

  /** Reports each itemset as a bit mask. A copy fails too, should it see one twice. */
  private static final class Tally implements CubeCollector<Integer> {
    private static final long serialVersionUID = 1;

    private final Hook onOpen;
    private final Hook onVisit;
    private final int base;
    private final BitSet seen = new BitSet();

    Tally(Hook onOpen, Hook onVisit) {
      this(onOpen, onVisit, 0);
    }

    /**
     * With a base above 0, an itemset's items, each plus one, are the digits of a number instead.
     */
    Tally(Hook onOpen, Hook onVisit, int base) {
      this.base = base;
      this.onOpen = onOpen;
      this.onVisit = onVisit;
    }

    void assertEach(int itemsets) {
      assertEquals(itemsets, seen.cardinality());
    }

    @Override
    public CubeVisitor open(Transactions data, Consumer<Integer> out) {
      onOpen.run();
      return cube -> {
        onVisit.run();
        Members.forEach(
            cube,
            Query.ANY_SIZE,
            items -> {
              out.accept(
                  IntStream.of(items)
                      .reduce(
                          0,
                          (code, item) -> base == 0 ? code | 1 << item : code * base + item + 1));
              return true;
            });
        return Step.CONTINUE;
      };
    }

    @Override
    public synchronized void merge(Integer itemset) {
      assertTrue(!seen.get(itemset), "an itemset was merged twice");
      seen.set(itemset);
    }
  }
}
