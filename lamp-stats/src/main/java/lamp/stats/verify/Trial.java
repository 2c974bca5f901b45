package lamp.stats.verify;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import lamp.api.Monitor;
import lamp.stats.verify.Check.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * One call into a plugin, which may answer, throw or take too long.
 *
 * @param answer null unless it answered
 * @param failure null unless it threw
 */
record Trial<T>(String miner, String subject, @Nullable T answer, @Nullable Throwable failure) {
  static final long NO_LIMIT = Long.MAX_VALUE;

  private static final long STACK_BYTES = 1L << 28;
  private static final long GRACE_MILLIS = 2000;
  private static final long POLL_MILLIS = 20;

  /** The work has its own thread, which is abandoned if it ignores its monitor. */
  static <T> Trial<T> run(
      String miner, String subject, Plan plan, long limitNanos, Function<Monitor, T> work) {
    long start = plan.clock().getAsLong();
    AtomicBoolean expired = new AtomicBoolean();
    Monitor inner = new Relay(plan.monitor(), "Checking " + miner + " (" + subject + ")", expired);
    inner.phase("", 0);
    FutureTask<T> task = new FutureTask<>(() -> work.apply(inner));
    Thread thread = new Thread(null, task, "lamp-verify", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      do {
        thread.join(POLL_MILLIS);
        if (plan.clock().getAsLong() - start > limitNanos) {
          expired.set(true);
          thread.join(GRACE_MILLIS);
          return new Trial<>(miner, subject, null, null);
        }
      } while (thread.isAlive());
      return new Trial<>(miner, subject, task.get(), null);
    } catch (ExecutionException e) {
      plan.monitor().check();
      return new Trial<>(miner, subject, null, e.getCause());
    } catch (InterruptedException e) {
      expired.set(true);
      Thread.currentThread().interrupt();
      throw new CancellationException("The work was interrupted.");
    }
  }

  /** Whether it ran out of time or memory, which says nothing against its answers. */
  boolean gaveUp() {
    return answer == null && (failure == null || failure instanceof OutOfMemoryError);
  }

  /** The check of a trial that gave no answer. */
  Check unanswered() {
    if (!gaveUp()) {
      return check(Outcome.DIFFERS, "it threw " + failure);
    }
    return check(Outcome.LEFT_OUT, failure == null ? "it took too long" : "it ran out of memory");
  }

  Check check(Outcome outcome, String detail) {
    return new Check(miner, subject, outcome, detail);
  }

  private record Relay(Monitor outer, String label, AtomicBoolean expired) implements Monitor {
    @Override
    public boolean cancelled() {
      return expired.get() || outer.cancelled();
    }

    @Override
    public void phase(String name, int support) {
      if (!expired.get()) {
        outer.phase(label, support);
      }
    }

    @Override
    public void progress(double share) {
      if (!expired.get()) {
        outer.progress(share);
      }
    }
  }
}
