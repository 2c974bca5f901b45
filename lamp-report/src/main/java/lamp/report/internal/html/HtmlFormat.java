package lamp.report.internal.html;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import lamp.report.internal.content.Classes;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Entry;
import lamp.report.internal.content.Line;
import lamp.report.internal.content.Phrases;
import lamp.report.internal.content.RegionContent;
import lamp.report.internal.content.RegionEntries;
import lamp.report.internal.content.RegionSummary;
import lamp.report.internal.content.ReportFormat;
import lamp.report.internal.content.Summary;
import lamp.report.internal.content.Totals;
import lamp.stats.Threshold;

/** One page with tables and figures, which works offline. */
public final class HtmlFormat implements ReportFormat {
  /** Neighbouring regions say much the same, so a page holds fewer of them than of patterns. */
  private static final int MOST_REGIONS = 500;

  @Override
  public List<String> endings() {
    return List.of(".html", ".htm");
  }

  @Override
  public void write(Content content, Writer out) throws IOException {
    HtmlPage page = new HtmlPage(content.presentation(), Totals.headline(content), out);
    page.summary(new Summary(content).lines(), content.warnings());
    RunSection section = new RunSection(content, page);
    section.layers();
    page.hints(content.hints());
    section.findings();
    section.setAside();
    page.finish(method(content.threshold()));
  }

  @Override
  public void write(Classes classes, Writer out) throws IOException {
    Content first = classes.first();
    HtmlPage page = new HtmlPage(first.presentation(), classes.headline(), out);
    page.summary(classes.lines(), classes.warnings());
    page.grid("classes", classes.overview());
    page.hints(classes.hints());
    int number = 0;
    for (Content run : classes.runs()) {
      page.markup("<section id=\"part-" + ++number + "\">\n");
      page.heading(2, "Class " + run.positiveClass());
      page.summary(classes.linesOf(run), classes.warningsOf(run));
      RunSection section = new RunSection(run, page);
      section.layers();
      section.findings();
      page.markup("</section>\n");
    }
    new RunSection(first, page).setAside();
    page.finish(method(first.threshold()));
  }

  @Override
  public void write(RegionContent content, Writer out) throws IOException {
    RegionSummary summary = new RegionSummary(content);
    HtmlPage page = new HtmlPage(content.presentation(), summary.headline(), out);
    page.summary(summary.lines(), content.warnings());
    if (content.result().bestLog10P().isPresent()) {
      page.heading(2, "Manhattan plot");
      page.markup(new ManhattanPlot(content).draw());
    }
    if (content.shown() > 0) {
      RegionEntries entries = new RegionEntries(content);
      List<Entry> table = HtmlTable.leading(entries, Math.min(content.shown(), MOST_REGIONS), 1);
      page.heading(2, Phrases.capitalised(content.kind()) + "s");
      HtmlTable box = new HtmlTable(page, "places and items");
      page.paragraph("listed", summary.listed(table.size()) + ".");
      if (table.size() < content.shown()) {
        page.cutShort(table.size(), content.shown(), content.kind() + "s");
      }
      box.write(Phrases.capitalised(entries.subject()), entries.columns(), table);
      box.finish(summary.legend());
    }
    page.finish(method(content.threshold()));
  }

  private static List<Line> method(Threshold threshold) {
    List<Line> lines = new ArrayList<>();
    lines.add(new Line("Seed", Long.toString(threshold.seed())));
    if (!threshold.miner().isEmpty()) {
      lines.add(new Line("Miner", threshold.miner()));
    }
    if (threshold.search().isPresent()) {
      lines.add(new Line("Root search", threshold.search().get()));
    }
    return lines;
  }
}
