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

import java.io.IOException;
import java.util.List;
import lamp.api.Dataset;
import lamp.report.Report.Format;
import lamp.stats.Alternative;
import lamp.stats.Hypothesis;
import lamp.stats.Lamp;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The reports of interactions. Each has the rates 20%, 20%, 20% and 80%, and so a ratio of 16. */
class InteractionReportTest {
  private final Dataset pair =
      new Cohort()
          .cuts(Cohort.AGE, 50)
          .cuts(Cohort.DOSE, 5)
          .dataset()
          .withOutcome(Cohort.status(Cohort::ill));

  /** The drug works from the age of 50 on. */
  static Dataset trial() {
    return Cohort.thresholds()
        .withTreatment(Cohort.arms())
        .withOutcome(
            Cohort.status(row -> (Cohort.treated(row) && Cohort.age(row) >= 50) == (row % 5 > 0)));
  }

  @Test
  void pairHasItsFourRatesAndTheRatioOfOddsRatios() throws IOException {
    Report report = Report.of(Lamp.defaults().interactions(pair));
    assertHolds(
        words(report),
        "1 significant interaction",
        "1 age>=50 & dose>=5 20.0% 20.0% 20.0% 80.0% 16.0 (9.09, 28.2) ",
        "rows: 300 / 300 / 300 / 300",
        "In the 600 rows with age>=50, the share with status = ill is 80.0% with dose>=5 and 20.0% without. In the other 600 it is 20.0% and 20.0%.");
    CSVRecord row = table(report, Format.TSV).get(0);
    assertTrue(row.isConsistent());
    assertEquals(
        List.of("300", "0.8", "0.2", "FALSE"),
        cells(row, "rows_both", "rate_both", "rate_neither", "linked"));
    assertEquals(16, Double.parseDouble(row.get("ratio_of_odds_ratios")), 1e-9);
    assertHolds(
        json(report).get("leads").toString(),
        "{\"first\":true,\"second\":true,\"rows\":300,\"positives\":240,\"rate\":0.8}");
    for (int width = 20; width <= 130; width += 5) {
      assertFits(report, width);
    }
  }

  @Test
  void treatmentHasItsEffectOnEachSideAndNamesWhatMakesItCausal() throws IOException {
    Report report = Report.of(Lamp.defaults().interactions(trial()));
    assertHolds(
        words(report),
        "Treatment arm = drug, against placebo",
        "is 80.0% under arm = drug and 20.0% under placebo.",
        "effect inside: odds ratio 16.0 ",
        "effect outside: odds ratio 1.00 ",
        "randomised");
    assertEquals(
        List.of("age>=50", "0.8", "0.2"),
        cells(
            table(report, Format.TSV).get(0),
            "items",
            "rate_inside_treated",
            "rate_outside_treated"));
    assertHolds(
        json(report).toString(),
        "\"treatment\":{\"column\":\"arm\",\"control\":\"placebo\",\"treated\":\"drug\"}");
  }

  @ParameterizedTest
  @EnumSource
  void noInteractionAndAnAppliedOneAreWrittenToo(Format format) {
    Dataset flat = pair.withOutcome(Cohort.status(row -> row % 5 == 0));
    assertFalse(render(Report.of(Lamp.defaults().interactions(flat)), format).contains("dose>=5"));
    Hypothesis claim =
        Hypothesis.of(
            Hypothesis.Kind.INTERACTION, List.of(pair.item(0), pair.item(1)), Alternative.GREATER);
    String text =
        render(
            Report.of(Lamp.defaults().apply(List.of(claim.untestable("It is gone."), claim), pair)),
            format);
    assertHolds(
        text, "It is gone.", format == Format.TEXT || format == Format.HTML ? "80.0%" : "0.8");
  }
}
