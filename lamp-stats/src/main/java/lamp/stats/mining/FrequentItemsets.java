package lamp.stats.mining;

import java.io.IOException;
import java.math.BigInteger;
import lamp.api.ItemsetMiner;
import lamp.api.Query;
import lamp.stats.Family;

/**
 * The itemsets that answer a query, one by one or as a count. Nothing is mined until it is asked
 * for, and nothing is kept.
 *
 * <pre>{@code
 * Query query = Query.of(dataset.transactions(), 100).withThreads(4);
 * new FrequentItemsets(Plugins.miners().preferred(), query, Family.CLOSED)
 *     .forEach((items, support) -> System.out.println(support + " " + Arrays.toString(items)));
 * }</pre>
 */
public record FrequentItemsets(ItemsetMiner miner, Query query, Family family) {
  /** Takes the itemsets, from one thread at a time. */
  @FunctionalInterface
  public interface Sink {
    /** Takes the items' numbers, ascending, in an array that it may keep. */
    void accept(int[] items, int support) throws IOException;
  }

  /** Counts them without listing them, which can be far quicker. */
  public BigInteger count() {
    query.monitor().phase("Counting itemsets", query.minSupport());
    return switch (family) {
      case ALL -> miner.count(query, null);
      case CLOSED -> miner.countClosed(query, null);
    };
  }

  /**
   * Passes each to the sink, in an order that is repeatable only on one thread.
   *
   * @return their number
   * @throws IOException what the sink threw, which stops the mining
   */
  public long forEach(Sink sink) throws IOException {
    query.monitor().phase("Listing itemsets", query.minSupport());
    ItemsetStream stream = new ItemsetStream(query, sink);
    return switch (family) {
      case ALL -> {
        miner.mineCubes(query, stream);
        yield stream.finish();
      }
      case CLOSED -> {
        miner.mineClosed(query, stream);
        yield stream.finish();
      }
    };
  }
}
