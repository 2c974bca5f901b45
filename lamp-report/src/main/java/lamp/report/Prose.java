package lamp.report;

import java.util.List;
import lamp.report.internal.Terminal;

/** Makes any text safe to show in a terminal, and lays it out for a width in columns. */
public final class Prose {
  /** The width of a file or a pipe, where no line is broken. */
  public static final int NO_WIDTH = 0;

  private static final int LEAST_ROOM = 24;
  private static final int NARROW_INDENT = 4;

  private Prose() {}

  /** Spells out, as in a Java string, each character that could steer a terminal or hide. */
  public static String escape(String text) {
    return Terminal.escape(text);
  }

  /** An escaped paragraph, ended by a line break. Later lines keep its indent, past its bullet. */
  public static String wrap(String line, int width) {
    int indent = line.length() - line.stripLeading().length();
    if (indent > 0 && line.startsWith("- ", indent)) {
      indent += 2;
    }
    return fill(line.substring(0, indent), line.substring(indent), width);
  }

  /** A term, with its meaning beside it from this column on or, lacking room, below it. */
  public static String hang(String term, int column, String meaning, int width) {
    if (width != NO_WIDTH && width - column < LEAST_ROOM) {
      return wrap(term, width) + fill(" ".repeat(NARROW_INDENT), meaning, width);
    }
    if (Terminal.width(term) >= column) {
      return wrap(term, width) + fill(" ".repeat(column), meaning, width);
    }
    return fill(Terminal.padRight(term, column), meaning, width);
  }

  private static String fill(String start, String text, int width) {
    int indent = Terminal.width(start);
    List<String> lines = width <= indent ? List.of(text) : Terminal.wrap(text, width - indent);
    return (start + String.join("\n" + " ".repeat(indent), lines)).stripTrailing() + "\n";
  }
}
