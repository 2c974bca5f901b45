package lamp.stats;

/** What one item adds to a pattern. LAMP implements this interface, and may add methods to it. */
public interface Contribution {
  /** The item's name. */
  String item();

  /** The number of rows that hold the pattern's other items; all rows, if it has no others. */
  int support();

  /** How many of those rows are positive; 0 for a numeric outcome. */
  int positives();

  /** Those rows' numbers, from 0, ascending. The pattern's own rows are among them. */
  int[] rows();

  /**
   * The base-10 logarithm of the item's p-value within those rows. Two-sided, it is twice the tail
   * in the pattern's own direction, at most 1.
   */
  double log10P();
}
