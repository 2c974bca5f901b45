package lamp.stats.internal.association;

import java.util.Arrays;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.stats.SignificanceTest;

/** Gives data the kind of outcome and covariate that a test needs. */
public final class Outcomes {
  private Outcomes() {}

  /** Values are 0 or 1 unless the test ranks them. Strata are used only by the stratified test. */
  public static Dataset attach(Dataset data, SignificanceTest test, int[] values, int[] strata) {
    if (test.numeric()) {
      return data.withOutcome(
          Outcome.numeric("dose", Arrays.stream(values).asDoubleStream().toArray()));
    }
    boolean[] positive = new boolean[values.length];
    for (int row = 0; row < values.length; row++) {
      positive[row] = values[row] == 1;
    }
    Dataset labelled = data.withOutcome(Outcome.binary("class", "yes", positive));
    return test == SignificanceTest.CMH ? labelled.withStrata(strata) : labelled;
  }
}
