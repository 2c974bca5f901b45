package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Feature;
import org.junit.jupiter.api.Test;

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

  @Test
  void fewerValuesThanRangesAreKeptApartAndSoAreExact() {
    Reading reading =
        BY_AGE.inspect(table("age", 900, row -> row * row / 32_400 + ".5," + row % 2));
    assertEquals(25, reading.dataset().stratumCount());
    assertDescribed(reading, "age", false);
  }

  @Test
  void binsCutEachCovariateAndCrossThem() {
    Path data = table("age,bmi", 900, row -> row / 30 + ".5," + row % 30 + ".5," + row % 2);
    Reading reading = READER.covariates("age", "bmi").bins(3).inspect(data);
    assertDescribed(reading, "age in 3 ranges, bmi in 3 ranges", true);
    assertEquals(9, reading.dataset().stratumCount());
    assertNotice(reading, "it is cut more finely");
    assertNotice(reading, "`bins(3)` also cuts the numeric covariates");
    Reading apart = READER.covariates("age", "bmi").bins(5).covariateBins(3).inspect(data);
    assertEquals(strata(reading), strata(apart));
    assertFalse(apart.notices().toString().contains("also cuts"));
    assertTrue(apart.dataset().strataCutFromNumbers());
    Reading unlabelled = UNLABELLED.covariates("age", "bmi").inspect(data);
    assertEquals(strata(reading), strata(unlabelled));
    assertNotice(
        unlabelled, "With an outcome, several numeric covariates are cut by a fitted risk");
  }

  @Test
  void theDataKeepsItsCovariatesAsMeasurementsOrCategories() {
    Path data = table("age,site", 60, row -> row + ".5," + (5 - row % 5) + "," + row % 2);
    Reading reading = READER.covariates("age", "site").inspect(data);
    Feature age = reading.dataset().covariates().get(0);
    Feature site = reading.dataset().covariates().get(1);
    assertEquals(Feature.Kind.NUMBER, age.kind());
    assertEquals(7.5, age.value(7));
    assertEquals(Feature.Kind.CATEGORY, site.kind());
    assertEquals("3", site.levels().get((int) site.value(7)));
    assertNotice(reading, "'site' has 5 whole numbers, which were kept apart");
  }

  @Test
  void aFitToFewPositiveRowsIsWarnedOf() {
    Path data = table("age,bmi", 400, row -> row + "," + row * 7 % 101 + "," + row % 25 / 24);
    assertNotice(
        READER.covariates("age", "bmi").inspect(data), "too few rows of the smaller class");
  }
}
