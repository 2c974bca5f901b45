package lamp.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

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
  public void writeFiles(Path folder) throws IOException {
    for (MatchResult file : FILE.matcher(text).results().toList()) {
      write(folder.resolve(file.group(1)), file.group(2));
    }
  }

  public static void write(Path file, String content) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, content);
  }
}
