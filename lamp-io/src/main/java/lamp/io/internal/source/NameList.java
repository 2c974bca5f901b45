package lamp.io.internal.source;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** A file with a name on each line, such as the variants to keep. */
final class NameList {
  private NameList() {}

  /** The names in order. Blank lines and comments are skipped, and quotes are taken off. */
  static Set<String> read(Source source, ReadContext context) {
    Set<String> names = new LinkedHashSet<>();
    try (Lines lines = Text.of(source, context).lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        String name = line.strip();
        if (name.isEmpty() || name.startsWith("#")) {
          continue;
        }
        if (name.indexOf('\t') >= 0) {
          throw lines.error(
              "The line has several columns, but `extract()` takes one name on each line."
                  + " Keep only the column of names.");
        }
        boolean quoted = name.length() > 2 && name.startsWith("\"") && name.endsWith("\"");
        names.add(quoted ? name.substring(1, name.length() - 1) : name);
      }
    }
    if (names.isEmpty()) {
      throw source.error("The file lists no names for `extract()`. Give one on each line.");
    }
    return Collections.unmodifiableSet(names);
  }
}
