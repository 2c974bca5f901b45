package lamp.report.internal.data;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.ReportFormat;
import lamp.report.internal.content.Runs;

/**
 * TSV and CSV: a header and one line for each finding, with no comment lines, so that R, pandas and
 * spreadsheets read it as it is. Warnings are a column, and so stay with any rows that are picked.
 */
public record DelimitedFormat(char separator, String ending) implements ReportFormat {
  /** The digits of a p-value. Its logarithm has a column too, with all of them. */
  static final int P_DIGITS = 6;

  @Override
  public List<String> endings() {
    return List.of(ending);
  }

  @Override
  public void write(Runs runs, Writer out) throws IOException {
    Rows rows = new Rows(separator, out);
    if (runs.first().result() == null) {
      ThresholdRows.write(runs.first(), rows);
    } else {
      List<String> uncarried = warningsWithoutRows(runs);
      rows.line(new PatternRows(runs.first(), uncarried, rows).header());
      for (Content run : runs.all()) {
        new PatternRows(run, uncarried, rows).lines();
      }
    }
    rows.drain();
  }

  /** The name of a column, made of the warnings that no row is there to carry. */
  private static List<String> warningsWithoutRows(Runs runs) {
    Set<String> warnings = new LinkedHashSet<>();
    Set<String> carried = new HashSet<>();
    for (Content run : runs.all()) {
      (run.showsPatterns() ? carried : warnings).addAll(run.warnings());
    }
    warnings.removeAll(carried);
    return warnings.isEmpty() ? List.of() : List.of(Rows.sentences("Warning: ", warnings));
  }
}
