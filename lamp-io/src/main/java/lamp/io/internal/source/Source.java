package lamp.io.internal.source;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import lamp.api.InputException;
import org.jspecify.annotations.Nullable;

/** Bytes that can be read any number of times: a file, or what was kept of a pipe. */
public final class Source {
  static final String STANDARD_INPUT = "standard input";
  private static final int BLOCK = 1 << 16;
  private static final int HEAD = 256;

  /** Deflate cannot shrink data by more than this factor. */
  private static final int BEST_COMPRESSION = 1032;

  private final String name;
  private final File file;
  private byte @Nullable [] kept;
  private boolean gzip;
  private byte[] head = {};
  private volatile @Nullable String sha256;

  private Source(String name, File file) {
    this.name = name;
    this.file = file;
  }

  static String nameOf(Path path) {
    return path.toString().equals("-") ? STANDARD_INPUT : path.toString();
  }

  static Source of(Path path) {
    Source source = new Source(nameOf(path), path.toFile());
    try {
      source.prepare(path.toString().equals("-"));
    } catch (IOException e) {
      throw source.failed(e, 1);
    }
    return source;
  }

  private void prepare(boolean standardInput) throws IOException {
    if (standardInput) {
      keep(System.in);
    } else if (!file.exists()) {
      throw error("There is no such file. Check the path.");
    } else if (file.isDirectory()) {
      throw error("This is a folder. Name a file in it.");
    } else if (!file.isFile()) {
      try (InputStream pipe = new FileInputStream(file)) {
        keep(pipe);
      }
    }
    readHead();
    if (startsWith(0x1f, 0x8b)) {
      gzip = true;
      readHead();
      if (storedSize() > Limits.UNPACKED / BEST_COMPRESSION) {
        checkUnpackedSize();
      }
    }
  }

  private void keep(InputStream pipe) throws IOException {
    byte[] bytes = new byte[BLOCK];
    int size = 0;
    for (int read = 0;
        read >= 0;
        read = pipe.read(bytes, size, Math.min(BLOCK, bytes.length - size))) {
      size += read;
      Limits.checkUnpacked(this, size);
      if (size == bytes.length) {
        bytes = Arrays.copyOf(bytes, (int) Math.min(Limits.UNPACKED + 1L, 2L * size));
      }
    }
    kept = Arrays.copyOf(bytes, size);
  }

  private void readHead() throws IOException {
    try (InputStream in = open()) {
      head = in.readNBytes(HEAD);
    }
  }

  /** Unpacks once without keeping anything, so that a refusal needs no memory. */
  private void checkUnpackedSize() throws IOException {
    byte[] block = new byte[BLOCK];
    long size = 0;
    try (InputStream in = open()) {
      for (int read = in.read(block); read >= 0; read = in.read(block)) {
        size += read;
        Limits.checkUnpacked(this, size);
      }
    } catch (EOFException | ZipException damaged) {
      // The parser will meet the same damage, and it knows the line.
      return;
    }
  }

  /** Its path as given, or {@code standard input}. */
  public String name() {
    return name;
  }

  /** The end of the name after its last dot, in lower case and not counting ".gz". */
  public String extension() {
    String lower = file.getName().toLowerCase(Locale.ROOT);
    String bare = lower.endsWith(".gz") ? lower.substring(0, lower.length() - 3) : lower;
    return bare.indexOf('.') < 0 ? "" : bare.substring(bare.lastIndexOf('.') + 1);
  }

  /** Whether the bytes came from standard input or another pipe. */
  public boolean isPipe() {
    return kept != null;
  }

  /** The file, if the content lies in it as it is. */
  public @Nullable File plainFile() {
    return kept == null && !gzip ? file : null;
  }

  /** The size of the content, or 0 if that is not known before it is unpacked. */
  public long knownSize() {
    return gzip ? 0 : storedSize();
  }

  private long storedSize() {
    return kept == null ? file.length() : kept.length;
  }

  /** Whether the content starts with these bytes. */
  public boolean startsWith(int... bytes) {
    for (int at = 0; at < bytes.length; at++) {
      if (at >= head.length || head[at] != (byte) bytes[at]) {
        return false;
      }
    }
    return true;
  }

  byte[] head() {
    return head;
  }

  /** The content, unpacked if it is gzipped. */
  public InputStream open() throws IOException {
    InputStream stored = openStored();
    return gzip ? unpacked(stored) : stored;
  }

  private static InputStream unpacked(InputStream stored) throws IOException {
    try {
      return new GZIPInputStream(stored, BLOCK);
    } catch (IOException e) {
      stored.close();
      throw e;
    }
  }

  private InputStream openStored() throws IOException {
    if (kept != null) {
      return new ByteArrayInputStream(kept);
    }
    return new FileInputStream(file);
  }

  /** The SHA-256 of the bytes as stored, in hexadecimal. It is computed when first asked for. */
  public String sha256() {
    String known = sha256;
    if (known != null) {
      return known;
    }
    try (InputStream in = openStored()) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      byte[] block = new byte[BLOCK];
      for (int read = in.read(block); read >= 0; read = in.read(block)) {
        digest.update(block, 0, read);
      }
      known = HexFormat.of().formatHex(digest.digest());
      sha256 = known;
      return known;
    } catch (IOException e) {
      throw failed(e, 0);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }

  /** An error about the whole file. */
  public InputException error(String message) {
    return error(0, message);
  }

  /** An error at a line; 0 if none is known. */
  public InputException error(int line, String message) {
    return new InputException(place(line) + message);
  }

  /** The error for a read that failed at a line; 0 if none is known. */
  public InputException failed(IOException cause, int line) {
    if (gzip && (cause instanceof EOFException || cause instanceof ZipException)) {
      String fault = cause instanceof EOFException ? "cut off" : "damaged";
      return new InputException(
          place(line) + "The gzip data is " + fault + ". Copy or download the file again.", cause);
    }
    return new InputException(place(0) + "It cannot be read: " + cause.getMessage(), cause);
  }

  private String place(int line) {
    return line > 0 ? name + ", line " + line + ": " : name + ": ";
  }
}
