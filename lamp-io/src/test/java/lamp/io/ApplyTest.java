package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lamp.io.DataReader.OutcomeKind;
import lamp.report.Report;
import lamp.stats.Alternative;
import lamp.stats.Lamp;
import lamp.stats.Listing;
import lamp.stats.Pattern;
import lamp.stats.Preset;
import lamp.stats.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A search is written as JSON, read back, and tested on the same rows or on others. */
class ApplyTest extends InputCase {
  private static final Lamp LAMP = Lamp.defaults().threads(1).maxArity(2).top(200);
  private static final DataReader ANY = READER.outcome(OutcomeKind.ANY).cuts().negations();

  /** Every kind of column, with gaps, and every kind of outcome. */
  private Path patients() {
    Random random = new Random(3);
    StringBuilder text =
        new StringBuilder("id,age,site,pain,seen,smoker,lab,arm,ill,cost,days,kind\n");
    for (int row = 0; row < 600; row++) {
      int age = 20 + random.nextInt(60);
      int site = random.nextInt(3);
      int pain = random.nextInt(4);
      int month = 1 + random.nextInt(9);
      boolean smoker = random.nextBoolean();
      boolean measured = random.nextInt(5) > 0;
      int arm = random.nextInt(2);
      double risk =
          (age >= 50 && smoker ? 3 : 0)
              + (site == 0 ? -1 : 0)
              + pain / 2.0
              + month / 4.0
              + (measured ? 0 : 1.5)
              - 3
              + (arm == 1 ? (smoker ? -2.5 : 1.5) : 0);
      boolean ill = random.nextDouble() < 1 / (1 + Math.exp(-risk));
      List<Object> cells =
          List.of(
              "p" + row,
              row % 40 == 0 ? "NA" : age,
              List.of("north", "south", "east & west").get(site),
              List.of("never", "sometimes", "often", "always").get(pain),
              "2024-0" + month + "-1" + row % 10,
              smoker ? "yes" : "no",
              measured ? random.nextInt(900) / 7.0 : "",
              arm == 1 ? "drug" : "placebo",
              ill ? "ill" : "well",
              risk + random.nextGaussian(),
              -Math.log(random.nextDouble()) * Math.exp(-risk / 2),
              ill ? "a" : site == 0 ? "b" : "c");
      text.append(String.join(",", cells.stream().map(String::valueOf).toList())).append('\n');
    }
    return file("patients.csv", text.toString());
  }

  private static DataReader about(String... used) {
    List<String> others = new ArrayList<>(List.of("arm", "ill", "cost", "days", "kind"));
    others.removeAll(List.of(used));
    return ANY.label(used[0]).ignore(others.toArray(new String[0]));
  }

  private SavedPatterns save(Report report) {
    Path json = folder.resolve("result.json");
    report.write(json);
    return SavedPatterns.read(json);
  }

  private static Result apply(SavedPatterns saved, DataReader reader, Path data) {
    Reading reading = saved.inspect(reader, data);
    return Lamp.defaults().threads(1).apply(saved.hypotheses(reading), reading.dataset());
  }

  private static void assertSameCounts(Iterable<Pattern> found, Iterable<Pattern> applied) {
    assertFalse(counts(found).isEmpty());
    assertEquals(counts(found), counts(applied));
  }

  private static List<String> counts(Iterable<Pattern> patterns) {
    List<String> counts = new ArrayList<>();
    for (Pattern pattern : patterns) {
      counts.add(
          "%s %d %d %d %s %.6g"
              .formatted(
                  pattern.items(),
                  pattern.support(),
                  pattern.positives(),
                  pattern.unknownRows().size(),
                  pattern.direction(),
                  pattern.effect().estimate()));
    }
    return counts;
  }

  @ParameterizedTest
  @CsvSource({
    "subgroups, ill,,",
    "subgroups, cost,,",
    "subgroups, ill, days,",
    "subgroups, ill,, site",
    "interactions, ill,,",
    "interactions, ill, arm,"
  })
  void theSearchedDataGivesBackEveryCount(
      String command, String label, String other, String covariate) {
    DataReader reader = other == null ? about(label) : about(label, other);
    reader = "days".equals(other) ? reader.time(other).positive("ill") : reader;
    reader = "arm".equals(other) ? reader.treatment(other) : reader;
    reader = covariate == null ? reader : reader.covariates(covariate);
    Path data = patients();
    Reading reading = reader.inspect(data);
    Result found =
        command.equals("subgroups")
            ? LAMP.subgroups(reading.dataset())
            : LAMP.interactions(reading.dataset());
    SavedPatterns saved = save(Report.of(found).input(reading));
    assertEquals(command.equals("subgroups"), saved.test().isPresent());
    Lamp plain = Lamp.defaults().threads(1);
    Lamp same = saved.test().map(plain::test).orElse(plain);
    for (SavedPatterns chosen : List.of(saved, saved.all())) {
      Reading again = chosen.inspect(READER, data);
      Result applied = same.apply(chosen.hypotheses(again), again.dataset());
      assertSameCounts(chosen.equals(saved) ? found.leads() : found.patterns(), applied.patterns());
    }
  }

  @Test
  void eachClassKeepsItsOwnPatterns() {
    Path data = patients();
    Reading reading = about("kind").eachClass().inspect(data);
    List<Result> found = LAMP.preset(Preset.SUBGROUPS).runEach(reading.classDatasets());
    SavedPatterns saved = save(Report.ofClasses(found).input(reading)).all();
    Reading again = saved.inspect(READER, data);
    List<Result> applied =
        Lamp.defaults().applyEach(saved.hypotheses(again), again.classDatasets());
    for (int index = 0; index < 3; index++) {
      assertSameCounts(found.get(index).patterns(), applied.get(index).patterns());
    }
  }

  /** G at the second variant raises the risk, and has this frequency. */
  private Path cohort(String name, double frequency, String alleles) {
    Random random = new Random(name.hashCode());
    StringBuilder ped = new StringBuilder();
    for (int person = 0; person < 800; person++) {
      StringBuilder calls = new StringBuilder();
      boolean carrier = false;
      for (int copy = 0; copy < 6; copy++) {
        boolean second = random.nextDouble() < (copy / 2 == 1 ? frequency : 0.03);
        carrier |= second && copy / 2 == 1;
        calls.append(' ').append(alleles.charAt(second ? 1 : 0));
      }
      int status = random.nextDouble() < (carrier ? 0.6 : 0.2) ? 2 : 1;
      ped.append("f p" + person + " 0 0 1 " + status + calls + "\n");
    }
    file(name + ".map", "1 rs1 0 100\n1 rs2 0 200\n1 rs3 0 300\n");
    return file(name + ".ped", ped.toString());
  }

  @Test
  void anEffectKeepsItsDirectionWhereTheOtherAlleleIsTheMinorOne() {
    Reading first = READER.inspect(cohort("first", 0.3, "AG"));
    SavedPatterns saved = save(Report.of(LAMP.find(first.dataset())).input(first));
    Pattern again = apply(saved, READER, cohort("second", 0.65, "AG")).patterns().iterator().next();
    assertEquals(List.of("rs2"), again.items());
    assertEquals(Alternative.GREATER, again.direction());
    assertTrue(again.effect().low() > 2, again.effect()::toString);
    assertTrue(again.replication().orElseThrow().replicated());
    Pattern other = apply(saved, READER, cohort("third", 0.3, "AT")).patterns().iterator().next();
    assertTrue(other.replication().orElseThrow().obstacle().orElseThrow().contains("allele"));
  }

  @Test
  void aRegionHoldsTheCarriersOfAnyOfItsVariants() {
    Path data = cohort("first", 0.1, "AG");
    Reading reading = READER.inspect(data);
    Result found =
        Lamp.defaults().listing(Listing.ALL).regions(reading.dataset(), reading.loci()).result();
    assertTrue(Lists.newArrayList(found.patterns()).size() > 1);
    SavedPatterns saved = save(Report.of(found).input(reading));
    assertSameCounts(found.patterns(), apply(saved.all(), READER, data).patterns());
    assertEquals(1, Lists.newArrayList(apply(saved, READER, data).patterns()).size());
  }
}
