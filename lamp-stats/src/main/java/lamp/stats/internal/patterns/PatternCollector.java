package lamp.stats.internal.patterns;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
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
import lamp.stats.internal.association.Score;
import lamp.stats.internal.association.Scorer;
import lamp.stats.internal.association.Screening;
import org.jspecify.annotations.Nullable;

/**
 * One pass of branch and bound. A branch is cut when its bound cannot reach the p-value still of
 * interest: the threshold while totals are counted, and otherwise the shortlist's worst. Until
 * something significant is found, the best p-value so far is of interest too, so that a run with no
 * finding can say how near it came.
 */
final class PatternCollector implements CubeCollector<PatternCollector.Part> {
  private static final long serialVersionUID = 1;
  private static final int VISITS_PER_REPORT = 1 << 14;
  private static final int CELLS_PER_REPORT = 1 << 16;

  private final Goal goal;
  private final Criterion criterion;
  private final Shortlist shortlist;
  private BigInteger significant = BigInteger.ZERO;
  private BigInteger work = BigInteger.ZERO;
  private double best = Double.POSITIVE_INFINITY;
  private double reach;
  private @Nullable Candidate worst;
  private transient @Nullable RowSets mergedRows;

  /**
   * What a pass is for.
   *
   * @param budget the most itemsets with a bound within the threshold to examine for the totals, or
   *     0 to leave the totals and find only the shortlist. Those that a {@link Screen} could hide
   *     do not count, so that it does not matter whether the miner uses one.
   * @param logKnown a p-value that enough itemsets to fill the shortlist are known to reach
   * @param listed rows that candidates must not repeat
   */
  record Goal(
      Criterion criterion,
      Ranking ranking,
      int rows,
      int maxSize,
      long budget,
      double logKnown,
      ListedRows listed)
      implements Serializable {}

  /** What one worker saw since it last reported. */
  record Part(BigInteger significant, BigInteger work, double best, PackedCandidates candidates)
      implements Serializable {}

  PatternCollector(Goal goal, Shortlist shortlist) {
    this.goal = goal;
    this.criterion = goal.criterion;
    this.shortlist = shortlist;
    tighten();
  }

  synchronized BigInteger significant() {
    return significant;
  }

  /** The best testable p-value if none is significant, or infinity if none is testable. */
  synchronized double best() {
    return best;
  }

  @Override
  public synchronized void merge(Part part) {
    significant = significant.add(part.significant);
    work = work.add(part.work);
    best = Math.min(best, part.best);
    shortlist.addSorted(part.candidates);
    tighten();
  }

  @Override
  public synchronized Step status() {
    boolean limited = goal.budget > 0 && goal.budget < Long.MAX_VALUE;
    if (limited && work.compareTo(BigInteger.valueOf(goal.budget)) > 0) {
      return Step.STOP;
    }
    return Step.raiseSupport(criterion.test().leastSupport(reach, goal.rows));
  }

  private void tighten() {
    worst = shortlist.worst();
    reach = Math.max(best, criterion.logThreshold());
    if (goal.budget == 0) {
      reach = Math.min(reach, goal.logKnown);
      reach = worst == null ? reach : Math.min(reach, worst.score().logP());
    }
  }

  @Override
  public CubeVisitor open(Transactions data, Consumer<Part> out) {
    return new Examiner(data, out);
  }

  /**
   * A list of every pattern gets its cores here, on every thread and in the miner's order, which is
   * far quicker than in the list's. A shorter list gets them as it is read.
   */
  private synchronized @Nullable Cores coresFor(Transactions data) {
    if (shortlist.capacity() < Integer.MAX_VALUE) {
      return null;
    }
    if (mergedRows == null) {
      mergedRows = RowSets.merged(data);
    }
    return new Cores(data, mergedRows);
  }

  /** Works from a snapshot of the collector's state, which is never too strict, only too lax. */
  private final class Examiner implements CubeVisitor, Predicate<int[]>, DoubleSupplier {
    private final Consumer<Part> out;
    private final Scorer scorer;
    private final @Nullable RowSets rowSets;
    private final @Nullable Cores cores;
    private final Members found = new Members(goal.maxSize);
    private final Members examined = new Members(goal.maxSize);
    private final Members shorter = new Members(goal.maxSize - 1);
    private final Screening screening;
    private final boolean screened;
    private final double tolerance = criterion.tolerance();
    private final double threshold = criterion.logThreshold() + tolerance;
    private final ArrayList<Candidate> candidates = new ArrayList<>();
    private double ownBest;
    private double ownReach;
    private double entry;
    private @Nullable Candidate ownWorst;
    private Score score = new Score(0, 0, 0);
    private boolean firstMember;
    private int cells;
    private int visits;
    private boolean reported;

    Examiner(Transactions data, Consumer<Part> out) {
      this.out = out;
      scorer = criterion.test().scorer(data);
      rowSets = goal.listed.isEmpty() ? null : new RowSets(data);
      cores = coresFor(data);
      screening = new Screening(criterion.test(), data);
      screened =
          criterion.test().rowScores().isPresent()
              || !new Screening(criterion.test(), data).keeping(threshold).equals(Screen.NONE);
      refresh();
    }

    @Override
    public Step visit(Cube cube) {
      scorer.load(cube);
      double bound = scorer.logBound();
      if (bound > ownReach) {
        return Step.PRUNE;
      }
      boolean passes =
          scorer.logPFloor() <= ownReach && criterion.cutoff().isTestable(scorer) && examine(cube);
      if (passes || (bound <= threshold && !screened)) {
        examined.add(cube);
      } else if (bound <= threshold && cube.size() < goal.maxSize) {
        shorter.add(cube);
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

    @Override
    public Screen screen() {
      return screening.keeping(ownReach);
    }

    @Override
    public Optional<SumScreen> sumScreen() {
      return screening.bySums(this);
    }

    @Override
    public double getAsDouble() {
      return ownReach;
    }

    /** Tells whether the loaded cube, which is testable, is significant. */
    private boolean examine(Cube cube) {
      boolean passes = criterion.passes(scorer);
      if (ownBest > threshold - 2 * tolerance && scorer.mayReach(ownBest)) {
        ownBest = Math.min(ownBest, scorer.score().logP());
        ownReach = Math.min(ownReach, Math.max(threshold, ownBest + tolerance));
      }
      if (!passes) {
        return false;
      }
      found.add(cube);
      if (scorer.mayReach(entry)) {
        score = scorer.score();
        firstMember = true;
        goal.ranking.forEachMember(cube, goal.maxSize, this);
      }
      return true;
    }

    /** Offers one member of the cube, and tells whether a later one could still be listed. */
    @Override
    public boolean test(int[] ranks) {
      Candidate candidate = new Candidate(score, ranks);
      if (ownWorst != null && goal.ranking.compare(candidate, ownWorst) > 0) {
        return false;
      }
      if (firstMember
          && rowSets != null
          && goal.listed.repeats(rowSets.of(goal.ranking.items(candidate)), score.support())) {
        return false;
      }
      firstMember = false;
      if (cores != null) {
        int[] core = cores.labelled(goal.ranking.items(ranks), score.support(), ranks);
        candidate = new Candidate(score, ranks, core);
      }
      candidates.add(candidate);
      cells += PackedCandidates.cellsFor(candidate);
      if (candidates.size() >= shortlist.capacity() || cells >= CELLS_PER_REPORT) {
        finish();
      }
      return true;
    }

    @Override
    public void finish() {
      candidates.sort(goal.ranking);
      BigInteger seen = examined.take().add(shorter.take());
      out.accept(new Part(found.take(), seen, ownBest, PackedCandidates.of(candidates)));
      candidates.clear();
      cells = 0;
      visits = 0;
      reported = true;
      refresh();
    }

    private void refresh() {
      synchronized (PatternCollector.this) {
        ownBest = best;
        ownReach = reach + tolerance;
        ownWorst = worst;
      }
      entry = ownWorst == null ? threshold : ownWorst.score().logP() + tolerance;
      entry = shortlist.capacity() == 0 ? Double.NEGATIVE_INFINITY : entry;
    }
  }
}
