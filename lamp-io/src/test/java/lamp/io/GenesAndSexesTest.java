package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.stats.Lamp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Groups of variants by gene, and the strata that variants on X call for. */
class GenesAndSexesTest extends InputCase {
  private Path vcf(String... sites) {
    StringBuilder text =
        new StringBuilder(
            "##fileformat=VCFv4.2\n#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT a b c\n");
    for (String site : sites) {
      text.append(site).append(" A G . . . GT 0/1 0/0 0/0\n");
    }
    return file("a.vcf", text.toString().replace(' ', '\t'));
  }

  private Dataset variants() {
    return UNLABELLED.read(vcf("1 100 v1", "1 101 v2", "1 200 v3", "1 201 v4", "2 150 v5"));
  }

  private String refusal(Path groups, Dataset data) {
    return assertThrows(InputException.class, () -> READER.readGroups(groups, data)).getMessage();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "track name=genes/chr1\t100\t200\tA\t0\t+/chr1\t199\t300\tB/chr2\t0\t150\tB/chr3\t1\t9\tC",
        "chrom start end gene/1 100 101 A/1 199 201 B/2 149 150 B/1 150 200 A",
        "A 1 100 v2,v3/B 1 200 v3,v4,v5",
        "A var v2 v3/A anno lof lof/B var v3 v4 v5/B anno lof missense lof",
        "A/v2/v3/END//B/v3 v4 v5 END",
        "A\tv2\tv3/B\tv3\tv4\tv5",
        "A\tv2,v3/B\tv3,v4,v5",
        "gene variant/A v2/A v3/B v3/B v4/B v5",
        "A\tna\tv2\tv3/B\tna\tv3\tv4\tv5"
      })
  void genesComeByPlaceOrByList(String lines) {
    assertEquals(
        Map.of("A", Set.of("v2", "v3"), "B", Set.of("v3", "v4", "v5")),
        READER.readGroups(file("genes.txt", lines.replace('/', '\n')), variants()));
  }

  @Test
  void genesThatCannotBePlacedAreRefused() {
    Dataset data = variants();
    assertTrue(refusal(file("g.bed", "7\t1\t900\tA\n"), data).contains("same genome build"));
    assertTrue(refusal(file("g.bed", "1\t1\t900\tA\n1\t9\t2\tB\n"), data).contains("line 2"));
    Dataset table = UNLABELLED.read(csv("x,y/1,0/0,1"));
    assertTrue(refusal(file("g.bed", "1\t1\t900\tA\n"), table).contains("places are not known"));
  }

  /** Men are ill more often and, with one X, carry each variant less often. No variant matters. */
  private Path sexAffectsTheOutcome(String chromosome, int variants) {
    Random random = new Random(1);
    StringBuilder map = new StringBuilder();
    IntStream.range(0, variants)
        .forEach(at -> map.append(chromosome + " v" + at + " 0 " + (at + 1) + "\n"));
    StringBuilder ped = new StringBuilder();
    for (int person = 0; person < 1000; person++) {
      boolean male = person % 2 == 0;
      int sex = person == 999 ? 0 : male ? 1 : 2;
      ped.append(
          "f p"
              + person
              + " 0 0 "
              + sex
              + (random.nextDouble() < (male ? 0.1 : 0.8) ? " 2" : " 1"));
      for (int variant = 0; variant < variants; variant++) {
        String first = random.nextDouble() < 0.35 ? " G" : " A";
        ped.append(first).append(male ? first : random.nextDouble() < 0.35 ? " G" : " A");
      }
      ped.append('\n');
    }
    file("s.map", map.toString());
    return file("s.ped", ped.toString());
  }

  @Test
  void variantsOnXAreTestedWithinEachSex() {
    Path study = sexAffectsTheOutcome("X", 50);
    Lamp singles = Lamp.defaults().maxArity(1).top(50);
    Reading pooled = READER.poolSexes().inspect(study);
    assertNotice(pooled, "The sexes were pooled");
    assertTrue(Iterables.size(singles.find(pooled.dataset()).patterns()) > 40);
    Reading apart = READER.inspect(study);
    assertNotice(apart, "compared within each sex. Rows of unknown sex, 1 in all");
    assertEquals(0, apart.rowsLeftOut());
    assertEquals(0, Iterables.size(singles.find(apart.dataset()).patterns()));
    assertEquals(
        "sex", READER.covariates("sex").inspect(study).strata().orElseThrow().description());
    assertEquals(0, READER.read(sexAffectsTheOutcome("7", 2)).stratumCount());
  }

  @Test
  void aFileThatDoesNotTellTheSexesIsWarnedOf() {
    DataReader reader = READER.labels(file("l.csv", "id,class\na,1\nb,0\nc,0\n"));
    assertNotice(reader.inspect(vcf("chrX 5000000 v")), "does not tell the sexes");
    Path sexes = file("c.csv", "id,sex\na,f\nb,m\nc,f\n");
    Reading given = reader.covariateFile(sexes).inspect(vcf("chrX 5000000 v"));
    assertTrue(given.notices().stream().noneMatch(notice -> notice.contains("lie on X")));
  }
}
