package lamp.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.Step;
import lamp.api.Transactions;

/** Ends a run that is too large to finish, by a stop or a raised support, after a few visits. */
final class StoppingCollector implements CubeCollector<Integer> {
  private static final long serialVersionUID = 1;
  private static final int AFTER = 50;
  private static final int MOST_LATE_VISITS = 1000;

  private final AtomicInteger merged = new AtomicInteger();
  private final AtomicInteger visits = new AtomicInteger();
  private final AtomicInteger late = new AtomicInteger();
  private final int raised;
  private final boolean once;

  /**
   * Prepares for one run.
   *
   * @param raised the support to ask for, or 0 to ask for a stop
   * @param once whether one visit alone asks, which the miner must pass on to its other threads
   */
  StoppingCollector(int raised, boolean once) {
    this.raised = raised;
    this.once = once;
  }

  boolean applied() {
    return merged.get() >= AFTER;
  }

  @Override
  public void merge(Integer part) {
    merged.addAndGet(part);
  }

  @Override
  public Step status() {
    return applied() ? request() : Step.CONTINUE;
  }

  private Step request() {
    return raised == 0 ? Step.STOP : Step.raiseSupport(raised);
  }

  @Override
  public CubeVisitor open(Transactions data, Consumer<Integer> out) {
    return cube -> {
      out.accept(1);
      return once ? askOnce(cube) : status();
    };
  }

  private Step askOnce(Cube cube) {
    int visit = visits.incrementAndGet();
    if (visit > AFTER && (raised == 0 || cube.support() < raised)) {
      // The pause lets the thread that was asked run, however busy the machine is.
      LockSupport.parkNanos(1_000_000);
      assertTrue(late.incrementAndGet() < MOST_LATE_VISITS, "the answer was not obeyed");
    }
    return visit == AFTER ? request() : Step.CONTINUE;
  }
}
