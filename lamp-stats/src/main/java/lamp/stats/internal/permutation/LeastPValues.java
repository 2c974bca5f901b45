package lamp.stats.internal.permutation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.Consumer;
import lamp.api.InputException;
import lamp.api.Transactions;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.rows.EqualRows;

/**
 * Of J permutations, each with the least p-value of any member of a family, only the K =
 * floor(alpha (J + 1)) lowest matter. The observed outcome counts as one more permutation, so the
 * error rate holds for any J. Permutations are taken in batches, with a pass over the family for
 * each; the result does not depend on their size.
 */
public final class LeastPValues {
  private static final int MOST_PERMUTATIONS = 100_000_000;
  private static final long USUAL_BYTES = 256L << 20;

  /** A batch may outgrow the usual bytes to reach this many words, below which passes are slow. */
  private static final int WANTED_WORDS = 16;

  /** Longer vectors gain nothing, as the sums of an itemset's ancestors leave the cache. */
  private static final int MOST_WORDS = 1024;

  /** An array's header and the reference to it. */
  private static final int OVERHEAD_WORDS = 3;

  /** In standard deviations, how far the first batches may differ from the rest. */
  private static final double SLACK = 5;

  private final Settings settings;
  private final Association test;
  private final int rank;
  private final Permutations.Home home;

  /** Prepares for a family whose members hold all or none of the rows that have the same items. */
  public LeastPValues(Settings settings, Association test, Transactions data) {
    this.settings = settings;
    this.test = test;
    BigDecimal whole = BigDecimal.valueOf(settings.alpha);
    BigDecimal shares = BigDecimal.valueOf(settings.shares);
    rank =
        whole
            .multiply(BigDecimal.valueOf(settings.permutations + 1L))
            .divideToIntegralValue(shares)
            .intValue();
    if (rank == 0) {
      BigDecimal needed = shares.divide(whole, 0, RoundingMode.CEILING).subtract(BigDecimal.ONE);
      BigDecimal alpha = whole.divide(shares, MathContext.DECIMAL32);
      throw new InputException(
          ("With " + settings.permutations + " permutations, no adjusted p-value can be as small")
              + (" as alpha, " + alpha.stripTrailingZeros().toPlainString() + ". That takes at")
              + (" least " + needed.toPlainString() + " (`permutations()`), and a steady threshold")
              + " takes a hundred times as many.");
    }
    if (settings.permutations > MOST_PERMUTATIONS) {
      throw new InputException(
          "The number of permutations is limited to 100,000,000. For an alpha that needs more, use"
              + " Tarone's correction.");
    }
    home = new Permutations.Home(new EqualRows(data), settings.monitor);
  }

  /**
   * The K lowest of the permutations' least p-values, as ascending natural logarithms, each lowered
   * by more than rounding so that a tie lies above it.
   *
   * @param pass tests every member that can attain the batch's cap
   */
  public double[] bars(Consumer<PermutationBatch> pass) {
    double[] bars = lowestMinima(pass, wordsPerBatch(), SLACK);
    for (int index = 0; index < rank; index++) {
      bars[index] -= 2 * test.tolerance();
    }
    return bars;
  }

  /**
   * The K lowest of the permutations' least p-values, ascending.
   *
   * <p>An early batch would have to mine far too deep to find K by itself, so it keeps only its
   * share of them and some slack. That may set the cap too low. Then fewer than K turn up in all,
   * and the search is made again without the guess.
   */
  double[] lowestMinima(Consumer<PermutationBatch> pass, int wordsPerBatch, double slack) {
    int total = settings.permutations;
    LowestMinima minima = new LowestMinima(total, rank);
    for (int word = 0; word < Permutations.wordsFor(total); word += wordsPerBatch) {
      int first = word * Long.SIZE;
      int count = (int) Math.min(total - first, (long) wordsPerBatch * Long.SIZE);
      double share = (double) rank * (first + count) / total;
      minima.keep((int) Math.min(rank, Math.ceil(share + slack * (Math.sqrt(share) + 1))));
      Permutations batch =
          new Permutations(test, settings.seed, word, count, settings.threads, home);
      pass.accept(new PermutationBatch(test, batch, minima));
    }
    double[] lowest = minima.sorted();
    if (lowest.length < rank && minima.cap() < 0) {
      return lowestMinima(pass, wordsPerBatch, Double.POSITIVE_INFINITY);
    }
    return Arrays.copyOf(lowest, rank); // the others have no p-value below 1
  }

  /** Batches of like size, each within a third of the heap. */
  private int wordsPerBatch() {
    int mostWeight = 1;
    for (int weight : test.weights()) {
      mostWeight = Math.max(mostWeight, weight);
    }
    long bytesPerWord = Long.BYTES * Drawing.planes(home.equalRows(), mostWeight);
    long wanted = Math.max(WANTED_WORDS, USUAL_BYTES / bytesPerWord - OVERHEAD_WORDS);
    long allowed = Runtime.getRuntime().maxMemory() / 3 / bytesPerWord - OVERHEAD_WORDS;
    long most = Math.max(1, Math.min(MOST_WORDS, Math.min(wanted, allowed)));
    int words = Permutations.wordsFor(settings.permutations);
    long batches = (words + most - 1) / most;
    return (int) ((words + batches - 1) / batches);
  }
}
