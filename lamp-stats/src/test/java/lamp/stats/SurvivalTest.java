package lamp.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.Outcome;
import lamp.api.RowSet;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.Score;
import lamp.stats.internal.association.Scorer;
import lamp.stats.internal.association.Sides;
import lamp.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hazard ratios, curves and p-values, against R's survival package on its own data sets. */
class SurvivalTest {
  /** Each study prints lines of a name and numbers. Its item is unknown where x is -1. */
  private static final String SCRIPT =
      """
      suppressMessages(library(survival))
      study <- function(name, time, event, x, age = NULL, site = NULL) {
        put <- function(key, v) cat(paste0(name, ".", key), sprintf("%.15g", v), "\\n")
        put("time", time); put("event", event); put("x", ifelse(is.na(x), -1, x))
        if (!is.null(age)) put("age", age)
        if (!is.null(site)) put("site", site) else site <- 0 * time
        y <- Surv(time, event); x <- as.numeric(x)
        cox <- if (is.null(age)) coxph(y ~ x + strata(site)) else coxph(y ~ x + age + strata(site))
        put("ratio", summary(cox)$conf.int[1, c(1, 3, 4)])
        put("p", survdiff(y ~ x + strata(site))$pvalue)
        for (side in 0:1) {
          fit <- survfit(y[which(x == side)] ~ 1)
          all <- rbind(fit$time, fit$n.risk, fit$n.event, fit$n.censor, fit$surv, fit$lower, fit$upper)
          put(paste0("curve", side), ifelse(is.na(all), 0, all))
          median <- summary(fit)$table["median"]
          put(paste0("median", side), ifelse(is.na(median), -1, median))
        }
      }
      with(gbsg, study("gbsg", rfstime, status, nodes >= 4))
      with(gbsg, study("aged", rfstime, status, nodes >= 4, age))
      with(lung, study("lung", time, status == 2, ph.karno < 80))
      with(lung, study("adjusted", time, status == 2, ph.karno < 80, age, sex == 2))
      with(veteran, study("veteran", time, status, karno < 60, site = trt == 2))
      with(aml, study("aml", time, status, x == "Nonmaintained"))
      with(pbc, study("pbc", time, status == 2, ascites == 1))
      with(flchain, study("flchain", futime, death, sample.yr < 1996))
      study("half", c(1:4, 2, 3, 5, 7), c(1, 1, 0, 0, 1, 1, 1, 1), rep(1:0, each = 4))
      """;

  @Test
  void ratiosCurvesAndPValuesAgreeWithR(@TempDir Path folder) throws Exception {
    Map<String, double[]> fromR = run(folder);
    for (String name : "gbsg aged lung adjusted veteran aml pbc flchain half".split(" ")) {
      double[] x = fromR.get(name + ".x");
      Cohort cohort = new Cohort(x.length);
      int[] rows = cohort.item(row -> x[row] == 1).toArray();
      RowSet unknown = cohort.item(row -> x[row] == -1);
      if (fromR.containsKey(name + ".age")) {
        cohort.measurement(row -> fromR.get(name + ".age")[row]);
      }
      if (fromR.containsKey(name + ".site")) {
        cohort.category(row -> fromR.get(name + ".site")[row] == 1);
      }
      boolean[] events = cohort.marks(row -> fromR.get(name + ".event")[row] == 1);
      Dataset data =
          cohort.with(Outcome.survival("e", "1", events, "t", fromR.get(name + ".time")));
      Association test = SignificanceTest.LOGRANK.definition().against(data, Sides.BOTH);
      Scorer scorer = test.scorer(data.transactions());
      scorer.load(rows, rows.length);
      Score score = scorer.score();
      Effects effects = new Effects(data, test);
      Effect effect = effects.of(score, () -> rows, unknown);
      double[] ratio = {effect.estimate(), effect.low(), effect.high()};
      assertClose(fromR.get(name + ".ratio"), ratio, name);
      Survival survival = effects.survival(rows, unknown).orElseThrow();
      assertCurve(fromR, name, 1, survival.inside());
      assertCurve(fromR, name, 0, survival.outside());
      assertEquals(survival.inside().events(), score.positives());
      if (unknown.size() == 0 && !fromR.containsKey(name + ".age")) {
        double ordinary = Math.log(fromR.get(name + ".p")[0]);
        assertTrue(score.logP() >= ordinary - 1e-8 && score.logP() <= 0.7 * ordinary + 0.3, name);
      }
    }
    assertEquals(2.573, fromR.get("gbsg.ratio")[0], 5e-4);
  }

  private static void assertCurve(
      Map<String, double[]> fromR, String name, int side, Survival.Curve curve) {
    double[] points =
        curve.points().stream()
            .flatMapToDouble(
                at ->
                    Arrays.stream(
                        new double[] {
                          at.time(),
                          at.atRisk(),
                          at.events(),
                          at.censored(),
                          at.survival(),
                          at.low(),
                          at.high()
                        }))
            .toArray();
    assertClose(fromR.get(name + ".curve" + side), points, name);
    assertEquals(fromR.get(name + ".median" + side)[0], curve.median().orElse(-1), name);
    curve.points().forEach(at -> assertEquals(at.atRisk(), curve.atRisk(at.time())));
  }

  private static void assertClose(double[] expected, double[] actual, String name) {
    assertEquals(expected.length, actual.length, name);
    for (int index = 0; index < expected.length; index++) {
      assertEquals(expected[index], actual[index], 1e-6 * expected[index], name);
    }
  }

  private static Map<String, double[]> run(Path folder) throws IOException, InterruptedException {
    Path script = Files.writeString(folder.resolve("studies.R"), SCRIPT);
    Process process =
        new ProcessBuilder(SharedData.tool("Rscript").toString(), script.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output.substring(Math.max(0, output.length() - 300)));
    Map<String, double[]> lines = new HashMap<>();
    for (String line : output.split("\n")) {
      String[] words = line.trim().split(" ");
      lines.put(words[0], Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray());
    }
    return lines;
  }

  @Test
  void aPatternWithoutEventsHasAFiniteRatio() {
    Cohort cohort = new Cohort(200);
    cohort.item(row -> row % 4 == 0);
    Dataset data =
        cohort.with(cohort.survival(new Random(1), row -> row % 4 == 0 ? 0 : 1, row -> 1));
    try (Result result = Lamp.defaults().alternative(Alternative.LESS).find(data)) {
      Effect effect = result.patterns().iterator().next().effect();
      assertEquals(Effect.Measure.HAZARD_RATIO, effect.measure());
      assertTrue(0 < effect.low() && effect.low() < effect.estimate() && effect.high() < 0.2);
      assertFalse(result.threshold().guaranteed());
    }
  }

  @Test
  void dataThatCannotBeComparedIsRefused() {
    Cohort cohort = new Cohort(4);
    cohort.item(row -> row < 2);
    double[] times = {1, 2, 3, 3};
    Lamp logRank = Lamp.defaults().test(SignificanceTest.LOGRANK);
    Map<String, Outcome> refused =
        Map.of(
            "None of the 4 rows had the event",
            Outcome.survival("e", "1", new boolean[4], "t", times),
            "No row was still at risk",
            Outcome.survival("e", "1", cohort.marks(row -> row > 1), "t", times),
            "`time(COLUMN)`",
            Outcome.binary("e", "1", cohort.marks(row -> row > 1)));
    refused.forEach((words, outcome) -> assertRefused(words, logRank, cohort.with(outcome)));
    Dataset fine = cohort.with(Outcome.survival("e", "1", cohort.marks(row -> true), "t", times));
    for (SignificanceTest other : List.of(SignificanceTest.SCORE, SignificanceTest.FISHER)) {
      assertRefused("`test(logrank)`", Lamp.defaults().test(other), fine);
    }
  }

  private static void assertRefused(String words, Lamp lamp, Dataset data) {
    String message = assertThrows(InputException.class, () -> lamp.find(data)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
