package lamp.report.internal.data;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import lamp.api.Outcome;
import lamp.api.Root;
import lamp.report.internal.JsonWriter;
import lamp.report.internal.content.Baseline;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Contrast;
import lamp.report.internal.content.Entry;
import lamp.stats.Contribution;
import lamp.stats.Layer;
import lamp.stats.Pattern;
import lamp.stats.Result;
import lamp.stats.Threshold;

/** The keys of one run, in an object that is already open. */
final class RunJson {
  /** Bonferroni's factor can have thousands of digits, which Python's and Java's parsers refuse. */
  private static final double LONGEST_BASELINE = 300;

  private final Content content;
  private final Threshold threshold;
  private final JsonWriter json;

  RunJson(Content content, JsonWriter json) {
    this.content = content;
    this.json = json;
    threshold = content.threshold();
  }

  void write() throws IOException {
    data();
    method();
    root(threshold.root());
    json.name("log10Threshold").value(threshold.log10Threshold());
    json.name("guaranteed").value(threshold.guaranteed());
    layers();
    baselines();
    json.name("warnings").strings(content.warnings());
    Result result = content.result();
    if (result != null) {
      findings(result);
    }
  }

  private void data() throws IOException {
    Outcome outcome = content.usesOutcome() ? content.dataset().outcome().orElseThrow() : null;
    JsonKeys.data(json, content.dataset(), outcome);
    positives(threshold.positives());
    JsonKeys.strata(json, content.dataset(), content.presentation());
  }

  private void method() throws IOException {
    JsonKeys.test(json, threshold);
    json.name("family").value(threshold.family().id());
    json.name("maxArity").value(threshold.maxArity());
    json.name("groups").value(threshold.groups());
    json.name("miner").value(threshold.miner());
    json.name("search").value(threshold.search().orElse(null));
  }

  private void root(Root root) throws IOException {
    json.name("exact").value(root.isExact());
    json.name("rootSupport").value(root.support());
    json.name("testable").value(root.testable());
    json.name("spread");
    if (root.spread().isPresent()) {
      Root.Spread spread = root.spread().get();
      json.beginObject().name("repeats").value(spread.repeats());
      json.name("rootSupportMean").value(spread.supportMean());
      json.name("rootSupportSd").value(spread.supportDeviation());
      json.name("testableMean").value(spread.testableMean());
      json.name("testableSd").value(spread.testableDeviation()).endObject();
    } else {
      json.nullValue();
    }
    json.name("interval");
    if (root.interval().isPresent()) {
      Root.Interval interval = root.interval().get();
      json.beginObject().name("confidence").value(interval.confidence());
      json.name("rootSupportLow").value(interval.supportLow());
      json.name("rootSupportHigh").value(interval.supportHigh());
      json.name("testableLow").value(interval.testableLow());
      json.name("testableHigh").value(interval.testableHigh()).endObject();
    } else {
      json.nullValue();
    }
  }

  private void layers() throws IOException {
    if (!content.isLayered()) {
      for (String key :
          List.of("layers", "depth", "depthComplete", "stop", "constantItems", "mergedItems")) {
        json.name(key).nullValue();
      }
      return;
    }
    json.name("layers").beginArray();
    for (Layer layer : threshold.layers()) {
      json.beginObject().name("size").value(layer.size()).name("alpha").value(layer.alpha());
      json.name("rootSupport").value(layer.rootSupport()).name("testable").value(layer.testable());
      json.name("log10Threshold").value(layer.log10Threshold());
      if (content.result() != null) {
        json.name("significant").value(layer.significant());
        json.name("essential").value(layer.essential());
      }
      json.endObject();
    }
    json.endArray().name("depth").value(threshold.layers().size());
    json.name("depthComplete").value(threshold.depthComplete());
    json.name("stop").value(content.stop());
    json.name("constantItems").strings(threshold.constantItems());
    json.name("mergedItems").beginArray();
    for (Map.Entry<String, List<String>> merged : threshold.mergedItems().entrySet()) {
      json.beginObject().name("item").value(merged.getKey());
      json.name("others").strings(merged.getValue()).endObject();
    }
    json.endArray();
  }

  private void baselines() throws IOException {
    json.name("bonferroni").beginArray();
    for (Baseline baseline : Baseline.usual(threshold)) {
      json.beginObject();
      json.name("maxArity")
          .value(baseline.isUnlimited() ? OptionalInt.empty() : OptionalInt.of(baseline.size()));
      json.name("factor");
      if (baseline.log10Factor() < LONGEST_BASELINE) {
        json.value(baseline.factor());
      } else {
        json.nullValue();
      }
      json.name("log10Factor").value(baseline.log10Factor());
      json.name("log10Threshold").value(baseline.log10Threshold()).endObject();
    }
    json.endArray();
  }

  private void findings(Result result) throws IOException {
    json.name("list").value(result.listing().id());
    json.name("bestLog10P").value(result.bestLog10P().orElse(Double.NaN));
    json.name("significant").value(result.significant());
    json.name("significantClosed").value(result.significantClosed());
    json.name("essential").value(result.essential());
    json.name("totalsComplete").value(result.totalsComplete());
    json.name("diagnosis").strings(content.diagnosis());
    json.name("patterns").beginArray();
    Contrast contrast = new Contrast(content);
    for (Pattern pattern : content.patterns()) {
      pattern(pattern, contrast);
    }
    json.endArray();
  }

  private void pattern(Pattern pattern, Contrast contrast) throws IOException {
    json.beginObject().name("items").strings(pattern.items());
    json.name("core").strings(pattern.core());
    json.name("support").value(pattern.support());
    positives(pattern.positives());
    if (content.isNumeric()) {
      Contrast.Sides medians = contrast.of(pattern);
      json.name("medianInside").value(medians.inside());
      json.name("medianOutside").value(medians.outside());
    }
    json.name("log10P").value(pattern.log10P());
    json.name("log10AdjustedP").value(pattern.log10AdjustedP());
    JsonKeys.effect(json, pattern.effect());
    if (content.hasExpectedRates()) {
      json.name("expectedRate").value(pattern.expectedRate().orElse(Double.NaN));
    }
    if (content.hasContributions()) {
      contributions(pattern, contrast);
    }
    if (content.rowIds()) {
      json.name("rowIds").strings(content.rowIdsOf(pattern));
    }
    json.endObject();
  }

  private void contributions(Pattern pattern, Contrast contrast) throws IOException {
    json.name("log10EssentialP").value(pattern.log10EssentialP().orElse(Double.NaN));
    json.name("log10AdjustedEssentialP")
        .value(pattern.log10AdjustedEssentialP().orElse(Double.NaN));
    json.name("contributions").beginArray();
    Iterator<Entry.Addition> additions = contrast.additions(pattern).iterator();
    for (Contribution each : pattern.contributions()) {
      json.beginObject().name("item").value(each.item()).name("support").value(each.support());
      positives(each.positives());
      json.name(content.isNumeric() ? "medianWithout" : "rateWithout");
      json.value(additions.next().sides().outside());
      json.name("log10P").value(each.log10P()).endObject();
    }
    json.endArray();
  }

  private void positives(int count) throws IOException {
    json.name("positives").value(content.isNumeric() ? OptionalInt.empty() : OptionalInt.of(count));
  }
}
