package lamp.stats.internal.patterns;

import java.io.Serializable;
import java.util.ArrayList;

/**
 * The rows of the patterns listed so far. A newcomer repeats one of them if the two share more than
 * half of the rows that either has: a Jaccard index above 1/2.
 */
final class ListedRows implements Serializable {
  private static final long serialVersionUID = 1;

  private final ArrayList<long[]> listed = new ArrayList<>();
  private final ArrayList<Integer> supports = new ArrayList<>();

  /** With s rows shared, s / (a + b - s) &gt; 1/2 is 3 s &gt; a + b. */
  boolean repeats(long[] rows, int support) {
    for (int index = 0; index < listed.size(); index++) {
      int other = supports.get(index);
      long both = (long) support + other;
      if (3L * Math.min(support, other) > both
          && 3L * RowSets.shared(rows, listed.get(index)) > both) {
        return true;
      }
    }
    return false;
  }

  /** Lists the rows unless they repeat, and tells whether it did. */
  boolean add(long[] rows, int support) {
    if (repeats(rows, support)) {
      return false;
    }
    listed.add(rows);
    supports.add(support);
    return true;
  }

  boolean isEmpty() {
    return listed.isEmpty();
  }
}
