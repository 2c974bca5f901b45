package lamp.stats.internal.regions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import lamp.api.Transactions;
import lamp.stats.internal.association.GrowingEvidence;
import lamp.stats.internal.association.Scorer;
import lamp.stats.internal.patterns.Criterion;
import org.jspecify.annotations.Nullable;

/**
 * Tests the testable regions against the real outcome. Quick bounds decide nearly all of them, and
 * a p-value is worked out only where it could be the best of the run, of a cluster, or of the list.
 */
final class RegionTests implements RegionPass, BooleanSupplier {
  /** The clusters of each block, which may overlap those of the next. */
  final List<Span> spans = new ArrayList<>();

  /** For each stretch, the start and end of its testable region that deviates most. */
  final List<int[]> peaks = new ArrayList<>();

  /** The best significant runs, with the worst of them on top. */
  final PriorityQueue<RegionRun> listed;

  long testable;
  int leastSupport = Integer.MAX_VALUE;

  /** The best p-value, as long as none is significant. */
  double logBest = Double.POSITIVE_INFINITY;

  private final Criterion criterion;
  private final GrowingEvidence evidence;
  private final Scorer scorer;
  private final Comparator<RegionRun> order;
  private final double logTestable;
  private final int capacity;
  private final Deque<Span> open = new ArrayDeque<>();
  private int @Nullable [] peak;
  private double peakSquare = Double.NEGATIVE_INFINITY;
  private @Nullable RegionWalk current;
  private boolean loaded;

  // The significant regions of the current start.
  private long found;
  private int lastFound;
  private @Nullable RegionRun best;

  /** Keeps the best {@code capacity} runs. A region is testable if it could reach the level. */
  RegionTests(
      Criterion criterion,
      GrowingEvidence evidence,
      Transactions data,
      double logTestable,
      int capacity) {
    this.criterion = criterion;
    this.evidence = evidence;
    this.logTestable = logTestable;
    this.capacity = capacity;
    scorer = criterion.test().scorer(data);
    order = RegionRun.order(criterion.test());
    listed = new PriorityQueue<>(order.reversed());
  }

  @Override
  public void visitStart(RegionWalk walk, Block block) {
    found = 0;
    best = null;
    current = walk;
    evidence.clear();
    int added = 0;
    while (walk.nextRun()) {
      if (walk.attainable.logP() <= logTestable) {
        evidence.add(walk.rows(), added, walk.support());
        added = walk.support();
        visitTestable(walk);
      } else if (walk.attainable.logPByGrowing() > logTestable) {
        break;
      }
    }
    if (best != null) {
      Span.push(new Span(walk.start(), lastFound, found, best), open, order);
    }
    if ((walk.start() - block.from()) % block.stretch() == 0 && peak != null) {
      peaks.add(peak);
      peak = null;
      peakSquare = Double.NEGATIVE_INFINITY;
    }
  }

  private void visitTestable(RegionWalk walk) {
    testable += walk.regions();
    leastSupport = Math.min(leastSupport, walk.support());
    double square = evidence.signedSquare();
    if (square > peakSquare) {
      peakSquare = square;
      peak = new int[] {walk.start(), walk.firstEnd()};
    }
    if (evidence.mayReach(Math.max(logBest, criterion.logThreshold()) + criterion.tolerance())) {
      examine(walk);
    }
  }

  private void examine(RegionWalk walk) {
    loaded = false;
    if (evidence.passes(criterion.logThreshold(), criterion.tolerance(), this)) {
      logBest = Double.NEGATIVE_INFINITY;
      keep(walk);
    } else if (logBest > Double.NEGATIVE_INFINITY && mayReach(walk, logBest)) {
      logBest = Math.min(logBest, scorer.score().logP());
    }
  }

  /** Whether the current run is significant, by the test itself. */
  @Override
  public boolean getAsBoolean() {
    return criterion.passes(scorer(Objects.requireNonNull(current)));
  }

  private void keep(RegionWalk walk) {
    found += walk.regions();
    lastFound = walk.lastEnd();
    Span next = open.peek();
    if (next != null && next.first() <= lastFound) {
      best = best == null ? next.best() : better(best, next.best());
    }
    boolean mayLead = best == null || mayBeat(walk, best);
    boolean mayEnter =
        listed.size() < capacity || (capacity > 0 && mayBeat(walk, listed.element()));
    if (mayLead || mayEnter) {
      RegionRun run = new RegionRun(walk.start(), walk.firstEnd(), lastFound, scorer(walk).score());
      best = best == null ? run : better(best, run);
      listed.add(run);
      if (listed.size() > capacity) {
        listed.remove();
      }
    }
  }

  private boolean mayBeat(RegionWalk walk, RegionRun rival) {
    return mayReach(walk, rival.score().logP() + criterion.tolerance());
  }

  private boolean mayReach(RegionWalk walk, double logP) {
    return evidence.mayReach(logP) && evidence.mayReachClosely(logP) && scorer(walk).mayReach(logP);
  }

  private RegionRun better(RegionRun first, RegionRun second) {
    return order.compare(first, second) <= 0 ? first : second;
  }

  private Scorer scorer(RegionWalk walk) {
    if (!loaded) {
      scorer.load(walk.rows(), walk.support());
      loaded = true;
    }
    return scorer;
  }

  @Override
  public void finishBlock(Block block) {
    spans.addAll(open);
    open.clear();
  }
}
