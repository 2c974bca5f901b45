package lamp.stats.internal.regions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import lamp.api.Dataset;
import lamp.api.Root;
import lamp.api.Transactions;
import lamp.api.Workers;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.AttainableTail;
import lamp.stats.internal.association.GrowingEvidence;
import lamp.stats.internal.association.GrowingSum;
import lamp.stats.internal.association.GrowingTable;
import lamp.stats.internal.association.Sides;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.correction.FactorCutoff;
import lamp.stats.internal.patterns.Criterion;
import lamp.stats.internal.permutation.LeastPValues;
import lamp.stats.internal.permutation.PermutationCutoff;

/**
 * Finds the significant regions: one pass for the threshold, and one to test them. This is the
 * problem of FAIS and FastCMH (Llinares-Lopez and others, 2015 and 2017). It departs from both in
 * using an exact test within strata, on any outcome, and in how it goes through the regions: see
 * {@link RegionWalk}.
 */
public final class RegionSearch {
  private final Settings settings;
  private final Dataset dataset;
  private final Transactions data;
  private final Association test;
  private final Sides sides;
  private final ItemOrder order;
  private final AttainableTail attainable;

  /** The test is on this data and these sides: Fisher's, or one that has row scores. */
  public RegionSearch(
      Settings settings, Dataset dataset, Association test, Sides sides, ItemOrder order) {
    this.settings = settings;
    this.dataset = dataset;
    this.test = test;
    this.sides = sides;
    this.order = order;
    data = dataset.transactions();
    attainable = new AttainableTail(test, sides);
  }

  /** Searches under Tarone's correction, on the ladder of levels. */
  public RegionFindings underTarone() {
    double logAlpha = Math.log(settings.alpha);
    LevelCount.Found level =
        LevelCount.firstFit(
            pass("Counting testable regions", () -> new LevelCount(logAlpha)), logAlpha);
    Root root = Root.exact(1, BigInteger.valueOf(level.testable()));
    Cutoff cutoff = new FactorCutoff(test, settings, root, null, null);
    return find(cutoff, level.logLevel() + AttainableTail.TOLERANCE);
  }

  /** Searches under Westfall and Young's correction. */
  public RegionFindings underPermutations() {
    double[] bars =
        new LeastPValues(settings, test, data)
            .bars(
                batch ->
                    pass("Permuting the outcome", () -> new PermutedRegions(batch, test, data)));
    Root unknown = Root.exact(1, BigInteger.ZERO);
    Cutoff cutoff = new PermutationCutoff(test, unknown, bars, settings.permutations, 1, null);
    // The bars lie two tolerances below their p-values, so what can only tie stays untestable.
    return find(cutoff, cutoff.logThreshold() + test.tolerance());
  }

  private RegionFindings find(Cutoff cutoff, double logTestable) {
    Criterion criterion = new Criterion(test, cutoff);
    int capacity = settings.listsMembers ? settings.top : 0;
    List<RegionTests> parts =
        pass(
            "Testing regions",
            () -> new RegionTests(criterion, newEvidence(), data, logTestable, capacity));
    return new RegionFindings(
        criterion, data, order, attainable.emptyCopy(), parts, logTestable, capacity);
  }

  private GrowingEvidence newEvidence() {
    return dataset.outcome().orElseThrow().isBinary()
        ? new GrowingTable(test, sides)
        : new GrowingSum(test.rowScores().orElseThrow());
  }

  /** Hands every start to one of as many visitors as there are threads, and returns those. */
  private <P extends RegionPass> List<P> pass(String phase, Supplier<P> visitors) {
    settings.monitor.phase(phase, 0);
    Workers<Worker<P>> workers = new Workers<>(settings.threads, settings.monitor);
    AtomicLong done = new AtomicLong();
    List<Worker<P>> states =
        workers.run(
            () -> new Worker<>(newWalk(), visitors.get()),
            first -> {
              for (Block block : Block.of(order)) {
                workers.fork(worker -> walk(worker, block, workers, done));
              }
            });
    List<P> passes = new ArrayList<>();
    states.forEach(state -> passes.add(state.pass));
    return passes;
  }

  private RegionWalk newWalk() {
    return new RegionWalk(order, settings.maxLength, attainable.emptyCopy());
  }

  private void walk(Worker<?> worker, Block block, Workers<?> workers, AtomicLong done) {
    worker.walk.enter(block);
    while (!workers.stopped() && worker.walk.nextStart()) {
      worker.pass.visitStart(worker.walk, block);
    }
    worker.pass.finishBlock(block);
    settings.monitor.progress((double) done.addAndGet(block.to() - block.from()) / order.size());
  }

  private record Worker<P extends RegionPass>(RegionWalk walk, P pass) {}
}
