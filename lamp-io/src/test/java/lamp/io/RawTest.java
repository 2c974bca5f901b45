package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** PLINK's counts of alleles. {@link ConvertedGenotypesTest} has those that PLINK itself writes. */
class RawTest extends InputCase {
  private Path raw(String columns, String... counts) {
    StringBuilder text = new StringBuilder("FID IID PAT MAT SEX PHENOTYPE " + columns + "\n");
    for (int person = 0; person < counts.length; person++) {
      text.append("f p" + person + " 0 0 1 " + (2 - person % 2) + " " + counts[person] + "\n");
    }
    return file("counts.txt", text.toString());
  }

  @Test
  void theCountedAlleleNeedNotBeTheMinorOne() {
    Reading reading = READER.inspect(raw("chr1_5_G rs2_T(/C)", "1 2", "0 2", "NA 1"));
    assertEquals(List.of("+chr1_5", "-", "+rs2"), rows(reading.dataset()));
    assertEquals("minor allele C, frequency 0.167", reading.columns().get(1).detail());
    assertEquals(List.of(), reading.loci());
  }

  @Test
  void aDosageIsACallWhereItIsNearAWholeNumber() {
    Reading reading = READER.inspect(raw("rs1_G", "0.9", "0.02", "0.5", "0", "1.1"));
    assertEquals(List.of("+rs1", "-", "+", "-", "+rs1"), rows(reading.dataset()));
    assertNotice(reading, "1 dosage more than 0.1");
  }

  @Test
  void variantsWithNoIdAreNumbered() {
    assertEquals(List.of(".#1", ".#2"), READER.read(raw("._G ._T", "1 0", "0 1")).itemNames());
  }

  @Test
  void withAChosenColumnItIsATable() {
    Path raw = raw("rs1_G", "1", "0", "0");
    assertEquals("tsv", READER.label("PHENOTYPE").inspect(raw).format());
  }

  @Test
  void faultsAreNamedWithTheirLine() {
    assertRefused(READER, raw("a_G b_G", "1 0", "0"), "line 3", "7 fields", "header has 8");
    assertRefused(READER, raw("a_G", "1 0"), "line 2", "8 fields");
    assertRefused(READER, raw("a_G", "1", "3"), "line 3", "'3'", "'a'");
    assertRefused(READER.format("raw"), csv("a,b/1,2"), "line 1", "--recode A");
  }
}
