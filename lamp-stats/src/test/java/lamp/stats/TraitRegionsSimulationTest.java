package lamp.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.api.RowSet;
import lamp.api.Transactions;
import lamp.testkit.ErrorRate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Regions within overlapping genes hold their error rate where large-sample tests do not: on a few
 * carriers, a log-normal trait or heavy censoring, and two sites that differ in both.
 */
class TraitRegionsSimulationTest {
  private static final int PEOPLE = 200;
  private static final int VARIANTS = 12;
  private static final double ALPHA = 0.05;

  private static Dataset withNoEffect(SplittableRandom random, SignificanceTest test) {
    List<RowSet> columns = new ArrayList<>();
    for (int variant = 0; variant < VARIANTS; variant++) {
      columns.add(
          RowSet.of(
              IntStream.range(0, PEOPLE)
                  .filter(row -> random.nextDouble() < 0.005 + 0.015 * (row % 2))
                  .toArray()));
    }
    double[] values = new double[PEOPLE];
    boolean[] events = new boolean[PEOPLE];
    for (int row = 0; row < PEOPLE; row++) {
      double value = Math.exp(random.nextGaussian() + row % 2);
      double followed = 0.6 * random.nextDouble();
      events[row] = 1 / value < followed;
      values[row] = test == SignificanceTest.LOGRANK ? Math.min(1 / value, followed) : value;
    }
    return Dataset.of(
            Transactions.ofColumns(PEOPLE, columns),
            IntStream.range(0, VARIANTS).mapToObj(variant -> "v" + variant).toList())
        .withOutcome(
            test == SignificanceTest.LOGRANK
                ? Outcome.survival("dead", "1", events, "time", values)
                : Outcome.numeric("trait", values))
        .withStrata(IntStream.range(0, PEOPLE).map(row -> row % 2).toArray());
  }

  @ParameterizedTest
  @EnumSource(names = {"RANK_SUM", "SCORE", "LOGRANK"})
  void fewRunsFindARegionWhereNoneHasAnEffect(SignificanceTest test) {
    Map<String, List<String>> genes = new TreeMap<>();
    for (int first = 0; first + 3 <= VARIANTS; first += 2) {
      genes.put("g" + first, IntStream.range(first, first + 3).mapToObj(v -> "v" + v).toList());
    }
    Lamp lamp = Lamp.defaults().test(test).alpha(ALPHA).groups(genes).threads(1);
    SplittableRandom random = new SplittableRandom(1);
    int runs = ErrorRate.runs(ALPHA);
    int errors = 0;
    for (int run = 0; run < runs; run++) {
      errors += lamp.regions(withNoEffect(random, test), List.of()).significant() > 0 ? 1 : 0;
    }
    ErrorRate.assertAtMost("regions within genes, " + test.id(), ALPHA, errors, runs);
  }
}
