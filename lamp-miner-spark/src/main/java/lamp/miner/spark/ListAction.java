package lamp.miner.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.ItemStack;
import lamp.api.ItemsetMiner;
import lamp.api.ItemsetVisitor;
import lamp.api.Members;
import lamp.api.Query;
import lamp.api.Shard;
import lamp.api.Step;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * Streams itemsets to a visitor on the driver. An itemset is written as its shard's required items
 * and then the others, ascending, and each shard's are sorted. Shards come in order, so the stream
 * walks a prefix tree depth first: an itemset's extensions follow it directly, and a prune skips
 * them. A result lists, for each itemset, its size, its last item and its support.
 */
final class ListAction implements Action<int[]> {
  private static final long serialVersionUID = 1;

  /** A shard is sorted in memory, and is split if its itemsets hold more items than this. */
  private static final int MOST_CELLS = 1 << 21;

  private static final int NOT_PRUNED = Integer.MAX_VALUE;

  private final transient @Nullable ItemsetVisitor visitor;
  private final transient ItemStack path = new ItemStack();
  private int prunedSize = NOT_PRUNED;
  private int support;
  private boolean stopped;

  ListAction(ItemsetVisitor visitor) {
    this.visitor = visitor;
  }

  @Override
  public Kind kind() {
    return Kind.ITEMSETS;
  }

  @Override
  public Batch open(Transactions data, Consumer<int[]> out) {
    return new Batch() {
      @Override
      public Step mine(ItemsetMiner miner, Shard shard, Query query) {
        Lister lister = new Lister(shard.required());
        miner.within(shard).mineCubes(query, lister);
        out.accept(lister.sorted());
        return Step.CONTINUE;
      }

      @Override
      public void finish() {}
    };
  }

  @Override
  public void merge(int[] part) {
    for (int at = 0; at < part.length && !stopped; at += 3) {
      int size = part[at];
      if (size > prunedSize || part[at + 2] < support) {
        continue;
      }
      while (path.size() >= size) {
        path.pop();
      }
      path.push(part[at + 1], part[at + 2]);
      Step step = Objects.requireNonNull(visitor).visit(path);
      prunedSize = step.prunes() ? size : NOT_PRUNED;
      stopped = step.stops();
      support = Math.max(support, step.minSupport());
    }
  }

  @Override
  public Step status() {
    return stopped ? Step.STOP : Step.raiseSupport(support);
  }

  @Override
  public boolean skips(Shard shard) {
    int[] required = shard.required();
    boolean extendsPruned = required.length >= prunedSize;
    for (int index = 0; extendsPruned && index < prunedSize; index++) {
      extendsPruned = required[index] == path.item(index);
    }
    return extendsPruned;
  }

  /** Gathers one shard's itemsets, each as its items that are not required and then its support. */
  private static final class Lister implements CubeCollector<Boolean> {
    private static final long serialVersionUID = 1;

    private final int[] required;
    private final BitSet isRequired = new BitSet();
    private final transient List<int[]> entries = new ArrayList<>();
    private long cells;

    Lister(int[] required) {
      this.required = required;
      Arrays.stream(required).forEach(isRequired::set);
    }

    @Override
    public CubeVisitor open(Transactions data, Consumer<Boolean> out) {
      return this::visit;
    }

    @Override
    public void merge(Boolean part) {}

    private Step visit(Cube cube) {
      Members.forEach(cube, Query.ANY_SIZE, member -> add(member, cube.support()));
      return Step.CONTINUE;
    }

    private boolean add(int[] member, int support) {
      int[] entry = new int[member.length - required.length + 1];
      cells += entry.length + 4;
      if (cells > MOST_CELLS) {
        throw new ShardTooLarge();
      }
      int size = 0;
      for (int item : member) {
        if (!isRequired.get(item)) {
          entry[size++] = item;
        }
      }
      entry[size] = support;
      return entries.add(entry);
    }

    int[] sorted() {
      entries.sort((one, two) -> Arrays.compare(one, 0, one.length - 1, two, 0, two.length - 1));
      int[] part = new int[3 * entries.size()];
      int at = 0;
      for (int[] entry : entries) {
        int added = entry.length - 1;
        part[at++] = required.length + added;
        part[at++] = added > 0 ? entry[added - 1] : required[required.length - 1];
        part[at++] = entry[added];
      }
      return part;
    }
  }
}
