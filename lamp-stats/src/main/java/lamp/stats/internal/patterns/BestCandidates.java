package lamp.stats.internal.patterns;

import java.util.Iterator;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The best K candidates, in memory. */
final class BestCandidates implements Shortlist {
  private static final long serialVersionUID = 1;

  private final int capacity;
  private final TreeSet<Candidate> best;

  BestCandidates(int capacity, Ranking ranking) {
    this.capacity = capacity;
    best = new TreeSet<>(ranking);
  }

  @Override
  public int capacity() {
    return capacity;
  }

  @Override
  public long size() {
    return best.size();
  }

  @Override
  public void add(Candidate candidate) {
    best.add(candidate);
    if (best.size() > capacity) {
      best.pollLast();
    }
  }

  @Override
  public @Nullable Candidate worst() {
    return best.size() == capacity && capacity > 0 ? best.last() : null;
  }

  @Override
  public Iterator<Candidate> iterator() {
    return best.iterator();
  }
}
