package lamp.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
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
                + " The best p-value of `rank-sum` is checked against a plain Chernoff bound.",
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
              requireNear(
                  chernoff(firstRows(bench), outcome(bench, name), answers[0]), answers[0], 0.05);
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

  private static JsonObject first(JsonObject answer) {
    return answer.getAsJsonArray("patterns").get(0).getAsJsonObject();
  }

  private static double best(JsonObject answer) {
    return first(answer).get("log10P").getAsDouble();
  }

  /**
   * The log10 of Chernoff's bound for the best pattern, worked out from the files as if its rows
   * were drawn with replacement, and then scaled by the usual factor for a finite population.
   */
  private static double chernoff(Path data, Path outcome, JsonObject answer) {
    List<String> items =
        first(answer).getAsJsonArray("items").asList().stream()
            .map(JsonElement::getAsString)
            .toList();
    double[] ranks = centredRanks(lines(outcome).stream().map(Double::valueOf).toList());
    List<String> rows = lines(data);
    double[] inside =
        IntStream.range(0, ROWS)
            .filter(row -> List.of(rows.get(row).split(" ")).containsAll(items))
            .mapToDouble(row -> ranks[row])
            .toArray();
    double sum = Arrays.stream(inside).sum();
    double least = 0;
    for (double next = 0.01; next < 100; next *= 1.05) {
      double tilt = next;
      double mean = Arrays.stream(ranks).map(rank -> Math.exp(tilt * rank)).sum() / ROWS;
      least = Math.min(least, inside.length * Math.log(mean) - tilt * sum);
    }
    return least / Math.log(10) * ROWS / (ROWS - inside.length);
  }

  /** Mid-ranks, from -1/2 to 1/2. */
  private static double[] centredRanks(List<Double> values) {
    Map<Double, Integer> ties = new TreeMap<>();
    values.forEach(value -> ties.merge(value, 1, Integer::sum));
    Map<Double, Double> rankOf = new HashMap<>();
    int below = 0;
    for (Map.Entry<Double, Integer> tie : ties.entrySet()) {
      rankOf.put(tie.getKey(), (below + tie.getValue() / 2.0) / ROWS - 0.5);
      below += tie.getValue();
    }
    return values.stream().mapToDouble(rankOf::get).toArray();
  }

  private static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
