package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import org.junit.jupiter.api.Test;

/** Files that do not say so outright still show which variants lie on X, or who is male. */
class SexLinkedVariantsTest extends InputCase {
  private static final int PEOPLE = 120;

  private static String each(IntFunction<String> text) {
    return IntStream.range(0, PEOPLE).mapToObj(text).collect(Collectors.joining());
  }

  /** The even people are male. */
  private Reading vcf(String chromosome, String... maleCalls) {
    Path labels = file("labels.csv", "id,ill\n" + each(p -> "p" + p + "," + p / 4 % 2 + "\n"));
    String calls = each(p -> "\t" + (p % 2 == 0 ? maleCalls[p / 2 % 2] : "0/" + p / 2 % 2));
    String site = "\n" + chromosome + "\t5\trs1\tA\tG\t.\t.\t.\tGT";
    return READER
        .labels(labels)
        .inspect(file("a.vcf", VcfTest.HEADER + each(p -> "\tp" + p) + site + calls + "\n"));
  }

  private Dataset raw(int maleCopies) {
    String people =
        each(
            p ->
                "f p"
                    + p
                    + " 0 0 "
                    + (1 + p % 2)
                    + " "
                    + (1 + p / 4 % 2)
                    + " "
                    + p / 2 % 2 * (p % 2 == 0 ? maleCopies : 1)
                    + "\n");
    return READER.read(file("a.raw", "FID IID PAT MAT SEX PHENOTYPE rs1_G\n" + people));
  }

  private static void assertStrataAreSexes(Dataset data) {
    assertEquals(2, data.stratumCount());
    assertNotEquals(data.stratum(0), data.stratum(1));
    IntStream.range(0, PEOPLE).forEach(p -> assertEquals(data.stratum(p % 2), data.stratum(p)));
  }

  @Test
  void haploidCallsOnXTellTheMalesOfAVcf() {
    for (String chromosome : new String[] {"X", "chrX", "23"}) {
      Reading reading = vcf(chromosome, "0", "1");
      assertStrataAreSexes(reading.dataset());
      assertNotice(reading, "taken for male");
    }
  }

  @Test
  void aVcfWithNoSexesGetsAWordOnThemOnlyForX() {
    assertNotice(vcf("X", "0/0", "1/1"), "sex");
    assertNotice(vcf("23", "0/0", "1/1"), "sex");
    assertFalse(vcf("22", "0/0", "1/1").notices().toString().contains("sex"));
  }

  @Test
  void aVariantAtWhichNoMaleIsHeterozygousLiesOnX() {
    assertStrataAreSexes(raw(2));
    assertEquals(0, raw(1).stratumCount());
  }
}
