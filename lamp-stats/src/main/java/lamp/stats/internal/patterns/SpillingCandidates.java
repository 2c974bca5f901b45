package lamp.stats.internal.patterns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Every candidate, in bounded memory: sorted runs go to disk, and are merged as they are read. */
final class SpillingCandidates implements Shortlist {
  private static final long serialVersionUID = 1;
  private static final int BYTES_PER_CANDIDATE = 80;

  private final Ranking ranking;
  private final long mostBytes;

  /** Null in a copy on another machine, which keeps nothing. */
  private final transient @Nullable List<Candidate> buffer = new ArrayList<>();

  private transient @Nullable SpillFile file;
  private long bytes;
  private long size;

  /** Holds about {@code mostBytes} in memory. */
  SpillingCandidates(Ranking ranking, long mostBytes) {
    this.ranking = ranking;
    this.mostBytes = mostBytes;
  }

  @Override
  public int capacity() {
    return Integer.MAX_VALUE;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void add(Candidate candidate) {
    if (buffer == null) {
      return;
    }
    buffer.add(candidate);
    size++;
    bytes += BYTES_PER_CANDIDATE + (long) Integer.BYTES * candidate.ranks().length;
    if (bytes > mostBytes) {
      if (file == null) {
        file = new SpillFile();
      }
      buffer.sort(ranking);
      file.append(buffer);
      buffer.clear();
      bytes = 0;
    }
  }

  @Override
  public @Nullable Candidate worst() {
    return null;
  }

  @Override
  public synchronized Iterator<Candidate> iterator() {
    if (buffer == null) {
      return Collections.emptyIterator();
    }
    buffer.sort(ranking); // in place, so that the next reader finds it sorted
    List<Candidate> last = List.copyOf(buffer);
    if (file == null) {
      return last.iterator();
    }
    List<Iterator<Candidate>> runs = file.runs();
    runs.add(last.iterator());
    return new Merge(runs);
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }

  private record Head(Candidate candidate, Iterator<Candidate> rest) {}

  private final class Merge implements Iterator<Candidate> {
    private final PriorityQueue<Head> heads =
        new PriorityQueue<>((first, second) -> ranking.compare(first.candidate, second.candidate));

    Merge(List<Iterator<Candidate>> runs) {
      runs.forEach(this::advance);
    }

    @Override
    public boolean hasNext() {
      return !heads.isEmpty();
    }

    @Override
    public Candidate next() {
      Head head = heads.poll();
      if (head == null) {
        throw new NoSuchElementException();
      }
      advance(head.rest);
      return head.candidate;
    }

    private void advance(Iterator<Candidate> run) {
      if (run.hasNext()) {
        heads.add(new Head(run.next(), run));
      }
    }
  }
}
