package lamp.stats.internal.patterns;

import java.util.ArrayList;
import java.util.function.Predicate;
import lamp.api.Cube;
import lamp.api.Transactions;
import lamp.stats.internal.association.Score;
import lamp.stats.internal.association.Scorer;
import org.jspecify.annotations.Nullable;

/** Keeps the significant itemsets of least p-value, on a shortlist. */
final class BestSelection implements Selection<PackedCandidates> {
  private static final long serialVersionUID = 1;
  private static final int CELLS_PER_REPORT = 1 << 16;

  private final Criterion criterion;
  private final Ranking ranking;
  private final int maxSize;
  private final ListedRows listed;
  private final Shortlist shortlist;
  private transient @Nullable RowSets mergedRows;

  /** No candidate may repeat the rows that are already listed. */
  BestSelection(
      Criterion criterion, Ranking ranking, int maxSize, ListedRows listed, Shortlist shortlist) {
    this.criterion = criterion;
    this.ranking = ranking;
    this.maxSize = maxSize;
    this.listed = listed;
    this.shortlist = shortlist;
  }

  @Override
  public void merge(PackedCandidates picked) {
    shortlist.addSorted(picked);
  }

  @Override
  public double logWorst() {
    Candidate worst = shortlist.worst();
    return worst == null ? Double.POSITIVE_INFINITY : worst.score().logP();
  }

  @Override
  public Picker<PackedCandidates> open(Transactions data, Scorer scorer, Runnable report) {
    return new BestPicker(data, scorer, report);
  }

  /**
   * A list of every pattern gets its cores here, on every thread and in the miner's order, which is
   * far quicker than in the list's. A shorter list gets them as it is read.
   */
  private @Nullable Cores coresFor(Transactions data) {
    if (shortlist.capacity() < Integer.MAX_VALUE) {
      return null;
    }
    if (mergedRows == null) {
      mergedRows = RowSets.merged(data);
    }
    return new Cores(data, mergedRows);
  }

  private final class BestPicker implements Picker<PackedCandidates>, Predicate<int[]> {
    private final Scorer scorer;
    private final Runnable report;
    private final @Nullable RowSets rowSets;
    private final @Nullable Cores cores;
    private final ArrayList<Candidate> candidates = new ArrayList<>();
    private double entry;
    private @Nullable Candidate worst;
    private Score score = new Score(0, 0, 0);
    private boolean firstMember;
    private int cells;

    BestPicker(Transactions data, Scorer scorer, Runnable report) {
      this.scorer = scorer;
      this.report = report;
      rowSets = listed.isEmpty() ? null : new RowSets(data);
      cores = coresFor(data);
    }

    @Override
    public void offer(Cube cube) {
      if (scorer.mayReach(entry)) {
        score = scorer.score();
        firstMember = true;
        ranking.forEachMember(cube, maxSize, this);
      }
    }

    /** Offers one member of the cube, and tells whether a later one could still be listed. */
    @Override
    public boolean test(int[] ranks) {
      Candidate candidate = new Candidate(score, ranks);
      if (worst != null && ranking.compare(candidate, worst) > 0) {
        return false;
      }
      if (firstMember
          && rowSets != null
          && listed.repeats(rowSets.of(ranking.items(candidate)), score.support())) {
        return false;
      }
      firstMember = false;
      if (cores != null) {
        int[] core = cores.labelled(ranking.items(ranks), score.support(), ranks);
        candidate = new Candidate(score, ranks, core);
      }
      candidates.add(candidate);
      cells += PackedCandidates.cellsFor(candidate);
      if (candidates.size() >= shortlist.capacity() || cells >= CELLS_PER_REPORT) {
        report.run();
      }
      return true;
    }

    @Override
    public PackedCandidates take() {
      candidates.sort(ranking);
      PackedCandidates picked = PackedCandidates.of(candidates);
      candidates.clear();
      cells = 0;
      return picked;
    }

    @Override
    public void refresh() {
      worst = shortlist.worst();
      entry = Math.min(logWorst(), criterion.logThreshold()) + criterion.tolerance();
      entry = shortlist.capacity() == 0 ? Double.NEGATIVE_INFINITY : entry;
    }
  }
}
