package lamp.stats.internal.association;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import lamp.api.Cube;
import lamp.api.Screen;
import lamp.api.SumScreen;
import lamp.api.Transactions;

/**
 * Gives one visitor its {@link Screen}s, which rule out the counts whose p-value is too large to be
 * of interest. That takes a test whose p-value follows from the support and the marked support. Any
 * other is screened by its sum of scores.
 */
public final class Screening {
  /** A miner pays for each new screen, so the p-value must first fall by a factor of two. */
  private static final double LEAST_STEP = Math.log(2);

  private final Association test;
  private final Transactions data;
  private final boolean possible;
  private Screen screen = Screen.NONE;
  private double screenLogP;

  /** For a visitor of cubes of {@code data}, in a query that marks {@link Association#marked()}. */
  public Screening(Association test, Transactions data) {
    this.test = test;
    this.data = data;
    possible = !test.stratified() && !test.marked().isEmpty();
  }

  /**
   * A screen that keeps every cube whose natural-log p-value is {@code logP} or less, allowing for
   * the test's tolerance. Cheap enough to call each time that the miner asks.
   *
   * @param logP never more than in an earlier call
   */
  public Screen keeping(double logP) {
    if (possible && logP < screenLogP - LEAST_STEP) {
      screenLogP = logP;
      screen = new Tails(test.scorer(data), logP + test.tolerance());
    }
    return screen;
  }

  /**
   * The screen for a test that looks at a sum of scores, if it is one.
   *
   * @param logP gives the largest natural-log p-value that is of interest from now on
   */
  public Optional<SumScreen> bySums(DoubleSupplier logP) {
    Optional<RowScores> scores = test.rowScores();
    return scores.isEmpty()
        ? Optional.empty()
        : Optional.of(new ScoreScreen(test, scores.get(), logP));
  }

  /** Each limit moves by about one from a support to the next, so it is sought from the last. */
  private static final class Tails implements Screen {
    private final Scorer scorer;
    private final double logP;
    private long low = -1;
    private long high;

    Tails(Scorer scorer, double logP) {
      this.scorer = scorer;
      this.logP = logP;
    }

    @Override
    public int low(int support) {
      scorer.load(new Margin(support));
      low = innermost(low, false);
      return low < scorer.leastSum() ? -1 : (int) low;
    }

    @Override
    public int high(int support) {
      scorer.load(new Margin(support));
      high = innermost(high, true);
      return high > scorer.mostSum() ? support + 1 : (int) high;
    }

    /** The first sum of the tail that reaches the p-value, or else the one beyond its end. */
    private long innermost(long guess, boolean upper) {
      int outward = upper ? 1 : -1;
      long sum = Math.max(scorer.leastSum(), Math.min(scorer.mostSum(), guess));
      while (isPossible(sum) && scorer.logPAt(sum, upper) > logP) {
        sum += outward;
      }
      while (isPossible(sum - outward) && scorer.logPAt(sum - outward, upper) <= logP) {
        sum -= outward;
      }
      return sum;
    }

    private boolean isPossible(long sum) {
      return sum >= scorer.leastSum() && sum <= scorer.mostSum();
    }
  }

  /** Stands for any rows of this support. A test that asked which they are would fail loudly. */
  private record Margin(int support) implements Cube {
    @Override
    public int markedSupport() {
      return 0;
    }

    @Override
    public int size() {
      throw new UnsupportedOperationException();
    }

    @Override
    public int item(int index) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int freeCount() {
      throw new UnsupportedOperationException();
    }

    @Override
    public int freeItem(int index) {
      throw new UnsupportedOperationException();
    }
  }
}
