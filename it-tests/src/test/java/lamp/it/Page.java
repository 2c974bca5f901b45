package lamp.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A Markdown page of the checkout, whose examples the tests build. */
public record Page(String text) {
  /** A line that holds only a file's name as code, and then a fenced block. */
  private static final Pattern FILE = Pattern.compile("(?ms)^`([^`\\s]+)`\n\n```\\w*\n(.*?)^```");

  static Page read(String name) throws IOException {
    return read(Command.home().resolve(name));
  }

  public static Page read(Path file) throws IOException {
    return new Page(Files.readString(file));
  }

  /** The part above this heading. */
  Page above(String heading) {
    return new Page(text.substring(0, text.indexOf("\n" + heading + "\n")));
  }

  /** The first fenced block in this language. */
  String block(String language) {
    return blocks(language).stream()
        .findFirst()
        .orElseThrow(() -> new AssertionError("The page has no " + language + " block."));
  }

  /** Every fenced block in this language. */
  public List<String> blocks(String language) {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(text)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** Writes the files that the page shows. */
  void writeFiles(Path folder) throws IOException {
    for (MatchResult file : FILE.matcher(text).results().toList()) {
      write(folder.resolve(file.group(1)), file.group(2));
    }
  }

  /** Builds the plugin that the page shows against this jar alone, into a folder of classes. */
  public Path compilePlugin(Path project, Path api) throws IOException {
    writeFiles(project);
    Path classes = project.resolve("src/main/resources");
    List<String> words = new ArrayList<>(List.of("-cp", api.toString(), "-d", classes.toString()));
    try (Stream<Path> files = Files.walk(project.resolve("src/main/java"))) {
      files.filter(Files::isRegularFile).forEach(source -> words.add(source.toString()));
    }
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertEquals(0, javac.run(System.out, System.err, words.toArray(String[]::new)), "javac");
    return classes;
  }

  public static void write(Path file, String content) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, content);
  }
}
