package lamp.io.report;

import static lamp.io.report.Examples.assertFits;
import static lamp.io.report.Examples.assertHolds;
import static lamp.io.report.Examples.json;
import static lamp.io.report.Examples.render;
import static lamp.io.report.Examples.table;
import static lamp.io.report.Examples.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lamp.api.Dataset;
import lamp.io.DataReader;
import lamp.io.Reading;
import lamp.io.report.Report.Format;
import lamp.stats.Lamp;
import lamp.stats.Result;
import lamp.stats.SignificanceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a report claims of the error rate, and what it shows of the strata. */
class GuaranteeReportTest {
  @TempDir Path folder;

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
        List<String> lines = render(report, Format.TSV).lines().toList();
        assertTrue(lines.get(0).endsWith("\tguaranteed"));
        assertTrue(lines.get(1).endsWith(exact ? "\tTRUE" : "\tFALSE"));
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
    Report report = report(DataReader.defaults().covariates("site").ignore("age"));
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
  void strataCutFromNumbersMakeTheAdjustmentApproximate(Format format) throws IOException {
    for (boolean cut : List.of(false, true)) {
      DataReader reader = DataReader.defaults();
      Report report = report(reader.covariates(cut ? "age" : "site").ignore(cut ? "site" : "age"));
      assertEquals(
          cut,
          render(report, format).replaceAll("\\s+", " ").contains("adjustment is approximate"));
      assertEquals(cut, json(report).get("strataCutFromNumbers").getAsBoolean());
    }
  }

  private Report report(DataReader reader) throws IOException {
    StringBuilder text = new StringBuilder("drug,site,age,class\n");
    int[][] groups = {{1, 0, 200, 60}, {0, 0, 50, 5}, {1, 1, 50, 50}, {0, 1, 200, 140}};
    for (int[] group : groups) {
      for (int row = 0; row < group[2]; row++) {
        text.append(group[0] + (group[1] == 0 ? ",north," : ",south,"));
        text.append((20 + 40 * group[1] + row * 7 % 37) + (row < group[3] ? ",1\n" : ",0\n"));
      }
    }
    Reading reading =
        reader.positive("1").inspect(Files.writeString(folder.resolve("d.csv"), text));
    return Report.of(Examples.run(reading.dataset())).input(reading);
  }
}
