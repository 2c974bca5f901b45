package lamp.io.console;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.io.DataReader;
import lamp.io.Reading;

/**
 * Refuses a run that would write into what it reads, be it through an output file or a redirected
 * stream. Streams are known by {@code /dev/stdin} and its like, which Windows lacks.
 */
public final class InputGuard {
  private static final Path STDOUT = Path.of("/dev/stdout");
  private static final Path STDERR = Path.of("/dev/stderr");

  private final Runnable silence;

  /** Those that are plain files. Nothing is lost in a terminal, a pipe or a new file. */
  private final List<Path> outputs = new ArrayList<>();

  /**
   * Guards as the other constructor does, and silences the console.
   *
   * @deprecated {@link Console} is.
   */
  @Deprecated(since = "1.2.0")
  @SuppressWarnings("InlineMeSuggester") // its body is not for callers
  public InputGuard(Console console, List<Path> files) {
    this(files, console::mute);
  }

  /**
   * Guards against this process's standard output and standard error, and these files.
   *
   * @param silence is run if standard error is an input, to which a refusal would be added
   */
  public InputGuard(List<Path> files, Runnable silence) {
    this.silence = silence;
    List<Path> all = new ArrayList<>(List.of(STDERR, STDOUT));
    all.addAll(files);
    for (Path output : all) {
      if (Files.isRegularFile(output)) {
        outputs.add(output);
      }
    }
  }

  /**
   * Checks files that are yet to be read, under any name or link. {@code -} is standard input.
   *
   * @throws InputException if an output is one of them
   */
  public void check(List<Path> inputs) {
    for (Path input : inputs) {
      Path file = input.toString().equals("-") ? Path.of("/dev/stdin") : input;
      for (Path output : outputs) {
        refuseIf(isSame(output, file), output);
      }
    }
  }

  /**
   * Checks all that was read, which adds the companions of a PLINK file and what came through a
   * pipe. A pipe hides its source, which is therefore known by having the same bytes.
   *
   * @throws InputException if an output is among it
   */
  public void check(Reading reading) {
    for (Reading.Input input : reading.files()) {
      for (Path output : outputs) {
        refuseIf(wasRead(output, input), output);
      }
    }
  }

  /**
   * Reads a file of groups. If it is a pipe, its source is known by holding the same groups.
   *
   * @throws InputException if they cannot be read, or an output is their source
   */
  public Map<String, Set<String>> readGroups(DataReader reader, Path file) {
    return guarded(file, reader::readGroups);
  }

  /** The same for groups of this data's items, which may be genes with their positions. */
  public Map<String, Set<String>> readGroups(DataReader reader, Path file, Dataset data) {
    return guarded(file, path -> reader.readGroups(path, data));
  }

  private <T> T guarded(Path file, Function<Path, T> reader) {
    T content = reader.apply(file);
    for (Path output : outputs) {
      refuseIf(!Files.isRegularFile(file) && holds(output, content, reader), output);
    }
    return content;
  }

  private static <T> boolean holds(Path output, T content, Function<Path, T> reader) {
    try {
      return reader.apply(output).equals(content);
    } catch (InputException noGroups) {
      return false;
    }
  }

  private void refuseIf(boolean isInput, Path output) {
    if (!isInput) {
      return;
    }
    if (output.equals(STDERR)) {
      silence.run();
    }
    String name = output.equals(STDOUT) ? "to standard output" : output.toString();
    throw new InputException(
        "Cannot write " + name + ": it is an input of this run. Choose another path.");
  }

  private static boolean isSame(Path output, Path input) {
    try {
      return Files.isSameFile(output, input);
    } catch (IOException missing) {
      return false; // the reader reports it
    }
  }

  private static boolean wasRead(Path output, Reading.Input input) {
    Path file = Path.of(input.name());
    if (Files.isRegularFile(file)) {
      return isSame(output, file);
    }
    try {
      return Files.size(output) > 0
          && input
              .sha256()
              .equals(MoreFiles.asByteSource(output).hash(Hashing.sha256()).toString());
    } catch (IOException unreadable) {
      return false; // then it was not read into the pipe either
    }
  }
}
