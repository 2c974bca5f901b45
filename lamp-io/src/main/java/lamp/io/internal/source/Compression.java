package lamp.io.internal.source;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** The ways in which a file may be packed. Each library is loaded when a file first needs it. */
public enum Compression {
  GZIP(List.of(".gz", ".bgz"), 0x1f, 0x8b),
  BZIP2(List.of(".bz2"), 'B', 'Z', 'h'),
  XZ(List.of(".xz"), 0xfd, '7', 'z', 'X', 'Z', 0),
  ZIP(List.of(".zip"), 'P', 'K', 3, 4);

  @SuppressWarnings("ImmutableEnumChecker") // List.of
  private final List<String> endings;

  private final String signature;

  Compression(List<String> endings, int... signature) {
    this.endings = endings;
    this.signature = new String(signature, 0, signature.length);
  }

  /** What the names of such files end in, such as ".gz". */
  public List<String> endings() {
    return endings;
  }

  /** The name without an ending that marks it as packed. */
  public static String withoutEnding(String name) {
    for (Compression compression : values()) {
      int length = compression.endingLength(name);
      if (length > 0) {
        return name.substring(0, name.length() - length);
      }
    }
    return name;
  }

  private int endingLength(String name) {
    for (String ending : endings) {
      if (name.regionMatches(true, name.length() - ending.length(), ending, 0, ending.length())) {
        return ending.length();
      }
    }
    return 0;
  }

  /** How a file with these first bytes is packed; null if it is not. */
  static @Nullable Compression of(byte[] head, String name) {
    for (Compression compression : values()) {
      int length = compression.signature.length();
      int same = 0;
      while (same < Math.min(length, head.length)
          && (head[same] & 0xff) == compression.signature.charAt(same)) {
        same++;
      }
      boolean named = compression.endingLength(name) > 0;
      boolean cutInSignature = named && same > 0 && same == head.length;
      if (cutInSignature
          || (same == length && (compression != BZIP2 || named || startsBzip2Block(head)))) {
        return compression;
      }
    }
    return null;
  }

  /** Text may start with "BZh" too, but does not go on with the mark of a block or of the end. */
  private static boolean startsBzip2Block(byte[] head) {
    byte[] mark = Arrays.copyOfRange(head, 3, 7);
    return (mark[1] == '1' && mark[2] == 'A' && mark[3] == 'Y') || mark[1] == 0x17;
  }

  /** What is wrong with a file that failed to unpack, and what to do. */
  String fault(IOException cause) {
    if (this == XZ && Xz.needsTooMuchMemory(cause)) {
      return "The xz data needs more than 200 MB of memory to unpack. Unpack it with xz -d.";
    }
    String what =
        this == ZIP ? "zip archive or workbook" : name().toLowerCase(Locale.ROOT) + " data";
    // The readers of bzip2 and zip do not tell the two faults apart.
    String fault =
        cause instanceof EOFException
            ? "cut off"
            : this == GZIP || this == XZ ? "damaged" : "cut off or damaged";
    return "The " + what + " is " + fault + ". Copy or download the file again.";
  }

  /** The content of all the members or streams. Closing it closes what is stored. */
  InputStream unpack(InputStream stored) throws IOException {
    try {
      return switch (this) {
        case GZIP -> new GzipMembers(stored);
        case BZIP2 -> Bzip2.unpack(stored);
        case XZ -> Xz.unpack(stored);
        case ZIP -> throw new IllegalStateException("A zip file is read through its directory.");
      };
    } catch (IOException e) {
      stored.close();
      throw e;
    }
  }

  private static final class Bzip2 {
    static InputStream unpack(InputStream stored) throws IOException {
      return new BZip2CompressorInputStream(new BufferedInputStream(stored, 1 << 16), true);
    }
  }

  private static final class Xz {
    /** In KiB. The strongest preset, xz -9, needs 65 MiB; a header may ask for 4 GiB. */
    private static final int MEMORY = 200 << 10;

    static InputStream unpack(InputStream stored) throws IOException {
      return new XZInputStream(new BufferedInputStream(stored, 1 << 16), MEMORY);
    }

    static boolean needsTooMuchMemory(IOException cause) {
      return cause instanceof MemoryLimitException;
    }
  }
}
