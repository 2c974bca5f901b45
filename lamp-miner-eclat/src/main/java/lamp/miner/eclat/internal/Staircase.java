package lamp.miner.eclat.internal;

import java.util.Arrays;
import lamp.api.Screen;

/**
 * One side of a {@link Screen}, in the form that sums of columns can be held against. Call the rows
 * of the class that this side looks for hits, and the others misses. For each number of misses, it
 * has the fewest hits that are of interest with that many misses or more. So it never falls, and
 * what it says of the column with the fewest misses holds for a whole word of columns.
 */
final class Staircase {
  private static final int NEVER = Integer.MAX_VALUE;

  private final int[] fewestHits;

  private Staircase(int mostSupport) {
    fewestHits = new int[mostSupport + 1];
    Arrays.fill(fewestHits, NEVER);
  }

  /** The side on which many marked rows are of interest, for the supports given. */
  static Staircase high(Screen screen, int minSupport, int mostSupport) {
    Staircase side = new Staircase(mostSupport);
    for (int support = minSupport; support <= mostSupport; support++) {
      side.admit(support, screen.high(support));
    }
    return side.closed();
  }

  /** The side on which many unmarked rows are of interest. */
  static Staircase low(Screen screen, int minSupport, int mostSupport) {
    Staircase side = new Staircase(mostSupport);
    for (int support = minSupport; support <= mostSupport; support++) {
      side.admit(support, (long) support - screen.low(support));
    }
    return side.closed();
  }

  private void admit(int support, long fromHits) {
    if (fromHits <= support) {
      int hits = (int) Math.max(0, fromHits);
      fewestHits[support - hits] = Math.min(fewestHits[support - hits], hits);
    }
  }

  private Staircase closed() {
    for (int misses = fewestHits.length - 2; misses >= 0; misses--) {
      fewestHits[misses] = Math.min(fewestHits[misses], fewestHits[misses + 1]);
    }
    return this;
  }

  /** The fewest hits that are ever of interest; more than any support if none are. */
  int fewestHits() {
    return fewestHits[0];
  }

  /** Replaces each of the first numbers of misses by the fewest hits that go with it. */
  void toFewestHits(int[] misses, int count) {
    for (int index = 0; index < count; index++) {
      misses[index] = fewestHits[Math.min(misses[index], fewestHits.length - 1)];
    }
  }

  boolean admits(int hits, int misses) {
    return hits >= fewestHits[misses];
  }

  /**
   * Those of the word's columns that may be of interest. Each round drops the columns with too few
   * hits for the fewest misses left, and the first usually drops all. It is right also while misses
   * are still being added.
   */
  int sift(ColumnSums hits, ColumnSums misses, int word, int columns) {
    int left = columns;
    for (int before = 0; left != 0 && left != before; ) {
      before = left;
      left &= hits.atLeast(word, fewestHits[misses.least(word, left)]);
    }
    return left;
  }
}
