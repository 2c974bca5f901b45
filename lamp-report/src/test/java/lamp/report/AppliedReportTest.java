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
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Locus;
import lamp.api.Outcome;
import lamp.report.Report.Format;
import lamp.stats.Alternative;
import lamp.stats.Hypothesis;
import lamp.stats.Lamp;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The reports of applied patterns and of a holdout, and the table of members. */
class AppliedReportTest {
  /** The dose is missing in the first 60 rows, of which 12 are ill. */
  private final Dataset unlabelled =
      new Cohort()
          .cuts(Cohort.AGE, 50)
          .cuts(Cohort.numbers("dose", row -> row < 60 ? Double.NaN : Cohort.dose(row)), 5)
          .variant("rs1", new Locus("X", 77), Cohort::treated)
          .dataset();

  private final Dataset data = unlabelled.withOutcome(Cohort.status(Cohort::ill));
  private final List<Hypothesis> claims =
      List.of(
          Cohort.claim("age>=50", "dose>=5"),
          Cohort.claim("rs1"),
          Cohort.claim("bmi>=30").untestable("The data has no column 'bmi'."));
  private final Report applied = Report.of(Lamp.defaults().apply(claims, data));

  @TempDir Path folder;

  @Test
  void textGivesEachVerdictAndWhyAPatternIsNotTestable() {
    assertHolds(
        words(applied),
        "Correction Holm",
        "Found 1 of 3 patterns replicates, and 1 is not testable",
        "1 age>=50 & dose>=5 300 80.0% 20.0% 16.0 ",
        " yes 2 rs1 600 35.0% 35.0% 1.00 ",
        " no rs1: allele T at X:77 3 bmi>=30 - - - - - - - - not testable: The data has no column 'bmi'.");
    for (int width = 20; width <= 130; width += 5) {
      assertFits(applied.rowIds(), width);
    }
  }

  @Test
  void patternThatDoesNotFitHasNoZeroInJsonOrATable() throws IOException {
    JsonArray patterns = json(applied).getAsJsonArray("patterns");
    assertHolds(
        patterns.get(0).toString(),
        "\"support\":300,\"positives\":240",
        "\"rowsOutside\":840",
        "\"unknownRows\":60",
        "\"replicated\":true");
    assertHolds(
        patterns.get(2).toString(),
        "\"support\":null",
        "\"log10AdjustedP\":null",
        "\"testable\":false",
        "no column 'bmi'");
    List<CSVRecord> rows = table(applied.rowIds(), Format.CSV);
    assertTrue(rows.stream().allMatch(CSVRecord::isConsistent));
    String[] columns = {"support", "rate_outside", "unknown_rows", "replicated", "not_testable"};
    assertEquals(List.of("300", "0.2", "60", "TRUE", ""), cells(rows.get(0), columns));
    assertEquals(
        List.of("NA", "NA", "NA", "FALSE", "The data has no column 'bmi'."),
        cells(rows.get(2), columns));
  }

  @ParameterizedTest
  @EnumSource
  void withoutAnOutcomeTheRowsAloneAreShown(Format format) {
    Report report = Report.of(Lamp.defaults().apply(claims, unlabelled));
    String text = render(report, format).replace("&#39;", "'");
    assertHolds(text, "300", "60", "no column 'bmi'");
    assertFalse(text.toLowerCase(Locale.ROOT).contains("odds"), text);
    for (int width = 20; width <= 80; width += 3) {
      assertFits(report, width);
    }
  }

  @Test
  void membersAreOneZeroOrEmptyAndNeedNoOutcome() throws IOException {
    Path file = folder.resolve("members.csv");
    Report.of(Lamp.defaults().apply(claims, unlabelled)).writeMembers(file);
    List<String> expected = new ArrayList<>(List.of("id,age>=50 & dose>=5,rs1,bmi>=30"));
    for (int row = 0; row < Cohort.ROWS; row++) {
      String pair = row < 60 ? "" : Cohort.atRisk(row) ? "1" : "0";
      expected.add((row + 1) + "," + pair + "," + (Cohort.treated(row) ? 1 : 0) + ",");
    }
    assertEquals(expected, Files.readAllLines(file));
    assertHolds(
        assertThrows(InputException.class, () -> Report.checkMembers(folder.resolve("m.json")))
            .getMessage(),
        ".tsv or .csv");
  }

  @Test
  void membersOfARegionCarryAnyItemAndNamesStayText() throws IOException {
    Path file = folder.resolve("members.tsv");
    Genomes.twoClusters().report(Lamp.defaults()).writeMembers(file);
    List<String> lines = Files.readAllLines(file);
    assertEquals(
        List.of("id\tv3 to v7\tv10", "20\t1\t0", "21\t0\t1"),
        List.of(lines.get(0), lines.get(20), lines.get(21)));
    Dataset formula = Examples.oneFindingEach(List.of("=1+1"));
    Report.of(Lamp.defaults().apply(List.of(Cohort.claim("=1+1"), Cohort.claim("=1+1")), formula))
        .writeMembers(file);
    assertEquals(
        List.of("id\t'=1+1\t'=1+1 (2)", "'=1+10\t1\t1"), Files.readAllLines(file).subList(0, 2));
  }

  @Test
  void holdoutIsInEveryFormatAndItsMembersAreAllRowsInOrder() throws IOException {
    Dataset whole = Cohort.thresholds().withOutcome(Cohort.status(Cohort::ill));
    Report report = Report.of(Lamp.defaults().holdout(0.25).find(whole)).input(Origin.of(whole));
    assertHolds(
        words(report), "900 rows", "Held out 300 more rows, on which ", "on the held-out rows:");
    JsonObject held = json(report).getAsJsonObject("holdout");
    assertEquals(300, held.get("rows").getAsInt());
    CSVRecord pair =
        table(report, Format.TSV).stream()
            .filter(row -> row.get("items").equals("age>=50 & dose>=5"))
            .findFirst()
            .orElseThrow();
    assertEquals(
        300, Integer.parseInt(pair.get("support")) + Integer.parseInt(pair.get("holdout_support")));
    assertEquals("TRUE", pair.get("replicated"));
    Path file = folder.resolve("members.csv");
    report.writeMembers(file);
    List<String> lines = Files.readAllLines(file);
    int column = List.of(lines.get(0).split(",")).indexOf("age>=50 & dose>=5");
    for (int row = 0; row < Cohort.ROWS; row++) {
      assertEquals(Cohort.atRisk(row) ? "1" : "0", lines.get(row + 1).split(",")[column]);
    }
  }

  @Test
  void classesShareOneTableEvenIfTheFirstHasNoPattern() throws IOException {
    List<Dataset> classes =
        List.of(
            unlabelled.withOutcome(
                Outcome.binary("status", "well", Cohort.where(row -> !Cohort.ill(row)))),
            data);
    Report report =
        Report.ofClasses(
            Lamp.defaults()
                .applyEach(claims.stream().map(claim -> claim.forClass("ill")).toList(), classes));
    List<CSVRecord> rows = table(report, Format.TSV);
    assertTrue(rows.stream().allMatch(CSVRecord::isConsistent));
    assertEquals(List.of("rs1", "T", "ill"), cells(rows.get(1), "items", "alleles", "class"));
    assertHolds(
        words(report),
        "status: 2 classes",
        "class rows replicated well 780 0 ill 420 1 ",
        "no pattern to test");
    assertHolds(render(report, Format.HTML), "Patterns replicate in 1 of 2 classes");
    assertEquals(1, json(report).get("significant").getAsInt());
  }

  @Test
  void appliedRegionSaysThatAnyItemCountsAndWhichAllele() throws IOException {
    Hypothesis region =
        Hypothesis.of(Hypothesis.Kind.ANY_OF, List.of(data.item(2)), Alternative.GREATER)
            .named("F8");
    Report report = Report.of(Lamp.defaults().apply(List.of(region), data));
    assertHolds(words(report), "1 F8 (rs1) 600 ", "alleles: rs1 T at X:77");
    assertEquals(List.of("any-of", "F8"), cells(table(report, Format.TSV).get(0), "kind", "name"));
  }
}
