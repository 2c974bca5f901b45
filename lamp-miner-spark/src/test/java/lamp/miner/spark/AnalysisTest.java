package lamp.miner.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.api.Transactions;
import lamp.stats.Alternative;
import lamp.stats.Correction;
import lamp.stats.Family;
import lamp.stats.Lamp;
import lamp.stats.Listing;
import lamp.stats.Pattern;
import lamp.stats.Result;
import lamp.stats.SignificanceTest;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole analyses give what they give in one process, in local mode and with the finest shards. */
@Timeout(300)
class AnalysisTest {
  private static final int ROWS = 90;
  private static final int ITEMS = 9;

  static Stream<Arguments> analyses() {
    Random random = new Random(3);
    int[][] rows = new int[ROWS][];
    boolean[] positive = new boolean[ROWS];
    double[] values = new double[ROWS];
    for (int row = 0; row < ROWS; row++) {
      boolean carrier = random.nextInt(3) == 0;
      rows[row] =
          IntStream.range(0, ITEMS)
              .filter(i -> (carrier && i < 4) || random.nextInt(3) == 0)
              .toArray();
      positive[row] = random.nextDouble() < (carrier ? 0.9 : 0.1);
      values[row] = random.nextInt(10) + (carrier ? 8 : 0);
    }
    List<String> names = IntStream.range(0, ITEMS).mapToObj(item -> "v" + item).toList();
    Dataset plain = Dataset.of(Transactions.of(rows), names);
    Dataset binary = plain.withOutcome(Outcome.binary("case", "1", positive));
    Dataset numeric = plain.withOutcome(Outcome.numeric("height", values));
    Dataset strata = binary.withStrata(random.ints(ROWS, 0, 2).toArray());
    Lamp lamp = Lamp.defaults();
    Lamp permuted = lamp.correction(Correction.WESTFALL_YOUNG).permutations(200);
    Lamp find = lamp.correction(Correction.LAYERED).listing(Listing.ESSENTIAL).maxArity(3);
    Map<String, List<String>> groups = Map.of("a", names.subList(0, 6), "b", names.subList(2, 9));
    return Stream.of(
        Arguments.of("guided", lamp, binary),
        Arguments.of("incremental", lamp.search("incremental"), binary),
        Arguments.of("decremental", lamp.search("decremental"), binary),
        Arguments.of("subsampling", lamp.search("subsampling").subsample(2).repeats(2), binary),
        Arguments.of(
            "closed", lamp.family(Family.CLOSED).alternative(Alternative.TWO_SIDED), binary),
        Arguments.of("every pattern", lamp.topAll().listing(Listing.ALL), binary),
        Arguments.of("distinct", lamp.top(3).listing(Listing.DISTINCT), binary),
        Arguments.of("Bonferroni", lamp.maxArity(2).correction(Correction.BONFERRONI), binary),
        Arguments.of("groups", lamp.groups(groups).family(Family.CLOSED), binary),
        Arguments.of("chi-square", lamp.test(SignificanceTest.CHI_SQUARE).maxArity(3), binary),
        Arguments.of("Mann-Whitney", lamp, numeric),
        Arguments.of("covariate", lamp, strata),
        Arguments.of("rank-sum", lamp.test(SignificanceTest.RANK_SUM), numeric),
        Arguments.of("essential", lamp.listing(Listing.ESSENTIAL), binary),
        Arguments.of("find", find, binary),
        Arguments.of("find, groups", find.groups(groups).maxArity(2), binary),
        Arguments.of("find, covariate", find.maxArity(2), strata),
        Arguments.of("Westfall-Young", permuted, binary),
        Arguments.of("Westfall-Young, numeric", permuted, numeric),
        Arguments.of("Westfall-Young, covariate", permuted, strata));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("analyses")
  void theResultIsThatOfOneProcess(String name, Lamp lamp, Dataset data) {
    List<String> expected = describe(lamp.miner("lcm"), data);
    assertTrue(expected.size() > 1, "nothing is significant");
    assertEquals(expected, describe(lamp.miner(LocalSpark.miner()), data));
    SparkMiner finest = new UnrulyCluster().miner(UnrulyCluster.FINEST);
    assertEquals(expected, describe(lamp.miner(finest), data));
  }

  static List<String> describe(Lamp lamp, Dataset data) {
    List<String> lines = new ArrayList<>();
    try (Result result = lamp.run(data)) {
      lines.add(
          List.of(
                  result.threshold().root(),
                  result.threshold().log10Threshold(),
                  result.significant(),
                  result.significantClosed(),
                  result.threshold().layers(),
                  result.essential(),
                  result.bestLog10P())
              .toString());
      for (Pattern pattern : result.patterns()) {
        lines.add(pattern.items() + " " + pattern.support() + " " + pattern.log10AdjustedP());
      }
    }
    return lines;
  }
}
