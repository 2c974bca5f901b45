package lamp.api;

import java.io.Serializable;
import java.util.BitSet;

/** Answers any query with {@link ItemsetMiner#mine} alone, showing each itemset as a cube. */
final class PlainMining implements ItemsetVisitor, Cube {
  private final Query query;
  private final boolean closedOnly;
  private final CubeVisitor visitor;
  private final Workers<?> workers;
  private final RowFinder finder;
  private final BitSet marked;
  private Itemset current = new ItemStack();

  private PlainMining(Query query, boolean closedOnly, CubeVisitor visitor, Workers<?> workers) {
    this.query = query;
    this.closedOnly = closedOnly;
    this.visitor = visitor;
    this.workers = workers;
    this.finder = new RowFinder(query.data());
    this.marked = query.marked();
  }

  /** The default of {@link ItemsetMiner#mineCubes}. */
  static <R extends Serializable> void cubes(
      ItemsetMiner miner, Query query, CubeCollector<R> collector) {
    run(miner, query, false, collector);
  }

  /** The default of {@link ItemsetMiner#mineClosed}. */
  static <R extends Serializable> void closed(
      ItemsetMiner miner, Query query, CubeCollector<R> collector) {
    run(miner, query, true, collector);
  }

  /** One worker lends the miner its deep stack, and watches the monitor for it. */
  private static <R extends Serializable> void run(
      ItemsetMiner miner, Query query, boolean closedOnly, CubeCollector<R> collector) {
    Workers<PlainMining> workers = new Workers<>(1, query.monitor());
    CubeVisitor visitor = collector.open(query.data(), collector::merge);
    workers.run(
        () -> new PlainMining(query, closedOnly, visitor, workers),
        plain -> miner.mine(query.data(), query.minSupport(), plain));
    visitor.finish();
  }

  @Override
  public Step visit(Itemset itemset) {
    if (workers.stopped()) {
      return Step.STOP;
    }
    if (itemset.size() > query.maxSize()) {
      return Step.PRUNE;
    }
    current = itemset;
    Step step = closedOnly && !isClosed() ? Step.CONTINUE : visitor.visit(this);
    if (step.stops()) {
      workers.stop();
    }
    boolean plain = !step.stops() && step.minSupport() == 0;
    return plain && itemset.size() == query.maxSize() ? Step.PRUNE : step;
  }

  private boolean isClosed() {
    int[] rows = finder.find(current);
    int shared = 0;
    for (int index = 0; index < query.data().length(rows[0]); index++) {
      if (finder.inAll(query.data().item(rows[0], index), rows, support()) && ++shared > size()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int size() {
    return current.size();
  }

  @Override
  public int item(int index) {
    return current.item(index);
  }

  @Override
  public int support() {
    return current.support();
  }

  @Override
  public int freeCount() {
    return 0;
  }

  @Override
  public int freeItem(int index) {
    throw new IndexOutOfBoundsException(index);
  }

  @Override
  public int markedSupport() {
    int[] rows = finder.find(current);
    int count = 0;
    for (int index = 0; index < support(); index++) {
      count += marked.get(rows[index]) ? 1 : 0;
    }
    return count;
  }

  @Override
  public boolean copyRows(int[] into) {
    System.arraycopy(finder.find(current), 0, into, 0, support());
    return true;
  }
}
