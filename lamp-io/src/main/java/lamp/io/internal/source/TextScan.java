package lamp.io.internal.source;

import java.io.IOException;
import java.io.Reader;
import lamp.api.Monitor;

/** One pass over a file, in constant memory, that refuses what no parser should have to meet. */
final class TextScan {
  /** Stands for bytes that could not be decoded. Unicode never assigns it. */
  static final char UNDECODED = '\uFFFF';

  /** A bit for each control character that text may hold: bell to return, Ctrl-Z and escape. */
  private static final int TEXT_CONTROLS = (0x7f << 7) | (1 << 26) | (1 << 27);

  private final Source source;
  private int line = 1;
  private long position;
  private long lineStart;
  private long afterReturn = -1;
  private int firstUndecodedLine;
  private boolean nonAscii;
  private boolean visible;

  private TextScan(Source source) {
    this.source = source;
  }

  static TextScan of(Text text, Monitor monitor) {
    TextScan scan = new TextScan(text.source());
    char[] block = new char[1 << 13];
    try (Reader reader = text.reader()) {
      for (int read = reader.read(block); read >= 0; read = reader.read(block)) {
        monitor.check();
        scan.take(block, read);
      }
    } catch (IOException e) {
      throw text.source().failed(e, scan.line);
    }
    if (!scan.visible) {
      throw text.source().error("The file is empty. Check that it was written in full.");
    }
    return scan;
  }

  /** The first line with bytes that are not valid in the encoding, or 0. */
  int firstUndecodedLine() {
    return firstUndecodedLine;
  }

  /** Whether some character beyond ASCII was decoded. */
  boolean hasNonAscii() {
    return nonAscii;
  }

  private void take(char[] block, int length) {
    for (int at = 0; at < length; at++) {
      char c = block[at];
      if (c < ' ') {
        control(c, position + at);
      } else if (c >= 0x80) {
        beyondAscii(c);
      }
    }
    for (int at = 0; at < length && !visible; at++) {
      visible = block[at] > ' ' && !Character.isWhitespace(block[at]);
    }
    position += length;
    checkLength(position);
  }

  private void control(char c, long at) {
    if (c == '\n' || c == '\r') {
      checkLength(at);
      if ((c == '\r' || at != afterReturn) && ++line > Limits.CELLS) {
        throw source.error("There are more than " + Limits.CELLS + " lines, the limit.");
      }
      lineStart = at + 1;
      afterReturn = c == '\r' ? lineStart : -1;
    } else if ((TEXT_CONTROLS & (1 << c)) == 0) {
      throw source.error(
          line,
          "This is binary data, not text (it holds the byte "
              + (int) c
              + "). Export the data as CSV, or unpack it if it is an archive.");
    }
  }

  private void beyondAscii(char c) {
    if (c != UNDECODED) {
      nonAscii = true;
    } else if (firstUndecodedLine == 0) {
      firstUndecodedLine = line;
    }
  }

  private void checkLength(long at) {
    if (at - lineStart > Limits.LINE) {
      throw source.error(
          line,
          "The line is longer than "
              + Limits.LINE
              + " characters, the limit. Check that the file has line breaks.");
    }
  }
}
