package lamp.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lamp.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Published data through bin/lamp. The benchmark runs the cases that take longer. */
class RealDataIT {
  static final List<String> MINERS = List.of("eclat", "lcm", "fpgrowth");
  static final Path TIC_TAC_TOE = Command.home().resolve("examples/tic-tac-toe.csv");

  @ParameterizedTest
  @ValueSource(strings = {"chess-r2", "a9a", "a9a-closed", "ijcnn1", "covtype"})
  void theDefaultMinerGivesTheExpectedLine(String name) {
    run(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "retail-r2",
        "retail-r10",
        "T10I4D100K-r2",
        "T10I4D100K-r10",
        "BMS-Web2-r2",
        "BMS-Web2-r10",
        "mushroom",
        "mushroom-closed",
        "inetads",
        "inetads-closed"
      })
  void everyMinerGivesTheExpectedLineAndTheSamePatterns(String name) {
    JsonObject first = run(name);
    for (String miner : MINERS) {
      if (!miner.equals(first.get("miner").getAsString())) {
        JsonObject answer = run(name, "--miner", miner);
        assertEquals(miner, answer.get("miner").getAsString());
        assertEquals(first.get("patterns"), answer.get("patterns"), miner);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"chess, 400, 2029423299", "connect, 10000, 16879864689"})
  void everyMinerCountsDenseData(String name, int support, String count) {
    Path data = SharedData.path("paper/" + name + ".dat.gz");
    for (String miner : MINERS) {
      Command command =
          Command.lamp("mine", data, "--support", support, "--count", "--miner", miner);
      assertEquals(count, command.run().succeeded().out().strip(), miner);
    }
  }

  @Test
  void ticTacToeGivesThePapersAnswer() {
    checkTicTacToe(List.of(), List.of(332, 11, 3462, 287), -24.8584);
  }

  @Test
  void ticTacToeWithTheLargerClassPositive() {
    checkTicTacToe(List.of("--positive", "x won"), List.of(626, 24, 1550, 75), -19.4367);
  }

  @Test
  void subsamplingMushroomLandsNearThePapersFigures() {
    Expected line = line("mushroom");
    Command command =
        Command.lamp("root", line.input(SharedData::path), "--search", "subsampling")
            .with("--subsample", 2, "--repeats", 10);
    Execution text = command.run().succeeded();
    assertTrue((text.out() + text.err()).contains("guarantee"), text.out());
    JsonObject answer = command.with("--json").run().json();
    assertFalse(answer.get("exact").getAsBoolean());
    assertEquals(32, answer.get("rootSupport").getAsDouble(), 1);
    assertEquals(2.4e8, answer.get("testable").getAsDouble(), 0.25e8);
  }

  private static void checkTicTacToe(List<String> options, List<Integer> counts, double best) {
    for (String miner : MINERS) {
      JsonObject answer =
          Command.lamp("run", TIC_TAC_TOE, options, "--miner", miner, "--json").run().json();
      assertEquals(958, answer.get("rows").getAsInt());
      assertEquals(18, answer.get("items").getAsInt());
      assertEquals(
          counts,
          Stream.of("positives", "rootSupport", "testable", "significant")
              .map(key -> answer.get(key).getAsInt())
              .toList());
      JsonObject first = answer.getAsJsonArray("patterns").get(0).getAsJsonObject();
      assertEquals(best, first.get("log10P").getAsDouble(), 0.5e-4);
    }
  }

  private static JsonObject run(String name, Object... options) {
    Expected line = line(name);
    Command command = Command.lamp(line.command(SharedData::path)).with(options);
    JsonObject answer = command.variable("JAVA_OPTS", "-Xmx512m").run().json();
    assertEquals(List.of(), line.differences(answer), () -> name + " " + List.of(options));
    return answer;
  }

  private static Expected line(String name) {
    return Expected.read(SharedData.path("expected.tsv")).get(name);
  }
}
