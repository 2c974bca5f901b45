package lamp.stats.internal.permutation;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import lamp.api.Monitor;
import lamp.api.Workers;
import lamp.stats.internal.rows.EqualRows;

/**
 * Fills the table of {@link Permutations} on several threads. A word of the table is far from the
 * next row's, so a thread gathers a few columns of words in arrays of its own, and then visits each
 * row once for all of them.
 */
final class Drawing implements Supplier<Drawing.Scratch>, Workers.Task<Drawing.Scratch> {
  /** A cache line's worth, so that threads seldom share one. */
  private static final int MOST_WORDS_PER_TURN = 8;

  /** Keeps the threads' own arrays to a fraction of the table. */
  private static final int LEAST_TURNS = 4;

  private final Shuffler shuffler;
  private final EqualRows equalRows;
  private final int firstWord;
  private final int words;
  private final int threads;
  private final int wordsPerTurn;
  private final long[][][] table;

  /** Where each distinct row's planes start in a column. */
  private final int[] starts;

  private final Workers<Scratch> workers;
  private final AtomicInteger nextColumn = new AtomicInteger();

  /** A thread's own: the weights of one word by plane and place, and the columns of a turn. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Scratch(long[][] drawn, long[][] columns) {}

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
    this.threads = Math.min(threads, (words + MOST_WORDS_PER_TURN - 1) / MOST_WORDS_PER_TURN);
    wordsPerTurn = Math.max(1, Math.min(MOST_WORDS_PER_TURN, words / this.threads / LEAST_TURNS));
    workers = new Workers<>(this.threads, monitor);
    table = new long[equalRows.distinct().rowCount()][][];
    starts = new int[table.length + 1];
    for (int row = 0; row < table.length; row++) {
      table[row] = new long[planes(equalRows.copies(row), shuffler.mostWeight())][words];
      starts[row + 1] = Math.addExact(starts[row], table[row].length);
    }
  }

  /** The number of vectors in the table, if no weight exceeds {@code mostWeight}. */
  static long planes(EqualRows equalRows, int mostWeight) {
    long planes = 0;
    for (int row = 0; row < equalRows.distinct().rowCount(); row++) {
      planes += planes(equalRows.copies(row), mostWeight);
    }
    return planes;
  }

  private static int planes(int copies, int mostWeight) {
    return Long.SIZE - Long.numberOfLeadingZeros((long) copies * mostWeight);
  }

  long[][][] table() {
    for (int other = 1; other < threads; other++) {
      workers.fork(this);
    }
    workers.run(this, this);
    long[] zeros = new long[words];
    for (int row = 0; row < table.length; row++) {
      // Many copies of a row are hardly ever all positive, so its top planes may hold nothing.
      int planes = table[row].length;
      while (planes > 0 && Arrays.equals(table[row][planes - 1], zeros)) {
        planes--;
      }
      table[row] = planes < table[row].length ? Arrays.copyOf(table[row], planes) : table[row];
    }
    return table;
  }

  @Override
  public Scratch get() {
    return new Scratch(
        new long[shuffler.planes()][shuffler.rows()], new long[wordsPerTurn][starts[table.length]]);
  }

  @Override
  public void run(Scratch own) {
    for (int from; (from = nextColumn.getAndAdd(wordsPerTurn)) < words; ) {
      int count = Math.min(wordsPerTurn, words - from);
      for (int column = 0; column < count; column++) {
        if (workers.stopped()) {
          return;
        }
        shuffler.draw(firstWord + from + column, own.drawn);
        Arrays.fill(own.columns[column], 0);
        for (int plane = 0; plane < own.drawn.length; plane++) {
          for (int row = 0; row < equalRows.rowCount(); row++) {
            add(row, own.drawn[plane], plane, own.columns[column]);
          }
        }
      }
      for (int row = 0; row < table.length; row++) {
        store(row, own.columns, from, count);
      }
    }
  }

  /** Adds one plane of a row's weights to its distinct row's sum. */
  private void add(int row, long[] drawn, int plane, long[] column) {
    int distinct = equalRows.distinctOf(row);
    long carry = drawn[shuffler.placeOf(row)];
    for (int at = starts[distinct] + plane; carry != 0; at++) {
      long old = column[at];
      column[at] = old ^ carry;
      carry &= old;
    }
  }

  private void store(int row, long[][] columns, int from, int count) {
    for (int plane = 0; plane < table[row].length; plane++) {
      for (int column = 0; column < count; column++) {
        table[row][plane][from + column] = columns[column][starts[row] + plane];
      }
    }
  }
}
