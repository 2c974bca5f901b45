package lamp.it.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lamp.it.Command;

/** The sections that time each exact test against its large-sample one, in a 1 GB heap. */
final class ExactSections {
  private static final int STRATA = 5;
  private static final int ROWS = 100_000;

  private ExactSections() {}

  @Summary("Fisher's test within five strata against cmh")
  static void strata(Bench bench) {
    new Table(
            bench,
            "strata",
            "`lamp run` with the rows dealt in turn to five strata, whole process, in a 1 GB heap."
                + " Fisher's best p-value is checked against the known one without strata.",
            "`--test fisher`",
            "peak memory",
            "`--test cmh`",
            "slower")
        .fill(
            List.of("mushroom", "a9a"),
            name -> {
              int rows = Integer.parseInt(bench.line(name).get("rows"));
              Path strata =
                  bench.scratch(
                      name + "-five-strata.txt",
                      out -> {
                        for (int row = 0; row < rows; row++) {
                          out.write((row % STRATA + "\n").getBytes(UTF_8));
                        }
                      });
              double known = Double.parseDouble(bench.line(name).get("bestLog10P"));
              Object[] input = {
                bench.data(name), "--labels", bench.labels(name), "--covariate-file", strata
              };
              JsonObject[] answers = new JsonObject[2];
              List<Object> cells = compare(bench, name, input, "fisher", "cmh", answers);
              requireNear(known, answers[0], 0.002);
              return cells;
            });
  }

  @Summary("rank-sum against mann-whitney on 100,000 rows")
  static void rankSum(Bench bench) {
    new Table(
            bench,
            "rank-sum",
            "`lamp run` on the first 100,000 rows of covtype, whole process, in a 1 GB heap. The"
                + " outcome is half the label plus seeded normal noise, or a count cut from that."
                + " The two tests' best p-values are checked against each other.",
            "`--test rank-sum`",
            "peak memory",
            "`--test mann-whitney`",
            "slower")
        .fill(
            List.of("no-ties", "mostly-zero"),
            name -> {
              Object[] input = {firstRows(bench), "--labels", outcome(bench, name)};
              JsonObject[] answers = new JsonObject[2];
              List<Object> cells = compare(bench, name, input, "rank-sum", "mann-whitney", answers);
              requireNear(best(answers[1]), answers[0], 0.15);
              return cells;
            });
  }

  private static List<Object> compare(
      Bench bench, String name, Object[] input, String exact, String other, JsonObject[] answers) {
    List<Timing> both =
        Timing.inTurn(
            List.of(
                () -> run(bench, input, exact, answer -> answers[0] = answer),
                () -> run(bench, input, other, answer -> answers[1] = answer)));
    Timing ours = both.get(0);
    Bench.require(answers[0] != null && answers[1] != null, "no answer in time");
    Bench.requireEqual("guaranteed", true, answers[0].get("guaranteed"));
    return List.of(ours, ours.memory(), both.get(1), Ratio.slower(name, ours, both.get(1), 3));
  }

  private static Timing run(Bench bench, Object[] input, String test, Consumer<JsonObject> keep) {
    Command command = bench.lamp("run").with(input).with("--test", test, "--json");
    return bench.once(command.variable("JAVA_OPTS", "-Xmx1g"), keep);
  }

  private static double best(JsonObject answer) {
    return answer.getAsJsonArray("patterns").get(0).getAsJsonObject().get("log10P").getAsDouble();
  }

  private static void requireNear(double log10P, JsonObject answer, double share) {
    Bench.require(
        Math.abs(best(answer) / log10P - 1) <= share,
        "wrong answer: the best log10 p-value is " + best(answer) + ", far from " + log10P);
  }

  private static Path firstRows(Bench bench) {
    return bench.scratch(
        "covtype-first-rows.dat",
        out -> {
          try (Stream<String> lines = Files.lines(bench.data("covtype"))) {
            out.write((String.join("\n", lines.limit(ROWS).toList()) + "\n").getBytes(UTF_8));
          }
        });
  }

  private static Path outcome(Bench bench, String kind) {
    return bench.scratch(
        "covtype-" + kind + ".labels",
        out -> {
          Random random = new Random(1);
          StringBuilder text = new StringBuilder();
          for (String label : Files.readAllLines(bench.labels("covtype")).subList(0, ROWS)) {
            double value = Integer.parseInt(label.strip()) / 2.0 + random.nextGaussian();
            double count = Math.max(0, Math.floor(3 * (value - 1.3)));
            text.append(
                String.format(Locale.ROOT, "%.12f%n", kind.equals("no-ties") ? value : count));
          }
          out.write(text.toString().getBytes(UTF_8));
        });
  }
}
