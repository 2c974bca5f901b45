package lamp.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lamp.it.Command;
import lamp.it.Execution;

/** Loading genotypes. The files take up to 8 GB, so each is deleted after use. */
final class GenotypeSections {
  /** The property lamp.variants scales the section down. */
  private static final int VARIANTS = Integer.getInteger("lamp.variants", 100_000);

  private static final int SUPPORT = SimulatedVcf.PEOPLE / 2;

  private final Bench bench;
  private final SimulatedVcf study = new SimulatedVcf();

  private GenotypeSections(Bench bench) {
    this.bench = bench;
  }

  @Summary("loading a VCF beside bcftools view, and ten times as large a one")
  static void vcf(Bench bench) {
    GenotypeSections section = new GenotypeSections(bench);
    Path plain = section.write(VARIANTS);
    try {
      section.besideBcftools(plain);
      section.tenTimes(plain);
    } finally {
      delete(plain);
    }
  }

  private void besideBcftools(Path plain) {
    String caption =
        "A VCF of 2,000 people and %,d variants. `lamp inspect` loads it in a 1 GB heap;"
            + " `bcftools view`, on one thread, reads it and writes it as text to /dev/null.";
    new Table(bench, "vcf", caption.formatted(VARIANTS), "LAMP", "memory", "bcftools", "faster")
        .fill(
            List.of("plain", "bgzipped"),
            name -> {
              Path file = name.equals("plain") ? plain : bgzip(plain);
              try {
                checkCarriers(file);
                Command view = new Command("bcftools", "view", "-Ov", "-o", "/dev/null", file);
                List<Timing> times =
                    Timing.inTurn(
                        List.of(
                            () -> load(file, VARIANTS, 1), () -> Timing.of(view.run().succeeded())),
                        3,
                        0);
                Timing ours = times.get(0);
                Ratio ratio = Ratio.faster(name + " VCF, bcftools view", ours, times.get(1), 1);
                return List.of(ours, ours.memory(), times.get(1), ratio);
              } finally {
                if (!file.equals(plain)) {
                  delete(file);
                }
              }
            });
  }

  private void tenTimes(Path plain) {
    String caption = "The plain VCF with ten times the variants, loaded in a 10 GB heap.";
    new Table(bench, "vcf-growth", caption, "LAMP", "memory", "growth in time", "growth in memory")
        .fill(
            List.of("tenfold"),
            name -> {
              Path large = write(10 * VARIANTS);
              try {
                List<Timing> times =
                    Timing.inTurn(
                        List.of(
                            () -> load(large, 10 * VARIANTS, 10), () -> load(plain, VARIANTS, 1)),
                        3,
                        0);
                Timing ours = times.get(0);
                Bench.require(ours.peakKilobytes() > 0, "GNU time is needed to measure memory");
                double memory = ours.peakKilobytes() / (double) times.get(1).peakKilobytes();
                return List.of(
                    ours,
                    ours.memory(),
                    Ratio.slower("tenfold VCF, time", ours, times.get(1), 12),
                    new Ratio("tenfold VCF, memory", memory, false, 12, true));
              } finally {
                delete(large);
              }
            });
  }

  private Path write(int variants) {
    return bench.scratch("study-" + variants + ".vcf", out -> study.write(variants, out));
  }

  private static Path bgzip(Path plain) {
    new Command("bgzip", "--keep", "--force", "-l", 2, "-@", 2, plain).run().succeeded();
    return plain.resolveSibling(plain.getFileName() + ".gz");
  }

  private Timing load(Path file, int variants, int gigabytes) {
    Execution run =
        bench.lamp("inspect", file).variable("JAVA_OPTS", "-Xmx" + gigabytes + "g").run();
    String shown = run.succeeded().out().replace(",", "").replaceAll("\\s+", " ");
    String size = "Rows " + SimulatedVcf.PEOPLE + " Items " + variants + " ";
    Bench.require(shown.contains(size), "wrong answer: not " + size);
    return Timing.of(run);
  }

  /** Counts the items that half of the people hold, which only the right calls give. */
  private void checkCarriers(Path file) {
    Command count =
        bench.lamp("mine", file, "--support", SUPPORT, "--max-arity", 1, "--count", "--json");
    Bench.requireEqual("count", study.frequent(VARIANTS, SUPPORT), count.run().json().get("count"));
  }

  private static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
