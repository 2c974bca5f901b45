package lamp.io.internal.genotype;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import lamp.api.InputException;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.Source;

/**
 * Whole lines of a stream, as bytes in a buffer. Every line there ends in LF, so a parser needs no
 * check of bounds, and it finds the end of the line as it goes.
 */
final class ByteLines {
  /** A parser may look this many bytes past the LF of a line. */
  private static final int SLACK = 4;

  private final Source source;
  private final InputStream in;

  byte[] bytes = new byte[(1 << 17) + SLACK];

  /** The next byte to parse. */
  int at;

  /** The end of the last whole line in the buffer. */
  private int whole;

  private int filled;
  private long passed;
  private int number;
  private boolean ended;
  private boolean unterminated;

  ByteLines(Source source, InputStream in) {
    this.source = source;
    this.in = in;
  }

  /** Moves to the next line, if there is one. The cursor must not have passed this line's LF. */
  boolean next() {
    if (number > 0) {
      while (bytes[at] != '\n') {
        at++;
      }
      at++;
    }
    if (++number > Limits.CELLS) {
      throw source.error("There are more than " + Limits.CELLS + " lines, the limit.");
    }
    try {
      return at < whole || refill();
    } catch (IOException e) {
      throw source.failed(e, number);
    }
  }

  private boolean refill() throws IOException {
    System.arraycopy(bytes, whole, bytes, 0, filled - whole);
    filled -= whole;
    passed += whole;
    at = 0;
    whole = 0;
    while (whole == 0 && !ended) {
      if (filled == bytes.length - SLACK) {
        grow();
      }
      int read = in.read(bytes, filled, bytes.length - SLACK - filled);
      ended = read < 0;
      int searched = filled;
      filled += Math.max(0, read);
      for (int end = filled; end > searched && whole == 0; end--) {
        whole = bytes[end - 1] == '\n' ? end : 0;
      }
    }
    if (whole == 0 && filled > 0) {
      unterminated = true;
      bytes[filled++] = '\n';
      bytes = bytes.length - filled < SLACK ? Arrays.copyOf(bytes, filled + SLACK) : bytes;
      whole = filled;
    }
    return whole > 0;
  }

  private void grow() {
    if (filled > Limits.LINE) {
      throw error(
          "The line is longer than "
              + Limits.LINE
              + " characters, the limit. Check that the file has line breaks.");
    }
    bytes = Arrays.copyOf(bytes, Math.min(2 * filled, Limits.LINE + 1) + SLACK);
  }

  /** Whether the cursor is at the end of the line. */
  boolean atEnd() {
    return bytes[at] == '\n' || (bytes[at] == '\r' && bytes[at + 1] == '\n');
  }

  /** Whether the line goes on with this ASCII text. */
  boolean startsWith(String text) {
    int same = 0;
    while (same < text.length() && bytes[at + same] == (byte) text.charAt(same)) {
      same++;
    }
    return same == text.length();
  }

  /** Moves to the tab or the line's end that ends the field. */
  void skipField() {
    byte[] line = bytes;
    int end = at;
    while (line[end] != '\t' && line[end] != '\n') {
      end++;
    }
    at = end > at && line[end] == '\n' && line[end - 1] == '\r' ? end - 1 : end;
  }

  /** The text up to the end of the field, to which it moves. */
  String field() {
    int start = at;
    skipField();
    return new String(bytes, start, at - start, UTF_8);
  }

  /** Steps over a tab, if one comes next. */
  boolean takeTab() {
    boolean found = bytes[at] == '\t';
    at += found ? 1 : 0;
    return found;
  }

  /** The number of the line, from 1. */
  int number() {
    return number;
  }

  /** The number of bytes before the cursor. */
  long position() {
    return passed + at;
  }

  /** Whether the stream ended without a line break. */
  boolean isUnterminated() {
    return unterminated;
  }

  InputException error(String message) {
    return source.error(number, message);
  }
}
