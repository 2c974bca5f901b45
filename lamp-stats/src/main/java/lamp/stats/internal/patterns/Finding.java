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

  /** 1 if its test points up, and -1 if down; 0 if that is to be read from its effect. */
  default int sign() {
    return 0;
  }
}
