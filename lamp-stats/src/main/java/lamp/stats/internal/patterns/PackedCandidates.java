package lamp.stats.internal.patterns;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import lamp.stats.internal.association.Score;

/**
 * Candidates one after another in a single array, which takes a third of the room of their objects,
 * gives the garbage collector nothing to trace, and goes to disk as it is.
 *
 * @param cells for each candidate its size, its core's size, its score, and then twice each rank,
 *     plus 1 if it is in the core
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
record PackedCandidates(int[] cells, int size) implements Iterable<Candidate>, Serializable {
  private static final int HEADER = 6;

  static PackedCandidates of(List<Candidate> candidates) {
    int length = 0;
    for (Candidate candidate : candidates) {
      length += cellsFor(candidate);
    }
    int[] cells = new int[length];
    int at = 0;
    for (Candidate candidate : candidates) {
      pack(candidate, cells, at);
      at += cellsFor(candidate);
    }
    return new PackedCandidates(cells, candidates.size());
  }

  static int cellsFor(Candidate candidate) {
    return HEADER + candidate.ranks().length;
  }

  @Override
  public Iterator<Candidate> iterator() {
    return new Iterator<>() {
      private int at;

      @Override
      public boolean hasNext() {
        return at < cells.length;
      }

      @Override
      public Candidate next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        Candidate next = unpack(at);
        at += cellsFor(next);
        return next;
      }
    };
  }

  private static void pack(Candidate candidate, int[] cells, int at) {
    int[] ranks = candidate.ranks();
    int[] core = candidate.core();
    long logP = Double.doubleToRawLongBits(candidate.score().logP());
    cells[at] = ranks.length;
    cells[at + 1] = core.length;
    cells[at + 2] = (int) (logP >>> Integer.SIZE);
    cells[at + 3] = (int) logP;
    cells[at + 4] = candidate.score().support();
    cells[at + 5] = candidate.score().positives();
    for (int index = 0, inCore = 0; index < ranks.length; index++) {
      int flag = inCore < core.length && core[inCore] == ranks[index] ? 1 : 0;
      cells[at + HEADER + index] = ranks[index] << 1 | flag;
      inCore += flag;
    }
  }

  private Candidate unpack(int at) {
    int[] ranks = new int[cells[at]];
    int[] core = new int[cells[at + 1]];
    for (int index = 0, inCore = 0; index < ranks.length; index++) {
      int cell = cells[at + HEADER + index];
      ranks[index] = cell >>> 1;
      if ((cell & 1) != 0) {
        core[inCore++] = cell >>> 1;
      }
    }
    long logP = (long) cells[at + 2] << Integer.SIZE | Integer.toUnsignedLong(cells[at + 3]);
    Score score = new Score(Double.longBitsToDouble(logP), cells[at + 4], cells[at + 5]);
    return new Candidate(score, ranks, core);
  }
}
