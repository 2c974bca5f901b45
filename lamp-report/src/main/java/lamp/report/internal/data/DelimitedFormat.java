package lamp.report.internal.data;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import lamp.report.internal.Numbers;
import lamp.report.internal.content.Classes;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.RegionContent;
import lamp.report.internal.content.ReportFormat;
import lamp.stats.Effect;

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
  public void write(Content content, Writer out) throws IOException {
    Rows rows = new Rows(separator, out);
    if (content.result() == null) {
      ThresholdRows.write(content, rows);
    } else {
      PatternRows.write(List.of(content), rows);
    }
    rows.drain();
  }

  @Override
  public void write(Classes classes, Writer out) throws IOException {
    Rows rows = new Rows(separator, out);
    PatternRows.write(classes.runs(), rows);
    rows.drain();
  }

  @Override
  public void write(RegionContent content, Writer out) throws IOException {
    Rows rows = new Rows(separator, out);
    new RegionRows(content, rows).write();
    rows.drain();
  }

  /** The cells from the effect's estimate to {@code log10_adjusted_p}. */
  static List<String> evidence(Effect effect, double log10P, double log10AdjustedP) {
    return List.of(
        Numbers.full(effect.estimate()),
        Numbers.full(effect.low()),
        Numbers.full(effect.high()),
        Numbers.power(log10P, P_DIGITS),
        Numbers.power(log10AdjustedP, P_DIGITS),
        Numbers.full(log10P),
        Numbers.full(log10AdjustedP));
  }
}
