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
import java.util.function.Predicate;
import lamp.api.InputException;
import lamp.io.DataReader;
import lamp.io.Reading;

/**
 * Refuses a run that would write into what it reads, be it through an output file or a redirected
 * stream. Streams are known by {@code /dev/stdin} and its like, which Windows lacks.
 */
public final class InputGuard {
  private final Console console;
  private final List<Path> outputs;

  /** Guards against this process's standard output and standard error, and these files. */
  public InputGuard(Console console, List<Path> outputs) {
    this.console = console;
    this.outputs = List.copyOf(outputs);
  }

  /**
   * Checks files that are yet to be read, under any name or link. {@code -} is standard input.
   *
   * @throws InputException if an output is one of them
   */
  public void check(List<Path> inputs) {
    List<Path> files = new ArrayList<>();
    for (Path input : inputs) {
      files.add(input.toString().equals("-") ? Path.of("/dev/stdin") : input);
    }
    refuse(output -> files.stream().anyMatch(file -> isSame(output, file)));
  }

  /**
   * Checks all that was read, which adds the companions of a PLINK file and what came through a
   * pipe. A pipe hides its source, which is therefore known by having the same bytes.
   *
   * @throws InputException if an output is among it
   */
  public void check(Reading reading) {
    refuse(output -> reading.files().stream().anyMatch(input -> wasRead(output, input)));
  }

  /**
   * Reads a file of groups. If it is a pipe, its source is known by holding the same groups.
   *
   * @throws InputException if they cannot be read, or an output is their source
   */
  public Map<String, Set<String>> readGroups(DataReader reader, Path file) {
    Map<String, Set<String>> groups = reader.readGroups(file);
    if (!Files.isRegularFile(file)) {
      refuse(output -> holds(output, groups, reader));
    }
    return groups;
  }

  private static boolean holds(Path output, Map<String, Set<String>> groups, DataReader reader) {
    try {
      return reader.readGroups(output).equals(groups);
    } catch (InputException noGroups) {
      return false;
    }
  }

  private void refuse(Predicate<Path> isInput) {
    Path stderr = Path.of("/dev/stderr");
    if (Files.isRegularFile(stderr) && isInput.test(stderr)) {
      console.mute(); // the refusal itself would be added to the data
      throw new InputException("Standard error goes to an input of this run.");
    }
    Path stdout = Path.of("/dev/stdout");
    if (Files.isRegularFile(stdout) && isInput.test(stdout)) {
      throw new InputException(
          "Cannot write to standard output: it is an input of this run. Redirect it to another"
              + " file.");
    }
    for (Path output : outputs) {
      if (Files.isRegularFile(output) && isInput.test(output)) {
        throw new InputException(
            "Cannot write " + output + ": it is an input of this run. Choose another path.");
      }
    }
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
