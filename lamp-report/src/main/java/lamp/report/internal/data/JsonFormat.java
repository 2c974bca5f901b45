package lamp.report.internal.data;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;
import lamp.report.internal.JsonWriter;
import lamp.report.internal.content.Content;
import lamp.report.internal.content.ReportFormat;
import lamp.report.internal.content.Runs;
import lamp.stats.Result;

/** One JSON object. A key that does not apply is null, not absent. */
public final class JsonFormat implements ReportFormat {
  @Override
  public List<String> endings() {
    return List.of(".json");
  }

  @Override
  public void write(Runs runs, Writer out) throws IOException {
    JsonWriter json = JsonKeys.begin(out, runs);
    if (runs.byClass()) {
      classes(runs, json);
    } else {
      new RunJson(runs.first(), json).write();
    }
    json.endObject();
  }

  private static void classes(Runs classes, JsonWriter json) throws IOException {
    Content first = classes.first();
    BigInteger significant = BigInteger.ZERO;
    boolean complete = true;
    long essential = 0;
    for (Content run : classes.all()) {
      Result result = run.found();
      significant = significant.add(result.significant());
      complete &= result.totalsComplete();
      essential += result.essential().orElse(0);
    }
    json.name("command").value(first.found().preset().id());
    json.name("rows").value(first.rows()).name("items").value(first.items());
    json.name("outcome").value(first.dataset().outcome().orElseThrow().name());
    JsonKeys.design(json, first);
    json.name("alpha").value(first.wholeAlpha()).name("guaranteed").value(classes.guaranteed());
    json.name("warnings").strings(classes.warnings());
    json.name("significant").value(significant).name("essential");
    json.value(first.hasContributions() ? OptionalLong.of(essential) : OptionalLong.empty());
    json.name("totalsComplete").value(complete).name("classes").beginArray();
    for (Content run : classes.all()) {
      new RunJson(run, json.beginSection()).write();
      json.endObject();
    }
    json.endArray();
  }
}
