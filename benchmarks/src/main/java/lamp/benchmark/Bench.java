package lamp.benchmark;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import lamp.it.Command;
import lamp.it.Execution;
import lamp.it.Expected;

/** What every section works with: the options, the data files, the right answers and the peers. */
final class Bench {
  static final List<String> DENSE = List.of("chess-r2", "chess-r10", "connect-r2", "connect-r10");
  static final List<String> SPARSE =
      List.of(
          "retail-r2",
          "retail-r10",
          "T10I4D100K-r2",
          "T10I4D100K-r10",
          "BMS-Web2-r2",
          "BMS-Web2-r10");

  final Options options;
  final Peers peers;
  private final Map<String, Expected> expected;
  private final Set<String> matched = new HashSet<>();
  private volatile boolean failed;

  /** Writes a file's content. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  Bench(Options options) {
    this.options = options;
    this.peers = new Peers(options);
    this.expected = Expected.read(options.data.resolve("expected.tsv"));
  }

  static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalStateException(fault);
    }
  }

  static void requireEqual(String what, Object wanted, Object found) {
    require(
        String.valueOf(wanted).equals(String.valueOf(found)),
        "wrong answer: " + what + " is " + found + ", not " + wanted);
  }

  Path out() {
    return options.out;
  }

  boolean someCasesOnly() {
    return !options.cases.isEmpty();
  }

  List<String> chosen(List<String> cases) {
    matched.addAll(cases);
    return cases.stream().filter(each -> !someCasesOnly() || options.cases.contains(each)).toList();
  }

  /** The names given to --cases that no section knew. */
  List<String> unmatched() {
    return options.cases.stream().filter(each -> !matched.contains(each)).toList();
  }

  void noteFailure() {
    failed = true;
  }

  boolean failed() {
    return failed;
  }

  List<String> lines(Predicate<String> wanted) {
    return expected.keySet().stream().filter(wanted).toList();
  }

  Expected line(String name) {
    return Objects.requireNonNull(expected.get(name), "expected.tsv has no line " + name);
  }

  Path data(String line) {
    return file(line(line).get("data"));
  }

  Path labels(String line) {
    return file(line(line).get("labels"));
  }

  /** An uncompressed copy of a file of the data folder, which both sides are given. */
  Path file(String name) {
    Path source = options.data.resolve(name);
    return scratch(
        source.getFileName().toString().replaceFirst("\\.gz$", ""),
        out -> {
          try (InputStream file = Files.newInputStream(source);
              InputStream in = name.endsWith(".gz") ? new GZIPInputStream(file) : file) {
            in.transferTo(out);
          }
        });
  }

  /** A file of the scratch folder, written unless an earlier run left it there. */
  Path scratch(String name, Content content) {
    Path file = options.scratch.resolve(name).toAbsolutePath();
    if (!Files.exists(file)) {
      Path partial = file.resolveSibling(name + ".partial");
      try {
        try (OutputStream out = Files.newOutputStream(partial)) {
          content.writeTo(out);
        }
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return file;
  }

  Command lamp(Object... arguments) {
    return Command.lamp(arguments).measured().limit(options.limit);
  }

  /** As {@link #lamp}, by the release that {@code --release} names. */
  Command release(Object... arguments) {
    Path folder = options.release;
    if (folder == null) {
      throw new IllegalStateException("A release is needed. Name its folder with --release.");
    }
    Path launcher = folder.resolve("bin/lamp").toAbsolutePath();
    return new Command(launcher).with(arguments).measured().limit(options.limit);
  }

  /** Reports a missed target to whoever runs the benchmark. The tables hold only measurements. */
  static void expect(boolean met, String name, String target) {
    if (!met) {
      System.err.println(name + " missed its target: " + target);
    }
  }

  /** Runs a command once, and checks its JSON unless it was stopped. */
  Timing once(Command command, Consumer<JsonObject> check) {
    Execution execution = command.run();
    if (!execution.stopped()) {
      check.accept(execution.json());
    }
    return Timing.of(execution);
  }

  Timing time(Command command, Consumer<JsonObject> check) {
    return Timing.median(() -> once(command, check));
  }

  /** Times {@code lamp root} on a line, with more options. */
  Timing root(String name, Object... more) {
    return Timing.median(() -> rootOnce(name, more));
  }

  Timing rootOnce(String name, Object... more) {
    Expected line = line(name);
    return once(
        lamp("root", line.input(this::file), "--json").with(more),
        answer -> {
          requireEqual("exact", true, answer.get("exact"));
          requireEqual("rootSupport", line.root(), answer.get("rootSupport"));
          requireEqual("testable", line.testable(), answer.get("testable"));
        });
  }

  /** Fails unless the answer is all that the line says. */
  void check(String name, JsonObject answer) {
    List<String> differences = line(name).differences(answer);
    require(differences.isEmpty(), "wrong answer: " + String.join("; ", differences));
  }
}
