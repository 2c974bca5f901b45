package lamp.report.internal.data;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.OptionalLong;
import lamp.api.Condition;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.Item;
import lamp.api.Locus;
import lamp.api.Outcome;
import lamp.report.input.Provenance;
import lamp.report.internal.JsonWriter;
import lamp.report.internal.Version;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.Measures;
import lamp.report.internal.content.Presentation;
import lamp.report.internal.content.Runs;
import lamp.stats.Effect;
import lamp.stats.Hypothesis;
import lamp.stats.Threshold;
import org.jspecify.annotations.Nullable;

/** The keys that every kind of report has. */
final class JsonKeys {
  private static final int FORMAT_VERSION = 1;

  /** Up to here every parser reads a whole number exactly. */
  private static final double LARGEST_WHOLE = 0x1p53;

  private JsonKeys() {}

  /** Opens the outermost object, and records how the result was made. */
  static JsonWriter begin(Writer out, Runs runs) throws IOException {
    Content first = runs.first();
    Presentation presentation = first.presentation();
    JsonWriter json = new JsonWriter(out);
    Provenance reading = presentation.reading();
    json.beginObject().name("formatVersion").value(FORMAT_VERSION);
    json.name("version").value(Version.current());

    json.name("options").strings(presentation.options());
    json.name("seed").value(first.threshold().seed());
    json.name("inputs").beginArray();
    if (reading != null) {
      for (Provenance.File file : reading.files()) {
        json.beginObject().name("name").value(file.name());
        json.name("sha256").value(file.sha256()).endObject();
      }
    }
    json.endArray();
    json.name("notices").strings(runs.notices());
    return json.name("rowsLeftOut").value(reading == null ? 0 : reading.rowsLeftOut());
  }

  /** The outcome is null if a class ratio stood in for it. */
  static void data(JsonWriter json, Dataset dataset, @Nullable Outcome outcome) throws IOException {
    json.name("rows").value(dataset.transactions().rowCount());
    json.name("items").value(dataset.transactions().itemCount());
    json.name("outcome").value(outcome == null ? null : outcome.name());
    json.name("positiveClass").value(outcome == null ? null : outcome.positiveClass().orElse(null));
  }

  /** The time, covariates and treatment, by which a result can be applied to other data. */
  static void design(JsonWriter json, Content content) throws IOException {
    json.name("time")
        .value(content.isSurvival() ? content.outcome().time().orElseThrow().name() : null);
    json.name("covariates").beginArray();
    for (Feature covariate : content.dataset().covariates()) {
      json.value(covariate.name());
    }
    json.endArray();
    Feature arms = content.dataset().treatment().orElse(null);
    json.name("treatment");
    if (arms == null || content.kind() != Hypothesis.Kind.TREATMENT) {
      json.nullValue();
    } else {
      json.beginObject()
          .name("column")
          .value(arms.name())
          .name("control")
          .value(arms.levels().get(0));
      json.name("treated").value(arms.levels().get(1)).endObject();
    }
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
    json.name("test").value(threshold.testId());
    json.name("alternative").value(threshold.alternative().id());
    json.name("correction").value(threshold.correction().id());
    json.name("permutations").value(threshold.permutations());
  }

  static void effect(JsonWriter json, String key, Effect effect) throws IOException {
    json.name(key).beginObject().name("measure").value(Measures.spelling(effect.measure()));
    json.name("estimate").value(effect.estimate());
    json.name("low").value(effect.low()).name("high").value(effect.high()).endObject();
  }

  /** Every condition of these items, in one list. */
  static void conditions(JsonWriter json, List<Item> items) throws IOException {
    json.name("conditions").beginArray();
    for (Item item : items) {
      for (Condition condition : item.conditions()) {
        json.beginObject().name("item").value(item.name());
        condition(json, condition);
        json.endObject();
      }
    }
    json.endArray();
  }

  private static void condition(JsonWriter json, Condition condition) throws IOException {
    json.name("column").value(condition.column());
    json.name("operator").value(condition.operator().symbol()).name("value");
    double number = condition.number().orElse(Double.NaN);
    if (Double.isNaN(number)) {
      json.value(condition.text().orElse(null));
    } else if (number == Math.rint(number) && Math.abs(number) < LARGEST_WHOLE) {
      json.value((long) number);
    } else {
      json.value(number);
    }
    if (!condition.levels().isEmpty()) {
      json.name("levels").strings(condition.levels());
    }
    Locus locus = condition.locus().orElse(null);
    if (locus != null || condition.allele().isPresent()) {
      json.name("allele").value(condition.allele().orElse(null));
      json.name("chromosome").value(locus == null ? null : locus.chromosome()).name("position");
      json.value(
          locus == null || locus.position() == 0
              ? OptionalLong.empty()
              : OptionalLong.of(locus.position()));
    }
  }

  /** Such as {@code any-of}. */
  static String spelling(Hypothesis.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
