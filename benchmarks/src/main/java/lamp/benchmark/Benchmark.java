package lamp.benchmark;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.ParameterException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lamp.it.Command;

/**
 * Measures LAMP, alone and beside the C programs, and checks every answer. Exit status: 0 if all
 * answers are right, whether or not the targets are met; 1 if a case failed; 2 for bad usage.
 */
public final class Benchmark {
  private static final String CHART = "chart";

  private Benchmark() {}

  /** Runs the sections that are named, or all of them. */
  public static void main(String[] arguments) throws IOException {
    Options options = new Options();
    JCommander parser = JCommander.newBuilder().programName("benchmark").addObject(options).build();
    try {
      parser.parse(arguments);
      if (options.help) {
        parser.usage();
        System.out.println("  Sections (all by default):");
        for (Section section : Section.all()) {
          System.out.printf("    %-18s%s%n", section.label(), section.summary());
        }
        System.out.printf("    %-18s%s%n", CHART, "only redraw chart.svg from the results so far");
      } else {
        System.exit(run(options) ? 0 : 1);
      }
    } catch (ParameterException e) {
      System.err.println(e.getMessage() + " See --help.");
      System.exit(2);
    }
  }

  private static boolean run(Options options) throws IOException {
    List<Section> sections = chosen(options.sections);
    if (!Files.exists(options.data.resolve("expected.tsv"))) {
      throw new ParameterException(
          options.data + " has no expected.tsv. Name the folder with --data.");
    }
    if (options.release != null && !Files.isExecutable(options.release.resolve("bin/lamp"))) {
      throw new ParameterException(
          "--release names " + options.release + ", which has no bin/lamp.");
    }
    Files.createDirectories(options.out);
    Files.createDirectories(options.scratch);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () ->
                    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly)));
    Bench bench = new Bench(options);
    if (!sections.isEmpty()) {
      // The launcher's first run may build the project and its class archive.
      Command.lamp("--version").run().succeeded();
      if (options.release != null) {
        bench.release("--version").limit(600).run().succeeded();
      }
      Files.writeString(options.out.resolve("machine.md"), machine());
    }
    for (Section section : sections) {
      Timing took = Timing.once(() -> section.run(bench));
      System.err.println(section.label() + " took " + took);
      Path table = options.out.resolve(section.label() + ".md");
      if (Files.exists(table)) {
        System.out.println("## " + section.label() + "\n\n" + Files.readString(table));
      }
    }
    drawChart(options.out);
    if (!bench.unmatched().isEmpty()) {
      throw new ParameterException("These sections have no case named " + bench.unmatched() + ".");
    }
    return !bench.failed();
  }

  private static List<Section> chosen(List<String> labels) throws IOException {
    List<Section> all = Section.all();
    List<Section> chosen = new ArrayList<>();
    for (String label : labels.stream().filter(each -> !each.equals(CHART)).toList()) {
      chosen.add(
          all.stream()
              .filter(section -> section.label().equals(label))
              .findAny()
              .orElseThrow(() -> new ParameterException("No section is named '" + label + "'.")));
    }
    return labels.isEmpty() ? all : chosen;
  }

  /** The chart shows the comparisons with other programs. */
  private static void drawChart(Path out) throws IOException {
    List<Ratio> ratios = new ArrayList<>();
    for (Section section : Section.all()) {
      if (section.charted()) {
        Table.load(out, section.label()).forEach(row -> ratios.addAll(row.ratios()));
      }
    }
    if (!ratios.isEmpty()) {
      Files.writeString(out.resolve("chart.svg"), Chart.draw(ratios));
    }
  }

  private static String machine() throws IOException {
    String processor = System.getProperty("os.arch");
    Path info = Path.of("/proc/cpuinfo");
    if (Files.isReadable(info)) {
      try (Stream<String> lines = Files.lines(info)) {
        processor =
            lines
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(processor);
      }
    }
    return (processor + ", " + Runtime.getRuntime().availableProcessors() + " cores, ")
        + (System.getProperty("os.name") + ", " + System.getProperty("java.vm.name"))
        + (" " + System.getProperty("java.version") + ".\n");
  }
}
