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

  /** Of the empty itemset alone, the unmarked and the marked rows as bits. */
  long[][] classes = new long[0][];

  /** Of a single item alone, its rows as bits. */
  private long[] bits = new long[0];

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
    empty.classes = new long[2][(empty.support + 63) >>> 6];
    for (int row = 0; row < empty.support; row++) {
      int mark = marked.get(row) ? 1 : 0;
      empty.rows[next[1 - mark]++] = row;
      empty.classes[mark][row >>> 6] |= 1L << row;
    }
    Arrays.fill(empty.candidates, -1);
    empty.keepBefore(columns);
    return empty;
  }

  /** Becomes the parent with this column added. */
  void extend(Prefix parent, int column) {
    this.column = column;
    if (parent.classes.length > 0) {
      listColumn(parent.classes);
    } else {
      parent.gather(column >>> 5);
      markedSupport = select(parent, column, 0, parent.markedSupport, 0);
      support = select(parent, column, parent.markedSupport, parent.support, markedSupport);
    }
    System.arraycopy(parent.candidates, 0, candidates, 0, BitMatrix.wordsFor(column));
    keepBefore(column);
    gatheredWord = -1;
  }

  /** A single item's rows are read from its own column, which is shorter than all the rows. */
  private void listColumn(long[][] allClasses) {
    if (bits.length == 0) {
      bits = new long[allClasses[0].length];
    }
    Arrays.fill(bits, 0);
    matrix.sets[column].addTo(bits);
    markedSupport = list(allClasses[1], 0, rows, 0);
    support = list(allClasses[0], 0, rows, markedSupport);
  }

  /** Writes the rows of the marked, or else the unmarked, class that this prefix lacks. */
  void listLacking(Prefix all, boolean marked, int[] into) {
    if (bits.length > 0) {
      list(all.classes[marked ? 1 : 0], -1, into, 0);
      return;
    }
    // Both lists ascend. Every row is written, and kept only if the prefix's next row is another.
    int next = start(marked);
    int last = end(marked) - 1;
    int count = 0;
    for (int at = all.start(marked), end = all.end(marked); at < end; at++) {
      int differs = -(all.rows[at] ^ rows[Math.min(next, last)]) >>> 31;
      into[count] = all.rows[at];
      count += differs;
      next += 1 - differs;
    }
  }

  private int list(long[] among, long flip, int[] into, int filled) {
    int count = filled;
    for (int word = 0; word < among.length; word++) {
      for (long rest = among[word] & (bits[word] ^ flip); rest != 0; rest &= rest - 1) {
        into[count++] = word << 6 | Long.numberOfTrailingZeros(rest);
      }
    }
    return count;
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
