package lamp.report.internal.html;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import lamp.report.internal.content.Content;
import lamp.stats.Survival;

/** The figure of Kaplan and Meier's curves inside and outside a pattern, with the rows at risk. */
final class SurvivalPlot {
  private static final int TOP = 48;
  private static final int HEIGHT = 140;
  private static final int LEFT = 76;
  private static final int RIGHT = PatternFigures.WIDTH - 22;
  private static final int LINE = 16;

  /** Of the steps that lie closer than this many pixels, only the last is drawn. */
  private static final double FINEST = 0.5;

  /** Marks of censoring are at least this many pixels apart. */
  private static final double MARKS_APART = 4;

  private final Svg svg = new Svg();
  private final Content content;
  private final Survival survival;
  private final List<Survival.Point> inside;
  private final List<Survival.Point> outside;
  private final Scale times;
  private final Axis shares;

  SurvivalPlot(Content content, Survival survival) {
    this.content = content;
    this.survival = survival;
    inside = survival.inside().points();
    outside = survival.outside().points();
    double last = 0;
    for (List<Survival.Point> points : List.of(inside, outside)) {
      last = points.isEmpty() ? last : Math.max(last, points.get(points.size() - 1).time());
    }
    times = Scale.covering(0, last, content.rows() < 100_000 ? 5 : 3);
    shares = Axis.linear(0, 1, 5, true);
  }

  String draw(String id) {
    double bottom = TOP + HEIGHT;
    svg.title("share without " + content.outcome().name() + " = " + content.positiveClass());
    svg.key(28, "inside", "outside");
    shares.drawUpright(svg, LEFT, RIGHT, TOP, bottom);
    drawCurve(outside, Svg.RIVAL);
    drawCurve(inside, Svg.ACCENT);
    String time = content.outcome().time().orElseThrow().name();
    svg.text((LEFT + RIGHT) / 2.0, bottom + 29, "middle", Svg.INK, Svg.shortened(time, 24));
    double table = bottom + 44;
    svg.text(0, table - 2, "start", Svg.SOFT, "at risk");
    svg.text(0, table + LINE, "start", Svg.ACCENT, "inside");
    svg.text(0, table + 2 * LINE, "start", Svg.RIVAL, "outside");
    for (BigDecimal tick : times.ticks()) {
      double at = tick.doubleValue();
      svg.line(x(at), bottom, x(at), bottom + 4, Svg.SOFT, 1);
      svg.text(x(at), bottom + 13, "middle", Svg.SOFT, Scale.text(tick));
      svg.text(
          x(at),
          table + LINE,
          "middle",
          Svg.ACCENT,
          Integer.toString(survival.inside().atRisk(at)));
      svg.text(
          x(at),
          table + 2 * LINE,
          "middle",
          Svg.RIVAL,
          Integer.toString(survival.outside().atRisk(at)));
    }
    String caption =
        "Kaplan-Meier curves with 95% bands; ticks mark censoring."
            + (content.dataset().stratumCount() > 0
                ? " They are not adjusted for covariates."
                : "");
    return svg.smallFigure(id, table + 2 * LINE + 10, caption);
  }

  private void drawCurve(List<Survival.Point> points, String colour) {
    List<Survival.Point> steps = new ArrayList<>();
    double marked = Double.NEGATIVE_INFINITY;
    for (int index = 0; index < points.size(); index++) {
      Survival.Point point = points.get(index);
      double x = x(point.time());
      if (index + 1 == points.size()
          || Math.floor(x(points.get(index + 1).time()) / FINEST) > Math.floor(x / FINEST)) {
        steps.add(point);
      }
      if (point.censored() > 0 && x - marked >= MARKS_APART) {
        svg.line(x, y(point.survival()) - 3, x, y(point.survival()) + 3, colour, 0.8);
        marked = x;
      }
    }
    List<double[]> band = corners(steps, Survival.Point::high);
    List<double[]> lower = corners(steps, Survival.Point::low);
    Collections.reverse(lower);
    band.addAll(lower);
    svg.area(band, colour);
    svg.polyline(corners(steps, Survival.Point::survival), colour);
  }

  /** The corners of a line that starts at 1, and falls at each point to its value. */
  private List<double[]> corners(
      List<Survival.Point> steps, ToDoubleFunction<Survival.Point> value) {
    List<double[]> corners = new ArrayList<>();
    double y = y(1);
    corners.add(new double[] {x(0), y});
    for (int index = 0; index < steps.size(); index++) {
      double x = x(steps.get(index).time());
      double next = y(value.applyAsDouble(steps.get(index)));
      if (next != y || index + 1 == steps.size()) {
        corners.add(new double[] {x, y});
        corners.add(new double[] {x, next});
      }
      y = next;
    }
    return corners;
  }

  private double x(double time) {
    return LEFT + (RIGHT - LEFT) * times.share(time);
  }

  private double y(double share) {
    return TOP + HEIGHT * (1 - shares.share(share));
  }
}
