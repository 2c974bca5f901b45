package lamp.stats.internal.covariates;

import java.util.HashMap;
import java.util.Map;
import lamp.api.Feature;

/** Rows split by one grouping after another, and numbered in order of first appearance. */
public final class Crossing {
  private final int[] ofRow;
  private int count = 1;

  /** All the rows in one group. */
  public Crossing(int rows) {
    ofRow = new int[rows];
  }

  /** Whether the covariate is a number, which is cut or fitted, rather than a category. */
  public static boolean isMeasurement(Feature covariate) {
    return covariate.kind() == Feature.Kind.NUMBER || covariate.kind() == Feature.Kind.DATE;
  }

  /** Splits each group by the levels of a category. */
  public void split(Feature category) {
    int[] levels = new int[ofRow.length];
    for (int row = 0; row < levels.length; row++) {
      levels[row] = (int) category.value(row);
    }
    split(levels);
  }

  /** Splits each group by these, which are numbered from 0. */
  public void split(int[] groups) {
    Map<Long, Integer> refined = new HashMap<>();
    for (int row = 0; row < ofRow.length; row++) {
      Integer next = refined.size();
      Integer known =
          refined.putIfAbsent((long) ofRow[row] * Integer.MAX_VALUE + groups[row], next);
      ofRow[row] = known == null ? next : known;
    }
    count = refined.size();
  }

  /** For each row, its group. A later split changes it. */
  public int[] ofRow() {
    return ofRow;
  }

  /** The number of groups. */
  public int count() {
    return count;
  }
}
