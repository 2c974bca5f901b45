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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole runs on simulated data. With -Dlamp.runs=2000 it prints the rates of docs/find.md. */
class FindSimulationTest {
  private static final int RUNS = Integer.getInteger("lamp.runs", 60);
  private static final double ALPHA = 0.05;
  private static final double HIGHEST_RATE = ALPHA + 3 * Math.sqrt(ALPHA * (1 - ALPHA) / RUNS);
  private static final int ROWS = 600;
  private static final int ITEMS = 20;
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
    show("no effect, positive " + rate + ": any finding", errors);
    assertTrue(errors <= HIGHEST_RATE * RUNS, errors + " errors");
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
      Result[] results = {LAMP.find(data), LAMP.listing(Listing.ALL).run(data)};
      for (int side = 0; side < 2; side++) {
        found[side] += any(results[side], items -> planted.equals(new HashSet<>(items)));
        passengers[side] += any(results[side], items -> !planted.containsAll(items));
        results[side].close();
      }
    }
    show(size + " planted: power of find and of run", found);
    show(size + " planted: passengers in find and in run", passengers);
    assertTrue(found[0] >= leastPower * RUNS, found[0] + " found");
    assertTrue(passengers[0] <= HIGHEST_RATE * RUNS, passengers[0] + " with passengers");
  }

  private static int any(Result result, Predicate<List<String>> wanted) {
    var patterns = StreamSupport.stream(result.patterns().spliterator(), false);
    return patterns.map(Pattern::items).anyMatch(wanted) ? 1 : 0;
  }

  private static void show(String what, int... counts) {
    if (Integer.getInteger("lamp.runs") != null) {
      StringBuilder line = new StringBuilder("| " + what + " |");
      for (int count : counts) {
        line.append(String.format(Locale.ROOT, " %.3f |", (double) count / RUNS));
      }
      System.out.println(line);
    }
  }
}
