package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The Mutation Annotation Format. */
class MafTest extends InputCase {
  private static final String MUTATIONS =
      """
      #version 2.4
      Hugo_Symbol,Note,Variant_Classification,Tumor_Sample_Barcode,Depth
      TP53,5" end,Missense_Mutation,s2,9
      KRAS,,Silent,s1
      TP53,,Nonsense_Mutation,s2,9
      Unknown,,IGR,s3,9
      TP53,,Splice_Site,s1,9
      """;

  private Path maf(String name, String text) {
    return file(name, text.replace(',', '\t'));
  }

  @Test
  void aGeneIsHeldByEachSampleWithAMutationInIt() {
    Reading reading =
        UNLABELLED.inspect(maf("data_mutations.txt", "## contig\n".repeat(300) + MUTATIONS));
    assertEquals("maf", reading.format());
    assertEquals(List.of("TP53", "KRAS TP53", ""), rows(reading.dataset()));
    assertNotice(reading, "1 mutation in no known gene");
    assertNotice(reading, "the 1 silent");
  }

  @Test
  void aSampleThatIsOnlyInTheLabelsIsAnEmptyRow() {
    Path labels = file("labels.csv", "id,ill\ns1,1\ns4,1\ns3,0\ns2,0\n");
    Reading reading = READER.labels(labels).inspect(maf("a.maf", MUTATIONS));
    assertEquals(List.of("-TP53", "+KRAS TP53", "-", "+"), rows(reading.dataset()));
    assertEquals("s4", reading.dataset().rowId(3));
  }

  @Test
  void joinedFilesMayOrderAndQuoteTheirColumnsDifferently() {
    String more = "#version 2.4\n\"Tumor_Sample_Barcode\",\"Hugo_Symbol\"\n\"s3\",\"EGFR\"\n";
    assertEquals(
        List.of("TP53", "KRAS TP53", "EGFR"),
        rows(UNLABELLED.read(maf("a.tsv", MUTATIONS + more))));
  }

  @Test
  void withAChosenColumnItIsATable() {
    Path table = maf("a.maf", "Hugo_Symbol,Tumor_Sample_Barcode,ill\nA,s1,1\nB,s2,0\nA,s3,0\n");
    assertEquals("tsv", READER.label("ill").inspect(table).format());
  }

  @Test
  void aMutationThatFailedAFilterDoesNotCountButItsSampleDoes() {
    String text = "FILTER,Hugo_Symbol,Tumor_Sample_Barcode\nPASS,A,s1\noxog,B,s2\n.,B,s3\n,C,s3\n";
    Reading reading = UNLABELLED.inspect(maf("a.maf", text));
    assertEquals(List.of("A", "", "B C"), rows(reading.dataset()));
    assertNotice(reading, "1 mutation that failed a FILTER: 'oxog'");
    assertNotice(reading, "no column tells which of them are silent");
  }

  @Test
  void silentMutationsAreCountedInVepsTermsToo() {
    for (String heading : List.of("Variant_Classification", "Consequence")) {
      String text =
          ("Hugo_Symbol,Tumor_Sample_Barcode," + heading + "\nA,s1,synonymous_variant\n")
              + "A,s2,intron_variant&NMD_transcript_variant\nB,s2,stop_gained&intron_variant\n";
      assertNotice(UNLABELLED.inspect(maf("a.maf", text)), "the 2 silent");
    }
  }

  @Test
  void itMayBeSavedWithCommasOrSemicolonsOrAsAWorkbook() throws IOException {
    List<String> expected = List.of("TP53", "KRAS TP53", "");
    for (String mark : List.of(",", ";")) {
      String text = MUTATIONS.replace("5\" end", "\"one, and\ntwo\"").replace(",", mark);
      assertEquals(expected, rows(UNLABELLED.read(file("a.csv", text))));
    }
    assertEquals(
        expected, rows(UNLABELLED.format("maf").read(file("a.xlsx", workbook(MUTATIONS)))));
  }

  @Test
  void aGeneMayBeTheOutcome() {
    Path maf = maf("a.maf", MUTATIONS);
    assertEquals(List.of("-TP53", "+TP53", "-"), rows(READER.label("KRAS").read(maf)));
    assertRefused(READER.label("KRAZ"), maf, "'KRAZ'", "`labels(FILE)`");
  }

  @Test
  void aListKeepsMutationsByGeneIdOrPlace() {
    String text =
        "Hugo_Symbol,Chromosome,Start_Position,dbSNP_RS,Tumor_Sample_Barcode\n"
            + "A,1,5,novel,s1\nA,1,6,novel,s2\nB,2,5,rs9,s2\nB,2,6,,s3\nC,3,5,,s4\n";
    DataReader reader = UNLABELLED.extract(file("list", "chr1:5\nrs9\nC\n"));
    assertEquals(List.of("A", "B", "", "C"), rows(reader.read(maf("a.maf", text))));
  }

  @Test
  void faultsAreNamedWithTheirLine() {
    assertRefused(READER, maf("a.maf", MUTATIONS), "`labels(FILE)`");
    assertRefused(UNLABELLED, maf("a.maf", MUTATIONS + "EGFR,,Sil"), "line 8", "Barcode");
    assertRefused(
        UNLABELLED, maf("a.maf", "##maf version=1\na score=1\n"), "line 2", "Hugo_Symbol");
  }
}
