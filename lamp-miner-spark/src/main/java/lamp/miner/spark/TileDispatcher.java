package lamp.miner.spark;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import lamp.api.Query;
import lamp.api.Step;
import lamp.api.Transactions;
import lamp.miner.spark.ExecutorPool.Shared;
import lamp.miner.spark.ExecutorPool.TaskSet;

/**
 * Drives a run that the miner divides into tiles. The data is sent once, and a task is two numbers.
 * Tiles are of equal work, so they are dealt out in turn, each with the results so far. A tile
 * accepts one report, so nothing counts twice however often a task runs.
 */
final class TileDispatcher<R extends Serializable> {
  /** A second task waits behind each running one, so that no core waits for the driver. */
  private static final int TASKS_PER_CORE = 2;

  /** About how long a scan takes for each itemset and each row of its prefix. */
  private static final double SECONDS_PER_ROW = 1e-11;

  /** A tile takes about a second, or longer once each core has this many, up to the longest. */
  private static final int MANY_TILES = 16;

  private static final int LONGEST_SECONDS = 30;

  /** A tile may return this many times what a shard may, since splitting it repeats more work. */
  private static final int BYTES_GAIN = 8;

  private static final long POLL_MILLIS = 50;

  private final ExecutorPool cluster;
  private final String miner;
  private final Granularity granularity;
  private final Query query;
  private final TiledAction<R> action;
  private final Shared<Transactions> data;
  private final Timings timings;
  private final BlockingQueue<Arrival> inbox = new LinkedBlockingQueue<>();
  private final Deque<TileTask> waiting = new ArrayDeque<>();
  private final Map<TileTask, TaskSet> running = new HashMap<>();
  private double done;
  private int support;
  private boolean stopped;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Arrival(TileTask task, byte[] report) {}

  TileDispatcher(
      ExecutorPool cluster,
      String miner,
      Granularity granularity,
      Query query,
      TiledAction<R> action) {
    this.cluster = cluster;
    this.miner = miner;
    this.granularity =
        new Granularity(granularity.grain(), granularity.slice(), BYTES_GAIN * granularity.bytes());
    this.query = query;
    this.action = action;
    data = cluster.share(query.data());
    timings = new Timings(granularity.grain());
    support = query.minSupport();
  }

  void run() {
    int count = tileCount();
    for (int index = 0; index < count; index++) {
      waiting.add(new TileTask(index, count));
    }
    obey(action.status());
    try {
      while (!stopped && !(waiting.isEmpty() && running.isEmpty())) {
        submit();
        receive();
        query.monitor().check();
        query.monitor().progress(Math.min(1, done));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The work was interrupted.");
    } finally {
      running.values().forEach(TaskSet::cancel);
    }
    timings.save();
  }

  private int tileCount() {
    Transactions rows = query.data();
    double density = rows.cells() / Math.max(1, (double) rows.rowCount() * rows.itemCount());
    double seconds = SECONDS_PER_ROW * rows.rowCount() * rows.itemCount() / cluster.cores();
    for (int size = 2; size <= query.maxSize(); size++) {
      seconds *= density * rows.itemCount() / size;
    }
    double each = Math.min(seconds, Math.max(MANY_TILES, seconds / LONGEST_SECONDS));
    return (int) Math.max(1, Math.min(rows.itemCount(), Math.ceil(each) * cluster.cores()));
  }

  private void submit() {
    List<TileTask> ready = new ArrayList<>();
    while (!waiting.isEmpty() && running.size() + ready.size() < TASKS_PER_CORE * cluster.cores()) {
      ready.add(waiting.remove());
    }
    if (ready.isEmpty()) {
      return;
    }
    TaskSet taskSet =
        cluster.submit(
            Assignment.of(miner, data, query, support, Snapshot.of(action, cluster), granularity),
            ready.stream().map(SerializedObjects::write).toList(),
            (report, index) -> inbox.add(new Arrival(ready.get(index), report)));
    ready.forEach(task -> running.put(task, taskSet));
  }

  private void receive() throws InterruptedException {
    Arrival arrival = inbox.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
    for (; arrival != null && !stopped; arrival = inbox.poll()) {
      if (running.remove(arrival.task) != null) {
        accept(arrival.task, (TaskResult) SerializedObjects.read(arrival.report));
      }
    }
    running.values().forEach(TaskSet::check);
  }

  private void accept(TileTask task, TaskResult report) {
    report.throwFailure();
    timings.add(report, granularity.grain());
    if (report.overran()) {
      task.halves().forEach(waiting::addFirst);
      return;
    }
    done += 1.0 / task.count();
    obey(report.mergeInto(action));
    obey(action.status());
  }

  private void obey(Step step) {
    stopped |= step.stops();
    support = Math.max(support, step.minSupport());
  }
}
