package lamp.stats.internal.association;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;
import lamp.api.Cube;
import lamp.api.RowFinder;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * An exact test whose statistic is a sum over strata, and whose tails are worked out in floating
 * point. A p-value within rounding of a threshold counts as equal to it, so that a true tie, such
 * as 1/20 with 0.05, is decided alike whatever the rounding.
 */
abstract class ConvolutionTest implements Association {
  private static final long serialVersionUID = 1;

  final int rows;
  final Sides sides;
  private transient volatile @Nullable RowScores scores;

  ConvolutionTest(int rows, Sides sides) {
    this.rows = rows;
    this.sides = sides;
  }

  /** How far the logarithm of a tail may be off. It sums log factorials of up to so many rows. */
  static double tolerance(int rows) {
    return 1e-11 + 64 * Math.ulp(rows * Math.log(rows));
  }

  /** Whether this p-value is at most alpha / factor, or within rounding of it. */
  static boolean atMost(double logP, double alpha, BigInteger factor, int rows) {
    return logP <= Math.log(alpha) - Logs.of(factor) + tolerance(rows);
  }

  /** A bound below the tail at this support or less. It never rises. */
  abstract double logLeastTail(int support, boolean upper);

  /** How far the logarithm of a tail may lie below Chernoff's bound. */
  abstract double slack();

  /** The most free rows with which it may lie below at all: see {@link RowScores#slackRows}. */
  int slackRows() {
    return rows;
  }

  /** A race only builds the same value twice. */
  @Override
  public final Optional<RowScores> rowScores() {
    RowScores known = scores;
    if (known == null) {
      known = RowScores.of(this, sides, slack(), slackRows());
      scores = known;
    }
    return Optional.of(known);
  }

  @Override
  public final double logPsi(int support) {
    int drawn = Math.min(support, rows);
    return either(upper -> logLeastTail(drawn, upper));
  }

  @Override
  public final int saturation() {
    return leastSupport(logPsi(rows), rows);
  }

  @Override
  public final BitSet marked() {
    return new BitSet();
  }

  @Override
  public final double tolerance() {
    return tolerance(rows);
  }

  @Override
  public final BigInteger limit(int support, double alpha) {
    return Logs.floorExp(Math.log(alpha) - logPsi(support) + tolerance());
  }

  @Override
  public final boolean atMost(Score score, double alpha, BigInteger factor) {
    return atMost(score.logP(), alpha, factor, rows);
  }

  @Override
  public final int compare(Score first, Score second) {
    return Logs.compareRounded(first.logP(), second.logP());
  }

  private double either(ByTail tail) {
    return sides.logP(
        Math.min(sides.has(true) ? tail.log(true) : 0, sides.has(false) ? tail.log(false) : 0));
  }

  /** A chance, or a bound on one, that each tail has. */
  private interface ByTail {
    double log(boolean upper);
  }

  /** Turns a subclass's tails into p-values. */
  abstract class TailScorer implements Scorer {
    private final Transactions data;
    private @Nullable RowFinder finder;

    TailScorer(Transactions data) {
      this.data = data;
    }

    /** The tail of this sum. */
    abstract double logTail(long sum, boolean upper);

    abstract double logTailFloor(boolean upper);

    abstract double logTailCeiling(boolean upper);

    /** The tail of the most extreme sum. */
    abstract double logTailAttainable(boolean upper);

    /** A bound below that, for these rows and for every subset. */
    abstract double logTailEnvelope(boolean upper);

    /** A bound below the tail of these rows and of every subset. */
    abstract double logTailBound(boolean upper);

    @Override
    public final void load(Cube cube) {
      if (finder == null) {
        finder = new RowFinder(data);
      }
      load(finder.rows(cube), cube.support());
    }

    /** A tail that is known to be a half or more cannot change a two-sided p-value. */
    final double logP(long sum) {
      return either(
          upper ->
              sides == Sides.BOTH && logTailFloor(upper) >= -Logs.TWO ? 0 : logTail(sum, upper));
    }

    @Override
    public final double logPAt(long sum, boolean upper) {
      return sides.has(upper) ? sides.logP(logTail(sum, upper)) : 0;
    }

    @Override
    public final double logPFloor() {
      return either(this::logTailFloor);
    }

    @Override
    public final double logPCeiling() {
      return either(this::logTailCeiling);
    }

    @Override
    public final double logAttainable() {
      return either(this::logTailAttainable);
    }

    @Override
    public final double logEnvelope() {
      return either(this::logTailEnvelope);
    }

    @Override
    public final double logBound() {
      return either(this::logTailBound);
    }
  }
}
