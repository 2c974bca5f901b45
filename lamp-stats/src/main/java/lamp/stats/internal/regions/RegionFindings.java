package lamp.stats.internal.regions;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.stream.Stream;
import lamp.api.Root;
import lamp.api.Transactions;
import lamp.stats.internal.association.AttainableTail;
import lamp.stats.internal.association.Scorer;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.patterns.Criterion;

/** What the threads of a search for regions found, put together. Logarithms are natural. */
public final class RegionFindings {
  private final Criterion criterion;
  private final ItemOrder items;
  private final Comparator<RegionRun> order;
  private final Scorer scorer;
  private final AttainableTail attainable;
  private final double logTestable;
  private final int capacity;
  private final Root root;
  private final double logBest;
  private final List<Span> clusters;
  private final List<RegionRun> runs = new ArrayList<>();
  private final List<int[]> peaks = new ArrayList<>();

  RegionFindings(
      Criterion criterion,
      Transactions data,
      ItemOrder items,
      AttainableTail attainable,
      List<RegionTests> parts,
      double logTestable,
      int capacity) {
    this.logTestable = logTestable;
    this.criterion = criterion;
    this.items = items;
    this.attainable = attainable;
    this.capacity = capacity;
    order = RegionRun.order(criterion.test());
    scorer = criterion.test().scorer(data);
    List<Span> spans = new ArrayList<>();
    long testable = 0;
    int support = Integer.MAX_VALUE;
    double best = Double.POSITIVE_INFINITY;
    for (RegionTests part : parts) {
      spans.addAll(part.spans);
      runs.addAll(part.listed);
      peaks.addAll(part.peaks);
      testable += part.testable;
      support = Math.min(support, part.leastSupport);
      best = Math.min(best, part.logBest);
    }
    root = Root.exact(testable == 0 ? 1 : support, BigInteger.valueOf(testable));
    clusters = merged(spans);
    logBest = clusters.isEmpty() ? best : clusters.get(0).best().score().logP();
  }

  private List<Span> merged(List<Span> spans) {
    spans.sort(Comparator.comparingInt(Span::first).reversed());
    Deque<Span> merged = new ArrayDeque<>();
    for (Span span : spans) {
      Span.push(span, merged, order);
    }
    return merged.stream().sorted(Comparator.comparing(Span::best, order)).toList();
  }

  /** The threshold. Its root is not known: see {@link #root()}. */
  public Cutoff cutoff() {
    return criterion.cutoff();
  }

  /** The number of testable regions, and their least support; 1 if there are none. */
  public Root root() {
    return root;
  }

  /** The best testable p-value; above 1 if nothing is testable. */
  public double logBest() {
    return logBest;
  }

  /** Every cluster, best first. */
  public List<Span> clusters() {
    return clusters;
  }

  /** The number of significant regions. */
  public long significant() {
    return clusters.stream().mapToLong(Span::regions).sum();
  }

  /** The number of places that some significant region covers. */
  public long covered() {
    return clusters.stream().mapToLong(span -> span.last() - span.first() + 1L).sum();
  }

  /** The number of regions that {@link #listed()} gives. */
  public long listedCount() {
    return Math.min(capacity, significant());
  }

  /**
   * The best regions, each as the shortest of a run. A run's longer ones rank behind other runs.
   */
  public Stream<RegionRun> listed() {
    PriorityQueue<RegionRun> queue = new PriorityQueue<>(order);
    queue.addAll(runs);
    return Stream.generate(() -> take(queue)).limit(listedCount());
  }

  private static RegionRun take(PriorityQueue<RegionRun> queue) {
    RegionRun run = queue.remove();
    if (run.firstEnd() < run.lastEnd()) {
      queue.add(run.rest());
    }
    return run;
  }

  /** The best region of each cluster, and the peak of each stretch, in order of position. */
  public synchronized List<RegionRun> peaks() {
    TreeSet<RegionRun> all =
        new TreeSet<>(
            Comparator.comparingInt(RegionRun::start).thenComparingInt(RegionRun::firstEnd));
    clusters.forEach(cluster -> all.add(cluster.best()));
    for (int[] peak : peaks) {
      load(peak[0], peak[1]);
      all.add(new RegionRun(peak[0], peak[1], peak[1], scorer.score()));
    }
    return List.copyOf(all);
  }

  /** The single item with the best p-value in a cluster's span. */
  public synchronized RegionRun bestItem(Span cluster) {
    RegionRun best = null;
    for (int place = cluster.first(); best == null || place <= cluster.last(); place++) {
      load(place, place);
      if (best == null || scorer.mayReach(best.score().logP() + criterion.tolerance())) {
        RegionRun run = new RegionRun(place, place, place, scorer.score());
        best = best == null || order.compare(run, best) < 0 ? run : best;
      }
    }
    return best;
  }

  /** Whether the shortest region of this run is testable and passes the threshold. */
  public synchronized boolean isSignificant(RegionRun run) {
    load(run.start(), run.firstEnd());
    attainable.clear();
    for (int row : items.rowsOf(run.start(), run.firstEnd())) {
      attainable.add(row);
    }
    return attainable.logP() <= logTestable && criterion.passes(scorer);
  }

  private void load(int first, int last) {
    int[] rows = items.rowsOf(first, last);
    scorer.load(rows, rows.length);
  }
}
