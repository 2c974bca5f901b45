package lamp.api;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The default of {@link ItemsetMiner#within}: runs a miner on the shard's {@link ShardProjection},
 * and maps what it finds back. Items in all of the shard's rows are kept from the miner and stay
 * free.
 */
final class ShardMiner implements ItemsetMiner {
  private static final int[] NONE = new int[0];

  private final ItemsetMiner miner;
  private final Shard shard;

  /** Restricts the miner to the shard. */
  ShardMiner(ItemsetMiner miner, Shard shard) {
    this.miner = miner;
    this.shard = shard;
  }

  @Override
  public String name() {
    return miner.name();
  }

  @Override
  public void mine(Transactions data, int minSupport, ItemsetVisitor visitor) {
    ShardProjection projection = project(Query.of(data, minSupport));
    if (projection.rowCount() < minSupport) {
      return;
    }
    int[] items = join(projection.free(), projection.candidates());
    ShardView view = new ShardView(projection.required(), NONE, items, projection.rows(), 0);
    Step first = view.size() == 0 ? Step.CONTINUE : visitor.visit(view);
    if (!first.stops() && !first.prunes()) {
      miner.mine(
          projection.keeping(items),
          Math.max(minSupport, first.minSupport()),
          itemset -> visitor.visit(view.ofItemset(itemset)));
    }
  }

  @Override
  public <R extends Serializable> void mineCubes(Query query, CubeCollector<R> collector) {
    collect(query, false, collector);
  }

  @Override
  public <R extends Serializable> void mineClosed(Query query, CubeCollector<R> collector) {
    collect(query, true, collector);
  }

  /**
   * An itemset is the required items, j of the free ones, and a frequent set of candidates that
   * fits in the room left. Every j that leaves room for all the candidates shares one count.
   */
  @Override
  public BigInteger count(Query query, @Nullable BigInteger limit) {
    ShardProjection projection = project(query);
    int room = query.maxSize() - projection.required().length;
    if (projection.rowCount() < query.minSupport() || room < 0) {
      return BigInteger.ZERO;
    }
    int free = projection.free().length;
    int[] items = projection.candidates();
    BigInteger total = Members.subsets(free, room);
    total = projection.required().length == 0 ? total.subtract(BigInteger.ONE) : total;
    if (items.length == 0 || room == 0) {
      return total;
    }
    Query inner = over(projection.keeping(items), query);
    int most = Math.min(free, room - 1);
    BigInteger counted = BigInteger.ZERO;
    for (int taken = Math.max(0, Math.min(most, room - items.length)); taken <= most; taken++) {
      if (limit != null && total.compareTo(limit) > 0) {
        break;
      }
      BigInteger ways = Members.subsets(free, taken).subtract(counted);
      counted = counted.add(ways);
      BigInteger left = limit == null ? null : limit.subtract(total).divide(ways);
      Query sized = withRoom(inner, room - taken);
      total = total.add(ways.multiply(miner.count(sized, left)));
    }
    return total;
  }

  /**
   * Whether an itemset is closed also depends on the items outside the shard, so the miner sees
   * those too. A closed itemset that holds one is pruned: no superset of it is in the shard.
   */
  private <R extends Serializable> void collect(
      Query query, boolean closed, CubeCollector<R> collector) {
    ShardProjection projection = project(query);
    int[] base = closed ? join(projection.required(), projection.free()) : projection.required();
    int room = query.maxSize() - base.length;
    if (projection.rowCount() < query.minSupport()
        || room < 0
        || (closed && projection.coveredFromOutside())) {
      return;
    }
    int[] candidates = projection.candidates();
    int[] items = closed ? projection.narrowing() : candidates;
    BitSet marked = projection.placesOf(query.marked());
    ShardView view =
        new ShardView(
            base,
            closed ? NONE : projection.free(),
            items,
            projection.rows(),
            marked.cardinality());
    Step first = Step.CONTINUE;
    if (view.size() + view.freeCount() > 0) {
      CubeVisitor visitor = collector.open(query.data(), collector::merge);
      first = visitor.visit(view);
      visitor.finish();
    }
    if (first.stops() || first.prunes() || room == 0 || candidates.length == 0) {
      return;
    }
    Query inner =
        withRoom(over(projection.keeping(items), query), room)
            .withMinSupport(Math.max(query.minSupport(), first.minSupport()))
            .withMarked(marked);
    boolean[] outside = new boolean[items.length > candidates.length ? items.length : 0];
    for (int place = 0; place < outside.length; place++) {
      outside[place] = !projection.isOptional(items[place]);
    }
    Mapping<R> mapping = new Mapping<>(collector, query.data(), view, outside);
    if (closed) {
      miner.mineClosed(inner, mapping);
    } else {
      miner.mineCubes(inner, mapping);
    }
  }

  private ShardProjection project(Query query) {
    query.monitor().check();
    return new ShardProjection(query.data(), shard, query.minSupport());
  }

  private static Query over(Transactions rows, Query query) {
    return Query.of(rows, query.minSupport())
        .withThreads(query.threads())
        .withMonitor(query.monitor());
  }

  private static Query withRoom(Query query, int room) {
    return room < query.data().itemCount() ? query.withMaxSize(room) : query;
  }

  private static int[] join(int[] first, int[] second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** Lets a collector for the whole data take part in the run on a projection. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
  private record Mapping<R extends Serializable>(
      CubeCollector<R> whole, Transactions data, ShardView view, boolean[] outside)
      implements CubeCollector<R> {
    @Override
    public CubeVisitor open(Transactions projected, Consumer<R> out) {
      CubeVisitor visitor = whole.open(data, out);
      ShardView own = view.copy();
      return new CubeVisitor() {
        @Override
        public Step visit(Cube cube) {
          return leavesShard(cube) ? Step.PRUNE : visitor.visit(own.ofCube(cube));
        }

        /** A projected cube has the same counts, and is of full size just when the whole one is. */
        @Override
        public Screen screen() {
          return visitor.screen();
        }

        @Override
        public void finish() {
          visitor.finish();
        }
      };
    }

    private boolean leavesShard(Cube cube) {
      for (int index = outside.length == 0 ? -1 : cube.size() - 1; index >= 0; index--) {
        if (outside[cube.item(index)]) {
          return true;
        }
      }
      return false;
    }

    @Override
    public void merge(R part) {
      whole.merge(part);
    }

    @Override
    public Step status() {
      return whole.status();
    }
  }
}
