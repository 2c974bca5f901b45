package lamp.miner.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.api.Plugins;
import lamp.api.Query;
import lamp.api.RowSet;
import lamp.api.Transactions;
import lamp.stats.Correction;
import lamp.stats.Lamp;
import lamp.stats.Listing;
import lamp.stats.Preset;
import lamp.stats.SignificanceTest;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** On data wide enough for the scan, tiles give every test what it gets in one process. */
@Timeout(300)
class TileAnalysisTest {
  private static final int ROWS = 400;
  private static final int ITEMS = 210;
  private static final Dataset PLAIN = items(new Random(5));

  private static Dataset items(Random random) {
    List<RowSet> columns = new ArrayList<>();
    for (int item = 0; item < ITEMS; item++) {
      double density = item < 2 ? 0.5 : random.nextDouble(0.1, 0.7);
      columns.add(
          RowSet.of(
              IntStream.range(0, ROWS).filter(row -> random.nextDouble() < density).toArray()));
    }
    List<String> names = IntStream.range(0, ITEMS).mapToObj(item -> "v" + item).toList();
    return Dataset.of(Transactions.ofColumns(ROWS, columns), names);
  }

  static Stream<Arguments> analyses() {
    Random random = new Random(6);
    boolean[] positive = new boolean[ROWS];
    double[] values = new double[ROWS];
    double[] times = new double[ROWS];
    for (int row = 0; row < ROWS; row++) {
      boolean both = PLAIN.transactions().contains(row, 0) && PLAIN.transactions().contains(row, 1);
      positive[row] = random.nextDouble() < (both ? 0.97 : 0.1);
      values[row] = random.nextGaussian() + (both ? 1.5 : 0);
      times[row] = Math.exp(-values[row]);
    }
    int[] strata = random.ints(ROWS, 0, 3).toArray();
    Dataset binary = PLAIN.withOutcome(Outcome.binary("case", "1", positive));
    Dataset numeric = PLAIN.withOutcome(Outcome.numeric("height", values));
    Dataset survival = PLAIN.withOutcome(Outcome.survival("died", "1", positive, "days", times));
    Lamp find = Lamp.defaults().preset(Preset.FIND).maxArity(2);
    return Stream.of(
        Arguments.of("plain", find, binary),
        Arguments.of("covariate", find, binary.withStrata(strata)),
        Arguments.of("rank-sum", find.test(SignificanceTest.RANK_SUM), numeric.withStrata(strata)),
        Arguments.of("score", find.test(SignificanceTest.SCORE), numeric),
        Arguments.of("logrank", find, survival),
        Arguments.of("interactions", Lamp.defaults().preset(Preset.INTERACTIONS), binary),
        Arguments.of(
            "every pattern", Lamp.defaults().maxArity(2).topAll().listing(Listing.ALL), binary),
        Arguments.of(
            "Westfall-Young",
            Lamp.defaults().maxArity(2).correction(Correction.WESTFALL_YOUNG).permutations(100),
            binary));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("analyses")
  void theResultIsThatOfOneProcess(String name, Lamp lamp, Dataset data) {
    Query pairs = Query.of(data.transactions(), 1).withMaxSize(2);
    assertTrue(Plugins.miners().preferred().tile(pairs, 0, 1).isPresent());
    List<String> expected = AnalysisTest.describe(lamp.miner("lcm"), data);
    assertTrue(expected.size() > 1, "nothing is significant");
    assertEquals(expected, AnalysisTest.describe(lamp.miner(LocalSpark.miner()), data));
  }
}
