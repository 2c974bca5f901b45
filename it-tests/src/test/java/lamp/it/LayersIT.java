package lamp.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lamp.api.Dataset;
import lamp.io.DataReader;
import lamp.stats.Lamp;
import lamp.stats.Layer;
import lamp.stats.Listing;
import lamp.stats.Result;
import lamp.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The layers of real data equal those that a plain enumeration gave. */
class LayersIT {
  private static final Path TIC_TAC_TOE =
      Path.of(System.getProperty("lamp.home"), "examples", "tic-tac-toe.csv");

  @ParameterizedTest
  @ValueSource(
      strings = {"credit-g", "mushroom", "yeast", "pyseer", "spambase", "optdigits", "arrhythmia"})
  void everyLineOfTheTableHoldsAndFitsTheBudget(String name) throws IOException {
    List<String[]> lines =
        Files.readAllLines(SharedData.path("layers.tsv")).stream()
            .map(line -> withGaps(line).split("\t"))
            .filter(cells -> cells[0].contains("/" + name + "."))
            .toList();
    Dataset data =
        DataReader.defaults().positive(lines.get(0)[1]).read(SharedData.path(lines.get(0)[0]));
    List<String> found = table(Lamp.defaults().find(data));
    assertTrue(found.size() >= lines.size(), found::toString);
    assertEquals(
        lines.stream().map(cells -> String.join(" ", List.of(cells).subList(2, 7))).toList(),
        found.subList(0, lines.size()));
  }

  /**
   * The table takes a gap as absent. {@link GapLayersIT} enumerates the counts that this alters.
   */
  private static String withGaps(String line) {
    return line.contains("/mushroom.")
        ? line.replaceFirst("\t308$", "\t302")
            .replaceFirst("\t339$", "\t338")
            .replaceFirst("\t192$", "\t189")
        : line;
  }

  @Test
  void ticTacToeIsLostToOneSquareOrOneLine() {
    Dataset data = DataReader.defaults().read(TIC_TAC_TOE);
    Result result = Lamp.defaults().find(data);
    assertEquals(
        List.of("1 7 18 5 5", "2 10 144 26 0", "3 12 664 44 8", "4 13 1504 72 0", "5 13 462 30 0"),
        table(result).subList(0, 5));
    assertEquals(13, result.essential().orElseThrow());
    assertTrue(result.threshold().depthComplete());
    result.patterns().forEach(p -> assertTrue(p.items().stream().allMatch(i -> i.endsWith("=o"))));

    Result tarone = Lamp.defaults().listing(Listing.ESSENTIAL).run(data);
    assertEquals(287, tarone.significant().intValue());
    assertEquals(9, tarone.essential().orElseThrow());
  }

  private static List<String> table(Result result) {
    List<String> lines = new ArrayList<>();
    for (Layer layer : result.threshold().layers()) {
      lines.add(
          (layer.size() + " " + layer.rootSupport() + " " + layer.testable())
              + (" " + layer.significant() + " " + layer.essential()));
    }
    return lines;
  }
}
