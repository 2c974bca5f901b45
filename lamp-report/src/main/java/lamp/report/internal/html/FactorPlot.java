package lamp.report.internal.html;

import java.math.BigInteger;
import lamp.api.Query;
import lamp.report.internal.Numbers;
import lamp.report.internal.content.Baseline;
import lamp.stats.Threshold;

/** The figure of this run's correction factor against plain Bonferroni's at each size limit. */
final class FactorPlot {
  private static final int LARGEST_SIZE = 10;
  private static final int LEFT = 66;
  private static final int TOP = 68;
  private static final int WIDTH = 600;
  private static final int HEIGHT = 250;
  private static final int MOST_STEPS = 7;

  /** The last point leaves the scale if it would squeeze all others into this share of it. */
  private static final double LEAST_SHARE = 0.4;

  private final Svg svg = new Svg();
  private final Threshold threshold;
  private final int sizes;
  private final Baseline unlimited;
  private final double ours;
  private final int step;
  private final int ceiling;

  FactorPlot(Threshold threshold) {
    this.threshold = threshold;
    int items = threshold.dataset().transactions().itemCount();
    sizes = Math.max(1, Math.min(items, LARGEST_SIZE));
    unlimited = Baseline.of(threshold, Query.ANY_SIZE);
    double log10Factor = Math.log10(threshold.alpha()) - threshold.log10Threshold();
    ours = Double.isFinite(log10Factor) ? Math.max(0, log10Factor) : 0;
    double rest = Math.max(ours, Baseline.of(threshold, sizes).log10Factor());
    double last = unlimited.log10Factor();
    double highest = Math.max(1, rest < LEAST_SHARE * last ? 1.15 * rest : Math.max(rest, last));
    step = Svg.step(highest, MOST_STEPS);
    ceiling = step * (int) Math.ceil(highest / step);
  }

  String draw() {
    drawAxes();
    double lastY = 0;
    for (int size = 1; size <= sizes; size++) {
      double y = y(Baseline.of(threshold, size).log10Factor());
      if (size > 1) {
        svg.line(x(size - 1), lastY, x(size), y, Svg.RIVAL, 2);
      }
      svg.dot(x(size), y, 3.5, Svg.RIVAL);
      lastY = y;
    }
    double end = x(sizes + 1);
    double endY = y(Math.min(ceiling, unlimited.log10Factor()));
    svg.dashed(x(sizes), lastY, end, endY, Svg.RIVAL);
    boolean offScale = unlimited.log10Factor() > ceiling;
    if (offScale) {
      svg.arrow(end, endY - 7, -90, Svg.RIVAL);
    } else {
      svg.dot(end, endY, 3.5, Svg.RIVAL);
    }
    svg.text(end, endY - 17, "middle", Svg.RIVAL, brief(unlimited.factor()));

    int limit = threshold.maxArity().orElse(Query.ANY_SIZE);
    double reach = x(Math.min(limit, sizes + 1));
    svg.line(x(1), y(ours), reach, y(ours), Svg.ACCENT, 2.5);
    svg.box(reach - 4, y(ours) - 4, 8, 8, Svg.ACCENT);
    drawKey(12, Svg.RIVAL, "Plain Bonferroni: every combination up to the size");
    drawKey(30, Svg.ACCENT, "This run: " + factor());
    String caption =
        (!threshold.correction().dividesAlpha()
                ? "The permutations' threshold is drawn as the factor that would give it."
                : "Alpha is divided by the factor, so a smaller one finds more.")
            + " The square marks the size up to which this run tested."
            + (offScale ? " Bonferroni's last point is off the scale." : "");
    return svg.figure("factor", LEFT + WIDTH + 30, TOP + HEIGHT + 48, caption);
  }

  private String factor() {
    if (!threshold.correction().dividesAlpha()) {
      return "as a factor of "
          + Numbers.power(Math.log10(threshold.alpha()) - threshold.log10Threshold());
    }
    BigInteger testable = threshold.root().testable();
    return testable.signum() == 0
        ? "nothing is testable"
        : Numbers.count(testable) + (threshold.root().isExact() ? "" : " (approximate)");
  }

  private void drawAxes() {
    double bottom = TOP + HEIGHT;
    for (int power = 0; power <= ceiling; power += step) {
      svg.line(LEFT, y(power), LEFT + WIDTH, y(power), power == 0 ? Svg.SOFT : Svg.GRID, 1);
      svg.powerOfTen(LEFT - 8, y(power), "end", power);
    }
    for (int size = 1; size <= sizes + 1; size++) {
      svg.line(x(size), bottom, x(size), bottom + 4, Svg.SOFT, 1);
      svg.text(x(size), bottom + 16, "middle", Svg.SOFT, size > sizes ? "any" : "" + size);
    }
    svg.text(LEFT + WIDTH / 2.0, bottom + 38, "middle", Svg.INK, "Most items in a combination");
    svg.text(10, TOP + HEIGHT / 2.0, -90, "middle", Svg.INK, "Correction factor (log scale)");
  }

  private void drawKey(double y, String colour, String text) {
    svg.line(LEFT, y, LEFT + 22, y, colour, 2.5);
    svg.text(LEFT + 30, y, "start", Svg.INK, text);
  }

  private static String brief(BigInteger count) {
    return count.bitLength() <= 24 ? Numbers.count(count) : Numbers.power(Numbers.log10(count));
  }

  private double x(int size) {
    return LEFT + WIDTH * (size - 0.5) / (sizes + 1);
  }

  private double y(double log10) {
    return TOP + HEIGHT * (1 - log10 / ceiling);
  }
}
