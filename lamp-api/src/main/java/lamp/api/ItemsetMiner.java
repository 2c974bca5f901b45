package lamp.api;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds frequent itemsets. A miner needs only {@link #name()} and {@link #mine}; the other methods
 * are built on those, and a fast miner overrides them. One instance may serve several calls at
 * once. An exception thrown by a visitor, on any thread, reaches the caller as it is.
 */
public interface ItemsetMiner extends Plugin {
  /**
   * Visits each non-empty itemset of at least {@code minSupport} rows once, and obeys each answer.
   * An itemset of several items is reached by adding one item to an itemset visited before it.
   */
  void mine(Transactions data, int minSupport, ItemsetVisitor visitor);

  /** Visits cubes whose members are the query's itemsets, each in exactly one cube. */
  default <R extends Serializable> void mineCubes(Query query, CubeCollector<R> collector) {
    PlainMining.cubes(this, query, collector);
  }

  /**
   * Visits each of the query's closed itemsets once, as a cube with no free items. An itemset is
   * closed if no other item is in all its rows. A maximum size leaves out the longer ones.
   */
  default <R extends Serializable> void mineClosed(Query query, CubeCollector<R> collector) {
    PlainMining.closed(this, query, collector);
  }

  /**
   * Counts the query's itemsets.
   *
   * @param limit where counting may stop, or null to count them all
   * @return their number if it is at most the limit; else anything above the limit, up to it
   */
  default BigInteger count(Query query, @Nullable BigInteger limit) {
    CountingCollector counter = new CountingCollector(query.maxSize(), limit);
    mineCubes(query, counter);
    return counter.total();
  }

  /** Counts the query's closed itemsets, with a limit as in {@link #count}. */
  default BigInteger countClosed(Query query, @Nullable BigInteger limit) {
    CountingCollector counter = new CountingCollector(query.maxSize(), limit);
    mineClosed(query, counter);
    return counter.total();
  }

  /**
   * A miner that finds only the shard's itemsets. Rows, supports and closedness remain those of the
   * whole data, so shards that partition the itemsets partition every answer. Its {@link #mine}
   * starts from the required items, without visiting their subsets.
   *
   * <p>By default it runs this miner on the rows that hold the required items.
   */
  default ItemsetMiner within(Shard shard) {
    return new ShardMiner(this, shard);
  }

  /**
   * One of {@code count} parts of about equal work, which partition the query's itemsets alike on
   * every machine. Tile i of n is the union of tiles i and i + n of 2n. Unlike a shard, a tile
   * needs no data of its own. It is empty, for every index and count, if this miner does not divide
   * this query so.
   */
  default Optional<Tile> tile(Query query, int index, int count) {
    return Optional.empty();
  }
}
