package lamp.io.internal.source;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a file or a pipe, before any unpacking. A pipe is kept in memory, unless it is read
 * {@linkplain #once only once}.
 */
final class StoredBytes {
  private static final int BLOCK = 1 << 16;

  /** Enough of a pipe to unpack its first bytes: a block of bzip2 takes under 1 MB. */
  private static final int START = 2 << 20;

  private final Source source;
  private final File file;

  /** What has been read of a pipe; null for a file. */
  private byte @Nullable [] kept;

  /** The rest of the pipe; null once nothing is left of it. */
  private @Nullable InputStream rest;

  /** The digest of a pipe that was passed on and not kept. */
  private @Nullable MessageDigest passedOn;

  private @Nullable String sha256;

  StoredBytes(Source source, File file) {
    this.source = source;
    this.file = file;
  }

  /** Takes the bytes from this pipe, and closes it at its end. */
  void pipeFrom(InputStream pipe) throws IOException {
    // FileInputStream's own readNBytes seeks on some versions of Java, which a pipe cannot.
    kept = new FilterInputStream(pipe) {}.readNBytes(START);
    if (kept.length < START) {
      pipe.close();
    } else {
      rest = pipe;
    }
  }

  boolean isPipe() {
    return kept != null;
  }

  /** The file, which is not to be read if it is a pipe. */
  File file() {
    return file;
  }

  /** All the bytes of a pipe; null for a file. */
  byte @Nullable [] piped() throws IOException {
    if (passedOn != null) {
      throw source.error("A pipe can be read only once. Save it to a file, and give its path.");
    }
    if (kept != null && rest != null) {
      try (InputStream pipe = rest) {
        kept = withRest(kept, pipe);
      }
      rest = null;
    }
    return kept;
  }

  private byte[] withRest(byte[] start, InputStream pipe) throws IOException {
    byte[] bytes = start;
    int size = start.length;
    for (int read = 0;
        read >= 0;
        read = pipe.read(bytes, size, Math.min(BLOCK, bytes.length - size))) {
      size += read;
      Limits.checkUnpacked(source, size);
      if (size == bytes.length) {
        bytes = Arrays.copyOf(bytes, (int) Math.min(Limits.UNPACKED + 1L, 2L * size));
      }
    }
    return Arrays.copyOf(bytes, size);
  }

  long size() throws IOException {
    byte[] piped = piped();
    return piped == null ? file.length() : piped.length;
  }

  /** The bytes, of which a pipe may give only the start. */
  InputStream start() throws IOException {
    return kept == null ? new FileInputStream(file) : new ByteArrayInputStream(kept);
  }

  /** All the bytes. */
  InputStream open() throws IOException {
    byte[] piped = piped();
    return piped == null ? new FileInputStream(file) : new ByteArrayInputStream(piped);
  }

  /** All the bytes, without keeping those of a pipe. */
  InputStream once() throws IOException {
    if (rest == null) {
      return open();
    }
    passedOn = newDigest();
    InputStream whole = new DigestInputStream(new SequenceInputStream(start(), rest), passedOn);
    rest = null;
    return whole;
  }

  synchronized String sha256() throws IOException {
    if (sha256 == null) {
      MessageDigest digest = passedOn == null ? newDigest() : passedOn;
      if (passedOn == null) {
        try (InputStream in = new DigestInputStream(open(), digest)) {
          in.transferTo(OutputStream.nullOutputStream());
        }
      }
      sha256 = HexFormat.of().formatHex(digest.digest());
    }
    return sha256;
  }

  private static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }
}
