package lamp.it.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lamp.it.Execution;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Commands keep their exit statuses, JSON keys and values, and the columns of their tables. */
class CommandsIT {
  private static final Checkout CURRENT = Checkout.current();

  @TempDir static Path folder;

  @BeforeAll
  static void writeInputs() throws IOException {
    Inputs.write(folder);
  }

  @ParameterizedTest(name = "{2}")
  @CsvFileSource(resources = "commands.txt", delimiter = '|')
  void aCommandAnswersAsItDid(String since, int status, String command) throws IOException {
    String after = output(CURRENT, command, status);
    for (Checkout release : Releases.since(since)) {
      String before = output(release, command, status);
      assertFalse(status == 0 && before.isBlank(), "There is nothing to compare.");
      List<String> differences =
          before.startsWith("{")
              ? Differences.inJson(JsonParser.parseString(before), JsonParser.parseString(after))
              : Differences.inTable(before, after, command.endsWith("out.csv") ? "," : "\t");
      assertEquals(List.of(), differences, "lamp " + command + ", since " + release);
    }
  }

  @Test
  void aRemovedKeyIsFound() throws IOException {
    String command = "run games.csv --top 1 --json";
    String before = output(Releases.built().get(0), command, 0);
    JsonObject after = JsonParser.parseString(output(CURRENT, command, 0)).getAsJsonObject();
    after.remove("testable");
    after.getAsJsonArray("patterns").get(0).getAsJsonObject().remove("core");
    assertEquals(
        List.of("/testable is gone", "/patterns/0/core is gone"),
        Differences.inJson(JsonParser.parseString(before), after));
  }

  /** The file that the command names last, after {@code -o}, or else its standard output. */
  private static String output(Checkout checkout, String command, int status) throws IOException {
    List<String> words = List.of(command.split(" "));
    Execution run = checkout.lamp(words).in(folder).run();
    assertEquals(status, run.status(), "lamp " + command + " in " + checkout + ": " + run.err());
    if (status != 0 || !words.contains("-o")) {
      // lamp.py's layout starts with the version and ends with the time.
      return run.out().replaceAll("\\(lamp classic .*\\)|Time \\(sec\\.\\).*", "");
    }
    Path file = folder.resolve(words.get(words.size() - 1));
    String text = Files.readString(file);
    Files.delete(file);
    return text;
  }
}
