package lamp.miner.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times the pairs of common variants on one executor and on two, and projects the tiles' times to a
 * biobank. Only the profile {@code cluster-benchmark} runs it; see docs/cluster.md.
 */
class TileBenchmark {
  private static final int PEOPLE = 20_000;
  private static final int VARIANTS = Integer.getInteger("scanned", 24_000);
  private static final double BIOBANK_PEOPLE = 100_000;
  private static final double BIOBANK_VARIANTS = 500_000;

  /** The seconds of a whole process and of its tiles, and the lines of its table of patterns. */
  private record Run(double seconds, double tileSeconds, String answer) {}

  @Test
  void twoExecutorsAgainstOne(@TempDir Path folder) throws Exception {
    Path bed = study(folder);
    StringBuilder table = new StringBuilder();
    table.append(format("Pairs of %,d variants in %,d people.%n%n", VARIANTS, PEOPLE));
    table.append("| executors | single items | with pairs | pairs alone | in tiles |\n");
    table.append("|--:|--:|--:|--:|--:|\n");
    try (StandaloneCluster cluster = new StandaloneCluster(folder)) {
      cluster.start();
      Run[] pairs = new Run[2];
      for (int executors = 1; executors <= 2; executors++) {
        Run singles = find(cluster, bed, executors, 1);
        Run both = find(cluster, bed, executors, 2);
        Run alone =
            new Run(
                both.seconds - singles.seconds,
                both.tileSeconds - singles.tileSeconds,
                both.answer);
        table.append(
            format(
                "| %d | %.1f s | %.1f s | %.1f s | %.1f s |%n",
                executors, singles.seconds, both.seconds, alone.seconds, alone.tileSeconds));
        pairs[executors - 1] = alone;
      }
      Path own = folder.resolve("local.tsv");
      cluster
          .lamp(Map.of(), "find", bed.toString(), "--max-arity", "2", "-o", own.toString())
          .finish(0);
      String local = Files.readString(own);
      assertEquals(local, pairs[0].answer);
      assertEquals(local, pairs[1].answer);
      table.append(
          format("%nTwo executors are %.2f times as fast.%n", pairs[0].seconds / pairs[1].seconds));
      project(pairs[1].tileSeconds, table);
    }
    Path target = StandaloneCluster.PROJECT.resolve("lamp-miner-spark/target");
    Files.writeString(target.resolve("tile-benchmark.md"), table);
    System.out.print(table);
  }

  /** A scan's work is the number of pairs times the number of people. */
  private static void project(double coreSeconds, StringBuilder table) {
    double hours =
        coreSeconds / 3600 * Math.pow(BIOBANK_VARIANTS / VARIANTS, 2) * BIOBANK_PEOPLE / PEOPLE;
    table.append(
        format(
            "Projected to %,.0f variants in %,.0f people: %.1f hours of one core, or %.0f minutes of"
                + " 64. Each executor holds the data twice, %.1f GB in all.%n",
            BIOBANK_VARIANTS,
            BIOBANK_PEOPLE,
            hours,
            hours * 60 / 64,
            2 * BIOBANK_VARIANTS * BIOBANK_PEOPLE / Byte.SIZE / 1e9));
  }

  private static Run find(StandaloneCluster cluster, Path bed, int executors, int size)
      throws IOException, InterruptedException {
    Path times = bed.resolveSibling("times-" + executors + "-" + size);
    List<String> options =
        List.of(
            "--driver-java-options",
            "-Dlamp.spark.times=" + times,
            "--conf",
            "spark.cores.max=" + executors,
            "--conf",
            "spark.scheduler.minRegisteredResourcesRatio=1",
            "--conf",
            "spark.executor.extraJavaOptions=-XX:+UseSerialGC");
    long start = System.nanoTime();
    Path answer = bed.resolveSibling("answer.tsv");
    cluster
        .submit(
            cluster.url(),
            options,
            "find",
            bed.toString(),
            "--max-arity",
            "" + size,
            "-o",
            answer.toString())
        .finish(0);
    double seconds = (System.nanoTime() - start) / 1e9;
    long nanos =
        Files.readAllLines(times).stream()
            .mapToLong(line -> Long.parseLong(line.substring(line.indexOf('\t') + 1)))
            .sum();
    return new Run(seconds, nanos / 1e9, Files.readString(answer));
  }

  /**
   * Each variant has a quarter, three eighths or half of the people; the first two act together.
   */
  private static Path study(Path folder) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    byte[][] first = new byte[2][];
    try (OutputStream out = Files.newOutputStream(folder.resolve("study.bed"))) {
      out.write(new byte[] {0x6c, 0x1b, 1});
      for (int variant = 0; variant < VARIANTS; variant++) {
        byte[] calls = new byte[PEOPLE / 4];
        for (int at = 0; at < calls.length; at++) {
          int bits = random.nextInt();
          int others =
              variant % 3 == 0 ? bits >> 8 : variant % 3 == 1 ? bits >> 8 | bits >> 16 : -1;
          calls[at] = (byte) ~(bits & others & 0x55); // binary 10 is one copy, and 11 none
        }
        first[Math.min(variant, 1)] = variant < 2 ? calls : first[1];
        out.write(calls);
      }
    }
    Files.write(
        folder.resolve("study.bim"),
        IntStream.range(0, VARIANTS)
            .mapToObj(at -> "1 v" + at + " 0 " + (at + 1) + " A G")
            .toList());
    Files.write(
        folder.resolve("study.fam"),
        IntStream.range(0, PEOPLE)
            .mapToObj(
                person -> {
                  boolean both =
                      ((first[0][person / 4] | first[1][person / 4]) >> person % 4 * 2 & 1) == 0;
                  return "f p"
                      + person
                      + " 0 0 1 "
                      + (random.nextDouble() < (both ? 0.7 : 0.5) ? 2 : 1);
                })
            .toList());
    return folder.resolve("study.bed");
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
