package lamp.classic;

import java.io.Serializable;
import java.util.Arrays;
import lamp.api.Outcome;
import lamp.stats.Alternative;

/** The Mann-Whitney test by the normal approximation. Ties share a rank, but keep the variance. */
final class RankTest implements Serializable {
  private static final long serialVersionUID = 1;

  private final Alternative alternative;

  /** Rows of equal value form a level. Level 0 is the far end of the direction that is sought. */
  private final int[] levelOfRow;

  /** The number of rows at earlier levels, with one more entry for the end. */
  private final int[] rowsBefore;

  RankTest(Outcome outcome, Alternative alternative) {
    this.alternative = alternative;
    int rows = outcome.rowCount();
    double[] keys = new double[rows];
    for (int row = 0; row < rows; row++) {
      keys[row] = alternative == Alternative.LESS ? outcome.value(row) : -outcome.value(row);
    }
    double[] levels = Arrays.stream(keys).sorted().distinct().toArray();
    levelOfRow = new int[rows];
    rowsBefore = new int[levels.length + 1];
    for (int row = 0; row < rows; row++) {
      levelOfRow[row] = Arrays.binarySearch(levels, keys[row]);
      rowsBefore[levelOfRow[row] + 1]++;
    }
    for (int level = 0; level < levels.length; level++) {
      rowsBefore[level + 1] += rowsBefore[level];
    }
  }

  /** The standard deviation of U. */
  static double deviation(int rows, int support) {
    return Math.sqrt((double) support * (rows - support) * (rows + 1.0) / 12);
  }

  /** Tests the first {@code support} of these rows against all others. */
  ClassicScore of(int[] chosen, int support) {
    int rows = levelOfRow.length;
    if (support == rows) {
      return new ClassicScore(support, 0, 0, 0);
    }
    long twiceExcess = 0;
    int reach = 0;
    for (int index = 0; index < support; index++) {
      int level = levelOfRow[chosen[index]];
      twiceExcess += rows - rowsBefore[level] - rowsBefore[level + 1];
      reach += level == 0 ? 1 : 0;
    }
    double deviation = deviation(rows, support);
    double z = twiceExcess / 2.0 / deviation;
    int lost = reach == rowsBefore[1] ? lostByOriginal(chosen, support) : 0;
    boolean twoSided = alternative == Alternative.TWO_SIDED;
    double logP = Procedure.logNormalP(z, twoSided);
    return new ClassicScore(
        support,
        alternative == Alternative.LESS ? -z : z,
        logP,
        lost == 0 ? logP : Procedure.logNormalP(z - lost / deviation, twoSided));
  }

  /**
   * lamp.py's U is one short for each chosen row that beats all the other rows, unless some chosen
   * row ties with the best of those.
   */
  private int lostByOriginal(int[] chosen, int support) {
    int[] held = new int[Math.min(support + 1, rowsBefore.length - 1)];
    for (int index = 0; index < support; index++) {
      int level = levelOfRow[chosen[index]];
      if (level < held.length) {
        held[level]++;
      }
    }
    int level = 0;
    while (held[level] == rowsBefore[level + 1] - rowsBefore[level]) {
      level++;
    }
    return held[level] > 0 ? 0 : rowsBefore[level];
  }
}
