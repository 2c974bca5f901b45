package lamp.stats;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import lamp.api.Dataset;
import lamp.testkit.ErrorRate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole runs on simulated data. With -Dlamp.runs=2000 it prints the rates of the manual. */
class FindSimulationTest {
  private static final double ALPHA = 0.05;
  private static final int RUNS = ErrorRate.runs(ALPHA);

  /** The manual's figures are for 20 items, whose long combinations take most of the time. */
  private static final boolean FULL = Integer.getInteger("lamp.runs") != null;

  private static final int ROWS = 600;
  private static final int ITEMS = FULL ? 20 : 8;
  private static final Lamp LAMP = Lamp.defaults().threads(1).topAll();

  /** Each item is in four rows of ten. Rows that hold the first {@code planted} have more risk. */
  private static Dataset study(Random random, int planted, double risk, double otherwise) {
    int[][] rows = Samples.rows(random, ROWS, ITEMS, 0.4);
    boolean[] positive = new boolean[ROWS];
    for (int row = 0; row < ROWS; row++) {
      boolean holds = planted > 0 && Arrays.binarySearch(rows[row], planted - 1) == planted - 1;
      positive[row] = random.nextDouble() < (holds ? risk : otherwise);
    }
    return Samples.labelled(rows, row -> positive[row]);
  }

  @ParameterizedTest
  @CsvSource({"0.5", "0.1"})
  void withNoEffectTheErrorRateIsHeld(double rate) {
    Random random = new Random(1);
    int errors = 0;
    for (int run = 0; run < RUNS; run++) {
      errors += LAMP.find(study(random, 0, 0, rate)).significant().signum();
    }
    ErrorRate.assertAtMost("find, no effect, positive " + rate, ALPHA, errors, RUNS);
  }

  @Test
  void searchingThresholdsInBothDirectionsHoldsItToo() {
    Random random = new Random(2);
    int errors = 0;
    for (int run = 0; run < RUNS; run++) {
      ColumnSamples table = new ColumnSamples(ROWS);
      for (int column = 0; column < (FULL ? 10 : 3); column++) {
        double[] values = ColumnSamples.uniform(random, ROWS, row -> 0.03);
        table.cut("x" + column, values, 0.05, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.95);
      }
      Dataset data = table.labelled(ColumnSamples.draw(random, ROWS, row -> 0.3));
      errors += LAMP.maxArity(FULL ? 3 : 2).subgroups(data).significant().signum();
    }
    ErrorRate.assertAtMost("subgroups, no effect", ALPHA, errors, RUNS);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.45, 0.9", "2, 0.55, 0.6", "3, 0.8, 0.6"})
  void aPlantedPatternIsFoundWithoutPassengers(int size, double risk, double leastPower) {
    Random random = new Random(size);
    int[] found = new int[2];
    int[] passengers = new int[2];
    for (int run = 0; run < RUNS; run++) {
      Dataset data = study(random, size, risk, 0.2);
      var planted = new HashSet<>(data.itemNames().subList(0, size));
      for (int side = 0; side < (FULL ? 2 : 1); side++) {
        try (Result result = side == 0 ? LAMP.find(data) : LAMP.listing(Listing.ALL).run(data)) {
          found[side] += any(result, items -> planted.equals(new HashSet<>(items)));
          passengers[side] += any(result, items -> !planted.containsAll(items));
        }
      }
    }
    show(size + " planted: power of find and of run", found);
    show(size + " planted: passengers in find and in run", passengers);
    assertTrue(found[0] >= leastPower * RUNS, found[0] + " found");
    ErrorRate.assertAtMost(size + " planted, a passenger in find", ALPHA, passengers[0], RUNS);
  }

  private static int any(Result result, Predicate<List<String>> wanted) {
    var patterns = StreamSupport.stream(result.patterns().spliterator(), false);
    return patterns.map(Pattern::items).anyMatch(wanted) ? 1 : 0;
  }

  private static void show(String what, int... counts) {
    if (FULL) {
      StringBuilder line = new StringBuilder("| " + what + " |");
      for (int count : counts) {
        line.append(String.format(Locale.ROOT, " %.3f |", (double) count / RUNS));
      }
      System.out.println(line);
    }
  }
}
