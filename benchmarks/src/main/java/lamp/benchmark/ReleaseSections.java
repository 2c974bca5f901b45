package lamp.benchmark;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lamp.it.Command;

/** The section that holds this version's speed against a release's. */
final class ReleaseSections {
  private static final String EXAMPLE = "tic-tac-toe";
  private static final int EXAMPLE_ROUNDS = 21;
  private static final double ENOUGH_SECONDS = 2;

  /** Further options for a line of {@code expected.tsv}, whose name starts the case's. */
  private static final Map<String, List<String>> VARIANTS =
      Map.of(
          "lcm", List.of("--miner", "lcm"),
          "fpgrowth", List.of("--miner", "fpgrowth"),
          "permutations", List.of("--correction", "westfall-young"));

  private ReleaseSections() {}

  @Summary("this version against the release that --release names")
  static void release(Bench bench) {
    Table table =
        new Table(
            bench,
            "release",
            "This version and the release in turns: the same command, whole process, all cores."
                + " Both must give the expected answers and the same patterns.",
            "this version",
            "release",
            "its fastest and slowest run",
            "difference",
            "time over the release's");
    table.fill(List.of(EXAMPLE), name -> example(bench));
    List<String> cases = new ArrayList<>(bench.lines(name -> true));
    cases.addAll(List.of("a9a+lcm", "a9a+fpgrowth", "mushroom-closed+permutations"));
    table.fill(cases, name -> line(bench, name));
  }

  /** Nearly all of this run is start-up. */
  private static List<Object> example(Bench bench) {
    List<Object> words = List.of("run", Command.home().resolve("examples/tic-tac-toe.csv"));
    List<Supplier<Timing>> sides = new ArrayList<>();
    for (Command command : List.of(bench.lamp(words), bench.release(words))) {
      String report = command.run().succeeded().out();
      Bench.require(report.contains("287 significant"), "wrong answer: " + report);
      sides.add(() -> Timing.of(command.run().succeeded()));
    }
    return compare(EXAMPLE, sides.get(0), sides.get(1), EXAMPLE_ROUNDS);
  }

  private static List<Object> line(Bench bench, String name) {
    String[] parts = name.split("\\+", -1);
    List<String> more =
        parts.length == 1 ? List.of() : Objects.requireNonNull(VARIANTS.get(parts[1]));
    List<Object> words = List.of(bench.line(parts[0]).command(bench::file), more);
    Map<String, Object> first = new LinkedHashMap<>();
    Consumer<JsonObject> check =
        answer -> {
          if (!more.contains("--correction")) {
            bench.check(parts[0], answer);
          }
          findings(answer)
              .forEach(
                  (key, value) ->
                      Bench.requireEqual(key, first.computeIfAbsent(key, unseen -> value), value));
        };
    Command ours = bench.lamp(words);
    Command theirs = bench.release(words);
    return compare(name, () -> bench.once(ours, check), () -> bench.once(theirs, check), 3);
  }

  /** What two versions must agree on, though one may write more keys. */
  private static Map<String, Object> findings(JsonObject answer) {
    List<Object> patterns = new ArrayList<>();
    if (answer.has("patterns")) {
      answer
          .getAsJsonArray("patterns")
          .forEach(it -> patterns.add(it.getAsJsonObject().get("items")));
    }
    return Map.of(
        "rootSupport", answer.get("rootSupport"),
        "significant", String.valueOf(answer.get("significant")),
        "patterns", patterns);
  }

  private static List<Object> compare(
      String name, Supplier<Timing> ours, Supplier<Timing> theirs, int leastRounds) {
    DoubleSummaryStatistics spread = new DoubleSummaryStatistics();
    Supplier<Timing> recorded =
        () -> {
          Timing timing = theirs.get();
          spread.accept(timing.seconds());
          return timing;
        };
    List<Timing> both = Timing.inTurn(List.of(ours, recorded), leastRounds, ENOUGH_SECONDS);
    long millis = Math.round(1000 * (both.get(0).seconds() - both.get(1).seconds()));
    return List.of(
        both.get(0),
        both.get(1),
        Timing.digits(spread.getMin()) + " to " + Timing.digits(spread.getMax()) + " s",
        (millis > 0 ? "+" : "") + millis + " ms",
        Ratio.slower(name, both.get(0), both.get(1), 0));
  }
}
