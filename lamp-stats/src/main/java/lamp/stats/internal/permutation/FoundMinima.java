package lamp.stats.internal.permutation;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * One thread's p-values within reach, until it hands them over. A p-value is computed only for the
 * few lanes whose sum lies beyond a critical one.
 */
final class FoundMinima {
  private static final int FINDS_PER_REPORT = 32;
  private static final int TESTS_PER_REPORT = 4096;
  private static final int REMEMBERED_SUMS = 256;

  private final Permutations permutations;
  private final Tails tails;
  private final Consumer<PermutationBatch.Part> out;

  /** While the cap is high, many lanes share a sum. This points to a find to copy from. */
  private final int[] lastWithSum = new int[REMEMBERED_SUMS];

  private int[] owners = new int[2 * FINDS_PER_REPORT];
  private double[] logPs = new double[owners.length];
  private long[] sumsFound = new long[owners.length];
  private int found;
  private int tests;

  FoundMinima(Permutations permutations, Tails tails, Consumer<PermutationBatch.Part> out) {
    this.permutations = permutations;
    this.tails = tails;
    this.out = out;
  }

  /** Notes the finds among the sums, with these extremes, of the rows that the tails took up. */
  void examine(SlicedSums sums, long least, long greatest) {
    if (tails.reaches(greatest, true)) {
      note(sums, sums.atLeast(tails.critical(greatest, true)), true);
    }
    if (tails.reaches(least, false)) {
      note(sums, sums.atLeast(tails.critical(least, false) + 1), false);
    }
    if (found >= FINDS_PER_REPORT || ++tests >= TESTS_PER_REPORT) {
      report();
    }
  }

  /** Hands over the finds so far. */
  void report() {
    if (found > 0) {
      out.accept(
          new PermutationBatch.Part(Arrays.copyOf(owners, found), Arrays.copyOf(logPs, found)));
    }
    found = 0;
    tests = 0;
  }

  /** Notes the p-values of the lanes that are set, or for the lower tail, those that are not. */
  private void note(SlicedSums sums, long[] lanes, boolean upper) {
    long flip = upper ? 0 : -1L;
    int before = found;
    for (int word = 0; word < lanes.length; word++) {
      for (long bits = lanes[word] ^ flip; bits != 0; bits &= bits - 1) {
        int lane = word << 6 | Long.numberOfTrailingZeros(bits);
        if (lane < permutations.count()) {
          noteLane(lane, sums.sum(lane), upper, before);
        }
      }
    }
  }

  private void noteLane(int lane, long sum, boolean upper, int firstOfTail) {
    if (found == logPs.length) {
      owners = Arrays.copyOf(owners, 2 * found);
      logPs = Arrays.copyOf(logPs, 2 * found);
      sumsFound = Arrays.copyOf(sumsFound, 2 * found);
    }
    int slot = (int) (sum % REMEMBERED_SUMS);
    int earlier = lastWithSum[slot];
    boolean known = earlier >= firstOfTail && earlier < found && sumsFound[earlier] == sum;
    logPs[found] = known ? logPs[earlier] : tails.logP(sum, upper);
    owners[found] = permutations.first() + lane;
    sumsFound[found] = sum;
    lastWithSum[slot] = found++;
  }
}
