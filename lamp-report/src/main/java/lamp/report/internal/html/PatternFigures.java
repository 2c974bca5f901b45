package lamp.report.internal.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamp.report.internal.content.ColumnProfile;
import lamp.report.internal.content.Content;
import lamp.stats.Hypothesis;
import lamp.stats.Pattern;
import lamp.stats.Survival;

/** Chooses the small figures that show one pattern. Each fits the width of a phone. */
final class PatternFigures {
  /** The width of each, in pixels. */
  static final int WIDTH = 320;

  private static final int MOST_COLUMNS = 3;

  private PatternFigures() {}

  /** Their markup; empty if a sentence says it all, as for one category. */
  static String of(Content content, Pattern pattern, HtmlPage page) {
    StringBuilder figures = new StringBuilder();
    Hypothesis.Kind kind = content.kind();
    Map<String, List<Integer>> columns = new LinkedHashMap<>();
    int[] items = kind == Hypothesis.Kind.ANY_OF ? new int[0] : pattern.itemNumbers();
    for (int item : items) {
      columns
          .computeIfAbsent(content.dataset().feature(item).name(), unseen -> new ArrayList<>())
          .add(item);
    }
    if (pattern.interaction().isPresent()) {
      figures.append(new InteractionPlot(content, pattern).draw(page.id("interaction")));
    } else {
      Optional<Survival> survival = pattern.survival();
      if (survival.isPresent()) {
        figures.append(new SurvivalPlot(content, survival.get()).draw(page.id("survival")));
      }
      if (items.length == 2 && columns.size() == 2) {
        figures.append(PairGrid.draw(content, pattern, page.id("grid")));
      }
    }
    int drawn = 0;
    for (List<Integer> ofColumn : columns.values()) {
      int[] own = ofColumn.stream().mapToInt(Integer::intValue).toArray();
      ColumnProfile profile = drawn < MOST_COLUMNS ? ColumnProfile.of(content, items, own) : null;
      if (profile != null) {
        figures.append(new ThresholdPlot(content, profile).draw(page.id("threshold")));
        drawn++;
      }
    }
    return figures.isEmpty() ? "" : "<div class=\"figures\">\n" + figures + "</div>\n";
  }
}
