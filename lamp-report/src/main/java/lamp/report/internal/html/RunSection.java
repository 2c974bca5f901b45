package lamp.report.internal.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import lamp.report.internal.Numbers;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Entry;
import lamp.report.internal.content.Grid;
import lamp.report.internal.content.Legend;
import lamp.report.internal.content.PatternEntries;
import lamp.report.internal.content.Totals;
import lamp.stats.Pattern;
import lamp.stats.Result;

/** The figures and tables of one run, which has a page to itself or is one class among several. */
final class RunSection {
  private static final int DRAWN_PATTERNS = 20;
  private static final int MOST_NAMES_SET_ASIDE = 2000;

  private final Content content;
  private final HtmlPage page;
  private final boolean alone;

  /** The level of this run's headings. */
  private final int level;

  RunSection(Content content, HtmlPage page) {
    this.content = content;
    this.page = page;
    alone = content.threshold().classes() == 1;
    level = alone ? 2 : 3;
  }

  void layers() throws IOException {
    if (content.isLayered()) {
      page.grid("layers", Grid.ofLayers(content));
    }
  }

  void findings() throws IOException {
    Result result = content.result();
    List<Content.Group> groups = content.groups();
    PatternEntries entries = new PatternEntries(content, content.patterns());
    List<List<Entry>> tables = new ArrayList<>();
    for (Content.Group group : groups) {
      int shares = groups.size() * content.threshold().classes();
      List<Entry> table = HtmlTable.leading(entries, group.count(), shares);
      tables.add(table);
      entries.skip(tables.size() < groups.size() ? group.count() - table.size() : 0);
    }
    figures(tables);
    if (result == null || groups.isEmpty()) {
      return;
    }
    page.heading(level, "Patterns");
    HtmlTable box = new HtmlTable(page, "items");
    for (int index = 0; index < groups.size(); index++) {
      Content.Group group = groups.get(index);
      List<Entry> table = tables.get(index);
      String listed = Totals.listed(result, group, table.size());
      if (content.isLayered()) {
        page.heading(level + 1, listed);
      } else {
        page.paragraph("listed", listed + ".");
      }
      if (table.size() < group.count()) {
        page.cutShort(table.size(), group.count(), "patterns");
      }
      box.write("Combination", entries.columns(), table);
    }
    box.finish(entries.legend());
  }

  /** The items that were left out or merged. JSON has them all, however many. */
  void setAside() throws IOException {
    List<String> constant = content.threshold().constantItems();
    Map<String, List<String>> merged = content.threshold().mergedItems();
    if (constant.isEmpty() && merged.isEmpty()) {
      return;
    }
    page.heading(2, "Items set aside");
    if (!constant.isEmpty()) {
      list("constant", "In every row or in none", List.of(constant));
    }
    if (!merged.isEmpty()) {
      List<List<String>> sets = new ArrayList<>();
      for (Map.Entry<String, List<String>> entry : merged.entrySet()) {
        List<String> names = new ArrayList<>(entry.getValue());
        names.add(0, entry.getKey());
        sets.add(names);
      }
      list("merged", "With the same rows, and going by the first name", sets);
    }
  }

  private void list(String id, String title, List<List<String>> sets) throws IOException {
    page.markup("<details id=\"" + id + "\"><summary>" + title + "</summary>\n");
    long room = MOST_NAMES_SET_ASIDE;
    for (List<String> names : sets) {
      if (room > 0) {
        page.paragraph(
            "set", String.join(", ", names.subList(0, (int) Math.min(room, names.size()))));
      }
      room -= names.size();
    }
    if (room < 0) {
      page.paragraph("note", "And " + Numbers.count(-room) + " more. JSON names them all.");
    }
    page.markup("</details>\n");
  }

  private void figures(List<List<Entry>> tables) throws IOException {
    if (content.hasContributions() && !tables.isEmpty()) {
      page.heading(level, "What each item adds");
      page.markup(new ContributionPlot(content, tables).draw(page.id("contributions")));
    }
    if (content.isLayered()) {
      return; // no one factor holds for all sizes, and the first patterns are of the least size
    }
    List<Pattern> best = new ArrayList<>();
    for (Iterator<Pattern> all = content.patterns().iterator();
        best.size() < DRAWN_PATTERNS && all.hasNext(); ) {
      best.add(all.next());
    }
    if (!best.isEmpty()) {
      page.heading(level, "Items of the best patterns");
      page.markup(ItemMatrix.draw(page.id("items"), best));
      page.heading(level, "Effect sizes");
      List<String> legend = Legend.ofEffects(content.measure(), OptionalInt.empty());
      page.markup(new EffectPlot(best).draw(page.id("effects"), legend));
    }
    if (alone) {
      page.heading(level, "Correction factor");
      page.markup(new FactorPlot(content.threshold()).draw());
    }
  }
}
