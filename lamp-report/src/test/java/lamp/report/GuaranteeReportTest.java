package lamp.report;

import static lamp.report.Examples.assertFits;
import static lamp.report.Examples.assertHolds;
import static lamp.report.Examples.json;
import static lamp.report.Examples.render;
import static lamp.report.Examples.table;
import static lamp.report.Examples.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.api.Transactions;
import lamp.report.Report.Format;
import lamp.stats.Lamp;
import lamp.stats.Result;
import lamp.stats.SignificanceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a report claims of the error rate, and what it shows of the strata. */
class GuaranteeReportTest {

  @Test
  void largeSampleTestMakesTheRateNominal() throws IOException {
    for (SignificanceTest test : List.of(SignificanceTest.FISHER, SignificanceTest.CHI_SQUARE)) {
      boolean exact = test == SignificanceTest.FISHER;
      Lamp lamp = Lamp.defaults().test(test);
      Dataset data = Examples.twoCauses();
      for (Report report :
          List.of(
              Report.of(lamp.run(data)), Report.of(lamp.root(data)), Report.of(lamp.find(data)))) {
        assertEquals(exact, json(report).get("guaranteed").getAsBoolean());
        assertEquals(!exact, words(report).contains("a nominal family-wise error rate of 0.05"));
        assertEquals(!exact, render(report, Format.HTML).contains("a nominal family-wise"));
        assertEquals(exact ? "TRUE" : "FALSE", table(report, Format.TSV).get(0).get("guaranteed"));
      }
      Report classes = Report.ofClasses(lamp.runEach(Examples.threeClasses("x")));
      assertEquals(exact, json(classes).get("guaranteed").getAsBoolean());
      assertEquals(!exact, words(classes).contains("nominal"));
    }
  }

  @Test
  void columnsOfTheFirstReleaseKeepTheirPlaces() {
    String released =
        "rank,items,core,size,support,positives,rate_inside,rate_outside,odds_ratio,ci_low,ci_high,"
            + "p,adjusted_p,log10_p,log10_adjusted_p,exact,totals_complete,warnings,row_ids,";
    for (Result result :
        List.of(Examples.run(Examples.simple()), Lamp.defaults().find(Examples.simple()))) {
      assertTrue(render(Report.of(result).rowIds(), Format.CSV).startsWith(released));
    }
  }

  /**
   * Simpson's paradox. The drug raises the rate from 10% to 30% at the north site, and from 70% to
   * 100% at the south, but is mostly given at the north. The sites' rates are 65/250 and 190/250,
   * so its rows expect (200 * 0.26 + 50 * 0.76) / 250 = 36%, and have 44%; the others have 58%.
   */
  @Test
  void expectedRateExplainsPooledRatesThatPointTheOtherWay() throws IOException {
    Report report = bySite(false);
    assertHolds(words(report), "Strata ", "site", " 250 44.0% 36.0% 58.0% ", "strata alone");
    assertHolds(render(report, Format.HTML), "Expected inside", ">36.0%<");
    JsonObject pattern = json(report).getAsJsonArray("patterns").get(0).getAsJsonObject();
    assertEquals(0.36, pattern.get("expectedRate").getAsDouble(), 1e-12);
    assertEquals(
        0.36, Double.parseDouble(table(report, Format.TSV).get(0).get("expected_rate")), 1e-12);
    assertFits(report, 80);
  }

  @ParameterizedTest
  @EnumSource
  void strataCutFromNumbersMakeTheAdjustmentApproximate(Format format) {
    for (boolean cut : List.of(false, true)) {
      Report report = bySite(cut);
      assertEquals(
          cut,
          render(report, format).replaceAll("\\s+", " ").contains("adjustment is approximate"));
      assertEquals(cut, json(report).get("strataCutFromNumbers").getAsBoolean());
    }
  }

  private static Report bySite(boolean cut) {
    int[][] groups = {{1, 0, 200, 60}, {0, 0, 50, 5}, {1, 1, 50, 50}, {0, 1, 200, 140}};
    int[][] rows = new int[500][];
    int[] sites = new int[rows.length];
    boolean[] positive = new boolean[rows.length];
    int next = 0;
    for (int[] group : groups) {
      for (int row = 0; row < group[2]; row++, next++) {
        rows[next] = new int[group[0]];
        sites[next] = group[1];
        positive[next] = row < group[3];
      }
    }
    Dataset data =
        Dataset.of(Transactions.of(rows), List.of("drug"))
            .withOutcome(Outcome.binary("class", "1", positive))
            .withStrata(sites, cut);
    return Report.of(Examples.run(data))
        .input(new Origin(data, List.of(), Optional.of(new Origin.Strata("site", cut))));
  }
}
