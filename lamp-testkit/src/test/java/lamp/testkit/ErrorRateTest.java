package lamp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Test;

/** The expected counts are from R's qbinom and pbinom. */
class ErrorRateTest {
  @Test
  void asksForTheFewestRunsThatCatchADoubledRate() {
    assumeTrue(System.getProperty("lamp.runs") == null);
    assertEquals(346, ErrorRate.runs(0.05));
  }

  @Test
  void failsJustAboveTheNinetyNinthPercentile() {
    ErrorRate.assertAtMost("at the edge", 0.05, 27, 346);
    assertThrows(AssertionError.class, () -> ErrorRate.assertAtMost("over", 0.05, 28, 346));
  }

  @Test
  void refusesTooFewRuns() {
    assertThrows(AssertionError.class, () -> ErrorRate.assertAtMost("few", 0.05, 0, 100));
  }
}
