package lamp.stats.internal.replication;

import java.util.SplittableRandom;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.InputException;
import lamp.api.Outcome;
import lamp.api.RowSet;

/**
 * A seeded split of the rows. The share is drawn within each class and arm of treatment, so that a
 * rare class is in both parts. The items play no part, so the parts are independent samples.
 *
 * @param searched the rows in which patterns are sought
 * @param heldOut the rest, on which they are tested
 */
public record Holdout(RowSet searched, RowSet heldOut) {
  /** Two classes in each of two arms. */
  private static final int GROUPS = 4;

  /** Holds out this share of the rows, and refuses data that is too small to split. */
  public static Holdout of(Dataset labelled, double share, long seed) {
    Outcome outcome = labelled.outcome().orElseThrow();
    Feature arms = labelled.treatment().orElse(null);
    int[] groupOf = new int[outcome.rowCount()];
    int[] left = new int[GROUPS];
    for (int row = 0; row < groupOf.length; row++) {
      groupOf[row] =
          (outcome.isPositive(row) ? 1 : 0) + (arms == null ? 0 : 2 * (int) arms.value(row));
      left[groupOf[row]]++;
    }
    int[] wanted = apportion(left, share);
    requireBothParts(outcome, left, wanted, share);
    long[] searched = new long[(groupOf.length + 63) / 64];
    long[] heldOut = new long[searched.length];
    SplittableRandom random = new SplittableRandom(seed);
    for (int row = 0; row < groupOf.length; row++) {
      int group = groupOf[row];
      boolean held = random.nextInt(left[group]--) < wanted[group];
      wanted[group] -= held ? 1 : 0;
      (held ? heldOut : searched)[row >>> 6] |= 1L << row;
    }
    return new Holdout(RowSet.ofWords(searched), RowSet.ofWords(heldOut));
  }

  /** Rounds the running total, so that the groups' counts add up to the share of all the rows. */
  private static int[] apportion(int[] sizes, double share) {
    int[] counts = new int[sizes.length];
    long rows = 0;
    for (int group = 0; group < sizes.length; group++) {
      long before = Math.round(share * rows);
      rows += sizes[group];
      counts[group] = (int) (Math.round(share * rows) - before);
    }
    return counts;
  }

  private static void requireBothParts(Outcome outcome, int[] sizes, int[] held, double share) {
    for (int positive = 0; positive <= 1; positive++) {
      int rows = sizes[positive] + sizes[positive + 2];
      int heldRows = held[positive] + held[positive + 2];
      boolean needed = outcome.isBinary() || (positive == 1) == outcome.time().isPresent();
      if (needed && (heldRows == 0 || heldRows == rows)) {
        String kind =
            outcome.isBinary()
                ? (positive == 1 ? "positive rows" : "negative rows")
                : (positive == 1 ? "events" : "rows");
        throw new InputException(
            ("`holdout(" + share + ")` leaves no " + kind + " to ")
                + (heldRows == 0 ? "test on" : "search")
                + (", since the data has only " + rows + ". Give a share nearer to 0.5,")
                + " or leave it out.");
      }
    }
  }
}
