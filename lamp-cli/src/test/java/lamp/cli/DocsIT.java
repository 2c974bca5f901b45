package lamp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the examples of README.md and docs/, each page in order in a folder of its own.
 *
 * <ul>
 *   <li>A block tagged {@code sh} is run, but for lines that start Maven. Tag one that must not run
 *       {@code bash}.
 *   <li>A {@code text} block right after it is its output: those lines must appear in that order,
 *       whatever their spacing. A line of three dots stands for any lines.
 *   <li>A {@code java} block with such output is a whole program, and is run too.
 *   <li>A block tagged like {@code csv file=patients.csv} is saved under that name.
 * </ul>
 */
@DisabledOnOs(OS.WINDOWS)
class DocsIT {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```([^\\n]*)\\n(.*?)^```$(?:\\s*^```text\\n(.*?)^```$)?");

  @TempDir Path scratch;

  @TestFactory
  List<DynamicTest> examples() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> top = Files.list(Call.HOME);
        Stream<Path> docs = Files.list(Call.HOME.resolve("docs"))) {
      for (Path page : Stream.concat(top, docs).sorted().toList()) {
        // The tests that install the packages run that page.
        if (page.toString().endsWith(".md") && !page.endsWith("python-and-r.md")) {
          collect(page, tests);
        }
      }
    }
    assertTrue(tests.size() >= 20);
    return tests;
  }

  private void collect(Path page, List<DynamicTest> tests) throws IOException {
    Path folder = Files.createDirectory(scratch.resolve(page.getFileName().toString()));
    Path launcher = Files.createDirectory(folder.resolve("bin")).resolve("lamp");
    assertTrue(
        Files.writeString(launcher, "#!/bin/sh\nexec lamp \"$@\"\n").toFile().setExecutable(true));
    try (Stream<Path> examples = Files.walk(Call.EXAMPLE.getParent())) {
      for (Path example : examples.toList()) {
        Files.copy(example, folder.resolve(Call.HOME.relativize(example)));
      }
    }
    String text = Files.readString(page);
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      String tag = block.group(1).strip();
      String body = block.group(2);
      String output = block.group(3) == null ? "" : block.group(3);
      String place =
          page.getFileName() + ":" + (text.substring(0, block.start()).lines().count() + 1);
      if (tag.contains(" file=")) {
        Path file = folder.resolve(tag.substring(tag.indexOf('=') + 1));
        tests.add(DynamicTest.dynamicTest(place, () -> Files.writeString(file, body)));
      } else if (tag.equals("sh") || (tag.equals("java") && !output.isEmpty())) {
        tests.add(
            DynamicTest.dynamicTest(place, () -> check(place, run(folder, tag, body), output)));
      }
    }
  }

  private static Call run(Path folder, String language, String code) throws Exception {
    if (language.equals("sh")) {
      return new Shell(folder).run(code.replaceAll("(?m)^mvn .*$", ""));
    }
    Files.writeString(folder.resolve("Example.java"), code);
    String jars = Call.HOME.resolve("lamp-cli/target/lib") + "/*";
    return new Shell(folder)
        .run("\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -cp '" + jars + "' Example.java");
  }

  private static void check(String place, Call call, String expected) {
    assertEquals(0, call.status(), place + "\n" + call.err());
    List<String> rest = lines(call.out());
    for (String line : lines(expected)) {
      int found = rest.indexOf(line);
      assertTrue(found >= 0, place + " shows '" + line + "', but the output is\n" + call.out());
      rest = rest.subList(found + 1, rest.size());
    }
  }

  private static List<String> lines(String text) {
    return text.lines()
        .map(line -> line.strip().replaceAll("\\s+", " "))
        .filter(line -> !line.isEmpty() && !line.equals("..."))
        .toList();
  }
}
