package lamp.io.report.internal.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import lamp.io.report.internal.Numbers;
import lamp.io.report.internal.Terminal;
import lamp.io.report.internal.content.Baseline;
import lamp.io.report.internal.content.Content;
import lamp.io.report.internal.content.Hints;
import lamp.io.report.internal.content.Summary;
import lamp.stats.Result;

/** The report for a terminal: a summary, warnings, a table and hints, all within the width. */
final class TextReport {
  private static final int LABEL_WIDTH = 12;
  private static final int NARROW = 40;

  private final Content content;
  private final int width;
  private final Writer out;

  TextReport(Content content, Writer out) {
    this.content = content;
    this.out = out;
    width = content.presentation().width();
  }

  void write() throws IOException {
    Summary summary = new Summary(content);
    for (Summary.Line line : summary.lines()) {
      labelled(line.label(), line.text());
    }
    for (String warning : content.warnings()) {
      labelled("Warning", warning);
    }
    Result result = content.result();
    if (result == null) {
      baselines();
      return;
    }
    if (content.patternCount() > 0) {
      paragraph(Summary.listed(result, content.patternCount()) + ":");
      boolean cores = TextTable.write(content, width, out);
      paragraph(summary.legend(cores));
    }
    for (String hint : Hints.of(result)) {
      paragraph("Hint: " + hint);
    }
  }

  private void baselines() throws IOException {
    paragraph("Plain Bonferroni would cost:");
    List<Baseline> baselines = Baseline.usual(content.threshold());
    String[][] table = new String[baselines.size() + 1][];
    table[0] = new String[] {"size up to", "factor", "threshold"};
    int[] widths = new int[3];
    for (int row = 0; row < table.length; row++) {
      if (row > 0) {
        Baseline baseline = baselines.get(row - 1);
        table[row] =
            new String[] {
              baseline.isUnlimited() ? "unlimited" : Integer.toString(baseline.size()),
              Numbers.count(baseline.factor()),
              Numbers.power(baseline.log10Threshold())
            };
      }
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], table[row][column].length() + 2);
      }
    }
    boolean fits = widths[0] + widths[1] + widths[2] <= width;
    for (int row = fits ? 0 : 1; row < table.length; row++) {
      String[] cells = table[row];
      if (fits) {
        for (int column = 0; column < widths.length; column++) {
          out.write(Terminal.padLeft(cells[column], widths[column]));
        }
        out.write('\n');
      } else {
        wrapped("", "size " + cells[0] + ": factor " + cells[1] + ", threshold " + cells[2]);
      }
    }
  }

  private void labelled(String label, String text) throws IOException {
    if (width < NARROW) {
      wrapped("", label + ": " + text);
    } else {
      wrapped(Terminal.padRight(label, LABEL_WIDTH), text);
    }
  }

  private void paragraph(String text) throws IOException {
    out.write('\n');
    wrapped("", text);
  }

  private void wrapped(String label, String text) throws IOException {
    String margin = label;
    for (String line : Terminal.wrap(Terminal.escape(text), width - label.length())) {
      out.write(margin + line + "\n");
      margin = " ".repeat(label.length());
    }
  }
}
