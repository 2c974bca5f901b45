package lamp.report.internal.content;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import lamp.stats.RegionResult;
import lamp.stats.Result;
import lamp.stats.Threshold;
import org.jspecify.annotations.Nullable;

/** What a report is of. Each kind knows the method of a format that writes it. */
public sealed interface Subject {
  /** Writes the report in this format. */
  void write(ReportFormat format, Presentation presentation, Writer out) throws IOException;

  /** A run for each class of an outcome. */
  record EachClass(List<Result> results) implements Subject {
    @Override
    public void write(ReportFormat format, Presentation presentation, Writer out)
        throws IOException {
      List<Content> runs = new ArrayList<>();
      for (Result result : results) {
        runs.add(new Content(result.threshold(), result, presentation));
      }
      format.write(new Classes(runs), out);
    }
  }

  /** One run; without a result, its threshold alone. */
  record Run(Threshold threshold, @Nullable Result result) implements Subject {
    @Override
    public void write(ReportFormat format, Presentation presentation, Writer out)
        throws IOException {
      format.write(new Content(threshold, result, presentation), out);
    }
  }

  /** A search for regions. */
  record Regions(RegionResult result) implements Subject {
    @Override
    public void write(ReportFormat format, Presentation presentation, Writer out)
        throws IOException {
      format.write(new RegionContent(result, presentation), out);
    }
  }
}
