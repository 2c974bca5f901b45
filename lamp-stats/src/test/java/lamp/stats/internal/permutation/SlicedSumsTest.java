package lamp.stats.internal.permutation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlicedSumsTest {
  private static final int WORDS = 3;
  private static final int LANES = WORDS * Long.SIZE;

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 34})
  void addingAndSubtractingEqualPlainSums(int mostPlanes) {
    Random random = new Random(mostPlanes);
    long[][][] table = new long[300][][];
    for (int row = 0; row < table.length; row++) {
      table[row] = new long[1 + random.nextInt(mostPlanes)][];
      Arrays.setAll(table[row], plane -> random.longs(WORDS).toArray());
      Arrays.stream(table[row]).forEach(plane -> plane[0] |= 1); // one lane has the greatest sum
    }
    SlicedAdder adder = new SlicedAdder(table, WORDS);
    SlicedSums whole = new SlicedSums(WORDS);
    SlicedSums part = new SlicedSums(WORDS);
    for (int count : new int[] {1, 2, 3, 255, 4, 256, 7, 8, 300}) {
      int[] rows = random.ints(count, 0, table.length).toArray();
      long[] expected = plainSums(table, rows, count);
      whole.reset(expected[0]);
      adder.add(whole, rows, 0, count);
      assertSums(expected, whole);
      for (int kept : new int[] {1, (count + 1) / 2, count}) {
        long[] rest = plainSums(table, rows, kept);
        part.copy(whole, rest[0]);
        adder.subtract(part, rows, kept, count);
        assertSums(rest, part);
      }
    }
  }

  private static long[] plainSums(long[][][] table, int[] rows, int count) {
    long[] sums = new long[LANES];
    for (int row : Arrays.copyOf(rows, count)) {
      for (int plane = 0; plane < table[row].length; plane++) {
        for (int lane = 0; lane < LANES; lane++) {
          sums[lane] += (table[row][plane][lane / Long.SIZE] >>> lane & 1) << plane;
        }
      }
    }
    return sums;
  }

  private static void assertSums(long[] expected, SlicedSums sums) {
    assertArrayEquals(expected, IntStream.range(0, LANES).mapToLong(sums::sum).toArray());
    assertEquals(Arrays.stream(expected).max().orElseThrow(), sums.extreme(true));
    assertEquals(Arrays.stream(expected).min().orElseThrow(), sums.extreme(false));
    for (long least : new long[] {0, 1, expected[1], expected[2] + 1, expected[0] + 1}) {
      long[] lanes = sums.atLeast(least);
      for (int lane = 0; lane < LANES; lane++) {
        assertEquals(expected[lane] >= least, (lanes[lane / Long.SIZE] >>> lane & 1) != 0);
      }
    }
  }
}
