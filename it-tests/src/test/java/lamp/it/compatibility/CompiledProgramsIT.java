package lamp.it.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import lamp.it.Command;
import lamp.it.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The programs of a release's manual, compiled against that release, run on this version. */
class CompiledProgramsIT {
  private static final Checkout CURRENT = Checkout.current();

  @TempDir Path folder;

  @Test
  void theManualsProgramsPrintWhatTheyDid() throws IOException {
    for (Checkout release : Releases.built()) {
      List<String> programs = new ArrayList<>();
      for (String page : List.of("README.md", "docs/java-api.md")) {
        programs.addAll(Page.read(release.home().resolve(page)).blocks("java"));
      }
      programs.removeIf(program -> !program.contains("void main("));
      assertFalse(programs.isEmpty());
      copyExamples(release);
      for (String program : programs) {
        String name = program.replaceFirst("(?s).*?public class (\\w+).*", "$1");
        Path classes = folder.resolve(release.version()).resolve(name);
        Page.write(classes.resolve(name + ".java"), program);
        compile(classes.resolve(name + ".java"), release.classPath(), classes);
        assertEquals(output(release, classes, name), output(CURRENT, classes, name), name);
      }
    }
  }

  @Test
  void theGuidesMinerGivesWhatItDidAndPassesVerify() throws IOException {
    for (Checkout release : Releases.built()) {
      Path project = folder.resolve(release.version());
      Page guide = Page.read(release.home().resolve("docs/plugins.md"));
      Path plugin = guide.compilePlugin(project, release.jar("lamp-api"));
      Path data = copyExamples(release).resolve("tic-tac-toe.csv");
      for (String command : List.of("run", "run --family closed", "run --max-arity 2", "verify")) {
        List<Object> words = List.of(List.of(command.split(" ")), data, "--miner", "simple");
        assertEquals(
            List.of(),
            Differences.inJson(answer(release, plugin, words), answer(CURRENT, plugin, words)),
            command);
      }
    }
  }

  /** Blank squares get a name, since what gaps do to a result is a listed correction. */
  private Path copyExamples(Checkout release) throws IOException {
    Path examples = Files.createDirectories(folder.resolve("examples"));
    try (Stream<Path> files = Files.list(release.home().resolve("examples"))) {
      for (Path file : files.toList()) {
        String text = Files.readString(file);
        boolean boards = file.endsWith("tic-tac-toe.csv");
        Files.writeString(
            examples.resolve(file.getFileName()),
            boards ? text.replaceAll("(?m)(^|(?<=,))(?=,)", "b") : text);
      }
    }
    return examples;
  }

  private static JsonObject answer(Checkout checkout, Path plugin, List<Object> words) {
    return checkout.lamp(words, "--json").variable("LAMP_CLASSPATH", plugin).run().json();
  }

  private String output(Checkout checkout, Path classes, String name) throws IOException {
    String classPath = classes + File.pathSeparator + checkout.classPath();
    return Command.java("-XX:TieredStopAtLevel=1", "-cp", classPath, name)
        .in(folder)
        .run()
        .succeeded()
        .out();
  }

  private static void compile(Path source, String classPath, Path classes) {
    String[] words = {"-proc:none", "-cp", classPath, "-d", classes.toString(), source.toString()};
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertEquals(0, javac.run(System.out, System.err, words), source + " does not compile.");
  }
}
