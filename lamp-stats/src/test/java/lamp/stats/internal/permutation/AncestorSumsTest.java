package lamp.stats.internal.permutation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import lamp.api.Itemset;
import lamp.api.Transactions;
import lamp.stats.internal.rows.EqualRows;
import org.junit.jupiter.api.Test;

class AncestorSumsTest {
  private static final int ROWS = 130;

  /** The first few items, each of which drops the row of its own number. */
  private record Prefix(int size) implements Itemset {
    @Override
    public int item(int index) {
      return index;
    }

    @Override
    public int support() {
      return ROWS - size;
    }
  }

  @Test
  void boundsAndSumsHoldDownALongChainAndInAnyOrder() {
    Random random = new Random(1);
    int[][] rows = new int[ROWS][];
    Arrays.setAll(rows, row -> IntStream.range(0, ROWS).filter(item -> item != row).toArray());
    long[][][] table = new long[ROWS][][];
    Arrays.setAll(table, row -> new long[][] {{random.nextLong()}});
    AncestorSums ancestors = new AncestorSums(new EqualRows(Transactions.of(rows)), table, 1, 0, 1);
    int[] sizes = IntStream.concat(IntStream.range(0, ROWS), random.ints(300, 0, ROWS)).toArray();
    for (int size : sizes) {
      long[] expected = new long[Long.SIZE];
      Arrays.setAll(
          expected,
          lane ->
              IntStream.range(size, ROWS).mapToLong(row -> table[row][0][0] >>> lane & 1).sum());
      long least = Arrays.stream(expected).min().orElseThrow();
      long greatest = Arrays.stream(expected).max().orElseThrow();
      ancestors.bound(new Prefix(size));
      assertTrue(ancestors.floor() <= least && ancestors.ceiling() >= greatest);
      if (size % 5 != 4) {
        SlicedSums sums = ancestors.sum(new Prefix(size), ROWS - size);
        assertArrayEquals(expected, IntStream.range(0, Long.SIZE).mapToLong(sums::sum).toArray());
        assertEquals(least, ancestors.floor());
        assertEquals(greatest, ancestors.ceiling());
      }
    }
  }
}
