package lamp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import lamp.report.Prose;

/** What one use of the command line came to. */
record Call(int status, String out, String err) {
  static final Path HOME = Path.of(System.getProperty("lamp.home"));
  static final Path EXAMPLE = HOME.resolve("examples/tic-tac-toe.csv");

  /** Runs in this process. The line is split at spaces, and each further word is added whole. */
  static Call of(String line, Object... more) {
    return atWidth(Prose.NO_WIDTH, line, more);
  }

  static Call atWidth(int width, String line, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            words(line, more),
            new StandardStreams(out, err, width, Prose.NO_WIDTH),
            () -> Duration.ZERO);
    return new Call(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The word DATA stands for the example. */
  static List<String> words(String line, Object... more) {
    List<String> words = new ArrayList<>();
    for (String word : line.isEmpty() ? new String[0] : line.split(" ")) {
      words.add(word.equals("DATA") ? EXAMPLE.toString() : word);
    }
    for (Object word : more) {
      words.add(word.toString());
    }
    return words;
  }

  /** The output of a call that must have succeeded. */
  String text() {
    assertEquals(0, status, err);
    return out;
  }

  JsonObject json() {
    return JsonParser.parseString(text()).getAsJsonObject();
  }

  long number(String key) {
    return json().get(key).getAsLong();
  }
}
