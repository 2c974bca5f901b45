package lamp.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "1, 1.00", "0.99996, 1.00", "0.05, 0.0500", "0.001, 0.00100", "0.00099996, 0.00100",
    "0.000999, 9.99e-4", "9.996e-10, 1.00e-9", "1e-300, 1.00e-300", "250, 250", "999.7, 1.00e3"
  })
  void roundingCarriesIntoTheExponent(double value, String expected) {
    assertEquals(expected, Numbers.power(Math.log10(value)));
  }

  @Test
  void printedNumbersReadBackWithinTheirLastDigit() {
    Random random = new Random(1);
    for (int trial = 0; trial < 5000; trial++) {
      double log10 = random.nextBoolean() ? -300 * random.nextDouble() : 4 * random.nextGaussian();
      double value = Math.pow(10, log10);
      assertEquals(value, Double.parseDouble(Numbers.power(log10)), 0.005 * value);
      assertEquals(value, Double.parseDouble(Numbers.power(log10, 6)), 5e-6 * value);
      assertEquals(-value, Double.parseDouble(Numbers.significant(-value, 3)), 0.005 * value);
      assertEquals(value, Double.parseDouble(Numbers.full(value)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 5, 0%",
    "5, 5, 100%",
    "1, 5000, <0.1%",
    "4999, 5000, >99.9%",
    "2, 3, 66.7%",
    "0, 0, NA",
    "1000000000, 2000000000, 50.0%"
  })
  void onlyNoneAndAllAreZeroAndAHundredPercent(int part, int whole, String expected) {
    assertEquals(expected, Numbers.percent(part, whole));
  }

  /** Powers of two and fractions of small counts are where two formatters are likeliest to part. */
  @Test
  void fullNumbersHaveTheDigitsOfJavasOwnFormatter() {
    Random random = new Random(2);
    for (int exponent = -40; exponent <= 40; exponent++) {
      for (int trial = 0; trial < 300; trial++) {
        double share = (1.0 + random.nextInt(1 + trial)) / (1 + random.nextInt(1 + trial * trial));
        double value = Math.scalb(trial % 3 == 2 ? -random.nextDouble() : share, exponent);
        assertEquals(Double.toString(value), Numbers.shortest(value));
      }
    }
  }

  @Test
  void smallDifferenceIsNotRoundedAway() {
    assertEquals("1.0004", Numbers.apartFrom(1.0004, 1, 3));
    assertEquals("0.9999", Numbers.apartFrom(0.9999, 1, 3));
    assertEquals("Inf", Numbers.apartFrom(Double.POSITIVE_INFINITY, 1, 3));
  }

  @Test
  void countsAreWholeUntilTheySayOtherwise() {
    assertEquals("3462", Numbers.count(3462));
    assertEquals("123,509,134", Numbers.count(123_509_134));
    assertEquals("18,446,744,073,709,551,616", Numbers.count(BigInteger.TWO.pow(64)));
    assertEquals("about 9.99e30102", Numbers.count(BigInteger.TWO.pow(100_000)));
  }
}
