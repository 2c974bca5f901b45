package lamp.stats.internal.permutation;

import java.io.Serializable;
import java.util.Arrays;
import lamp.api.Transactions;
import lamp.stats.internal.association.Association;

/**
 * Permutations that are in memory together, and the lowest least p-values found so far. As those
 * fall, so does the cap above which a p-value is of no interest. Nothing at or below the final cap
 * is ever skipped, so the order of the tests does not matter. Safe for several threads.
 */
public final class PermutationBatch implements Serializable {
  private static final long serialVersionUID = 1;

  final Association test;
  final Permutations permutations;

  /** The least and the greatest weight of a row. */
  final int lightest;

  final int heaviest;

  /** Whether the p-value of a sum depends on the support alone, as it does in a single stratum. */
  final boolean bySupport;

  private final LowestMinima minima;
  private volatile double cap;

  /** P-values that some set of rows has under these permutations. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
  record Part(int[] permutations, double[] logPs) implements Serializable {}

  PermutationBatch(Association test, Permutations permutations, LowestMinima minima) {
    this.test = test;
    this.permutations = permutations;
    this.minima = minima;
    int[] weights = test.weights();
    int least = Integer.MAX_VALUE;
    int most = 0;
    for (int weight : weights) {
      least = Math.min(least, weight);
      most = Math.max(most, weight);
    }
    lightest = least;
    heaviest = most;
    bySupport = !test.stratified() && Arrays.equals(test.strata(), new int[weights.length]);
    cap = minima.cap();
  }

  /**
   * Rows that cannot attain this natural-log p-value, to within the test's tolerance, need no test.
   * It only falls.
   */
  public double logCap() {
    return cap;
  }

  /** A new, empty set of the data's rows, for one thread. */
  public GrowingRowSet newRowSet(Transactions data) {
    return new GrowingRowSet(this, data);
  }

  synchronized void merge(Part part) {
    for (int index = 0; index < part.logPs.length; index++) {
      minima.offer(part.permutations[index], part.logPs[index]);
    }
    cap = minima.cap();
  }

  /** The length of a vector. */
  int words() {
    return Permutations.wordsFor(permutations.count());
  }
}
