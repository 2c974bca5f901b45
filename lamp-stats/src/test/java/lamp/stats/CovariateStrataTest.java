package lamp.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lamp.api.InputException;
import lamp.api.Monitor;
import lamp.api.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CovariateStrataTest {
  private static CovariateStrata strata(Cohort cohort, Outcome outcome, int bins) {
    return CovariateStrata.of(cohort.covariates, cohort.rows, outcome, bins, Monitor.NONE);
  }

  /** Each stratum's rows, by the names that they have in this order. */
  private static List<TreeSet<Integer>> members(CovariateStrata strata, List<Integer> names) {
    Map<Integer, TreeSet<Integer>> members = new TreeMap<>();
    int[] ofRow = strata.ofRow();
    for (int row = 0; row < ofRow.length; row++) {
      members.computeIfAbsent(ofRow[row], unseen -> new TreeSet<>()).add(names.get(row));
    }
    return List.copyOf(members.values());
  }

  private static List<TreeSet<Integer>> members(CovariateStrata strata) {
    return members(strata, IntStream.range(0, strata.ofRow().length).boxed().toList());
  }

  private static boolean says(CovariateStrata strata, String words) {
    return strata.notices().stream().anyMatch(notice -> notice.contains(words));
  }

  @ParameterizedTest
  @CsvSource({
    "30, 10, true",
    "90, 10, true",
    "100, 10, false",
    "400, 20, false",
    "10000, 100, false"
  })
  void rangesHoldTheRootOfTheRowsInTheMiddleAndFewAtTheEnds(int rows, int size, boolean coarse) {
    Cohort cohort = new Cohort(rows);
    cohort.measurement(row -> row + 0.5);
    CovariateStrata strata = strata(cohort, null, 0);
    List<TreeSet<Integer>> ranges = members(strata);
    assertEquals("z0 in " + ranges.size() + " ranges", strata.description());
    assertTrue(strata.cutFromNumbers());
    assertEquals(coarse, says(strata, "too few rows"));
    assertEquals(size, ranges.get(ranges.size() / 2).size(), 1.5);
    assertTrue(ranges.get(0).size() <= 8 && ranges.get(ranges.size() - 1).size() <= 8);
    for (TreeSet<Integer> range : ranges) {
      assertTrue(range.size() >= 3 && range.last() - range.first() == range.size() - 1);
    }
  }

  @Test
  void aValueThatMostRowsShareIsAStratumOfItsOwn() {
    Cohort cohort = new Cohort(400);
    cohort.measurement(row -> Math.max(row, 299));
    List<TreeSet<Integer>> ranges = members(strata(cohort, null, 0));
    assertEquals(300, ranges.get(0).size());
    assertTrue(ranges.size() > 5);
  }

  @Test
  void fewerValuesThanRangesAreKeptApartAndSoAreExact() {
    Cohort cohort = new Cohort(900);
    cohort.measurement(row -> row * row / 32_400);
    CovariateStrata strata = strata(cohort, null, 0);
    assertEquals(25, members(strata).size());
    assertEquals("z0", strata.description());
    assertFalse(strata.cutFromNumbers());
  }

  @Test
  void categoriesStayExact() {
    Cohort cohort = new Cohort(400);
    cohort.measurement(row -> row);
    cohort.category(row -> row % 8 == 0);
    CovariateStrata strata = strata(cohort, null, 0);
    assertTrue(strata.description().matches("c1, and z0 in up to 2\\d ranges"));
    for (Set<Integer> stratum : members(strata)) {
      assertEquals(1, stratum.stream().map(row -> row % 8 == 0).distinct().count());
    }
  }

  @Test
  void binsCutEachMeasurementAndCrossThem() {
    Cohort cohort = new Cohort(900);
    cohort.measurement(row -> row / 30 + 0.5);
    cohort.measurement(row -> row % 30 * 100);
    CovariateStrata strata = strata(cohort, null, 3);
    assertEquals("z0 in 3 ranges, z1 in 3 ranges", strata.description());
    assertEquals(Collections.nCopies(9, 100), members(strata).stream().map(Set::size).toList());
    assertTrue(says(strata, "grouped as z1<1000, 1000<=z1<2000, z1>=2000. So few ranges"));
    assertEquals(members(strata), members(strata(cohort, null, 0)));
    assertFalse(strata(cohort, null, Integer.MAX_VALUE).cutFromNumbers());
  }

  /** The covariates repeat each other, are huge, and separate the classes. */
  @Test
  void aDegenerateFitStillKeepsNeighboursTogether() {
    Cohort cohort = new Cohort(400);
    cohort.measurement(row -> row);
    cohort.measurement(row -> -row * 1e300);
    CovariateStrata strata =
        strata(cohort, Outcome.binary("y", "1", cohort.marks(row -> row >= 200)), 0);
    assertTrue(strata.description().startsWith("the risk fitted to z0 and z1 in "));
    for (TreeSet<Integer> range : members(strata)) {
      assertTrue(range.size() < 25 && range.last() - range.first() == range.size() - 1);
    }
  }

  @Test
  void theOrderOfTheRowsDoesNotChangeTheFittedStrata() {
    Random random = new Random(1);
    int[][] table = new int[1000][];
    for (int row = 0; row < table.length; row++) {
      int age = random.nextInt(30);
      int bmi = random.nextInt(25);
      int sex = random.nextInt(2);
      table[row] = new int[] {age, bmi, sex, random.nextInt(40) + age * bmi / 20 + sex * bmi};
    }
    for (int kind = 0; kind < 3; kind++) {
      List<Integer> order = new ArrayList<>(IntStream.range(0, table.length).boxed().toList());
      Set<TreeSet<Integer>> first = fitted(table, order, kind);
      Collections.shuffle(order, random);
      assertEquals(first, fitted(table, order, kind));
      assertTrue(first.size() > 60);
    }
  }

  private static Set<TreeSet<Integer>> fitted(int[][] table, List<Integer> order, int kind) {
    Cohort cohort = new Cohort(table.length);
    cohort.measurement(row -> table[order.get(row)][0]);
    cohort.measurement(row -> table[order.get(row)][1]);
    cohort.category(row -> table[order.get(row)][2] == 1);
    double[] values = cohort.column(row -> table[order.get(row)][3]);
    List<Outcome> outcomes =
        List.of(
            Outcome.binary("y", "1", cohort.marks(row -> values[row] > 35)),
            Outcome.numeric("y", values),
            Outcome.survival("y", "1", cohort.marks(row -> order.get(row) % 3 > 0), "t", values));
    return Set.copyOf(members(strata(cohort, outcomes.get(kind), 0), order));
  }

  @Test
  void aFitToFewPositiveRowsOrEventsIsWarnedOf() {
    Cohort cohort = new Cohort(400);
    double[] times = cohort.measurement(row -> row);
    cohort.measurement(row -> row * 7 % 101);
    boolean[] few = cohort.marks(row -> row % 25 == 0);
    assertTrue(says(strata(cohort, Outcome.binary("y", "1", few), 0), "rows of the smaller class"));
    assertTrue(says(strata(cohort, Outcome.survival("y", "1", few, "t", times), 0), "few events"));
  }

  @Test
  void aGapIsRefusedWithItsRow() {
    Cohort cohort = new Cohort(5);
    cohort.measurement(row -> row == 3 ? Double.NaN : row);
    String message = assertThrows(InputException.class, () -> strata(cohort, null, 0)).getMessage();
    assertTrue(message.contains("'z0' has no finite value in row 4"), message);
  }
}
