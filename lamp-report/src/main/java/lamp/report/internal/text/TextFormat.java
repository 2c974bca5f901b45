package lamp.report.internal.text;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Entry;
import lamp.report.internal.content.Grid;
import lamp.report.internal.content.Leads;
import lamp.report.internal.content.PatternEntries;
import lamp.report.internal.content.ReportFormat;
import lamp.report.internal.content.Runs;
import lamp.report.internal.content.Totals;
import lamp.stats.Hypothesis;
import lamp.stats.Pattern;

/** A summary, the leads and aligned tables, within the width of a terminal. */
public final class TextFormat implements ReportFormat {
  /** How many leads are told before the tables of patterns. */
  private static final int MOST_LEADS = 50;

  @Override
  public List<String> endings() {
    return List.of(".txt");
  }

  @Override
  public void write(Runs runs, Writer out) throws IOException {
    TextPage page = new TextPage(runs.first().presentation().width(), out);
    page.summary(runs.lines(), runs.warnings());
    if (runs.byClass()) {
      page.blankLine();
      page.grid(runs.overview());
    }
    Set<String> legend = new LinkedHashSet<>();
    for (Content run : runs.all()) {
      if (runs.byClass()) {
        page.title("Class " + run.positiveClass());
        page.summary(runs.linesOf(run), runs.warningsOf(run));
      }
      run(run, page, legend);
    }
    page.sentences(legend);
    page.hints(runs.hints());
  }

  /** Writes what one run found, and adds to the legend. */
  private static void run(Content content, TextPage page, Set<String> legend) throws IOException {
    if (content.hasLeads() && !content.found().leads().isEmpty()) {
      leads(content, page, legend);
    }
    Content held = content.holdout();
    if (held != null) {
      tables(held, " on the held-out rows", page, legend);
    }
    if (content.isLayered() && content.kind() != Hypothesis.Kind.INTERACTION) {
      page.blankLine();
      page.grid(Grid.ofLayers(content));
    }
    if (content.result() == null) {
      page.paragraph("Plain Bonferroni would cost:");
      page.grid(Grid.ofBaselines(content.threshold()));
    } else if (!content.listsLeads()) {
      tables(content, "", page, legend);
    }
  }

  /** Where no table follows, each lead brings along what a table would put under it. */
  private static void leads(Content content, TextPage page, Set<String> legend) throws IOException {
    Leads leads = new Leads(content);
    List<Pattern> shown = leads.first(content.listsLeads() ? Integer.MAX_VALUE : MOST_LEADS);
    PatternEntries entries = new PatternEntries(content, shown);
    if (!shown.isEmpty()) {
      page.paragraph(leads.title(shown.size()) + ":");
      page.blankLine();
      legend.add(Leads.MEANING);
    }
    for (Pattern lead : shown) {
      String explains = lead.explains() == 0 ? "" : " It explains " + leads.explained(lead) + ".";
      Entry entry = entries.next();
      page.told(
          content.listsLeads() ? entry : Leads.brief(entry, lead),
          leads.sentences(lead) + explains,
          shown.size());
    }
    if (content.listsLeads()) {
      legend.addAll(entries.legend());
    }
  }

  private static void tables(Content content, String where, TextPage page, Set<String> legend)
      throws IOException {
    if (content.showsPatterns()) {
      PatternEntries entries = new PatternEntries(content, content.patterns());
      for (Content.Group group : content.groups()) {
        page.paragraph(Totals.listed(content, group, group.count()) + where + ":");
        page.table(entries.subject(), entries.columns(), entries, group.count());
      }
      legend.addAll(entries.legend());
    }
  }
}
