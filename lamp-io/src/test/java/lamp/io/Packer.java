package lamp.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Writes each kind of archive. */
enum Packer {
  GZIP(".gz"),
  BGZIP(".bgz"),
  BZIP2(".bz2"),
  XZ(".xz"),
  ZIP(".zip");

  final String ending;

  Packer(String ending) {
    this.ending = ending;
  }

  /** A member for each text; in a zip, one file of them all. */
  byte[] pack(String... texts) throws IOException {
    if (this == ZIP) {
      return zip("content", String.join("", texts));
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (String text : texts) {
      packed.writeBytes(member(text));
    }
    if (this == BGZIP) {
      packed.writeBytes(member(""));
    }
    return packed.toByteArray();
  }

  private byte[] member(String text) throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = member(member)) {
      out.write(text.getBytes(UTF_8));
    }
    return this == BGZIP ? withBlockSize(member.toByteArray()) : member.toByteArray();
  }

  OutputStream member(OutputStream to) throws IOException {
    return switch (this) {
      case BZIP2 -> new BZip2CompressorOutputStream(to, 1);
      case XZ -> new XZOutputStream(to, new LZMA2Options(0));
      default -> new GZIPOutputStream(to);
    };
  }

  /** Adds the extra field of section 4.1 of the SAM specification to a gzip member. */
  private static byte[] withBlockSize(byte[] gzip) {
    ByteBuffer block = ByteBuffer.allocate(gzip.length + 8).order(ByteOrder.LITTLE_ENDIAN);
    block.put(gzip, 0, 10).put(3, (byte) 4).putShort((short) 6).put((byte) 'B').put((byte) 'C');
    block.putShort((short) 2).putShort((short) (gzip.length + 7));
    return block.put(gzip, 10, gzip.length - 10).array();
  }

  /** A zip file, given a name and then a text for each entry. */
  static byte[] zip(String... namesAndTexts) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (int index = 0; index < namesAndTexts.length; index += 2) {
        out.putNextEntry(new ZipEntry(namesAndTexts[index]));
        out.write(namesAndTexts[index + 1].getBytes(UTF_8));
      }
    }
    return packed.toByteArray();
  }
}
