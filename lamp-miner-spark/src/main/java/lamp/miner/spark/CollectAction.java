package lamp.miner.spark;

import java.io.Serializable;
import java.util.function.Consumer;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.ItemsetMiner;
import lamp.api.Query;
import lamp.api.Shard;
import lamp.api.Step;
import lamp.api.Tile;
import lamp.api.Transactions;

/** Runs a collector's visitors on the executors, where they test and prune. */
record CollectAction<R extends Serializable>(CubeCollector<R> collector, Kind kind)
    implements TiledAction<R> {
  @Override
  public Batch open(Transactions data, Consumer<R> out) {
    CubeVisitor visitor =
        collector.open(
            data,
            part -> {
              out.accept(part);
              collector.merge(part);
            });
    return new Lender<>(this, visitor);
  }

  @Override
  public Step mine(Tile tile, int support, Consumer<R> out) {
    TileCollector<R> reporting = new TileCollector<>(collector, support, out);
    tile.mineCubes(reporting);
    return reporting.status();
  }

  @Override
  public void merge(R part) {
    collector.merge(part);
  }

  @Override
  public Step status() {
    return collector.status();
  }

  /** Lends one visitor to the single-threaded runs on all of a batch's shards. */
  private static final class Lender<R extends Serializable> implements Batch, CubeCollector<R> {
    private static final long serialVersionUID = 1;

    private final CollectAction<R> action;
    private final transient CubeVisitor visitor;
    private boolean stopped;
    private int support;
    private int requiredCount;
    private boolean prunedAll;

    Lender(CollectAction<R> action, CubeVisitor visitor) {
      this.action = action;
      this.visitor = visitor;
    }

    @Override
    public Step mine(ItemsetMiner miner, Shard shard, Query query) {
      requiredCount = shard.required().length;
      prunedAll = false;
      if (action.kind == Kind.CLOSED) {
        miner.within(shard).mineClosed(query, this);
      } else {
        miner.within(shard).mineCubes(query, this);
      }
      note(action.status());
      if (stopped) {
        return Step.STOP;
      }
      return prunedAll ? Step.PRUNE : Step.raiseSupport(support);
    }

    @Override
    public void finish() {
      visitor.finish();
    }

    @Override
    public CubeVisitor open(Transactions data, Consumer<R> unused) {
      return this::visit;
    }

    @Override
    public void merge(R part) {
      throw new IllegalStateException("The lent visitor reports to its batch.");
    }

    private Step visit(Cube cube) {
      Step step = visitor.visit(cube);
      prunedAll |= step.prunes() && cube.size() == requiredCount;
      return note(step);
    }

    private Step note(Step step) {
      stopped |= step.stops();
      support = Math.max(support, step.minSupport());
      return step;
    }
  }
}
