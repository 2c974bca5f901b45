package lamp.miner.eclat.internal;

import java.util.Arrays;
import java.util.BitSet;

/**
 * An itemset that the scan extends: its rows, the marked ones first, and the columns that may be
 * added to it. Those all precede its own, so a prefix is made of the rarest items of its
 * extensions, and has the fewest rows to add up. A worker reuses one for each size.
 */
final class Prefix {
  final int[] rows;
  int support;
  int markedSupport;

  /** The column that was added last. */
  int column;

  /** The columns that may be added, in the first {@link #words} words. */
  final int[] candidates;

  int words;

  private final BitMatrix matrix;

  /** One word of each row, kept while the columns of that word are added in turn. */
  private final int[] gathered;

  private int gatheredWord;

  Prefix(BitMatrix matrix, int mostRows, int mostWords) {
    this.matrix = matrix;
    rows = new int[mostRows];
    gathered = new int[mostRows];
    candidates = new int[mostWords];
  }

  /** The empty itemset, with the first so many columns as candidates. */
  static Prefix empty(BitMatrix matrix, BitSet marked, int columns) {
    Prefix empty = new Prefix(matrix, matrix.rows.length, matrix.words());
    empty.support = matrix.rows.length;
    empty.markedSupport = marked.cardinality();
    int[] next = {0, empty.markedSupport};
    for (int row = 0; row < empty.support; row++) {
      empty.rows[next[marked.get(row) ? 0 : 1]++] = row;
    }
    Arrays.fill(empty.candidates, -1);
    empty.keepBefore(columns);
    empty.gatheredWord = -1;
    return empty;
  }

  /** Becomes the parent with this column added. */
  void extend(Prefix parent, int column) {
    this.column = column;
    parent.gather(column >>> 5);
    markedSupport = select(parent, column, 0, parent.markedSupport, 0);
    support = select(parent, column, parent.markedSupport, parent.support, markedSupport);
    System.arraycopy(parent.candidates, 0, candidates, 0, BitMatrix.wordsFor(column));
    keepBefore(column);
    gatheredWord = -1;
  }

  /** Where the marked, or else the unmarked, rows begin. */
  int start(boolean marked) {
    return marked ? 0 : markedSupport;
  }

  /** Where they end. */
  int end(boolean marked) {
    return marked ? markedSupport : support;
  }

  /** Drops the last words while they hold no candidate. */
  void trim() {
    while (words > 0 && candidates[words - 1] == 0) {
      words--;
    }
  }

  private void keepBefore(int column) {
    words = BitMatrix.wordsFor(column);
    if (column % Integer.SIZE != 0) {
      candidates[words - 1] &= (1 << column) - 1;
    }
    trim();
  }

  private void gather(int word) {
    if (word != gatheredWord) {
      gatheredWord = word;
      for (int at = 0; at < support; at++) {
        gathered[at] = matrix.rows[rows[at]][word];
      }
    }
  }

  /** Writes every row, and moves on only if it holds the column: a branch would be a coin toss. */
  private int select(Prefix parent, int column, int start, int end, int filled) {
    int[] theirs = parent.rows;
    int[] bits = parent.gathered;
    int[] mine = rows;
    int count = filled;
    for (int at = start; at < end; at++) {
      mine[count] = theirs[at];
      count += (bits[at] >>> column) & 1;
    }
    return count;
  }
}
