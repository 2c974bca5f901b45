package lamp.stats.internal.association;

import java.util.List;
import java.util.function.Supplier;
import lamp.api.Dataset;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * Fisher's exact test within strata. The number of positive rows is a sum of independent
 * hypergeometric variables, one for each stratum. Having few positive rows is having many negative
 * ones, so both directions are upper tails.
 *
 * <p>The bounds rest on f(x) = C(n, x) / C(N, x), the chance that x rows of a stratum of N are all
 * among the n of the wanted class. The tail is at least the product of the strata's own tails, and
 * each of those is at least f of the rows inside that are of the wanted class.
 */
final class StratifiedFisherTest extends ConvolutionTest {
  private static final long serialVersionUID = 1;

  private final ClassStrata strata;
  private final int[] shapes;
  private transient @Nullable Tables tables;

  /** Rebuilt on another machine, which is cheaper than sending it. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
  private record Tables(double[] logFactorial, double logPerfect) {}

  StratifiedFisherTest(Dataset dataset, Sides sides) {
    super(dataset.transactions().rowCount(), sides);
    strata = new ClassStrata(dataset);
    shapes = strata.shapes();
  }

  /**
   * Each further row of a stratum lowers log f by more than the last, so no row lowers it by more
   * than the best stratum's mean at this support. And nothing beats a perfect association.
   */
  @Override
  double logLeastTail(int support, boolean upper) {
    double[] logFactorial = tables().logFactorial;
    double rate = 0;
    for (int stratum : shapes) {
      int pure = Math.max(1, Math.min(support, strata.classSize(stratum, upper)));
      rate = Math.min(rate, logPure(logFactorial, stratum, pure, upper) / pure);
    }
    return Math.max(tables().logPerfect, support * rate);
  }

  /**
   * Tilted until it is the mean, the sum has a chance of at least 1 / sqrt(1 + 12 variance): see
   * {@link TrialBounds}. Only as many trials as the smaller class has rows are not certain.
   */
  @Override
  double slack() {
    return Math.log(1 + 3.0 * strata.minorityRows()) / 2;
  }

  @Override
  public double logEndCeiling(int stratum, int count, boolean upper) {
    int wanted = strata.classSize(stratum, upper);
    return TiltedSum.logMass(
        tables().logFactorial, strata.size(stratum), wanted, count, Math.min(count, wanted));
  }

  @Override
  public boolean endsAddUp() {
    return true;
  }

  @Override
  public Scorer scorer(Transactions data) {
    return new StrataScorer(data);
  }

  @Override
  public Estimate effect(Score score, Supplier<int[]> chosen) {
    return strata.effect(chosen.get());
  }

  @Override
  public int[] weights() {
    return strata.weights();
  }

  @Override
  public int[] strata() {
    return strata.strata();
  }

  @Override
  public boolean stratified() {
    return true;
  }

  @Override
  public List<String> warnings(boolean calibrated) {
    return strata.warnings();
  }

  /** The log of f. */
  private double logPure(double[] logFactorial, int stratum, int count, boolean upper) {
    int size = strata.size(stratum);
    int wanted = strata.classSize(stratum, upper);
    return (logFactorial[wanted] - logFactorial[wanted - count])
        - (logFactorial[size] - logFactorial[size - count]);
  }

  /** A race only builds the same immutable value twice. */
  private Tables tables() {
    Tables known = tables;
    if (known == null) {
      double[] logFactorial = UpperTail.logFactorials(rows);
      double logPerfect = 0;
      for (int stratum = 0; stratum < strata.count(); stratum++) {
        logPerfect += logPure(logFactorial, stratum, strata.classSize(stratum, true), true);
      }
      known = new Tables(logFactorial, logPerfect);
      tables = known;
    }
    return known;
  }

  private final class StrataScorer extends TailScorer {
    private final double[] logFactorial = tables().logFactorial;
    private final ClassStrata.Tally tally = strata.tally();
    private final HypergeometricSum positive = new HypergeometricSum(logFactorial, strata.count());
    private final HypergeometricSum negative = new HypergeometricSum(logFactorial, strata.count());
    private boolean positiveFilled;
    private boolean negativeFilled;
    private int support;

    StrataScorer(Transactions data) {
      super(data);
    }

    @Override
    public void load(int[] chosen, int count) {
      tally.load(chosen, count);
      support = count;
      positiveFilled = false;
      negativeFilled = false;
    }

    @Override
    public Score score() {
      int hits = sum(true).observed();
      return new Score(logP(hits), support, hits);
    }

    @Override
    public boolean mayReach(double logP) {
      if (sides.has(true)) {
        sum(true).sharpen(sides.logTail(logP));
      }
      if (sides.has(false)) {
        sum(false).sharpen(sides.logTail(logP));
      }
      return logPFloor() <= logP;
    }

    @Override
    public long leastSum() {
      return sum(true).least();
    }

    @Override
    public long mostSum() {
      return sum(true).most();
    }

    @Override
    double logTail(long hits, boolean upper) {
      return sum(upper).logTail((int) (upper ? hits : support - hits));
    }

    @Override
    double logTailFloor(boolean upper) {
      return sum(upper).logFloor();
    }

    @Override
    double logTailCeiling(boolean upper) {
      return sum(upper).logCeiling();
    }

    @Override
    double logTailAttainable(boolean upper) {
      return sum(upper).logLeastTail();
    }

    @Override
    double logTailEnvelope(boolean upper) {
      double log = 0;
      for (int index = 0; index < tally.touchedCount(); index++) {
        int stratum = tally.touched(index);
        int pure = Math.min(tally.inside(stratum), strata.classSize(stratum, upper));
        log += logPure(logFactorial, stratum, pure, upper);
      }
      return log;
    }

    @Override
    double logTailBound(boolean upper) {
      double log = 0;
      for (int index = 0; index < tally.touchedCount(); index++) {
        int stratum = tally.touched(index);
        log += logPure(logFactorial, stratum, tally.inside(stratum, upper), upper);
      }
      return log;
    }

    private HypergeometricSum sum(boolean upper) {
      HypergeometricSum sum = upper ? positive : negative;
      if (!(upper ? positiveFilled : negativeFilled)) {
        sum.clear();
        for (int index = 0; index < tally.touchedCount(); index++) {
          int stratum = tally.touched(index);
          sum.add(
              strata.size(stratum),
              strata.classSize(stratum, upper),
              tally.inside(stratum),
              tally.inside(stratum, upper));
        }
        positiveFilled |= upper;
        negativeFilled |= !upper;
      }
      return sum;
    }
  }
}
