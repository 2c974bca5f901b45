package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.RowSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A column of many different numbers is kept packed, which must change nothing. */
class PackedNumbersTest extends InputCase {
  private static final int ROWS = 900;

  private Path column(String separator, List<String> cells) {
    return file(
        "data.csv",
        cells.stream()
            .map(cell -> "0" + separator + cell)
            .collect(Collectors.joining("\n", "k" + separator + "x\n", "\n")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"%.0f", "%.3f", "%+.7f", "%.12f", "%.18e", "%s", "%012.2f"})
  void everyNumberIsReadExactlyAndCutWhereItsRankSays(String form) {
    Random random = new Random(form.hashCode());
    List<String> cells =
        random
            .doubles(ROWS)
            .mapToObj(share -> String.format(Locale.ROOT, form, (share - 0.2) * 9e4))
            .toList();
    List<BigDecimal> sorted =
        cells.stream().map(cell -> new BigDecimal(cell).stripTrailingZeros()).sorted().toList();
    for (boolean commas : new boolean[] {false, true}) {
      Dataset data =
          UNLABELLED.read(
              column(
                  ";",
                  cells.stream().map(cell -> commas ? cell.replace('.', ',') : cell).toList()));
      for (int row = 0; row < ROWS; row++) {
        assertEquals(Double.parseDouble(cells.get(row)) + 0.0, data.feature(0).value(row));
      }
      assertEquals("x<" + sorted.get(ROWS / 3).toPlainString(), data.itemNames().get(0));
      assertEquals("x>=" + sorted.get(2 * ROWS / 3).toPlainString(), data.itemNames().get(2));
    }
  }

  @Test
  void lateCellsOfOtherFormsAreUnderstoodOrRefusedAtTheirLine() {
    List<String> cells =
        new ArrayList<>(IntStream.range(0, ROWS).mapToObj(row -> row + ".25").toList());
    cells.set(700, "\"$1,234.50\"");
    cells.set(701, "NA");
    cells.set(702, "-999");
    Feature feature = UNLABELLED.absent("-999").read(column(",", cells)).feature(0);
    assertEquals(1234.5, feature.value(700));
    assertEquals(RowSet.of(701, 702), feature.missing());
    cells.set(800, "12 kg");
    assertRefused(UNLABELLED, column(",", cells), "line 802", "'12 kg'");
  }

  @Test
  void aLateDecimalCommaMakesTheEarlierPointsThousands() {
    List<String> cells =
        new ArrayList<>(IntStream.range(100, 1000).mapToObj(row -> "1." + row).toList());
    cells.set(800, "0,5");
    assertEquals(1100, UNLABELLED.read(column(";", cells)).feature(0).value(0));
  }

  @Test
  void packedIdsAndOutcomesKeepTheirTexts() {
    String rows =
        IntStream.range(0, ROWS)
            .mapToObj(row -> "00" + 3 * row + "," + row / 8.0)
            .collect(Collectors.joining("/"));
    Dataset data = READER.outcome(DataReader.OutcomeKind.NUMERIC).read(csv("id,outcome/" + rows));
    assertEquals("002400", data.rowId(800));
    assertEquals(100, data.outcome().orElseThrow().value(800));
  }
}
