package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How numeric covariates become strata. */
class StrataTest extends InputCase {
  private static final DataReader BY_AGE = READER.covariates("age");

  /** Each line gives the cells that follow the row's id and one item. */
  private Path table(String header, int rows, IntFunction<String> line) {
    return table(header, IntStream.range(0, rows).boxed().toList(), line);
  }

  private Path table(String header, List<Integer> rows, IntFunction<String> line) {
    StringBuilder text = new StringBuilder("id,x," + header + ",class\n");
    rows.forEach(row -> text.append("r" + row + "," + row % 2 + "," + line.apply(row) + "\n"));
    return file("data.csv", text.toString());
  }

  /** Each stratum, as its rows' numbers. */
  private static Set<TreeSet<Integer>> strata(Reading reading) {
    Dataset data = reading.dataset();
    Map<Integer, TreeSet<Integer>> strata = new HashMap<>();
    for (int row = 0; row < data.transactions().rowCount(); row++) {
      strata
          .computeIfAbsent(data.stratum(row), unseen -> new TreeSet<>())
          .add(Integer.parseInt(data.rowId(row).substring(1)));
    }
    return Set.copyOf(strata.values());
  }

  private static void assertDescribed(Reading reading, String description, boolean cut) {
    assertEquals(description, reading.strata().orElseThrow().description());
    assertEquals(cut, reading.strata().orElseThrow().cutFromNumbers());
  }

  private static boolean warnsOfFewRows(Reading reading) {
    return reading.notices().stream().anyMatch(notice -> notice.contains("too few rows"));
  }

  @ParameterizedTest
  @CsvSource({"30, 3, true", "90, 9, true", "100, 10, false", "400, 20, false", "2500, 50, false"})
  void theRangesGrowInNumberWithTheRows(int rows, int ranges, boolean warned) {
    Reading reading = BY_AGE.inspect(table("age", rows, row -> row + ".5," + row % 3 / 2));
    assertDescribed(reading, "age in " + ranges + " ranges", true);
    assertEquals(warned, warnsOfFewRows(reading));
    for (TreeSet<Integer> stratum : strata(reading)) {
      assertEquals(rows / ranges, stratum.size());
      assertEquals(rows / ranges - 1, stratum.last() - stratum.first());
    }
  }

  @Test
  void aValueThatMostRowsShareIsAStratumOfItsOwn() {
    Reading reading = BY_AGE.inspect(table("age", 400, row -> Math.max(row, 299) + "," + row % 2));
    assertEquals(
        List.of(20, 20, 20, 20, 20, 300),
        strata(reading).stream().map(Set::size).sorted().toList());
  }

  @Test
  void fewerValuesThanRangesAreKeptApartAndSoAreExact() {
    Reading reading =
        BY_AGE.inspect(table("age", 900, row -> row * row / 32_400 + ".5," + row % 2));
    assertEquals(25, reading.dataset().stratumCount());
    assertDescribed(reading, "age", false);
  }

  @Test
  void categoriesStayExactAndAreCutAsFinelyAsTheirRowsAllow() {
    Path data =
        table("site,age", 400, row -> (row % 8 == 0 ? "a," : "b,") + row + "," + row % 3 / 2);
    Reading reading = READER.covariates("age", "site").inspect(data);
    assertDescribed(reading, "site, and age in up to 20 ranges", true);
    assertEquals(5 + 20, reading.dataset().stratumCount());
    for (Set<Integer> stratum : strata(reading)) {
      assertEquals(1, stratum.stream().map(row -> row % 8 == 0).distinct().count());
    }
    assertFalse(warnsOfFewRows(reading));
  }

  @Test
  void binsCutEachCovariateAndCrossThem() {
    Path data = table("age,bmi", 900, row -> row / 30 + ".5," + row % 30 + ".5," + row % 2);
    Reading reading = READER.covariates("age", "bmi").bins(3).inspect(data);
    assertDescribed(reading, "age in 3 ranges, bmi in 3 ranges", true);
    assertEquals(9, reading.dataset().stratumCount());
    assertNotice(reading, "Without --bins, it is cut more finely");
    Reading unlabelled = UNLABELLED.covariates("age", "bmi").inspect(data);
    assertEquals(strata(reading), strata(unlabelled));
    assertNotice(
        unlabelled, "With an outcome, several numeric covariates are cut by a fitted risk");
  }

  /** The covariates repeat each other, are huge, and separate the classes. */
  @Test
  void aDegenerateFitStillOrdersTheRowsByRisk() {
    Path data = table("age,twin", 400, row -> row + "," + -row + "e300," + row / 200);
    Reading reading = READER.covariates("age", "twin").inspect(data);
    assertDescribed(reading, "the risk fitted to age and twin in 20 ranges", true);
    for (TreeSet<Integer> stratum : strata(reading)) {
      assertEquals(19, stratum.last() - stratum.first());
    }
  }

  @Test
  void theOrderOfTheRowsDoesNotChangeTheFittedStrata() {
    IntFunction<String> line =
        row -> {
          Random random = new Random(row * 7919L);
          int age = random.nextInt(30);
          int bmi = random.nextInt(25);
          return age + "," + bmi + "," + row % 3 + "," + (random.nextInt(70) < age + bmi ? 1 : 0);
        };
    DataReader reader = READER.covariates("age", "bmi", "site");
    List<Integer> rows = new ArrayList<>(IntStream.range(0, 1000).boxed().toList());
    Set<TreeSet<Integer>> first = strata(reader.inspect(table("age,bmi,site", rows, line)));
    Collections.shuffle(rows, new Random(1));
    assertEquals(first, strata(reader.inspect(table("age,bmi,site", rows, line))));
    assertTrue(first.size() > 90);
  }

  @Test
  void aFitToFewPositiveRowsIsWarnedOf() {
    Path data = table("age,bmi", 400, row -> row + "," + row * 7 % 101 + "," + row % 25 / 24);
    assertNotice(
        READER.covariates("age", "bmi").inspect(data), "too few rows of the smaller class");
  }
}
