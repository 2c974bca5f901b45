package lamp.miner.fpgrowth;

import java.io.Serializable;
import java.math.BigInteger;
import lamp.api.CubeCollector;
import lamp.api.ItemsetMiner;
import lamp.api.ItemsetVisitor;
import lamp.api.Query;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * FP-growth, which mines by projecting prefix trees.
 *
 * <p>The tree, its conditional pattern bases and the single-path shortcut follow Han, Pei and Yin,
 * "Mining Frequent Patterns without Candidate Generation" (SIGMOD 2000).
 *
 * <p>The code departs from that paper in these ways:
 *
 * <ul>
 *   <li>Nodes lie in arrays and point only to their parents.
 *   <li>A perfect extension, an item in all rows of a pattern base, is kept out of the tree.
 *   <li>The header table is worked from its most frequent item down, so that a visitor who raises
 *       the support can do so early.
 *   <li>Closed itemsets are told by a look at their rows. FPclose (Grahne and Zhu, FIMI 2003) looks
 *       them up among those found so far, which takes memory for all of them and a fixed order.
 *   <li>For counting, a tree of few items is packed into a word per path, and a tree of few long
 *       paths is counted by inclusion-exclusion.
 * </ul>
 */
public final class FpGrowthMiner implements ItemsetMiner {
  /** Does no work; one instance serves any number of calls at once. */
  public FpGrowthMiner() {}

  @Override
  public String name() {
    return "fpgrowth";
  }

  @Override
  public int priority() {
    return 25;
  }

  @Override
  public void mine(Transactions data, int minSupport, ItemsetVisitor visitor) {
    GrowthRun run = new GrowthRun(Query.of(data, minSupport), false);
    run.grow(() -> new Growth(run, new ExtensionLister(run, visitor)));
  }

  @Override
  public <R extends Serializable> void mineCubes(Query query, CubeCollector<R> collector) {
    collect(new GrowthRun(query, false), collector);
  }

  @Override
  public <R extends Serializable> void mineClosed(Query query, CubeCollector<R> collector) {
    collect(new GrowthRun(query, true), collector);
  }

  @Override
  public BigInteger count(Query query, @Nullable BigInteger limit) {
    return new Total(new GrowthRun(query, false), limit).count();
  }

  @Override
  public BigInteger countClosed(Query query, @Nullable BigInteger limit) {
    return new Total(new GrowthRun(query, true), limit).count();
  }

  private static <R extends Serializable> void collect(GrowthRun run, CubeCollector<R> collector) {
    run.grow(() -> new Growth(run, collector.open(run.query.data(), collector::merge)));
  }
}
