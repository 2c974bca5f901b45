package lamp.report.internal.html;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamp.report.internal.Numbers;
import lamp.report.internal.content.Phrases;
import lamp.stats.Pattern;

/** The figure of which items make up the best patterns: a row a pattern, a column an item. */
final class ItemMatrix {
  private static final int MOST_ITEMS = 36;
  private static final int LABEL_COLUMNS = 32;
  private static final int ROW = 20;
  private static final int COLUMN = 24;
  private static final int LEFT = 36;
  private static final int NUMBERS = 150;
  private static final int SLANT = -50;

  private ItemMatrix() {}

  static String draw(String id, List<Pattern> best) {
    List<String> all = itemsByUse(best);
    List<String> items = all.subList(0, Math.min(all.size(), MOST_ITEMS));
    Svg svg = new Svg();
    double longest = items.stream().mapToDouble(item -> Svg.width(label(item))).max().orElseThrow();
    double top = Math.max(28, 22 - longest * Math.sin(Math.toRadians(SLANT)));
    double right = LEFT + items.size() * COLUMN;
    double overhang = longest * Math.cos(Math.toRadians(SLANT));
    for (int column = 0; column < items.size(); column++) {
      svg.text(centre(column), top - 7, SLANT, "start", Svg.INK, label(items.get(column)));
    }
    svg.text(LEFT - 12, top - 10, "end", Svg.SOFT, "#");
    svg.text(right + 60, top - 10, "end", Svg.SOFT, "rows");
    svg.text(right + NUMBERS - 8, top - 10, "end", Svg.SOFT, "adjusted p");
    boolean anyFurther = false;
    for (int row = 0; row < best.size(); row++) {
      Pattern pattern = best.get(row);
      double y = top + (row + 0.5) * ROW;
      if (row % 2 == 0) {
        svg.box(0, y - ROW / 2.0, right + NUMBERS, ROW, Svg.BAND);
      }
      svg.text(LEFT - 12, y, "end", Svg.SOFT, Integer.toString(row + 1));
      anyFurther |= drawDots(svg, pattern, items, y);
      svg.text(right + 60, y, "end", Svg.INK, Numbers.count(pattern.support()));
      svg.text(right + NUMBERS - 8, y, "end", Svg.INK, Numbers.power(pattern.log10AdjustedP()));
    }
    String caption =
        ("The items of the best " + Phrases.counted(best.size(), "pattern") + ".")
            + (anyFurther
                ? " Dark dots mark a core, which alone picks the pattern's rows; pale dots mark"
                    + " the other items that those rows share."
                : "")
            + (items.size() < all.size()
                ? " Only " + items.size() + " of their " + all.size() + " items are drawn."
                : "");
    return svg.figure(
        id, right + Math.max(NUMBERS, overhang), top + best.size() * ROW + 2, caption);
  }

  /** Tells whether any item lies outside the core. */
  private static boolean drawDots(Svg svg, Pattern pattern, List<String> items, double y) {
    Set<String> held = Set.copyOf(pattern.items());
    Set<String> core = Set.copyOf(pattern.core());
    int first = -1;
    int last = -1;
    for (int column = 0; column < items.size(); column++) {
      svg.dot(centre(column), y, 2, Svg.GRID);
      if (held.contains(items.get(column))) {
        first = first < 0 ? column : first;
        last = column;
      }
    }
    if (last > first) {
      svg.line(centre(first), y, centre(last), y, Svg.PALE, 1.5);
    }
    for (int column = 0; column < items.size(); column++) {
      if (core.contains(items.get(column))) {
        svg.dot(centre(column), y, 6, Svg.ACCENT);
      } else if (held.contains(items.get(column))) {
        svg.dot(centre(column), y, 4.5, Svg.PALE);
      }
    }
    return core.size() < held.size();
  }

  /** Items of cores come first, then the more often used, then those of better patterns. */
  private static List<String> itemsByUse(List<Pattern> best) {
    Map<String, Integer> weights = new LinkedHashMap<>();
    for (Pattern pattern : best) {
      pattern.items().forEach(item -> weights.merge(item, 1, Integer::sum));
      pattern.core().forEach(item -> weights.merge(item, best.size(), Integer::sum));
    }
    return weights.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String label(String item) {
    return Svg.shortened(item, LABEL_COLUMNS);
  }

  private static double centre(int column) {
    return LEFT + (column + 0.5) * COLUMN;
  }
}
