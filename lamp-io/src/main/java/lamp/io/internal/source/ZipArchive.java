package lamp.io.internal.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A zip file, whose entries are checked against their sizes and checksums as they are read. */
public final class ZipArchive implements Closeable {
  private final ZipFile zip;

  private ZipArchive(ZipFile zip) {
    this.zip = zip;
  }

  static ZipArchive of(StoredBytes stored) throws IOException {
    byte[] piped = stored.piped();
    return open(
        piped == null
            ? ZipFile.builder().setFile(stored.file())
            : ZipFile.builder().setByteArray(piped));
  }

  /** The zip file that is the content of the source, such as a workbook. */
  public static ZipArchive of(Source source) throws IOException {
    if (source.plainFile() != null) {
      return open(ZipFile.builder().setFile(source.plainFile()));
    }
    try (InputStream in = source.open()) {
      return open(ZipFile.builder().setByteArray(in.readAllBytes()));
    }
  }

  private static ZipArchive open(ZipFile.Builder builder) throws IOException {
    try {
      return new ZipArchive(builder.get());
    } catch (RuntimeException e) {
      throw new IOException(e);
    }
  }

  /** The names of the files, without folders and without what macOS adds beside each file. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      String name = entry.getName();
      if (!entry.isDirectory() && !name.startsWith("__MACOSX/") && !name.endsWith(".DS_Store")) {
        names.add(name);
      }
    }
    return names;
  }

  /** The size that the directory states for the content of a file; reading shows if it is true. */
  public long size(String name) {
    return zip.getEntry(name).getSize();
  }

  /** The name of the only file; null for a workbook. Any other archive is refused. */
  @Nullable String onlyName(Source source) {
    List<String> names = names();
    for (String name : names) {
      if (name.equalsIgnoreCase("[Content_Types].xml")) {
        return null;
      }
    }
    if (names.contains("mimetype") && names.contains("content.xml")) {
      throw source.error("This is an OpenDocument file. Save it as .xlsx or CSV.");
    } else if (names.size() != 1) {
      throw source.error(
          "A zip archive must hold one file, but this holds "
              + (names.isEmpty() ? "none" : names.size() + ": " + Words.list(names))
              + ". Unpack it, and name the file to read.");
    } else if (zip.getEntry(names.get(0)).getGeneralPurposeBit().usesEncryption()) {
      throw source.error("The zip archive has a password. Unpack it first.");
    } else if (!isReadable(zip.getEntry(names.get(0)))) {
      throw source.error("The zip archive uses a method that is not supported. Unpack it first.");
    }
    return names.get(0);
  }

  /** Stored, deflated in either of two ways, or packed as by bzip2. */
  private static boolean isReadable(ZipArchiveEntry entry) {
    return List.of(0, 8, 9, 12).contains(entry.getMethod());
  }

  /** The content of a file. */
  public InputStream read(String name) throws IOException {
    return new Checked(zip.getEntry(name), false);
  }

  /** The content of a file. Closing it closes the archive. */
  InputStream readAndClose(String name) throws IOException {
    try {
      return new Checked(zip.getEntry(name), true);
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private final class Checked extends InputStream {
    private final ZipArchiveEntry entry;
    private final boolean closesArchive;
    private final InputStream in;
    private final CRC32 checksum = new CRC32();
    private long size;

    Checked(@Nullable ZipArchiveEntry entry, boolean closesArchive) throws IOException {
      if (entry == null || !isReadable(entry)) {
        throw new ZipException("An entry cannot be read");
      }
      this.entry = entry;
      this.closesArchive = closesArchive;
      try {
        in = zip.getInputStream(entry);
      } catch (RuntimeException e) {
        throw new IOException(e);
      }
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read;
      try {
        read = in.read(into, offset, length);
      } catch (RuntimeException e) {
        throw new IOException(e);
      }
      if (read > 0) {
        checksum.update(into, offset, read);
        size += read;
      }
      if (size > entry.getSize()
          || (read < 0 && (size < entry.getSize() || checksum.getValue() != entry.getCrc()))) {
        throw new ZipException(entry.getName() + " does not match its checksum");
      }
      return read;
    }

    @Override
    public void close() throws IOException {
      in.close();
      if (closesArchive) {
        zip.close();
      }
    }
  }
}
