package lamp.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowFinderTest {
  @Test
  void rareAndCommonItemsInAnyOrderGiveTheRowsOfAScan() {
    Random random = new Random(1);
    int[][] rows = new int[3000][];
    for (int row = 0; row < rows.length; row++) {
      double rare = row % 200 == 0 ? 0.8 : 0.001;
      rows[row] =
          IntStream.range(0, 8).filter(i -> random.nextDouble() < (i < 4 ? 0.7 : rare)).toArray();
    }
    Transactions data = Transactions.of(rows);
    RowFinder finder = new RowFinder(data);
    for (int trial = 0; trial < 500; trial++) {
      int[] items = random.ints(random.nextInt(5), 0, 8).toArray();
      int[] expected =
          IntStream.range(0, rows.length)
              .filter(row -> Arrays.stream(items).allMatch(item -> data.contains(row, item)))
              .toArray();
      assertArrayEquals(expected, finder.find(items));
      if (expected.length > 0) {
        int[] closure =
            IntStream.range(0, 8)
                .filter(item -> Arrays.stream(expected).allMatch(row -> data.contains(row, item)))
                .toArray();
        assertArrayEquals(
            closure,
            IntStream.range(0, 8)
                .filter(item -> finder.inAll(item, expected, expected.length))
                .toArray());
      }
    }
  }
}
