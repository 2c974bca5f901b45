package lamp.miner.spark;

import java.io.Serializable;
import java.util.function.Consumer;
import lamp.api.ItemsetMiner;
import lamp.api.Query;
import lamp.api.Shard;
import lamp.api.Step;
import lamp.api.Transactions;

/**
 * What a run is for. The driver merges results into the original, and each task mines with a copy.
 *
 * @param <R> a partial result
 */
interface Action<R extends Serializable> extends Serializable {
  /** What is mined, which decides how shards are split. */
  enum Kind {
    CUBES,
    CLOSED,
    /** Itemsets one by one, whose results are merged in the order of their shards. */
    ITEMSETS
  }

  /** Mines several shards, whose results are kept or discarded together. */
  interface Batch {
    /**
     * Mines one shard, and tells whether the run should stop or raise its support, or prune all
     * else that holds the shard's required items.
     */
    Step mine(ItemsetMiner miner, Shard shard, Query query);

    /** Hands over the last results. */
    void finish();
  }

  Kind kind();

  /** On a copy: begins a batch. */
  Batch open(Transactions data, Consumer<R> out);

  /** On the original: takes in a result. */
  void merge(R part);

  /** On the original: what the results so far ask of the run. */
  Step status();

  /** On the original: whether nothing in the shard is wanted any more. */
  default boolean skips(Shard shard) {
    return false;
  }
}
