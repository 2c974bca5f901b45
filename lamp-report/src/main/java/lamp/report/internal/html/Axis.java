package lamp.report.internal.html;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import lamp.report.internal.Numbers;

/** An axis that is linear, logarithmic or in log odds, with as many round ticks as fit. */
final class Axis {
  private static final double MARGIN = 0.04;

  /** The first digits of logarithmic ticks, from the densest choice to the sparsest. */
  private static final double[][] DIGITS = {
    {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8}, {1, 1.5, 2, 3, 5, 7}, {1, 2, 5}, {1, 3}, {1}
  };

  private static final double[] SHARES = {
    0.5, 0.1, 0.9, 0.01, 0.99, 0.001, 0.999, 1e-4, 0.9999, 1e-5, 0.3, 0.7, 0.2, 0.8, 0.05, 0.95,
    0.02, 0.98, 0.4, 0.6, 0.005, 0.995, 0.002, 0.998, 0.15, 0.85, 0.03, 0.07, 0.25, 0.75, 0.35,
    0.45, 0.55, 0.65
  };

  private final DoubleUnaryOperator transform;
  private final double low;
  private final double high;
  private final List<Tick> ticks = new ArrayList<>();

  /** A labelled value, and how far along the axis it lies. */
  record Tick(double share, String text) {}

  private Axis(DoubleUnaryOperator transform, double least, double most, double margin) {
    this.transform = transform;
    double from = transform.applyAsDouble(least);
    double to = transform.applyAsDouble(most);
    double pad = to > from ? margin * (to - from) : 0.5;
    low = from - pad;
    high = to + pad;
  }

  /** From one round number to another, in at most about so many steps. */
  static Axis linear(double least, double most, int mostSteps, boolean percent) {
    Scale scale = Scale.covering(least, most, mostSteps);
    Axis axis = new Axis(value -> value, scale.low().doubleValue(), scale.high().doubleValue(), 0);
    for (BigDecimal tick : scale.ticks()) {
      String text = percent ? Scale.text(tick.movePointRight(2)) + "%" : Scale.text(tick);
      axis.ticks.add(new Tick(axis.share(tick.doubleValue()), text));
    }
    return axis;
  }

  /** For positive values, with ticks at least this share of the axis apart. */
  static Axis logarithmic(double least, double most, double apart) {
    Axis axis = new Axis(Math::log10, least / 1.05, most * 1.05, MARGIN);
    double room = apart * (axis.high - axis.low);
    double[] digits = DIGITS[DIGITS.length - 1];
    for (int choice = DIGITS.length - 1;
        choice >= 0 && leastStep(DIGITS[choice]) >= room;
        choice--) {
      digits = DIGITS[choice];
    }
    int step = Svg.step(room, 1);
    for (int power = (int) Math.floor(axis.low); power <= axis.high; power++) {
      for (double digit : power % step == 0 ? digits : new double[0]) {
        axis.offer(digit * Math.pow(10, power), Numbers::brief, 0);
      }
    }
    return axis;
  }

  /** For shares between 0 and 1, on which equal odds ratios are equal distances. */
  static Axis ofLogOdds(double least, double most, double apart) {
    Axis axis = new Axis(share -> Math.log(share / (1 - share)), least, most, 3 * MARGIN);
    for (double share : SHARES) {
      axis.offer(share, value -> Numbers.trimmed(Numbers.significant(100 * value, 4)) + "%", apart);
    }
    return axis;
  }

  List<Tick> ticks() {
    return ticks;
  }

  /** How far along the axis a value lies, from 0 to 1. One beyond an end lies at that end. */
  double share(double value) {
    return Math.max(0, Math.min(1, (transform.applyAsDouble(value) - low) / (high - low)));
  }

  /** Draws it upright: a label left of each tick, and a line across the plot. */
  void drawUpright(Svg svg, double left, double right, double top, double bottom) {
    for (Tick tick : ticks) {
      double y = bottom - (bottom - top) * tick.share;
      svg.line(left, y, right, y, Svg.GRID, 1);
      svg.text(left - 6, y, "end", Svg.SOFT, tick.text);
    }
  }

  /** The pixels that the widest label takes. */
  double labelWidth() {
    return ticks.stream().mapToDouble(tick -> Svg.width(tick.text)).max().orElse(0);
  }

  private void offer(double value, DoubleFunction<String> text, double apart) {
    double place = transform.applyAsDouble(value);
    double share = share(value);
    if (place >= low
        && place <= high
        && ticks.stream().allMatch(tick -> Math.abs(tick.share - share) >= apart)) {
      ticks.add(new Tick(share, text.apply(value)));
    }
  }

  private static double leastStep(double[] digits) {
    double least = Math.log10(10 / digits[digits.length - 1]);
    for (int index = 1; index < digits.length; index++) {
      least = Math.min(least, Math.log10(digits[index] / digits[index - 1]));
    }
    return least;
  }
}
