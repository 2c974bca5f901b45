package lamp.stats.internal.patterns;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** Sorted runs of candidates, read as one: a heap of the runs, by their next candidates. */
final class MergedCandidates implements Iterator<Candidate> {
  private final Ranking ranking;
  private final Run[] heap;
  private int size;

  private static final class Run {
    final Iterator<Candidate> rest;
    Candidate next;

    Run(Iterator<Candidate> candidates) {
      rest = candidates;
      next = candidates.next();
    }
  }

  MergedCandidates(List<Iterator<Candidate>> runs, Ranking ranking) {
    this.ranking = ranking;
    List<Run> started = new ArrayList<>();
    for (Iterator<Candidate> run : runs) {
      if (run.hasNext()) {
        started.add(new Run(run));
      }
    }
    heap = started.toArray(new Run[0]);
    size = heap.length;
    for (int place = size / 2 - 1; place >= 0; place--) {
      sink(heap[place], place);
    }
  }

  @Override
  public boolean hasNext() {
    return size > 0;
  }

  @Override
  public Candidate next() {
    if (size == 0) {
      throw new NoSuchElementException();
    }
    Run top = heap[0];
    Candidate best = top.next;
    if (top.rest.hasNext()) {
      top.next = top.rest.next();
      sink(top, 0);
    } else {
      sink(heap[--size], 0);
    }
    return best;
  }

  private void sink(Run run, int from) {
    int place = from;
    for (int child = 2 * place + 1; child < size; child = 2 * place + 1) {
      child += child + 1 < size && precedes(heap[child + 1], heap[child]) ? 1 : 0;
      if (!precedes(heap[child], run)) {
        break;
      }
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = run;
  }

  private boolean precedes(Run first, Run second) {
    return ranking.compare(first.next, second.next) < 0;
  }
}
