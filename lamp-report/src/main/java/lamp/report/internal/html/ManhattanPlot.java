package lamp.report.internal.html;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamp.report.internal.Numbers;
import lamp.report.internal.content.Content;
import lamp.stats.Pattern;
import lamp.stats.Region;

/**
 * The figure of the regions' p-values along the genome, with the threshold. Of the points in one
 * cell of a grid it keeps the highest, and makes the cells taller until few enough are left.
 */
final class ManhattanPlot {
  private static final int LEFT = 56;
  private static final int TOP = 44;
  private static final int WIDTH = 940;
  private static final int HEIGHT = 290;
  private static final int COLUMNS = 2 * WIDTH;
  private static final int MOST_POINTS = 2500;
  private static final int MOST_STEPS = 7;
  private static final int MOST_RANKS = 10;
  private static final int LABEL_COLUMNS = 20;

  private final Svg svg = new Svg();
  private final Content content;
  private final List<Region> peaks;
  private final GenomeAxis axis;
  private final Scale scale;

  ManhattanPlot(Content content) {
    this.content = content;
    peaks = content.regions().peaks();
    axis = new GenomeAxis(content.regions().loci(), content.dataset().itemNames().size());
    double least = Double.isFinite(threshold()) ? threshold() : 0;
    for (Region peak : peaks) {
      least = Math.min(least, peak.log10P());
    }
    scale = Scale.covering(0, Math.max(1, -1.05 * least), MOST_STEPS);
  }

  String draw() {
    drawAxes();
    drawPoints(false);
    if (Double.isFinite(threshold())) {
      svg.dashed(LEFT, y(threshold()), LEFT + WIDTH, y(threshold()), Svg.INK);
    }
    drawPoints(true);
    svg.dot(LEFT + 5, 12, 4, Svg.RIVAL);
    svg.text(LEFT + 15, 12, "start", Svg.INK, "significant");
    svg.dashed(LEFT + 110, 12, LEFT + 132, 12, Svg.INK);
    svg.text(LEFT + 140, 12, "start", Svg.INK, "threshold: p = " + Numbers.power(threshold()));
    boolean ranked = !content.regions().listsRegions() && content.showsPatterns();
    if (ranked) {
      drawRanks();
    }
    String caption =
        "A point is a region, placed at its middle. Not every region is drawn: only the best of each"
            + " cluster and, for each short stretch, the one that departs most from chance; and of"
            + " those that crowd together, the highest."
            + (ranked ? " Numbers are the ranks of clusters." : "");
    return svg.figure("manhattan", LEFT + WIDTH + 36, TOP + HEIGHT + 48, caption);
  }

  private void drawAxes() {
    for (BigDecimal tick : scale.ticks()) {
      double y = y(-tick.doubleValue());
      svg.line(LEFT, y, LEFT + WIDTH, y, tick.signum() == 0 ? Svg.SOFT : Svg.GRID, 1);
      svg.text(LEFT - 8, y, "end", Svg.SOFT, Scale.text(tick));
    }
    svg.text(10, TOP + HEIGHT / 2.0, -90, "middle", Svg.INK, "−log10 p");
    List<GenomeAxis.Chromosome> chromosomes = axis.chromosomes();
    String title = "Chromosome";
    if (chromosomes.size() == 1) {
      GenomeAxis.Chromosome only = chromosomes.get(0);
      drawCoordinates(only);
      String name = Svg.shortened(only.name, LABEL_COLUMNS);
      title =
          axis.inBasePairs() ? "Position on chromosome " + name : "Item, by its place in the data";
    } else {
      drawNames(chromosomes);
    }
    svg.text(LEFT + WIDTH / 2.0, TOP + HEIGHT + 38, "middle", Svg.INK, title);
  }

  private void drawCoordinates(GenomeAxis.Chromosome chromosome) {
    Scale coordinates =
        Scale.covering((double) chromosome.least, (double) chromosome.most, MOST_STEPS);
    for (BigDecimal tick : coordinates.ticks()) {
      long whole = tick.longValue();
      boolean isWhole = tick.compareTo(BigDecimal.valueOf(whole)) == 0;
      if (isWhole && whole >= chromosome.least && whole <= chromosome.most) {
        double x = x(chromosome.share((double) whole));
        svg.line(x, TOP + HEIGHT, x, TOP + HEIGHT + 4, Svg.SOFT, 1);
        svg.text(x, TOP + HEIGHT + 16, "middle", Svg.SOFT, Numbers.count(whole));
      }
    }
  }

  /** A name is left out if it would run into the one before, or off the figure. */
  private void drawNames(List<GenomeAxis.Chromosome> chromosomes) {
    double free = 0;
    for (GenomeAxis.Chromosome chromosome : chromosomes) {
      String name = Svg.shortened(chromosome.name, LABEL_COLUMNS);
      double middle = x((chromosome.from + chromosome.to) / 2);
      double half = 0.6 * Svg.width(name) + 2;
      if (middle - half >= free && middle + half <= LEFT + WIDTH + 36) {
        svg.line(
            x(chromosome.from), TOP + HEIGHT + 4, x(chromosome.to), TOP + HEIGHT + 4, Svg.SOFT, 2);
        svg.text(middle, TOP + HEIGHT + 16, "middle", Svg.SOFT, name);
        free = middle + half;
      }
    }
  }

  private void drawPoints(boolean significant) {
    Collection<Region> points = thinned(significant, HEIGHT);
    for (int rows = HEIGHT / 2; points.size() > MOST_POINTS; rows /= 2) {
      points = thinned(significant, rows);
    }
    for (Region peak : points) {
      String shade = axis.chromosomeOf(peak).number % 2 == 0 ? Svg.ACCENT : Svg.PALE;
      svg.dot(
          x(axis.share(peak)),
          y(peak.log10P()),
          significant ? 3.5 : 2,
          significant ? Svg.RIVAL : shade);
    }
  }

  /** With no rows, that leaves one point for each column. */
  private Collection<Region> thinned(boolean significant, int rows) {
    Map<Integer, Region> highest = new LinkedHashMap<>();
    for (Region peak : peaks) {
      if (peak.log10AdjustedP().isPresent() == significant) {
        int row = (int) (scale.share(-peak.log10P()) * rows);
        highest.merge(
            row * (COLUMNS + 1) + (int) (axis.share(peak) * COLUMNS),
            peak,
            (first, second) -> second.log10P() < first.log10P() ? second : first);
      }
    }
    return highest.values();
  }

  /** A rank is left out if it would run into a better one. */
  private void drawRanks() {
    Iterator<Pattern> clusters = content.patterns().iterator();
    List<double[]> taken = new ArrayList<>();
    for (int index = 0; index < MOST_RANKS && clusters.hasNext(); index++) {
      Region best = clusters.next().region().orElseThrow();
      double x = x(axis.share(best));
      double y = y(best.log10P()) - 12;
      if (taken.stream().noneMatch(at -> Math.abs(at[0] - x) < 18 && Math.abs(at[1] - y) < 24)) {
        svg.dot(x, y(best.log10P()), 3.5, Svg.RIVAL); // which thinning may have dropped
        svg.text(x, y, "middle", Svg.INK, Integer.toString(index + 1));
        taken.add(new double[] {x, y});
      }
    }
  }

  private double threshold() {
    return content.threshold().log10Threshold();
  }

  private static double x(double share) {
    return LEFT + WIDTH * share;
  }

  private double y(double log10P) {
    return TOP + HEIGHT * (1 - scale.share(-log10P));
  }
}
