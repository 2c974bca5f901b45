package lamp.api;

/**
 * A screen for a visitor that looks at a sum over a cube's rows. A miner that extends one set of
 * rows in many ways has those rows weighed once, and adds up the weights of each extension. An
 * extension of support x and sum t is ruled out if {@code x < leastSupport()}, or if {@code low(x)
 * < t && t < high(x)}.
 *
 * <p>It is asked only on the thread of the visitor that gave it. Its answers hold until the next
 * call of {@link #weigh}.
 *
 * @see CubeVisitor#sumScreen()
 */
public interface SumScreen {
  /** The largest size of a weight, where so many rows are weighed. Sums then fit in an int. */
  static int mostWeight(int rows) {
    return Math.min(1 << 12, (1 << 28) / Math.max(1, rows));
  }

  /**
   * Takes up the first {@code count} rows, of which the cubes to come are subsets. Each distinct
   * weight costs the miner about as much as forty rows.
   *
   * @param weights takes each row's weight, at the row's index; none is larger in size than {@link
   *     #mostWeight}
   */
  void weigh(int[] rows, int count, int[] weights);

  /**
   * Asked after each {@link #weigh}. If it is true, each of those rows has been given a size, and
   * {@link #low} and {@link #high} take the sum of an extension's sizes in place of its support.
   * That costs the miner a second pass, over the rows whose size is not 0.
   *
   * @param sizes takes each row's size, from 0 to {@link #mostWeight}, at the row's index
   */
  default boolean size(int[] rows, int count, int[] sizes) {
    return false;
  }

  /** The support below which nothing is of interest, or is counted. */
  int leastSupport();

  /** The sums up to this one are of interest. It never rises as the support does. */
  long low(int support);

  /** The sums from this one on are of interest. It never falls as the support rises. */
  long high(int support);

  /**
   * A closer look at an extension that its sum does not rule out. It is ruled out, and not counted,
   * if this is false.
   *
   * @param rows its rows, as the bits of {@link RowSet}; not to be changed
   * @param size what its limits were asked by: its support, or the sum of its rows' sizes
   * @param sum the sum of their weights
   */
  default boolean keeps(long[] rows, int size, int sum) {
    return true;
  }

  /** Whether the visitor needs {@link #skipped}. Whoever hides cubes from it must hide this too. */
  default boolean counts() {
    return false;
  }

  /**
   * Tells a screen that counts how many frequent itemsets were left out for their sum alone. Each
   * has the maximum size, and a support of {@link #leastSupport()} or more.
   */
  default void skipped(long itemsets) {}
}
