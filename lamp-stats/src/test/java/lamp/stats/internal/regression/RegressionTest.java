package lamp.stats.internal.regression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lamp.api.Monitor;
import lamp.api.Outcome;
import org.junit.jupiter.api.Test;

/** The expected values are those of R's glm, lm and coxph, with factor(s) or strata(s). */
class RegressionTest {
  private static final int ROWS = 90;
  private static final int[] STRATA = IntStream.range(0, ROWS).map(row -> row % 3).toArray();
  private static final double[] A = column(Math::sin);
  private static final double[] B = column(row -> Math.cos(3 * row));
  private static final double[] X = column(row -> row % 7 < 3 ? 1 : 0);
  private static final double[] U = column(row -> ((row * row * row + 5 * row) % 23 + 0.5) / 23);
  private static final double[] ETA = column(row -> A[row] + (X[row] + row % 3 - B[row]) / 2);
  private static final Outcome CLASSES =
      Outcome.binary("y", "1", marks(row -> U[row] < 1 / (1 + Math.exp(0.5 - ETA[row]))));
  private static final Outcome NUMBERS = Outcome.numeric("v", column(row -> ETA[row] + 3 * U[row]));

  /** Forty of the times are equal. */
  private static final Outcome TIMES =
      Outcome.survival(
          "e",
          "1",
          marks(row -> row % 5 != 0),
          "t",
          column(row -> Math.ceil(-4 * Math.log(U[row]) * Math.exp(-ETA[row]))));

  private static double[] column(IntToDoubleFunction value) {
    return IntStream.range(0, ROWS).mapToDouble(value).toArray();
  }

  private static boolean[] marks(IntPredicate marked) {
    boolean[] marks = new boolean[ROWS];
    IntStream.range(0, ROWS).filter(marked).forEach(row -> marks[row] = true);
    return marks;
  }

  private static void assertFit(Outcome outcome, double[] slopesAndErrors, double gain, double z) {
    Regression model = Regression.of(outcome, STRATA);
    Fit without = model.fit(List.of(A, B), 0);
    Fit with = model.fit(List.of(A, B, X), 0);
    for (int term = 0; term < 3; term++) {
      assertEquals(slopesAndErrors[2 * term], with.slope(term), 1e-6);
      assertEquals(slopesAndErrors[2 * term + 1], with.standardError(term), 1e-6);
    }
    assertEquals(gain, without.deviance() - with.deviance(), 1e-6);
    int[] rows = IntStream.range(0, ROWS).filter(row -> X[row] == 1).toArray();
    assertEquals(z, without.scoreZ(X), 1e-6);
    assertEquals(z, without.scoreZ(rows, rows.length), 1e-6);
    assertEquals(0, with.scoreZ(rows, rows.length));
  }

  /** Rao's z is lessened for the rows that the intercepts use up. */
  @Test
  void aLogisticFitAgreesWithR() {
    double[] table = {1.43944961, 0.38242440, 0.24434607, 0.34872302, 0.40127137, 0.50042685};
    assertFit(CLASSES, table, 0.64532006, 0.80397641 * Math.sqrt(87.0 / 89));
  }

  @Test
  void aLinearFitAgreesWithR() {
    double[] table = {0.92067309, 0.11447294, -0.77245246, 0.11217377, 0.49341358, 0.16285620};
    assertFit(NUMBERS, table, 9.33387374, 2.89371888);
  }

  @Test
  void aCoxFitWithTiesAgreesWithR() {
    double[] table = {0.93896810, 0.20126143, -0.86242848, 0.19200568, 0.37355350, 0.26711838};
    assertFit(TIMES, table, 1.93231981, 1.40392244);
  }

  @Test
  void aTermThatAddsNothingIsLeftOut() {
    double[] twin = column(row -> 2 * A[row] - B[row]);
    double[] ofStratum = column(row -> 0.1 * (row % 3) + 0.3);
    for (Outcome outcome : List.of(CLASSES, NUMBERS, TIMES)) {
      Regression model = Regression.of(outcome, STRATA);
      Fit plain = model.fit(List.of(A, B, X), 0);
      Fit padded = model.fit(List.of(ofStratum, A, B, twin, X), 0);
      assertEquals(plain.slope(2), padded.slope(4), 1e-7);
      assertEquals(plain.standardError(2), padded.standardError(4), 1e-7);
      assertEquals(Double.POSITIVE_INFINITY, padded.standardError(0));
      assertEquals(Double.POSITIVE_INFINITY, padded.standardError(3));
    }
  }

  /** Here the rounding of the summed loss exceeds what the last steps gain. */
  @Test
  void aLargeFitEndsAfterAFewSteps() {
    int rows = 420_000;
    boolean[] positive = new boolean[rows];
    double[] term = new double[rows];
    for (int row = 0; row < rows; row++) {
      term[row] = row % 2;
      positive[row] = row / 2 % 7 < 2 + row % 2;
    }
    int[] steps = {0};
    Monitor counter =
        new Monitor() {
          @Override
          public void check() {
            steps[0]++;
          }
        };
    Regression model = Regression.of(Outcome.binary("y", "1", positive), new int[rows]);
    Fit fit = model.fit(List.of(term), 0, new double[0], counter);
    assertEquals(Math.log(3.0 / 4 / (2.0 / 5)), fit.slope(0), 1e-6);
    assertTrue(steps[0] <= 6, steps[0] + " steps");
  }

  /** At the best slope, the slope of the log likelihood equals that of the ridge. */
  @Test
  void aRidgeKeepsSeparatedClassesFinite() {
    Regression model = Regression.of(Outcome.binary("y", "1", marks(row -> A[row] > 0)), STRATA);
    Fit fit = model.fit(List.of(A), 0.1);
    assertEquals(0.1 * fit.slope(0), Regression.dot(A, fit.residuals()), 1e-5);
    assertEquals(0, Arrays.stream(fit.residuals()).sum(), 1e-8);
    Fit free = model.fit(List.of(A), 0);
    assertTrue(free.slope(0) > 5 * fit.slope(0) && free.standardError(0) > free.slope(0));
  }
}
