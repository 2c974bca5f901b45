package lamp.report;

import static lamp.report.Examples.assertFits;
import static lamp.report.Examples.assertHolds;
import static lamp.report.Examples.json;
import static lamp.report.Examples.render;
import static lamp.report.Examples.table;
import static lamp.report.Examples.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import lamp.report.Report.Format;
import lamp.stats.Alternative;
import lamp.stats.Correction;
import lamp.stats.Lamp;
import lamp.stats.Listing;
import lamp.stats.Result;
import lamp.stats.Threshold;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One report of three classes, of which the first is the rows with both a and b. */
class ClassesReportTest {
  private final List<Result> results =
      Lamp.defaults()
          .correction(Correction.LAYERED)
          .listing(Listing.ESSENTIAL)
          .runEach(Examples.threeClasses("=x"));
  private final Report report = Report.ofClasses(results);

  @Test
  void textSaysOnceWhatTheClassesShare() {
    String text = words(report);
    assertHolds(
        text,
        "kind: 3 classes, each against the rest",
        "family-wise error rate of 0.05 over all classes, which get 0.0167 each",
        "class rows significant essential =x 100 6 3 y 150 0 0 z 150 0 0",
        "Class =x ======== Positive kind = =x, in 100 rows (25.0%)",
        "a: 100% with, 0% without (100 rows)",
        "Class z ======= Positive kind = z, in 150 rows (37.5%)");
    for (String shared :
        List.of("400 rows, 5 items", "Fisher's", "always", "Depth", "test of interaction")) {
      assertEquals(text.indexOf(shared), text.lastIndexOf(shared), shared);
    }
    for (int width = 20; width <= 100; width += 4) {
      assertFits(report, width);
    }
  }

  @Test
  void jsonGivesEachClassTheKeysOfARun() {
    JsonObject json = json(report);
    assertEquals(0.05, json.get("alpha").getAsDouble());
    assertEquals(6, json.get("significant").getAsInt());
    assertEquals(3, json.get("essential").getAsInt());
    JsonArray classes = json.getAsJsonArray("classes");
    assertEquals(3, classes.size());
    for (int index = 0; index < classes.size(); index++) {
      JsonObject alone = json(Report.of(results.get(index)));
      for (String key :
          List.of(
              "formatVersion", "version", "options", "seed", "inputs", "notices", "rowsLeftOut")) {
        assertEquals(alone.remove(key), json.get(key), key);
      }
      assertEquals(alone, classes.get(index));
      assertEquals(0.05 / 3, alone.get("alpha").getAsDouble());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TSV", "CSV"})
  void oneTableNamesTheClassOfEachRow(Format format) throws IOException {
    Lamp lamp = Lamp.defaults().alternative(Alternative.TWO_SIDED).top(2);
    List<CSVRecord> rows =
        table(Report.ofClasses(lamp.runEach(Examples.threeClasses("=x"))), format);
    assertEquals(
        List.of("'=x 1", "'=x 2", "y 1", "y 2", "z 1", "z 2"),
        rows.stream().map(row -> row.get("class") + " " + row.get("rank")).toList());
  }

  @ParameterizedTest
  @EnumSource
  void warningOfOneClassIsShownEvenIfThatClassHasNoFinding(Format format) {
    Result last = results.get(2);
    Threshold warned =
        Examples.altered(
            Threshold.class, last.threshold(), Map.of("warnings", () -> List.of("Beware.")));
    Result altered = Examples.altered(Result.class, last, Map.of("threshold", () -> warned));
    assertHolds(
        render(Report.ofClasses(List.of(results.get(0), results.get(1), altered)), format),
        "Beware.");
  }

  @Test
  void resultsThatDidNotShareTheErrorRateAreRefused() {
    Result alone = Examples.run(Examples.simple());
    for (List<Result> wrong :
        List.of(List.<Result>of(), List.of(alone, alone), results.subList(0, 2))) {
      assertThrows(IllegalArgumentException.class, () -> Report.ofClasses(wrong));
    }
  }
}
