package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Transactions;
import lamp.io.DataReader.OutcomeKind;
import lamp.stats.Lamp;
import lamp.stats.Threshold;
import lamp.testkit.SharedData;
import org.junit.jupiter.api.Test;

/** Public data sets, against the figures published with them. */
class RealDataTest extends InputCase {
  @Test
  void everyReferenceSetHasItsRowsItemsAndPositives() throws IOException {
    List<String> lines = Files.readAllLines(SharedData.path("expected.tsv"));
    Set<String> seen = new HashSet<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] fields = line.split("\t", -1);
      if (seen.add(fields[1])) {
        boolean labelled = !fields[2].startsWith("ratio");
        DataReader reader = labelled ? READER.labels(SharedData.path(fields[2])) : UNLABELLED;
        Dataset data = reader.read(SharedData.path(fields[1]));
        assertEquals(Integer.parseInt(fields[4]), data.transactions().rowCount(), fields[0]);
        assertEquals(Integer.parseInt(fields[5]), data.itemNames().size(), fields[0]);
        if (labelled) {
          assertEquals(Integer.parseInt(fields[6]), data.outcome().orElseThrow().positives());
        }
      }
    }
    assertEquals(10, seen.size());
  }

  @Test
  void bytesGiveTheRowsThatAPlainParserGives() {
    String name = "paper/BMS-Web2.dat.gz";
    assertEquals(rows(SharedData.dataset(name)), rows(UNLABELLED.read(SharedData.path(name))));
  }

  @Test
  void ticTacToeGivesThePublishedRoots() {
    Dataset paper =
        READER.positive("negative").absent("b").read(SharedData.path("paper/tic-tac-toe.arff"));
    assertRoot(11, 3462, paper);
    assertRoot(26, 2699, READER.read(SharedData.path("paper/tic-tac-toe.arff")));
  }

  private static void assertRoot(int root, int testable, Dataset data) {
    Threshold threshold = Lamp.defaults().root(data);
    assertEquals(root, threshold.root().support());
    assertEquals(Integer.toString(testable), threshold.root().testable().toString());
  }

  @Test
  void theUntouchedAdvertisementsAreInetads() {
    Dataset table =
        READER
            .noHeader()
            .ignore("1-4")
            .label("1559")
            .read(SharedData.path("formats/csv/ad.data.gz"));
    Dataset fimi = SharedData.dataset("paper/inetads.dat.gz", "paper/inetads.labels");
    assertEquals(1554, table.itemNames().size());
    assertEquals(holders(fimi), holders(table));
    for (int row = 0; row < 3279; row++) {
      assertEquals(
          fimi.outcome().orElseThrow().value(row), table.outcome().orElseThrow().value(row));
    }
  }

  /** Each item's rows, whatever the items are called. */
  private static List<String> holders(Dataset data) {
    Transactions byItem = data.transactions().transpose();
    return IntStream.range(0, byItem.rowCount())
        .mapToObj(item -> Arrays.toString(byItem.row(item)))
        .sorted()
        .toList();
  }

  @Test
  void wekasFilesNeedNoOptions() {
    Reading vote = READER.inspect(SharedData.path("formats/arff/vote.arff"));
    assertEquals(Map.of("democrat", 267, "republican", 168), vote.classes());
    assertEquals(16, vote.dataset().itemNames().size());
    Reading credit = READER.inspect(SharedData.path("formats/arff/credit-g.arff"));
    assertEquals(Map.of("good", 700, "bad", 300), credit.classes());
    assertEquals("bad", credit.dataset().outcome().orElseThrow().positiveClass().orElseThrow());
    assertTrue(credit.dataset().itemNames().contains("purpose=new car"));
    assertEquals("numeric", credit.columns().get(12).role());
    Reading mushroom = READER.inspect(SharedData.path("formats/arff/mushroom.arff"));
    assertEquals(Map.of("e", 4208, "p", 3916), mushroom.classes());
  }

  @Test
  void theSamplesOfOtherToolsAreJoinedByName() {
    DataReader numeric = READER.outcome(OutcomeKind.NUMERIC);
    Dataset matrix =
        numeric
            .labels(SharedData.path("formats/lamp-py/sample_expression_value.csv"))
            .read(SharedData.path("formats/lamp-py/sample_item.csv"));
    assertEquals("TF1 TF4", rows(matrix).get(2));
    assertEquals("C", matrix.rowId(2));
    assertEquals(0.9, matrix.outcome().orElseThrow().value(2));
    Dataset plink =
        numeric
            .labels(SharedData.path("formats/plink/phenotype_sample.txt"))
            .read(SharedData.path("formats/plink/lamplink_sample.ped"));
    assertEquals("rs1564125 rs2631899", rows(plink).get(2));
    assertEquals(-1.8, plink.outcome().orElseThrow().value(14));
  }
}
