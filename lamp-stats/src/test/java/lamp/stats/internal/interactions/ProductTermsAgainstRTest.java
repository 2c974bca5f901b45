package lamp.stats.internal.interactions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.Monitor;
import lamp.api.Outcome;
import lamp.stats.CovariateStrata;
import lamp.stats.internal.association.Estimate;
import lamp.stats.internal.association.Sides;
import lamp.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Product terms beside R's glm, lm and coxph, on the rows where both items are known. */
class ProductTermsAgainstRTest {
  private static final int[] PAIR = {0, 1};

  /** Each line has the log p-value, and then three effects with their intervals. */
  private static final String SCRIPT =
      """
      d <- na.omit(read.csv(commandArgs(TRUE)[1]))
      strata <- survival::strata
      show <- function(fit, left, linear = FALSE) {
        model <- function(right) fit(as.formula(paste(left, right)), data = d)
        full <- model("a * b")
        apart <- model("a + I(a * b) + I((1 - a) * b)")
        log_p <- if (linear) log(coef(summary(full))["a:b", 4]) else
          pchisq(2 * (logLik(full) - logLik(model("a + b"))), 1, lower.tail = FALSE, log.p = TRUE)
        effect <- function(m, term) if (linear) c(coef(m)[term], confint(m)[term, ]) else
          exp(c(coef(m)[term], confint.default(m)[term, ]))
        cat(sprintf("%.12g", c(log_p, effect(full, "a:b"), effect(apart, "I(a * b)"),
          effect(apart, "I((1 - a) * b)"))), "\\n")
      }
      logistic <- function(f, data) glm(f, binomial, data, control = list(epsilon = 1e-13))
      show(logistic, "ill ~")
      show(logistic, "ill ~ age + site +")
      show(lm, "trait ~ age + site +", TRUE)
      show(survival::coxph, "survival::Surv(days, dead) ~ age + strata(site) +")
      """;

  @Test
  void effectsAndPValuesAgreeWithR(@TempDir Path folder) throws IOException, InterruptedException {
    SimulatedColumns study = new SimulatedColumns(4, 900);
    double[] age = study.numbers(row -> study.random.nextGaussian());
    double[] site = study.coins(row -> 0.5);
    double[] a = study.coins(row -> SimulatedColumns.logistic(age[row]));
    double[] b = study.coins(row -> 0.4);
    study.variant(a, row -> 0.03);
    study.variant(b, row -> 0.03);
    double[] risk =
        study.numbers(r -> 0.5 * (age[r] + site[r] + a[r] - b[r]) + 1.1 * a[r] * b[r] - 0.7);
    Outcome ill = study.binary(row -> risk[row]);
    Outcome trait =
        Outcome.numeric("trait", study.numbers(r -> risk[r] + 1.5 * study.random.nextGaussian()));
    Outcome dead = study.survival(row -> risk[row], 2);
    Dataset plain = study.with(ill);
    StringBuilder table = new StringBuilder("a,b,age,site,ill,trait,dead,days\n");
    for (int r = 0; r < study.rows; r++) {
      boolean known = !plain.unknown(0).contains(r) && !plain.unknown(1).contains(r);
      double days = dead.time().orElseThrow().value(r);
      double[] cells = {b[r], age[r], site[r], ill.value(r), trait.value(r), dead.value(r), days};
      table.append(known ? a[r] : "NA");
      Arrays.stream(cells).forEach(cell -> table.append(',').append(cell));
      table.append('\n');
    }
    double[][] expected = byR(folder, table);

    assertEffects(expected[0], new InteractionTest(plain).effects(PAIR));
    List<Feature> covariates = List.of(Feature.numbers("age", age), SimulatedColumns.arms(site));
    List<Outcome> outcomes = List.of(ill, trait, dead);
    for (int kind = 0; kind < outcomes.size(); kind++) {
      Outcome outcome = outcomes.get(kind);
      InteractionTest test =
          new InteractionTest(
              CovariateStrata.of(covariates, study.rows, outcome, 0, Monitor.NONE)
                  .addTo(study.with(outcome)));
      assertEffects(expected[kind + 1], test.effects(PAIR));
      // Further tests may raise the p-value a little, and nothing may lower it.
      double logP = test.logP(PAIR, Sides.BOTH);
      double theirs = expected[kind + 1][0];
      System.out.println(outcome.name() + ": log p " + logP + ", by R " + theirs);
      assertTrue(logP >= theirs - 1e-6 && logP <= 0.75 * theirs, logP + " against " + theirs);
      if (outcome.isBinary()) {
        double exact = new InteractionTest(plain).logP(PAIR, Sides.BOTH);
        assertEquals(Math.max(exact, theirs), logP, 1e-6);
      }
    }
  }

  private static void assertEffects(double[] expected, InteractionEffects found) {
    int next = 1;
    for (Estimate effect : List.of(found.ratio(), found.secondWith(), found.secondWithout())) {
      for (double value : new double[] {effect.value(), effect.low(), effect.high()}) {
        assertEquals(expected[next++], value, 1e-6 * Math.max(1, Math.abs(value)));
      }
    }
  }

  private static double[][] byR(Path folder, CharSequence table)
      throws IOException, InterruptedException {
    Process r =
        new ProcessBuilder(
                SharedData.tool("Rscript").toString(),
                Files.writeString(folder.resolve("fit.R"), SCRIPT).toString(),
                Files.writeString(folder.resolve("study.csv"), table).toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, r.waitFor(), output);
    return output
        .lines()
        .map(
            line ->
                Arrays.stream(line.strip().split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }
}
