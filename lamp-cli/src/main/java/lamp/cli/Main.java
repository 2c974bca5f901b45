package lamp.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import lamp.api.InputException;
import lamp.classic.Classic;

/** The {@code lamp} command. */
public final class Main {
  private final Streams streams;
  private final Supervisor supervisor;
  private int status = Status.DONE;

  private Main(Streams streams) {
    this.streams = streams;
    supervisor = new Supervisor(streams);
  }

  /** Runs the command that the arguments give, and ends the process with its exit status. */
  public static void main(String[] args) {
    Streams streams = Streams.ofProcess();
    System.setOut(System.err); // whatever a plugin prints must not get into the results
    DebugLog.start(List.of(args));
    System.exit(run(List.of(args), streams));
  }

  /** Returns the exit status. */
  static int run(List<String> words, Streams streams) {
    Main main = new Main(streams);
    try {
      main.dispatch(words);
      streams.out().flush();
    } catch (IOException | RuntimeException | Error e) {
      int stopped = main.supervisor.finish();
      return stopped != 0 ? stopped : main.explain(e);
    }
    int stopped = main.supervisor.finish();
    return stopped != 0 ? stopped : main.status;
  }

  private void dispatch(List<String> words) throws IOException {
    if (words.isEmpty()) {
      streams.printError(Help.general(streams.errWidth()));
      status = Status.BAD_INPUT;
      return;
    }
    String first = words.get(0);
    List<String> rest = words.subList(1, words.size());
    Writer out = streams.out();
    if (first.equals("--version")) {
      out.write(Help.version(rest.contains("--json")));
    } else if (!first.equals("--help") && !first.equals("-h") && !first.equals("help")) {
      perform(Command.named(first), rest, words);
    } else if (rest.isEmpty() || rest.get(0).startsWith("-")) {
      out.write(Help.general(streams.outWidth()));
    } else {
      perform(Command.named(rest.get(0)), List.of("--help"), words);
    }
  }

  private void perform(Command command, List<String> rest, List<String> typed) throws IOException {
    PluginLoader.install();
    if (command == Command.CLASSIC) {
      supervisor.start(null);
      status = Classic.run(rest, streams.out(), streams.err(), supervisor);
      return;
    }
    if (rest.contains("--help") || rest.contains("-h")) {
      streams.out().write(Help.of(command, streams.outWidth()));
      return;
    }
    if (rest.contains("--version")) {
      streams.out().write(Help.version(rest.contains("--json")));
      return;
    }
    Arguments arguments = Parser.parse(command, rest);
    Conflicts.refuse(arguments);
    supervisor.start(arguments);
    try (Job job = new Job(arguments, streams, supervisor)) {
      switch (command) {
        case RUN, ROOT -> AnalysisCommand.run(job, typed);
        case MINE -> MineCommand.run(job);
        case INSPECT -> InspectCommand.run(job);
        case VERIFY -> {
          VerifyCommand verify = VerifyCommand.run(job);
          status = verify.status(); // first, so that a closed pipe cannot hide a disagreement
          verify.print();
        }
        default -> PluginsCommand.run(job);
      }
      streams.out().flush();
    }
  }

  /** Tells the user why the command failed, and returns the exit status. */
  private int explain(Throwable failure) {
    DebugLog.failure(failure);
    IOException unwritten = streams.failure();
    if (unwritten != null) {
      if (String.valueOf(unwritten.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
        return status; // the reader has all that it wants
      }
      streams.tell("Cannot write to standard output: " + unwritten.getMessage() + ".");
      return Status.BAD_INPUT;
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        streams.tell(supervisor.outOfMemory());
        return Status.LIMIT;
      }
    }
    String loss = streams.written() ? "\n" + supervisor.loss() : "";
    if (failure instanceof InputException || failure instanceof UncheckedIOException) {
      streams.tell(failure.getMessage() + loss);
      return Status.BAD_INPUT;
    }
    if (failure instanceof NoClassDefFoundError missing
        && String.valueOf(missing.getMessage()).startsWith("org/apache/spark")) {
      streams.tell(Job.NO_SPARK);
      return Status.BAD_INPUT;
    }
    streams.tell("Internal fault, in LAMP or a plugin: " + failure + loss);
    if (supervisor.verbose()) {
      DebugLog.fault(failure);
    } else {
      streams.tell("Run again with --verbose for the stack trace, and report it.");
    }
    return Status.FAULT;
  }
}
