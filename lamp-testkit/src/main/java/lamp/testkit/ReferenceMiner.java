package lamp.testkit;

import java.util.BitSet;
import java.util.stream.IntStream;
import lamp.api.ItemStack;
import lamp.api.ItemsetMiner;
import lamp.api.ItemsetVisitor;
import lamp.api.Step;
import lamp.api.Transactions;

/** A plain depth-first miner for tests: a name and one method. It is not a registered service. */
public class ReferenceMiner implements ItemsetMiner {
  /** Does no work. */
  public ReferenceMiner() {}

  @Override
  public String name() {
    return "reference";
  }

  @Override
  public void mine(Transactions data, int minSupport, ItemsetVisitor visitor) {
    BitSet all = new BitSet();
    all.set(0, data.rowCount());
    new DepthFirstSearch(data, minSupport, visitor).extend(all, 0);
  }

  private static final class DepthFirstSearch {
    private final ItemStack itemset = new ItemStack();
    private final ItemsetVisitor visitor;
    private final int[] items;
    private final BitSet[] columns;
    private int minSupport;
    private boolean stopped;

    DepthFirstSearch(Transactions data, int minSupport, ItemsetVisitor visitor) {
      this.visitor = visitor;
      this.minSupport = minSupport;
      items =
          IntStream.range(0, data.itemCount())
              .filter(item -> data.support(item) >= minSupport)
              .toArray();
      columns = new BitSet[items.length];
      for (int index = 0; index < items.length; index++) {
        columns[index] = new BitSet();
        for (int row : data.transpose().row(items[index])) {
          columns[index].set(row);
        }
      }
    }

    void extend(BitSet rows, int first) {
      BitSet shared = new BitSet();
      for (int index = first; index < items.length && !stopped; index++) {
        shared.clear();
        shared.or(rows);
        shared.and(columns[index]);
        int support = shared.cardinality();
        if (support >= minSupport) {
          itemset.push(items[index], support);
          Step step = visitor.visit(itemset);
          stopped = step.stops();
          minSupport = Math.max(minSupport, step.minSupport());
          if (!step.prunes()) {
            extend(shared, index + 1);
          }
          itemset.pop();
        }
      }
    }
  }
}
