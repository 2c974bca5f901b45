package lamp.stats.internal.essential;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.Members;
import lamp.api.Screen;
import lamp.api.Step;
import lamp.api.SumScreen;
import lamp.api.Transactions;
import lamp.stats.internal.association.Scorer;
import lamp.stats.internal.association.Screening;
import lamp.stats.internal.patterns.Candidate;
import lamp.stats.internal.patterns.Criterion;
import lamp.stats.internal.patterns.Ranking;

/**
 * One pass that finds the essential patterns. A free item does not narrow the rows, so of a cube's
 * members only the base can be essential.
 *
 * <p>For one size, the pass also counts the significant itemsets and finds the best p-value, and so
 * can cut only a branch whose rows are of no interest. For all sizes it does neither, and also cuts
 * a branch in which some item can no longer add enough.
 */
final class EssentialCollector implements CubeCollector<EssentialCollector.Part> {
  /** The size of a pass over all sizes. */
  static final int EVERY_SIZE = 0;

  private static final long serialVersionUID = 1;
  private static final int VISITS_PER_REPORT = 1 << 14;
  private static final long STEPS_PER_REPORT = 1 << 27;

  private final Goal goal;
  private final Essentials kept;
  private BigInteger significant = BigInteger.ZERO;
  private long essential;
  private long testSteps;
  private double logBest;

  /**
   * What a pass is for.
   *
   * @param mostSteps the work of testing significant itemsets at which the pass gives up
   */
  record Goal(
      Criterion criterion,
      double alpha,
      ItemTests.Plan plan,
      Ranking ranking,
      int size,
      double mostSteps)
      implements Serializable {}

  /** What one worker saw since it last reported. */
  record Part(
      BigInteger significant, long testSteps, double logBest, ArrayList<Essentials.Entry> essential)
      implements Serializable {}

  /** No p-value above both the threshold and {@code logKnown} is of interest. */
  EssentialCollector(Goal goal, int top, double logKnown) {
    this.goal = goal;
    kept = new Essentials(top, goal.ranking);
    logBest = logKnown;
  }

  synchronized BigInteger significant() {
    return significant;
  }

  synchronized long essential() {
    return essential;
  }

  synchronized double logBest() {
    return logBest;
  }

  synchronized List<Essentials.Entry> listed() {
    return kept.inOrder();
  }

  @Override
  public synchronized void merge(Part part) {
    significant = significant.add(part.significant);
    testSteps += part.testSteps;
    essential += part.essential.size();
    logBest = Math.min(logBest, part.logBest);
    for (Essentials.Entry entry : part.essential) {
      kept.add(entry);
    }
  }

  /** The work of testing what was found significant. It is the same for every miner. */
  synchronized double steps() {
    return testSteps + significant.doubleValue() * goal.plan.stepsPerItemset(goal.size);
  }

  @Override
  public synchronized Step status() {
    return steps() > goal.mostSteps ? Step.STOP : Step.CONTINUE;
  }

  @Override
  public CubeVisitor open(Transactions data, Consumer<Part> out) {
    return new Examiner(data, out);
  }

  /** Works from a snapshot of the best p-value, which is never too strict, only too lax. */
  private final class Examiner implements CubeVisitor, Predicate<int[]>, DoubleSupplier {
    private final Consumer<Part> out;
    private final Criterion criterion = goal.criterion;
    private final Scorer scorer;
    private final Screening screening;
    private final ItemTests tests;
    private final ItemTests.Limit limit;
    private final int[] items;

    // The members of exactly the size are those up to it, less those below it.
    private final Members upToSize = new Members(goal.size);
    private final Members belowSize = new Members(goal.size - 1);
    private ArrayList<Essentials.Entry> found = new ArrayList<>();
    private double ownBest = logBest();
    private int visits;
    private long steps;

    Examiner(Transactions data, Consumer<Part> out) {
      this.out = out;
      scorer = criterion.test().scorer(data);
      screening = new Screening(criterion.test(), data);
      tests = new ItemTests(data, goal.plan);
      limit =
          new ItemTests.Limit(
              goal.alpha,
              criterion.cutoff().factor(),
              criterion.logThreshold(),
              criterion.tolerance());
      items = new int[data.itemCount()];
    }

    @Override
    public Step visit(Cube cube) {
      if (++visits >= VISITS_PER_REPORT || steps >= STEPS_PER_REPORT) {
        finish();
        if (status().stops()) {
          return Step.STOP;
        }
      }
      scorer.load(cube);
      if (goal.size == EVERY_SIZE) {
        return visitAnySize(cube);
      }
      if (cube.size() < goal.size && !scorer.subsetMayReach(reach())) {
        return Step.PRUNE;
      }
      if (cube.size() + cube.freeCount() >= goal.size && scorer.mayReach(reach())) {
        examine(cube);
      }
      return Step.CONTINUE;
    }

    private Step visitAnySize(Cube cube) {
      if (!scorer.subsetMayReach(reach())) {
        return Step.PRUNE;
      }
      if (cube.size() == 0) {
        return Step.CONTINUE;
      }
      load(cube);
      if (tests.hopeless(limit)) {
        return Step.PRUNE;
      }
      if (scorer.mayReach(reach())
          && criterion.cutoff().isTestable(scorer)
          && criterion.passes(scorer)) {
        keepIfEssential(cube);
      }
      return Step.CONTINUE;
    }

    private void examine(Cube cube) {
      if (!criterion.cutoff().isTestable(scorer)) {
        return;
      }
      if (scorer.mayReach(ownBest)) {
        ownBest = Math.min(ownBest, scorer.score().logP());
      }
      if (!criterion.passes(scorer)) {
        return;
      }
      upToSize.add(cube);
      if (cube.size() < goal.size) {
        belowSize.add(cube);
      } else {
        load(cube);
        keepIfEssential(cube);
      }
    }

    private void load(Cube cube) {
      for (int index = 0; index < cube.size(); index++) {
        items[index] = cube.item(index);
      }
      tests.load(items, cube.size());
    }

    private void keepIfEssential(Cube cube) {
      if (tests.allPass(limit, cube)) {
        goal.ranking.forEachMember(cube, cube.size(), this);
      }
      steps += tests.takeSteps();
    }

    /** Keeps the base, which is the only member of its size. */
    @Override
    public boolean test(int[] ranks) {
      Candidate candidate = new Candidate(scorer.score(), ranks);
      found.add(
          new Essentials.Entry(
              candidate,
              Math.max(candidate.score().logP(), tests.logLargestPassed()),
              tests.passedUpper()));
      return false;
    }

    @Override
    public Screen screen() {
      return screening.keeping(reach());
    }

    @Override
    public Optional<SumScreen> sumScreen() {
      return screening.bySums(this);
    }

    @Override
    public double getAsDouble() {
      return reach();
    }

    private double reach() {
      return Math.max(ownBest, limit.logP()) + limit.tolerance();
    }

    @Override
    public void finish() {
      out.accept(new Part(upToSize.take().subtract(belowSize.take()), steps, ownBest, found));
      found = new ArrayList<>();
      visits = 0;
      steps = 0;
      ownBest = Math.min(ownBest, logBest());
    }
  }
}
