package lamp.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import lamp.api.InputException;
import lamp.api.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Packed files are read whole, or not at all. */
class ArchivesTest extends InputCase {
  private static final String FIRST = "id,x,y,class\na,1,0,1\nb,0,1,0\n";
  private static final String SECOND = "c,1,1,1\nd,0,0,0\n";
  private static final List<String> ROWS = List.of("+x", "-y", "+x y", "-");

  @ParameterizedTest
  @EnumSource
  void filesPipesAndSideFilesMayBePacked(Packer packer) throws IOException {
    byte[] packed = packer.pack(FIRST, SECOND);
    assertEquals(ROWS, rows(READER.read(file("d.csv" + packer.ending, packed))));
    assertEquals(ROWS, rows(READER.read(file("unnamed", packed))));
    assertEquals(ROWS, rows(StandardInput.read(READER, packed).dataset()));
    Path data = csv("id,x,y/a,1,0/b,0,1/c,1,1/d,0,0");
    Path labels = file("labels" + packer.ending, packer.pack("1\n0\n", "1\n0\n"));
    assertEquals(ROWS, rows(READER.labels(labels).read(data)));
    Path sites = file("sites" + packer.ending, packer.pack("id,site\na,n\nb,s\n", "c,e\nd,n\n"));
    assertEquals(3, UNLABELLED.covariateFile(sites).read(data).stratumCount());
  }

  @ParameterizedTest
  @EnumSource
  void aCutAtAnyByteIsRefused(Packer packer) throws IOException {
    byte[] packed = packer.pack(FIRST, SECOND);
    // Only bgzip and zip mark their end; in the others, the first member is a whole file.
    int whole = packer == Packer.BGZIP || packer == Packer.ZIP ? 0 : packer.pack(FIRST).length;
    for (int length = 1; length < packed.length; length++) {
      if (length != whole) {
        Path cut = file("d.csv" + packer.ending, Arrays.copyOf(packed, length));
        assertRefused(READER, cut, "d.csv" + packer.ending, "cut off");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aChangedByteIsRefusedOrChangesNothing(Packer packer) throws IOException {
    byte[] packed = packer.pack(FIRST, SECOND);
    for (int at = 6; at < packed.length; at++) {
      byte[] changed = packed.clone();
      changed[at] ^= 0x10;
      try {
        assertEquals(ROWS, rows(READER.read(file("d", changed))), "byte " + at);
      } catch (InputException refusal) {
        assertEquals(0, refusal.getMessage().indexOf(folder.toString()), refusal.getMessage());
      }
    }
  }

  @Test
  void gzipMayBePaddedWithZerosButNothingElse() throws IOException {
    byte[] packed = Packer.GZIP.pack(FIRST, SECOND);
    byte[] padded = Arrays.copyOf(packed, packed.length + 512);
    assertEquals(ROWS, rows(READER.read(file("d.gz", padded))));
    padded[padded.length - 1] = 'x';
    assertRefused(READER, file("d.gz", padded), "damaged");
  }

  @Test
  void theNameInsideTheArchiveTellsTheFormat() throws IOException {
    for (Packer packer : List.of(Packer.BGZIP, Packer.BZIP2, Packer.XZ)) {
      Path path = file("a.basket" + packer.ending, packer.pack("1 2\n3\n"));
      assertEquals("baskets", UNLABELLED.inspect(path).format());
    }
    byte[] zip = Packer.zip("in/", "", "in/a.basket", "1 2\n3\n", "__MACOSX/in/._a.basket", "?");
    assertEquals("baskets", UNLABELLED.inspect(file("a.zip", zip)).format());
  }

  @Test
  void otherArchivesAreNamed() throws IOException {
    Path two = file("a.zip", Packer.zip("a.csv", FIRST, "b.csv", FIRST));
    assertRefused(READER, two, "one file", "'a.csv', 'b.csv'");
    Path sheet = file("a.ods", Packer.zip("mimetype", "x", "content.xml", "y"));
    assertRefused(READER, sheet, "OpenDocument");
    assertRefused(READER, file("a.zst", new byte[] {0x28, -75, 0x2f, -3, 0}), "zstd -d");
  }

  @Test
  void textThatStartsLikeBzip2IsText() {
    assertEquals(List.of("+BZh9", "-"), rows(READER.read(csv("BZh9,class/1,1/0,0"))));
  }

  @Test
  void aPackedWorkbookIsAWorkbook() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = Packer.XZ.member(packed)) {
      out.write(workbook(FIRST + SECOND));
    }
    assertEquals(ROWS, rows(READER.read(file("a.xlsx.xz", packed.toByteArray()))));
  }

  @Test
  void unpackingCanBeCancelled() throws IOException {
    Monitor cancelled =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return true;
          }
        };
    // A reading that went on to the end would refuse the file.
    byte[] packed = Packer.XZ.pack("1 2\n".repeat(100_000));
    Path cut = file("a.xz", Arrays.copyOf(packed, packed.length - 1));
    assertThrows(CancellationException.class, () -> UNLABELLED.monitor(cancelled).read(cut));
  }

  @Test
  void aLongPipeIsReadToItsEnd() throws Exception {
    StringBuilder text = new StringBuilder();
    new Random(1).ints(700_000, 100, 1000).forEach(item -> text.append(item).append('\n'));
    byte[] bytes = text.toString().getBytes(UTF_8);
    Reading reading = StandardInput.read(UNLABELLED, bytes);
    assertEquals(700_000, reading.dataset().transactions().rowCount());
    String digest = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    assertEquals(digest, reading.files().get(0).sha256());
  }
}
