package lamp.benchmark;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lamp.it.Command;

/** {@code lamp interactions} beside PLINK's BOOST and Fiuncho, which score full genotype tables. */
final class InteractionSections {
  private static final int VARIANTS = 10_000;

  /** The threshold for the pairs of that many variants. */
  private static final double THRESHOLD = 1e-9;

  private InteractionSections() {}

  @Summary("the interactions of all pairs of variants, beside BOOST and Fiuncho")
  static void interactions(Bench bench) {
    String caption =
        "The pairs of 10,000 variants in 2,000 people, on one thread. LAMP tests one 2 x 2 x 2"
            + " table for each pair, and the others a 3 x 3 x 2 table. Fiuncho, if it is among the"
            + " peers, ranks pairs with no p-value, and takes no missing calls.";
    new Table(bench, "interactions", caption, "LAMP", "BOOST", "faster", "Fiuncho")
        .fill(
            List.of("complete", "gaps"),
            name -> {
              boolean gaps = name.equals("gaps");
              Path bed =
                  gaps
                      ? new LinkedVariants(CommonVariants.PEOPLE, VARIANTS).bed(bench::scratch)
                      : CommonVariants.bed(bench, VARIANTS);
              Command search = bench.lamp("interactions", bed, "--threads", 1, "--json");
              Timing ours = bench.time(search, InteractionSections::requireNoInteraction);
              Timing boost = Timing.of(boost(bed).measured().run().succeeded());
              Ratio ratio = Ratio.faster("interactions, " + name + ", BOOST", ours, boost, 3);
              return List.of(ours, boost, ratio, gaps ? "" : fiuncho(bench, bed));
            });
  }

  @Summary("the power of the exact interaction test and of BOOST, by genetic model")
  static void interactionPower(Bench bench) {
    String caption =
        "Pairs found, of 100 in 1,000 cases and 1,000 controls, at the threshold for the pairs of"
            + " 10,000 variants. Both minor alleles have a frequency of 0.3.";
    List<String> models = new ArrayList<>();
    for (PlantedPairs model : PlantedPairs.values()) {
      models.add(model.label());
    }
    new Table(bench, "interaction-power", caption, "LAMP", "with `--model recessive`", "BOOST")
        .fill(
            models,
            name -> {
              Path bed = List.of(PlantedPairs.values()).get(models.indexOf(name)).bed(bench);
              return List.of(
                  found(bench, bed, "dominant"), found(bench, bed, "recessive"), foundByBoost(bed));
            });
  }

  private static void requireNoInteraction(JsonObject answer) {
    Bench.requireEqual("testable", VARIANTS * (VARIANTS - 1L) / 2, answer.get("testable"));
    Bench.requireEqual("significant", 0, answer.get("significant"));
  }

  private static int found(Bench bench, Path bed, String model) {
    int variants = 2 * PlantedPairs.PAIRS;
    String alpha = String.valueOf(THRESHOLD * variants * (variants - 1) / 2);
    Command search = bench.lamp("interactions", bed, "--model", model, "--alpha", alpha);
    int found = 0;
    for (JsonElement pattern :
        search.with("--top", "all", "--json").run().json().getAsJsonArray("patterns")) {
      JsonArray conditions = pattern.getAsJsonObject().getAsJsonArray("conditions");
      found += PlantedPairs.arePair(column(conditions, 0), column(conditions, 1)) ? 1 : 0;
    }
    return found;
  }

  private static String column(JsonArray conditions, int index) {
    return conditions.get(index).getAsJsonObject().get("column").getAsString();
  }

  private static long foundByBoost(Path bed) {
    boost(bed).run().succeeded();
    try {
      return Files.readAllLines(Path.of(stem(bed) + ".epi.cc")).stream()
          .skip(1)
          .map(line -> line.strip().split("\\s+"))
          .filter(cells -> PlantedPairs.arePair(cells[1], cells[3]))
          .filter(cells -> Double.parseDouble(cells[cells.length - 1]) <= THRESHOLD)
          .count();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Command boost(Path bed) {
    return plink(bed).with("--fast-epistasis", "boost", "--epi1", THRESHOLD, "--threads", 1);
  }

  private static Object fiuncho(Bench bench, Path bed) {
    Path peers = bench.options.peers;
    if (peers == null || !Files.isExecutable(peers.resolve("fiuncho"))) {
      return "";
    }
    plink(bed).with("--recode", "transpose").run().succeeded();
    String stem = stem(bed);
    List<Object> files = List.of(stem + ".tped", stem + ".tfam", stem + ".fiuncho");
    return Timing.of(
        bench
            .peers
            .attempt(bench.options.peerLimit, "fiuncho", "-t", 1, "-o", 2, files)
            .succeeded());
  }

  private static Command plink(Path bed) {
    return new Command("plink1.9", "--bfile", stem(bed), "--memory", 1024, "--out", stem(bed));
  }

  private static String stem(Path bed) {
    return bed.toString().replaceFirst("\\.bed$", "");
  }
}
