package lamp.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import lamp.api.InputException;
import lamp.api.PluginOption;
import lamp.api.Plugins;
import lamp.classic.Classic;
import lamp.io.console.InputGuard;
import lamp.report.Report;
import org.slf4j.LoggerFactory;

/** The {@code lamp} command. */
public final class Main {
  static final int DONE = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int LIMIT = RunWatch.TIME_IS_UP;

  private final StandardStreams console;
  private final Supplier<Duration> elapsed;
  private RunWatch watch;
  private int status = DONE;

  private Main(StandardStreams console, Supplier<Duration> elapsed) {
    this.console = console;
    this.elapsed = elapsed;
    Arguments none = new Arguments(Command.CLASSIC, Map.of(), Map.of(), List.of());
    watch = new RunWatch(console, false, elapsed, new Advice(none, Optional.empty()));
  }

  /** Runs the command that the arguments give, and ends the process with its exit status. */
  public static void main(String[] args) {
    long start = System.nanoTime();
    StandardStreams console = StandardStreams.ofProcess();
    System.setOut(System.err); // whatever a plugin prints must not get into the results
    DebugLog.start(List.of(args));
    System.exit(run(List.of(args), console, () -> Duration.ofNanos(System.nanoTime() - start)));
  }

  /** Returns the exit status. */
  static int run(List<String> words, StandardStreams console, Supplier<Duration> elapsed) {
    Main main = new Main(console, elapsed);
    try {
      main.dispatch(words);
      console.out().flush();
    } catch (IOException | RuntimeException | Error e) {
      int stopped = main.watch.finish();
      return stopped != 0 ? stopped : main.explain(e, words.contains("--verbose"));
    }
    int stopped = main.watch.finish();
    return stopped != 0 ? stopped : main.status;
  }

  private void dispatch(List<String> words) throws IOException {
    if (words.isEmpty()) {
      console.err().write(new Help(console.errWidth()).general());
      status = BAD_INPUT;
      return;
    }
    String first = words.get(0);
    List<String> rest = words.subList(1, words.size());
    if (first.equals("--version")) {
      version(rest);
    } else if (!List.of("--help", "-h", "help").contains(first)) {
      perform(Command.named(first), rest, words);
    } else if (rest.isEmpty() || rest.get(0).startsWith("-")) {
      console.out().write(new Help(console.outWidth()).general());
    } else {
      perform(Command.named(rest.get(0)), List.of("--help"), words);
    }
  }

  private void version(List<String> words) throws IOException {
    String json = "{\"formatVersion\": 1, \"version\": \"" + Report.version() + "\"}\n";
    console.out().write(words.contains("--json") ? json : "lamp " + Report.version() + "\n");
  }

  private void perform(Command command, List<String> rest, List<String> typed) throws IOException {
    PluginLoader.install();
    if (command == Command.CLASSIC) {
      new InputGuard(List.of(), console::mute).check(Classic.inputs(rest));
      watch.start(DebugLog.ON ? DebugLog::debug : null);
      status = Classic.run(rest, console.out(), console.err(), watch);
      return;
    }
    var miners = new PluginSelection<>(Plugins.miners(), Option.MINER);
    var searches = new PluginSelection<>(Plugins.searches(), Option.SEARCH);
    if (rest.contains("--help") || rest.contains("-h")) {
      console.out().write(new Help(console.outWidth()).of(command, List.of(miners, searches)));
    } else if (rest.contains("--version")) {
      version(rest);
    } else {
      List<PluginOption> declared = new ArrayList<>(miners.options(command));
      declared.addAll(searches.options(command));
      Arguments given = new Parser(command, declared).parse(rest);
      try (Invocation invocation = new Invocation(given, miners, searches, console, elapsed)) {
        watch = invocation.watch;
        watch.start(DebugLog.ON ? DebugLog::debug : null);
        new Commands(invocation, typed, verdict -> status = verdict).perform();
        console.out().flush();
      }
    }
  }

  /** Tells the user why the command failed, and returns the exit status. */
  private int explain(Throwable failure, boolean verbose) {
    DebugLog.debug("The command failed.", failure);
    String unwritten = console.failure().map(e -> String.valueOf(e.getMessage())).orElse(null);
    if (unwritten != null && unwritten.toLowerCase(Locale.ROOT).contains("pipe")) {
      return status; // the reader has all that it wants
    } else if (unwritten != null) {
      console.tell("Cannot write to standard output: " + unwritten + ".");
      return BAD_INPUT;
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        watch.tellOutOfMemory();
        return LIMIT;
      }
    }
    String loss = console.written() ? "\n" + watch.loss() : "";
    if (failure instanceof InputException || failure instanceof UncheckedIOException) {
      console.tell(failure.getMessage() + loss);
      return BAD_INPUT;
    }
    console.tell("Internal fault, in LAMP or a plugin: " + failure + loss);
    if (verbose) {
      LoggerFactory.getLogger(Main.class).error("Stack trace:", failure);
    } else {
      console.tell("Run again with --verbose for the stack trace, and report it.");
    }
    return FAULT;
  }
}
