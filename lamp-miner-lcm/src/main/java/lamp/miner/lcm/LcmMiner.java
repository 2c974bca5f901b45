package lamp.miner.lcm;

import java.io.Serializable;
import java.math.BigInteger;
import lamp.api.CubeCollector;
import lamp.api.ItemsetMiner;
import lamp.api.ItemsetVisitor;
import lamp.api.Query;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * LCM, the Linear time Closed itemset Miner.
 *
 * <p>Occurrence deliver, database reduction, hypercube decomposition and prefix-preserving closure
 * extension follow Uno, Kiyomi and Arimura, "LCM ver. 2: Efficient Mining Algorithms for
 * Frequent/Closed/Maximal Itemsets" (FIMI 2004). Rows as bitmaps follow their "LCM ver. 3:
 * Collaboration of Array, Bitmap and Prefix Tree for Frequent Itemset Mining" (OSDM 2005).
 *
 * <p>The code departs from those papers in these ways:
 *
 * <ul>
 *   <li>Items are ordered by support afresh in every conditional database, so "prefix" is meant in
 *       the order of the database at hand.
 *   <li>Equal rows are found by hashing, where the papers use a radix sort or a prefix tree.
 *   <li>A database is either lists or bitmaps, never both. It turns into bitmaps at 64 items.
 *   <li>Counting has shortcuts that listing cannot take: items that are frequent together, a table
 *       of all subsets of the last few items, and inclusion-exclusion over a few long rows.
 * </ul>
 */
public final class LcmMiner implements ItemsetMiner {
  /** Does no work; one instance serves any number of calls at once. */
  public LcmMiner() {}

  @Override
  public String name() {
    return "lcm";
  }

  @Override
  public int priority() {
    return 50;
  }

  @Override
  public void mine(Transactions data, int minSupport, ItemsetVisitor visitor) {
    LcmRun run = new LcmRun(Query.of(data, minSupport), false, null);
    run.visit(() -> new HypercubeLister(visitor, run));
  }

  @Override
  public <R extends Serializable> void mineCubes(Query query, CubeCollector<R> collector) {
    new LcmRun(query, false, null).visit(() -> collector.open(query.data(), collector::merge));
  }

  @Override
  public <R extends Serializable> void mineClosed(Query query, CubeCollector<R> collector) {
    new LcmRun(query, true, null).visit(() -> collector.open(query.data(), collector::merge));
  }

  @Override
  public BigInteger count(Query query, @Nullable BigInteger limit) {
    return new LcmRun(query, false, limit).count();
  }

  @Override
  public BigInteger countClosed(Query query, @Nullable BigInteger limit) {
    return new LcmRun(query, true, limit).count();
  }
}
