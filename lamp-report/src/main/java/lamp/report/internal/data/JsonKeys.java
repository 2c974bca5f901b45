package lamp.report.internal.data;

import java.io.IOException;
import java.io.Writer;
import java.util.OptionalInt;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.report.input.Provenance;
import lamp.report.internal.JsonWriter;
import lamp.report.internal.Version;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Presentation;
import lamp.stats.Effect;
import lamp.stats.Threshold;
import org.jspecify.annotations.Nullable;

/** The keys that every kind of report has. */
final class JsonKeys {
  private static final int FORMAT_VERSION = 1;

  private JsonKeys() {}

  /** Opens the outermost object, and records how the result was made. */
  static JsonWriter begin(Writer out, Presentation presentation, long seed) throws IOException {
    JsonWriter json = new JsonWriter(out);
    Provenance reading = presentation.reading();
    json.beginObject().name("formatVersion").value(FORMAT_VERSION);
    json.name("version").value(Version.current());
    json.name("options").strings(presentation.options());
    json.name("seed").value(seed);
    json.name("inputs").beginArray();
    if (reading != null) {
      for (Provenance.File file : reading.files()) {
        json.beginObject().name("name").value(file.name());
        json.name("sha256").value(file.sha256()).endObject();
      }
    }
    json.endArray();
    json.name("notices").strings(presentation.notices());
    return json.name("rowsLeftOut").value(reading == null ? 0 : reading.rowsLeftOut());
  }

  /** The outcome is null if a class ratio stood in for it. */
  static void data(JsonWriter json, Dataset dataset, @Nullable Outcome outcome) throws IOException {
    json.name("rows").value(dataset.transactions().rowCount());
    json.name("items").value(dataset.transactions().itemCount());
    json.name("outcome").value(outcome == null ? null : outcome.name());
    json.name("positiveClass").value(outcome == null ? null : outcome.positiveClass().orElse(null));
  }

  static void strata(JsonWriter json, Dataset dataset, Presentation presentation)
      throws IOException {
    int count = dataset.stratumCount();
    json.name("strata").value(count == 0 ? OptionalInt.empty() : OptionalInt.of(count));
    Provenance.Stratification strata = presentation.strata();
    json.name("strataDescription").value(strata == null ? null : strata.description());
    json.name("strataCutFromNumbers");
    if (strata == null) {
      json.nullValue();
    } else {
      json.value(strata.cutFromNumbers());
    }
  }

  /** The error rate, and the test and correction that hold it. */
  static void test(JsonWriter json, Threshold threshold) throws IOException {
    json.name("alpha").value(threshold.alpha());
    json.name("test").value(threshold.test().id());
    json.name("alternative").value(threshold.alternative().id());
    json.name("correction").value(threshold.correction().id());
    json.name("permutations").value(threshold.permutations());
  }

  static void effect(JsonWriter json, Effect effect) throws IOException {
    json.name("effect").beginObject().name("measure").value(Content.spelling(effect.measure()));
    json.name("estimate").value(effect.estimate());
    json.name("low").value(effect.low()).name("high").value(effect.high()).endObject();
  }
}
