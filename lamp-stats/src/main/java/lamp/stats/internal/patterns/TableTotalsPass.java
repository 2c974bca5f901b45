package lamp.stats.internal.patterns;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.Step;
import lamp.api.Transactions;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.Scorer;
import org.jspecify.annotations.Nullable;

/**
 * Wraps another's collector of closed itemsets, obeying its every answer, and on the side tallies
 * their tables and keeps the best of them.
 */
final class TableTotalsPass<R extends Serializable>
    implements CubeCollector<TableTotalsPass.Part<R>> {
  private static final long serialVersionUID = 1;
  private static final int NEVER = Integer.MAX_VALUE;
  private static final int CANDIDATES_PER_REPORT = 64;

  private final CubeCollector<R> leader;
  private final Association test;
  private final double logAlpha;
  private final Ranking ranking;
  private final Shortlist best;

  /** Null in a copy on another machine, which needs no tally. */
  private final transient @Nullable TableTally tables;

  private int wholeFrom;

  /** The leader's partial result, or else this pass's own. */
  record Part<R extends Serializable>(
      @Nullable R leaders, @Nullable TableTally tables, ArrayList<Candidate> best, int wholeFrom)
      implements Serializable {}

  TableTotalsPass(
      CubeCollector<R> leader,
      int support,
      Association test,
      double logAlpha,
      Ranking ranking,
      Shortlist best,
      TableTally tables) {
    this.leader = leader;
    this.wholeFrom = support;
    this.test = test;
    this.logAlpha = logAlpha;
    this.ranking = ranking;
    this.best = best;
    this.tables = tables;
  }

  /** The support from which no itemset was skipped. */
  synchronized int wholeFrom() {
    return Math.max(wholeFrom, skipsBelow(leader.status()));
  }

  private static int skipsBelow(Step step) {
    return step.stops() || step.prunes() ? NEVER : step.minSupport();
  }

  @Override
  public void merge(Part<R> part) {
    if (part.leaders != null) {
      leader.merge(part.leaders);
      return;
    }
    synchronized (this) {
      if (tables != null && part.tables != null) {
        tables.addAll(part.tables);
      }
      for (Candidate candidate : part.best) {
        best.add(candidate);
      }
      wholeFrom = Math.max(wholeFrom, part.wholeFrom);
    }
  }

  @Override
  public Step status() {
    return leader.status();
  }

  @Override
  public CubeVisitor open(Transactions data, Consumer<Part<R>> out) {
    return new Counter(
        leader.open(data, part -> out.accept(new Part<>(part, null, new ArrayList<>(), 0))),
        test.scorer(data),
        out);
  }

  /** Above alpha nothing is kept: p-values near 1 are all close calls, and slow to order. */
  private synchronized double entry() {
    Candidate worst = best.worst();
    return (worst == null ? logAlpha : worst.score().logP()) + test.tolerance();
  }

  private final class Counter implements CubeVisitor, Predicate<int[]> {
    private final CubeVisitor leading;
    private final Scorer scorer;
    private final Consumer<Part<R>> out;
    private final TableTally seen = new TableTally();
    private ArrayList<Candidate> candidates = new ArrayList<>();
    private double entry = entry();
    private int entrySupport;
    private int skipped;

    Counter(CubeVisitor leading, Scorer scorer, Consumer<Part<R>> out) {
      this.leading = leading;
      this.scorer = scorer;
      this.out = out;
    }

    @Override
    public Step visit(Cube cube) {
      seen.add(cube.support(), cube.markedSupport());
      if (cube.support() >= entrySupport) {
        scorer.load(cube);
        if (scorer.logPFloor() <= entry && scorer.score().logP() <= entry) {
          ranking.forEachMember(cube, Integer.MAX_VALUE, this);
        }
      }
      Step step = leading.visit(cube);
      skipped = Math.max(skipped, skipsBelow(step));
      return step;
    }

    @Override
    public boolean test(int[] ranks) {
      candidates.add(new Candidate(scorer.score(), ranks));
      if (candidates.size() >= CANDIDATES_PER_REPORT) {
        out.accept(new Part<>(null, null, candidates, skipped));
        candidates = new ArrayList<>();
        entry = entry();
        entrySupport = test.leastSupport(entry, test.saturation());
      }
      return true;
    }

    @Override
    public void finish() {
      leading.finish();
      out.accept(new Part<>(null, seen, candidates, skipped));
    }
  }
}
