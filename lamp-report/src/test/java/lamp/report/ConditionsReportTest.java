package lamp.report;

import static lamp.report.Examples.assertHolds;
import static lamp.report.Examples.cells;
import static lamp.report.Examples.json;
import static lamp.report.Examples.render;
import static lamp.report.Examples.table;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import lamp.api.Condition;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.Locus;
import lamp.api.Outcome;
import lamp.api.RowSet;
import lamp.report.Report.Format;
import lamp.stats.Lamp;
import lamp.stats.Listing;
import lamp.stats.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a report tells of the items themselves, and of the rows in which they are not known. */
class ConditionsReportTest {
  private static final List<Locus> LOCI = List.of(new Locus("2", 110526), new Locus("2", 110600));

  private final Dataset variants =
      new Cohort()
          .variant("rs1", LOCI.get(0), Cohort::atRisk)
          .variant("rs2", LOCI.get(1), Cohort::treated)
          .dataset()
          .withOutcome(Cohort.status(Cohort::ill));

  @Test
  void jsonHasEveryKindOfCondition() {
    Feature grade = Feature.of("grade", Feature.Kind.ORDERED, RowSet.EMPTY);
    Dataset data =
        new Cohort()
            .with(
                "range",
                Cohort.DOSE,
                Cohort::atRisk,
                Condition.of("dose", Condition.Operator.AT_LEAST, 0.1 + 0.2),
                Condition.of("dose", Condition.Operator.BELOW, 7))
            .with(
                "high",
                grade,
                Cohort::atRisk,
                Condition.of("grade", Condition.Operator.AT_LEAST, "2").inOrder(List.of("1", "2")))
            .with("gap", Cohort.AGE, Cohort::atRisk, Condition.missing("age"))
            .dataset()
            .withOutcome(Cohort.status(Cohort::ill));
    assertHolds(
        json(Report.of(Examples.run(data))).toString().replace('"', '\''),
        "{'item':'range','column':'dose','operator':'>=','value':0.30000000000000004},{'item':'range','column':'dose','operator':'<','value':7}",
        "{'item':'high','column':'grade','operator':'>=','value':'2','levels':['1','2']}",
        "{'item':'gap','column':'age','operator':'missing','value':null}");
  }

  @ParameterizedTest
  @EnumSource
  void everyReportOfVariantsShowsTheAlleleAndThePosition(Format format) throws IOException {
    Lamp lamp = Lamp.defaults();
    for (Result result :
        List.of(
            lamp.run(variants),
            lamp.find(variants),
            lamp.listing(Listing.LEADS).find(variants),
            lamp.regions(variants, LOCI).result(),
            lamp.listing(Listing.ALL).regions(variants, LOCI).result(),
            lamp.apply(List.of(Cohort.claim("rs1")), variants))) {
      Report report = Report.of(result);
      switch (format) {
        case TEXT, HTML ->
            assertHolds(
                render(report, format),
                result.regions().isPresent() ? "rs1 T" : "allele T at 2:110526",
                "2:110526");
        case JSON ->
            assertHolds(
                json(report).get("patterns").toString(),
                "\"value\":1,\"allele\":\"T\",\"chromosome\":\"2\",\"position\":110526");
        case TSV, CSV ->
            assertEquals(
                List.of("T", "2:110526"),
                cells(table(report, format).get(0), "alleles", "positions"));
      }
    }
  }

  /**
   * Rows 0 to 299 have no dose. They have the highest levels, and would raise the median outside.
   */
  @Test
  void findComparesWithTheKnownRowsAndRunWithAllOthers() throws IOException {
    Feature dose = Cohort.numbers("dose", row -> row < 300 ? Double.NaN : row < 600 ? 0 : 9);
    double[] levels =
        IntStream.range(0, Cohort.ROWS)
            .mapToDouble(row -> row < 300 ? 9 : row < 600 ? 1 : 10)
            .toArray();
    Dataset data =
        new Cohort().cuts(dose, 5).dataset().withOutcome(Outcome.numeric("level", levels));
    assertEquals(
        List.of("1", "300"),
        cells(
            table(Report.of(Lamp.defaults().find(data)), Format.TSV).get(0),
            "median_outside",
            "unknown_rows"));
    assertEquals(
        "5", table(Report.of(Lamp.defaults().run(data)), Format.TSV).get(0).get("median_outside"));
  }
}
