package lamp.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Phaser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WorkersTest {
  private final Workers<int[]> workers = new Workers<>(3, Monitor.NONE);

  @Test
  void everyForkedTaskRunsOnce() {
    int leaves = 0;
    for (int[] state : workers.run(() -> new int[1], tree(12))) {
      leaves += state[0];
    }
    assertEquals(4096, leaves);
  }

  @Test
  void workersNeedAThreadAndRunOnce() {
    assertThrows(IllegalArgumentException.class, () -> new Workers<int[]>(0, Monitor.NONE));
    workers.run(() -> new int[1], tree(1));
    assertThrows(IllegalStateException.class, () -> workers.run(() -> new int[1], tree(1)));
  }

  @Test
  void idleWorkersSteal() {
    Phaser meeting = new Phaser(3);
    Workers.Task<int[]> meet = state -> meeting.arriveAndAwaitAdvance();
    Workers.Task<int[]> first =
        state -> {
          workers.fork(meet);
          workers.fork(meet);
          meet.run(state);
        };
    assertEquals(3, workers.run(() -> new int[1], first).size());
  }

  @Test
  void aFailureStopsTheOthersAndReachesTheCaller() {
    Error failure = new OutOfMemoryError("in a worker");
    Workers.Task<int[]> first =
        state -> {
          workers.fork(
              other -> {
                throw failure;
              });
          spin();
        };
    assertSame(failure, assertThrows(Error.class, () -> workers.run(() -> new int[1], first)));
  }

  @Test
  void anInterruptCancelsAndIsKept() {
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> workers.run(() -> new int[1], state -> spin()));
    assertTrue(Thread.interrupted());
  }

  @Test
  void aReusedThreadTakesEachCallersContextClassLoader() {
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try {
      for (int run = 0; run < 20; run++) {
        ClassLoader own = new ClassLoader(usual) {};
        Thread.currentThread().setContextClassLoader(own);
        Workers<ClassLoader> one = new Workers<>(1, Monitor.NONE);
        assertSame(
            own, one.run(() -> Thread.currentThread().getContextClassLoader(), state -> {}).get(0));
      }
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  private void spin() {
    while (!workers.stopped()) {
      Thread.yield();
    }
  }

  private Workers.Task<int[]> tree(int depth) {
    return state -> {
      if (depth == 0) {
        state[0]++;
      } else {
        workers.fork(tree(depth - 1));
        workers.fork(tree(depth - 1));
      }
    };
  }
}
