package lamp.io.internal.source;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import lamp.api.InputException;
import lamp.api.Monitor;
import org.jspecify.annotations.Nullable;

/** The content of a file or a pipe, unpacked if need be, which can be read any number of times. */
public final class Source {
  static final String STANDARD_INPUT = "standard input";
  private static final int BLOCK = 1 << 16;
  private static final int HEAD = 256;

  /** Deflate cannot shrink data by more than this factor. */
  private static final int BEST_DEFLATION = 1032;

  /** Unpacked content is kept for the next pass if it takes at most one in so many of the heap. */
  private static final int HEAP_SHARE = 32;

  private final String name;
  private final StoredBytes stored;
  private final Monitor monitor;
  private @Nullable Compression compression;

  /** The name of the content: that of the file without ".gz", or that of a zip's only entry. */
  private String contentName;

  private byte[] head = {};
  private boolean measured;
  private SoftReference<byte @Nullable []> unpacked = new SoftReference<>(null);

  private Source(String name, File file, Monitor monitor) {
    this.name = name;
    this.monitor = monitor;
    stored = new StoredBytes(this, file);
    contentName = Compression.withoutEnding(file.getName());
  }

  static String nameOf(Path path) {
    return path.toString().equals("-") ? STANDARD_INPUT : path.toString();
  }

  static Source of(Path path, Monitor monitor) {
    Source source = new Source(nameOf(path), path.toFile(), monitor);
    try {
      source.connect(path.toString().equals("-"));
      source.readHead();
    } catch (IOException e) {
      throw source.failed(e, source.compression == Compression.GZIP ? 1 : 0);
    }
    return source;
  }

  private void connect(boolean standardInput) throws IOException {
    File file = stored.file();
    if (standardInput) {
      stored.pipeFrom(
          new FilterInputStream(System.in) {
            @Override
            public void close() {
              // Standard input belongs to the caller.
            }
          });
    } else if (!file.exists()) {
      throw error("There is no such file. Check the path.");
    } else if (file.isDirectory()) {
      throw error("This is a folder. Name a file in it.");
    } else if (!file.isFile()) {
      stored.pipeFrom(new FileInputStream(file));
    }
  }

  private void readHead() throws IOException {
    try (InputStream in = stored.start()) {
      head = in.readNBytes(HEAD);
    }
    if (startsWith(0x28, 0xb5, 0x2f, 0xfd)) {
      throw error("This is packed by Zstandard, which is not supported. Unpack it with zstd -d.");
    }
    compression = Compression.of(head, name);
    if (compression == Compression.ZIP) {
      try (ZipArchive archive = ZipArchive.of(stored)) {
        String only = archive.onlyName(this);
        compression = only == null ? null : Compression.ZIP;
        contentName = only == null ? contentName : only;
      }
    }
    if (compression != null) {
      try (InputStream in = unpack(stored.start())) {
        head = in.readNBytes(HEAD);
      }
    }
  }

  private InputStream unpack(InputStream bytes) throws IOException {
    if (compression == Compression.ZIP) {
      bytes.close();
      return ZipArchive.of(stored).readAndClose(contentName);
    }
    return compression == null ? bytes : compression.unpack(bytes);
  }

  /** The path as given, or "standard input". */
  public String name() {
    return name;
  }

  /** The end of the content's name after its last dot, in lower case: "csv" for a.CSV.gz. */
  public String extension() {
    int dot = contentName.lastIndexOf('.');
    return dot < 0 ? "" : contentName.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Whether the bytes came from standard input or another pipe. */
  public boolean isPipe() {
    return stored.isPipe();
  }

  /** The file, if the content lies in it as it is. */
  public @Nullable File plainFile() {
    return !isPipe() && compression == null ? stored.file() : null;
  }

  /** The size of the content, or 0 if that is not known before it is unpacked. */
  public long knownSize() {
    try {
      return compression == null ? stored.size() : 0;
    } catch (IOException e) {
      throw failed(e, 0);
    }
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

  /** Whether the content starts with this ASCII text, after any byte-order mark of UTF-8. */
  public boolean startsWith(String text) {
    int start = startsWith(0xef, 0xbb, 0xbf) ? 3 : 0;
    return new String(head, StandardCharsets.ISO_8859_1).startsWith(text, start);
  }

  byte[] head() {
    return head;
  }

  /** The content, which is refused if it is packed or piped and past the limit on size. */
  public InputStream open() throws IOException {
    if (compression != null && !measured) {
      if (compression != Compression.GZIP || stored.size() > Limits.UNPACKED / BEST_DEFLATION) {
        measure();
      }
      measured = true;
    }
    byte[] content = unpacked.get();
    return content != null ? new ByteArrayInputStream(content) : unpack(stored.open());
  }

  /**
   * The content, of any size, for a reader that makes one pass to the end and keeps little. A pipe
   * cannot be read again after it.
   */
  public InputStream stream() throws IOException {
    return unpack(stored.once());
  }

  /** Unpacks once, keeping only small content, so that a refusal needs little memory. */
  private void measure() {
    long room = Math.min(Limits.UNPACKED, Runtime.getRuntime().maxMemory() / HEAP_SHARE);
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    byte[] block = new byte[BLOCK];
    long size = 0;
    try (InputStream in = unpack(stored.open())) {
      for (int read = in.read(block); read >= 0; read = in.read(block)) {
        monitor.check();
        size += read;
        Limits.checkUnpacked(this, size);
        if (size <= room) {
          content.write(block, 0, read);
        }
      }
    } catch (IOException e) {
      throw failed(e, 0);
    }
    if (size <= room) {
      unpacked = new SoftReference<>(content.toByteArray());
    }
  }

  /** The SHA-256 of the bytes as stored, in hexadecimal. */
  public String sha256() {
    try {
      return stored.sha256();
    } catch (IOException e) {
      throw unreadable(e);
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
    if (compression == null || cause instanceof FileNotFoundException) {
      return unreadable(cause);
    }
    return new InputException(place(line) + compression.fault(cause), cause);
  }

  private InputException unreadable(IOException cause) {
    return new InputException(place(0) + "It cannot be read: " + cause.getMessage(), cause);
  }

  private String place(int line) {
    return line > 0 ? name + ", line " + line + ": " : name + ": ";
  }
}
