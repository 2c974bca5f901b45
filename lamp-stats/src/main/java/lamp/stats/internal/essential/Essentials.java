package lamp.stats.internal.essential;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import lamp.stats.internal.association.Logs;
import lamp.stats.internal.patterns.Candidate;
import lamp.stats.internal.patterns.Ranking;

/**
 * The best essential patterns of each size: by p*, and then as any other patterns are ranked. They
 * are sorted only when read, or when there are twice as many as are kept.
 */
final class Essentials implements Comparator<Essentials.Entry>, Serializable {
  private static final long serialVersionUID = 1;

  private final int capacity;
  private final Ranking ranking;
  private final TreeMap<Integer, ArrayList<Entry>> bySize = new TreeMap<>();

  /** An essential pattern, with the natural logarithm of its p*, and its direction. */
  record Entry(Candidate candidate, double logLargest, boolean upper) implements Serializable {}

  Essentials(int capacity, Ranking ranking) {
    this.capacity = capacity;
    this.ranking = ranking;
  }

  void add(Entry entry) {
    int size = entry.candidate.ranks().length;
    ArrayList<Entry> best = bySize.get(size);
    if (best == null) {
      best = new ArrayList<>();
      bySize.put(size, best);
    }
    best.add(entry);
    if (best.size() > 2L * capacity) {
      trim(best);
    }
  }

  private void trim(List<Entry> entries) {
    entries.sort(this);
    entries.subList(Math.min(capacity, entries.size()), entries.size()).clear();
  }

  /** The patterns kept, smallest first. */
  List<Entry> inOrder() {
    List<Entry> all = new ArrayList<>();
    for (ArrayList<Entry> best : bySize.values()) {
      trim(best);
      all.addAll(best);
    }
    return all;
  }

  @Override
  public int compare(Entry first, Entry second) {
    int order = Logs.compareRounded(first.logLargest, second.logLargest);
    return order != 0 ? order : ranking.compare(first.candidate, second.candidate);
  }
}
