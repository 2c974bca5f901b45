package lamp.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import lamp.io.DataReader.OutcomeKind;
import lamp.stats.Lamp;
import lamp.stats.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Whole runs on tables in which measurements drive both the items and the outcome, and no item has
 * any effect. With -Dlamp.runs=2000 it prints the rates of docs/statistics.md.
 */
class ConfoundingTest extends InputCase {
  private static final int RUNS = Integer.getInteger("lamp.runs", 8);
  private static final int ROWS = 2000;
  private static final int ITEMS = 10;
  private static final Lamp LAMP = Lamp.defaults().threads(1).top(1);

  /** What the measurements are, and how the risk depends on them. */
  enum Shape {
    NORMAL,
    /** Log-normal, and the risk follows the logarithm. */
    SKEWED,
    /** The risk is high at both ends. */
    CURVED
  }

  @ParameterizedTest
  @CsvSource({
    "5, SKEWED, false",
    "1, NORMAL, false",
    "5, NORMAL, false",
    "5, CURVED, false",
    "5, NORMAL, true"
  })
  void fineStrataHoldTheErrorRate(int confounders, Shape shape, boolean numeric) {
    double rate = errorRate(confounders, shape, numeric, 0, RUNS);
    assertTrue(rate <= Math.max(0.08, 0.05 + 3 * Math.sqrt(0.05 * 0.95 / RUNS)), "rate " + rate);
  }

  /** This shows that the confounder is a strong one. */
  @ParameterizedTest
  @CsvSource({"1", "5"})
  void threeRangesDoNot(int confounders) {
    double rate = errorRate(confounders, Shape.NORMAL, false, 3, Math.min(RUNS, 200));
    assertTrue(rate >= 0.3, "rate " + rate);
  }

  private double errorRate(int confounders, Shape shape, boolean numeric, int bins, int runs) {
    String[] names =
        IntStream.range(0, confounders).mapToObj(at -> "z" + at).toArray(String[]::new);
    DataReader reader = READER.covariates(names).label("y");
    reader = numeric ? reader.outcome(OutcomeKind.NUMERIC) : reader;
    reader = bins == 0 ? reader : reader.bins(bins);
    Random random = new Random(1);
    int errors = 0;
    for (int run = 0; run < runs; run++) {
      String table = table(random, names, shape, numeric);
      try (Result result = LAMP.run(reader.read(file("data.csv", table)))) {
        errors += result.significant().signum();
      }
    }
    double rate = (double) errors / runs;
    if (Integer.getInteger("lamp.runs") != null) {
      System.out.printf(
          Locale.ROOT,
          "| %d | %s | %s | bins %d | %.3f |%n",
          confounders,
          shape,
          numeric,
          bins,
          rate);
    }
    return rate;
  }

  /** The measurements add up to a score of variance 1, which is added to all the log odds. */
  private static String table(Random random, String[] names, Shape shape, boolean numeric) {
    StringBuilder text = new StringBuilder(String.join(",", names));
    IntStream.range(0, ITEMS).forEach(item -> text.append(",x").append(item));
    text.append(",y\n");
    for (int row = 0; row < ROWS; row++) {
      double score = 0;
      for (int index = 0; index < names.length; index++) {
        double z = random.nextGaussian();
        score += (shape == Shape.CURVED ? (z * z - 1) / Math.sqrt(2) : z) / Math.sqrt(names.length);
        text.append(Math.round(1000 * (shape == Shape.SKEWED ? Math.exp(z) : z))).append(',');
      }
      for (int item = 0; item < ITEMS; item++) {
        text.append(liability(random, score) > 0 ? "1," : "0,");
      }
      double outcome = liability(random, score);
      text.append(numeric ? Math.round(1000 * outcome) : outcome > 0 ? 1 : 0).append('\n');
    }
    return text.toString();
  }

  private static double liability(Random random, double score) {
    double uniform = random.nextDouble();
    return score - 1 + Math.log(uniform / (1 - uniform));
  }
}
