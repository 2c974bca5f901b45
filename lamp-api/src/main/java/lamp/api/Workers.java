package lamp.api;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Work-stealing threads for one run. A worker takes its own newest task, or else steals another's
 * oldest, which is the largest. Tasks are never joined, so a worker runs one at a time and can
 * reuse its buffers. Tasks should be coarse: fork when {@link #anyIdle()}, and recurse otherwise.
 *
 * <p>The calling thread waits and watches the monitor, so a task only polls {@link #stopped()}.
 *
 * @param <S> what each worker keeps for itself
 */
public final class Workers<S> {
  private static final long POLL_MILLIS = 20;

  private final List<Worker> workers = new ArrayList<>();
  private final Monitor monitor;
  private final Object lock = new Object();
  private final Semaphore ended = new Semaphore(0);
  private boolean begun;
  private int queued;
  private int running;
  private @Nullable Throwable failure;
  private volatile boolean anyIdle;
  private volatile boolean stopped;

  /**
   * A piece of work.
   *
   * @param <S> what each worker keeps for itself
   */
  @FunctionalInterface
  public interface Task<S> {
    /** Runs with the state of the worker that took it. */
    void run(S state);
  }

  /**
   * Prepares threads for one call of {@link #run}. Their stacks are deep enough to recurse once for
   * each item of a long row.
   *
   * @throws IllegalArgumentException if there is not at least one thread
   */
  public Workers(int threads, Monitor monitor) {
    if (threads < 1) {
      throw new IllegalArgumentException("There must be at least one thread, not " + threads + ".");
    }
    this.monitor = monitor;
    for (int index = 0; index < threads; index++) {
      workers.add(new Worker(index));
    }
  }

  /**
   * Runs the task and all that it forks. The first failure stops the others and is rethrown here.
   *
   * @param states makes a worker's state, on its thread, before its first task
   * @return the states of the workers that ran a task
   * @throws CancellationException if the monitor cancels or the calling thread is interrupted
   * @throws IllegalStateException on a second call
   */
  public List<S> run(Supplier<S> states, Task<S> first) {
    synchronized (lock) {
      if (begun) {
        throw new IllegalStateException("Workers run once. Make new ones for each run.");
      }
      begun = true;
    }
    monitor.check();
    fork(first);
    int started = 0;
    try {
      for (Worker worker : workers) {
        worker.start(states);
        started++;
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
    await(started);
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw failure instanceof RuntimeException e ? e : new IllegalStateException(failure);
    }
    List<S> used = new ArrayList<>();
    for (Worker worker : workers) {
      if (worker.state != null) {
        used.add(worker.state);
      }
    }
    return used;
  }

  /** Queues a task, which must share no changing state with the one that forks it. */
  public void fork(Task<S> task) {
    synchronized (lock) {
      Worker owner = workers.get(0);
      for (Worker worker : workers) {
        if (worker.thread == Thread.currentThread()) {
          owner = worker;
        }
      }
      owner.tasks.addLast(task);
      queued++;
      anyIdle = running + queued < workers.size();
      lock.notifyAll();
    }
  }

  /** Whether a worker has nothing to do. Cheap enough to ask at every node of a search. */
  public boolean anyIdle() {
    return anyIdle;
  }

  /** Drops the queued tasks, and asks the running ones to return. */
  public void stop() {
    synchronized (lock) {
      stopped = true;
      lock.notifyAll();
    }
  }

  /** Whether tasks should return, after a stop, a failure or a cancellation. */
  public boolean stopped() {
    return stopped;
  }

  private void await(int started) {
    boolean interrupted = false;
    for (boolean over = false; !over; ) {
      try {
        over = ended.tryAcquire(started, POLL_MILLIS, TimeUnit.MILLISECONDS);
        monitor.check();
      } catch (InterruptedException e) {
        interrupted = true;
        fail(new CancellationException("The work was interrupted."));
      } catch (RuntimeException | Error e) {
        fail(e);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void fail(Throwable cause) {
    synchronized (lock) {
      if (failure == null) {
        failure = cause;
      }
      stop();
    }
  }

  private final class Worker implements Runnable {
    private final ArrayDeque<Task<S>> tasks = new ArrayDeque<>();
    private final int index;
    private volatile @Nullable Thread thread;
    private @Nullable Supplier<S> states;
    private @Nullable S state;

    Worker(int index) {
      this.index = index;
    }

    void start(Supplier<S> supplier) {
      states = supplier;
      ThreadPool.execute(this);
    }

    @Override
    public void run() {
      thread = Thread.currentThread();
      try {
        for (Task<S> task = next(false); task != null; task = next(true)) {
          if (state == null) {
            state = Objects.requireNonNull(states).get();
          }
          task.run(state);
        }
      } catch (Throwable e) {
        fail(e);
      } finally {
        thread = null;
        ended.release();
      }
    }

    private @Nullable Task<S> next(boolean finishedOne) throws InterruptedException {
      synchronized (lock) {
        if (finishedOne) {
          running--;
        }
        anyIdle = running + queued < workers.size();
        while (!stopped && queued == 0 && running > 0) {
          lock.wait();
        }
        if (stopped || queued == 0) {
          lock.notifyAll();
          return null;
        }
        Task<S> task = tasks.pollLast();
        for (int other = index + 1; task == null; other++) {
          task = workers.get(other % workers.size()).tasks.pollFirst();
        }
        queued--;
        running++;
        return task;
      }
    }
  }
}
