package lamp.report.internal.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lamp.report.internal.DelimitedCells;
import lamp.report.internal.Numbers;
import lamp.report.internal.content.Classes;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Contrast;
import lamp.report.internal.content.Entry;
import lamp.stats.Effect;
import lamp.stats.Layer;
import lamp.stats.Pattern;
import lamp.stats.Threshold;

/**
 * A line of TSV or CSV for each pattern of a run. The columns of version 1.0.0 come first, up to
 * the warnings and the row ids, so that they keep their places.
 */
final class PatternRows {
  private final Content content;
  private final Rows rows;
  private final Contrast contrast;
  private final boolean numeric;
  private final boolean expected;
  private final boolean contributions;
  private final boolean layered;
  private final boolean warningColumn;

  /** The statistics of the line before, and their cells. */
  private final double[] previous = new double[7];

  private String previousCells = "";

  private PatternRows(Content content, boolean warningColumn, Rows rows) {
    this.warningColumn = warningColumn;
    this.content = content;
    this.rows = rows;
    contrast = new Contrast(content);
    numeric = content.isNumeric();
    expected = content.hasExpectedRates();
    contributions = content.hasContributions();
    layered = content.isLayered();
  }

  /** Writes the table of one run, or of those of an outcome's classes. */
  static void write(List<Content> runs, Rows rows) throws IOException {
    rows.line(header(runs));
    boolean warningColumn = !warningsWithoutRows(runs).isEmpty();
    for (Content run : runs) {
      new PatternRows(run, warningColumn, rows).lines();
    }
  }

  private static List<String> header(List<Content> runs) {
    Content first = runs.get(0);
    String side = first.isNumeric() ? "median" : "rate";
    List<String> names = new ArrayList<>(List.of("rank", "items", "core", "size", "support"));
    if (!first.isNumeric()) {
      names.add("positives");
    }
    Collections.addAll(names, side + "_inside", side + "_outside");
    names.add(Content.spelling(first.measure()).replace('-', '_'));
    Collections.addAll(names, "ci_low", "ci_high", "p", "adjusted_p", "log10_p");
    Collections.addAll(names, "log10_adjusted_p", "exact", "totals_complete", "warnings");
    if (first.rowIds()) {
      names.add("row_ids");
    }
    names.addAll(warningsWithoutRows(runs));
    if (first.hasExpectedRates()) {
      names.add("expected_rate");
    }
    if (first.hasContributions()) {
      Collections.addAll(names, "essential_p", "adjusted_essential_p", "log10_essential_p");
      Collections.addAll(names, "log10_adjusted_essential_p", "rows_without_item");
      Collections.addAll(names, side + "_without_item", "item_p");
    }
    if (first.isLayered()) {
      Collections.addAll(names, "merged_items", "testable", "threshold", "depth", "depth_complete");
    }
    if (first.threshold().classes() > 1) {
      names.add("class");
    }
    names.add("guaranteed");
    return names;
  }

  /** A column named by the warnings that no row is there to carry. */
  private static List<String> warningsWithoutRows(List<Content> runs) {
    Set<String> warnings = new LinkedHashSet<>();
    Set<String> carried = new HashSet<>();
    for (Content run : runs) {
      (run.showsPatterns() ? carried : warnings).addAll(run.warnings());
    }
    warnings.removeAll(carried);
    return warnings.isEmpty() ? List.of() : List.of(Rows.sentences("Warning: ", warnings));
  }

  private void lines() throws IOException {
    Threshold threshold = content.threshold();
    String ofRun =
        rows.joined(
            List.of(
                DelimitedCells.logical(threshold.root().isExact()),
                DelimitedCells.logical(Classes.resultOf(content).totalsComplete()),
                Rows.sentences("", content.warnings())));
    String last = DelimitedCells.logical(threshold.guaranteed());
    if (threshold.classes() > 1) {
      last = rows.joined(List.of(DelimitedCells.list(List.of(content.positiveClass())), last));
    }
    long rank = 0;
    for (Pattern pattern : content.patterns()) {
      line(++rank, pattern, ofRun);
      rows.cell(last);
      rows.endLine();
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
    if (warningColumn) {
      rows.cell("");
    }
    if (expected) {
      rows.cell(Numbers.full(pattern.expectedRate().orElse(Double.NaN)));
    }
    if (contributions) {
      contributions(pattern);
    }
    if (layered) {
      layer(items);
    }
  }

  /** The last three cells have a value for each item, in the order of the items. */
  private void contributions(Pattern pattern) {
    double log10P = pattern.log10EssentialP().orElse(Double.NaN);
    double log10Adjusted = pattern.log10AdjustedEssentialP().orElse(Double.NaN);
    rows.cell(Numbers.power(log10P, DelimitedFormat.P_DIGITS));
    rows.cell(Numbers.power(log10Adjusted, DelimitedFormat.P_DIGITS));
    rows.cell(Numbers.full(log10P));
    rows.cell(Numbers.full(log10Adjusted));
    List<String> counts = new ArrayList<>();
    List<String> outcomes = new ArrayList<>();
    List<String> probabilities = new ArrayList<>();
    for (Entry.Addition addition : contrast.additions(pattern)) {
      counts.add(Integer.toString(addition.rowsWithout()));
      outcomes.add(Numbers.full(addition.sides().outside()));
      probabilities.add(Numbers.power(addition.log10P(), DelimitedFormat.P_DIGITS));
    }
    rows.cell(counts);
    if (outcomes.size() == 1) {
      rows.cell(outcomes.get(0)); // a lone negative number is no formula
    } else {
      rows.cell(outcomes);
    }
    rows.cell(probabilities);
  }

  private void layer(List<String> items) {
    Threshold threshold = content.threshold();
    List<String> merged = new ArrayList<>();
    for (String item : items) {
      List<String> others = threshold.mergedItems().get(item);
      if (others != null) {
        merged.add(item);
        merged.addAll(others);
      }
    }
    Layer layer = threshold.layers().get(items.size() - 1);
    rows.cell(merged);
    rows.cell(layer.testable().toString());
    rows.cell(Numbers.power(layer.log10Threshold(), DelimitedFormat.P_DIGITS));
    rows.cell(threshold.layers().size());
    rows.cell(DelimitedCells.logical(threshold.depthComplete()));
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
      List<String> cells = new ArrayList<>();
      Collections.addAll(cells, Numbers.full(sides.inside()), Numbers.full(sides.outside()));
      cells.addAll(DelimitedFormat.evidence(effect, pattern.log10P(), pattern.log10AdjustedP()));
      previousCells = rows.joined(cells);
    }
    return previousCells;
  }
}
