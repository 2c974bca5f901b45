package lamp.miner.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import lamp.api.Query;
import lamp.api.Shard;
import lamp.api.Step;
import lamp.api.Transactions;
import lamp.miner.spark.ExecutorPool.Shared;
import lamp.miner.spark.ExecutorPool.TaskSet;
import org.jspecify.annotations.Nullable;

/**
 * Drives one run. Every part of the search space is in exactly one {@link Task}, and a task accepts
 * one report, so nothing counts twice however often a task runs. There is no barrier: whenever
 * reports come in, what they left is split as needed and sent out again as the next task set.
 */
final class Dispatcher<R extends Serializable> {
  /** A second task waits behind each running one, so that no core waits for the driver. */
  private static final int TASKS_PER_CORE = 2;

  /** Tasks may take this fraction of the time so far, which bounds the idle time at the end. */
  private static final int SLICES = 16;

  private static final long LONGEST_SLICE = TimeUnit.SECONDS.toNanos(10);

  /** A snapshot is used for this many times what it took to make. */
  private static final int SNAPSHOT_GAIN = 20;

  /** The most results, in tasks' worth, that wait for their turn to be merged. */
  private static final int MOST_HELD = 32;

  private static final long POLL_MILLIS = 50;

  private final ExecutorPool cluster;
  private final String miner;
  private final Granularity granularity;
  private final Query query;
  private final Action<R> action;
  private final Shared<Transactions> data;
  private final Timings timings;
  private final BlockingQueue<Arrival> inbox = new LinkedBlockingQueue<>();
  private final long start = System.nanoTime();

  /** In the order of the search space. */
  private final List<Task> tasks = new ArrayList<>();

  private @Nullable Snapshot snapshot;
  private long snapshotExpiry;
  private int support;
  private boolean stopped;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Arrival(Task task, byte[] report) {}

  Dispatcher(
      ExecutorPool cluster, String miner, Granularity granularity, Query query, Action<R> action) {
    this.cluster = cluster;
    this.miner = miner;
    this.granularity = granularity;
    this.query = query;
    this.action = action;
    data = cluster.share(query.data());
    timings = new Timings(granularity.grain());
    support = query.minSupport();
  }

  void run() {
    BitSet items = new BitSet();
    items.set(0, query.data().itemCount());
    tasks.add(new Task(List.of(ShardRange.whole(Shard.of(new int[0], items), 0, 1))));
    obey(action.status());
    try {
      while (!stopped && !tasks.isEmpty()) {
        submit();
        receive();
        merge();
        query.monitor().check();
        query.monitor().progress(Math.max(0, 1 - tasks.stream().mapToDouble(Task::share).sum()));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The work was interrupted.");
    } finally {
      taskSets().forEach(TaskSet::cancel);
    }
    timings.save();
  }

  private void submit() {
    int wanted = TASKS_PER_CORE * cluster.cores();
    long held = tasks.stream().mapToLong(Task::heldBytes).sum();
    boolean full =
        held > (long) MOST_HELD * granularity.bytes() || tasks.size() > MOST_HELD * wanted;
    int active = (int) tasks.stream().filter(task -> task.report == null).count();
    while (!full && active < wanted && splitLargest()) {
      active++;
    }
    List<Task> ready = (full ? tasks.subList(0, 1) : tasks).stream().filter(Task::waits).toList();
    if (ready.isEmpty()) {
      return;
    }
    long slice =
        active < wanted ? 0 : Math.min(LONGEST_SLICE, (System.nanoTime() - start) / SLICES);
    Granularity current =
        granularity.withTimes(timings.grain(), Math.max(granularity.slice(), slice));
    Assignment assignment = Assignment.of(miner, data, query, support, snapshot(), current);
    List<byte[]> inputs =
        ready.stream()
            .map(task -> SerializedObjects.write(task.ranges.toArray(new ShardRange[0])))
            .toList();
    TaskSet taskSet =
        cluster.submit(
            assignment,
            inputs,
            (report, index) -> inbox.add(new Arrival(ready.get(index), report)));
    for (Task task : ready) {
      task.taskSet = taskSet;
      task.grain = current.grain();
    }
  }

  private boolean splitLargest() {
    Task largest = null;
    for (Task task : tasks) {
      if (task.waits() && task.canSplit() && (largest == null || task.share() > largest.share())) {
        largest = task;
      }
    }
    if (largest != null) {
      tasks.add(tasks.indexOf(largest) + 1, largest.split());
    }
    return largest != null;
  }

  /** An old snapshot prunes less, but is never wrong: all that it holds is in the action too. */
  private Snapshot snapshot() {
    long before = System.nanoTime();
    if (snapshot == null || before - snapshotExpiry > 0) {
      snapshot = Snapshot.of(action, cluster);
      snapshotExpiry = before + SNAPSHOT_GAIN * (System.nanoTime() - before);
    }
    return snapshot;
  }

  private void receive() throws InterruptedException {
    Arrival arrival = inbox.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
    for (; arrival != null; arrival = inbox.poll()) {
      if (arrival.task.report == null) {
        accept(arrival.task, (TaskResult) SerializedObjects.read(arrival.report));
      }
    }
    taskSets().forEach(TaskSet::check);
  }

  private void accept(Task task, TaskResult report) {
    report.throwFailure();
    task.report = report;
    timings.add(report, task.grain);
    if (!report.left().isEmpty()) {
      tasks.add(tasks.indexOf(task) + 1, new Task(report.left()));
    }
  }

  private void merge() {
    for (Iterator<Task> each = tasks.iterator(); each.hasNext() && !stopped; ) {
      Task task = each.next();
      if (task.report != null) {
        merge(task.report);
        each.remove();
      } else if (task.waits() && task.dropAll(action::skips)) {
        each.remove();
      } else if (action.kind() == Action.Kind.ITEMSETS) {
        return;
      }
    }
  }

  private void merge(TaskResult report) {
    obey(report.mergeInto(action));
    obey(action.status());
  }

  private void obey(Step step) {
    stopped |= step.stops();
    support = Math.max(support, step.minSupport());
  }

  /** The task sets with a task that has not reported. */
  private List<TaskSet> taskSets() {
    return tasks.stream()
        .filter(task -> task.report == null)
        .map(task -> task.taskSet)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }
}
