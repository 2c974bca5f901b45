package lamp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.InputException;
import lamp.api.RowSet;
import org.junit.jupiter.api.Test;

class FrameTest extends InputCase {
  private Path saved(FrameBytes frame) {
    return file("data.bin", frame.bytes());
  }

  @Test
  void nothingIsGuessedAgain() {
    FrameBytes frame =
        new FrameBytes(5)
            .rowNames(List.of("r1", "r2", "r3", "r4", "r5"))
            .ints("code", "category", List.of("01", "1", "NA", "", "?"), 0, 1, 2, 3, 4)
            .doubles("id", "number", 1, 2, 3, 4, 5)
            .ints(" a,b ", "boolean", List.of(), 1, 0, -1, 1, 0)
            .doubles("flag", "number", 0, 1, 1, Double.NaN, 0);
    Dataset data = UNLABELLED.read(saved(frame));
    assertEquals(
        List.of(
            "code=1", "code=01", "code=''", "code=?", "code=NA", "id<2", "2<=id<4", "id>=4",
            " a,b ", "flag"),
        data.itemNames());
    assertEquals("r3", data.rowId(2));
    assertEquals(RowSet.EMPTY, data.unknown(0));
    assertEquals(RowSet.of(2), data.unknown(8));
    assertEquals(RowSet.of(3), data.unknown(9));
    assertFalse(UNLABELLED.ignore(" a,b ").read(saved(frame)).itemNames().contains(" a,b "));
  }

  @Test
  void aSparseFrameGivesWhatTheDenseOneDoes() {
    Random random = new Random(3);
    int rowCount = 4000;
    FrameBytes dense = new FrameBytes(rowCount);
    FrameBytes sparse = new FrameBytes(rowCount);
    for (int values : new int[] {1, 5, 100_000}) {
      int[] rows = IntStream.range(0, rowCount).filter(row -> random.nextInt(10) == 0).toArray();
      double[] all = new double[rowCount];
      Arrays.stream(rows).forEach(row -> all[row] = 1 + random.nextInt(values));
      dense.doubles("x" + values, "number", all);
      sparse.sparse("x" + values, rows, Arrays.stream(rows).mapToDouble(row -> all[row]).toArray());
    }
    double[] classes =
        IntStream.range(0, rowCount)
            .mapToDouble(row -> row % 9 == 0 ? Double.NaN : row % 2)
            .toArray();
    Path one = file("dense", dense.doubles("class", "number", classes).bytes());
    Path other = file("sparse", sparse.doubles("class", "number", classes).bytes());
    for (DataReader reader : List.of(READER, READER.cuts().negations(), READER.presence())) {
      assertEquals(rows(reader.read(one)), rows(reader.read(other)));
    }
  }

  @Test
  void aFrameCutOffAnywhereIsRefused() {
    byte[] whole =
        new FrameBytes(2)
            .ints("a", "category", List.of("x"), 0, -1)
            .sparse("b", new int[] {1}, 2)
            .bytes();
    for (int length = "LAMPFRAME1\n".length(); length < whole.length; length++) {
      assertRefused(UNLABELLED, file("cut", Arrays.copyOf(whole, length)), "cut off");
    }
    assertRefused(UNLABELLED, file("long", Arrays.copyOf(whole, whole.length + 1)), "bytes follow");
  }

  @Test
  void anyChangedByteGivesDataOrARefusal() {
    byte[] whole =
        new FrameBytes(3)
            .rowNames(List.of("p", "q", "r"))
            .ints("a", "ordered", List.of("x", "y", "z"), 0, 2, 1)
            .doubles("d", "date", 1, 2, 9)
            .sparse("b", new int[] {1}, 2)
            .bytes();
    int refused = 0;
    for (int at = 0; at < 2 * whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at / 2] ^= (byte) (at % 2 == 0 ? 1 : 0xc0);
      try {
        UNLABELLED.format("frame").cuts().read(file("changed", changed));
      } catch (InputException e) {
        refused++;
      }
    }
    assertTrue(refused > whole.length);
  }

  @Test
  void badValuesAreNamedWithTheirColumn() {
    assertRefused(
        UNLABELLED,
        saved(new FrameBytes(2).doubles("x", "number", 1, Double.NEGATIVE_INFINITY)),
        "Row 2 of 'x' is infinite");
    assertRefused(
        UNLABELLED,
        saved(new FrameBytes(1).ints("x", "boolean", List.of(), 2)),
        "'x' has no level 2");
    assertRefused(
        UNLABELLED, saved(new FrameBytes(3).sparse("x", new int[] {1, 1}, 1, 1)), "do not ascend");
    assertRefused(
        UNLABELLED,
        saved(new FrameBytes(1).doubles("x", "number", 1).doubles("x", "date", 1)),
        "Two columns are named 'x'");
    assertRefused(
        UNLABELLED, saved(new FrameBytes(2_000_000_000).sparse("x", new int[0])), "the limit");
  }
}
