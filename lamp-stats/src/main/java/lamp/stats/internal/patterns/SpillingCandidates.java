package lamp.stats.internal.patterns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every candidate, in bounded memory. They come in short sorted runs. When those fill the memory
 * they are merged into a long one on disk, and all runs are merged as they are read.
 */
final class SpillingCandidates implements Shortlist {
  private static final long serialVersionUID = 1;

  /** What a run takes besides its cells, with its reader. */
  private static final int BYTES_PER_RUN = 256;

  /** Candidates that come singly make a run once they are this many. */
  private static final int MOST_LOOSE = 1024;

  private final Ranking ranking;
  private final long mostBytes;

  /** Null in a copy on another machine, which keeps nothing. */
  private final transient @Nullable List<PackedCandidates> runs = new ArrayList<>();

  private final ArrayList<Candidate> loose = new ArrayList<>();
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
    return size + loose.size();
  }

  @Override
  public void add(Candidate candidate) {
    loose.add(candidate);
    if (loose.size() >= MOST_LOOSE) {
      packLoose();
    }
  }

  @Override
  public void addSorted(PackedCandidates run) {
    if (runs == null || run.size() == 0) {
      return;
    }
    runs.add(run);
    size += run.size();
    bytes += BYTES_PER_RUN + (long) Integer.BYTES * run.cells().length;
    if (bytes > mostBytes) {
      if (file == null) {
        file = new SpillFile();
      }
      file.append(merge(runs, new ArrayList<>()));
      runs.clear();
      bytes = 0;
    }
  }

  @Override
  public @Nullable Candidate worst() {
    return null;
  }

  @Override
  public synchronized Iterator<Candidate> iterator() {
    if (runs == null) {
      return Collections.emptyIterator();
    }
    packLoose();
    return merge(runs, file == null ? new ArrayList<>() : file.runs());
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }

  private void packLoose() {
    loose.sort(ranking);
    addSorted(PackedCandidates.of(loose));
    loose.clear();
  }

  private Iterator<Candidate> merge(
      List<PackedCandidates> inMemory, List<Iterator<Candidate>> readers) {
    for (PackedCandidates run : inMemory) {
      readers.add(run.iterator());
    }
    return new MergedCandidates(readers, ranking);
  }
}
