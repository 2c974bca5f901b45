package lamp.stats.internal.association;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import lamp.api.Cube;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.api.Transactions;

/**
 * Pearson's chi-square test of a 2 x 2 table, by the signed root of its statistic. With a of x rows
 * positive, and n of all N, z = (a N - x n) sqrt(N / (x (N - x) n (N - n))). Yates' correction
 * moves a towards its expectation by a half, but not past it.
 */
public final class ChiSquareTest extends NormalTest {
  private static final long serialVersionUID = 1;

  private final int positives;
  private final boolean yates;
  private final double scale;
  private final BitSet marked = new BitSet();

  /** This test's entry in the list of tests. */
  public record Definition(boolean yates) implements TestDefinition {
    @Override
    public String id() {
      return yates ? "chi-square-yates" : "chi-square";
    }

    @Override
    public String title() {
      return yates ? "Chi-square test with Yates' correction" : "Chi-square test";
    }

    @Override
    public String help() {
      return yates ? "the same with a continuity correction" : "large-sample, for two classes";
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
      return false;
    }

    @Override
    public Association create(Dataset dataset, Sides sides) {
      return new ChiSquareTest(dataset.outcome().orElseThrow(), sides, yates);
    }
  }

  ChiSquareTest(Outcome outcome, Sides sides, boolean yates) {
    super(outcome.rowCount(), sides);
    this.yates = yates;
    positives = outcome.positives();
    scale = rows / ((double) positives * (rows - positives));
    for (int row = 0; row < rows; row++) {
      marked.set(row, outcome.isPositive(row));
    }
  }

  /** The best rows are all of one class, and the more of them the better. */
  @Override
  double reach(int support, boolean upper) {
    int pure = Math.min(support, upper ? positives : rows - positives);
    return pure == 0 ? 0 : statistic(pure, upper ? pure : 0, upper);
  }

  @Override
  public BitSet marked() {
    return (BitSet) marked.clone();
  }

  @Override
  public int[] weights() {
    int[] weights = new int[rows];
    for (int row = 0; row < rows; row++) {
      weights[row] = marked.get(row) ? 1 : 0;
    }
    return weights;
  }

  @Override
  public Scorer scorer(Transactions data) {
    return new TableScorer();
  }

  @Override
  public Estimate effect(Score score, Supplier<int[]> unused) {
    return OddsRatio.of(rows, positives, score.support(), score.positives());
  }

  @Override
  public List<String> warnings(boolean calibrated) {
    return calibrated
        ? List.of()
        : List.of(
            farTail(
                "The chi-square test",
                "most of all for rare combinations and a rare class",
                "Fisher's test (`test(fisher)`) or "));
  }

  private double statistic(int support, long hits, boolean upper) {
    if (support == 0 || support == rows) {
      return NO_EVIDENCE;
    }
    double excess = (double) (hits * rows - (long) support * positives);
    if (yates) {
      excess = Math.copySign(Math.max(0, Math.abs(excess) - rows / 2.0), excess);
    }
    return standardise(upper ? excess : -excess, (double) support * (rows - support), scale);
  }

  private final class TableScorer extends NormalScorer {
    @Override
    public void load(Cube cube) {
      support = cube.support();
      sum = cube.markedSupport();
    }

    @Override
    public void load(int[] chosen, int count) {
      support = count;
      sum = 0;
      for (int index = 0; index < count; index++) {
        sum += marked.get(chosen[index]) ? 1 : 0;
      }
    }

    @Override
    public long leastSum() {
      return Math.max(0, support - (rows - positives));
    }

    @Override
    public long mostSum() {
      return Math.min(support, positives);
    }

    @Override
    double statistic(long hits, boolean upper) {
      return ChiSquareTest.this.statistic(support, hits, upper);
    }

    @Override
    double subsetReach(boolean upper) {
      return reach(upper ? positives() : support - positives(), upper);
    }
  }
}
