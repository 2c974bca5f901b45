package lamp.stats.internal.replication;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Holm's step-down correction (1979), which holds the family-wise error rate under any dependence.
 */
public final class Holm {
  private Holm() {}

  /**
   * The adjusted p-values, in the same order, as natural logarithms. A NaN stands for a hypothesis
   * that could not be tested: it stays NaN, and the others are not corrected for it.
   */
  public static double[] adjust(double[] logP) {
    List<Integer> tested = new ArrayList<>();
    for (int index = 0; index < logP.length; index++) {
      if (!Double.isNaN(logP[index])) {
        tested.add(index);
      }
    }
    tested.sort(Comparator.comparingDouble(index -> logP[index]));
    double[] adjusted = logP.clone();
    double highest = Double.NEGATIVE_INFINITY;
    int left = tested.size();
    for (int index : tested) {
      highest = Math.max(highest, logP[index] + Math.log(left--));
      adjusted[index] = Math.min(0, highest);
    }
    return adjusted;
  }
}
