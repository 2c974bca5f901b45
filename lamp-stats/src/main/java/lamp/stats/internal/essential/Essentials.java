package lamp.stats.internal.essential;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import lamp.stats.internal.association.Logs;
import lamp.stats.internal.patterns.Candidate;
import lamp.stats.internal.patterns.Ranking;

/** The best essential patterns of each size: by p*, and then as any other patterns are ranked. */
final class Essentials implements Comparator<Essentials.Entry>, Serializable {
  private static final long serialVersionUID = 1;

  private final int capacity;
  private final Ranking ranking;
  private final TreeMap<Integer, TreeSet<Entry>> bySize = new TreeMap<>();

  /** An essential pattern, with the natural logarithm of its p*. */
  record Entry(Candidate candidate, double logLargest) implements Serializable {}

  Essentials(int capacity, Ranking ranking) {
    this.capacity = capacity;
    this.ranking = ranking;
  }

  void add(Entry entry) {
    int size = entry.candidate.ranks().length;
    TreeSet<Entry> best = bySize.get(size);
    if (best == null) {
      best = new TreeSet<>(this);
      bySize.put(size, best);
    }
    best.add(entry);
    if (best.size() > capacity) {
      best.pollLast();
    }
  }

  /** The patterns kept, smallest first. */
  List<Candidate> inOrder() {
    List<Candidate> all = new ArrayList<>();
    for (TreeSet<Entry> best : bySize.values()) {
      for (Entry entry : best) {
        all.add(entry.candidate);
      }
    }
    return all;
  }

  @Override
  public int compare(Entry first, Entry second) {
    int order = Logs.compareRounded(first.logLargest, second.logLargest);
    return order != 0 ? order : ranking.compare(first.candidate, second.candidate);
  }
}
