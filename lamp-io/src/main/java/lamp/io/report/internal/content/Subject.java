package lamp.io.report.internal.content;

import java.io.IOException;
import java.io.Writer;
import lamp.stats.Result;
import lamp.stats.Threshold;
import org.jspecify.annotations.Nullable;

/** What a report is of. Each kind knows the method of a format that writes it. */
public sealed interface Subject {
  /** Writes the report in this format. */
  void write(ReportFormat format, Presentation presentation, Writer out) throws IOException;

  /** One run; without a result, its threshold alone. */
  record Run(Threshold threshold, @Nullable Result result) implements Subject {
    @Override
    public void write(ReportFormat format, Presentation presentation, Writer out)
        throws IOException {
      format.write(new Content(threshold, result, presentation), out);
    }
  }
}
