package lamp.benchmark;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import lamp.it.Command;
import lamp.it.Execution;

/** Size-limited searches of wide data. Every run of LAMP has a heap of 1 GB. */
final class ScanSections {
  private static final List<String> LAYER_KEYS =
      List.of("size", "rootSupport", "testable", "significant", "essential");

  private ScanSections() {}

  /** So many variants, searched up to this size. The target is over the release, or 0. */
  private record Study(int size, int variants, double target) {
    String label() {
      return (size == 2 ? "pairs-" : "triples-") + variants;
    }
  }

  /** Runs one command again and again, and keeps its answer. */
  private static final class Repeated implements Supplier<Timing> {
    private final Bench bench;
    private final Command command;
    private JsonObject answer = new JsonObject();

    Repeated(Bench bench, Command command) {
      this.bench = bench;
      this.command = command.with("--json").variable("JAVA_OPTS", "-Xmx1g");
    }

    @Override
    public Timing get() {
      Timing timing = bench.once(command, json -> answer = json);
      Bench.require(!timing.stopped(), "a run took " + timing);
      return timing;
    }

    JsonObject lastLayer() {
      JsonArray layers = answer.getAsJsonArray("layers");
      return layers.get(layers.size() - 1).getAsJsonObject();
    }
  }

  @Summary("pairs and triples of common variants, beside the release, a plain loop and PLINK")
  static void scan(Bench bench) {
    Map<String, Study> studies = new LinkedHashMap<>();
    for (Study study :
        List.of(
            new Study(2, 2000, 0),
            new Study(2, 20_000, 25),
            new Study(3, 300, 0),
            new Study(3, 1500, 10))) {
      studies.put(study.label(), study);
    }
    new Table(
            bench,
            "scan",
            "Pairs and triples of independent variants in 2,000 people, with minor allele"
                + " frequencies from 0.05 to 0.5: `--max-arity`, one thread, whole process. The"
                + " plain Java loop of AND and popcount is told the root support and only counts."
                + " PLINK 1.9's `--fast-epistasis` puts another test to the same pairs.",
            "`run`",
            "`find`",
            "the release's `run`",
            "`run` faster",
            "`find` faster",
            "plain loop",
            "PLINK")
        .fill(
            List.copyOf(studies.keySet()),
            name -> besideOthers(bench, Objects.requireNonNull(studies.get(name))));
  }

  private static List<Object> besideOthers(Bench bench, Study study) {
    Path bed = CommonVariants.bed(bench, study.variants);
    Repeated run = new Repeated(bench, bench.lamp("run", oneThread(bed, study.size)));
    Repeated find = new Repeated(bench, bench.lamp("find", oneThread(bed, study.size)));
    List<Timing> ours = Timing.inTurn(List.of(run, find), 3, 0);

    Execution loop = plainLoop(bed, study.size, run.answer);
    long frequent = loop.out().lines().mapToLong(Long::parseLong).sum();
    Bench.requireEqual("run's testable", frequent, run.answer.get("testable"));
    checkLastLayer(bed, find);

    Command old = bench.release("run", oneThread(bed, study.size)).limit(bench.options.peerLimit);
    Repeated release = new Repeated(bench, old);
    Timing theirs = release.get();
    for (String key : List.of("rootSupport", "testable", "significant", "bestLog10P")) {
      Bench.requireEqual(key, release.answer.get(key), run.answer.get(key));
    }
    return List.of(
        ours.get(0),
        ours.get(1),
        theirs,
        Ratio.faster(study.label() + ": run over the release", ours.get(0), theirs, study.target),
        Ratio.faster(study.label() + ": find over the release", ours.get(1), theirs, study.target),
        Timing.of(loop),
        study.size == 2 ? plink(bench, bed, study.variants) : "");
  }

  private static List<Object> oneThread(Path bed, int size) {
    return List.of(bed, "--max-arity", size, "--threads", 1);
  }

  private static Execution plainLoop(Path bed, int size, JsonObject root) {
    return Command.java("-cp", System.getProperty("java.class.path"), PlainLoop.class.getName())
        .with(bed, size, root.get("rootSupport"))
        .run()
        .succeeded();
  }

  private static void checkLastLayer(Path bed, Repeated find) {
    JsonObject layer = find.lastLayer();
    int size = layer.get("size").getAsInt();
    List<String> counts = plainLoop(bed, size, layer).out().lines().toList();
    Bench.requireEqual("find's testable", counts.get(size - 1), layer.get("testable"));
  }

  private static Timing plink(Bench bench, Path bed, long variants) {
    String stem = bed.toString().replaceFirst("\\.bed$", "");
    Execution run =
        new Command("plink1.9", "--bfile", stem, "--fast-epistasis", "--threads", 1)
            .with("--out", stem + "-plink")
            .limit(bench.options.peerLimit)
            .run()
            .succeeded();
    String tests = variants * (variants - 1) / 2 + " valid tests";
    Bench.require(run.out().contains(tests), "PLINK does not report " + tests);
    return Timing.of(run);
  }

  @Summary("how the time and memory for pairs grow from 2,000 variants to 20,000")
  static void scanGrowth(Bench bench) {
    new Table(
            bench,
            "scan-growth",
            "Pairs of common variants in 2,000 people, one thread, whole process. Ten times the"
                + " variants are ten times the data and 100 times the pairs.",
            "2,000 variants",
            "20,000",
            "growth",
            "peak memory",
            "at 20,000",
            "growth")
        .fill(List.of("run", "find"), command -> growth(bench, command));
  }

  private static List<Object> growth(Bench bench, String command) {
    List<Supplier<Timing>> sides = new ArrayList<>();
    for (int variants : new int[] {2000, 20_000}) {
      Path bed = CommonVariants.bed(bench, variants);
      sides.add(new Repeated(bench, bench.lamp(command, oneThread(bed, 2))));
    }
    List<Timing> times = Timing.inTurn(sides, 3, 0);
    Timing small = times.get(0);
    Timing large = times.get(1);
    Bench.require(small.peakKilobytes() > 0, "GNU time is needed to measure memory");
    double memory = (double) large.peakKilobytes() / small.peakKilobytes();
    return List.of(
        small,
        large,
        Ratio.slower(command + ": time", large, small, 100),
        small.memory(),
        large.memory(),
        new Ratio(command + ": memory", memory, false, 10, true));
  }

  @Summary("lamp find with no options, on wide public data and on common variants")
  static void find(Bench bench) {
    Table table =
        new Table(
            bench,
            "find",
            "`lamp find` with no option but the positive class, on two threads, whole process.",
            "rows",
            "items",
            "depth",
            "testable at that size",
            "essential",
            "time",
            "peak memory");
    Map<String, List<List<String>>> files = expectedLayers(bench);
    table.fill(
        List.copyOf(files.keySet()),
        name -> findInFile(bench, name, Objects.requireNonNull(files.get(name))));
    table.fill(List.of("variants-28000"), name -> findInVariants(bench, name, 28_000, 2));
    table.fill(List.of("variants-1500"), name -> findInVariants(bench, name, 1500, 3));
  }

  private static List<Object> findInFile(Bench bench, String name, List<List<String>> lines) {
    Path file = bench.options.data.resolve(lines.get(0).get(0));
    Command command = bench.lamp("find", file, "--positive", lines.get(0).get(1), "--threads", 2);
    Repeated find = new Repeated(bench, command);
    List<Object> cells = measure(name, find, lines.size());
    JsonArray layers = find.answer.getAsJsonArray("layers");
    for (int index = 0; index < Math.min(lines.size(), layers.size()); index++) {
      JsonObject layer = layers.get(index).getAsJsonObject();
      List<String> line = lines.get(index);
      Bench.requireEqual(
          "size " + (index + 1),
          line.subList(2, line.size()),
          LAYER_KEYS.stream().map(layer::get).toList());
    }
    return cells;
  }

  private static List<Object> findInVariants(Bench bench, String name, int variants, int depth) {
    Path bed = CommonVariants.bed(bench, variants);
    Repeated find = new Repeated(bench, bench.lamp("find", bed, "--threads", 2));
    List<Object> cells = measure(name, find, depth);
    checkLastLayer(bed, find);
    return cells;
  }

  private static List<Object> measure(String name, Repeated find, int depth) {
    Timing timing = find.get();
    JsonObject answer = find.answer;
    Bench.expect(answer.get("depth").getAsInt() >= depth, name, "size " + depth);
    Bench.expect(timing.seconds() <= 30, name, "30 s");
    return List.of(
        answer.get("rows"),
        answer.get("items"),
        answer.get("depth"),
        find.lastLayer().get("testable"),
        answer.get("essential"),
        timing,
        timing.memory());
  }

  /** The lines of layers.tsv, under the short name of their file. */
  private static Map<String, List<List<String>>> expectedLayers(Bench bench) {
    Map<String, List<List<String>>> files = new LinkedHashMap<>();
    try {
      List<String> lines = Files.readAllLines(bench.options.data.resolve("layers.tsv"));
      for (String line : lines.subList(1, lines.size())) {
        List<String> cells = List.of(line.split("\t", -1));
        String name = cells.get(0).replaceAll(".*/|\\..*", "");
        files.computeIfAbsent(name, unused -> new ArrayList<>()).add(cells);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }
}
