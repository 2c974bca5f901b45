package lamp.cli;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Does the common jobs, so that the launcher learns what to put in its class-data archive. */
final class Training {
  private Training() {}

  /** Takes an empty folder to work in. Exits with 0 unless a job met a fault. */
  public static void main(String[] args) throws IOException {
    for (String name : List.of("jobs.txt", "table.csv", "sparse.dat", "labels.txt")) {
      byte[] bytes = Resources.toByteArray(Resources.getResource("lamp/cli/training/" + name));
      Files.write(Path.of(args[0], name), bytes);
    }
    try (var out = new GZIPOutputStream(Files.newOutputStream(Path.of(args[0], "sparse.dat.gz")))) {
      Files.copy(Path.of(args[0], "sparse.dat"), out);
    }
    for (String job : Files.readAllLines(Path.of(args[0], "jobs.txt"))) {
      Stream<String> words = Stream.of(job.split(" ", -1)).map(w -> w.replace("@", args[0] + "/"));
      StandardStreams console =
          new StandardStreams(OutputStream.nullOutputStream(), System.err, 80, 0);
      if (Main.run(words.toList(), console, () -> Duration.ZERO) == Main.FAULT) {
        System.exit(Main.FAULT);
      }
    }
    Main.main(new String[] {"--version"});
  }
}
