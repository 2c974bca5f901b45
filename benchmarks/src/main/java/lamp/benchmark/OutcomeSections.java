package lamp.benchmark;

import com.google.gson.JsonArray;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import lamp.it.Command;

/** The scan for numeric and survival outcomes, beside that for two classes. */
final class OutcomeSections {
  private static final LinkedVariants TIMED = new LinkedVariants(2000, 10_000);

  /** Enough variants for the scan, and few enough for a miner that tests every pair. */
  private static final LinkedVariants CHECKED = new LinkedVariants(2000, 300);

  private static final double TARGET = 3;

  private OutcomeSections() {}

  @Summary("the pairs of 10,000 variants under the score and log-rank tests")
  static void outcomes(Bench bench) {
    new Table(
            bench,
            "outcomes",
            "The pairs of 10,000 linked variants in 2,000 people, with 2% of calls missing: `find"
                + " --max-arity 2`, one thread, whole process. The covariates are three numbers.",
            "time",
            "two classes",
            "slower")
        .fill(
            List.of("score", "score-covariates", "logrank", "logrank-covariates"),
            name -> besideClasses(bench, name));
  }

  private static List<Object> besideClasses(Bench bench, String name) {
    JsonArray unscreened = layers(study(bench, CHECKED, name).with("--miner", "lcm"));
    Bench.requireEqual("the screened layers", unscreened, layers(study(bench, CHECKED, name)));
    Command ours = study(bench, TIMED, name);
    Command plain = pairs(bench, TIMED);
    List<Timing> times = Timing.inTurn(List.of(() -> time(bench, ours), () -> time(bench, plain)));
    return List.of(
        times.get(0),
        times.get(1),
        Ratio.slower(name + " over two classes", times.get(0), times.get(1), TARGET));
  }

  private static JsonArray layers(Command command) {
    return command.run().json().getAsJsonArray("layers");
  }

  private static Timing time(Bench bench, Command command) {
    return bench.once(
        command, json -> Bench.requireEqual("sizes", 2, json.getAsJsonArray("layers").size()));
  }

  private static Command pairs(Bench bench, LinkedVariants data) {
    return bench.lamp("find", data.bed(bench::scratch), "--max-arity", 2, "--threads", 1, "--json");
  }

  private static Command study(Bench bench, LinkedVariants data, String name) {
    Path trait = data.trait(bench::scratch);
    Command command =
        name.startsWith("score")
            ? pairs(bench, data).with("--labels", trait, "--label", "trait", "--test", "score")
            : pairs(bench, data)
                .with("--labels", survival(bench, trait), "--label", "dead", "--time", "years");
    return name.endsWith("covariates")
        ? command.with(
            "--covariate-file", data.covariates(bench::scratch), "--covariate", "x1,x2,x3")
        : command;
  }

  /** A higher trait brings the event sooner, and about half the people are censored. */
  private static Path survival(Bench bench, Path trait) {
    return bench.scratch(
        trait.getFileName() + ".survival",
        out -> {
          SplittableRandom random = new SplittableRandom(1);
          StringBuilder text = new StringBuilder("FID IID years dead\n");
          List<String> lines = Files.readAllLines(trait);
          for (String line : lines.subList(1, lines.size())) {
            int last = line.lastIndexOf(' ');
            double event = Math.exp(-Double.parseDouble(line.substring(last + 1)) / 2);
            double end = 2.5 * random.nextDouble();
            text.append(line, 0, last)
                .append(String.format(Locale.ROOT, " %.4f ", Math.min(event, end)))
                .append(event <= end ? "1\n" : "0\n");
          }
          out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
        });
  }
}
