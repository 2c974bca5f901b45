package lamp.report.internal.html;

import java.util.List;
import lamp.report.internal.content.ColumnProfile;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Phrases;
import lamp.report.internal.content.Statistic;

/** The figure of the outcome along a column, with the pattern's cuts marked and its side shaded. */
final class ThresholdPlot {
  private static final int HEIGHT = 120;
  private static final int RIGHT = PatternFigures.WIDTH - 8;
  private static final int LABEL_COLUMNS = 12;

  private final Svg svg = new Svg();
  private final Content content;
  private final ColumnProfile profile;
  private final List<ColumnProfile.Bin> bins;
  private final Axis axis;
  private final double left;
  private final double top;

  ThresholdPlot(Content content, ColumnProfile profile) {
    this.content = content;
    this.profile = profile;
    bins = profile.bins();
    double least = content.isNumeric() ? Double.POSITIVE_INFINITY : 0;
    double most = Double.NEGATIVE_INFINITY;
    for (ColumnProfile.Bin bin : bins) {
      for (Statistic.Level level : List.of(bin.first(), bin.second())) {
        least = Double.isNaN(level.value()) ? least : Math.min(least, level.value());
        most = Double.isNaN(level.value()) ? most : Math.max(most, level.value());
      }
    }
    axis = Axis.linear(least, most, 4, content.statistic() == Statistic.RATE);
    left = axis.labelWidth() + 14;
    top = profile.rest() == ColumnProfile.Rest.NONE ? 42 : 58;
  }

  String draw(String id) {
    double bottom = top + HEIGHT;
    svg.title(content.statistic().describe(content.outcome()));
    for (int bin = 0; bin < bins.size(); bin++) {
      if (bins.get(bin).inside()) {
        svg.box(x(bin), top, x(bin + 1) - x(bin), HEIGHT, Svg.TINT);
      }
    }
    axis.drawUpright(svg, left, RIGHT, top, bottom);
    drawLabels(bottom);
    if (profile.rest() != ColumnProfile.Rest.NONE) {
      boolean arms = profile.rest() == ColumnProfile.Rest.CONTROLS;
      svg.key(26, arms ? "treated" : "with the other items", arms ? "control" : "without");
      drawSeries(false);
    }
    drawSeries(true);
    svg.text(
        (left + RIGHT) / 2,
        bottom + 30,
        "middle",
        Svg.INK,
        Svg.shortened(profile.column().name(), 34));
    String caption = "A dot is a group of rows, above its median. The dashed line is the cut.";
    return svg.smallFigure(id, bottom + 40, caption);
  }

  /** A median is left out if it would run into the one before. Two cuts are labelled outward. */
  private void drawLabels(double bottom) {
    double free = 0;
    long cuts = bins.stream().filter(bin -> !bin.cut().isEmpty()).count();
    int passed = 0;
    for (int bin = 0; bin < bins.size(); bin++) {
      String middle = Svg.shortened(bins.get(bin).middle(), LABEL_COLUMNS);
      double half = Svg.width(middle) / 2 + 3;
      if (x(bin + 0.5) - half >= free && x(bin + 0.5) + half <= PatternFigures.WIDTH) {
        svg.text(x(bin + 0.5), bottom + 12, "middle", Svg.SOFT, middle);
        free = x(bin + 0.5) + half;
      }
      String cut = Svg.shortened(bins.get(bin).cut(), LABEL_COLUMNS);
      if (!cut.isEmpty()) {
        svg.dashed(x(bin), top - 2, x(bin), bottom, Svg.INK);
        double reach = Svg.width(cut) / 2 + 2;
        double shift = cuts == 1 ? 0 : passed++ == 0 ? -reach : reach;
        double x = Math.max(reach, Math.min(PatternFigures.WIDTH - reach, x(bin) + shift));
        svg.text(x, top - 12, "middle", Svg.INK, cut);
      }
    }
  }

  private void drawSeries(boolean first) {
    String colour = first ? Svg.ACCENT : Svg.RIVAL;
    double lastX = Double.NaN;
    double lastY = Double.NaN;
    for (int bin = 0; bin < bins.size(); bin++) {
      Statistic.Level level = first ? bins.get(bin).first() : bins.get(bin).second();
      if (!Double.isNaN(level.value())) {
        double x = x(bin + 0.5);
        double y = top + HEIGHT * (1 - axis.share(level.value()));
        if (!Double.isNaN(lastX)) {
          svg.line(lastX, lastY, x, y, colour, 1.2);
        }
        svg.point(x, y, first, level.text() + " in " + Phrases.counted(level.rows(), "row"));
        lastX = x;
        lastY = y;
      }
    }
  }

  private double x(double bin) {
    return left + (RIGHT - left) * bin / bins.size();
  }
}
