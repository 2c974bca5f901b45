package lamp.stats.internal.permutation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import lamp.api.InputException;
import lamp.api.Root;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.correction.CorrectionDefinition;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.correction.RisingLevel;
import lamp.stats.internal.family.FamilyDefinition;
import lamp.stats.internal.family.Itemsets;
import lamp.stats.internal.rows.EqualRows;

/**
 * Westfall-Young light (Llinares-Lopez, Sugiyama, Papaxanthos and Borgwardt, 2015). Of J
 * permutations, each with the least p-value of any itemset, only the K = floor(alpha (J + 1))
 * lowest matter, and one pass with a rising support finds them.
 *
 * <p>It departs from the paper in two ways. The observed outcome counts as one more permutation, so
 * the error rate holds for any J. And permutations that do not fit in memory together are taken in
 * batches, a pass for each, with the same result.
 */
public final class WestfallYoung {
  private static final int MOST_PERMUTATIONS = 100_000_000;
  private static final long USUAL_BYTES = 256L << 20;

  /** A batch may outgrow the usual bytes to reach this many words, below which passes are slow. */
  private static final int WANTED_WORDS = 16;

  /** An array's header and the reference to it. */
  private static final int OVERHEAD_WORDS = 3;

  /** In standard deviations, how far the first batches may differ from the rest. */
  private static final double SLACK = 5;

  private final Settings settings;
  private final Association test;
  private final Itemsets itemsets;
  private final int rows;
  private final int rank;
  private final Permutations.Home home;

  /** This correction's entry in the list of corrections. */
  public static final class Definition implements CorrectionDefinition {
    @Override
    public String id() {
      return "westfall-young";
    }

    @Override
    public String title() {
      return "Westfall-Young";
    }

    @Override
    public String help() {
      return "a threshold from permutations, which finds more";
    }

    @Override
    public boolean dividesAlpha() {
      return false;
    }

    @Override
    public boolean usesRoot() {
      return true;
    }

    @Override
    public void check(Settings settings, FamilyDefinition family) {
      CorrectionDefinition.refuseSearch(
          settings, "Westfall and Young's correction finds its threshold by permutation");
    }

    @Override
    public Cutoff apply(Settings settings, Association test, Itemsets itemsets) {
      return new WestfallYoung(settings, test, itemsets).cutoff();
    }
  }

  WestfallYoung(Settings settings, Association test, Itemsets itemsets) {
    this.settings = settings;
    this.test = test;
    this.itemsets = itemsets.marking(test.marked());
    rows = itemsets.data().rowCount();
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
              + (" least " + needed.toPlainString() + " (--permutations), and a steady threshold")
              + " takes a hundred times as many.");
    }
    if (settings.permutations > MOST_PERMUTATIONS) {
      throw new InputException(
          "The number of permutations is limited to 100,000,000. For an alpha that needs more, use"
              + " Tarone's correction.");
    }
    home = new Permutations.Home(new EqualRows(itemsets.data()), settings.monitor);
  }

  Cutoff cutoff() {
    double[] bars = lowestMinima(wordsPerBatch(), SLACK);
    for (int index = 0; index < rank; index++) {
      bars[index] -= 2 * test.tolerance();
    }
    // What can only tie with the last bar is not testable, and what passes it must be.
    double logThreshold = bars[rank - 1];
    if (test.stratified()) {
      RisingLevel counted = RisingLevel.count(test, itemsets, logThreshold, settings.monitor);
      return new PermutationCutoff(
          test, counted.root(), bars, settings.permutations, settings.shares, counted.level());
    }
    int support = test.leastSupport(logThreshold, rows);
    settings.monitor.phase("Counting testable combinations", support);
    Root root = Root.exact(support, itemsets.count(support, null));
    return new PermutationCutoff(test, root, bars, settings.permutations, settings.shares, null);
  }

  /**
   * The K lowest of the permutations' least p-values, ascending.
   *
   * <p>An early batch would have to mine far too deep to find K by itself, so it keeps only its
   * share of them and some slack. That may set the cap too low. Then fewer than K turn up in all,
   * and the search is made again without the guess.
   */
  double[] lowestMinima(int wordsPerBatch, double slack) {
    int total = settings.permutations;
    LowestMinima minima = new LowestMinima(total, rank);
    for (int word = 0; word < Permutations.wordsFor(total); word += wordsPerBatch) {
      int first = word * Long.SIZE;
      int count = (int) Math.min(total - first, (long) wordsPerBatch * Long.SIZE);
      double share = (double) rank * (first + count) / total;
      minima.keep((int) Math.min(rank, Math.ceil(share + slack * (Math.sqrt(share) + 1))));
      Permutations batch =
          new Permutations(test, settings.seed, word, count, settings.threads, home);
      MinimaCollector pass = new MinimaCollector(test, batch, minima, rows, settings.monitor);
      itemsets.mineRowSets(pass.status().minSupport(), pass);
    }
    double[] lowest = minima.sorted();
    if (lowest.length < rank && minima.cap() < 0) {
      return lowestMinima(wordsPerBatch, Double.POSITIVE_INFINITY);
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
    long most = Math.max(1, Math.min(wanted, allowed));
    int words = Permutations.wordsFor(settings.permutations);
    long batches = (words + most - 1) / most;
    return (int) ((words + batches - 1) / batches);
  }
}
