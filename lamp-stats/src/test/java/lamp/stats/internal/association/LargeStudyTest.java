package lamp.stats.internal.association;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Transactions;
import lamp.stats.Alternative;
import lamp.stats.Associations;
import lamp.stats.Correction;
import lamp.stats.Lamp;
import lamp.stats.Listing;
import lamp.stats.Pattern;
import lamp.stats.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Whole runs on so many rows that bounds do the deciding, and that a rank sum's p-value is itself a
 * bound. They must equal the definitions, applied with no pruning to every itemset's p-value.
 */
class LargeStudyTest {
  private static final int ROWS = 600;
  private static final int ITEMS = 7;
  private static final double ALPHA = 0.05;

  private final int[] held = new int[ROWS];
  private final int[] values = new int[ROWS];
  private final int[] strata = new int[ROWS];

  /** By itemset, as bits. */
  private final double[] logP = new double[1 << ITEMS];

  private final double[] logAttainable = new double[logP.length];

  @ParameterizedTest
  @CsvSource({
    "FISHER_IN_STRATA, GREATER",
    "FISHER_IN_STRATA, TWO_SIDED",
    "RANK_SUM, LESS",
    "RANK_SUM, TWO_SIDED",
    "RANK_SUM_IN_STRATA, GREATER"
  })
  void taroneAndLayersEqualTheirDefinitions(Design design, Alternative side) {
    Dataset data = simulate(design);
    Association test = Associations.create(design.test, side, data);
    Scorer scorer = test.scorer(data.transactions());
    for (int set = 1; set < logP.length; set++) {
      int[] rows = rowsOf(set);
      scorer.load(rows, rows.length);
      logP[set] = scorer.score().logP();
      logAttainable[set] = scorer.logAttainable();
    }
    Lamp lamp = Lamp.defaults().test(design.test).alternative(side).listing(Listing.ALL).top(999);
    assertFinds(significant(test, set -> true, ALPHA), lamp.run(data));
    Map<Integer, Double> layered = new TreeMap<>();
    for (int size = 1; size <= ITEMS; size++) {
      int wanted = size;
      layered.putAll(
          significant(test, set -> Integer.bitCount(set) == wanted, ALPHA / size / (size + 1)));
    }
    lamp = lamp.correction(Correction.LAYERED).maxArity(ITEMS);
    assertFinds(layered, lamp.threads(3).run(data));
    Map<Integer, Double> essential = new TreeMap<>();
    layered.forEach(
        (set, logAdjusted) -> {
          double logFactor = logAdjusted - logP[set];
          if (logLargest(design, side, set) + logFactor <= Math.log(ALPHA)) {
            essential.put(set, logAdjusted);
          }
        });
    assertFinds(essential, lamp.listing(Listing.ESSENTIAL).run(data));
  }

  /** Items 0 and 1 each raise the outcome, and items 2 and 3 together lower it. */
  private Dataset simulate(Design design) {
    Random random = new Random(design.ordinal());
    int[][] rows = new int[ROWS][];
    for (int row = 0; row < ROWS; row++) {
      int set = random.nextInt(logP.length);
      held[row] = set;
      rows[row] = IntStream.range(0, ITEMS).filter(item -> (set >> item & 1) != 0).toArray();
      strata[row] = design.stratified ? random.nextInt(4) : 0;
      double shift = 0.8 * Integer.bitCount(set & 3) - ((set & 12) == 12 ? 1.6 : 0);
      double value = shift + 0.2 * strata[row] + random.nextGaussian();
      values[row] = design.test.numeric() ? (int) Math.max(0, 3 * value) : value > 1 ? 1 : 0;
    }
    List<String> names = IntStream.range(0, ITEMS).mapToObj(Integer::toString).toList();
    return design.attach(Dataset.of(Transactions.of(rows), names), values, strata);
  }

  private int[] rowsOf(int set) {
    return IntStream.range(0, ROWS).filter(row -> (held[row] & set) == set).toArray();
  }

  /** The adjusted p-values of the members that pass, by Tarone's root or by the ladder. */
  private Map<Integer, Double> significant(Association test, IntPredicate family, double alpha) {
    int[] members = IntStream.range(1, logP.length).filter(family).toArray();
    int[] testable;
    for (int step = 0; ; step++) {
      double level = Math.log(alpha) - step * Math.log(10) / 100;
      int root = step + 1;
      IntPredicate isTestable =
          test.stratified()
              ? set -> logAttainable[set] <= level
              : set -> rowsOf(set).length >= root;
      testable = Arrays.stream(members).filter(isTestable).toArray();
      double logLeast = test.stratified() ? level : test.logPsi(root);
      if (Math.log(testable.length) + logLeast <= Math.log(alpha) + 1e-12) {
        break;
      }
    }
    Map<Integer, Double> passed = new TreeMap<>();
    for (int set : testable) {
      double logAdjusted = logP[set] + Math.log(testable.length * ALPHA / alpha);
      if (logAdjusted <= Math.log(ALPHA)) {
        passed.put(set, logAdjusted);
      }
    }
    return passed;
  }

  /** The largest p-value of an item within the rows of the others, and of the itemset itself. */
  private double logLargest(Design design, Alternative side, int set) {
    if (side == Alternative.TWO_SIDED) {
      return Math.log(2)
          + Math.min(
              logLargest(design, Alternative.GREATER, set),
              logLargest(design, Alternative.LESS, set));
    }
    double largest = logWithin(design, side, set, 0);
    for (int left = set; left != 0; left &= left - 1) {
      largest = Math.max(largest, logWithin(design, side, set, set ^ Integer.lowestOneBit(left)));
    }
    return largest;
  }

  private double logWithin(Design design, Alternative side, int set, int others) {
    int[] among = rowsOf(others);
    Dataset subset =
        design.blank(
            Arrays.stream(among).map(row -> values[row]).toArray(),
            Arrays.stream(among).map(row -> strata[row]).toArray());
    int[] inside =
        IntStream.range(0, among.length).filter(at -> (held[among[at]] & set) == set).toArray();
    try {
      return design.scorer(subset, side, inside).score().logP();
    } catch (InputException nothingToCompare) {
      return 0;
    }
  }

  private static void assertFinds(Map<Integer, Double> expected, Result result) {
    Map<Integer, Double> found = new TreeMap<>();
    for (Pattern pattern : result.patterns()) {
      int set = pattern.items().stream().mapToInt(name -> 1 << Integer.parseInt(name)).sum();
      found.put(set, pattern.log10AdjustedP() * Math.log(10));
    }
    assertFalse(expected.isEmpty());
    assertEquals(expected.keySet(), found.keySet());
    expected.forEach((set, logAdjusted) -> assertEquals(logAdjusted, found.get(set), 1e-9));
  }
}
