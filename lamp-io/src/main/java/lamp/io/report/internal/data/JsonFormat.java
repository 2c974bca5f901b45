package lamp.io.report.internal.data;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import lamp.io.report.internal.content.Content;
import lamp.io.report.internal.content.ReportFormat;

/** One JSON object. A key that does not apply is null, not absent. */
public final class JsonFormat implements ReportFormat {
  @Override
  public List<String> endings() {
    return List.of(".json");
  }

  @Override
  public void write(Content content, Writer out) throws IOException {
    new JsonReport(content, out).write();
  }
}
