package lamp.benchmark;

import java.util.List;
import java.util.Locale;

/** Draws speed-ups as an SVG bar chart on a log scale. */
final class Chart {
  private static final int LEFT = 400;
  private static final int PLOT = 400;
  private static final int RIGHT = 130;
  private static final int TOP = 58;
  private static final int ROW = 20;

  private final StringBuilder svg = new StringBuilder();
  private final int low;
  private final int high;

  private Chart(List<Ratio> ratios) {
    double least = 1;
    double most = 10;
    for (Ratio ratio : ratios) {
      least = Math.min(least, ratio.value());
      most = Math.max(most, ratio.value());
    }
    low = (int) Math.floor(Math.log10(least));
    high = (int) Math.ceil(Math.log10(most));
  }

  static String draw(List<Ratio> ratios) {
    Chart chart = new Chart(ratios);
    chart.frame(TOP + ROW * ratios.size());
    for (int index = 0; index < ratios.size(); index++) {
      chart.bar(ratios.get(index), TOP + ROW * index);
    }
    return chart.svg + "</svg>\n";
  }

  private void frame(int bottom) {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif'"
            + " font-size='12' role='img'>",
        LEFT + PLOT + RIGHT, bottom + 12);
    add("<title>How many times faster LAMP is</title>");
    add("<rect width='100%%' height='100%%' fill='white'/>");
    add(
        "<text x='12' y='22' font-size='14'>How many times faster LAMP is. It uses all cores unless stated, and the others one. Orange is a loss.</text>");
    for (int power = low; power <= high; power++) {
      double value = Math.pow(10, power);
      add("<path d='M%.1f %dV%d' stroke='#ccc'/>", place(value), TOP - 4, bottom);
      String label = String.format(Locale.ROOT, "%." + Math.max(0, -power) + "fx", value);
      add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", place(value), TOP - 10, label);
    }
  }

  private void bar(Ratio ratio, int top) {
    double one = place(1);
    double end = place(ratio.value());
    add("<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 10, top + 12, ratio.label());
    add(
        "<rect x='%.1f' y='%d' width='%.1f' height='14' fill='%s'/>",
        Math.min(one, end),
        top + 1,
        Math.abs(end - one),
        ratio.value() >= 1 ? "#4477aa" : "#ee7733");
    double clear = Math.max(end, one);
    add("<text x='%.1f' y='%d'>%s</text>", clear + 6, top + 12, ratio);
  }

  private double place(double value) {
    return LEFT + PLOT * (Math.log10(value) - low) / (high - low);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would need a library of its own.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
