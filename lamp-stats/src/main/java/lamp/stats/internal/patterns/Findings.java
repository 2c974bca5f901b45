package lamp.stats.internal.patterns;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.function.Function;
import lamp.api.Transactions;
import lamp.stats.internal.association.Score;

/**
 * The totals and the listed patterns. Cores, rows and effects are attached to a pattern only as it
 * is read.
 */
public final class Findings implements Iterable<Finding>, AutoCloseable {
  private static final int FIRST_SCREEN = 20;

  private final Totals totals;
  private final Shortlist shortlist;
  private final Ranking ranking;
  private final RowSets rowSets;
  private final Cores cores;

  /** The best p-value is needed only when nothing is listed. */
  public record Totals(BigInteger members, BigInteger closed, boolean complete, double logBest) {}

  Findings(
      Transactions data, Totals totals, Shortlist shortlist, Ranking ranking, RowSets rowSets) {
    this.totals = totals;
    this.shortlist = shortlist;
    this.ranking = ranking;
    this.rowSets = rowSets;
    cores = new Cores(data, rowSets);
  }

  /** The numbers of significant itemsets. */
  public Totals totals() {
    return totals;
  }

  /** The best testable p-value; above 1 if nothing is testable. */
  public double logBest() {
    return shortlist.size() > 0 ? shortlist.iterator().next().score().logP() : totals.logBest;
  }

  /** The number of listed patterns. */
  public long size() {
    return shortlist.size();
  }

  /** Whether half or more of the first patterns share most of their rows with a better one. */
  public boolean hasNearCopies() {
    ListedRows distinct = new ListedRows();
    int seen = 0;
    int copies = 0;
    for (Iterator<Candidate> best = shortlist.iterator(); best.hasNext() && seen < FIRST_SCREEN; ) {
      Candidate next = best.next();
      seen++;
      copies += distinct.add(rowSets.of(ranking.items(next)), next.score().support()) ? 0 : 1;
    }
    return copies > 0 && 2 * copies >= seen;
  }

  @Override
  public void close() {
    shortlist.close();
  }

  @Override
  public Iterator<Finding> iterator() {
    Iterator<Candidate> candidates = shortlist.iterator();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return candidates.hasNext();
      }

      @Override
      public Finding next() {
        return new Listed(candidates.next());
      }
    };
  }

  /** What {@code prepare} makes of each pattern, in order. It runs ahead, on this many threads. */
  public <T> Iterator<T> readAhead(Function<Finding, T> prepare, int threads) {
    return new ReadAhead<>(shortlist.iterator(), each -> prepare.apply(new Listed(each)), threads);
  }

  private final class Listed implements Finding {
    private final Candidate candidate;

    Listed(Candidate candidate) {
      this.candidate = candidate;
    }

    @Override
    public int[] items() {
      return ranking.items(candidate);
    }

    @Override
    public int[] core() {
      return candidate.core().length > 0
          ? ranking.items(candidate.core())
          : cores.of(ranking.items(candidate), score().support());
    }

    @Override
    public Score score() {
      return candidate.score();
    }

    @Override
    public int[] rows() {
      return rowSets.listOf(ranking.items(candidate));
    }
  }
}
