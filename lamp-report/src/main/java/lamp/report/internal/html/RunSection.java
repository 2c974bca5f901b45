package lamp.report.internal.html;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import lamp.report.internal.Numbers;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Entry;
import lamp.report.internal.content.Grid;
import lamp.report.internal.content.Line;
import lamp.report.internal.content.PatternEntries;
import lamp.report.internal.content.Phrases;
import lamp.report.internal.content.Places;
import lamp.report.internal.content.Totals;
import lamp.stats.Hypothesis;
import lamp.stats.Pattern;

/** The figures and tables of one run, which has a page to itself or is one class among several. */
final class RunSection {
  private static final int DRAWN_PATTERNS = 20;

  /** How many patterns get figures of their own, where there are no leads to get them. */
  private static final int PORTRAYED_PATTERNS = 6;

  /** Neighbouring regions say much the same, so a page holds fewer of them than of patterns. */
  private static final int MOST_REGIONS = 500;

  private static final int MOST_NAMES_SET_ASIDE = 2000;

  private final Content content;
  private final HtmlPage page;
  private final boolean alone;

  /** The level of this run's headings. */
  private final int level;

  RunSection(Content content, HtmlPage page) {
    this.content = content;
    this.page = page;
    alone = content.parts() == 1;
    level = alone ? 2 : 3;
  }

  /** The leads, how they fared on rows held out, these lines on the search, and then the rest. */
  void write(List<Line> summary, List<String> hints) throws IOException {
    boolean leads = content.hasLeads() && !content.found().leads().isEmpty();
    if (leads) {
      new LeadSection(content, page, level).write();
    }
    Content held = content.holdout();
    if (held != null && held.showsPatterns()) {
      page.heading(level, "On the rows that were held out");
      page.paragraph("listed", Totals.headline(held) + ". These rows had no part in the search.");
      page.markup(Forests.ofHoldout(content, held, DRAWN_PATTERNS, page.id("holdout")));
      new RunSection(held, page).tables(false);
    }
    if (leads || held != null) {
      page.heading(level, "The search");
    }
    page.summary(summary);
    if (content.isLayered() && content.kind() != Hypothesis.Kind.INTERACTION) {
      page.grid("layers", Grid.ofLayers(content));
    }
    page.hints(hints);
    if (content.result() == null) {
      factor();
    } else {
      tables(true);
    }
  }

  private void tables(boolean withFigures) throws IOException {
    List<Content.Group> groups = content.groups();
    PatternEntries entries = new PatternEntries(content, content.patterns());
    List<List<Entry>> tables = new ArrayList<>();
    for (Content.Group group : groups) {
      int shares = groups.size() * content.parts();
      long wanted = content.isRegions() ? Math.min(group.count(), MOST_REGIONS) : group.count();
      List<Entry> table = HtmlTable.leading(entries, wanted, shares);
      tables.add(table);
      entries.skip(tables.size() < groups.size() ? group.count() - table.size() : 0);
    }
    if (withFigures) {
      figures(tables);
    }
    if (groups.isEmpty()) {
      return;
    }
    String plural = (content.isRegions() ? Places.noun(content.regions()) : "pattern") + "s";
    if (withFigures) {
      page.heading(level, Phrases.capitalised(plural));
    }
    HtmlTable box = new HtmlTable(page, content.isRegions() ? "places and items" : "items");
    for (int index = 0; index < groups.size(); index++) {
      Content.Group group = groups.get(index);
      List<Entry> table = tables.get(index);
      String listed = Totals.listed(content, group, table.size());
      if (group.layer() != null) {
        page.heading(level + 1, listed);
      } else {
        page.paragraph("listed", listed + ".");
      }
      if (table.size() < group.count()) {
        page.cutShort(table.size(), group.count(), plural);
      }
      box.write(Phrases.capitalised(entries.subject()), entries.columns(), table);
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
    if (content.isRegions() && content.regions().bestLog10P().isPresent()) {
      page.heading(level, "Manhattan plot");
      page.markup(new ManhattanPlot(content).draw());
    }
    if (content.hasContributions() && !tables.isEmpty()) {
      page.heading(level, "What each item adds");
      page.markup(new ContributionPlot(content, tables).draw(page.id("contributions")));
    }
    if (content.isLayered() || !content.isTested()) {
      return; // no one factor holds for all sizes, and the leads have the figures
    }
    List<Pattern> best = new ArrayList<>();
    for (Iterator<Pattern> all = content.patterns().iterator();
        best.size() < DRAWN_PATTERNS && all.hasNext(); ) {
      best.add(all.next());
    }
    boolean searched = !content.isApplied() && content.kind() == Hypothesis.Kind.ALL_OF;
    if (!best.isEmpty() && searched) {
      page.heading(level, "Items of the best patterns");
      page.markup(ItemMatrix.draw(page.id("items"), best));
    }
    if (!best.isEmpty() && !content.isRegions() && !content.hasLeads()) {
      page.heading(level, "Effect sizes");
      page.markup(Forests.of(content, best, page.id("effects")));
    }
    if (!content.hasLeads() && (content.isSurvival() || content.isApplied())) {
      portraits(best.subList(0, Math.min(best.size(), PORTRAYED_PATTERNS)));
    }
    if (searched) {
      factor();
    }
  }

  private void portraits(List<Pattern> patterns) throws IOException {
    boolean started = false;
    int rank = 0;
    for (Pattern pattern : patterns) {
      rank++;
      String figures =
          content.obstacle(pattern) == null ? PatternFigures.of(content, pattern, page) : "";
      if (!figures.isEmpty()) {
        if (!started) {
          page.heading(level, "The first patterns, one by one");
          page.markup("<ol class=\"leads\">\n");
          started = true;
        }
        page.markup("<li value=\"" + rank + "\"><p class=\"name\">");
        page.names(PatternEntries.names(pattern, content.kind()));
        page.markup("</p>\n" + figures + "</li>\n");
      }
    }
    page.markup(started ? "</ol>\n" : "");
  }

  private void factor() throws IOException {
    if (alone && !content.isLayered()) {
      page.heading(level, "Correction factor");
      page.markup(new FactorPlot(content.threshold()).draw());
    }
  }
}
