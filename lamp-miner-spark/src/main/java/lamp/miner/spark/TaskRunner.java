package lamp.miner.spark;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import lamp.api.ItemsetMiner;
import lamp.api.Monitor;
import lamp.api.Query;
import lamp.api.Step;
import org.jspecify.annotations.Nullable;

/**
 * One task: a depth-first walk over ranges, until they are done or its slice of time is over.
 *
 * <p>A miner cannot be paused, so a shard that proves heavy is abandoned and split. That is rare,
 * as a branch is split beforehand when the one before it was heavy. Results are committed in short
 * batches, and only the open batch is lost. The task then ends, because its copy of the action has
 * seen results that will be found again.
 */
final class TaskRunner<R extends Serializable> implements Monitor {
  /** A shard is worth splitting once it takes this many times what splitting costs. */
  private static final int GAIN = 4;

  /** A shard is abandoned once it takes this many times what was worth splitting. */
  private static final int PATIENCE = 5;

  /** Within a slice, a batch lasts this many times what it costs to open and finish one. */
  private static final int BATCH_GAIN = 50;

  /** However large they are, this many results never count as too many. */
  static final int FEW_PARTS = 16;

  private final ItemsetMiner miner;
  private final Query query;
  private final Action<R> action;
  private final Granularity granularity;
  private final BooleanSupplier killed;
  private final Deque<Frame> stack = new ArrayDeque<>();
  private final List<byte[]> batches = new ArrayList<>();
  private final List<Long> times = new ArrayList<>();
  private long bytes;
  private int support;
  private boolean stops;

  /** What the shards so far would have taken unsplit, which predicts the next branch. */
  private long effort;

  private long batchCost;
  private long lastEnd;
  private long shardStart;
  private volatile long allowed = Long.MAX_VALUE;
  private volatile boolean overran;

  /** A range on the stack, with what is known of it. */
  private static final class Frame {
    ShardRange range;
    @Nullable Branches branches;

    /** The effort when the latest branch began, or -1 before the first. */
    long mark = -1;

    Frame(ShardRange range, @Nullable Branches branches) {
      this.range = range;
      this.branches = branches;
    }
  }

  TaskRunner(
      ItemsetMiner miner,
      Query query,
      Action<R> action,
      Granularity granularity,
      BooleanSupplier killed) {
    this.miner = miner;
    this.query = query;
    this.action = action;
    this.granularity = granularity;
    this.killed = killed;
  }

  @Override
  public boolean cancelled() {
    long limit = allowed;
    if (limit < Long.MAX_VALUE && System.nanoTime() - shardStart > limit) {
      overran = true;
    }
    return overran || killed.getAsBoolean();
  }

  TaskResult run(List<ShardRange> ranges, int minSupport) {
    ranges.forEach(range -> stack.addLast(new Frame(range, null)));
    support = minSupport;
    long start = System.nanoTime();
    lastEnd = start;
    do {
      OpenBatch batch = new OpenBatch();
      if (!batch.run()) {
        List<ShardRange> left = new ArrayList<>(batch.ranges);
        left.addAll(left());
        long wasted = System.nanoTime() - batch.start;
        return new TaskResult(batches, left, support, false, times, wasted, overran, null);
      }
    } while (!stack.isEmpty()
        && !stops
        && bytes < granularity.bytes()
        && System.nanoTime() - start < granularity.slice());
    return new TaskResult(batches, left(), support, stops, times, 0, false, null);
  }

  private List<ShardRange> left() {
    List<ShardRange> left = new ArrayList<>();
    for (Frame frame : stack) {
      ShardRange range = frame.range;
      left.add(frame.mark < 0 ? range : range.after(range.from(), expected(frame)));
    }
    return left;
  }

  /** A branch that is under way counts with what was expected of it. */
  @SuppressWarnings("ReferenceEquality")
  private long expected(Frame frame) {
    if (frame.mark < 0) {
      return frame.range.expected();
    }
    long taken = Math.max(0, effort - frame.mark);
    return frame == stack.peek() ? taken : Math.max(taken, frame.range.expected());
  }

  private static boolean sameRequired(ShardRange one, ShardRange other) {
    return Arrays.equals(one.shard().required(), other.shard().required());
  }

  private void split(ShardRange whole, Branches branches) {
    stack.push(
        new Frame(new ShardRange(whole.shard(), 0, branches.count(), 0, whole.share()), branches));
  }

  /** Shards whose results are committed or discarded together. */
  private final class OpenBatch {
    final long start = System.nanoTime();

    /** The ranges dealt with, which must be done again if the batch is discarded. */
    final List<ShardRange> ranges = new ArrayList<>();

    private final List<Long> ownTimes = new ArrayList<>();
    private final SerializedObjects parts = new SerializedObjects();
    private int partCount;
    private boolean splittable;
    private int ownSupport = support;
    private final Action.Batch batch = action.open(query.data(), this::add);

    /** Returns false if the batch was discarded. */
    boolean run() {
      long opened = System.nanoTime();
      long length =
          Math.max(granularity.grain(), Math.min(granularity.slice(), BATCH_GAIN * batchCost));
      do {
        check();
        if (!step()) {
          return false;
        }
      } while (!stack.isEmpty()
          && !stops
          && parts.size() < granularity.bytes() / 4
          && (ownTimes.isEmpty() || System.nanoTime() - opened < length));
      long finishing = System.nanoTime();
      splittable = false;
      batch.finish();
      batchCost = opened - start + System.nanoTime() - finishing;
      batches.add(parts.finish());
      bytes += parts.size();
      times.addAll(ownTimes);
      support = ownSupport;
      return true;
    }

    private void add(R part) {
      if (splittable && ++partCount > FEW_PARTS && parts.size() > granularity.bytes()) {
        throw new ShardTooLarge();
      }
      parts.add(part);
    }

    private boolean step() {
      Frame frame = stack.element();
      ShardRange range = frame.range;
      if (frame.branches == null) {
        frame.branches = new Branches(query, action.kind(), range.shard());
      }
      Branches branches = frame.branches;
      long expected = expected(frame);
      stack.pop();
      if (branches.support(range.from()) < ownSupport) {
        ranges.add(range);
        return true;
      }
      if (range.isWhole()) {
        return mineOrSplit(range, branches);
      }
      int next = range.from() + 1;
      if (next < range.to()) {
        frame.range = range.after(next, expected);
        frame.mark = effort;
        stack.push(frame);
      }
      ShardRange branch =
          ShardRange.whole(branches.shard(range.from()), expected, range.shareBefore(next));
      stack.push(new Frame(branch, null));
      return true;
    }

    private boolean mineOrSplit(ShardRange range, Branches branches) {
      // The whole search is tried only briefly, since the rest of the cluster waits meanwhile.
      boolean everything = range.share() == 1;
      long worth =
          everything ? granularity.grain() / 2 : granularity.grain() + GAIN * branches.overhead();
      splittable = branches.count() > 1;
      // A shard of unknown weight is split if that is cheap, and otherwise gets little patience.
      boolean unknown = range.expected() == ShardRange.UNKNOWN;
      boolean heavy =
          unknown ? branches.overhead() < granularity.grain() / 2 : range.expected() > worth;
      long patience = unknown ? worth : PATIENCE * worth;
      if (splittable && !branches.isOneCube() && (heavy || granularity.grain() == 0)) {
        effort -= Math.min(branches.overhead(), range.expected() / GAIN);
        split(range, branches);
        return true;
      }
      int sizeBefore = parts.size();
      if (!mine(range, splittable && granularity.grain() > 0 ? patience : Long.MAX_VALUE)) {
        effort += 2 * patience;
        split(range, branches);
        return false;
      }
      long now = System.nanoTime();
      ownTimes.add(now - lastEnd);
      effort +=
          now - shardStart + (parts.size() - sizeBefore > granularity.bytes() / 4 ? 2 * worth : 0);
      lastEnd = now;
      return true;
    }

    /** Returns false if the shard was abandoned. */
    private boolean mine(ShardRange range, long nanos) {
      shardStart = System.nanoTime();
      allowed = nanos;
      try {
        Step step =
            batch.mine(
                miner,
                range.shard(),
                query.withMinSupport(ownSupport).withMonitor(TaskRunner.this));
        stops = step.stops();
        ownSupport = Math.max(ownSupport, step.minSupport());
        overran = false;
        ranges.add(range);
        while (step.prunes() && !stack.isEmpty() && sameRequired(range, stack.element().range)) {
          ranges.add(stack.pop().range);
        }
        return true;
      } catch (CancellationException e) {
        if (!overran) {
          throw e;
        }
        return false;
      } catch (ShardTooLarge e) {
        return false;
      } finally {
        allowed = Long.MAX_VALUE;
      }
    }
  }
}
