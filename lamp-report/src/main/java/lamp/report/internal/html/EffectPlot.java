package lamp.report.internal.html;

import java.util.List;
import lamp.report.internal.Names;
import lamp.report.internal.Numbers;
import lamp.report.internal.Terminal;
import lamp.report.internal.content.Contrast;
import lamp.report.internal.content.Heading;
import lamp.stats.Effect;
import lamp.stats.Pattern;

/** The forest plot of the best patterns' effects. Odds ratios lie on a logarithmic axis. */
final class EffectPlot {
  private static final int LABEL_COLUMNS = 56;
  private static final int LABEL_LINES = 4;
  private static final int LINE = 14;
  private static final int ROW = 20;
  private static final int TOP = 24;
  private static final int RANKS = 36;
  private static final int AXIS = 380;
  private static final int MOST_STEPS = 7;

  private final Svg svg = new Svg();
  private final List<Pattern> best;
  private final List<Effect> effects;
  private final List<List<String>> labels;
  private final boolean ratios;
  private final double left;
  private final int step;
  private final int low;
  private final int high;

  EffectPlot(List<Pattern> best) {
    this.best = best;
    effects = best.stream().map(Pattern::effect).toList();
    labels = best.stream().map(EffectPlot::label).toList();
    ratios = effects.get(0).measure() != Effect.Measure.SUPERIORITY;
    left =
        RANKS
            + 16
            + labels.stream().flatMap(List::stream).mapToDouble(Svg::width).max().orElseThrow();
    double least = -0.01;
    double most = 0.01;
    for (Effect effect : effects) {
      for (double value : new double[] {effect.low(), effect.estimate(), effect.high()}) {
        if (value > 0 && Double.isFinite(value)) {
          least = Math.min(least, Math.log10(value));
          most = Math.max(most, Math.log10(value));
        }
      }
    }
    step = Svg.step(most - least, MOST_STEPS);
    low = ratios ? (int) Math.floor(least) : 0;
    high = ratios ? (int) Math.ceil(most) : 1;
  }

  String draw(String id, List<String> legend) {
    List<String> figures =
        effects.stream()
            .map(effect -> Contrast.estimate(effect) + " (" + Contrast.interval(effect, "–") + ")")
            .toList();
    double widest = figures.stream().mapToDouble(Svg::width).max().orElseThrow();
    double width = left + AXIS + 28 + Math.max(110, widest);
    double[] tops = new double[best.size() + 1];
    tops[0] = TOP;
    for (int row = 0; row < best.size(); row++) {
      tops[row + 1] = tops[row] + ROW + (labels.get(row).size() - 1) * LINE;
      if (row % 2 == 0) {
        svg.box(0, tops[row], width, tops[row + 1] - tops[row], Svg.BAND);
      }
    }
    double bottom = tops[best.size()] + 4;
    drawAxis(bottom);
    svg.text(RANKS - 12, TOP - 10, "end", Svg.SOFT, "#");
    svg.text(width - 8, TOP - 10, "end", Svg.SOFT, "estimate (95% CI)");
    boolean cores = false;
    for (int row = 0; row < best.size(); row++) {
      double y = (tops[row] + tops[row + 1]) / 2;
      svg.text(RANKS - 12, y, "end", Svg.SOFT, Integer.toString(row + 1));
      List<String> label = labels.get(row);
      for (int line = 0; line < label.size(); line++) {
        svg.text(RANKS, tops[row] + ROW / 2.0 + line * LINE, "start", Svg.INK, label.get(line));
      }
      svg.text(width - 8, y, "end", Svg.INK, figures.get(row));
      drawEffect(effects.get(row), y);
      cores |= best.get(row).core().size() < best.get(row).items().size();
    }
    svg.text(RANKS, TOP - 10, "start", Svg.SOFT, cores ? "core of the pattern" : "pattern");
    return svg.figure(
        id, width, bottom + 46, "The dashed line is no effect. " + String.join(" ", legend));
  }

  private void drawAxis(double bottom) {
    if (ratios) {
      for (int power = low; power <= high; power++) {
        if (power % step == 0) {
          double x = drawTick(Math.pow(10, power), bottom);
          svg.powerOfTen(x, bottom + 16, "middle", power, Math.max(high, -low) <= 3);
        }
      }
    } else {
      for (double chance : new double[] {0, 0.25, 0.5, 0.75, 1}) {
        svg.text(drawTick(chance, bottom), bottom + 16, "middle", Svg.SOFT, Numbers.full(chance));
      }
    }
    Effect.Measure measure = effects.get(0).measure();
    double none = place(Contrast.noEffect(measure));
    svg.dashed(none, TOP, none, bottom, Svg.SOFT);
    svg.line(left, bottom, left + AXIS, bottom, Svg.SOFT, 1);
    String title = Heading.of(measure).title() + (ratios ? " (log scale)" : "");
    svg.text(left + AXIS / 2.0, bottom + 36, "middle", Svg.INK, title);
  }

  private double drawTick(double value, double bottom) {
    double x = place(value);
    svg.line(x, TOP, x, bottom, Svg.GRID, 1);
    svg.line(x, bottom, x, bottom + 4, Svg.SOFT, 1);
    return x;
  }

  /** An end that is 0 or infinite lies off a logarithmic axis, and becomes an arrow. */
  private void drawEffect(Effect effect, double y) {
    if (!Double.isNaN(effect.low()) && !Double.isNaN(effect.high())) {
      svg.line(place(effect.low()), y, place(effect.high()), y, Svg.ACCENT, 1.6);
    }
    if (ratios && (effect.low() == 0 || effect.estimate() == 0)) {
      svg.arrow(left - 4, y, 180, Svg.ACCENT);
    }
    if (Double.isInfinite(effect.high()) || Double.isInfinite(effect.estimate())) {
      svg.arrow(left + AXIS + 4, y, 0, Svg.ACCENT);
    }
    if (Double.isFinite(effect.estimate()) && (effect.estimate() > 0 || !ratios)) {
      svg.box(place(effect.estimate()) - 4, y - 4, 8, 8, Svg.ACCENT);
    }
  }

  private double place(double value) {
    double share = ((ratios ? Math.log10(value) : value) - low) / (high - low);
    return left + AXIS * Math.max(0, Math.min(1, share));
  }

  private static List<String> label(Pattern pattern) {
    List<String> lines = Terminal.fill(Names.words("", pattern.core(), " &"), LABEL_COLUMNS);
    if (lines.size() > LABEL_LINES) {
      lines.subList(LABEL_LINES, lines.size()).clear();
      lines.set(LABEL_LINES - 1, lines.get(LABEL_LINES - 1) + " …");
    }
    return lines;
  }
}
