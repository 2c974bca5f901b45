package lamp.miner.eclat.internal;

import java.util.Arrays;

/**
 * Scans triples as one item and a pair. Triples are affordable only among a few thousand items,
 * whose rows are too short for vector instructions to pay. So the pairs of a few neighbouring items
 * with all commoner ones become columns, and each rarer item adds up those longer rows.
 *
 * <p>Word {@code w * width + g} has the pairs of the group's item g with the matrix's word w.
 */
final class PairColumns implements Extensions {
  /** The length that a group gives its rows, at the least, unless it has {@link #MOST_WIDTH}. */
  private static final int WORDS = 512;

  private static final int MOST_WIDTH = 32;

  private final Walk walk;
  private final BitMatrix matrix;
  private final Prefix root;
  private final Prefix single;
  private final int[][] rows;

  /** The pairs that are frequent, and are to be extended. */
  private final int[] open;

  private final int[] leastSupports;
  private int first;
  private int width;
  private int words;

  PairColumns(Walk walk, Prefix root, Prefix single) {
    this.walk = walk;
    this.root = root;
    this.single = single;
    matrix = walk.matrix;
    open = new int[mostWords(walk.scan.columns)];
    rows = new int[matrix.rows.length][open.length];
    leastSupports = new int[open.length];
  }

  /** The longest that a row of pairs can be. */
  static int mostWords(int columns) {
    int each = BitMatrix.wordsFor(columns);
    return Math.min(MOST_WIDTH * each, WORDS + each + MOST_WIDTH);
  }

  /** Where the group ends that starts at this column of the matrix. */
  static int groupEnd(int start, int columns) {
    int end = start + 1;
    while (end < Math.min(columns, start + MOST_WIDTH)
        && (end - start) * BitMatrix.wordsFor(end) < WORDS) {
      end++;
    }
    return end;
  }

  /** Walks the group's items, their pairs with commoner items, and those pairs with rarer ones. */
  void walkGroup(int start, int end) {
    first = start;
    width = end - start;
    words = width * BitMatrix.wordsFor(end);
    Arrays.fill(open, 0);
    Arrays.fill(leastSupports, rows.length);
    for (int column = start; column < end && walk.wants(column); column++) {
      openPairs(column);
    }
    for (int row = 0; row < rows.length; row++) {
      fill(matrix.rows[row], rows[row]);
    }
    for (int column = start + 1; walk.wants(column); column++) {
      single.extend(root, column);
      offerPairsBefore(column);
      if (single.words > 0) {
        walk.setItem(0, column);
        walk.lastLevel(single, this);
      }
    }
  }

  private void openPairs(int column) {
    single.extend(root, column);
    walk.setItem(0, column);
    walk.show(1, single.support, single.markedSupport);
    if (!walk.take()) {
      return;
    }
    walk.marked.sum(matrix.rows, single.rows, 0, single.markedSupport, single.words);
    walk.unmarked.sum(matrix.rows, single.rows, single.markedSupport, single.support, single.words);
    for (int other = 0; other < column && !walk.scan.workers.stopped(); other++) {
      int markedSupport = walk.marked.get(other);
      int support = markedSupport + walk.unmarked.get(other);
      walk.setItem(1, other);
      walk.show(2, support, markedSupport);
      if (support >= walk.minSupport && walk.take()) {
        int word = other / Integer.SIZE * width + column - first;
        open[word] |= 1 << other;
        leastSupports[word] = Math.min(leastSupports[word], support);
      }
    }
  }

  private void fill(int[] items, int[] pairs) {
    for (int member = 0; member < width; member++) {
      int column = first + member;
      int held = -((items[column >>> 5] >>> column) & 1);
      for (int word = 0, at = member; at < words; word++, at += width) {
        pairs[at] = items[word] & held;
      }
    }
  }

  private void offerPairsBefore(int column) {
    System.arraycopy(open, 0, single.candidates, 0, words);
    for (int member = column - first; member < width; member++) {
      for (int word = member; word < words; word += width) {
        single.candidates[word] = 0;
      }
    }
    single.words = words;
    single.trim();
  }

  @Override
  public int[][] rows() {
    return rows;
  }

  @Override
  public int version() {
    return first;
  }

  @Override
  public int leastSupport(int word) {
    return leastSupports[word];
  }

  @Override
  public void copyItems(int column, int[] into, int end) {
    int word = column / Integer.SIZE;
    into[end - 2] = matrix.items[first + word % width];
    into[end - 1] = matrix.items[word / width * Integer.SIZE + column % Integer.SIZE];
  }
}
