package lamp.benchmark;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import lamp.it.Command;

/** The scan under covariates and numeric outcomes, on {@link LinkedVariants}, and on all cores. */
final class StudySections {
  private static final int PEOPLE = 2000;
  private static final String PLAIN = "plain";

  /** So few variants that a miner with no screen can check the answer. */
  private static final int CHECKED_VARIANTS = 1000;

  private StudySections() {}

  /** Runs one command again and again, and requires the same counts each time. */
  private static final class Counted implements Supplier<Timing> {
    private final Bench bench;
    private final Command command;
    private JsonArray layers = new JsonArray();

    Counted(Bench bench, Command command) {
      this(bench, command, "");
    }

    Counted(Bench bench, Command command, String javaOptions) {
      this.bench = bench;
      this.command = command.with("--json").variable("JAVA_OPTS", "-Xmx1g " + javaOptions);
    }

    @Override
    public Timing get() {
      Timing timing = bench.once(command, this::check);
      Bench.require(!timing.stopped(), "a run took " + timing);
      return timing;
    }

    private void check(JsonObject answer) {
      JsonArray found = answer.getAsJsonArray("layers");
      Bench.requireEqual("the sizes", layers.isEmpty() ? found : layers, found);
      layers = found;
    }

    /** Gaps may change which patterns are essential from one release to another, but not these. */
    List<Object> counts() {
      List<Object> counts = new ArrayList<>();
      for (int index = 0; index < layers.size(); index++) {
        for (String key : List.of("rootSupport", "testable", "significant")) {
          counts.add(layers.get(index).getAsJsonObject().get(key));
        }
      }
      return counts;
    }
  }

  @Summary("pairs of linked variants with covariates and a numeric outcome, beside the plain study")
  static void studies(Bench bench) {
    Map<String, List<Object>> options = options(bench, new LinkedVariants(PEOPLE, 10_000));
    new Table(
            bench,
            "studies",
            "Pairs of 10,000 linked variants in 2,000 people, with 2% of calls missing: `lamp find"
                + " --max-arity 2`, one thread, whole process, in turns with the plain study.",
            "time",
            "the plain study",
            "over the plain one")
        .fill(
            options.keySet().stream().filter(name -> !name.equals(PLAIN)).toList(),
            name -> besidePlain(bench, name, options));
  }

  private static List<Object> besidePlain(Bench bench, String name, Map<String, List<Object>> all) {
    List<Object> small = options(bench, new LinkedVariants(PEOPLE, CHECKED_VARIANTS)).get(name);
    Counted screened = pairs(bench, Objects.requireNonNull(small), 1);
    Counted unscreened =
        new Counted(bench, bench.lamp("find", small, "--max-arity", 2, "--miner", "lcm"));
    screened.get();
    unscreened.get();
    Bench.requireEqual("the sizes", unscreened.layers, screened.layers);
    List<Timing> times =
        Timing.inTurn(
            List.of(
                pairs(bench, Objects.requireNonNull(all.get(name)), 1),
                pairs(bench, Objects.requireNonNull(all.get(PLAIN)), 1)),
            3,
            0);
    return List.of(times.get(0), times.get(1), Ratio.slower(name, times.get(0), times.get(1), 3));
  }

  private static Map<String, List<Object>> options(Bench bench, LinkedVariants study) {
    Path bed = study.bed(bench::scratch);
    List<Object> file = List.of("--covariate-file", study.covariates(bench::scratch));
    List<Object> numbers =
        List.of(file, "--covariate", "x1", "--covariate", "x2", "--covariate", "x3");
    List<Object> ranks = List.of("--labels", study.trait(bench::scratch), "--test", "rank-sum");
    Map<String, List<Object>> options = new LinkedHashMap<>();
    options.put(PLAIN, List.of(bed));
    options.put("one-covariate", List.of(bed, file, "--covariate", "site"));
    options.put("three-covariates", List.of(bed, numbers));
    options.put("rank-sum", List.of(bed, ranks));
    options.put("rank-sum-covariates", List.of(bed, ranks, numbers));
    return options;
  }

  private static Counted pairs(Bench bench, List<Object> input, int threads) {
    return new Counted(bench, bench.lamp("find", input, "--max-arity", 2, "--threads", threads));
  }

  @Summary("the plain pairs of 20,000 linked variants beside the release, with and without AVX-512")
  static void plainPairs(Bench bench) {
    new Table(
            bench,
            "plain-pairs",
            "Pairs of 20,000 linked variants in 2,000 people: `lamp find --max-arity 2`, one"
                + " thread, whole process. `avx2` runs both with `-XX:UseAVX=2`.",
            "time",
            "the release",
            "faster")
        .fill(List.of("widest-vectors", "avx2"), name -> besideRelease(bench, name));
  }

  private static List<Object> besideRelease(Bench bench, String name) {
    Path bed = new LinkedVariants(PEOPLE, 20_000).bed(bench::scratch);
    List<Object> words = List.of("find", bed, "--max-arity", 2, "--threads", 1);
    String vectors = name.equals("avx2") ? "-XX:UseAVX=2" : "";
    Counted ours = new Counted(bench, bench.lamp(words), vectors);
    Counted theirs = new Counted(bench, bench.release(words), vectors);
    List<Timing> times = Timing.inTurn(List.of(ours, theirs), 9, 0);
    Bench.requireEqual("the counts", theirs.counts(), ours.counts());
    return List.of(times.get(0), times.get(1), Ratio.faster(name, times.get(0), times.get(1), 1.3));
  }

  @Summary("a long scan on one thread and on two")
  static void scanThreads(Bench bench) {
    new Table(
            bench,
            "scan-threads",
            "Pairs of linked variants in 2,000 people: `lamp find --max-arity 2`, whole process.",
            "one thread",
            "two threads",
            "faster")
        .fill(List.of("variants-100000"), name -> onTwoThreads(bench, name));
  }

  private static List<Object> onTwoThreads(Bench bench, String name) {
    List<Object> bed = List.of(new LinkedVariants(PEOPLE, 100_000).bed(bench::scratch));
    Counted one = pairs(bench, bed, 1);
    Counted two = pairs(bench, bed, 2);
    List<Timing> times = Timing.inTurn(List.of(one, two), 1, 0);
    Bench.requireEqual("the sizes", one.layers, two.layers);
    return List.of(times.get(0), times.get(1), Ratio.faster(name, times.get(1), times.get(0), 1.8));
  }
}
