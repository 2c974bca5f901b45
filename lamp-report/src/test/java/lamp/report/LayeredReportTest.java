package lamp.report;

import static lamp.report.Examples.assertFits;
import static lamp.report.Examples.assertHolds;
import static lamp.report.Examples.cells;
import static lamp.report.Examples.json;
import static lamp.report.Examples.render;
import static lamp.report.Examples.table;
import static lamp.report.Examples.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamp.api.Dataset;
import lamp.report.Report.Format;
import lamp.stats.Lamp;
import lamp.stats.Listing;
import lamp.stats.Result;
import lamp.stats.Threshold;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The reports of the layered correction and of essential patterns. By R's phyper, a alone has p =
 * 1.283400e-17 and the pair 4.156537e-27; within the pair, a has 3.376962e-18 and b 5.251777e-13.
 * The three items that are left make three pairs, so a pair's p is adjusted by 3 * 2 * 3.
 */
class LayeredReportTest {
  private static final double PAIR_ESSENTIAL_P = 5.251777e-13;

  private final Result found = Lamp.defaults().find(Examples.twoCauses());

  @Test
  void textGroupsBySizeAndTellsWhatEachItemAdds() {
    assertHolds(
        words(Report.of(found)),
        "Left out 1 item in every row or in none: always",
        "Merged 1 item with the same rows as another: copy, which goes by a",
        "one for each size, for a family-wise error rate of 0.05",
        "up to 3 items; no larger one can be significant",
        "Found 2 leads in 3 essential patterns, among 6 significant combinations",
        " 3 0.00278 3 1 ",
        "Single items, all 2 essential patterns:",
        "1 a 200 55.0% 15.0% 6.93 (4.30, 11.2) 1.28e-17 7.70e-17 2 same rows: copy",
        "Pairs, the only essential pattern:",
        "3 a & b 100 80.0% 20.0% 16.0 (9.09, 28.2) 5.25e-13 9.45e-12 1"
            + " a: 80.0% with, 20.0% without (100 rows), p 3.38e-18"
            + " b: 80.0% with, 30.0% without (100 rows), p 5.25e-13 same rows as a: copy",
        "not a test of interaction");
  }

  @Test
  void textFitsEveryWidthAndLosesNoNumber() {
    List<String> names = List.of("a".repeat(45), "b b", "c".repeat(30), "d", "e");
    Report report = Report.of(Lamp.defaults().find(Examples.twoCauses(names)));
    for (int width = 20; width <= 130; width++) {
      assertFits(report, width);
      assertHolds(words(report.width(width)), "30.0% without (100 rows), p 5.25e-13", "0.00278");
    }
  }

  @Test
  void jsonHasTheLayersAndTheContributions() {
    JsonObject json = json(Report.of(found));
    JsonObject pairs = json.getAsJsonArray("layers").get(1).getAsJsonObject();
    assertEquals(0.05 / 6, pairs.get("alpha").getAsDouble(), 1e-15);
    assertEquals(Math.log10(0.05 / 18), pairs.get("log10Threshold").getAsDouble(), 1e-12);
    assertHolds(
        pairs.toString(), "\"size\":2", "\"testable\":3", "\"significant\":3,\"essential\":1");
    assertHolds(
        json.toString(),
        "\"depth\":3,\"depthComplete\":true,\"stop\":null",
        "\"constantItems\":[\"always\"],\"mergedItems\":[{\"item\":\"a\",\"others\":[\"copy\"]}]",
        "{\"item\":\"b\",\"support\":200,\"positives\":110,\"rateWithout\":0.3,\"log10P\":-12.2796");
    assertEquals(3, json.get("essential").getAsInt());
    JsonObject pair = json.getAsJsonArray("patterns").get(2).getAsJsonObject();
    assertEquals(Math.log10(4.156537e-27), pair.get("log10P").getAsDouble(), 1e-6);
    assertEquals(Math.log10(PAIR_ESSENTIAL_P), pair.get("log10EssentialP").getAsDouble(), 1e-6);
    assertEquals(
        Math.log10(18 * PAIR_ESSENTIAL_P), pair.get("log10AdjustedEssentialP").getAsDouble(), 1e-6);
  }

  @ParameterizedTest
  @EnumSource(names = {"TSV", "CSV"})
  void tableHasAValueForEachItem(Format format) throws IOException {
    List<CSVRecord> rows = table(Report.of(found).rowIds(), format);
    assertEquals(List.of("1", "1", "2"), rows.stream().map(row -> row.get("size")).toList());
    assertTrue(rows.stream().allMatch(CSVRecord::isConsistent));
    assertEquals(
        List.of(
            "4.15654e-27", "5.25178e-13", "100 & 100", "0.2 & 0.3", "3.37696e-18 & 5.25178e-13"),
        cells(rows.get(2), "p", "essential_p", "rows_without_item", "rate_without_item", "item_p"));
    assertEquals(
        List.of("a & copy", "3", "0.00277778", "3", "TRUE"),
        cells(rows.get(2), "merged_items", "testable", "threshold", "depth", "depth_complete"));
  }

  @Test
  void thresholdAloneHasARowForEachSize() throws IOException {
    Report report = Report.of(found.threshold());
    assertEquals(
        List.of(
            List.of("1", "3", "0.00833333"),
            List.of("2", "3", "0.00277778"),
            List.of("3", "1", "0.00416667")),
        table(report, Format.TSV).stream()
            .map(row -> cells(row, "size", "testable", "threshold"))
            .toList());
    assertHolds(words(report), "testable threshold 1 0.0250 ");
    assertFalse(render(report, Format.JSON).contains("significant"));
    assertHolds(render(report, Format.HTML), "0.00278");
  }

  /** A hundred values from v have the median v + 49.5. */
  @Test
  void numericOutcomeComparesMedians() throws IOException {
    Report report = Report.of(Lamp.defaults().find(Examples.twoCausesOfANumber()));
    assertHolds(words(report), "a: -150.5 with, -400.5 without", "b: -150.5 with, -350.5 without");
    assertHolds(
        json(report).toString(), "\"support\":200,\"positives\":null,\"medianWithout\":-400.5");
    List<CSVRecord> rows = table(report, Format.TSV);
    assertEquals("-425.5", rows.get(0).get("median_without_item"));
    assertEquals("'-400.5 & -350.5", rows.get(2).get("median_without_item"));
  }

  @ParameterizedTest
  @EnumSource
  void topCountsWithinEachSize(Format format) {
    assertEquals(
        render(Report.of(Lamp.defaults().top(1).find(Examples.twoCauses())), format),
        render(Report.of(found).top(1), format));
    assertHolds(words(Report.of(found).top(1)), "the best of 2 essential patterns:", "2 a & b ");
  }

  @ParameterizedTest
  @EnumSource(names = {"TEXT", "JSON", "HTML"})
  void reportSaysWhereTheSearchStoppedAndWhyNothingWasFound(Format format) {
    Result none =
        Lamp.defaults().maxArity(1).find(Examples.ranges(List.of("a", "b"), 5, 15, 8, 40));
    Threshold stopped =
        Examples.altered(
            Threshold.class,
            none.threshold(),
            Map.of("depthComplete", () -> false, "stop", () -> Optional.of("Pairs cost more.")));
    Result result =
        Examples.altered(
            Result.class,
            none,
            Map.of("threshold", () -> stopped, "diagnosis", () -> List.of("Few rows.", "Rare.")));
    assertHolds(render(Report.of(result), format), "Pairs cost more.", "Few rows.", "Rare.");
  }

  /** R: phyper(4, 10, 30, 10, lower.tail = FALSE) is 0.04975. */
  @Test
  void noFindingGivesTheBestPValueOfAnySize() {
    Result none = Lamp.defaults().find(Examples.ranges(List.of("a", "b"), 5, 15, 20, 40));
    assertHolds(
        words(Report.of(none)), "at any of these sizes; the best testable p-value is 0.0498");
  }

  @Test
  void essentialPatternsUnderOneThresholdAreNotGrouped() throws IOException {
    Dataset data = Examples.twoCauses();
    Report report = Report.of(Lamp.defaults().listing(Listing.ESSENTIAL).run(data));
    assertHolds(
        words(report), "Tarone", "All 5 essential patterns:", "b: 80.0% with, 30.0% without");
    assertTrue(json(report).get("layers").isJsonNull());
    assertTrue(table(report, Format.TSV).stream().allMatch(CSVRecord::isConsistent));
    assertHolds(render(report, Format.HTML), "What each item adds", "Correction factor");
  }

  @Test
  void runPointsToFindWhereOneItemFillsTheList() {
    Lamp all = Lamp.defaults().listing(Listing.ALL).top(10);
    assertHolds(words(Report.of(all.run(Examples.passengers()))), "lamp find");
    assertFalse(
        words(Report.of(all.run(Examples.oneFindingEach(Examples.HOSTILE)))).contains("lamp find"));
    assertFalse(words(Report.of(found)).contains("Hint"));
  }
}
