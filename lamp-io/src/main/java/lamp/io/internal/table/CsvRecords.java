package lamp.io.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Text;
import lamp.io.internal.table.Records.Row;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a text in the manner of RFC 4180, with any separator. Padding may surround a quoted
 * cell, and a quote within an unquoted one is text.
 *
 * <p>Commons CSV gives the same cells, and the tests hold this class to that. It reads one
 * character at a time through two buffers, which takes most of the time that a large table needs.
 */
final class CsvRecords implements Records {
  private static final int END = -1;

  private final Source source;
  private final Reader reader;
  private final char separator;
  private final char[] block = new char[1 << 13];
  private final StringBuilder pending = new StringBuilder();
  private int at;
  private int filled;
  private int line = 1;
  private int lastWidth;

  /** Whether Excel's first line "sep=;" is still to be skipped. */
  private boolean declared;

  CsvRecords(Text text, char separator) {
    this.source = text.source();
    this.separator = separator;
    declared = !text.sample().isEmpty() && Separator.isDeclaration(text.sample().get(0));
    try {
      reader = text.reader();
    } catch (IOException e) {
      throw source.failed(e, 1);
    }
  }

  @Override
  public @Nullable Row next() {
    if (peek() == END) {
      return null;
    }
    int first = line;
    List<String> cells = new ArrayList<>(lastWidth);
    int mark;
    do {
      mark = skipPadding();
      cells.add(CellText.clean(mark == '"' ? quoted(first) : plain()));
      mark = take();
    } while (mark == separator);
    if (mark == '\r' && peek() == '\n') {
      at++;
    }
    line++;
    lastWidth = cells.size();
    if (declared) {
      declared = false;
      return next();
    }
    return new Row(cells, first);
  }

  private String plain() {
    int start = at;
    skipText();
    if (at < filled) {
      return new String(block, start, at - start);
    }
    pending.setLength(0);
    pending.append(block, start, at - start);
    while (at == filled && peek() != END) {
      skipText();
      pending.append(block, 0, at);
    }
    return pending.toString();
  }

  private void skipText() {
    int end = at;
    while (end < filled && !endsCell(block[end])) {
      end++;
    }
    at = end;
  }

  private String quoted(int rowLine) {
    pending.setLength(0);
    int before = take();
    for (int c = take(); c != '"' || peek() == '"'; c = take()) {
      if (c == END || pending.length() > Limits.LINE) {
        throw source.error(rowLine, Delimited.BAD_QUOTE);
      }
      at += c == '"' ? 1 : 0;
      line += c == '\r' || (c == '\n' && before != '\r') ? 1 : 0;
      pending.append((char) c);
      before = c;
    }
    int after = skipPadding();
    if (after != END && !endsCell(after)) {
      throw source.error(rowLine, Delimited.BAD_QUOTE);
    }
    return pending.toString();
  }

  /** Returns the character that follows the padding, without taking it. */
  private int skipPadding() {
    int c = peek();
    while (c != END && !endsCell(c) && Character.isWhitespace(c)) {
      at++;
      c = peek();
    }
    return c;
  }

  private boolean endsCell(int c) {
    return c == separator || c == '\n' || c == '\r';
  }

  private int take() {
    int c = peek();
    at += c == END ? 0 : 1;
    return c;
  }

  private int peek() {
    return at < filled ? block[at] : refill();
  }

  private int refill() {
    try {
      filled = Math.max(0, reader.read(block));
    } catch (IOException e) {
      throw source.failed(e, line);
    }
    at = 0;
    return filled == 0 ? END : block[0];
  }

  @Override
  public char separator() {
    return separator;
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw source.failed(e, 0);
    }
  }
}
