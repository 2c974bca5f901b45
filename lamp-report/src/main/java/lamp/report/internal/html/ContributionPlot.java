package lamp.report.internal.html;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import lamp.report.internal.Numbers;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Contrast;
import lamp.report.internal.content.Entry;
import lamp.report.internal.content.Membership;
import lamp.report.internal.content.Phrases;
import lamp.report.internal.content.Statistic;
import lamp.report.internal.content.Totals;

/**
 * The figure of what each item adds to the best patterns: a line for each item, from the outcome
 * without it to the outcome with it, among the rows that hold the pattern's other items.
 */
final class ContributionPlot {
  /** About how many items are drawn in all, and how many at least for each size. */
  private static final int MOST_ITEMS = 48;

  private static final int LEAST_ITEMS_A_SIZE = 12;
  private static final int LABEL_COLUMNS = 44;
  private static final int ROW = 20;
  private static final int PADDING = 3;
  private static final int SIZE_HEADING = 28;
  private static final int TOP = 48;
  private static final int RANKS = 44;
  private static final int AXIS = 360;
  private static final int NUMBER = 78;
  private static final int MOST_STEPS = 5;

  private final Svg svg = new Svg();
  private final Content content;
  private final List<List<Entry>> drawn = new ArrayList<>();
  private final double overall;
  private final double left;
  private final double width;
  private final Scale scale;
  private boolean cut;

  /** Draws the first entries of each table. */
  ContributionPlot(Content content, List<List<Entry>> tables) {
    this.content = content;
    overall = content.levelOf(Membership.ofAll(content.dataset())).value();
    double widest = Svg.width("Sets of 10 items");
    double least = overall;
    double most = overall;
    for (List<Entry> table : tables) {
      List<Entry> first = first(table, Math.max(LEAST_ITEMS_A_SIZE, MOST_ITEMS / tables.size()));
      drawn.add(first);
      cut |= first.size() < table.size();
      for (Entry entry : first) {
        for (Entry.Addition addition : entry.additions()) {
          widest = Math.max(widest, Svg.width(label(addition)));
          double with =
              Double.isNaN(addition.sides().inside()) ? overall : addition.sides().inside();
          double without =
              Double.isNaN(addition.sides().outside()) ? with : addition.sides().outside();
          least = Math.min(least, Math.min(with, without));
          most = Math.max(most, Math.max(with, without));
        }
      }
    }
    scale = Scale.covering(content.isNumeric() ? least : 0, most, MOST_STEPS);
    left = RANKS + widest + 24;
    width = left + AXIS + 16 + 4 * NUMBER;
  }

  String draw(String id) {
    double bottom = drawBands();
    drawAxis(bottom + 4);
    drawKey();
    double y = TOP;
    for (List<Entry> entries : drawn) {
      if (content.isBySize()) {
        String size = Phrases.capitalised(Totals.sizeName(entries.get(0).names().size()));
        svg.text(4, y + SIZE_HEADING - 11, "start", Svg.ACCENT, size);
        y += SIZE_HEADING;
      }
      for (Entry entry : entries) {
        double middle = y + PADDING + ROW / 2.0;
        svg.text(RANKS - 12, middle, "end", Svg.SOFT, Long.toString(entry.rank()));
        for (Entry.Addition addition : entry.additions()) {
          drawAddition(addition, middle);
          middle += ROW;
        }
        y += height(entry);
      }
    }
    String caption =
        "Each line runs from the rows that lack the item to those that have it, among the rows that"
            + " hold the pattern's other items."
            + (content.dataset().stratumCount() > 0 ? " The dots pool the strata; p does not." : "")
            + (cut ? " Only the best patterns are drawn; the tables have the numbers of all." : "");
    return svg.figure(id, width, bottom + 50, caption);
  }

  private static List<Entry> first(List<Entry> table, int mostItems) {
    int count = 0;
    for (int items = 0; count < table.size() && items < mostItems; count++) {
      items += table.get(count).names().size();
    }
    return table.subList(0, count);
  }

  /** Shades every other pattern, and returns where the last one ends. */
  private double drawBands() {
    double y = TOP;
    for (List<Entry> entries : drawn) {
      y += content.isBySize() ? SIZE_HEADING : 0;
      for (int index = 0; index < entries.size(); index++) {
        if (index % 2 == 0) {
          svg.box(0, y, width, height(entries.get(index)), Svg.BAND);
        }
        y += height(entries.get(index));
      }
    }
    return y;
  }

  private void drawAxis(double bottom) {
    for (BigDecimal tick : scale.ticks()) {
      double x = place(tick.doubleValue());
      svg.line(x, TOP, x, bottom, Svg.GRID, 1);
      svg.line(x, bottom, x, bottom + 4, Svg.SOFT, 1);
      String text =
          content.statistic() != Statistic.RATE
              ? Scale.text(tick)
              : Scale.text(tick.movePointRight(2)) + "%";
      svg.text(x, bottom + 16, "middle", Svg.SOFT, text);
    }
    svg.dashed(place(overall), TOP, place(overall), bottom, Svg.SOFT);
    svg.line(left, bottom, left + AXIS, bottom, Svg.SOFT, 1);
    String title =
        Svg.shortened(Phrases.capitalised(content.statistic().describe(content.outcome())), 60);
    svg.text(left + AXIS / 2.0, bottom + 36, "middle", Svg.INK, title);
  }

  private void drawKey() {
    double y = TOP - 12;
    svg.text(RANKS - 12, y, "end", Svg.SOFT, "#");
    svg.text(RANKS, y, "start", Svg.SOFT, "item");
    svg.ring(left + 5, y - 20, 4, Svg.RIVAL);
    svg.text(left + 15, y - 20, "start", Svg.INK, "without the item");
    svg.dot(left + 135, y - 20, 4.8, Svg.ACCENT);
    svg.text(left + 145, y - 20, "start", Svg.INK, "with it");
    svg.dashed(left + 205, y - 20, left + 227, y - 20, Svg.SOFT);
    svg.text(left + 233, y - 20, "start", Svg.INK, "all rows");
    String side = content.statistic().heading();
    drawNumbers(y - 16, Svg.SOFT, side, side, "rows", "");
    drawNumbers(y, Svg.SOFT, "with", "without", "without", "p");
  }

  private void drawAddition(Entry.Addition addition, double y) {
    Contrast.Sides sides = addition.sides();
    double with = place(sides.inside());
    svg.text(RANKS, y, "start", Svg.INK, label(addition));
    if (addition.rowsWithout() > 0) {
      svg.line(place(sides.outside()), y, with, y, Svg.PALE, 3);
      svg.ring(place(sides.outside()), y, 4, Svg.RIVAL);
    }
    svg.dot(with, y, 4.8, Svg.ACCENT);
    String rows = Numbers.count(addition.rowsWithout());
    drawNumbers(
        y,
        Svg.INK,
        sides.insideText(),
        sides.outsideText(),
        rows,
        Numbers.power(addition.log10P()));
  }

  private void drawNumbers(double y, String colour, String... numbers) {
    for (int column = 0; column < numbers.length; column++) {
      double x = width - 8 - (numbers.length - 1.0 - column) * NUMBER;
      svg.text(x, y, "end", colour, numbers[column]);
    }
  }

  private double place(double value) {
    return left + AXIS * scale.share(value);
  }

  private static int height(Entry entry) {
    return entry.additions().size() * ROW + 2 * PADDING;
  }

  private static String label(Entry.Addition addition) {
    return Svg.shortened(addition.item(), LABEL_COLUMNS);
  }
}
