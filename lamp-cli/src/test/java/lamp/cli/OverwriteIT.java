package lamp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No output may be an input, by any route. */
@DisabledOnOs(OS.WINDOWS)
class OverwriteIT {
  private static final Map<String, String> INPUTS =
      Map.of(
          "d.csv", "#id,a,b,ill\nr1,1,1,1\nr2,1,0,1\nr3,0,1,0\nr4,0,0,0\n",
          "v.csv", "#id,sick\nr1,1\nr2,1\nr3,0\nr4,0\n",
          "g.tsv", "first\ta\nfirst\tb\n",
          "s.ped", "f 1 0 0 1 2 A C\nf 2 0 0 1 1 A A\nf 3 0 0 1 1 A A\n",
          "s.map", "1 rs1 0 100\n");

  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    for (Map.Entry<String, String> input : INPUTS.entrySet()) {
      Files.writeString(folder.resolve(input.getKey()), input.getValue());
    }
  }

  private Call run(String script) throws Exception {
    Call call = new Shell(folder).run(script);
    for (Map.Entry<String, String> input : INPUTS.entrySet()) {
      assertEquals(input.getValue(), Files.readString(folder.resolve(input.getKey())), script);
    }
    return call;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lamp run - --label ill -o d.csv < d.csv",
        "lamp find /dev/stdin --label ill -o ./d.csv < d.csv",
        "cat d.csv | lamp root - --label ill -o d.csv",
        "cat d.csv | lamp mine - --support 1 >> d.csv",
        "ln -s d.csv soft.tsv; lamp mine d.csv --support 1 -o soft.tsv",
        "ln d.csv hard.tsv; lamp run hard.tsv --label ill -o d.csv",
        "lamp run d.csv --labels v.csv -o v.csv",
        "lamp run d.csv --label ill --covariate-file /dev/stdin -o v.csv < v.csv",
        "lamp run d.csv --label ill --groups g.tsv -o g.tsv",
        "cat g.tsv | lamp run d.csv --label ill --groups /dev/stdin -o g.tsv",
        "ln -s s.map map.tsv; lamp run s.ped -o map.tsv",
        "lamp inspect s.ped >> s.map",
        "lamp verify d.csv --label ill >> d.csv",
        "lamp classic -p fisher d.csv v.csv 0.05 >> v.csv",
        "lamp classic -p fisher -e d.csv /dev/stdin v.csv 0.05 < d.csv"
      })
  void refusesAndKeepsTheInput(String script) throws Exception {
    Call call = run(script);
    assertEquals(2, call.status(), call.err());
    assertTrue(call.err().contains("it is an input of this run"), call.err());
  }

  @Test
  void refusalIsNotAddedToTheInputEither() throws Exception {
    assertEquals(new Call(2, "", ""), run("lamp run d.csv --label ill >> d.csv 2>&1"));
  }

  @Test
  void earlierResultIsStillReplaced() throws Exception {
    run("echo old > r.tsv; cat d.csv | lamp mine - --label ill --support 2 -o r.tsv").text();
    assertTrue(Files.readString(folder.resolve("r.tsv")).startsWith("support\t"));
  }
}
