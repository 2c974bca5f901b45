package lamp.stats.internal.association;

import java.math.BigDecimal;
import java.math.BigInteger;

/** An exact non-negative fraction. It is never reduced, since it is only compared. */
record Fraction(BigInteger numerator, BigInteger denominator) {
  static final Fraction ONE = new Fraction(BigInteger.ONE, BigInteger.ONE);

  /** The decimal that the user wrote, so that 0.05 is 1/20 and not the nearest double. */
  static Fraction decimal(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value);
    return new Fraction(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  /** The product of {@code count} integers from {@code top} down, in halves of like size. */
  static BigInteger falling(int top, int count) {
    if (count <= 1) {
      return BigInteger.valueOf(count == 0 ? 1 : top);
    }
    int half = count / 2;
    return falling(top, half).multiply(falling(top - half, count - half));
  }

  static BigInteger binomial(int total, int chosen) {
    int fewer = Math.min(chosen, total - chosen);
    return falling(total, fewer).divide(falling(fewer, fewer));
  }

  int compare(Fraction other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  Fraction min(Fraction other) {
    return compare(other) <= 0 ? this : other;
  }

  Fraction times(BigInteger factor) {
    return new Fraction(numerator.multiply(factor), denominator);
  }

  /** The floor of this divided by the other. */
  BigInteger floorOver(Fraction other) {
    return numerator.multiply(other.denominator).divide(denominator.multiply(other.numerator));
  }
}
