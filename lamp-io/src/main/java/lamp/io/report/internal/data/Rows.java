package lamp.io.report.internal.data;

import java.io.IOException;
import java.io.Writer;

/** The lines of a table. They are built in one buffer, and reach the writer in blocks. */
final class Rows {
  private static final int BLOCK = 1 << 15;

  private final char separator;
  private final Writer out;
  private final StringBuilder text = new StringBuilder();
  private boolean started;

  Rows(char separator, Writer out) {
    this.separator = separator;
    this.out = out;
  }

  /** Starts a cell, and returns the buffer to which its text is to be appended. */
  StringBuilder cell() {
    if (started) {
      text.append(separator);
    }
    started = true;
    return text;
  }

  /** Several cells as one text, which may then be appended as one cell is. */
  String joined(Iterable<String> cells) {
    return String.join(String.valueOf(separator), cells);
  }

  void endLine() throws IOException {
    text.append('\n');
    started = false;
    if (text.length() >= BLOCK) {
      drain();
    }
  }

  void line(Iterable<String> cells) throws IOException {
    cell().append(joined(cells));
    endLine();
  }

  /** Hands the finished lines to the writer. */
  void drain() throws IOException {
    out.write(text.toString());
    text.setLength(0);
  }
}
