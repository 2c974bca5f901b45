package lamp.stats.internal.patterns;

import lamp.stats.internal.association.Score;

/** A listed itemset, by item numbers. */
public interface Finding {
  /** The items, in the order of their names. */
  int[] items();

  /** A minimal subset of the items that picks the same rows, in the same order. */
  int[] core();

  /** The p-value and counts. */
  Score score();

  /** The rows, ascending. */
  int[] rows();
}
