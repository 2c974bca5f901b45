package lamp.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import lamp.it.Command;

/** The sections that write every significant pattern to a file, in a 256 MB heap. */
final class ListingSections {
  private static final int LEAST_ROUNDS = 3;
  private static final double ENOUGH_SECONDS = 10;

  /** The release must end, since its file is the answer. */
  private static final double RELEASE_SECONDS = 600;

  private static final String OURS = "ours.tsv";
  private static final String RELEASED = "released.tsv";
  private static final String COMMAND =
      "`lamp run --family closed --alternative two-sided --top all -o FILE.tsv` in a 256 MB heap,"
          + " whole process";

  private ListingSections() {}

  @Summary(value = "every pattern against wylight, checked against the release", charted = true)
  static void listing(Bench bench) {
    new Table(
            bench,
            "listing",
            (COMMAND + ", against wylight's two programs, whose two-sided rule differs. LAMP sorts")
                + " the patterns and writes each with its core and effect; wylight writes items and"
                + " p-values as it finds them. Every cell equals the release's.",
            "patterns",
            "LAMP, one thread",
            "peak memory",
            "wylight, one thread",
            "its memory",
            "faster")
        .fill(
            List.of("a9a"),
            name -> {
              Path data = bench.data(name);
              Path labels = bench.labels(name);
              List<Timing> both =
                  Timing.inTurn(
                      List.of(
                          ours(bench, name, "--threads", 1),
                          () -> bench.peers.wylight(data, labels, bench.options.limit)),
                      LEAST_ROUNDS,
                      ENOUGH_SECONDS);
              released(bench, name);
              Timing ours = both.get(0);
              Timing peer = both.get(1);
              String label = name + ": every pattern, one thread, over wylight";
              Ratio ratio = Ratio.faster(label, ours, peer, 3);
              return List.of(compare(bench), ours, ours.memory(), peer, peer.memory(), ratio);
            });
  }

  @Summary("every pattern against the release")
  static void listingRelease(Bench bench) {
    new Table(
            bench,
            "listing-release",
            COMMAND + ", against the release, which runs once. Every cell is equal.",
            "patterns",
            "one thread",
            "all cores",
            "peak memory",
            "release, all cores",
            "its memory",
            "faster, on all cores")
        .fill(
            List.of("ijcnn1", "covtype"),
            name -> {
              Timing one = ours(bench, name, "--threads", 1).get();
              Timing all = Timing.inTurn(List.of(ours(bench, name)), LEAST_ROUNDS, 0).get(0);
              Timing released = released(bench, name);
              Ratio ratio = Ratio.faster(name + ": every pattern", all, released, 3);
              return List.of(
                  compare(bench), one, all, all.memory(), released, released.memory(), ratio);
            });
  }

  private static Supplier<Timing> ours(Bench bench, String name, Object... more) {
    return () -> write(bench.lamp(), bench, name, OURS, more);
  }

  private static Timing released(Bench bench, String name) {
    return write(bench.release().limit(RELEASE_SECONDS), bench, name, RELEASED);
  }

  private static Timing write(Command lamp, Bench bench, String name, String file, Object... more) {
    lamp.with("run", bench.data(name), "--labels", bench.labels(name), "--top", "all")
        .with("--family", "closed", "--alternative", "two-sided")
        .with("-o", bench.options.scratch.resolve(file))
        .with(more);
    return Timing.of(lamp.variable("JAVA_OPTS", "-Xmx256m").run().succeeded());
  }

  /**
   * The number of patterns, once each of our lines is found to be the release's, but for columns
   * added at its end. Both files are then deleted.
   */
  private static String compare(Bench bench) {
    Path ours = bench.options.scratch.resolve(OURS);
    Path released = bench.options.scratch.resolve(RELEASED);
    long lines = 0;
    try {
      try (BufferedReader found = Files.newBufferedReader(ours);
          BufferedReader wanted = Files.newBufferedReader(released)) {
        for (String line; (line = wanted.readLine()) != null; lines++) {
          String other = found.readLine();
          if (!(other + "\t").startsWith(line + "\t")) {
            Bench.requireEqual("line " + (lines + 1), line, other);
          }
        }
        Bench.require(found.readLine() == null, "wrong answer: more patterns than the release's");
      }
      Files.delete(ours);
      Files.delete(released);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return String.format(Locale.ROOT, "%,d", lines - 1);
  }
}
