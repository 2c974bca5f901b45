package lamp.stats.internal.association;

import java.math.BigInteger;
import lamp.api.Dataset;
import org.jspecify.annotations.Nullable;

/** Fisher's test within the strata of a subset of the rows, which takes four counts for each. */
final class ConditionalStratifiedFisher implements ConditionalTest {
  private static final long serialVersionUID = 1;
  private static final int STEPS_PER_TABLE = 40;

  private final ClassStrata strata;

  ConditionalStratifiedFisher(Dataset dataset) {
    strata = new ClassStrata(dataset);
  }

  @Override
  public Tester tester() {
    return new TablesTester();
  }

  private final class TablesTester implements Tester {
    private final double[] logFactorial = UpperTail.logFactorials(strata.rows());
    private final ClassStrata.Tally held = strata.tally();
    private final ClassStrata.Tally all = strata.tally();
    private final HypergeometricSum sum = new HypergeometricSum(logFactorial, strata.count());

    /** The tail that the sum has taken up, if any. */
    private @Nullable Sides filled;

    private long steps;

    @Override
    public void load(long[] inside, long[] among) {
      steps += held.load(inside) + all.load(among);
      filled = null;
    }

    @Override
    public double logTail(boolean upper) {
      fill(upper);
      return sum.logTail(sum.observed());
    }

    @Override
    public double logTailFloor(boolean upper) {
      fill(upper);
      return sum.logFloor();
    }

    @Override
    public double logTailCeiling(boolean upper) {
      fill(upper);
      return sum.logCeiling();
    }

    @Override
    public boolean mayReach(boolean upper, double logTail) {
      fill(upper);
      sum.sharpen(logTail);
      return sum.logFloor() <= logTail;
    }

    /** The tail towards the mean is a half or more, and only that has a ceiling of 1. */
    @Override
    public boolean pointsUp() {
      return logTailCeiling(false) == 0;
    }

    @Override
    public long takeSteps() {
      long taken = steps + sum.takeSteps();
      steps = 0;
      return taken;
    }

    @Override
    public boolean tailAtMost(boolean upper, double alpha, BigInteger factor) {
      return ConvolutionTest.atMost(logTail(upper), alpha, factor, strata.rows());
    }

    /** The product of what {@link ConditionalFisher} gives for each stratum. */
    @Override
    public double logBound(boolean upper) {
      double log = 0;
      for (int index = 0; index < held.touchedCount(); index++) {
        int stratum = held.touched(index);
        int wanted = held.inside(stratum, upper);
        int contrary = all.inside(stratum, !upper) - held.inside(stratum, !upper);
        log -= Logs.binomial(logFactorial, wanted + contrary, wanted);
      }
      return log;
    }

    private void fill(boolean upper) {
      Sides wanted = upper ? Sides.UPPER : Sides.LOWER;
      if (filled == wanted) {
        return;
      }
      filled = wanted;
      steps += (long) STEPS_PER_TABLE * held.touchedCount();
      sum.clear();
      for (int index = 0; index < held.touchedCount(); index++) {
        int stratum = held.touched(index);
        sum.add(
            all.inside(stratum),
            all.inside(stratum, upper),
            held.inside(stratum),
            held.inside(stratum, upper));
      }
    }
  }
}
