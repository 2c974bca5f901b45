package lamp.stats.internal.association;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/** Makes any test conditional, by setting it up on a data set of just the larger set's rows. */
final class SubsetTest implements ConditionalTest {
  private static final long serialVersionUID = 1;

  private final TestDefinition definition;
  private final double[] values;

  /** Empty if there is no covariate. */
  private final int[] strata;

  private final int stratumCount;

  SubsetTest(TestDefinition definition, Dataset dataset) {
    this.definition = definition;
    Outcome outcome = dataset.outcome().orElseThrow();
    stratumCount = dataset.stratumCount();
    values = new double[outcome.rowCount()];
    strata = new int[stratumCount == 0 ? 0 : values.length];
    Arrays.setAll(values, outcome::value);
    Arrays.setAll(strata, dataset::stratum);
  }

  @Override
  public Tester tester() {
    return new SubsetTester();
  }

  /** The rows as a data set with no items, or null if no stratum has two different outcomes. */
  private @Nullable Dataset restrictedTo(int[] rows) {
    double[] kept = new double[rows.length];
    boolean[] positive = new boolean[rows.length];
    int[] stratumOf = new int[rows.length];
    double[] last = new double[Math.max(1, stratumCount)];
    Arrays.fill(last, Double.NaN);
    boolean varies = false;
    Transactions.Builder empty = Transactions.builder(rows.length, 0);
    for (int index = 0; index < rows.length; index++) {
      int stratum = stratumCount == 0 ? 0 : strata[rows[index]];
      kept[index] = values[rows[index]];
      positive[index] = kept[index] != 0;
      stratumOf[index] = stratum;
      varies |= !Double.isNaN(last[stratum]) && last[stratum] != kept[index];
      last[stratum] = kept[index];
      empty.addRow(rows, 0);
    }
    if (!varies) {
      return null;
    }
    Dataset subset =
        Dataset.of(empty.build(), List.of())
            .withOutcome(
                definition.numeric()
                    ? Outcome.numeric("outcome", kept)
                    : Outcome.binary("outcome", "positive", positive));
    return stratumCount == 0 ? subset : subset.withStrata(stratumOf);
  }

  private record Result(Association test, Score score) {}

  private final class SubsetTester implements Tester {
    private final @Nullable Result[] results = new Result[2];
    private final int[] places = new int[values.length];
    private int count;
    private @Nullable Dataset subset;

    @Override
    public void load(long[] inside, long[] among) {
      int[] rows = BitSet.valueOf(among).stream().toArray();
      count = 0;
      for (int index = 0; index < rows.length; index++) {
        if ((inside[rows[index] >>> 6] >>> rows[index] & 1) != 0) {
          places[count++] = index;
        }
      }
      subset = count == rows.length ? null : restrictedTo(rows);
      Arrays.fill(results, null);
    }

    @Override
    public double logTail(boolean upper) {
      Result result = result(upper);
      return result == null ? 0 : result.score.logP();
    }

    @Override
    public boolean tailAtMost(boolean upper, double alpha, BigInteger factor) {
      Result result = result(upper);
      return result != null && result.test.atMost(result.score, alpha, factor);
    }

    private @Nullable Result result(boolean upper) {
      int side = upper ? 0 : 1;
      if (results[side] == null && subset != null) {
        Association test = definition.create(subset, upper ? Sides.UPPER : Sides.LOWER);
        Scorer scorer = test.scorer(subset.transactions());
        scorer.load(places, count);
        results[side] = new Result(test, scorer.score());
      }
      return results[side];
    }
  }
}
