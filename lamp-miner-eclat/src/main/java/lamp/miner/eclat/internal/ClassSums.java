package lamp.miner.eclat.internal;

import org.jspecify.annotations.Nullable;

/**
 * Adds up a prefix's rows of one class, the marked or the unmarked. If it has most of the class,
 * the rows that it lacks are taken from the class's totals instead.
 */
final class ClassSums {
  /** Subtracting costs about as much as adding this many more rows. */
  private static final int SUBTRACTION_ROWS = 48;

  private final ColumnSums sums;
  private final Prefix all;
  private final boolean marked;
  private int[] lacking = new int[0];
  private @Nullable ColumnSums totals;
  private int totalsVersion = -1;

  /** Writes to {@code sums}. Every call must be about the same {@link Extensions}. */
  ClassSums(ColumnSums sums, Prefix all, boolean marked) {
    this.sums = sums;
    this.all = all;
    this.marked = marked;
  }

  void sum(Prefix prefix, Extensions extensions) {
    int held = prefix.end(marked) - prefix.start(marked);
    int lacked = all.end(marked) - all.start(marked) - held;
    if (held <= lacked + SUBTRACTION_ROWS) {
      sums.sum(
          extensions.rows(), prefix.rows, prefix.start(marked), prefix.end(marked), prefix.words);
    } else {
      ColumnSums whole = totals(extensions);
      prefix.listLacking(all, marked, lacking);
      sums.subtract(whole, extensions.rows(), lacking, lacked, prefix.words);
    }
  }

  private ColumnSums totals(Extensions extensions) {
    int words = extensions.rows()[0].length;
    if (totals == null) {
      totals = new ColumnSums(all.support, words);
      lacking = new int[(all.end(marked) - all.start(marked)) / 2 + 1];
    }
    if (totalsVersion != extensions.version()) {
      totalsVersion = extensions.version();
      totals.sum(extensions.rows(), all.rows, all.start(marked), all.end(marked), words);
    }
    return totals;
  }
}
