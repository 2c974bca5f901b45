package lamp.stats.internal.association;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lamp.api.Outcome;
import lamp.api.Screen;
import lamp.api.Transactions;
import org.junit.jupiter.api.Test;

class ScreeningTest {
  private static final int ROWS = 60;
  private static final Transactions DATA = Transactions.of(new int[ROWS][0]);

  @Test
  void fishersScreenKeepsJustTheTablesWhoseExactPValueIsSmallEnough() {
    for (Sides sides : Sides.values()) {
      for (int positives : new int[] {1, 9, 30, 52}) {
        Screening screening = new Screening(new FisherTest(outcome(positives), sides), DATA);
        for (double level : new double[] {0.313, 0.0213, 1.13e-5, 1.13e-12, 1e-30}) {
          check(
              screening.keeping(Math.log(level)),
              positives,
              (support, hits) -> fisher(positives, support, hits, sides) <= level);
        }
      }
    }
  }

  @Test
  void theChiSquareScreenKeepsJustTheTablesBeyondTheCriticalValue() {
    // R: qchisq(1e-3, 1, lower.tail = FALSE) is 10.82757.
    Association test = new ChiSquareTest(outcome(22), Sides.BOTH, false);
    check(
        new Screening(test, DATA).keeping(Math.log(1e-3)),
        22,
        (support, hits) ->
            Math.pow(hits * ROWS - support * 22, 2) * ROWS
                > 10.82757 * support * (ROWS - support) * 22 * (ROWS - 22));
  }

  @Test
  void aScreenIsReplacedOnlyOnceThePValueHasHalved() {
    Screening screening = new Screening(new FisherTest(outcome(20), Sides.UPPER), DATA);
    assertSame(Screen.NONE, screening.keeping(Double.POSITIVE_INFINITY));
    Screen first = screening.keeping(Math.log(0.01));
    assertSame(first, screening.keeping(Math.log(0.006)));
    assertNotSame(first, screening.keeping(Math.log(0.004)));
  }

  private interface Wanted {
    boolean test(int support, int hits);
  }

  /** Asks about the supports in any order, as a miner may. */
  private static void check(Screen screen, int positives, Wanted wanted) {
    List<Integer> supports = new ArrayList<>(IntStream.rangeClosed(1, ROWS).boxed().toList());
    Collections.shuffle(supports, new Random(positives));
    for (int support : supports) {
      int most = Math.min(support, positives);
      for (int hits = Math.max(0, support - (ROWS - positives)); hits <= most; hits++) {
        boolean kept = hits <= screen.low(support) || hits >= screen.high(support);
        assertEquals(wanted.test(support, hits), kept, hits + " of " + support);
      }
    }
  }

  private static double fisher(int positives, int support, int hits, Sides sides) {
    double upper = 0;
    double lower = 0;
    for (int other = 0; other <= support; other++) {
      double ways = choose(positives, other) * choose(ROWS - positives, support - other);
      upper += other >= hits ? ways / choose(ROWS, support) : 0;
      lower += other <= hits ? ways / choose(ROWS, support) : 0;
    }
    return sides == Sides.BOTH ? 2 * Math.min(upper, lower) : sides == Sides.UPPER ? upper : lower;
  }

  private static double choose(int from, int drawn) {
    double ways = 1;
    for (int step = 0; step < drawn; step++) {
      ways = ways * Math.max(0, from - step) / (step + 1);
    }
    return ways;
  }

  private static Outcome outcome(int positives) {
    boolean[] positive = new boolean[ROWS];
    for (int row = 0; row < positives; row++) {
      positive[row] = true;
    }
    return Outcome.binary("class", "yes", positive);
  }
}
