package lamp.report.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale, and never rounded to a false 0 or 100%. */
public final class Numbers {
  private static final int DIGITS = 3;
  private static final int MOST_DIGITS = 9;
  private static final int LONGEST_WHOLE_BITS = 70;

  private Numbers() {}

  /** A count, with its thousands marked from 10,000 on. */
  public static String count(long count) {
    return grouped(Long.toString(count));
  }

  /** The same, but a count of more than about 21 digits is rounded, and says so. */
  public static String count(BigInteger count) {
    return count.bitLength() <= LONGEST_WHOLE_BITS
        ? grouped(count.toString())
        : "about " + power(log10(count));
  }

  /** A lower bound, which is cut short rather than rounded up. */
  public static String lowerBound(BigInteger count) {
    if (count.bitLength() <= LONGEST_WHOLE_BITS) {
      return count(count);
    }
    String digits = count.toString();
    return scientific(digits.substring(0, DIGITS), digits.length() - 1);
  }

  /** The logarithm of a count of any size. */
  public static double log10(BigInteger count) {
    int shift = Math.max(0, count.bitLength() - 62);
    return Math.log10((double) count.shiftRight(shift).longValue()) + shift * Math.log10(2);
  }

  /** The number with this base-10 logarithm, to three digits. */
  public static String power(double log10) {
    return power(log10, DIGITS);
  }

  /** The number with this base-10 logarithm, however far outside the range of a double. */
  public static String power(double log10, int digits) {
    if (!Double.isFinite(log10)) {
      return significant(Math.pow(10, log10), digits);
    }
    long exponent = (long) Math.floor(log10);
    String figures =
        Long.toString(Math.round(Math.pow(10, log10 - (double) exponent + digits - 1)));
    if (figures.length() > digits) {
      figures = figures.substring(0, digits);
      exponent++;
    }
    if (exponent < -3 || exponent >= digits) {
      return scientific(figures, exponent);
    }
    return BigDecimal.valueOf(Long.parseLong(figures), digits - 1 - (int) exponent).toPlainString();
  }

  /** The fewest digits, from three, at which two numbers given by logarithms differ; else 0. */
  public static int digitsToTellApart(double log10, double otherLog10) {
    for (int digits = DIGITS; digits <= MOST_DIGITS; digits++) {
      if (!power(log10, digits).equals(power(otherLog10, digits))) {
        return digits;
      }
    }
    return 0;
  }

  /** The number to so many digits, or more if it would otherwise look like a different one. */
  public static String apartFrom(double value, double other, int leastDigits) {
    int digits = leastDigits;
    while (value != other
        && Double.isFinite(value)
        && digits < MOST_DIGITS
        && significant(value, digits).equals(significant(other, digits))) {
      digits++;
    }
    return significant(value, digits);
  }

  /** The number to so many digits; a whole part that is only a little longer is kept as it is. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NA" : value > 0 ? "Inf" : "-Inf";
    }
    if (value == 0) {
      return "0";
    }
    BigDecimal exact = new BigDecimal(Math.abs(value));
    int whole = exact.precision() - exact.scale();
    int longestPlain = 2 * digits - 2;
    int kept = whole <= longestPlain ? Math.max(digits, whole) : digits;
    BigDecimal rounded = exact.round(new MathContext(kept, RoundingMode.HALF_UP));
    rounded = rounded.setScale(rounded.scale() + kept - rounded.precision());
    int exponent = rounded.precision() - rounded.scale() - 1;
    String text =
        exponent < -3 || exponent >= longestPlain
            ? scientific(rounded.unscaledValue().toString(), exponent)
            : rounded.toPlainString();
    return value < 0 ? "-" + text : text;
  }

  /** The same text without zeros at the end of its decimals. */
  public static String trimmed(String number) {
    if (number.indexOf('.') < 0) {
      return number;
    }
    int stop = number.indexOf('e') < 0 ? number.length() : number.indexOf('e');
    int end = stop;
    while (number.charAt(end - 1) == '0') {
      end--;
    }
    return number.substring(0, number.charAt(end - 1) == '.' ? end - 1 : end)
        + number.substring(stop);
  }

  /** Every digit that is needed to read the number back; NA, Inf and -Inf as R spells them. */
  public static String full(double value) {
    return Double.isFinite(value)
        ? trimmed(shortest(value).replace('E', 'e'))
        : significant(value, DIGITS);
  }

  /**
   * As {@link Double#toString}, but with no negative zero. Jackson's formatter is several times
   * faster than that of Java 17, and within this range they give the same digits.
   */
  static String shortest(double value) {
    double size = Math.abs(value);
    return size >= 1e-7 && size < 1e7
        ? NumberOutput.toString(value, true)
        : Double.toString(value + 0.0);
  }

  /** A percentage to one decimal. Only none is 0%, and only all is 100%. */
  public static String percent(long part, long whole) {
    if (whole == 0) {
      return "NA";
    }
    if (part == 0 || part == whole) {
      return part == 0 ? "0%" : "100%";
    }
    long tenths = (2000 * part + whole) / (2 * whole);
    if (tenths == 0 || tenths == 1000) {
      return tenths == 0 ? "<0.1%" : ">99.9%";
    }
    return tenths / 10 + "." + tenths % 10 + "%";
  }

  /** The same for a share from 0 to 1. */
  public static String percent(double share) {
    if (Double.isNaN(share)) {
      return "NA";
    }
    long whole = 1_000_000_000_000L;
    long part = Math.round(share * (double) whole);
    return percent(share > 0 ? Math.max(1, part) : 0, whole);
  }

  /** The number to three digits, without zeros at the end. */
  public static String brief(double value) {
    return trimmed(significant(value, DIGITS));
  }

  private static String scientific(String figures, long exponent) {
    return figures.charAt(0)
        + (figures.length() > 1 ? "." : "")
        + figures.substring(1)
        + "e"
        + exponent;
  }

  private static String grouped(String digits) {
    if (digits.length() <= 4) {
      return digits;
    }
    StringBuilder text = new StringBuilder(digits);
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }
}
