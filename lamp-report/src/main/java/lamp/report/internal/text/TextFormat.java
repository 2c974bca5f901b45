package lamp.report.internal.text;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lamp.report.internal.content.Classes;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Grid;
import lamp.report.internal.content.PatternEntries;
import lamp.report.internal.content.RegionContent;
import lamp.report.internal.content.RegionEntries;
import lamp.report.internal.content.RegionSummary;
import lamp.report.internal.content.ReportFormat;
import lamp.report.internal.content.Summary;
import lamp.report.internal.content.Totals;
import lamp.stats.Result;

/** A summary and aligned tables, within the width of a terminal. */
public final class TextFormat implements ReportFormat {
  @Override
  public List<String> endings() {
    return List.of(".txt");
  }

  @Override
  public void write(Content content, Writer out) throws IOException {
    TextPage page = new TextPage(content.presentation().width(), out);
    page.summary(new Summary(content).lines(), content.warnings());
    layers(content, page);
    Result result = content.result();
    if (result == null) {
      page.paragraph("Plain Bonferroni would cost:");
      page.grid(Grid.ofBaselines(content.threshold()));
    } else {
      page.sentences(patterns(content, result, page));
      page.hints(content.hints());
    }
  }

  @Override
  public void write(Classes classes, Writer out) throws IOException {
    TextPage page = new TextPage(classes.first().presentation().width(), out);
    page.summary(classes.lines(), classes.warnings());
    page.blankLine();
    page.grid(classes.overview());
    Set<String> legend = new LinkedHashSet<>();
    for (Content run : classes.runs()) {
      page.title("Class " + run.positiveClass());
      page.summary(classes.linesOf(run), classes.warningsOf(run));
      layers(run, page);
      legend.addAll(patterns(run, Classes.resultOf(run), page));
    }
    page.sentences(legend);
    page.hints(classes.hints());
  }

  @Override
  public void write(RegionContent content, Writer out) throws IOException {
    TextPage page = new TextPage(content.presentation().width(), out);
    RegionSummary summary = new RegionSummary(content);
    page.summary(summary.lines(), content.warnings());
    if (content.shown() > 0) {
      RegionEntries entries = new RegionEntries(content);
      page.paragraph(summary.listed(content.shown()) + ":");
      page.table(entries.subject(), entries.columns(), entries, content.shown());
      page.sentences(summary.legend());
    }
  }

  private static void layers(Content content, TextPage page) throws IOException {
    if (content.isLayered()) {
      page.blankLine();
      page.grid(Grid.ofLayers(content));
    }
  }

  /** Writes the tables, and returns their legend. */
  private static List<String> patterns(Content content, Result result, TextPage page)
      throws IOException {
    if (!content.showsPatterns()) {
      return List.of();
    }
    PatternEntries entries = new PatternEntries(content, content.patterns());
    for (Content.Group group : content.groups()) {
      page.paragraph(Totals.listed(result, group, group.count()) + ":");
      page.table("combination", entries.columns(), entries, group.count());
    }
    return entries.legend();
  }
}
