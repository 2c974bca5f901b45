package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import lamp.api.Dataset;
import lamp.api.Locus;
import lamp.io.DataReader.OutcomeKind;
import org.junit.jupiter.api.Test;

/** PLINK's files and codes. */
class PlinkTest extends InputCase {
  private static final String PEOPLE =
      "f a 0 0 1 2 A G\nf b 0 0 2 1 A A\nf c 0 0 2 0 G G\ng a 0 0 0 -9 A A\ng d 0 0 1 1 A A\n";

  private Path study(String ped) {
    file("s.map", "1 rs1 0 1\n");
    return file("s.ped", ped);
  }

  @Test
  void twoIsACaseAndZeroAndMinusNineAreMissing() {
    Reading reading = READER.inspect(study(PEOPLE));
    assertEquals(List.of("+rs1", "-", "-"), rows(reading.dataset()));
    assertEquals(2, reading.rowsLeftOut());
    assertEquals("g d", reading.dataset().rowId(2));
    assertEquals("minor allele G, frequency 0.3", reading.columns().get(0).detail());
    assertRefused(READER, study("f a 0 0 1 0 A G\nf b 0 0 2 1 A A\n"), "0 and 1", "Recode");
  }

  @Test
  void theNoticeNamesOnlyTheReasonsThatLeftAVariantOut() {
    file("t.map", "1 common 0 1\n1 rare 0 2\n1 constant 0 3\n");
    Path ped = file("t.ped", "f a 0 0 1 2 A G C T A A\nf b 0 0 1 1 A G C C A A\n");
    assertNotice(READER.inspect(ped), "left out: 1 with no carrier or a negative position.");
    assertNotice(READER.maxMaf(0.3).inspect(ped), "left out: 1 above `maxMaf()`, and 1 with no");
    assertNotice(READER.maxMaf(0.1).inspect(study(PEOPLE)), "left out: 1 above `maxMaf()`.");
  }

  @Test
  void phenotypeAndCovariateFilesAreJoinedByFamilyAndId() {
    Path phenotypes = file("pheno", "g a 0\nf a 2.5\nf c -9\nh x 4\nf b -1\n");
    Reading reading = READER.outcome(OutcomeKind.NUMERIC).labels(phenotypes).inspect(study(PEOPLE));
    assertEquals(3, reading.dataset().transactions().rowCount());
    assertEquals(2.5, reading.dataset().outcome().orElseThrow().value(0));
    assertEquals(0, reading.dataset().outcome().orElseThrow().value(2));
    assertNotice(reading, "no line for 'g d'");
    assertNotice(reading, "skipped: 'h x'");
    Path covariates = file("covar", "FID IID site pc\ng d 1 0.1\nf b 2 0.2\nf a 1 -9\n");
    Dataset data = READER.covariateFile(covariates).covariates("site").read(study(PEOPLE));
    assertEquals(List.of(0, 1, 0), List.of(data.stratum(0), data.stratum(1), data.stratum(2)));
    assertEquals(2, READER.covariates("sex").read(study(PEOPLE)).stratumCount());
  }

  /** One variant on each chromosome, with a sex and a call for each person. */
  private Reading onChromosomes(String chromosomes, String sexes, String... calls) {
    String[] names = chromosomes.split(" ", -1);
    StringBuilder map = new StringBuilder();
    for (String name : names) {
      map.append(name + " v" + name + " 0 1\n");
    }
    file("c.map", map.toString());
    StringBuilder ped = new StringBuilder();
    for (int person = 0; person < calls.length; person++) {
      ped.append("f p" + person + " 0 0 " + sexes.charAt(person) + " 1");
      ped.append((" " + calls[person]).repeat(names.length)).append('\n');
    }
    return UNLABELLED.inspect(file("c.ped", ped.toString()));
  }

  @Test
  void impossibleCallsAreMissingAndCounted() {
    String[] calls = {"AG", "GG", "AG", "AA", "AA", "AA"};
    for (String sexes : List.of("112112", "MmFMmf")) {
      Reading reading = onChromosomes("23 24", sexes, calls);
      assertEquals(List.of("", "v23 v24", "v23", "", "", ""), rows(reading.dataset()));
      assertNotice(reading, "2 heterozygous calls on Y, MT or a male's X, and 2 calls on Y");
      assertNotice(reading, "24 is Y");
    }
  }

  @Test
  void aNumberIsAnAutosomeBesideAHigherNumberOrALetter() {
    String[] calls = {"AG", "AA", "AG", "AA"};
    Reading cattle = onChromosomes("23 24 26 29", "1122", calls);
    assertEquals("v23 v24 v26 v29", rows(cattle.dataset()).get(0));
    assertNotice(cattle, "not human");
    assertEquals("v24 v26", rows(onChromosomes("24 26 X", "1122", calls).dataset()).get(0));
  }

  @Test
  void humanCodesAreLettersInLociButOtherSpeciesKeepTheirNumbers() {
    String[] calls = {"GG", "AA", "AA", "AA"};
    assertEquals(
        List.of("22", "X", "Y", "XY", "MT", "chrX"),
        chromosomes(onChromosomes("22 23 24 25 26 chr23", "1111", calls)));
    assertEquals(List.of("23", "29"), chromosomes(onChromosomes("23 29", "1111", calls)));
  }

  private static List<String> chromosomes(Reading reading) {
    return reading.loci().stream().map(Locus::chromosome).toList();
  }

  @Test
  void everyFormatKeepsOnlyTheListedVariants() throws IOException {
    Cohort cohort = Cohort.random(new Random(1), 70, 9);
    Path list = file("list", "rs7\nrs2\n");
    for (String format : Cohort.FORMATS) {
      Path study = cohort.write(folder.resolve(format), format);
      Dataset whole = UNLABELLED.read(study);
      Dataset part = UNLABELLED.extract(list).read(study);
      assertEquals(List.of(whole.item(2), whole.item(7)), List.of(part.item(0), part.item(1)));
      assertEquals(2, part.itemNames().size());
      assertEquals(whole.transactions().column(7), part.transactions().column(1));
    }
  }

  @Test
  void ifNobodysSexIsKnownCallsOnYAreKept() {
    Reading reading = onChromosomes("Y", "0000", "GG", "AA", "AA", "00");
    assertEquals(List.of("vY", "", "", ""), rows(reading.dataset()));
  }

  @Test
  void eachItemHasItsLocus() {
    file("t.map", "2 a 0 30\n2 constant 0 40\n2 skipped 0 -1\nchr7 b 5\n");
    Path ped = file("t.ped", "f a 0 0 1 2 AG AA AG CT\nf b 0 0 1 1 AA AA AA CC\n");
    assertEquals(List.of(new Locus("2", 30), new Locus("chr7", 5)), READER.inspect(ped).loci());
  }

  @Test
  void aFamFileMayHaveRemarksAndFurtherFieldsAndTheSetMayBePacked() throws IOException {
    file("b.bim.xz", Packer.XZ.pack("1 rs1 0 1 G A\n"));
    file(
        "b.fam.zip", Packer.ZIP.pack("#FID IID PAT MAT SEX P Q\nf a 0 0 1 2 7\nf b 0 0 F 1.0 8\n"));
    file("b.bed.gz", gzip(new byte[] {0x6c, 0x1b, 1, 0b1110}));
    for (String name : List.of("b", "b.bed.gz", "b.bim.xz")) {
      Reading reading = READER.inspect(folder.resolve(name));
      assertEquals(List.of("+rs1", "-"), rows(reading.dataset()));
      assertNotice(reading, "after the sixth");
    }
    file("b.fam", "f a 0 0 1\nf b 0 0 2\n");
    assertRefused(READER, folder.resolve("b"), "b.fam, line 1", "5 fields");
    assertRefused(READER, file("b.pgen", new byte[] {0x6c, 0x1b, 0x10}), "plink2 --make-bed");
  }

  @Test
  void damagedFilesAreRefused() {
    assertRefused(READER, study(PEOPLE + "h a 0 0 1 1 A\n"), "s.ped, line 6", "7 fields");
    assertRefused(READER, study(PEOPLE + "h a 0 0 1 1 A T\n"), "line 6", "third allele");
    assertRefused(READER, study(PEOPLE + "h a 0 0 1 1 A 0\n"), "line 6", "One allele");
    assertRefused(READER, study(PEOPLE + "f a 0 0 1 1 A A\n"), "line 6", "'f a' appears twice");
    assertRefused(READER, file("b.bed", new byte[] {0x6c, 0x1b, 1, 2}), "b.bim", "missing");
    file("b.bim", "1 rs1 0 1 A G\n1 rs2 0 2 A G\n");
    file("b.fam", "f a 0 0 1 1\nf b 0 0 1 2\n");
    assertRefused(READER, folder.resolve("b.bed"), "b.bed", "cut off at variant 2");
    assertRefused(READER, file("b.bed", new byte[] {0x6c, 0x1b, 1, 2, 2, 2}), "more than");
    assertRefused(READER, file("b.bed", new byte[] {0x6c, 0x1b, 1, 0x32, 2}), "more people");
    assertRefused(READER, file("b.bed", new byte[] {0x6c, 0x1b, 0, 2, 2}), "--make-bed");
  }
}
