package lamp.io.report.internal.html;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import lamp.io.report.internal.content.Classes;
import lamp.io.report.internal.content.Content;
import lamp.io.report.internal.content.Hints;
import lamp.io.report.internal.content.Line;
import lamp.io.report.internal.content.ReportFormat;
import lamp.io.report.internal.content.Summary;
import lamp.io.report.internal.content.Totals;
import lamp.stats.Result;
import lamp.stats.Threshold;

/** One page with tables and figures, which works offline. */
public final class HtmlFormat implements ReportFormat {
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
    Result result = content.result();
    page.hints(result == null ? List.of() : Hints.of(result));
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

  private static List<Line> method(Threshold threshold) {
    List<Line> lines = new ArrayList<>();
    lines.add(new Line("Seed", Long.toString(threshold.seed())));
    lines.add(new Line("Miner", threshold.miner()));
    if (threshold.search().isPresent()) {
      lines.add(new Line("Root search", threshold.search().get()));
    }
    return lines;
  }
}
