package lamp.miner.spark;

import java.io.Serializable;
import java.util.List;
import lamp.api.ItemsetMiner;
import lamp.api.Query;
import lamp.api.Step;
import lamp.api.Tile;

/** The task of mining one of so many tiles. */
record TileTask(int index, int count) implements Serializable {
  /** The two tasks that do the same together. */
  List<TileTask> halves() {
    return List.of(new TileTask(index, 2 * count), new TileTask(index + count, 2 * count));
  }

  /**
   * Mines the tile, on an executor. It is given up as overrun if its results pass the limit, while
   * there are more items than tiles and so splitting can help.
   */
  <R extends Serializable> TaskResult run(
      ItemsetMiner miner, Query query, TiledAction<R> action, int support, int mostBytes) {
    Tile tile =
        miner
            .tile(query, index, count)
            .orElseThrow(
                () -> new IllegalStateException("An executor's miner differs from the driver's."));
    boolean splittable = count < query.data().itemCount();
    SerializedObjects parts = new SerializedObjects();
    int[] partCount = {0};
    long start = System.nanoTime();
    try {
      Step step =
          action.mine(
              tile,
              support,
              part -> {
                if (splittable
                    && ++partCount[0] > TaskRunner.FEW_PARTS
                    && parts.size() > mostBytes) {
                  throw new ShardTooLarge();
                }
                parts.add(part);
              });
      List<Long> time = List.of(System.nanoTime() - start);
      return new TaskResult(
          List.of(parts.finish()),
          List.of(),
          step.minSupport(),
          step.stops(),
          time,
          0,
          false,
          null);
    } catch (ShardTooLarge e) {
      long wasted = System.nanoTime() - start;
      return new TaskResult(List.of(), List.of(), 0, false, List.of(), wasted, true, null);
    }
  }
}
