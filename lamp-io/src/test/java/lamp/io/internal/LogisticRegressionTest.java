package lamp.io.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import lamp.api.Monitor;
import org.junit.jupiter.api.Test;

class LogisticRegressionTest {
  /** The slopes are those that R's optim finds for the same likelihood and ridge. */
  @Test
  void theFitAgreesWithR() {
    double[][] terms = new double[2][60];
    int[] categories = new int[60];
    double[] response = new double[60];
    for (int row = 0; row < 60; row++) {
      terms[0][row] = Math.sin(row);
      terms[1][row] = Math.cos(3 * row);
      categories[row] = row % 3;
      double logOdds = 2 * terms[0][row] - terms[1][row] + row % 3 - 1.5;
      response[row] = row * row % 7 / 7.0 < 1 / (1 + Math.exp(-logOdds)) ? 1 : 0;
    }
    double[] fitted = new LogisticRegression(terms, categories, 3, response).fit(Monitor.NONE);
    for (int row = 0; row < 60; row++) {
      assertEquals(2.64234425 * terms[0][row] - 1.06828334 * terms[1][row], fitted[row], 1e-6);
    }
  }
}
