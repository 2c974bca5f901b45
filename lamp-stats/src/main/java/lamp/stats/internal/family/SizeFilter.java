package lamp.stats.internal.family;

import java.io.Serializable;
import java.util.Objects;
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
import org.jspecify.annotations.Nullable;

/** Shows a collector only the members of exactly one size, each as a cube with no free items. */
record SizeFilter<R extends Serializable>(CubeCollector<R> whole, int size)
    implements CubeCollector<R> {
  @Override
  public CubeVisitor open(Transactions data, Consumer<R> out) {
    return new Member(whole.open(data, out), size);
  }

  @Override
  public void merge(R part) {
    whole.merge(part);
  }

  @Override
  public Step status() {
    return whole.status();
  }

  /** A view of a cube's base with just enough of its free items. */
  private static final class Member implements CubeVisitor, Cube {
    private final CubeVisitor next;
    private final int[] added;
    private @Nullable Cube source;
    private int raised;

    Member(CubeVisitor next, int size) {
      this.next = next;
      added = new int[size];
    }

    @Override
    public Step visit(Cube cube) {
      source = cube;
      raised = 0;
      Step last = complete(cube.size(), 0);
      return last.stops() || last.prunes() || raised == 0 ? last : Step.raiseSupport(raised);
    }

    /** The members share their rows, so the first answer that ends them holds for the rest. */
    private Step complete(int filled, int from) {
      if (filled == added.length) {
        Step step = next.visit(this);
        raised = Math.max(raised, step.minSupport());
        return step;
      }
      int last = source().freeCount() - (added.length - filled);
      for (int free = from; free <= last && raised <= support(); free++) {
        added[filled] = source().freeItem(free);
        Step step = complete(filled + 1, free + 1);
        if (step.stops() || step.prunes()) {
          return step;
        }
      }
      return Step.CONTINUE;
    }

    @Override
    public Screen screen() {
      return next.screen();
    }

    @Override
    public Optional<SumScreen> sumScreen() {
      return next.sumScreen();
    }

    @Override
    public Optional<PairScreen> pairScreen() {
      return next.pairScreen();
    }

    @Override
    public void finish() {
      next.finish();
    }

    @Override
    public int size() {
      return added.length;
    }

    @Override
    public int item(int index) {
      return index < source().size() ? source().item(index) : added[index];
    }

    @Override
    public int support() {
      return source().support();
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
      return source().markedSupport();
    }

    @Override
    public boolean copyRows(int[] into) {
      return source().copyRows(into);
    }

    private Cube source() {
      return Objects.requireNonNull(source);
    }
  }
}
