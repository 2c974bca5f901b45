package lamp.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's test and format, each one class and one line, reach every part of the product. */
class ExtendingIT {
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final Path EXAMPLE = Command.home().resolve("examples/tic-tac-toe.csv");

  @TempDir static Path folder;

  @BeforeAll
  static void followThePage() throws IOException {
    Page page = Page.read("docs/extending.md");
    page.writeFiles(folder);
    for (String change : page.blocks("diff")) {
      List<String> lines = change.lines().toList();
      assertEquals(3, lines.size(), "a file, a line that is there, and one new line");
      String file = lines.get(0).substring("+++ ".length());
      String known = lines.get(1).substring(1);
      String source = Files.readString(Command.home().resolve(file));
      assertTrue(source.contains(known), known);
      Files.createDirectories(folder.resolve(file).getParent());
      Files.writeString(
          folder.resolve(file), source.replace(known, known + lines.get(2).substring(1)));
    }
    List<String> words =
        new ArrayList<>(List.of("-proc:none", "-cp", CLASS_PATH, "-d", folder + "/classes"));
    try (Stream<Path> files = Files.walk(folder)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(words::add);
    }
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertEquals(0, javac.run(System.out, System.err, words.toArray(String[]::new)));
  }

  private static Execution lamp(Object... arguments) {
    String classes = folder.resolve("classes") + File.pathSeparator + CLASS_PATH;
    return Command.java("-XX:TieredStopAtLevel=1", "-cp", classes, "lamp.cli.Main")
        .with(arguments)
        .run();
  }

  @Test
  void helpListsBoth() {
    String help = lamp("find", "--help").succeeded().out();
    assertTrue(help.contains("less-one") && help.contains("pipes"), help);
  }

  @Test
  void theTestRunsUnderItsOwnName() {
    JsonObject answer = lamp("find", EXAMPLE, "--test", "less-one", "--json").json();
    assertEquals("less-one", answer.get("test").getAsString());
    assertEquals(false, answer.get("guaranteed").getAsBoolean());
    // centre=o is on 340 of the 958 boards, and on 192 of the 332 that x did not win.
    double z = (192.0 * 958 - 340 * 332) * Math.sqrt(957 / (340.0 * 618 * 332 * 626));
    JsonObject best = answer.getAsJsonArray("patterns").get(0).getAsJsonObject();
    assertEquals(
        Math.log10(Erf.erfc(z / Math.sqrt(2)) / 2), best.get("log10P").getAsDouble(), 1e-6);
    assertTrue(lamp("run", EXAMPLE, "--test", "less-one").out().contains("N - 1 chi-square test"));
  }

  @Test
  void theFormatIsRecognisedAndRefusesOtherOptions() throws IOException {
    Path data = Files.writeString(folder.resolve("shop.pipes"), "tea|milk\ntea\nmilk|jam|tea\n");
    JsonObject answer = lamp("inspect", data, "--json").json();
    assertEquals("pipes", answer.get("format").getAsString());
    assertEquals(3, answer.get("items").getAsInt());
    assertEquals(2, lamp("inspect", data, "--sheet", "1").status());
  }
}
