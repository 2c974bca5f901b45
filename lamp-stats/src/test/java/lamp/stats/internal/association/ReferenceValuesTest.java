package lamp.stats.internal.association;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.stats.Alternative;
import lamp.stats.Associations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Compares with the values that src/test/r/reference-values.R got from R. */
class ReferenceValuesTest {
  private record Row(boolean inside, int value, int stratum) {}

  @ParameterizedTest(name = "{index} {0}")
  @CsvFileSource(resources = "reference-values.tsv", delimiter = '\t', numLinesToSkip = 1)
  void pValuesAndEffectsAgreeWithR(
      Design design,
      String data,
      double greater,
      double less,
      double twoSided,
      double estimate,
      double low,
      double high) {
    List<Row> rows = design.test.numeric() ? numbers(data) : tables(data);
    Dataset dataset = dataset(design, rows);
    int[] inside = inside(rows);
    double[] expected = {greater, less, twoSided};
    for (Alternative alternative : Alternative.values()) {
      Association association = Associations.create(design.test, alternative, dataset);
      Scorer scorer = association.scorer(dataset.transactions());
      scorer.load(inside, inside.length);
      double logP = expected[alternative.ordinal()];
      double allowed = rows.size() < 50_000 ? 1e-10 : 1e-7; // R's own error: see the next test
      assertEquals(logP, scorer.score().logP(), allowed, alternative + " " + data);
      assertTrue(scorer.logPFloor() <= logP + allowed && logP <= scorer.logPCeiling() + allowed);
      assertTrue(association.logPsi(inside.length) <= logP + allowed);
      assertTrue(scorer.logBound() <= logP + allowed);
      Estimate effect = association.effect(scorer.score(), () -> inside);
      assertEquals(estimate, effect.value(), 1e-8 * estimate, data);
      assertEquals(low, effect.low(), 1e-8 * low, data);
      assertEquals(high, effect.high(), 1e-8 * high, data);
    }
  }

  /** R is off in the eighth decimal place on these two, which have closed forms. */
  @Test
  void lopsidedTablesKeepTheirDigits() {
    assertEquals(Math.log(1e-5), logGreater(Design.FISHER, "99999,0,0,1"), 1e-9);
    double square = 24_999;
    double series = 1 - 1 / square + 3 / (square * square);
    assertEquals(
        -square / 2 + Math.log(series / Math.sqrt(2 * Math.PI * square)),
        logGreater(Design.CMH, "49998,1,0,1;29999,1,0,0"),
        1e-10);
  }

  private static double logGreater(Design design, String data) {
    List<Row> rows = tables(data);
    Dataset dataset = dataset(design, rows);
    Scorer scorer =
        Associations.create(design.test, Alternative.GREATER, dataset)
            .scorer(dataset.transactions());
    int[] inside = inside(rows);
    scorer.load(inside, inside.length);
    return scorer.score().logP();
  }

  private static Dataset dataset(Design design, List<Row> rows) {
    return design.blank(
        rows.stream().mapToInt(Row::value).toArray(),
        rows.stream().mapToInt(Row::stratum).toArray());
  }

  private static int[] inside(List<Row> rows) {
    return IntStream.range(0, rows.size()).filter(row -> rows.get(row).inside).toArray();
  }

  private static List<Row> tables(String data) {
    List<Row> rows = new ArrayList<>();
    String[] strata = data.split(";");
    for (int stratum = 0; stratum < strata.length; stratum++) {
      int[] cells = integers(strata[stratum], ",");
      for (int cell = 0; cell < cells.length; cell++) {
        Row row = new Row(cell < 2, 1 - cell % 2, stratum);
        IntStream.range(0, cells[cell]).forEach(copy -> rows.add(row));
      }
    }
    return rows;
  }

  private static List<Row> numbers(String data) {
    List<Row> rows = new ArrayList<>();
    String[] sides = data.split(";");
    for (int side = 0; side < 2; side++) {
      for (String text : sides[side].split(",")) {
        int[] run = integers(text, ":");
        for (int copy = 0; copy < run[2]; copy++) {
          for (int value = run[0]; value <= run[1]; value++) {
            rows.add(new Row(side == 0, value, 0));
          }
        }
      }
    }
    return rows;
  }

  private static int[] integers(String text, String separator) {
    return Arrays.stream(text.split(separator)).mapToInt(Integer::parseInt).toArray();
  }
}
