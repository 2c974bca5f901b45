package lamp.stats.internal.association;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.function.Supplier;
import lamp.api.Cube;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * Fisher's exact test. Having few positive rows is having many negative ones, so both directions
 * are upper tails. Close calls are settled in exact fractions.
 */
public final class FisherTest implements Association {
  private static final long serialVersionUID = 1;

  private final int rows;
  private final int positives;
  private final Sides sides;
  private final BitSet marked = new BitSet();
  private transient @Nullable Tails tails;

  /** Rebuilt on another machine, which is cheaper than sending the table behind them. */
  private record Tails(UpperTail positive, UpperTail negative, double tolerance) {}

  /** This test's entry in the list of tests. */
  public record Definition() implements TestDefinition {
    @Override
    public String id() {
      return "fisher";
    }

    @Override
    public String title() {
      return "Fisher's exact test";
    }

    @Override
    public String help() {
      return "exact, for two classes, also within strata";
    }

    @Override
    public boolean numeric() {
      return false;
    }

    @Override
    public boolean exact() {
      return true;
    }

    @Override
    public boolean takesStrata() {
      return true;
    }

    @Override
    public Association create(Dataset dataset, Sides sides) {
      return dataset.stratumCount() > 0
          ? new StratifiedFisherTest(dataset, sides)
          : new FisherTest(dataset.outcome().orElseThrow(), sides);
    }

    @Override
    public ConditionalTest conditional(Dataset dataset) {
      return dataset.stratumCount() > 0
          ? new ConditionalStratifiedFisher(dataset)
          : new ConditionalFisher(dataset.outcome().orElseThrow());
    }
  }

  /** Tests against an outcome of two classes. */
  public FisherTest(Outcome outcome, Sides sides) {
    this.rows = outcome.rowCount();
    this.positives = outcome.positives();
    this.sides = sides;
    for (int row = 0; row < rows; row++) {
      if (outcome.isPositive(row)) {
        marked.set(row);
      }
    }
  }

  @Override
  public double logPsi(int support) {
    return combine(tails().positive.logPsi(support), tails().negative.logPsi(support));
  }

  @Override
  public int saturation() {
    return switch (sides) {
      case UPPER -> positives;
      case LOWER -> rows - positives;
      case BOTH -> Math.min(positives, rows - positives);
    };
  }

  @Override
  public BitSet marked() {
    return (BitSet) marked.clone();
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
  public int[] weights() {
    int[] weights = new int[rows];
    for (int row = marked.nextSetBit(0); row >= 0; row = marked.nextSetBit(row + 1)) {
      weights[row] = 1;
    }
    return weights;
  }

  @Override
  public double tolerance() {
    return tails().tolerance;
  }

  @Override
  public BigInteger limit(int support, double alpha) {
    Fraction psi = combine(tails().positive.psi(support), tails().negative.psi(support));
    return Fraction.decimal(alpha).floorOver(psi);
  }

  @Override
  public int compare(Score first, Score second) {
    if (first.support() == second.support() && first.positives() == second.positives()) {
      return 0;
    }
    if (Math.abs(first.logP() - second.logP()) > tolerance()) {
      return Double.compare(first.logP(), second.logP());
    }
    boolean complements =
        first.support() + second.support() == rows
            && first.positives() + second.positives() == positives;
    if (complements && sides == Sides.BOTH) {
      return 0;
    }
    // Fractions take time quadratic in the support, and a long list has many near ties.
    double gap = fineLogP(first) - fineLogP(second);
    double error =
        UpperTail.fineError(first.support(), first.logP())
            + UpperTail.fineError(second.support(), second.logP());
    return Math.abs(gap) > error ? Double.compare(gap, 0) : exact(first).compare(exact(second));
  }

  @Override
  public boolean atMost(Score score, double alpha, BigInteger factor) {
    return exact(score).times(factor).compare(Fraction.decimal(alpha)) <= 0;
  }

  /** The natural-log p-value of {@code support} rows, of which {@code hits} are positive. */
  public double logP(int support, int hits) {
    return combine(
        sides == Sides.LOWER ? 0 : tails().positive.log(support, hits),
        sides == Sides.UPPER ? 0 : tails().negative.log(support, support - hits));
  }

  private double fineLogP(Score score) {
    int support = score.support();
    int hits = score.positives();
    return combine(
        sides == Sides.LOWER ? 0 : tails().positive.fineLog(support, hits),
        sides == Sides.UPPER ? 0 : tails().negative.fineLog(support, support - hits));
  }

  private Fraction exact(Score score) {
    int support = score.support();
    int hits = score.positives();
    return combine(
        sides == Sides.LOWER ? Fraction.ONE : tails().positive.exact(support, hits),
        sides == Sides.UPPER ? Fraction.ONE : tails().negative.exact(support, support - hits));
  }

  private double combine(double logGreater, double logLess) {
    if (sides == Sides.BOTH) {
      return Math.min(0, Logs.TWO + Math.min(logGreater, logLess));
    }
    return sides == Sides.UPPER ? logGreater : logLess;
  }

  private Fraction combine(Fraction greater, Fraction less) {
    if (sides == Sides.BOTH) {
      return greater.min(less).times(BigInteger.TWO).min(Fraction.ONE);
    }
    return sides == Sides.UPPER ? greater : less;
  }

  /** A race only builds the same immutable value twice. */
  private Tails tails() {
    Tails known = tails;
    if (known == null) {
      double[] table = UpperTail.logFactorials(rows);
      // A p-value sums nine table entries, each within an ulp or two of the truth.
      double tolerance = 1e-11 + 64 * Math.ulp(table[rows]);
      known =
          new Tails(
              new UpperTail(table, positives), new UpperTail(table, rows - positives), tolerance);
      tails = known;
    }
    return known;
  }

  private final class TableScorer implements Scorer {
    private final UpperTail positive = tails().positive;
    private final UpperTail negative = tails().negative;
    private final boolean greater = sides != Sides.LOWER;
    private final boolean less = sides != Sides.UPPER;
    private int support;
    private int hits;

    @Override
    public void load(Cube cube) {
      support = cube.support();
      hits = cube.markedSupport();
    }

    @Override
    public void load(int[] chosen, int count) {
      support = count;
      hits = 0;
      for (int index = 0; index < count; index++) {
        hits += marked.get(chosen[index]) ? 1 : 0;
      }
    }

    @Override
    public Score score() {
      return new Score(logP(support, hits), support, hits);
    }

    /** At best a subset keeps all the rows of one class and none of the other. */
    @Override
    public double logBound() {
      return combine(
          greater ? positive.logPsi(hits) : 0, less ? negative.logPsi(support - hits) : 0);
    }

    @Override
    public double logPFloor() {
      return combine(
          greater ? positive.logFloor(support, hits) : 0,
          less ? negative.logFloor(support, support - hits) : 0);
    }

    @Override
    public double logPCeiling() {
      return combine(
          greater ? positive.logCeiling(support, hits) : 0,
          less ? negative.logCeiling(support, support - hits) : 0);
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
    public double logPAt(long sum, boolean upper) {
      return combine(
          upper && greater ? positive.log(support, (int) sum) : 0,
          !upper && less ? negative.log(support, support - (int) sum) : 0);
    }

    @Override
    public double logEnvelope() {
      return logPsi(support);
    }
  }
}
