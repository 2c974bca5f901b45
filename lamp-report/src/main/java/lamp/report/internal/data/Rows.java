package lamp.report.internal.data;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import lamp.report.internal.DelimitedCells;
import lamp.report.internal.Names;
import lamp.report.internal.Terminal;

/**
 * The lines of a table. They are built in one array, and reach the writer in blocks. A name is
 * checked as it is copied, since a long list is mostly short names that need no escaping.
 */
final class Rows {
  private static final int BLOCK = 1 << 15;
  private static final int LONGEST_COUNT = 19;

  private final char separator;
  private final Writer out;
  private char[] text = new char[2 * BLOCK];
  private int length;
  private boolean started;

  Rows(char separator, Writer out) {
    this.separator = separator;
    this.out = out;
  }

  /** The cell for some sentences, after a start that may be empty. */
  static String sentences(String start, Iterable<String> sentences) {
    return DelimitedCells.text(start + Terminal.escape(String.join(" ", sentences)));
  }

  /** Adds a cell that is ready as it is, or several that are {@link #joined}. */
  void cell(String ready) {
    startCell(ready.length());
    append(ready);
  }

  /** Adds a cell for a number that is not negative. */
  void cell(long count) {
    startCell(LONGEST_COUNT);
    int digits = 1;
    for (long rest = count / 10; rest > 0; rest /= 10) {
      digits++;
    }
    long rest = count;
    for (int at = length + digits - 1; at >= length; at--, rest /= 10) {
      text[at] = (char) ('0' + rest % 10);
    }
    length += digits;
  }

  /** Adds the cell that {@link DelimitedCells#list} makes of these names. */
  void cell(List<String> names) {
    startCell(0);
    int start = length;
    boolean plain = true;
    for (int index = 0, size = names.size(); index < size && plain; index++) {
      plain = appendName(names.get(index), index == 0);
    }
    if (!plain) {
      String escaped = DelimitedCells.list(names);
      length = start;
      reserve(escaped.length());
      append(escaped);
    }
  }

  String joined(Iterable<String> cells) {
    return String.join(String.valueOf(separator), cells);
  }

  void endLine() throws IOException {
    reserve(1);
    text[length++] = '\n';
    started = false;
    if (length >= BLOCK) {
      drain();
    }
  }

  void line(Iterable<String> cells) throws IOException {
    cell(joined(cells));
    endLine();
  }

  /** Hands the finished lines to the writer. */
  void drain() throws IOException {
    out.write(text, 0, length);
    length = 0;
  }

  /** Tells whether the name may stay as it was copied. */
  private boolean appendName(String name, boolean first) {
    int size = name.length();
    reserve(size + Names.AND.length());
    char[] into = text;
    int at = length;
    if (!first) {
      into[at++] = ' ';
      into[at++] = '&';
      into[at++] = ' ';
    }
    for (int index = 0; index < size; index++) {
      char unit = name.charAt(index);
      if (!DelimitedCells.isPlain(unit)) {
        return false;
      }
      into[at++] = unit;
    }
    length = at;
    return !first || (size > 0 && DelimitedCells.isPlainStart(name.charAt(0)));
  }

  private void startCell(int size) {
    reserve(size + 1);
    if (started) {
      text[length++] = separator;
    }
    started = true;
  }

  private void append(String ready) {
    ready.getChars(0, ready.length(), text, length);
    length += ready.length();
  }

  private void reserve(int size) {
    if (size > text.length - length) {
      text = Arrays.copyOf(text, Math.max(2 * text.length, length + size));
    }
  }
}
