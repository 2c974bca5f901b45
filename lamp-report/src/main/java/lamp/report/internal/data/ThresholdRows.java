package lamp.report.internal.data;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamp.api.Root;
import lamp.report.internal.DelimitedCells;
import lamp.report.internal.Numbers;
import lamp.report.internal.content.Baseline;
import lamp.report.internal.content.Content;
import lamp.stats.Layer;
import lamp.stats.Threshold;

/**
 * The line of TSV or CSV that a threshold alone makes; or a line for each size, if each has one.
 */
final class ThresholdRows {
  private ThresholdRows() {}

  static void write(Content content, Rows rows) throws IOException {
    Threshold threshold = content.threshold();
    List<Map<String, String>> table = new ArrayList<>();
    for (Layer layer : threshold.layers()) {
      Map<String, String> row = cells(content);
      level(row, layer.rootSupport(), layer.testable(), layer.log10Threshold());
      row.put("size", Integer.toString(layer.size()));
      row.put("alpha_of_size", Numbers.full(layer.alpha()));
      row.put("depth_complete", DelimitedCells.logical(threshold.depthComplete()));
      table.add(row);
    }
    if (table.isEmpty()) {
      table.add(cells(content));
    }
    for (Map<String, String> row : table) {
      row.put("guaranteed", DelimitedCells.logical(threshold.guaranteed()));
    }
    rows.line(table.get(0).keySet());
    for (Map<String, String> row : table) {
      rows.line(row.values());
    }
  }

  private static void level(
      Map<String, String> row, int rootSupport, BigInteger testable, double log10Threshold) {
    row.put("root_support", Integer.toString(rootSupport));
    row.put("testable", testable.toString());
    row.put("threshold", Numbers.power(log10Threshold, DelimitedFormat.P_DIGITS));
    row.put("log10_threshold", Numbers.full(log10Threshold));
  }

  /** The cells, by the names of their columns. */
  private static Map<String, String> cells(Content content) {
    Threshold threshold = content.threshold();
    Root root = threshold.root();
    Map<String, String> row = new LinkedHashMap<>();
    row.put("rows", Integer.toString(content.rows()));
    row.put("items", Integer.toString(content.items()));
    row.put("positives", content.isNumeric() ? "NA" : Integer.toString(threshold.positives()));
    row.put("alpha", Numbers.full(threshold.alpha()));
    row.put("test", threshold.testId());
    row.put("alternative", threshold.alternative().id());
    row.put("correction", threshold.correction().id());
    row.put("family", threshold.family().id());
    level(row, root.support(), root.testable(), threshold.log10Threshold());
    if (root.spread().isPresent()) {
      Root.Spread spread = root.spread().get();
      row.put("repeats", Integer.toString(spread.repeats()));
      row.put("root_support_mean", Numbers.full(spread.supportMean()));
      row.put("root_support_sd", Numbers.full(spread.supportDeviation()));
      row.put("testable_mean", spread.testableMean().toString());
      row.put("testable_sd", spread.testableDeviation().toString());
    }
    if (root.interval().isPresent()) {
      Root.Interval interval = root.interval().get();
      row.put("confidence", Numbers.full(interval.confidence()));
      row.put("root_support_low", Integer.toString(interval.supportLow()));
      row.put("root_support_high", Integer.toString(interval.supportHigh()));
      row.put("testable_low", interval.testableLow().toString());
      row.put("testable_high", interval.testableHigh().toString());
    }
    for (Baseline baseline : Baseline.usual(threshold)) {
      String size = baseline.isUnlimited() ? "unlimited" : Integer.toString(baseline.size());
      row.put("log10_bonferroni_" + size, Numbers.full(baseline.log10Factor()));
    }
    row.put("exact", DelimitedCells.logical(root.isExact()));
    row.put("warnings", Rows.sentences("", content.warnings()));
    return row;
  }
}
