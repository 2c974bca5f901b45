package lamp.report.internal.data;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import lamp.api.Outcome;
import lamp.api.Root;
import lamp.report.internal.JsonWriter;
import lamp.report.internal.content.Baseline;
import lamp.report.internal.content.Content;
import lamp.stats.Layer;
import lamp.stats.Listing;
import lamp.stats.RegionResult;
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
    if (content.isApplied()) {
      applied();
    } else if (content.isRegions()) {
      regions();
    } else {
      search();
    }
    if (content.result() != null) {
      lists();
    }
  }

  private void search() throws IOException {
    method();
    root(threshold.root());
    json.name("log10Threshold").value(threshold.log10Threshold());
    json.name("guaranteed").value(threshold.guaranteed());
    layers();
    baselines();
    json.name("warnings").strings(content.warnings());
    if (content.result() != null) {
      totals(content.found());
    }
  }

  private void regions() throws IOException {
    RegionResult result = content.regions();
    JsonKeys.test(json, threshold);
    json.name("groups").value(threshold.groups());
    json.name("maxLength").value(result.maxLength());
    json.name("itemsUsed").value(result.itemsUsed());
    json.name("exact").value(threshold.root().isExact());
    json.name("testable").value(threshold.root().testable());
    json.name("log10Threshold").value(threshold.log10Threshold());
    json.name("guaranteed").value(threshold.guaranteed());
    json.name("warnings").strings(content.warnings());
    json.name("list").value(result.listsRegions() ? Listing.ALL.id() : "clusters");
    json.name("bestLog10P").value(result.bestLog10P().orElse(Double.NaN));
    json.name("significant").value(result.significant());
    json.name("clusterCount").value(result.clusterCount());
    new RegionJson(content, json).lists();
  }

  private void applied() throws IOException {
    boolean tested = content.isTested();
    json.name("kind").value(JsonKeys.spelling(content.kind()));
    json.name("alpha").value(threshold.alpha());
    json.name("test").value(tested ? threshold.testId() : null);
    json.name("correction").value(tested ? "holm" : null);
    json.name("guaranteed").value(tested && threshold.guaranteed());
    json.name("warnings").strings(content.warnings());
    json.name("significant")
        .value(
            tested
                ? OptionalLong.of(content.found().significant().longValue())
                : OptionalLong.empty());
  }

  private void data() throws IOException {
    json.name("command").value(content.result() == null ? "root" : content.found().preset().id());
    Outcome outcome = content.usesOutcome() ? content.dataset().outcome().orElseThrow() : null;
    JsonKeys.data(json, content.dataset(), outcome);
    json.name("positives")
        .value(
            content.isNumeric() || !content.isTested()
                ? OptionalInt.empty()
                : OptionalInt.of(
                    content.isSurvival() ? content.outcome().positives() : threshold.positives()));
    JsonKeys.design(json, content);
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
    json.endArray().name("depth").value(content.depth());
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

  private void totals(Result result) throws IOException {
    json.name("list").value(result.listing().id()).name("sort").value(result.sort().id());
    json.name("bestLog10P").value(result.bestLog10P().orElse(Double.NaN));
    json.name("bestSize").value(result.bestSize());
    json.name("significant").value(result.significant());
    json.name("significantClosed").value(result.significantClosed());
    json.name("essential").value(result.essential());
    json.name("totalsComplete").value(result.totalsComplete());
    json.name("diagnosis").strings(content.diagnosis());
  }

  private void lists() throws IOException {
    PatternJson patterns = new PatternJson(content, json);
    json.name("leads");
    if (content.hasLeads()) {
      patterns.list(content.found().leads());
    } else {
      json.nullValue();
    }
    json.name("patterns");
    patterns.list(content.patterns());
    Content held = content.holdout();
    json.name("holdout");
    if (held == null) {
      json.nullValue();
    } else {
      new RunJson(held, json.beginSection()).write();
      json.endObject();
    }
  }
}
