package lamp.io.report.internal.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import lamp.io.report.internal.content.Content;
import lamp.io.report.internal.content.ReportFormat;

/** A summary and aligned tables, within the width of a terminal. */
public final class TextFormat implements ReportFormat {
  @Override
  public List<String> endings() {
    return List.of(".txt");
  }

  @Override
  public void write(Content content, Writer out) throws IOException {
    new TextReport(content, out).write();
  }
}
