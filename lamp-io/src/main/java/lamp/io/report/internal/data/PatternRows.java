package lamp.io.report.internal.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import lamp.io.report.internal.Cells;
import lamp.io.report.internal.Numbers;
import lamp.io.report.internal.Terminal;
import lamp.io.report.internal.content.Content;
import lamp.io.report.internal.content.Contrast;
import lamp.stats.Effect;
import lamp.stats.Pattern;
import lamp.stats.Result;

/** A line of TSV or CSV for each pattern of a run. */
final class PatternRows {
  private final Content content;
  private final Result result;
  private final Rows rows;
  private final Contrast contrast;
  private final boolean numeric;
  private final String warnings;

  /** The statistics of the line before, and their cells. */
  private final double[] previous = new double[7];

  private String previousCells = "";

  PatternRows(Content content, Result result, Rows rows) {
    this.content = content;
    this.result = result;
    this.rows = rows;
    contrast = new Contrast(content);
    numeric = content.isNumeric();
    warnings = Terminal.escape(String.join(" ", content.warnings()));
  }

  List<String> header() {
    List<String> names = new ArrayList<>(List.of("rank", "items", "core", "size", "support"));
    names.addAll(
        numeric
            ? List.of("median_inside", "median_outside")
            : List.of("positives", "rate_inside", "rate_outside"));
    names.add(Content.spelling(content.measure()).replace('-', '_'));
    Collections.addAll(names, "ci_low", "ci_high", "p", "adjusted_p", "log10_p");
    Collections.addAll(names, "log10_adjusted_p", "exact", "totals_complete", "warnings");
    if (content.rowIds()) {
      names.add("row_ids");
    }
    if (content.patternCount() == 0 && !warnings.isEmpty()) {
      names.add(Cells.text("Warning: " + warnings)); // there is no row to carry them
    }
    return names;
  }

  void write() throws IOException {
    String ofRun =
        rows.joined(
            List.of(
                Cells.logical(content.threshold().root().isExact()),
                Cells.logical(result.totalsComplete()),
                Cells.text(warnings)));
    long rank = 0;
    for (Pattern pattern : content.patterns()) {
      line(++rank, pattern, ofRun);
    }
  }

  private void line(long rank, Pattern pattern, String ofRun) throws IOException {
    List<String> items = pattern.items();
    rows.cell(rank);
    rows.cell(items);
    rows.cell(pattern.core());
    rows.cell(items.size());
    rows.cell(pattern.support());
    if (!numeric) {
      rows.cell(pattern.positives());
    }
    rows.cell(statistics(pattern));
    rows.cell(ofRun);
    if (content.rowIds()) {
      rows.cell(content.rowIdsOf(pattern));
    }
    rows.endLine();
  }

  /** Patterns with the same counts are neighbours in a long list, and share these cells. */
  private String statistics(Pattern pattern) {
    Contrast.Sides sides = contrast.of(pattern);
    Effect effect = pattern.effect();
    double[] values = {
      sides.inside(),
      sides.outside(),
      effect.estimate(),
      effect.low(),
      effect.high(),
      pattern.log10P(),
      pattern.log10AdjustedP()
    };
    if (previousCells.isEmpty() || !Arrays.equals(values, previous)) {
      System.arraycopy(values, 0, previous, 0, values.length);
      previousCells =
          rows.joined(
              List.of(
                  Numbers.full(sides.inside()),
                  Numbers.full(sides.outside()),
                  Numbers.full(effect.estimate()),
                  Numbers.full(effect.low()),
                  Numbers.full(effect.high()),
                  Numbers.power(pattern.log10P(), DelimitedFormat.P_DIGITS),
                  Numbers.power(pattern.log10AdjustedP(), DelimitedFormat.P_DIGITS),
                  Numbers.full(pattern.log10P()),
                  Numbers.full(pattern.log10AdjustedP())));
    }
    return previousCells;
  }
}
