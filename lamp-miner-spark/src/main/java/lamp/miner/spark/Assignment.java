package lamp.miner.spark;

import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import lamp.api.InputException;
import lamp.api.ItemsetMiner;
import lamp.api.Monitor;
import lamp.api.Plugins;
import lamp.api.Query;
import lamp.api.Transactions;
import lamp.miner.spark.ExecutorPool.Shared;

/**
 * What the tasks of one task set have in common.
 *
 * @param firstSupport the support that the run began with, which fixes how shards are split
 * @param support the support that it has risen to
 */
record Assignment(
    String miner,
    Shared<Transactions> data,
    int firstSupport,
    int support,
    int maxSize,
    BitSet marked,
    Snapshot action,
    Granularity granularity)
    implements Serializable {
  private static final Map<String, ItemsetMiner> MINERS = new ConcurrentHashMap<>();

  static Assignment of(
      String miner,
      Shared<Transactions> data,
      Query query,
      int support,
      Snapshot action,
      Granularity granularity) {
    return new Assignment(
        miner,
        data,
        query.minSupport(),
        support,
        query.maxSize(),
        query.marked(),
        action,
        granularity);
  }

  /**
   * Runs one task, on an executor: from serialized ranges or a tile to a serialized {@link
   * TaskResult}. A failure to fetch its inputs is thrown, so that the cluster tries again. A
   * failure in mining would only repeat, so it is reported.
   */
  byte[] run(byte[] input, BooleanSupplier killed) {
    Query query = Query.of(data.get(), firstSupport).withMaxSize(maxSize).withMarked(marked);
    Action<?> copy = action.copy();
    Object task = SerializedObjects.read(input);
    try {
      ItemsetMiner found = MINERS.computeIfAbsent(miner, Assignment::find);
      if (task instanceof TileTask tile) {
        Monitor monitor =
            new Monitor() {
              @Override
              public boolean cancelled() {
                return killed.getAsBoolean();
              }
            };
        return SerializedObjects.write(
            tile.run(
                found,
                query.withMonitor(monitor),
                (TiledAction<?>) copy,
                support,
                granularity.bytes()));
      }
      List<ShardRange> ranges = List.of((ShardRange[]) task);
      return SerializedObjects.write(
          new TaskRunner<>(found, query, copy, granularity, killed).run(ranges, support));
    } catch (RuntimeException | Error e) {
      if (killed.getAsBoolean()) {
        throw e;
      }
      return report(e);
    }
  }

  private static byte[] report(Throwable failure) {
    try {
      return SerializedObjects.write(TaskResult.failed(failure));
    } catch (UncheckedIOException e) {
      Throwable plain = new IllegalStateException("A task failed: " + failure);
      plain.setStackTrace(failure.getStackTrace());
      return SerializedObjects.write(TaskResult.failed(plain));
    }
  }

  private static ItemsetMiner find(String name) {
    try {
      return Plugins.miners().named(name);
    } catch (InputException e) {
      throw new InputException(
          "An executor cannot load the miner. Pass its jar in spark.jars. " + e.getMessage(), e);
    }
  }
}
