package lamp.stats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import lamp.stats.internal.patterns.Finding;
import lamp.stats.internal.patterns.Findings;

/** The listed patterns, in parts such as sizes. Each is put in public terms only as it is read. */
final class PatternList implements Iterable<Pattern> {
  /** Beyond this many patterns, it pays to prepare them on other threads. */
  private static final int LONG_LIST = 10_000;

  private final List<Iterable<Pattern>> parts = new ArrayList<>();
  private final List<Findings> toClose = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();
  private long count;

  /** Appends these patterns as they are. */
  PatternList add(Iterable<Pattern> patterns, long size) {
    parts.add(patterns);
    count += size;
    return this;
  }

  /** Appends the leads that the options list, however many they are. */
  PatternList addLeads(Analysis analysis, List<Pattern> leads) {
    List<Pattern> kept = Thinning.apply(analysis, leads, leads.size());
    return add(kept, kept.size());
  }

  /** Appends those that the options list of the best findings, out of {@code total}. */
  PatternList add(FoundPattern.Source source, List<? extends Finding> best, long total) {
    Analysis analysis = source.analysis();
    if (Thinning.applies(analysis)) {
      return addThinned(analysis, new Named(source, best), best.size(), best.size() < total);
    }
    int size = Math.min(best.size(), analysis.settings.top);
    return add(new Named(source, best.subList(0, size)), size);
  }

  /** The same for a list that may lie on disk, and was as long as {@link Thinning#pool} at most. */
  PatternList add(FoundPattern.Source source, Findings findings) {
    Analysis analysis = source.analysis();
    toClose.add(findings);
    Iterable<Pattern> named = new Named(source, findings);
    return Thinning.applies(analysis)
        ? addThinned(analysis, named, findings.size(), findings.size() == Thinning.pool(analysis))
        : add(named, findings.size());
  }

  private PatternList addThinned(
      Analysis analysis, Iterable<Pattern> patterns, long size, boolean othersExist) {
    List<Pattern> kept = Thinning.apply(analysis, patterns, analysis.settings.top);
    boolean unsure = analysis.choices.sort() != Sort.P || kept.size() < analysis.settings.top;
    if (othersExist && unsure && notices.isEmpty()) {
      notices.add(
          ("Only the " + size + " patterns of least p-value were looked at for this list.")
              + " `topAll()` looks at all of them.");
    }
    return add(kept, kept.size());
  }

  long count() {
    return count;
  }

  List<String> notices() {
    return notices;
  }

  void close() {
    for (Findings findings : toClose) {
      findings.close();
    }
  }

  @Override
  public Iterator<Pattern> iterator() {
    if (parts.size() == 1) {
      return parts.get(0).iterator();
    }
    return new Iterator<>() {
      private int next;
      private Iterator<Pattern> current = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        while (!current.hasNext() && next < parts.size()) {
          current = parts.get(next++).iterator();
        }
        return current.hasNext();
      }

      @Override
      public Pattern next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return current.next();
      }
    };
  }

  private record Named(FoundPattern.Source source, Iterable<? extends Finding> findings)
      implements Iterable<Pattern> {
    @Override
    public Iterator<Pattern> iterator() {
      int threads = source.analysis().settings.threads;
      if (threads > 1 && findings instanceof Findings many && many.size() > LONG_LIST) {
        return many.readAhead(each -> new FoundPattern(source, each).withEffects(), threads);
      }
      Iterator<? extends Finding> listed = findings.iterator();
      return new Iterator<>() {
        @Override
        public boolean hasNext() {
          return listed.hasNext();
        }

        @Override
        public Pattern next() {
          return new FoundPattern(source, listed.next());
        }
      };
    }
  }
}
