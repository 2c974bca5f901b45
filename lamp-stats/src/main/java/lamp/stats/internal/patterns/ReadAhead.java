package lamp.stats.internal.patterns;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Prepares candidates for their reader, in order, a few batches ahead and on several threads. The
 * other threads end whenever they are far enough ahead, so a reader may just stop reading. And the
 * reader takes batches too, so it never waits for one that nobody has begun.
 *
 * @param <T> what the reader gets for a candidate
 */
final class ReadAhead<T> implements Iterator<T> {
  private static final int CELLS_PER_BATCH = 1 << 13;
  private static final int BATCHES_PER_THREAD = 4;

  /** One reader cannot keep more than these busy. */
  private static final int MOST_THREADS = 32;

  private final Iterator<Candidate> source;
  private final Function<Candidate, T> prepare;
  private final int threads;

  /** Held while a batch is taken and queued, which keeps the queue in the order of the source. */
  private final Object sourceLock = new Object();

  private final ArrayDeque<Future<List<T>>> queue =
      new ArrayDeque<>(MOST_THREADS * BATCHES_PER_THREAD);
  private boolean ended;
  private int others;
  private Iterator<T> current = Collections.emptyIterator();

  ReadAhead(Iterator<Candidate> source, Function<Candidate, T> prepare, int threads) {
    this.source = source;
    this.prepare = prepare;
    this.threads = Math.min(threads, MOST_THREADS);
  }

  @Override
  public boolean hasNext() {
    while (!current.hasNext()) {
      startOthers();
      boolean working = true;
      while (working && !firstIsReady()) {
        working = prepareBatch();
      }
      Future<List<T>> first = pollFirst();
      if (first == null) {
        return false;
      }
      current = resultOf(first).iterator();
    }
    return true;
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return current.next();
  }

  private static <V> V resultOf(Future<V> task) {
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Reading the patterns was interrupted.");
    }
  }

  private synchronized void startOthers() {
    for (; others < threads - 1 && hasRoom(); others++) {
      ForkJoinPool.commonPool().execute(this::prepareWhileThereIsRoom);
    }
  }

  private void prepareWhileThereIsRoom() {
    boolean working = true;
    while (working) {
      working = prepareBatch();
    }
    synchronized (this) {
      others--;
    }
  }

  /** Tells whether there was a batch to take, and room for it. A failure is left for the reader. */
  private boolean prepareBatch() {
    FutureTask<List<Candidate>> taking = new FutureTask<>(this::take);
    FutureTask<List<T>> preparing = new FutureTask<>(() -> prepareAll(resultOf(taking)));
    synchronized (sourceLock) {
      if (!enqueue(preparing)) {
        return false;
      }
      taking.run();
    }
    preparing.run();
    return true;
  }

  private List<Candidate> take() {
    List<Candidate> taken = new ArrayList<>();
    for (int cells = 0; cells < CELLS_PER_BATCH && source.hasNext(); ) {
      Candidate next = source.next();
      taken.add(next);
      cells += PackedCandidates.cellsFor(next);
    }
    if (!source.hasNext()) {
      end();
    }
    return taken;
  }

  private List<T> prepareAll(List<Candidate> taken) {
    List<T> prepared = new ArrayList<>(taken.size());
    for (Candidate candidate : taken) {
      prepared.add(prepare.apply(candidate));
    }
    return prepared;
  }

  private synchronized boolean hasRoom() {
    return !ended && queue.size() < threads * BATCHES_PER_THREAD;
  }

  private synchronized boolean enqueue(Future<List<T>> place) {
    return hasRoom() && queue.add(place);
  }

  private synchronized void end() {
    ended = true;
  }

  private synchronized boolean firstIsReady() {
    return !queue.isEmpty() && queue.element().isDone();
  }

  private synchronized @Nullable Future<List<T>> pollFirst() {
    return queue.poll();
  }
}
