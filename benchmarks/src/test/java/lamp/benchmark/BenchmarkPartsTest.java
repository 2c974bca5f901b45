package lamp.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import lamp.it.Command;
import lamp.it.Execution;
import lamp.it.Fisher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/** The benchmark must not flatter: its verdicts, its checks and its generated data. */
class BenchmarkPartsTest {
  private static final Timing SECOND = new Timing(1, false, 0);

  @TempDir Path folder;

  @Test
  void aStoppedRunProvesOnlyALowerBound() {
    assertEquals("more than 102x", Ratio.faster("", SECOND, stopped(102), 100).toString());
    assertEquals(Optional.empty(), Ratio.faster("", SECOND, stopped(102), 100).shortfall());
    assertEquals(
        Optional.of("more than 60x leaves unproved the target of 100x"),
        Ratio.faster("", SECOND, stopped(60), 100).shortfall());
    assertEquals(
        Optional.of("more than 2x leaves unproved the target of 3x"),
        Ratio.slower("", stopped(2), SECOND, 3).shortfall());
    assertEquals(
        Optional.of("1x misses the target of 2x"), Ratio.faster("", SECOND, SECOND, 2).shortfall());
    assertEquals("1x", Ratio.faster("", SECOND, SECOND, 2).toString());
    assertThrows(IllegalStateException.class, () -> Ratio.faster("", stopped(1), stopped(9), 2));
  }

  @Test
  void sectionsAreFoundAndLabelledByTheirMethods() throws IOException {
    List<String> labels = Section.all().stream().map(Section::label).toList();
    assertTrue(labels.containsAll(List.of("dense", "release", "stand-ins")), labels::toString);
  }

  @Test
  void aProcessIsStoppedAtItsLimit() {
    Execution run = new Command("sleep", 600).measured().limit(0.2).run();
    assertTrue(run.stopped());
    assertThrows(IllegalStateException.class, run::succeeded);
  }

  @Test
  void aWrongAnswerFailsItsRowAndTheRunButNotTheOtherRows() throws IOException {
    Files.writeString(
        folder.resolve("expected.tsv"),
        "case\tlabels\trows\titems\tpositives\trootSupport\ttestable\tsignificant\tsignificantClosed\n"
            + "low\tratio=2\t\t\t\t5\t10\nright\tratio=2\t\t\t\t5\t11\n");
    Options options = new Options();
    options.data = folder;
    options.out = folder;
    Bench bench = new Bench(options);
    String answer = "{'exact': true, 'rootSupport': 5, 'testable': 11}";
    new Table(bench, "table", "Caption.", "time")
        .fill(
            List.of("low", "right"),
            name -> {
              bench.check(name, JsonParser.parseString(answer).getAsJsonObject());
              return List.of(SECOND);
            });
    String table = Files.readString(folder.resolve("table.md"));
    assertTrue(bench.failed());
    assertTrue(table.contains("testable is 11, not 10 |\n| right | 1 s |"), table);
  }

  @Test
  void theCheckingStatisticsMatchTheLadyTastingTea() {
    Fisher fisher = new Fisher(8, 4);
    assertEquals(Math.log10(17.0 / 70), fisher.log10P(4, 3, false), 1e-12);
    assertEquals(Math.log10(2.0 / 70), fisher.log10P(4, 0, true), 1e-12);
    assertEquals(BigInteger.valueOf(3), fisher.limit(6));
  }

  @Test
  void theChartIsWellFormedWithABarForEachRatio() throws Exception {
    String svg =
        Chart.draw(
            List.of(
                new Ratio("win", 120, true, 100, false), new Ratio("loss", 0.4, false, 1, false)));
    Document chart =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertEquals(1 + 2, chart.getElementsByTagName("rect").getLength());
    assertTrue(svg.contains("more than 120x"), svg);
  }

  @ParameterizedTest
  @CsvSource({"T40I10D100K, 40", "BMS_POS, 6.5", "RCV1, 74", "GENETIC, 500"})
  void aStandInIsSeededAndHasItsModelsRowLength(StandIn standIn, double length) throws IOException {
    String text = write(standIn, 1000);
    assertTrue(text.startsWith(write(standIn, 100)));
    assertEquals(1000, text.lines().count());
    assertEquals(length, text.split("\\s").length / 1000.0, 0.1 * length);
  }

  private static String write(StandIn standIn, int rows) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    standIn.write(rows, out);
    return out.toString(StandardCharsets.US_ASCII);
  }

  private static Timing stopped(double seconds) {
    return new Timing(seconds, true, 0);
  }
}
