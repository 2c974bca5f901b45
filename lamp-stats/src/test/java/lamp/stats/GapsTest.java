package lamp.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.testkit.ErrorRate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Missing values that depend on the outcome, where no item has any effect. */
class GapsTest {
  private static final Lamp LAMP = Lamp.defaults().threads(1).maxArity(2);

  /** Each column gives an item and its opposite. The even rows are the cases. */
  private static Dataset study(
      Random random, int rows, int columns, double inCases, double inControls) {
    ColumnSamples table = new ColumnSamples(rows);
    for (int column = 0; column < columns; column++) {
      double[] values =
          ColumnSamples.uniform(random, rows, row -> row % 2 == 0 ? inCases : inControls);
      table.cut("x" + column, values, column % 2 == 0 ? 0.5 : 0.15);
    }
    return table.labelled(ColumnSamples.draw(random, rows, row -> 1 - row % 2));
  }

  @ParameterizedTest
  @CsvSource({
    "2000, 6, 0.02, 0.1, GREATER, plain",
    "600, 4, 0.3, 0, TWO_SIDED, plain",
    "400, 3, 0, 0.3, GREATER, strata",
    "1000, 1, 0, 0.2, GREATER, ranks"
  })
  void findHoldsItsErrorRate(
      int rows, int columns, double inCases, double inControls, Alternative side, String kind) {
    Random random = new Random(rows);
    int runs = ErrorRate.runs(0.05);
    int errors = 0;
    int misled = 0;
    for (int run = 0; run < runs; run++) {
      Dataset data = study(random, rows, columns, inCases, inControls);
      Lamp lamp = LAMP.alternative(side);
      if (kind.equals("strata")) {
        data = data.withStrata(IntStream.range(0, rows).map(row -> row / 2 % 3).toArray());
      } else if (kind.equals("ranks")) {
        double[] values =
            IntStream.range(0, rows)
                .mapToDouble(r -> random.nextGaussian() - 3 * (r % 2))
                .toArray();
        data = data.withOutcome(Outcome.numeric("y", values));
        lamp = lamp.test(SignificanceTest.RANK_SUM);
      }
      Result result = lamp.find(data);
      assertTrue(result.threshold().guaranteed());
      errors += Long.signum(result.essential().orElseThrow());
      misled += result.significant().signum();
    }
    String what = "gaps " + inCases + " and " + inControls + ", " + kind;
    System.out.println(what + ", counted as absent: " + misled + " of " + runs);
    ErrorRate.assertAtMost(what, 0.05, errors, runs);
    assertTrue(misled > 0.3 * runs, "The gaps must mislead a test that takes them as absent.");
  }

  @Test
  void searchesThatTakeAGapAsAbsentNameTheColumnsAndGuaranteeNothing() {
    Dataset data = study(new Random(1), 2000, 2, 0.02, 0.1);
    for (Threshold threshold :
        List.of(
            LAMP.run(data).threshold(),
            LAMP.listing(Listing.ESSENTIAL).run(data).threshold(),
            LAMP.correction(Correction.LAYERED).run(data).threshold(),
            LAMP.root(data),
            Lamp.defaults().regions(data, List.of()).threshold())) {
      assertFalse(threshold.guaranteed());
      String warning = threshold.warnings().get(0);
      assertTrue(warning.contains("'x0'") && warning.contains("'x1'"), warning);
    }
    assertEquals(List.of(), LAMP.find(data).threshold().warnings());
  }

  @Test
  void aSlightDifferenceInManyColumnsIsNoticedAndEqualGapsRarelyAre() {
    Random random = new Random(2);
    Lamp lamp = LAMP.maxArity(1);
    int runs = ErrorRate.runs(0.05);
    int alarms = 0;
    for (int run = 0; run < runs; run++) {
      alarms += lamp.root(study(random, 300, 5, 0.1, 0.1)).guaranteed() ? 0 : 1;
    }
    ErrorRate.assertAtMost("a warning of gaps that are equal", 0.05, alarms, runs);
    for (int run = 0; run < 10; run++) {
      assertFalse(lamp.root(study(random, 600, 200, 0.02, 0.025)).guaranteed());
    }
  }

  @Test
  void theOddsRatioOfFindIsThatOfTheKnownRows() {
    // Known rows: 60 of 80 holders are ill, and 10 of 70 others. The 50 gaps are all healthy.
    double[] values = new double[200];
    boolean[] ill = new boolean[200];
    for (int row = 0; row < 200; row++) {
      values[row] = row < 80 ? 1 : row < 150 ? 0 : Double.NaN;
      ill[row] = row < 60 || (row >= 80 && row < 90);
    }
    Dataset data = new ColumnSamples(200).cut("x", values, 1).labelled(ill);
    Pattern found = LAMP.find(data).patterns().iterator().next();
    assertEquals(new RowSummary(70, 10, 10 / 70.0), found.outside());
    assertEquals(60.0 * 60 / (20 * 10), found.effect().estimate(), 1e-9);
    assertEquals(150, found.contributions().get(0).support());
    Pattern plain = LAMP.run(data).patterns().iterator().next();
    assertEquals(120, plain.outside().rows());
    assertEquals(60.0 * 110 / (20 * 10), plain.effect().estimate(), 1e-9);
  }

  @Test
  void strataThatWereCutFromNumbersGuaranteeNothing() {
    Dataset data = study(new Random(3), 200, 2, 0, 0);
    int[] strata = IntStream.range(0, 200).map(row -> row / 50).toArray();
    assertTrue(LAMP.find(data.withStrata(strata)).threshold().guaranteed());
    assertFalse(LAMP.find(data.withStrata(strata, true)).threshold().guaranteed());
  }
}
