package lamp.report.internal.html;

import java.io.IOException;
import java.util.List;
import lamp.report.internal.Numbers;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Leads;
import lamp.report.internal.content.Measures;
import lamp.report.internal.content.PatternEntries;
import lamp.report.internal.content.Phrases;
import lamp.stats.Pattern;

/** The leads of a run: a forest plot, and each lead in words, with figures and what it explains. */
final class LeadSection {
  /** How many leads are told on a page, and how many of them get figures. Classes share both. */
  private static final int MOST_TOLD = 300;

  private static final int MOST_DRAWN = 40;
  private static final int LEAST_SHARE = 3;

  /** A number that a browser would break at its minus sign. */
  private static final String EXPONENT = "\\d(\\.\\d+)?e-\\d+";

  private final Content content;
  private final HtmlPage page;
  private final int level;
  private final Leads leads;

  LeadSection(Content content, HtmlPage page, int level) {
    this.content = content;
    this.page = page;
    this.level = level;
    leads = new Leads(content);
  }

  void write() throws IOException {

    List<Pattern> told = leads.first(share(MOST_TOLD));
    if (told.isEmpty()) {
      return;
    }
    List<Pattern> drawn = told.subList(0, Math.min(told.size(), share(MOST_DRAWN)));
    page.markup("<section id=\"" + page.id("leads") + "\">\n");
    page.heading(level, "Leads");
    page.paragraph("note", leads.setting());
    if (told.size() < content.found().leads().size()) {
      page.paragraph("listed", leads.title(told.size()) + ".");
    }
    page.markup(Forests.of(content, drawn, page.id("forest")));
    page.markup("<ol class=\"leads\">\n");
    PatternEntries entries = new PatternEntries(content, told);
    for (int index = 0; index < told.size(); index++) {
      Pattern lead = told.get(index);
      page.markup("<li><div class=\"words\"><p class=\"name\">");
      page.names(lead.items());
      page.markup("</p>\n");
      String sentences =
          Svg.escape(leads.sentences(lead))
              .replaceAll(EXPONENT, "<span class=\"nowrap\">$0</span>");
      page.markup("<p class=\"sentence\">" + sentences + "</p>\n");
      HtmlTable.details(Leads.brief(entries.next(), lead), page);
      explained(lead);
      page.markup(
          "</div>\n" + (index < drawn.size() ? PatternFigures.of(content, lead, page) : ""));
      page.markup("</li>\n");
    }
    page.markup("</ol>\n");
    page.paragraph(
        "note",
        Leads.MEANING
            + (content.hasContributions()
                ? " p* is the largest of a pattern's own p-value and its items'."
                : "")
            + (drawn.size() < told.size()
                ? " Only the first " + drawn.size() + " are drawn."
                : ""));
    page.markup("</section>\n");
  }

  private void explained(Pattern lead) throws IOException {
    if (lead.explains() == 0) {
      return;
    }
    page.markup(
        "<details class=\"explains\"><summary>It explains "
            + leads.explained(lead)
            + "</summary>\n<ul>\n");
    List<Pattern> best = lead.explained();
    for (Pattern pattern : best) {
      page.markup("<li>");
      page.names(pattern.items());
      String numbers =
          Phrases.counted(pattern.support(), "row") + ", " + Measures.phrase(pattern.effect());
      page.markup("<span class=\"note\">" + Svg.escape(numbers) + "</span></li>\n");
    }
    page.markup("</ul>\n");
    if (best.size() < lead.explains()) {
      page.paragraph("note", "And " + Numbers.count(lead.explains() - best.size()) + " more.");
    }
    page.markup("</details>\n");
  }

  private int share(int most) {
    return Math.max(LEAST_SHARE, most / content.parts());
  }
}
