package lamp.report.internal.html;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import lamp.report.internal.Numbers;

/** A linear axis that starts and ends at a round number. Decimals keep its labels exact. */
record Scale(BigDecimal low, BigDecimal high, BigDecimal step) {
  private static final int LONGEST_PLAIN = 9;

  /** One that holds both values, in steps of 1, 2 or 5 times a power of ten. */
  static Scale covering(double least, double most, int mostSteps) {
    BigDecimal from = BigDecimal.valueOf(least);
    BigDecimal to = most > least ? BigDecimal.valueOf(most) : from.add(BigDecimal.ONE);
    BigDecimal span = to.subtract(from);
    int power = span.precision() - span.scale() - 3; // leaves a span from 100 to 1000
    int units = Svg.step(span.scaleByPowerOfTen(-power).doubleValue(), mostSteps);
    BigDecimal step = BigDecimal.valueOf(units).scaleByPowerOfTen(power);
    return new Scale(
        from.divide(step, 0, RoundingMode.FLOOR).multiply(step),
        to.divide(step, 0, RoundingMode.CEILING).multiply(step),
        step);
  }

  /** A tick's label. */
  static String text(BigDecimal tick) {
    String plain = tick.stripTrailingZeros().toPlainString();
    return plain.length() <= LONGEST_PLAIN ? plain : Numbers.full(tick.doubleValue());
  }

  List<BigDecimal> ticks() {
    List<BigDecimal> ticks = new ArrayList<>();
    for (BigDecimal tick = low; tick.compareTo(high) <= 0; tick = tick.add(step)) {
      ticks.add(tick);
    }
    return ticks;
  }

  /** How far along the axis a value lies, from 0 to 1. */
  double share(double value) {
    return (value - low.doubleValue()) / high.subtract(low).doubleValue();
  }
}
