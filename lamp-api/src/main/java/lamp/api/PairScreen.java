package lamp.api;

/**
 * A screen for a visitor that looks at the whole table of a pair of items with the marked rows. It
 * is asked only on the thread of the visitor that gave it.
 *
 * @see CubeVisitor#pairScreen()
 */
public interface PairScreen {
  /** The rows that are left out of every table of this item, which is in none of them. */
  RowSet unknown(int item);

  /**
   * Decides on the pairs of one item with each of the first {@code count} others.
   *
   * @param cells {@code cells[4 * m + 2 * a + b][i]} counts the rows that are marked if m is 1,
   *     hold {@code first} if a is 1, and hold {@code seconds[i]} if b is 1
   * @param kept takes, at each i, whether the pair may be of interest
   */
  void sift(int first, int[] seconds, int count, int[][] cells, boolean[] kept);
}
