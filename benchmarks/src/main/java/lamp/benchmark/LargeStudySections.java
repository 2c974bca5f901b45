package lamp.benchmark;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import lamp.it.Command;
import lamp.it.Execution;

/** Genotypes at the sizes at which memory and growth decide whether there is an answer. */
final class LargeStudySections {
  /** The property lamp.variants scales the section down. */
  private static final int VARIANTS = Integer.getInteger("lamp.variants", 250_000);

  private static final int BATCH_PEOPLE = 2000;

  private LargeStudySections() {}

  @Summary("single variants of a 1.25 GB .bed file in a 2 GB heap, beside PLINK's --model")
  static void largeBed(Bench bench) {
    String caption =
        "`lamp find --max-arity 1` in a 2 GB heap on 20,000 people and %,d common variants, with"
            + " 1.6%% of calls missing, and `plink1.9 --model`. Their counts of carriers agree.";
    new Table(bench, "large-bed", caption.formatted(VARIANTS), "LAMP", "memory", "PLINK")
        .fill(
            List.of("singles"),
            name -> {
              Path bed = BiobankStudy.write(bench, VARIANTS);
              String base = bed.toString().replaceFirst("\\.bed$", "");
              Execution plink =
                  new Command("plink1.9", "--bfile", base, "--model", "--allow-no-sex")
                      .with("--memory", 2000, "--out", base)
                      .run()
                      .succeeded();
              Execution ours =
                  bench
                      .lamp("find", bed, "--max-arity", 1, "--top", "all", "--json")
                      .variable("JAVA_OPTS", "-Xmx2g")
                      .run();
              checkCounts(ours.json().getAsJsonArray("patterns"), Path.of(base + ".model"));
              return List.of(Timing.of(ours), Timing.of(ours).memory(), Timing.of(plink));
            });
  }

  /** PLINK's lines for the dominant model give carriers/others among the cases, then controls. */
  private static void checkCounts(JsonArray patterns, Path model) {
    Map<String, String> carriers = new HashMap<>();
    for (String line : Recount.lines(model)) {
      if (line.contains(" DOM ")) {
        String[] fields = line.strip().split("[ /]+", -1);
        carriers.put(fields[1], fields[2] + " " + fields[5] + " " + fields[7]);
      }
    }
    int planted = VARIANTS / BiobankStudy.CAUSE_EVERY;
    Bench.require(patterns.size() >= planted, "wrong answer: planted variants are missing");
    for (JsonElement element : patterns) {
      JsonObject pattern = element.getAsJsonObject();
      JsonObject condition = pattern.getAsJsonArray("conditions").get(0).getAsJsonObject();
      String variant = condition.get("column").getAsString();
      int cases = pattern.get("positives").getAsInt();
      int controls = pattern.get("support").getAsInt() - cases;
      String allele = condition.get("allele").getAsString();
      Bench.requireEqual(
          variant, carriers.getOrDefault(variant, "none"), allele + " " + cases + " " + controls);
    }
  }

  @Summary("regions under a batch effect, on 20,000 variants and on 200,000")
  static void regionsBatch(Bench bench) {
    String caption =
        "`lamp regions --threads 1` on 2,000 people, of whom the cases carry every variant twice as"
            + " often. The case gives the share of controls who carry each.";
    new Table(bench, "regions-batch", caption, "20,000 variants", "200,000 variants", "growth")
        .fill(
            List.of("0.001", "0.01"),
            share -> {
              Timing small = batchRegions(bench, 20_000, Double.parseDouble(share));
              Timing large = batchRegions(bench, 200_000, Double.parseDouble(share));
              return List.of(small, large, Ratio.slower("batch at " + share, large, small, 15));
            });
  }

  private static Timing batchRegions(Bench bench, int variants, double share) {
    String base = "batch-" + share + "-" + variants;
    BiobankStudy.lines(
        bench, base + ".fam", BATCH_PEOPLE, p -> "p" + p + " p" + p + " 0 0 0 " + (1 + p % 2));
    BiobankStudy.lines(bench, base + ".bim", variants, v -> "1 v" + v + " 0 " + (v + 1) + " G A");
    Path bed = bench.scratch(base + ".bed", out -> writeBatch(variants, share, out));
    return bench.once(
        bench.lamp("regions", bed, "--threads", 1, "--json"),
        answer ->
            Bench.require(
                answer.get("warnings").toString().contains("batch effect"),
                "wrong answer: the regions do not cover the chromosome"));
  }

  /** The gaps between carriers are geometric. Half of the controls among them are dropped. */
  private static void writeBatch(int variants, double share, OutputStream out) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    double rate = -Math.log1p(-2 * share);
    out.write(new byte[] {0x6c, 0x1b, 1});
    byte[] calls = new byte[BATCH_PEOPLE / 4];
    for (int variant = 0; variant < variants; variant++) {
      Arrays.fill(calls, (byte) -1);
      int person = (int) (random.nextExponential() / rate);
      for (; person < BATCH_PEOPLE; person += 1 + (int) (random.nextExponential() / rate)) {
        if (person % 2 == 1 || random.nextBoolean()) {
          calls[person / 4] ^= (byte) (1 << (2 * (person % 4)));
        }
      }
      out.write(calls);
    }
  }
}
