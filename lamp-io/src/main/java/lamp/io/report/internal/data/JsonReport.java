package lamp.io.report.internal.data;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.OptionalInt;
import lamp.api.Outcome;
import lamp.api.Root;
import lamp.io.Reading;
import lamp.io.report.internal.JsonWriter;
import lamp.io.report.internal.Version;
import lamp.io.report.internal.content.Baseline;
import lamp.io.report.internal.content.Content;
import lamp.io.report.internal.content.Contrast;
import lamp.stats.Effect;
import lamp.stats.Pattern;
import lamp.stats.Result;
import lamp.stats.Threshold;

/** The report as one JSON object. A key that does not apply is null, not absent. */
final class JsonReport {
  private static final int FORMAT_VERSION = 1;

  /** Bonferroni's factor can have thousands of digits, which Python's and Java's parsers refuse. */
  private static final double LONGEST_BASELINE = 300;

  private final Content content;
  private final Threshold threshold;
  private final JsonWriter json;

  JsonReport(Content content, Writer out) throws IOException {
    this.content = content;
    threshold = content.threshold();
    json = new JsonWriter(out);
  }

  void write() throws IOException {
    json.beginObject().name("formatVersion").value(FORMAT_VERSION);
    provenance();
    data();
    method();
    root(threshold.root());
    json.name("log10Threshold").value(threshold.log10Threshold());
    baselines();
    json.name("warnings").strings(content.warnings());
    Result result = content.result();
    if (result != null) {
      findings(result);
    }
    json.endObject();
  }

  private void provenance() throws IOException {
    Reading reading = content.reading();
    json.name("version").value(Version.current());
    json.name("options").strings(content.presentation().options());
    json.name("seed").value(threshold.seed());
    json.name("inputs").beginArray();
    if (reading != null) {
      for (Reading.Input file : reading.files()) {
        json.beginObject().name("name").value(file.name());
        json.name("sha256").value(file.sha256()).endObject();
      }
    }
    json.endArray();
    json.name("notices").strings(reading == null ? List.of() : reading.notices());
    json.name("rowsLeftOut").value(reading == null ? 0 : reading.rowsLeftOut());
  }

  private void data() throws IOException {
    Outcome outcome = content.usesOutcome() ? content.dataset().outcome().orElseThrow() : null;
    int strata = content.dataset().stratumCount();
    json.name("rows").value(content.rows());
    json.name("items").value(content.items());
    json.name("outcome").value(outcome == null ? null : outcome.name());
    json.name("positiveClass").value(outcome == null ? null : outcome.positiveClass().orElse(null));
    positives(threshold.positives());
    optional("strata", strata == 0 ? OptionalInt.empty() : OptionalInt.of(strata));
  }

  private void method() throws IOException {
    json.name("alpha").value(threshold.alpha());
    json.name("test").value(Content.spelling(threshold.test()));
    json.name("alternative").value(Content.spelling(threshold.alternative()));
    json.name("correction").value(Content.spelling(threshold.correction()));
    optional("permutations", threshold.permutations());
    json.name("family").value(Content.spelling(threshold.family()));
    optional("maxArity", threshold.maxArity());
    optional("groups", threshold.groups());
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

  private void baselines() throws IOException {
    json.name("bonferroni").beginArray();
    for (Baseline baseline : Baseline.usual(threshold)) {
      json.beginObject();
      optional(
          "maxArity",
          baseline.isUnlimited() ? OptionalInt.empty() : OptionalInt.of(baseline.size()));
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
    json.name("list").value(Content.spelling(result.listing()));
    json.name("bestLog10P").value(result.bestLog10P().orElse(Double.NaN));
    json.name("significant").value(result.significant());
    json.name("significantClosed");
    if (result.significantClosed().isPresent()) {
      json.value(result.significantClosed().getAsLong());
    } else {
      json.nullValue();
    }
    json.name("totalsComplete").value(result.totalsComplete());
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
    Effect effect = pattern.effect();
    json.name("effect").beginObject().name("measure").value(Content.spelling(effect.measure()));
    json.name("estimate").value(effect.estimate());
    json.name("low").value(effect.low()).name("high").value(effect.high()).endObject();
    if (content.rowIds()) {
      json.name("rowIds").strings(content.rowIdsOf(pattern));
    }
    json.endObject();
  }

  private void positives(int count) throws IOException {
    optional("positives", content.isNumeric() ? OptionalInt.empty() : OptionalInt.of(count));
  }

  private void optional(String name, OptionalInt value) throws IOException {
    json.name(name).value(value);
  }
}
