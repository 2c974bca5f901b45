package lamp.stats.internal.permutation;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.Monitor;
import lamp.api.Step;
import lamp.api.Transactions;
import lamp.stats.internal.association.Scorer;
import org.jspecify.annotations.Nullable;

/**
 * One pass of a miner that tests each itemset under a batch. The support rises as the cap falls.
 */
final class MinimaCollector implements CubeCollector<PermutationBatch.Part> {
  private static final long serialVersionUID = 1;

  private final PermutationBatch batch;
  private final int rows;
  private final transient @Nullable Monitor monitor;
  private volatile int support;

  MinimaCollector(PermutationBatch batch, int rows, Monitor monitor) {
    this.batch = batch;
    this.rows = rows;
    this.monitor = monitor;
    raiseSupport();
  }

  @Override
  public synchronized void merge(PermutationBatch.Part part) {
    double before = batch.logCap();
    batch.merge(part);
    if (batch.logCap() < before) {
      raiseSupport();
    }
  }

  @Override
  public Step status() {
    return Step.raiseSupport(support);
  }

  private void raiseSupport() {
    int least = batch.test.leastSupport(batch.logCap(), rows);
    if (least > support) {
      support = least;
      if (monitor != null) {
        monitor.phase("Permuting the outcome", least);
      }
    }
  }

  @Override
  public CubeVisitor open(Transactions data, Consumer<PermutationBatch.Part> out) {
    return new Tester(data, out);
  }

  /**
   * Sums an itemset's weights under all permutations at once, unless its bounds are out of reach.
   */
  private final class Tester implements CubeVisitor, Supplier<Scorer> {
    private final Scorer scorer;
    private final Tails tails = new Tails(batch, rows);
    private final AncestorSums ancestors;
    private final FoundMinima found;
    private @Nullable Cube current;
    private int told;

    Tester(Transactions data, Consumer<PermutationBatch.Part> out) {
      Permutations permutations = batch.permutations;
      scorer = batch.test.scorer(data);
      ancestors =
          new AncestorSums(
              permutations.equalRows(data),
              permutations.table(data),
              batch.words(),
              batch.lightest,
              batch.heaviest);
      found = new FoundMinima(permutations, tails, out);
    }

    @Override
    public Step visit(Cube cube) {
      if (cube.support() < told) {
        return Step.PRUNE;
      }
      current = cube;
      tails.takeUp(cube.support(), this);
      ancestors.bound(cube);
      if (tails.reaches(ancestors.ceiling(), true) || tails.reaches(ancestors.floor(), false)) {
        SlicedSums sums = ancestors.sum(cube, tails.mostSum());
        found.examine(sums, ancestors.floor(), ancestors.ceiling());
      } else if (!batch.bySupport && tails.rulesOutSubsets()) {
        return Step.PRUNE;
      }
      if (told == support) {
        return Step.CONTINUE;
      }
      told = support;
      return status();
    }

    /** The scorer, loaded with the itemset that is being visited. */
    @Override
    public Scorer get() {
      scorer.load(Objects.requireNonNull(current));
      return scorer;
    }

    @Override
    public void finish() {
      found.report();
    }
  }
}
