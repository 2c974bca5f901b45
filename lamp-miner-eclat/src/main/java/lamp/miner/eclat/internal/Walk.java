package lamp.miner.eclat.internal;

import java.util.Arrays;
import java.util.Objects;
import lamp.api.Cube;
import org.jspecify.annotations.Nullable;

/**
 * One worker's depth-first walk over the prefixes, and the view of the current cube. A prefix that
 * lacks two items or more drops its infrequent candidates, and frees those in all its rows. One
 * that lacks a single item goes to {@link #lastLevel}, where nearly all the work is.
 */
abstract class Walk implements Cube {
  /** Rows are added in multiples of this, which wastes no adder. */
  private static final int ROW_STEP = 64;

  final Scan scan;
  final BitMatrix matrix;
  final int maxSize;

  /** The longest that a row of extensions can be. */
  final int mostWords;

  final ColumnSums marked;
  final ColumnSums unmarked;
  int minSupport;

  private final Prefix[] path;
  private final int[] base;
  private final @Nullable PairColumns pairs;
  private int size;
  private int support;
  private int markedSupport;
  private int[] free;
  private int freeCount;

  Walk(Scan scan) {
    this.scan = scan;
    matrix = scan.matrix;
    maxSize = scan.query.maxSize();
    minSupport = scan.minSupport();
    mostWords = scan.byPairs ? PairColumns.mostWords(scan.columns) : matrix.words();
    marked = new ColumnSums(matrix.rows.length, mostWords);
    unmarked = new ColumnSums(matrix.rows.length, mostWords);
    path = new Prefix[Math.min(maxSize, scan.columns + 1)];
    path[0] = Prefix.empty(matrix, scan.query.marked(), scan.columns);
    for (int depth = 1; depth < path.length; depth++) {
      path[depth] = new Prefix(matrix, matrix.supports[0] + 1, mostWords);
    }
    base = new int[path.length];
    free = matrix.universalItems.clone();
    freeCount = free.length;
    pairs = scan.byPairs ? new PairColumns(this, path[0], path[1]) : null;
  }

  /** Deals with the current cube, and returns whether to extend its base. */
  abstract boolean take();

  /** Deals with each frequent extension of the prefix, by one of its candidate columns. */
  abstract void lastLevel(Prefix prefix, Extensions extensions);

  /** Hands over what is left, once all workers are done. */
  abstract void finish();

  final Prefix root() {
    return path[0];
  }

  /** Deals with the empty base, and returns whether the columns are still to be branched on. */
  final boolean start() {
    show(0, path[0].support, path[0].markedSupport);
    return freeCount == 0 || take();
  }

  /** Walks the share of the itemsets that goes with these columns. */
  final void walkColumns(int start, int end) {
    if (pairs != null) {
      pairs.walkGroup(start, end);
    } else {
      branch(start, 1);
    }
  }

  /** Whether the run goes on, and there is such a column that is still frequent. */
  final boolean wants(int column) {
    minSupport = scan.minSupport();
    return column < scan.columns
        && matrix.supports[column] >= minSupport
        && !scan.workers.stopped();
  }

  /** Adds the column to the prefix of {@code depth - 1} items, and walks all below it. */
  private void branch(int column, int depth) {
    Prefix prefix = path[depth];
    prefix.extend(path[depth - 1], column);
    minSupport = scan.minSupport();
    if (prefix.support < minSupport) {
      return;
    }
    setItem(depth - 1, column);
    show(depth, prefix.support, prefix.markedSupport);
    if (depth == maxSize - 1) {
      if (take() && prefix.words > 0) {
        lastLevel(prefix, matrix);
      }
      return;
    }
    int inherited = freeCount;
    narrow(prefix);
    if (take()) {
      branchOnCandidates(prefix, depth);
    }
    freeCount = inherited;
  }

  private void branchOnCandidates(Prefix prefix, int depth) {
    for (int word = 0; word < prefix.words; word++) {
      for (int rest = prefix.candidates[word]; rest != 0; rest &= rest - 1) {
        if (scan.workers.stopped()) {
          return;
        }
        branch(lowestColumn(word, rest), depth + 1);
      }
    }
  }

  private void narrow(Prefix prefix) {
    ColumnSums sums = unmarked;
    sums.sum(matrix.rows, prefix.rows, 0, prefix.support, prefix.words);
    for (int word = 0; word < prefix.words; word++) {
      int inAll = prefix.candidates[word] & sums.atLeast(word, prefix.support);
      prefix.candidates[word] &= sums.atLeast(word, minSupport) & ~inAll;
      for (; inAll != 0; inAll &= inAll - 1) {
        addFree(matrix.items[lowestColumn(word, inAll)]);
      }
    }
    prefix.trim();
  }

  private void addFree(int item) {
    if (freeCount == free.length) {
      free = Arrays.copyOf(free, 2 * freeCount + 16);
    }
    free[freeCount++] = item;
  }

  /** After how many rows a word of columns of this support should have enough, by chance alone. */
  final int nextCheck(int added, int enough, int support) {
    double hoped = (enough + 3 * Math.sqrt(enough)) * matrix.rows.length / support;
    return (int) (Math.ceil(Math.max(hoped, 1.25 * added) / ROW_STEP) * ROW_STEP);
  }

  static int lowestColumn(int word, int columns) {
    return word * Integer.SIZE + Integer.numberOfTrailingZeros(columns);
  }

  final void setItem(int index, int column) {
    base[index] = matrix.items[column];
  }

  /** Makes the current cube that of the first so many items. */
  final void show(int items, int itsSupport, int itsMarkedSupport) {
    size = items;
    support = itsSupport;
    markedSupport = itsMarkedSupport;
  }

  /** Makes the current cube the last level's prefix with this column added. */
  final void showExtension(
      Extensions extensions, int column, int itsSupport, int itsMarkedSupport) {
    extensions.copyItems(column, base, maxSize);
    show(maxSize, itsSupport, itsMarkedSupport);
  }

  /** Clears the bits of the rows that lack an item of the current cube, from this index on. */
  final void retainRows(long[] rows, int from) {
    for (int index = from; index < size; index++) {
      scan.query.data().column(base[index]).retainIn(rows);
    }
  }

  @Override
  public final int size() {
    return size;
  }

  @Override
  public final int item(int index) {
    return base[Objects.checkIndex(index, size)];
  }

  @Override
  public final int support() {
    return support;
  }

  @Override
  public final int markedSupport() {
    return markedSupport;
  }

  @Override
  public final int freeCount() {
    return freeCount;
  }

  @Override
  public final int freeItem(int index) {
    return free[Objects.checkIndex(index, freeCount)];
  }
}
