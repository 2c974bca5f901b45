package lamp.io.report.internal.data;

import java.util.LinkedHashMap;
import java.util.Map;
import lamp.api.Root;
import lamp.io.report.internal.Cells;
import lamp.io.report.internal.Numbers;
import lamp.io.report.internal.content.Baseline;
import lamp.io.report.internal.content.Content;
import lamp.stats.Threshold;

/** The one line of TSV or CSV that a threshold alone makes. */
final class ThresholdRow {
  private ThresholdRow() {}

  /** Its cells, by the names of their columns. */
  static Map<String, String> of(Content content) {
    Threshold threshold = content.threshold();
    Root root = threshold.root();
    Map<String, String> row = new LinkedHashMap<>();
    row.put("rows", Integer.toString(content.rows()));
    row.put("items", Integer.toString(content.items()));
    row.put("positives", content.isNumeric() ? "NA" : Integer.toString(threshold.positives()));
    row.put("alpha", Numbers.full(threshold.alpha()));
    row.put("test", threshold.test().id());
    row.put("alternative", threshold.alternative().id());
    row.put("correction", threshold.correction().id());
    row.put("family", threshold.family().id());
    row.put("root_support", Integer.toString(root.support()));
    row.put("testable", root.testable().toString());
    row.put("threshold", Numbers.power(threshold.log10Threshold(), DelimitedFormat.P_DIGITS));
    row.put("log10_threshold", Numbers.full(threshold.log10Threshold()));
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
    row.put("exact", Cells.logical(root.isExact()));
    row.put("warnings", Rows.sentences("", content.warnings()));
    row.put("guaranteed", Cells.logical(threshold.guaranteed()));
    return row;
  }
}
