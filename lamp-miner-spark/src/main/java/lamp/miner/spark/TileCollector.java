package lamp.miner.spark;

import java.io.Serializable;
import java.util.Optional;
import java.util.function.Consumer;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.PairScreen;
import lamp.api.Screen;
import lamp.api.Step;
import lamp.api.SumScreen;
import lamp.api.Transactions;

/**
 * Stands for a copy of a collector in the single-threaded run on one tile. It sends the results on,
 * and keeps what the visitor asks of the whole run. A tile has the data's own rows and items, so
 * every screen holds.
 */
final class TileCollector<R extends Serializable> implements CubeCollector<R> {
  private static final long serialVersionUID = 1;

  private final CubeCollector<R> copy;
  private final transient Consumer<R> out;
  private int support;
  private boolean stopped;

  TileCollector(CubeCollector<R> copy, int support, Consumer<R> out) {
    this.copy = copy;
    this.support = support;
    this.out = out;
  }

  @Override
  public CubeVisitor open(Transactions data, Consumer<R> parts) {
    CubeVisitor visitor = copy.open(data, parts);
    return new CubeVisitor() {
      @Override
      public Step visit(Cube cube) {
        // A tile starts from the query's first support, which fixes how the tiles are cut.
        if (cube.support() < support) {
          return Step.raiseSupport(support);
        }
        Step step = visitor.visit(cube);
        stopped |= step.stops();
        support = Math.max(support, step.minSupport());
        return step;
      }

      @Override
      public Screen screen() {
        return visitor.screen();
      }

      @Override
      public Optional<SumScreen> sumScreen() {
        return visitor.sumScreen();
      }

      @Override
      public Optional<PairScreen> pairScreen() {
        return visitor.pairScreen();
      }

      @Override
      public void finish() {
        visitor.finish();
      }
    };
  }

  @Override
  public void merge(R part) {
    out.accept(part);
    copy.merge(part);
  }

  @Override
  public Step status() {
    return stopped ? Step.STOP : Step.raiseSupport(support);
  }
}
