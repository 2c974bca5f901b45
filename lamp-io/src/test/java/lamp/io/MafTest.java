package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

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
  void faultsAreNamedWithTheirLine() {
    assertRefused(READER, maf("a.maf", MUTATIONS), "--labels");
    assertRefused(UNLABELLED, maf("a.maf", MUTATIONS + "EGFR,,Sil"), "line 8", "Barcode");
    assertRefused(
        UNLABELLED, maf("a.maf", "##maf version=1\na score=1\n"), "line 2", "Hugo_Symbol");
  }
}
