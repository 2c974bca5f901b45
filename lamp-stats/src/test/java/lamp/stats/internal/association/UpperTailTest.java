package lamp.stats.internal.association;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import lamp.api.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The finer logarithms that settle most near ties, against exact fractions. */
class UpperTailTest {
  @ParameterizedTest
  @CsvSource({"12, 5", "900, 3", "900, 897", "5000, 2500", "600000, 290000", "600000, 700"})
  void aFineLogarithmIsWithinItsStatedError(int rows, int special) {
    UpperTail tail = new UpperTail(UpperTail.logFactorials(rows), special);
    Random random = new Random(rows + special);
    for (int trial = 0; trial < 60; trial++) {
      int support = 1 + random.nextInt(Math.min(rows, trial % 2 == 0 ? 20 : 900));
      int least = Math.max(0, support - (rows - special));
      int hits = least + random.nextInt(Math.min(support, special) - least + 1);
      double truth = log(tail.exact(support, hits));
      assertEquals(
          truth,
          tail.fineLog(support, hits),
          UpperTail.fineError(support, truth) / 2,
          hits + " of " + support);
    }
  }

  @Test
  void nearTiesAreOrderedAsTheirFractionsAre() {
    int rows = 600_001;
    boolean[] positive = new boolean[rows];
    for (int row = 1; row < rows; row += 2) {
      positive[row] = true;
    }
    FisherTest test = new FisherTest(Outcome.binary("y", "1", positive), Sides.BOTH);
    UpperTail few = new UpperTail(UpperTail.logFactorials(rows), rows / 2);
    UpperTail many = new UpperTail(UpperTail.logFactorials(rows), rows - rows / 2);
    // With one negative row more than positive ones, mirrored tables have nearly one p-value.
    for (int support = 10; support < 200; support += 7) {
      int hits = support * 3 / 4;
      assertTrue(few.exact(support, hits).compare(many.exact(support, hits)) < 0);
      double shared = test.logP(support, hits);
      Score better = new Score(shared, support, hits);
      Score worse = new Score(shared, support, support - hits);
      assertTrue(test.compare(better, worse) < 0 && test.compare(worse, better) > 0);
    }
  }

  private static double log(Fraction value) {
    int shift = value.denominator().bitLength() - value.numerator().bitLength();
    BigInteger scaled = value.numerator().shiftLeft(shift + 80).divide(value.denominator());
    return Math.log(Math.scalb(scaled.doubleValue(), -80)) - shift * Math.log(2);
  }
}
