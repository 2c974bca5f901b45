package lamp.report.internal.html;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Line;
import lamp.report.internal.content.ReportFormat;
import lamp.report.internal.content.Runs;
import lamp.stats.Threshold;

/** One page with tables and figures, which works offline. It opens with the leads, if any. */
public final class HtmlFormat implements ReportFormat {
  @Override
  public List<String> endings() {
    return List.of(".html", ".htm");
  }

  @Override
  public void write(Runs runs, Writer out) throws IOException {
    Content first = runs.first();
    HtmlPage page = new HtmlPage(first.presentation(), runs.headline(), out);
    page.warnings(runs.warnings());
    if (runs.byClass()) {
      classes(runs, page);
    } else {
      new RunSection(first, page).write(runs.lines(), runs.hints());
    }
    new RunSection(first, page).setAside();
    page.finish(method(first));
  }

  private static void classes(Runs runs, HtmlPage page) throws IOException {
    page.grid("classes", runs.overview());
    page.summary(runs.lines());
    page.hints(runs.hints());
    int number = 0;
    for (Content run : runs.all()) {
      page.markup("<section id=\"part-" + ++number + "\">\n");
      page.heading(2, "Class " + run.positiveClass());
      page.warnings(runs.warningsOf(run));
      new RunSection(run, page).write(runs.linesOf(run), List.of());
      page.markup("</section>\n");
    }
  }

  private static List<Line> method(Content content) {
    Threshold threshold = content.threshold();
    List<Line> lines = new ArrayList<>();
    lines.add(new Line("Seed", Long.toString(threshold.seed())));
    if (!content.isApplied() && !threshold.miner().isEmpty()) {
      lines.add(new Line("Miner", threshold.miner()));
    }
    if (!content.isApplied() && threshold.search().isPresent()) {
      lines.add(new Line("Root search", threshold.search().get()));
    }
    return lines;
  }
}
