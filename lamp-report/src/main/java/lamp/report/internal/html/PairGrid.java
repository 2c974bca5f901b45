package lamp.report.internal.html;

import java.util.List;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.FourGroups;
import lamp.report.internal.content.Phrases;
import lamp.report.internal.content.Statistic;
import lamp.stats.Pattern;

/** The figure of a pair's four groups: the outcome in each, darker where it is higher. */
final class PairGrid {
  private static final int LEFT = 36;
  private static final int TOP = 62;
  private static final int COLUMN = 136;
  private static final int ROW = 50;
  private static final int LABEL_COLUMNS = 30;

  /** From the lowest outcome to the highest. The last two take white text. */
  private static final List<String> SHADES =
      List.of("#f1f6fb", "#dbe9f6", "#b9d3ea", "#8fb7db", "#3a76a9", Svg.ACCENT);

  private PairGrid() {}

  static String draw(Content content, Pattern pattern, String id) {
    FourGroups groups = new FourGroups(content, pattern);
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (Statistic.Level level : groups.cells()) {
      least = Double.isNaN(level.value()) ? least : Math.min(least, level.value());
      most = Double.isNaN(level.value()) ? most : Math.max(most, level.value());
    }
    Svg svg = new Svg();
    svg.title(content.statistic().describe(content.outcome()));
    svg.text(
        LEFT + COLUMN,
        TOP - 30,
        "middle",
        Svg.INK,
        Svg.shortened(pattern.items().get(1), LABEL_COLUMNS));
    svg.text(
        4,
        TOP + 2 * ROW + 14,
        "start",
        Svg.INK,
        "↑ " + Svg.shortened(pattern.items().get(0), LABEL_COLUMNS));
    for (int side = 0; side < 2; side++) {
      svg.text(
          LEFT + (side + 0.5) * COLUMN, TOP - 12, "middle", Svg.SOFT, side == 1 ? "yes" : "no");
      svg.text(4, TOP + (side + 0.5) * ROW, "start", Svg.SOFT, side == 0 ? "yes" : "no");
    }
    for (int row = 0; row < 2; row++) {
      for (int column = 0; column < 2; column++) {
        Statistic.Level level = groups.cell(row == 0, column == 1);
        double share =
            most > least && level.rows() > 0 ? (level.value() - least) / (most - least) : 0;
        int shade = (int) Math.round(share * (SHADES.size() - 1));
        String ink = shade >= SHADES.size() - 2 ? "#fff" : Svg.INK;
        double x = LEFT + (double) column * COLUMN;
        double y = TOP + (double) row * ROW;
        svg.box(x + 1, y + 1, COLUMN - 2, ROW - 2, SHADES.get(shade));
        svg.text(x + COLUMN / 2.0, y + 17, "middle", ink, level.text());
        svg.text(x + COLUMN / 2.0, y + 34, "middle", ink, Phrases.counted(level.rows(), "row"));
      }
    }
    return svg.smallFigure(id, TOP + 2 * ROW + 26, "The pattern is the upper right group.");
  }
}
