package lamp.io.internal.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * The content of every member of a gzip file (RFC 1952), or an exception if one is not whole.
 *
 * <p>Neither library reader will do. {@code GZIPInputStream} takes a cut or damaged header of a
 * later member for the end of the file. That of Commons Compress refuses the zeros with which tapes
 * and some writers pad a file, which gzip accepts.
 */
final class GzipMembers extends InputStream {
  private static final int DEFLATE = 8;
  private static final int HEADER_CHECKSUM = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;

  /** The bytes "BC", which name the extra field that makes a member a block of bgzip. */
  private static final int BGZIP_FIELD = 0x4342;

  private final InputStream in;
  private final Inflater inflater = new Inflater(true);
  private final CRC32 checksum = new CRC32();
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean inMember;
  private boolean bgzipBlock;

  GzipMembers(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    while (inMember || startMember()) {
      int read = inflate(into, offset, length);
      if (read > 0) {
        checksum.update(into, offset, read);
        return read;
      } else if (inflater.finished()) {
        endMember();
      } else if (fill()) {
        inflater.setInput(buffer, position, limit - position);
      } else {
        throw new EOFException();
      }
    }
    return -1;
  }

  private int inflate(byte[] into, int offset, int length) throws ZipException {
    try {
      int read = inflater.inflate(into, offset, length);
      position = limit - inflater.getRemaining();
      return read;
    } catch (DataFormatException e) {
      throw (ZipException) new ZipException("Not deflated data").initCause(e);
    }
  }

  /** Reads a header. Returns false at the end of the file. */
  private boolean startMember() throws IOException {
    if (!fill() || buffer[position] == 0) {
      endFile();
      return false;
    }
    if (number(1) != 0x1f || number(1) != 0x8b || number(1) != DEFLATE) {
      throw new ZipException("Not the start of a member");
    }
    long flags = number(1);
    skipBytes(6);
    bgzipBlock = (flags & EXTRA) != 0 && hasBgzipField();
    if ((flags & NAME) != 0) {
      skipText();
    }
    if ((flags & COMMENT) != 0) {
      skipText();
    }
    skipBytes((flags & HEADER_CHECKSUM) != 0 ? 2 : 0);
    checksum.reset();
    inflater.reset();
    inflater.setInput(buffer, position, limit - position);
    inMember = true;
    return true;
  }

  private boolean hasBgzipField() throws IOException {
    long length = number(2);
    boolean found = length >= 2 && number(2) == BGZIP_FIELD;
    skipBytes(length >= 2 ? length - 2 : length);
    return found;
  }

  private void endMember() throws IOException {
    if (number(4) != checksum.getValue() || (int) number(4) != (int) inflater.getBytesWritten()) {
      throw new ZipException("Wrong checksum");
    }
    inMember = false;
  }

  /** bgzip ends a file with an empty block, so that a cut between two blocks shows. */
  private void endFile() throws IOException {
    if (bgzipBlock && inflater.getBytesWritten() > 0) {
      throw new EOFException();
    }
    while (fill()) {
      if (buffer[position++] != 0) {
        throw new ZipException("Data after the last member");
      }
    }
  }

  /** A number of this many bytes, the lowest first. */
  private long number(int bytes) throws IOException {
    long number = 0;
    for (int index = 0; index < bytes; index++) {
      if (!fill()) {
        throw new EOFException();
      }
      number |= (buffer[position++] & 0xffL) << (8 * index);
    }
    return number;
  }

  private void skipBytes(long count) throws IOException {
    for (long left = count; left > 0; left--) {
      number(1);
    }
  }

  private void skipText() throws IOException {
    long character;
    do {
      character = number(1);
    } while (character != 0);
  }

  /** Whether there is a byte at the position, after reading more if need be. */
  private boolean fill() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    return position < limit;
  }

  @Override
  public void close() throws IOException {
    inflater.end();
    in.close();
  }
}
