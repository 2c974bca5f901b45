package lamp.miner.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import lamp.api.Shard;
import org.jspecify.annotations.Nullable;

/** The ranges for one task. It waits, then runs in a task set, and then holds the task's report. */
final class Task {
  final List<ShardRange> ranges;
  ExecutorPool.@Nullable TaskSet taskSet;
  long grain;
  @Nullable TaskResult report;

  Task(List<ShardRange> ranges) {
    this.ranges = new ArrayList<>(ranges);
  }

  boolean waits() {
    return taskSet == null;
  }

  /** Roughly how much of the run is still to be done here. */
  double share() {
    double share = 0;
    for (ShardRange range : ranges) {
      share += range.share();
    }
    return report == null ? share : 0;
  }

  long heldBytes() {
    return report == null ? 0 : report.bytes();
  }

  /** Drops the ranges of unwanted shards, and tells whether none is left. */
  boolean dropAll(Predicate<Shard> unwanted) {
    ranges.removeIf(range -> unwanted.test(range.shard()));
    return ranges.isEmpty();
  }

  boolean canSplit() {
    return ranges.size() > 1 || ranges.get(0).width() > 1;
  }

  /** Gives up the later half of the last range, which is the nearest to the root. */
  Task split() {
    ShardRange last = ranges.remove(ranges.size() - 1);
    if (last.width() < 2) {
      return new Task(List.of(last));
    }
    int cut = last.from() + (last.width() + 1) / 2;
    ranges.add(last.before(cut));
    return new Task(List.of(last.after(cut, ShardRange.UNKNOWN)));
  }
}
