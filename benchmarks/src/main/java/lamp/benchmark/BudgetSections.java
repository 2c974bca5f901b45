package lamp.benchmark;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import lamp.it.Command;
import lamp.it.Execution;

/** Searches with no option, which must end by themselves, having reached pairs. */
final class BudgetSections {
  private static final String[] COLUMNS = {"time", "memory", "sizes", "essential", "leads"};

  private BudgetSections() {}

  @Summary("find and subgroups with no limit, on simulated tables where much is significant")
  static void budget(Bench bench) {
    new Table(
            bench,
            "budget",
            "Searches with no size limit: all cores, whole process, a heap of 1 GB, or 2 GB for the"
                + " million rows. With many classes, the counts are those of the first.",
            COLUMNS)
        .fill(
            Arrays.stream(HardTable.values()).map(HardTable::label).toList(),
            name -> {
              HardTable table = HardTable.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
              boolean large = table == HardTable.MILLION_ROWS;
              Command command = bench.lamp(table.arguments(), bench.scratch(name + ".csv", table));
              return measure(name, command, large);
            });
  }

  @Summary("subgroups with no option, on public tables")
  static void subgroups(Bench bench) {
    Map<String, String> files =
        new TreeMap<>(
            Map.of(
                "credit-g", "formats/arff/credit-g.arff bad",
                "spambase", "wide/spambase.arff.gz 1",
                "optdigits", "wide/optdigits.arff.gz 3",
                "arrhythmia", "wide/arrhythmia.arff.gz 1"));
    new Table(
            bench,
            "subgroups",
            "`lamp subgroups` with only the positive class named: all cores, whole process, a heap"
                + " of 1 GB.",
            COLUMNS)
        .fill(
            List.copyOf(files.keySet()),
            name -> {
              List<String> input = List.of(Objects.requireNonNull(files.get(name)).split(" "));
              Command command =
                  bench.lamp("subgroups", bench.file(input.get(0)), "--positive", input.get(1));
              return measure(name, command, false);
            });
  }

  private static List<Object> measure(String name, Command command, boolean large) {
    Execution run = command.with("--json").variable("JAVA_OPTS", large ? "-Xmx2g" : "-Xmx1g").run();
    Timing timing = Timing.of(run);
    Bench.require(!timing.stopped(), "the search took " + timing);
    JsonObject answer = run.json();
    if (answer.has("classes") && answer.get("classes").isJsonArray()) {
      answer = answer.getAsJsonArray("classes").get(0).getAsJsonObject();
    }
    if (large) {
      requirePlantedLead(answer);
    }
    JsonArray layers = answer.getAsJsonArray("layers");
    JsonArray leads = answer.getAsJsonArray("leads");
    Bench.require(layers.size() >= 2, "the search did not reach pairs");
    long explained = leads.size();
    for (JsonElement lead : leads) {
      explained += lead.getAsJsonObject().get("explains").getAsLong();
    }
    Bench.requireEqual("the patterns given to leads", answer.get("essential"), explained);
    int target = large ? 60 : 30;
    Bench.expect(timing.seconds() <= target, name, "within " + target + " s");
    return List.of(timing, timing.memory(), layers.size(), explained, leads.size());
  }

  private static void requirePlantedLead(JsonObject answer) {
    JsonElement items = answer.getAsJsonArray("leads").get(0).getAsJsonObject().get("items");
    Bench.require(
        items.toString().matches("\\[\"x0>=[45]\\d[.\\d]*\",\"x1<[23]\\d[.\\d]*\"]"),
        "wrong answer: the first lead is " + items);
  }
}
