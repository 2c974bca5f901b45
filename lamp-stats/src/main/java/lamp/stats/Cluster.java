package lamp.stats;

/**
 * Significant regions that are joined by sharing items. LAMP implements this interface, and may add
 * methods to it.
 */
public interface Cluster {
  /** The first item of the span, by its number in the data. */
  int first();

  /** The last item of the span, by its number in the data. */
  int last();

  /** The number of items in the span, not counting those that are in no row. */
  int length();

  /** The number of significant regions. */
  long regions();

  /** The best of them: by p-value, then the shortest, then the first. */
  Region best();

  /** The best single item in the span, whether it is significant or not. */
  Region bestItem();
}
