package lamp.report.internal.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lamp.report.internal.Terminal;
import lamp.report.internal.content.Measures;
import lamp.stats.Effect;
import org.jspecify.annotations.Nullable;

/**
 * Effects with their intervals, a line each. It is drawn twice, and the page shows the one that
 * fits: with the words beside the axis, and for a phone with the words above each interval.
 */
final class ForestPlot {
  private static final int WIDE_COLUMNS = 52;
  private static final int NARROW_COLUMNS = 38;
  private static final int LABEL_LINES = 4;
  private static final int LINE = 14;
  private static final int ROW = 20;
  private static final int TOP = 24;
  private static final int RANKS = 34;
  private static final int AXIS = 340;
  private static final int GAP = 18;
  private static final int TICK_ROOM = 44;

  private final Effect.Measure measure;
  private final String subject;
  private final List<String> titles;
  private final List<Row> rows;

  /**
   * A line of the plot. One without a rank belongs to the line above.
   *
   * @param words its label, as escaped words to wrap
   * @param cells a short text under each of the plot's titles
   * @param effect null for a line that has none
   */
  record Row(
      String rank,
      List<String> words,
      List<String> cells,
      @Nullable Effect effect,
      String colour) {}

  ForestPlot(Effect.Measure measure, String subject, List<String> titles, List<Row> rows) {
    this.measure = measure;
    this.subject = subject;
    this.titles = titles;
    this.rows = rows;
  }

  String draw(String id, String legend) {
    String caption = "The dashed line is no effect. " + legend;
    return Svg.figure(id, "fitted", wide(caption) + narrow(caption), caption);
  }

  private String wide(String caption) {
    double x = RANKS + Svg.width(subject);
    double figures = Svg.width("estimate (95% CI)");
    List<Integer> heights = new ArrayList<>();
    for (Row row : rows) {
      List<String> label = label(row, WIDE_COLUMNS);
      x = Math.max(x, indent(row) + label.stream().mapToDouble(Svg::width).max().orElseThrow());
      figures = Math.max(figures, Svg.width(figure(row)));
      heights.add(ROW + (label.size() - 1) * LINE);
    }
    double[] ends = new double[titles.size()];
    for (int column = 0; column < ends.length; column++) {
      double widest = Svg.width(titles.get(column));
      for (Row row : rows) {
        widest = Math.max(widest, Svg.width(row.cells.get(column)));
      }
      x += GAP + widest;
      ends[column] = x;
    }
    Canvas canvas = new Canvas(x + GAP + 8, AXIS, x + 2 * GAP + 16 + AXIS + figures, TOP, heights);
    Svg svg = canvas.svg;
    svg.text(RANKS - 10, TOP - 10, "end", Svg.SOFT, "#");
    svg.text(RANKS, TOP - 10, "start", Svg.SOFT, subject);
    svg.text(canvas.width - 8, TOP - 10, "end", Svg.SOFT, "estimate (95% CI)");
    for (int column = 0; column < ends.length; column++) {
      svg.text(ends[column], TOP - 10, "end", Svg.SOFT, titles.get(column));
    }
    canvas.rules(TOP, canvas.bottom);
    double top = TOP;
    for (int index = 0; index < rows.size(); top += heights.get(index++)) {
      Row row = rows.get(index);
      double y = top + heights.get(index) / 2.0;
      canvas.label(row, label(row, WIDE_COLUMNS), top);
      for (int column = 0; column < ends.length; column++) {
        svg.text(ends[column], y, "end", Svg.INK, row.cells.get(column));
      }
      svg.text(canvas.width - 8, y, "end", Svg.INK, figure(row));
      canvas.effect(row, y);
    }
    return svg.picture("wide", canvas.width, canvas.bottom + 46, caption);
  }

  private String narrow(String caption) {
    List<List<String>> labels = new ArrayList<>();
    List<Integer> heights = new ArrayList<>();
    for (Row row : rows) {
      List<String> words = new ArrayList<>(label(row, NARROW_COLUMNS));
      List<String> facts = new ArrayList<>(row.effect == null ? List.of() : List.of(figure(row)));
      for (int column = 0; column < titles.size(); column++) {
        if (!row.cells.get(column).isEmpty()) {
          facts.add(titles.get(column) + " " + row.cells.get(column));
        }
      }
      for (int fact = 0; fact < facts.size(); fact++) {
        String before =
            fact == 0 ? words.remove(words.size() - 1) + ":" : words.remove(words.size() - 1) + ",";
        Collections.addAll(words, before, facts.get(fact));
      }
      List<String> lines = Terminal.fill(words, NARROW_COLUMNS + 1);
      labels.add(lines);
      heights.add(ROW + (lines.size() - 1) * LINE + (row.effect == null ? 0 : LINE));
    }
    int width = PatternFigures.WIDTH + RANKS;
    Canvas canvas = new Canvas(RANKS, width - RANKS - 24, width, 0, heights);
    double top = 0;
    for (int index = 0; index < rows.size(); top += heights.get(index++)) {
      canvas.label(rows.get(index), labels.get(index), top);
      double y = top + heights.get(index) - LINE / 2.0 - 2;
      if (rows.get(index).effect != null) {
        canvas.rules(y - 7, y + 8);
        canvas.effect(rows.get(index), y);
      }
    }
    return canvas.svg.picture("narrow", width, canvas.bottom + 46, caption);
  }

  private Axis axis(int length) {
    boolean ratios = Measures.isRatio(measure);
    double least = measure == Effect.Measure.SUPERIORITY ? 0 : measure.neutral();
    double most = measure == Effect.Measure.SUPERIORITY ? 1 : measure.neutral();
    for (Row row : rows) {
      Effect effect = row.effect;
      for (double value :
          effect == null
              ? new double[0]
              : new double[] {effect.low(), effect.estimate(), effect.high()}) {
        if (Double.isFinite(value) && (value > 0 || !ratios)) {
          least = Math.min(least, value);
          most = Math.max(most, value);
        }
      }
    }
    return ratios
        ? Axis.logarithmic(least, most, (double) TICK_ROOM / length)
        : Axis.linear(least, most, measure == Effect.Measure.SUPERIORITY ? 5 : 4, false);
  }

  private static String figure(Row row) {
    return row.effect == null
        ? ""
        : Measures.withInterval(row.effect, "", row.effect.low() < 0 ? " to " : "–");
  }

  private static int indent(Row row) {
    return RANKS + (row.rank.isEmpty() ? 10 : 0);
  }

  private static List<String> label(Row row, int columns) {
    List<String> lines = Terminal.fill(row.words, columns);
    if (lines.size() > LABEL_LINES) {
      lines.subList(LABEL_LINES, lines.size()).clear();
      lines.set(LABEL_LINES - 1, lines.get(LABEL_LINES - 1) + "…");
    }
    return lines;
  }

  /** One of the two drawings, which starts with its bands and its axis. */
  private final class Canvas {
    final Svg svg = new Svg();
    final double width;
    final double bottom;
    private final double left;
    private final int length;
    private final Axis axis;

    Canvas(double left, int length, double width, double top, List<Integer> heights) {
      this.left = left;
      this.length = length;
      this.width = width;
      axis = axis(length);
      boolean shaded = false;
      double y = top;
      for (int index = 0; index < rows.size(); y += heights.get(index++)) {
        shaded ^= !rows.get(index).rank.isEmpty();
        if (shaded) {
          svg.box(0, y, width, heights.get(index), Svg.BAND);
        }
      }
      bottom = y + 4;
      svg.line(left, bottom, left + length, bottom, Svg.SOFT, 1);
      for (Axis.Tick tick : axis.ticks()) {
        double x = left + length * tick.share();
        svg.line(x, bottom, x, bottom + 4, Svg.SOFT, 1);
        svg.text(x, bottom + 16, "middle", Svg.SOFT, tick.text());
      }
      String title =
          Measures.heading(measure).title() + (Measures.isRatio(measure) ? " (log scale)" : "");
      svg.text(left + length / 2.0, bottom + 36, "middle", Svg.INK, title);
    }

    void rules(double from, double to) {
      for (Axis.Tick tick : axis.ticks()) {
        svg.line(left + length * tick.share(), from, left + length * tick.share(), to, Svg.GRID, 1);
      }
      svg.dashed(place(measure.neutral()), from, place(measure.neutral()), to, Svg.SOFT);
    }

    void label(Row row, List<String> lines, double top) {
      svg.text(RANKS - 10, top + ROW / 2.0, "end", Svg.SOFT, row.rank);
      for (int line = 0; line < lines.size(); line++) {
        svg.text(indent(row), top + ROW / 2.0 + line * LINE, "start", Svg.INK, lines.get(line));
      }
    }

    /** An end that is infinite, or 0 on a logarithmic axis, becomes an arrow. */
    void effect(Row row, double y) {
      Effect effect = row.effect;
      if (effect == null) {
        return;
      }
      double floor = Measures.isRatio(measure) ? 0 : Double.NEGATIVE_INFINITY;
      if (!Double.isNaN(effect.low()) && !Double.isNaN(effect.high())) {
        svg.line(place(effect.low()), y, place(effect.high()), y, row.colour, 1.6);
      }
      if (effect.low() == floor || effect.estimate() == floor) {
        svg.arrow(left - 4, y, 180, row.colour);
      }
      if (effect.high() > Double.MAX_VALUE || effect.estimate() > Double.MAX_VALUE) {
        svg.arrow(left + length + 4, y, 0, row.colour);
      }
      if (Double.isFinite(effect.estimate()) && effect.estimate() > floor) {
        svg.box(place(effect.estimate()) - 4, y - 4, 8, 8, row.colour);
      }
    }

    private double place(double value) {
      return left + length * axis.share(value);
    }
  }
}
