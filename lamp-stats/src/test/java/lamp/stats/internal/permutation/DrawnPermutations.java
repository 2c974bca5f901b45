package lamp.stats.internal.permutation;

import java.util.ArrayList;
import java.util.List;
import lamp.stats.internal.association.Association;

/** Shows a test the very permutations that a run uses. */
public final class DrawnPermutations {
  private DrawnPermutations() {}

  /** For each of the first permutations under this seed, the weight that each row gets. */
  public static List<int[]> of(Association test, long seed, int count) {
    int rows = test.weights().length;
    Shuffler shuffler = new Shuffler(test.weights(), test.strata(), seed);
    long[][] drawn = new long[shuffler.planes()][rows];
    List<int[]> all = new ArrayList<>();
    for (int lane = 0; lane < count; lane++) {
      if (lane % 64 == 0) {
        shuffler.draw(lane / 64, drawn);
      }
      int[] permuted = new int[rows];
      for (int plane = 0; plane < drawn.length; plane++) {
        for (int row = 0; row < rows; row++) {
          permuted[row] += (int) (drawn[plane][shuffler.placeOf(row)] >>> lane & 1) << plane;
        }
      }
      all.add(permuted);
    }
    return all;
  }
}
