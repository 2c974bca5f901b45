package lamp.testkit;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.zip.GZIPInputStream;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.api.Transactions;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/**
 * Finds the real data sets and outside tools that tests use. Where one is absent the test is
 * skipped, saying so, or fails if the system property {@code lamp.required} is true.
 */
public final class SharedData {
  private SharedData() {}

  /** A file under the folder that {@code lamp.data} names, such as {@code paper/chess.dat.gz}. */
  public static Path path(String name) {
    Path file = Path.of(System.getProperty("lamp.data", "../../shared/data"), name);
    Path found = file.toAbsolutePath().normalize();
    return Files.exists(found) ? found : absent(found + " is missing. Set -Dlamp.data=FOLDER.");
  }

  /** A program on the PATH, such as {@code Rscript}. */
  public static Path tool(String name) {
    String folders = System.getenv().getOrDefault("PATH", "");
    for (String folder : folders.split(File.pathSeparator, -1)) {
      Path program = Path.of(folder, name);
      if (Files.isRegularFile(program) && Files.isExecutable(program)) {
        return program.toAbsolutePath();
      }
    }
    return absent(name + " is not on the PATH. Install it to run this test.");
  }

  /** The rows of a FIMI file, plain or gzipped. Items are numbered as they first appear. */
  public static Transactions transactions(String name) {
    return dataset(name).transactions();
  }

  /** A FIMI file, its items named as they are written. */
  public static Dataset dataset(String name) {
    Map<String, Integer> numbers = new HashMap<>();
    List<String> names = new ArrayList<>();
    Transactions.Builder rows = Transactions.builder();
    for (String line : lines(name)) {
      StringTokenizer words = new StringTokenizer(line);
      int[] row = new int[words.countTokens()];
      for (int index = 0; index < row.length; index++) {
        String word = words.nextToken();
        row[index] = numbers.computeIfAbsent(word, unseen -> names.size());
        if (row[index] == names.size()) {
          names.add(word);
        }
      }
      rows.addRow(row, row.length);
    }
    return Dataset.of(rows.build(), names);
  }

  /** A FIMI file with the outcome in a labels file. */
  public static Dataset dataset(String name, String labelsName) {
    return dataset(name).withOutcome(Outcome.binary("label", "1", labels(labelsName)));
  }

  /** Whether each line of a labels file is 1. */
  public static boolean[] labels(String name) {
    List<String> lines = lines(name);
    boolean[] positive = new boolean[lines.size()];
    for (int row = 0; row < positive.length; row++) {
      positive[row] = lines.get(row).strip().equals("1");
    }
    return positive;
  }

  private static List<String> lines(String name) {
    try (InputStream file = Files.newInputStream(path(name));
        InputStream in = name.endsWith(".gz") ? new GZIPInputStream(file) : file) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Skips or fails the test for want of something. Never returns. */
  public static Path absent(String reason) {
    if (Boolean.getBoolean("lamp.required")) {
      return Assertions.fail(reason);
    }
    System.out.println("Skipping a test: " + reason); // Maven shows only how many were skipped
    return Assumptions.abort(reason);
  }
}
