package lamp.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import lamp.api.Dataset;
import lamp.api.Locus;
import lamp.api.RowSet;
import org.junit.jupiter.api.Test;

/** The Variant Call Format, by its specification. */
class VcfTest extends InputCase {
  /** Up to the first sample. */
  static final String HEADER =
      """
      ##fileformat=VCFv4.2
      ##contig=<ID=1>
      ##FORMAT=<ID=GT,Number=1,Type=String,Description="Genotype">
      ##FORMAT=<ID=DP,Number=1,Type=Integer,Description="Depth">
      #CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT""";

  private static final String SITE = "1 5 rs1 A G . . . GT ";

  /** Four samples, and these lines with a space for each tab. */
  static String text(String... lines) {
    return HEADER + (" a b c d\n" + String.join("\n", lines) + "\n").replace(' ', '\t');
  }

  private Path vcf(String... lines) {
    return file("calls.vcf", text(lines));
  }

  @Test
  void phasedMissingAndLongerFieldsAreRead() {
    Path vcf =
        vcf(
            "1 5 rs1 A G . PASS . GT:DP 1|0:7 ./.:0 0/0 |1|1:30",
            SITE.replace("1 A", "2 A") + "0|1 . 0/0 0/0");
    assertEquals(List.of("rs1 rs2", "", "", "rs1"), rows(UNLABELLED.read(vcf)));
    assertEquals(List.of("", "", "", "rs1"), rows(UNLABELLED.model("recessive").read(vcf)));
    assertEquals(List.of("rs2", "", "", ""), rows(UNLABELLED.maxMaf(0.2).read(vcf)));
  }

  @Test
  void theMinorAlleleMayBeTheReference() {
    Reading reading = UNLABELLED.inspect(vcf(SITE + "1/1 1/1 0/1 1/1"));
    assertEquals(List.of("", "", "rs1", ""), rows(reading.dataset()));
    assertEquals("minor allele A, frequency 0.125", reading.columns().get(0).detail());
  }

  @Test
  void aHaploidCallCountsOnceAndIsRecessiveToo() {
    Reading reading = UNLABELLED.model("recessive").inspect(vcf("X 5 x A G . . . GT 1 1 0/0 0/1"));
    assertEquals(List.of("x", "x", "", ""), rows(reading.dataset()));
    assertEquals("minor allele G, frequency 0.5", reading.columns().get(0).detail());
  }

  @Test
  void onlyYAndMitochondriaAreHaploidByName() {
    String calls = " A G . . . GT 0/1 1/1 0/0 0/0";
    Reading reading =
        UNLABELLED.inspect(vcf("chrY 5 y" + calls, "MT 5 m" + calls, "24 5 n" + calls));
    assertEquals(List.of("n", "m n y", "", ""), rows(reading.dataset()));
    assertNotice(reading, "2 heterozygous calls");
  }

  @Test
  void eachAlternateAlleleIsAVariantWithItsLocus() {
    Reading reading =
        UNLABELLED.inspect(
            vcf(
                "2 5 rs1 A G,T,<DEL> . . . GT 1/2 2/2 0/0 0/0",
                "2 6 . A . . . . GT 0/0 0/0 0/0 0/0",
                "chr3 3000000000 . C CA,* . . . GT 0/1 0/0 0/2 0/0"));
    assertEquals(
        List.of("chr3:3000000000:CA rs1:G rs1:T", "rs1:T", "chr3:3000000000:*", ""),
        rows(reading.dataset()));
    Locus far = new Locus("chr3", 3_000_000_000L);
    assertEquals(List.of(new Locus("2", 5), new Locus("2", 5), far, far), reading.loci());
    assertNotice(reading, "Split 2 sites");
  }

  @Test
  void doubtfulSitesAndCallsAreCounted() {
    Reading reading =
        UNLABELLED.inspect(
            vcf("1 5 a A G . q10 . GT ./1 0/1 0/0 0/0", "1 6 b A G . . . DP 1 2 3 4"));
    assertEquals(List.of("", "a", "", ""), rows(reading.dataset()));
    assertNotice(reading, "1 call with one allele unknown");
    assertNotice(reading, "Kept 1 site that failed a FILTER");
    assertNotice(reading, "Skipped 1 site with no field GT");
  }

  @Test
  void withNoCallOfTheReferenceAtAllAnUncalledSampleHasIt() {
    String[] merged = {SITE + "1/1 ./. ./. 0/1", "1 6 rs2 A G,T . . . GT ./. 2/2 ./1 ./."};
    Reading reading = UNLABELLED.inspect(vcf(merged));
    assertEquals(List.of("rs1", "rs2:T", "", "rs1"), rows(reading.dataset()));
    assertEquals(RowSet.EMPTY, reading.dataset().unknown(0));
    assertEquals(RowSet.of(2), reading.dataset().unknown(1));
    assertNotice(reading, "merged from single samples");
    Path joint = vcf(merged[0], merged[1], "1 7 rs3 A G,T . . . GT 0/0 1/1 2/2 1/2");
    for (DataReader reader : List.of(UNLABELLED, UNLABELLED.extract(file("list", "rs1\n")))) {
      Dataset data = reader.read(joint);
      assertEquals(RowSet.of(1, 2), data.unknown(0));
      assertEquals(RowSet.of(3), data.transactions().column(0));
    }
  }

  @Test
  void aPoorlyCalledVariantIsNamed() {
    assertNotice(
        UNLABELLED.inspect(vcf(SITE + "0/0 ./. ./. 0/1")),
        "missing in 1 variant, most in 'rs1' (2 of 4)");
  }

  @Test
  void heterozygousCallsOnTheMitochondrionCanBeKept() {
    Path vcf = vcf("chrM 5 m A G . . . GT 0/1 1/1 0/0 0/0");
    assertNotice(UNLABELLED.inspect(vcf), "`heteroplasmy()`");
    assertEquals(List.of("m", "m", "", ""), rows(UNLABELLED.heteroplasmy().read(vcf)));
  }

  @Test
  void listedVariantsAreFoundByIdOrByPlace() {
    Path vcf =
        vcf(
            "1 5 a;rs1 A G . . . GT 0/1 0/0 0/0 0/0",
            "1 6 b A G,T . . . GT 0/1 0/2 0/0 0/0",
            "1 7 c A G . . . GT 0/0 0/0 0/1 0/0",
            "1 8 . A G,T . . . GT 0/0 0/0 0/2 0/1",
            "1 9 e A G . . . GT 0/1 0/0 0/0 0/0");
    Reading reading =
        UNLABELLED.extract(file("list", "rs1\nb:T\nchr1:7\n1:8:A:G\nz\n")).inspect(vcf);
    assertEquals(List.of("a;rs1", "b:T", "c", "1:8:G"), rows(reading.dataset()));
    assertNotice(reading, "the 4 of 7 variants that `extract()` lists. Not in the file: 'z'.");
    assertRefused(UNLABELLED.extract(file("list", "z\n")), vcf, "No variant", "'a;rs1', '1:5'");
  }

  @Test
  void untidyFilesGiveTheSameRows() throws IOException {
    String text = text(SITE + "0/0 0/0 0/0 0/1", "1 6 rs2 A G . . . GT:DP 0/1:3 0/0:3 0/0:3 0/1:3");
    List<String> expected = List.of("rs2", "", "", "rs1 rs2");
    for (String untidy :
        List.of(
            text.replace("\n", "\r\n"),
            "\uFEFF" + text,
            text + "\n",
            text.replace("/1\n", "/1\t\n"))) {
      assertEquals(expected, rows(UNLABELLED.read(file("nameless", untidy))));
    }
    for (Packer packer : Packer.values()) {
      assertEquals(expected, rows(StandardInput.read(UNLABELLED, packer.pack(text)).dataset()));
    }
    assertNotice(UNLABELLED.inspect(file("a.vcf", text.strip())), "may be cut off");
  }

  @Test
  void aLongPipeWithLongLinesIsStreamedAndStillHasItsDigest() throws Exception {
    String[] lines = new String[20];
    for (int site = 0; site < lines.length; site++) {
      lines[site] =
          "1 " + site + " . A G . . " + "x".repeat(17_001 * site + 1) + " GT 0/0 0/0 0/0 0/1";
    }
    byte[] bytes = text(lines).getBytes(UTF_8);
    Reading reading = StandardInput.read(UNLABELLED, bytes);
    assertEquals(20, reading.dataset().transactions().length(3));
    String digest = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    assertEquals(digest, reading.files().get(0).sha256());
  }

  @Test
  void labelsAreJoinedByName() {
    Path vcf = vcf(SITE + "0/1 0/0 0/0 0/1");
    Path labels = file("labels.csv", "sample,ill\nd,0\nb,0\na,1\n");
    assertEquals(List.of("+rs1", "-", "-rs1"), rows(READER.labels(labels).read(vcf)));
    assertRefused(READER, vcf, "`labels(FILE)`");
  }

  @Test
  void faultsAreNamedWithTheirLine() throws IOException {
    assertRefused(UNLABELLED, vcf(SITE + "0/1 0/0"), "line 6", "2 genotypes for 4 samples");
    assertRefused(UNLABELLED, vcf(SITE + "0/1 0/0 0/0 0/0 0/0"), "line 6", "more genotypes");
    assertRefused(UNLABELLED, vcf(SITE + "0/1 0/2 0/0 0/0"), "'0/2' of sample 'b'", "ALT");
    assertRefused(UNLABELLED, vcf(SITE + "0/1 0/10 0/0 0/0"), "'0/10' of sample 'b'");
    assertRefused(UNLABELLED, vcf(SITE + "0/1 0/0 A/G 0/0"), "'A/G' of sample 'c'");
    assertRefused(UNLABELLED, vcf(SITE + "0/1 0/0 0/0 0/"), "'0/' of sample 'd'");
    assertRefused(UNLABELLED, vcf(SITE + "0/0/1 0/0 0/0 0/0"), "more than two alleles");
    assertRefused(UNLABELLED, vcf("1 5 a A . . . . GT 0/1 0/0 0/0 0/0"), "beyond the 0");
    assertRefused(UNLABELLED, vcf("1 five a A G . . . GT 0 0 0 0"), "'1 five'");
    assertRefused(UNLABELLED, vcf("1 5 a A G"), "line 6", "ends before");
    assertRefused(UNLABELLED, vcf("1 5 a A G . . . DP:GT 1:0 1:0 1:0 1:0"), "GT must come first");
    assertRefused(UNLABELLED, vcf("1 5 a A G . . . DS 1 0 1 0"), "No line has the field GT");
    assertRefused(UNLABELLED, vcf(SITE + "0 0 0 1", "##fileformat=VCFv4.2"), "line 7", "concat");
    assertRefused(UNLABELLED, vcf(), "no variants");
    assertRefused(UNLABELLED, file("a.vcf", HEADER + "\ta\ta\n"), "'a' appears twice");
    assertRefused(UNLABELLED, file("a.vcf", HEADER.replace("\tFORMAT", "\n")), "no samples");
    assertRefused(UNLABELLED, file("a.vcf", "BEGIN:VCARD\n"), "line 1", "#CHROM POS");
    assertRefused(UNLABELLED, file("a.vcf", ""), "ends before");
    assertRefused(UNLABELLED, file("a.bcf", Packer.BGZIP.pack("BCF\2\2")), "bcftools view");
    byte[] packed = Packer.BGZIP.pack(text(SITE + "0 0 0 1"), "\n".repeat(300));
    byte[] cut = Arrays.copyOf(packed, packed.length - 28);
    assertRefused(UNLABELLED, file("a.vcf.gz", cut), "cut off");
  }
}
