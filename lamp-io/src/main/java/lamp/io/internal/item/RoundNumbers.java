package lamp.io.internal.item;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;

/**
 * The roundest value that is above one bound and at most another; of equals, the one nearer an aim.
 */
final class RoundNumbers {
  /** More steps of a half and a fifth than a double has digits for. */
  private static final int STEPS = 36;

  /** Decades, lustra, years, quarters and months. */
  private static final int[] MONTHS = {120, 60, 12, 3, 1};

  private RoundNumbers() {}

  /** Zero, or a multiple of the largest of ..., 100, 50, 10, 5, 1, 0.5, ... that has one there. */
  static double number(double above, double atMost, double aim) {
    if (above < 0 && atMost >= 0) {
      return 0;
    }
    BigDecimal exact = BigDecimal.valueOf(aim);
    BigDecimal largest = BigDecimal.valueOf(Math.max(Math.abs(above), Math.abs(atMost)));
    BigDecimal step = BigDecimal.ONE.scaleByPowerOfTen(largest.precision() - largest.scale());
    for (int tried = 0; tried < STEPS; tried++) {
      BigDecimal floor = exact.divide(step, 0, RoundingMode.FLOOR).multiply(step);
      double found = nearer(floor.doubleValue(), floor.add(step).doubleValue(), above, atMost, aim);
      if (!Double.isNaN(found)) {
        return found;
      }
      step = step.multiply(BigDecimal.valueOf(tried % 2 == 0 ? 5 : 2, 1));
    }
    return atMost;
  }

  /** The first day of a decade, a year, a quarter or a month, or else any day. */
  static double day(double above, double atMost, double aim) {
    LocalDate date = LocalDate.ofEpochDay((long) Math.ceil(aim));
    int month = 12 * date.getYear() + date.getMonthValue() - 1;
    for (int months : MONTHS) {
      LocalDate floor = date.withDayOfMonth(1).minusMonths(month % months);
      double low = (double) floor.toEpochDay();
      double found =
          nearer(low, (double) floor.plusMonths(months).toEpochDay(), above, atMost, aim);
      if (!Double.isNaN(found)) {
        return found;
      }
    }
    return Math.ceil(aim);
  }

  /** Of two candidates around the aim, the nearer that is within the bounds; NaN if neither is. */
  private static double nearer(double low, double high, double above, double atMost, double aim) {
    if (low > above && (high > atMost || aim - low <= high - aim)) {
      return low;
    }
    return high <= atMost ? high : Double.NaN;
  }
}
