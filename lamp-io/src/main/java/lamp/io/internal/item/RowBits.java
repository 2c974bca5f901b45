package lamp.io.internal.item;

import java.util.Arrays;
import lamp.api.RowSet;

/** Sets of rows as words, on their way to a {@link RowSet}. */
public final class RowBits {
  private RowBits() {}

  /** None of so many rows. */
  public static long[] none(int rowCount) {
    return new long[(rowCount + Long.SIZE - 1) / Long.SIZE];
  }

  /** Adds a row. */
  public static void set(long[] words, int row) {
    words[row >>> 6] |= 1L << row;
  }

  /** The rows that are in neither set. */
  public static RowSet neither(RowSet one, RowSet other, int rowCount) {
    long[] words = none(rowCount);
    Arrays.fill(words, -1L);
    if (rowCount % Long.SIZE != 0) {
      words[words.length - 1] = (1L << rowCount) - 1;
    }
    one.removeFrom(words);
    other.removeFrom(words);
    return RowSet.ofWords(words);
  }

  /** The rows that are in both sets. */
  public static RowSet both(RowSet one, RowSet other, int rowCount) {
    long[] words = none(rowCount);
    one.addTo(words);
    other.retainIn(words);
    return RowSet.ofWords(words);
  }

  /** The rows that have no number. */
  static RowSet missing(double[] values) {
    long[] words = none(values.length);
    for (int row = 0; row < values.length; row++) {
      words[row >>> 6] |= Double.isNaN(values[row]) ? 1L << row : 0;
    }
    return RowSet.ofWords(words);
  }

  /** The rows of each group, where a negative group is none. It takes no room for absent rows. */
  static RowSet[] byGroup(int[] groupOfRow, int groups) {
    int[] sizes = new int[groups];
    for (int group : groupOfRow) {
      if (group >= 0) {
        sizes[group]++;
      }
    }
    int[][] rows = new int[groups][];
    for (int group = 0; group < groups; group++) {
      rows[group] = new int[sizes[group]];
    }
    for (int row = groupOfRow.length - 1; row >= 0; row--) {
      int group = groupOfRow[row];
      if (group >= 0) {
        rows[group][--sizes[group]] = row;
      }
    }
    RowSet[] sets = new RowSet[groups];
    for (int group = 0; group < groups; group++) {
      sets[group] = RowSet.of(rows[group]);
    }
    return sets;
  }
}
