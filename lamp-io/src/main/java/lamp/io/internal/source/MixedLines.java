package lamp.io.internal.source;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * Decodes a file that was pasted together from lines in UTF-8 and lines in Windows-1252. A line
 * that is partly UTF-8 is neither, and keeps its undecoded bytes.
 */
final class MixedLines extends Reader {
  private final InputStream in;
  private final CharsetDecoder unicode = Text.decoder(StandardCharsets.UTF_8);
  private final CharsetDecoder legacy = Text.decoder(Text.legacy());
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private CharBuffer line = CharBuffer.allocate(0);

  /** Reads bytes whose lines are known to be within the limit. */
  MixedLines(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (!line.hasRemaining() && !nextLine()) {
      return -1;
    }
    int count = Math.min(length, line.remaining());
    line.get(into, offset, count);
    return count;
  }

  private boolean nextLine() throws IOException {
    bytes.reset();
    for (int next = in.read(); next >= 0; next = in.read()) {
      bytes.write(next);
      if (next == '\n' || next == '\r') {
        break;
      }
    }
    byte[] written = bytes.toByteArray();
    line = unicode.decode(ByteBuffer.wrap(written));
    boolean undecoded = false;
    boolean decoded = false;
    for (int at = 0; at < line.length(); at++) {
      undecoded |= line.charAt(at) == TextScan.UNDECODED;
      decoded |= line.charAt(at) != TextScan.UNDECODED && line.charAt(at) >= 0x80;
    }
    if (undecoded && !decoded) {
      line = legacy.decode(ByteBuffer.wrap(written));
    }
    return written.length > 0;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
