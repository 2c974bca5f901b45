package lamp.stats.internal.association;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lamp.api.Cube;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Outcome;
import lamp.api.RowFinder;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * The Mann-Whitney test in its normal approximation, with a continuity correction. Tied rows share
 * their mean rank, and ranks are doubled to keep them whole. The sum over x of N rows has mean x (N
 * + 1) and variance x (N - x) S / (N (N - 1)), where S adds up the squared deviations of all N
 * doubled ranks, and so allows for ties.
 */
public final class MannWhitneyTest extends NormalTest {
  private static final long serialVersionUID = 1;

  /** Ties skew the ranks enough to matter once one value has more than one row in this many. */
  private static final int HEAVY_TIE = 10;

  private final int[] ranks;
  private final double scale;
  private final int largestTie;
  private transient @Nullable Order order;

  /** This test's entry in the list of tests. */
  public record Definition() implements TestDefinition {
    @Override
    public String id() {
      return "mann-whitney";
    }

    @Override
    public String title() {
      return "Mann-Whitney rank test";
    }

    @Override
    public String help() {
      return "large-sample, for a numeric outcome";
    }

    @Override
    public boolean numeric() {
      return true;
    }

    @Override
    public boolean exact() {
      return false;
    }

    @Override
    public boolean takesStrata() {
      return false;
    }

    @Override
    public Association create(Dataset dataset, Sides sides) {
      return new MannWhitneyTest(dataset.outcome().orElseThrow(), sides);
    }
  }

  MannWhitneyTest(Outcome outcome, Sides sides) {
    super(outcome.rowCount(), sides);
    double[] sorted = sortedValues(outcome);
    int[] rankAt = new int[rows];
    double squares = 0;
    int largest = 0;
    for (int start = 0, end = 0; start < rows; start = end) {
      while (end < rows && sorted[end] == sorted[start]) {
        end++;
      }
      Arrays.fill(rankAt, start, end, start + end + 1);
      double deviation = (double) start + end - rows;
      squares += (end - start) * deviation * deviation;
      largest = Math.max(largest, end - start);
    }
    if (largest == rows) {
      throw constant(outcome);
    }
    largestTie = largest;
    scale = rows * (rows - 1.0) / squares;
    ranks = new int[rows];
    for (int row = 0; row < rows; row++) {
      ranks[row] = rankAt[Arrays.binarySearch(sorted, outcome.value(row))];
    }
  }

  /** Whether so many rows share one value that the normal curve is not to be trusted. */
  public static boolean hasHeavyTies(Outcome outcome) {
    double[] sorted = sortedValues(outcome);
    int largest = 1;
    for (int place = 1, run = 1; place < sorted.length; place++) {
      run = sorted[place] == sorted[place - 1] ? run + 1 : 1;
      largest = Math.max(largest, run);
    }
    return isHeavy(largest, sorted.length);
  }

  private static boolean isHeavy(int tie, int rows) {
    return tie > 1 && tie > rows / HEAVY_TIE;
  }

  static double[] sortedValues(Outcome outcome) {
    double[] sorted = new double[outcome.rowCount()];
    Arrays.setAll(sorted, outcome::value);
    Arrays.sort(sorted);
    return sorted;
  }

  /** The refusal of an outcome that has one value. */
  public static InputException constant(Outcome outcome) {
    return new InputException(
        ("The outcome '" + outcome.name() + "' is the same in all " + outcome.rowCount())
            + " rows. A test needs at least two different values.");
  }

  @Override
  double reach(int support, boolean upper) {
    return (upper ? order().upperReach : order().lowerReach)[Math.min(support, rows)];
  }

  @Override
  public BitSet marked() {
    return new BitSet();
  }

  @Override
  public int[] weights() {
    return ranks.clone();
  }

  @Override
  public Optional<RowScores> rowScores() {
    return scoresOfDraw();
  }

  @Override
  public Scorer scorer(Transactions data) {
    return new RankScorer(data);
  }

  @Override
  public Estimate effect(Score score, Supplier<int[]> chosen) {
    long sum = 0;
    for (int row : chosen.get()) {
      sum += ranks[row];
    }
    return Superiority.of(List.of(Superiority.Pairs.ofRanks(sum, score.support(), rows)));
  }

  @Override
  public List<String> warnings(boolean calibrated) {
    if (calibrated || !isHeavy(largestTie, rows)) {
      return List.of();
    }
    String when = "as " + largestTie + " of the " + rows + " rows share one value";
    return List.of(
        farTail("The Mann-Whitney test", when, "the exact test (`test(rank-sum)`), or "));
  }

  private double statistic(int support, long sum, boolean upper) {
    if (support == 0 || support == rows) {
      return NO_EVIDENCE;
    }
    long excess = sum - support * (rows + 1L);
    return standardise(
        (upper ? excess : -excess) - 1.0, (double) support * (rows - support), scale);
  }

  /** A race only builds the same immutable value twice. */
  private Order order() {
    Order known = order;
    if (known == null) {
      known = new Order();
      order = known;
    }
    return known;
  }

  /** The rows in order of rank. Rebuilt on another machine, which is cheaper than sending it. */
  private final class Order {
    final int[] placeOf = new int[rows];
    final int[] rankAt = new int[rows];

    /** The sum of the x lowest ranks. */
    final long[] lowest = new long[rows + 1];

    /**
     * With ties the best z need not rise steadily with the support, so these are running maxima.
     */
    final double[] upperReach = new double[rows + 1];

    final double[] lowerReach = new double[rows + 1];

    Order() {
      long[] keys = new long[rows];
      for (int row = 0; row < rows; row++) {
        keys[row] = (long) ranks[row] << Integer.SIZE | row;
      }
      Arrays.sort(keys);
      for (int place = 0; place < rows; place++) {
        placeOf[(int) keys[place]] = place;
        rankAt[place] = ranks[(int) keys[place]];
        lowest[place + 1] = lowest[place] + rankAt[place];
      }
      for (int count = 1; count <= rows; count++) {
        upperReach[count] = Math.max(upperReach[count - 1], statistic(count, highest(count), true));
        lowerReach[count] = Math.max(lowerReach[count - 1], statistic(count, lowest[count], false));
      }
    }

    long highest(int count) {
      return lowest[rows] - lowest[rows - count];
    }
  }

  private final class RankScorer extends NormalScorer {
    private final Transactions data;
    private final Order all = order();
    private final PlaceSorter sorter = new PlaceSorter(rows);
    private @Nullable RowFinder finder;
    private int[] places = new int[0];
    private boolean sorted;

    RankScorer(Transactions data) {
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
      if (places.length < count) {
        places = new int[Math.min(rows, 2 * count)];
      }
      long total = 0;
      for (int index = 0; index < count; index++) {
        places[index] = all.placeOf[chosen[index]];
        total += ranks[chosen[index]];
      }
      support = count;
      sum = total;
      sorted = false;
    }

    @Override
    public long leastSum() {
      return all.lowest[support];
    }

    @Override
    public long mostSum() {
      return all.highest(support);
    }

    @Override
    int positives() {
      return 0;
    }

    @Override
    double statistic(long ofSum, boolean upper) {
      return MannWhitneyTest.this.statistic(support, ofSum, upper);
    }

    /** The best subset of each size is that many rows from the tail's end. */
    @Override
    double subsetReach(boolean upper) {
      if (!sorted) {
        sorter.sort(places, support);
        sorted = true;
      }
      double best = 0;
      long excess = 0;
      for (int size = 1; size <= Math.min(support, rows - 1); size++) {
        int deviation = all.rankAt[places[upper ? support - size : size - 1]] - (rows + 1);
        excess += upper ? deviation : -deviation;
        if (excess <= 1 && size > 1) {
          break; // the deviations only fall, so the excess will not recover
        }
        double corrected = (double) Math.max(0, excess - 1);
        double square = corrected * corrected / ((double) size * (rows - size));
        best = square > best ? square : best;
      }
      return Math.sqrt(best * scale);
    }
  }
}
