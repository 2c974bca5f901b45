package lamp.stats.internal.association;

import java.math.BigInteger;
import lamp.api.Dataset;

/** Fisher's test within the strata of a subset of the rows, which takes four counts for each. */
final class ConditionalStratifiedFisher implements ConditionalTest {
  private static final long serialVersionUID = 1;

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

    @Override
    public void load(long[] inside, long[] among) {
      held.load(inside);
      all.load(among);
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
