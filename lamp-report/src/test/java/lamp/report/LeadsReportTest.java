package lamp.report;

import static lamp.report.Examples.assertFits;
import static lamp.report.Examples.assertHolds;
import static lamp.report.Examples.cells;
import static lamp.report.Examples.json;
import static lamp.report.Examples.table;
import static lamp.report.Examples.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import lamp.api.Dataset;
import lamp.report.Report.Format;
import lamp.stats.Lamp;
import lamp.stats.Listing;
import lamp.stats.Result;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

/** Leads in each format, for each kind of outcome. The cohort has one planted pair. */
class LeadsReportTest {
  private static final String PAIR = "age>=50 & dose>=5";

  private final Dataset data = Cohort.thresholds().withOutcome(Cohort.status(Cohort::ill));
  private final Result found = Lamp.defaults().find(data);

  @Test
  void textTellsTheLeadBeforeTheSizesAndThePatterns() {
    String text = words(Report.of(found));
    String lead =
        "The only lead: 1 "
            + PAIR
            + " 80.0% of these 300 rows have status = ill, against 20.0% of the other 900. Odds ratio 16.0 (95% CI 11.5 to 22.2), adjusted p* ";
    assertHolds(
        text,
        "Found 1 lead in ",
        lead,
        "It explains " + (found.essential().orElseThrow() - 1) + " other essential patterns.");
    assertTrue(text.indexOf(lead) < text.indexOf("root support"));
    for (int width = 20; width <= 130; width += 5) {
      assertFits(Report.of(found), width);
    }
  }

  @Test
  void listOfLeadsHasNoOtherPattern() throws IOException {
    Report report = Report.of(Lamp.defaults().listing(Listing.LEADS).find(data));
    assertHolds(words(report), "age>=50: 80.0% with, 20.0% without (300 rows)");
    assertFalse(words(report).contains("age>=40"));
    assertEquals(
        List.of(PAIR), table(report, Format.TSV).stream().map(row -> row.get("items")).toList());
  }

  @Test
  void tablesEndWithEachPatternsLeadAndJsonKeepsTheLeadsUnderAnyTop() throws IOException {
    String explains = Long.toString(found.essential().orElseThrow() - 1);
    for (CSVRecord row : table(Report.of(found), Format.CSV)) {
      boolean isLead = row.get("items").equals(PAIR);
      assertEquals(
          List.of(isLead ? "TRUE" : "FALSE", "1", PAIR, isLead ? explains : "NA"),
          row.toList().subList(row.size() - 4, row.size()));
    }
    JsonObject json = json(Report.of(found).top(0));
    assertEquals(0, json.getAsJsonArray("patterns").size());
    assertHolds(
        json.get("leads").toString(), "\"support\":300", "\"leadRank\":1,\"explains\":" + explains);
  }

  @Test
  void scoreTestComparesMeans() throws IOException {
    Report report =
        Report.of(
            Lamp.defaults()
                .listing(Listing.LEADS)
                .subgroups(Cohort.thresholds().withOutcome(Cohort.level())));
    assertHolds(
        words(report),
        "In these 300 rows the mean of level is 12, against 2 in the other 900. Mean difference 10.0 ",
        "age>=50: 12 with, 2 without");
    assertEquals(
        List.of("12", "2", "2 & 2"),
        cells(
            table(report, Format.TSV).get(0), "mean_inside", "mean_outside", "mean_without_item"));
    assertHolds(
        json(report).toString(), "\"meanInside\":12.0,\"meanOutside\":2.0", "\"mean-difference\"");
  }

  /**
   * Outside, the curve falls to 0.8, 0.6 and 0.4 at 3, 6 and 9, and 720 events take 7740 months.
   */
  @Test
  void survivalGivesEventsAndMedianTimes() throws IOException {
    Dataset timed = Cohort.thresholds().withOutcome(Cohort.survival());
    Report report = Report.of(Lamp.defaults().listing(Listing.LEADS).find(timed));
    assertHolds(
        words(report),
        "Event status = dead, in 1020 rows (85.0%); the time is months",
        "the event comes sooner",
        "300 of these 300 rows had the event, and 720 of the other 900. The median months is 3 in these, and 9 in the others. Hazard ratio ",
        "age>=50: 0.333 with, 0.093 without");
    assertEquals(
        List.of("300", "720", "3", "9"),
        cells(
            table(report, Format.TSV).get(0),
            "events",
            "events_outside",
            "median_inside",
            "median_outside"));
    assertHolds(
        json(report).toString(),
        "\"time\":\"months\"",
        "\"medianInside\":3.0,\"medianOutside\":9.0",
        "\"hazard-ratio\"");
    assertHolds(words(Report.of(Lamp.defaults().run(timed))), " 300 300 3 9 ", "core: " + PAIR);
  }
}
