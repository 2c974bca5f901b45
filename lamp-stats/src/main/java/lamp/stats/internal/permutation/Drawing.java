package lamp.stats.internal.permutation;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import lamp.api.Monitor;
import lamp.api.Workers;

/** Fills the table of {@link Permutations} on several threads, each with its own scratch space. */
final class Drawing implements Supplier<long[][]>, Workers.Task<long[][]> {
  /** A thread draws a cache line's worth of words at a time, so that threads seldom share one. */
  private static final int WORDS_PER_TURN = 8;

  private final Shuffler shuffler;
  private final EqualRows equalRows;
  private final int firstWord;
  private final int words;
  private final int threads;
  private final long[][][] table;
  private final Workers<long[][]> workers;
  private final AtomicInteger nextColumn = new AtomicInteger();

  Drawing(
      Shuffler shuffler,
      EqualRows equalRows,
      int firstWord,
      int words,
      int threads,
      Monitor monitor) {
    this.shuffler = shuffler;
    this.equalRows = equalRows;
    this.firstWord = firstWord;
    this.words = words;
    this.threads = Math.min(threads, (words + WORDS_PER_TURN - 1) / WORDS_PER_TURN);
    workers = new Workers<>(this.threads, monitor);
    table = new long[shuffler.rows()][][];
    long[][] none = {};
    for (int row = 0; row < table.length; row++) {
      int planes = equalRows.planes(row, shuffler.mostWeight());
      table[row] = planes == 0 ? none : new long[planes][words];
    }
  }

  long[][][] table() {
    for (int other = 1; other < threads; other++) {
      workers.fork(this);
    }
    workers.run(this, this);
    return table;
  }

  @Override
  public long[][] get() {
    return new long[shuffler.planes()][shuffler.rows()];
  }

  @Override
  public void run(long[][] drawn) {
    for (int from; (from = nextColumn.getAndAdd(WORDS_PER_TURN)) < words; ) {
      for (int column = from; column < Math.min(words, from + WORDS_PER_TURN); column++) {
        if (workers.stopped()) {
          return;
        }
        shuffler.draw(firstWord + column, drawn);
        for (int plane = 0; plane < drawn.length; plane++) {
          addToLeaders(drawn[plane], plane, column);
        }
      }
    }
  }

  private void addToLeaders(long[] drawn, int plane, int column) {
    for (int leader = 0; leader < table.length; leader++) {
      long[][] sum = table[leader];
      if (sum.length > 0) {
        int row = leader;
        do {
          long carry = drawn[shuffler.placeOf(row)];
          for (int level = plane; carry != 0; level++) {
            long old = sum[level][column];
            sum[level][column] = old ^ carry;
            carry &= old;
          }
          row = equalRows.next(row);
        } while (row != 0);
      }
    }
  }
}
