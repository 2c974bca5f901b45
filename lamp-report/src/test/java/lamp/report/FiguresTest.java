package lamp.report;

import static lamp.report.Examples.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import lamp.api.Condition;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.Outcome;
import lamp.api.RowSet;
import lamp.stats.Hypothesis;
import lamp.stats.Lamp;
import lamp.stats.Result;
import org.junit.jupiter.api.Test;

/** The figures of leads, read off their axes in a real browser, as a reader would. */
class FiguresTest extends BrowserChecks {
  /** Defines read(figure, marks, side, from, to, value): the marks' values, by two ticks. */
  private static final String READER =
      """
      var all = selector => [...document.querySelectorAll(selector)].filter(e => e.getClientRects().length);
      var place = (e, side) => {
        if (e.tagName == 'text') return e.transform.baseVal[0].matrix[side == 'x' ? 'e' : 'f'];
        const box = e.getBBox();
        return side == 'x' ? box.x + box.width / 2 : box.y + box.height / 2;
      };
      var ruler = (figure, side, from, to) => {
        const tick = text => place(all(figure + ' text').find(e => e.textContent == text), side);
        return at => (at - tick(from)) / (tick(to) - tick(from));
      };
      var read = (figure, marks, side, from, to, value) => all(figure + ' ' + marks)
          .map(e => value(ruler(figure, side, from, to)(place(e, side)))).join(' ');
      """;

  private final Dataset data = Cohort.thresholds().withOutcome(Cohort.status(Cohort::ill));

  @Test
  void pageOpensWithTheLeadAndUnfoldsWhatItExplains() throws Exception {
    Result result = Lamp.defaults().find(data);
    open("leads", Report.of(result));
    assertEquals("Leads", browser.texts("h2").get(0));
    assertHolds(browser.texts(".sentence").get(0), "80.0% of these 300 rows have status = ill");
    String opened = "document.querySelector('.explains li').checkVisibility()";
    assertFalse(browser.evaluate(opened).getAsBoolean());
    browser.click(".explains summary");
    assertTrue(browser.evaluate(opened).getAsBoolean());
    assertEquals(result.essential().orElseThrow() - 1, browser.texts(".explains li").size());
    for (int width : new int[] {360, 1100}) {
      browser.resize(width);
      assertEquals(
          "16",
          read(
              "read('#forest', 'rect[width=\"8\"]', 'x', '2', '20', at => Math.round(2 * 10 ** at))"));
    }
  }

  @Test
  void thresholdShowsTheOutcomeStepAtTheCutAndThePairItsGrid() throws Exception {
    Feature fifths = Cohort.numbers("age", row -> Cohort.age(row) / 5 * 5);
    Dataset coarse =
        new Cohort()
            .cuts(fifths, 50)
            .cuts(Cohort.DOSE, 5)
            .dataset()
            .withOutcome(Cohort.status(Cohort::ill));
    open("threshold", Report.of(Lamp.defaults().find(coarse)));
    String rates =
        "read('#threshold', 'g circle[r=\"%s\"]', 'y', '0%%', '80%%', at => Math.round(80 * at))";
    assertEquals("20 20 20 20 20 80 80 80 80 80", read(rates.formatted("4")));
    assertEquals("20 20 20 20 20 20 20 20 20 20", read(rates.formatted("3.4")));
    assertEquals(
        "5",
        read(
            "all('#threshold g circle[r=\"4\"]').filter(e => place(e, 'x') < place(all('#threshold [stroke-dasharray]')[0], 'x')).length"));
    assertEquals(
        List.of("20.0%", "80.0%", "20.0%", "20.0%"),
        browser.texts("#grid text").stream().filter(text -> text.endsWith("%")).toList());
  }

  @Test
  void datesOrderedCategoriesIntervalsAndHostileNamesFit() throws Exception {
    Feature day =
        Feature.of(Examples.HOSTILE.get(0), Feature.Kind.DATE, RowSet.EMPTY)
            .withValues(List.of(), row -> 18212 + Cohort.age(row));
    Feature grade =
        Feature.of("grade", Feature.Kind.ORDERED, RowSet.EMPTY)
            .withValues(Examples.HOSTILE.subList(0, 10), Cohort::dose);
    Dataset odd =
        new Cohort()
            .with(
                Examples.HOSTILE.get(1),
                day,
                row -> Cohort.age(row) >= 50,
                Condition.of(day.name(), Condition.Operator.AT_LEAST, "2020-01-01"))
            .with(
                Examples.HOSTILE.get(16),
                grade,
                row -> Cohort.dose(row) >= 5,
                Condition.of("grade", Condition.Operator.AT_LEAST, Examples.HOSTILE.get(5)))
            .dataset()
            .withOutcome(Cohort.status(Cohort::ill));
    open("odd", Report.of(Lamp.defaults().find(odd)));
    assertHolds(
        browser.texts("#threshold").get(0), "2020-01-01", Examples.HOSTILE.get(0).substring(0, 20));
    assertEquals(0, browser.evaluate("document.images.length").getAsInt());
    Dataset interval =
        new Cohort()
            .cuts(Cohort.AGE, 40)
            .with(
                "age<45",
                Cohort.AGE,
                row -> Cohort.age(row) < 45,
                Condition.of("age", Condition.Operator.BELOW, 45))
            .dataset()
            .withOutcome(Cohort.status(row -> Cohort.age(row) / 5 == 8 || row % 7 == 0));
    open("interval", Report.of(Lamp.defaults().find(interval)));
    assertEquals(2, browser.texts("#threshold [stroke-dasharray]").size());
  }

  @Test
  void curvesFallAtTheEventsAndCountTheRowsAtRisk() throws Exception {
    open(
        "survival",
        Report.of(Lamp.defaults().find(Cohort.thresholds().withOutcome(Cohort.survival()))));
    String steps =
        "[...all('#survival polyline')[%d].points].filter((p, at) => at %% 2 == 0).map(p => Math.round(15 * ruler('#survival', 'x', '0', '15')(p.x)) + ':' + Math.round(100 * ruler('#survival', 'y', '0%%', '100%%')(p.y))).join(' ')";
    assertEquals("0:100 3:80 6:60 9:40 15:0", read(steps.formatted(0)));
    assertEquals("0:100 1:80 2:60 3:40 4:20 5:0", read(steps.formatted(1)));
    assertEquals(
        List.of("inside", "300", "60", "0", "0"), browser.texts("#survival text[fill='#17588f']"));
    assertEquals(
        List.of("outside", "900", "720", "360", "180"),
        browser.texts("#survival text[fill='#b45309']"));
    open(
        "survival-run",
        Report.of(Lamp.defaults().run(Cohort.thresholds().withOutcome(Cohort.survival()))));
    assertEquals(2, browser.texts("#survival polyline").size());
  }

  @Test
  void interactionHasTwoLinesAndATreatmentItsForest() throws Exception {
    open("interaction", Report.of(Lamp.defaults().interactions(data)));
    assertEquals(
        "20 20 20 80",
        read(
            "read('#interaction', 'g circle', 'y', '50%', '30%', at => Math.round(100 / (1 + (7 / 3) ** at)))"));
    open("treatment", Report.of(Lamp.defaults().interactions(InteractionReportTest.trial())));
    assertHolds(
        String.join(" ", browser.texts("#forest text")),
        "inside 240/300 60/300 16.0 (",
        "outside 60/300 60/300 1.00 (",
        "all rows 4.00 (");
    assertEquals(
        "16 1 4",
        read(
            "read('#forest', 'rect[width=\"8\"]', 'x', '2', '20', at => Math.round(2 * 10 ** at))"));
    for (Outcome outcome : List.of(Cohort.level(), Cohort.survival())) {
      open(
          "interaction-" + outcome.name(),
          Report.of(Lamp.defaults().interactions(data.withOutcome(outcome))));
      assertEquals(4, browser.texts("#interaction g").size());
    }
  }

  @Test
  void appliedPatternsAndAHoldoutAreDrawn() throws Exception {
    List<Hypothesis> claims = List.of(Cohort.claim("age>=50", "dose>=5"), Cohort.claim("bmi>=30"));
    open("apply", Report.of(Lamp.defaults().apply(claims, data)));
    assertEquals(List.of("1 of 2 patterns replicates, and 1 is not testable"), browser.texts("h1"));
    assertEquals(1, browser.texts("#effects rect[width='8']").size());
    open(
        "holdout",
        Report.of(Lamp.defaults().holdout(0.25).subgroups(data.withOutcome(Cohort.level()))));
    assertEquals(2, browser.texts("#holdout rect[width='8']").size());
  }

  private static String read(String expression) throws Exception {
    return browser.evaluate(READER + expression).getAsString();
  }
}
