package lamp.io.report.internal.html;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import lamp.io.report.internal.content.Content;
import lamp.io.report.internal.content.ReportFormat;

/** One page with tables and figures, which works offline. */
public final class HtmlFormat implements ReportFormat {
  @Override
  public List<String> endings() {
    return List.of(".html", ".htm");
  }

  @Override
  public void write(Content content, Writer out) throws IOException {
    new HtmlReport(content, out).write();
  }
}
