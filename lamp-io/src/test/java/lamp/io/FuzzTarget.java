package lamp.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lamp.api.InputException;

/**
 * What Jazzer calls, through lamp-io/fuzz. The first byte of an input picks a {@link FuzzCase}, and
 * the rest is its files. They must give a data set, or a refusal that names one of them.
 */
public final class FuzzTarget {
  private static final int LONG_SEED = 1000;

  private static List<FuzzCase> cases = List.of();
  private static Path folder = Path.of("");

  private FuzzTarget() {}

  /** Takes a folder for scratch files, one for the seeds, and the names of the cases, or none. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    folder = Path.of(arguments[0]);
    List<String> names = List.of(arguments).subList(2, arguments.length);
    cases =
        FuzzCase.all().stream()
            .filter(each -> names.isEmpty() || names.contains(each.name()))
            .toList();
    if (cases.isEmpty()) {
      throw new IllegalArgumentException("FuzzCase has none of the names " + names);
    }
    for (int index = 0; index < cases.size(); index++) {
      String seed = (char) index + cases.get(index).seed();
      Files.writeString(Path.of(arguments[1], "seed-" + index), seed, ISO_8859_1);
      // The fuzzer is slow to make input that is longer than any seed.
      String repeated = seed + seed.substring(1).repeat(LONG_SEED / seed.length());
      Files.writeString(Path.of(arguments[1], "long-" + index), repeated, ISO_8859_1);
    }
  }

  /** Throws if the input is a finding. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length > 0) {
      String files = new String(input, 1, input.length - 1, ISO_8859_1);
      check(cases.get((input[0] & 0xff) % cases.size()), folder, files);
    }
  }

  static void check(FuzzCase fuzzCase, Path scratch, String files) throws IOException {
    try {
      fuzzCase.run(scratch, files);
    } catch (InputException refusal) {
      if (!String.valueOf(refusal.getMessage()).contains(scratch.toString())) {
        throw new AssertionError("The refusal names no file.", refusal);
      }
    }
  }
}
