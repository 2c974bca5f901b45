package lamp.stats.internal.patterns;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.Members;
import lamp.api.Screen;
import lamp.api.Step;
import lamp.api.SumScreen;
import lamp.api.Transactions;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Scorer;
import lamp.stats.internal.association.Screening;

/**
 * One pass of branch and bound, which counts the significant itemsets and shows them to a {@link
 * Selection}. A branch is cut when its bound cannot reach the p-value still of interest: the
 * threshold while totals are counted, and otherwise the selection's worst. Until something
 * significant is found, the best p-value so far is of interest too, so that a run with no finding
 * can say how near it came.
 *
 * @param <P> what a worker picks for the selection
 */
public final class PatternCollector<P extends Serializable>
    implements CubeCollector<PatternCollector.Part<P>> {
  private static final long serialVersionUID = 1;
  private static final int VISITS_PER_REPORT = 1 << 14;

  private final Goal goal;
  private final Criterion criterion;
  private final Selection<P> selection;
  private BigInteger significant = BigInteger.ZERO;
  private BigInteger work = BigInteger.ZERO;
  private double best;
  private double reach;

  /**
   * What a pass is for.
   *
   * @param oneSize whether only members of the maximum size count. The best p-value is then found
   *     even if it is significant.
   * @param budget the most itemsets with a bound within the threshold to examine for the totals, or
   *     0 to leave the totals and find only the selection. Those that a screen could hide do not
   *     count, so that it does not matter whether the miner uses one.
   * @param logKnown a p-value that enough itemsets to fill the selection are known to reach
   */
  public record Goal(
      Criterion criterion, int rows, int maxSize, boolean oneSize, long budget, double logKnown)
      implements Serializable {
    boolean isBudgeted() {
      return budget > 0 && budget < Settings.NO_BUDGET;
    }
  }

  /** What one worker saw since it last reported. */
  public record Part<P extends Serializable>(
      BigInteger significant, BigInteger work, double best, P picked) implements Serializable {}

  /** Starts from the best p-value of earlier passes, a natural logarithm. */
  public PatternCollector(Goal goal, Selection<P> selection, double logBest) {
    this.goal = goal;
    this.criterion = goal.criterion;
    this.selection = selection;
    best = logBest;
    tighten();
  }

  /** The number of significant itemsets so far. */
  public synchronized BigInteger significant() {
    return significant;
  }

  /** The best testable p-value if none is significant, or infinity if none is testable. */
  public synchronized double best() {
    return best;
  }

  @Override
  public synchronized void merge(Part<P> part) {
    significant = significant.add(part.significant);
    work = work.add(part.work);
    best = Math.min(best, part.best);
    selection.merge(part.picked);
    tighten();
  }

  @Override
  public synchronized Step status() {
    if (selection.exhausted(significant)
        || (goal.isBudgeted() && work.compareTo(BigInteger.valueOf(goal.budget)) > 0)) {
      return Step.STOP;
    }
    return Step.raiseSupport(criterion.test().leastSupport(reach, goal.rows));
  }

  private void tighten() {
    reach = Math.max(best, criterion.logThreshold());
    if (goal.budget == 0) {
      reach = Math.min(reach, Math.min(goal.logKnown, selection.logWorst()));
    }
  }

  @Override
  public CubeVisitor open(Transactions data, Consumer<Part<P>> out) {
    return new Examiner(data, out);
  }

  /** Works from a snapshot of the collector's state, which is never too strict, only too lax. */
  private final class Examiner implements CubeVisitor, DoubleSupplier, Runnable {
    private final Consumer<Part<P>> out;
    private final Scorer scorer;
    private final Selection.Picker<P> picker;
    private final Screening screening;

    // The members of exactly one size are those up to it, less those below it.
    private final Members found = new Members(goal.maxSize);
    private final Members foundShorter = new Members(goal.maxSize - 1);

    private final Members examined = new Members(goal.maxSize);
    private final Members examinedShorter = new Members(goal.maxSize - 1);
    private final int maxSize = goal.maxSize;
    private final int leastSize = goal.oneSize ? goal.maxSize : 0;
    private final boolean budgeted = goal.isBudgeted();
    private final boolean screened;
    private final double tolerance = criterion.tolerance();
    private final double threshold = criterion.logThreshold() + tolerance;
    private double ownBest;
    private double ownReach;
    private int visits;
    private boolean reported;

    Examiner(Transactions data, Consumer<Part<P>> out) {
      this.out = out;
      scorer = criterion.test().scorer(data);
      screening = new Screening(criterion.test(), data);
      screened =
          budgeted
              && (criterion.test().rowScores().isPresent()
                  || !new Screening(criterion.test(), data).keeping(threshold).equals(Screen.NONE));
      synchronized (PatternCollector.this) {
        picker = selection.open(data, scorer, this);
      }
      refresh();
    }

    @Override
    public Step visit(Cube cube) {
      scorer.load(cube);
      if ((cube.size() < maxSize && !scorer.subsetMayReach(ownReach)) || picker.rulesOut(cube)) {
        return Step.PRUNE;
      }
      boolean passes =
          cube.size() + cube.freeCount() >= leastSize
              && scorer.mayReach(ownReach)
              && criterion.cutoff().isTestable(scorer)
              && examine(cube);
      if (budgeted) {
        charge(cube, passes);
      }
      if (++visits >= VISITS_PER_REPORT) {
        finish();
      }
      if (!reported) {
        return Step.CONTINUE;
      }
      reported = false;
      return status();
    }

    /** Tells whether the loaded cube, which is testable, is significant. */
    private boolean examine(Cube cube) {
      boolean passes = criterion.passes(scorer);
      if ((goal.oneSize || ownBest > threshold - 2 * tolerance) && scorer.mayReach(ownBest)) {
        ownBest = Math.min(ownBest, scorer.score().logP());
        ownReach = Math.min(ownReach, Math.max(threshold, ownBest + tolerance));
      }
      if (passes) {
        found.add(cube);
        if (cube.size() < leastSize) {
          foundShorter.add(cube);
        }
        picker.offer(cube);
      }
      return passes;
    }

    private void charge(Cube cube, boolean passes) {
      if (passes) {
        examined.add(cube);
      } else if ((!screened || cube.size() < maxSize) && scorer.logBound() <= threshold) {
        (screened ? examinedShorter : examined).add(cube);
      }
    }

    @Override
    public Screen screen() {
      return screening.keeping(ownReach);
    }

    @Override
    public Optional<SumScreen> sumScreen() {
      return screening.bySums(this);
    }

    /** The p-value that is still of interest. */
    @Override
    public double getAsDouble() {
      return ownReach;
    }

    /** Reports early, for a picker that is full. */
    @Override
    public void run() {
      finish();
    }

    @Override
    public void finish() {
      BigInteger count = found.take().subtract(foundShorter.take());
      BigInteger seen = examined.take().add(examinedShorter.take());
      out.accept(new Part<>(count, seen, ownBest, picker.take()));
      visits = 0;
      reported = true;
      refresh();
    }

    private void refresh() {
      synchronized (PatternCollector.this) {
        ownBest = best;
        ownReach = reach + tolerance;
        picker.refresh();
      }
    }
  }
}
