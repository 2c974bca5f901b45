package lamp.benchmark;

import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import lamp.it.Execution;

/** Regions beside FastCMH, and on ten times the variants. */
final class RegionSections {
  private static final int VARIANTS = 200_000;

  private final Bench bench;

  /** A run's time, and the first and last variant of its best region. */
  private record Run(Timing time, String best) {}

  private RegionSections(Bench bench) {
    this.bench = bench;
  }

  @Summary("regions of generated rare variants beside FastCMH, which is stopped at --limit")
  static void regions(Bench bench) {
    RegionSections section = new RegionSections(bench);
    String caption =
        "`lamp regions --alternative two-sided --threads 1` in a 1 GB heap, whole process, on 2,000"
            + " people in four strata. LAMP reads a .bed file, and FastCMH its own text.";
    new Table(
            bench,
            "regions",
            caption,
            "LAMP",
            "memory",
            "its best region",
            "FastCMH",
            "memory",
            "its best region",
            "faster")
        .fill(
            List.of("variants-20000", "variants-200000"),
            name -> {
              RareVariantStudy study =
                  new RareVariantStudy(bench, Integer.parseInt(name.replace("variants-", "")));
              Run ours = section.median(study);
              Run theirs = section.fastCmh(study);
              Ratio ratio = Ratio.faster(name + ", FastCMH", ours.time, theirs.time, 3);
              return List.of(
                  ours.time,
                  ours.time.memory(),
                  ours.best,
                  theirs.time,
                  theirs.time.memory(),
                  theirs.best,
                  ratio);
            });
  }

  @Summary("regions of 200,000 variants and of 2,000,000")
  static void regionsGrowth(Bench bench) {
    RegionSections section = new RegionSections(bench);
    String caption = "The same command on 200,000 variants in 1 GB, and on 2,000,000 in 10 GB.";
    new Table(
            bench,
            "regions-growth",
            caption,
            "LAMP",
            "tenfold",
            "growth",
            "memory",
            "tenfold",
            "growth")
        .fill(
            List.of("tenfold"),
            name -> {
              Timing small = section.median(new RareVariantStudy(bench, VARIANTS)).time;
              Timing large = section.lamp(new RareVariantStudy(bench, 10 * VARIANTS), 10).time;
              double memory = large.peakKilobytes() / (double) small.peakKilobytes();
              return List.of(
                  small,
                  large,
                  Ratio.slower("tenfold regions, time", large, small, 12),
                  small.memory(),
                  large.memory(),
                  new Ratio("tenfold regions, memory", memory, false, 12, true));
            });
  }

  private Run median(RareVariantStudy study) {
    AtomicReference<String> best = new AtomicReference<>("");
    Timing time =
        Timing.median(
            () -> {
              Run run = lamp(study, 1);
              best.set(run.best);
              return run.time;
            });
    return new Run(time, String.valueOf(best.get()));
  }

  private Run lamp(RareVariantStudy study, int gigabytes) {
    Execution run =
        bench
            .lamp(
                "regions",
                List.of(study.forLamp()),
                "--alternative",
                "two-sided",
                "--threads",
                1,
                "--json")
            .variable("JAVA_OPTS", "-Xmx" + gigabytes + "g")
            .run();
    JsonObject best =
        run.json().getAsJsonArray("clusters").get(0).getAsJsonObject().getAsJsonObject("best");
    return new Run(
        Timing.of(run), planted(variantAt(best, "firstPosition"), variantAt(best, "lastPosition")));
  }

  /** Variant v lies at 100 (v + 1). */
  private static int variantAt(JsonObject region, String key) {
    return region.get(key).getAsInt() / 100 - 1;
  }

  /** Its clusters have a p-value first, and the variants of their best region fourth. */
  private Run fastCmh(RareVariantStudy study) {
    Execution run =
        bench.peers.attempt(
            bench.options.limit,
            "fastcmh",
            "-eth_dominant",
            List.of(study.forFastCmh()),
            0.05,
            0,
            "fastcmh");
    if (run.stopped()) {
      return new Run(Timing.of(run), "stopped");
    }
    String[] variants =
        Recount.lines(bench.options.scratch.resolve("fastcmh_sigints_filtered.corrected.csv"))
            .stream()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .min(Comparator.comparingDouble(cells -> Double.parseDouble(cells[0])))
            .orElseThrow()[3]
            .split(";", -1);
    String best =
        planted(Integer.parseInt(variants[0]), Integer.parseInt(variants[variants.length - 1]));
    return new Run(Timing.of(run.succeeded()), best);
  }

  private static String planted(int first, int last) {
    int from = RareVariantStudy.FIRST_CAUSE;
    Bench.require(
        first < from + RareVariantStudy.CAUSES && last >= from,
        "wrong answer: the best region is not the planted one");
    return first + " to " + last;
  }
}
