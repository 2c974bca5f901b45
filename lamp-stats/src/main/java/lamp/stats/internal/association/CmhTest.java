package lamp.stats.internal.association;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import lamp.api.Cube;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Outcome;
import lamp.api.RowFinder;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * The Cochran-Mantel-Haenszel test, with no continuity correction: z = D / sqrt(V). A stratum of n
 * rows, p of them positive and q not, in which the pattern has x rows and a positive ones, adds a -
 * x p / n to D, and x (n - x) p q / (n^2 (n - 1)) to V.
 */
public final class CmhTest extends NormalTest {
  private static final long serialVersionUID = 1;

  /** For each row, twice its stratum, plus 1 if it is positive. */
  private final int[] cellOf;

  private final int[] sizes;
  private final int[] positives;

  /** For each stratum, p q / (n^2 (n - 1)); 0 if it has only one class. */
  private final double[] spreads;

  /** One stratum for each distinct pair (n, p) that has both classes. */
  private final int[] shapes;

  /** The z^2 of a perfect association, which nothing exceeds. */
  private final double mostSquare;

  private final int idleRows;

  /** This test's entry in the list of tests. */
  public record Definition() implements TestDefinition {
    @Override
    public String id() {
      return "cmh";
    }

    @Override
    public String title() {
      return "Cochran-Mantel-Haenszel test";
    }

    @Override
    public String help() {
      return "large-sample, for two classes within strata";
    }

    @Override
    public boolean numeric() {
      return false;
    }

    @Override
    public boolean exact() {
      return false;
    }

    @Override
    public boolean takesStrata() {
      return true;
    }

    @Override
    public Association create(Dataset dataset, Sides sides) {
      if (dataset.stratumCount() == 0) {
        throw new InputException(
            "The Cochran-Mantel-Haenszel test compares rows within strata, but there is no"
                + " covariate. Name one (--covariate), or use Fisher's test.");
      }
      return new CmhTest(dataset, sides);
    }
  }

  CmhTest(Dataset dataset, Sides sides) {
    super(dataset.transactions().rowCount(), sides);
    Outcome outcome = dataset.outcome().orElseThrow();
    cellOf = new int[rows];
    sizes = new int[dataset.stratumCount()];
    positives = new int[sizes.length];
    for (int row = 0; row < rows; row++) {
      int stratum = dataset.stratum(row);
      cellOf[row] = 2 * stratum + (outcome.isPositive(row) ? 1 : 0);
      sizes[stratum]++;
      positives[stratum] += cellOf[row] & 1;
    }
    spreads = new double[sizes.length];
    Set<Long> seen = new HashSet<>();
    int[] distinct = new int[sizes.length];
    int idle = 0;
    int most = 0;
    for (int stratum = 0; stratum < sizes.length; stratum++) {
      double size = sizes[stratum];
      double pairs = positives[stratum] * (size - positives[stratum]);
      if (pairs == 0) {
        idle += sizes[stratum];
        continue;
      }
      spreads[stratum] = pairs / (size * size * (size - 1));
      most += sizes[stratum] - 1;
      if (seen.add((long) sizes[stratum] << Integer.SIZE | positives[stratum])) {
        distinct[seen.size() - 1] = stratum;
      }
    }
    if (idle == rows) {
      throw new InputException(
          ("None of the covariate's " + sizes.length + " strata has both classes, so there is")
              + " nothing to compare within them. Use a coarser covariate, and one that is neither"
              + " an identifier nor a copy of the outcome.");
    }
    shapes = Arrays.copyOf(distinct, seen.size());
    mostSquare = most;
    idleRows = idle;
  }

  /**
   * By Cauchy and Schwarz, z^2 is at most the sum of the strata's own. That of x rows from a class
   * of c is x (n - 1) (n - c) / (c (n - x)), so no row adds more than the best stratum's rate.
   */
  @Override
  double reach(int support, boolean upper) {
    double rate = 0;
    for (int stratum : shapes) {
      double size = sizes[stratum];
      int wanted = classSize(stratum, upper);
      rate =
          Math.max(
              rate, (size - 1) * (size - wanted) / (wanted * (size - Math.min(support, wanted))));
    }
    return Math.sqrt(Math.min(mostSquare, Math.min(support, rows) * rate));
  }

  @Override
  public BitSet marked() {
    return new BitSet();
  }

  @Override
  public int[] weights() {
    int[] weights = new int[rows];
    for (int row = 0; row < rows; row++) {
      weights[row] = cellOf[row] & 1;
    }
    return weights;
  }

  @Override
  public int[] strata() {
    int[] strata = new int[rows];
    for (int row = 0; row < rows; row++) {
      strata[row] = cellOf[row] >>> 1;
    }
    return strata;
  }

  @Override
  public boolean stratified() {
    return true;
  }

  @Override
  public Scorer scorer(Transactions data) {
    return new StrataScorer(data);
  }

  @Override
  public Estimate effect(Score score, Supplier<int[]> chosen) {
    int[][] tables = new int[sizes.length][];
    for (int stratum = 0; stratum < sizes.length; stratum++) {
      tables[stratum] = new int[] {0, 0, classSize(stratum, true), classSize(stratum, false)};
    }
    for (int row : chosen.get()) {
      int column = 1 - (cellOf[row] & 1);
      tables[cellOf[row] >>> 1][column]++;
      tables[cellOf[row] >>> 1][column + 2]--;
    }
    return CommonOddsRatio.of(tables);
  }

  @Override
  public List<String> warnings(boolean calibrated) {
    List<String> warnings = new ArrayList<>();
    if (idleRows > 0) {
      warnings.add(
          ("Rows in a stratum with only one class, which tell the test nothing: " + idleRows)
              + (" of " + rows + ". A coarser covariate would use more of them."));
    }
    if (!calibrated) {
      warnings.add(
          farTail(
              "The Cochran-Mantel-Haenszel test",
              "most of all where a class is rare in a stratum",
              ""));
    }
    return warnings;
  }

  private int classSize(int stratum, boolean positive) {
    return positive ? positives[stratum] : sizes[stratum] - positives[stratum];
  }

  private double variance(int stratum, int support) {
    return spreads[stratum] * ((double) support * (sizes[stratum] - support));
  }

  /**
   * Works only on the strata that the rows touch, and in their order, so that rounding is fixed.
   */
  private final class StrataScorer extends NormalScorer {
    private final Transactions data;
    private final int[] counts = new int[2 * sizes.length];
    private final long[] seen = new long[(sizes.length + 63) >>> 6];
    private final int[] touched = new int[sizes.length];
    private final Envelope envelope = new Envelope(sizes.length);
    private @Nullable RowFinder finder;
    private int touchedCount;
    private long least;
    private long most;
    private double variance;

    /** The expected sum is kept as a whole part and a small rest, so that D loses no digits. */
    private long expectedWhole;

    private double expectedRest;

    StrataScorer(Transactions data) {
      this.data = data;
    }

    @Override
    public void load(Cube cube) {
      if (finder == null) {
        finder = new RowFinder(data);
      }
      load(finder.rows(cube), cube.support());
    }

    @Override
    public void load(int[] chosen, int count) {
      tabulate(chosen, count);
      support = count;
      sum = 0;
      least = 0;
      most = 0;
      variance = 0;
      expectedWhole = 0;
      expectedRest = 0;
      for (int index = 0; index < touchedCount; index++) {
        int stratum = touched[index];
        int inside = inside(stratum);
        long product = (long) inside * positives[stratum];
        sum += counts[2 * stratum + 1];
        least += Math.max(0, inside - classSize(stratum, false));
        most += Math.min(inside, positives[stratum]);
        variance += variance(stratum, inside);
        expectedWhole += product / sizes[stratum];
        expectedRest += (double) (product % sizes[stratum]) / sizes[stratum];
      }
    }

    private void tabulate(int[] chosen, int count) {
      for (int index = 0; index < touchedCount; index++) {
        counts[2 * touched[index]] = 0;
        counts[2 * touched[index] + 1] = 0;
      }
      for (int index = 0; index < count; index++) {
        int cell = cellOf[chosen[index]];
        if (counts[cell]++ == 0) {
          seen[cell >>> 7] |= 1L << (cell >>> 1);
        }
      }
      touchedCount = 0;
      for (int word = 0; word < seen.length; word++) {
        for (long bits = seen[word]; bits != 0; bits &= bits - 1) {
          touched[touchedCount++] = word << 6 | Long.numberOfTrailingZeros(bits);
        }
        seen[word] = 0;
      }
    }

    @Override
    public long leastSum() {
      return least;
    }

    @Override
    public long mostSum() {
      return most;
    }

    @Override
    double statistic(long hits, boolean upper) {
      double excess = (hits - expectedWhole) - expectedRest;
      return variance == 0 ? NO_EVIDENCE : standardise(upper ? excess : -excess, variance, 1);
    }

    /** A subset can keep at most the rows of the wanted class that are there. */
    @Override
    double subsetReach(boolean upper) {
      for (int index = 0; index < touchedCount; index++) {
        offer(touched[index], counts[2 * touched[index] + (upper ? 1 : 0)], upper);
      }
      return envelope.take();
    }

    @Override
    double envelopeReach(boolean upper) {
      for (int index = 0; index < touchedCount; index++) {
        int stratum = touched[index];
        offer(stratum, Math.min(inside(stratum), classSize(stratum, upper)), upper);
      }
      return envelope.take();
    }

    private void offer(int stratum, int pure, boolean upper) {
      if (pure > 0 && spreads[stratum] > 0) {
        double deviation = (double) pure * classSize(stratum, !upper) / sizes[stratum];
        envelope.add(deviation, variance(stratum, pure));
      }
    }

    private int inside(int stratum) {
      return counts[2 * stratum] + counts[2 * stratum + 1];
    }
  }
}
