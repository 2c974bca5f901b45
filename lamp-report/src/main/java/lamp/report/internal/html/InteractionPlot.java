package lamp.report.internal.html;

import java.util.List;
import lamp.api.Feature;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.FourGroups;
import lamp.report.internal.content.Phrases;
import lamp.report.internal.content.Statistic;
import lamp.stats.Hypothesis;
import lamp.stats.Pattern;

/**
 * The figure of an interaction: for each side of the first factor, a line from the outcome without
 * the second to that with it. The scale is the model's, on which no interaction is parallel lines.
 */
final class InteractionPlot {
  private static final int TOP = 54;
  private static final int HEIGHT = 130;
  private static final int LEFT = 56;
  private static final int RIGHT = PatternFigures.WIDTH - 8;
  private static final int LABEL_COLUMNS = 34;
  private static final double TICKS_APART = 0.14;

  /** What stands in for a count of 0, which lies at no finite place on these scales. */
  private static final double HALF = 0.5;

  private final Svg svg = new Svg();
  private final Content content;
  private final Pattern pattern;
  private final FourGroups groups;

  InteractionPlot(Content content, Pattern pattern) {
    this.content = content;
    this.pattern = pattern;
    groups = new FourGroups(content, pattern);
  }

  String draw(String id) {
    Axis axis = axis();
    double left = Math.max(LEFT, axis.labelWidth() + 14);
    double[] x = {left + 0.22 * (RIGHT - left), left + 0.78 * (RIGHT - left)};
    boolean arms = content.kind() == Hypothesis.Kind.TREATMENT;
    svg.title(content.statistic().describe(content.outcome()));
    axis.drawUpright(svg, left, RIGHT, TOP, TOP + HEIGHT);
    svg.key(
        28,
        arms ? "inside" : Svg.shortened(pattern.items().get(0), 24),
        arms ? "outside" : "without");
    for (boolean first : new boolean[] {false, true}) {
      double[] y = new double[2];
      for (int second = 0; second < 2; second++) {
        y[second] = TOP + HEIGHT * (1 - axis.share(drawn(groups.cell(first, second == 1))));
      }
      if (!Double.isNaN(y[0] + y[1])) {
        svg.line(x[0], y[0], x[1], y[1], first ? Svg.ACCENT : Svg.RIVAL, 2);
      }
      for (int second = 0; second < 2; second++) {
        Statistic.Level level = groups.cell(first, second == 1);
        if (!Double.isNaN(y[second])) {
          svg.point(
              x[second],
              y[second],
              first,
              level.text() + " in " + Phrases.counted(level.rows(), "row"));
        }
      }
    }
    Feature treatment = arms ? content.dataset().treatment().orElseThrow() : null;
    for (int second = 0; second < 2; second++) {
      String side =
          treatment == null ? List.of("no", "yes").get(second) : treatment.levels().get(second);
      svg.text(x[second], TOP + HEIGHT + 12, "middle", Svg.SOFT, Svg.shortened(side, 14));
    }
    String name = treatment == null ? pattern.items().get(1) : treatment.name();
    svg.text(
        (left + RIGHT) / 2,
        TOP + HEIGHT + 30,
        "middle",
        Svg.INK,
        Svg.shortened(name, LABEL_COLUMNS));
    String scale =
        content.isNumeric()
            ? ""
            : content.isSurvival() ? " on this log scale" : " on this scale of log odds";
    String caption =
        "With no interaction the lines would be about parallel"
            + scale
            + "."
            + (content.dataset().stratumCount() > 0
                ? " They are not adjusted for covariates."
                : "");
    return svg.smallFigure(id, TOP + HEIGHT + 40, caption);
  }

  private Axis axis() {
    double[] values =
        groups.cells().stream()
            .mapToDouble(this::drawn)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double least = values.length == 0 ? HALF : values[0];
    double most = values.length == 0 ? HALF : values[values.length - 1];
    if (content.isNumeric()) {
      return Axis.linear(least, most, 4, false);
    }
    return content.isSurvival()
        ? Axis.logarithmic(least, most, TICKS_APART)
        : Axis.ofLogOdds(least, most, TICKS_APART);
  }

  /** The value by which a group is placed; NaN if it has no place. */
  private double drawn(Statistic.Level level) {
    if (content.isNumeric() || level.rows() == 0) {
      return level.value();
    }
    if (content.isSurvival()) {
      return level.positives() == 0 ? Double.NaN : level.value();
    }
    boolean extreme = level.positives() == 0 || level.positives() == level.rows();
    return extreme ? (level.positives() + HALF) / (level.rows() + 2 * HALF) : level.value();
  }
}
