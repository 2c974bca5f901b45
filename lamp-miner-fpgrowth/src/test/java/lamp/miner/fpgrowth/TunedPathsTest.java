package lamp.miner.fpgrowth;

import static lamp.api.Query.ANY_SIZE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import lamp.api.ItemsetMiner;
import lamp.api.Query;
import lamp.api.Transactions;
import lamp.testkit.RandomRows;
import lamp.testkit.RowSetOracle;
import lamp.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Trees of the shapes that FP-growth treats specially. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TunedPathsTest {
  private final ItemsetMiner miner = new FpGrowthMiner();

  @Test
  void aSinglePathIsMinedWithoutProjecting() {
    int[][] stairs = new int[90][];
    for (int row = 0; row < stairs.length; row++) {
      stairs[row] = IntStream.range(0, row).toArray();
    }
    check(Transactions.of(stairs), 2, ANY_SIZE).checkCubes(miner);
    stairs[0] = new int[] {40, 70, 80};
    check(Transactions.of(stairs), 1, ANY_SIZE).checkCubes(miner);
    check(Transactions.of(stairs), 1, 35).checkCubes(miner);
  }

  @Test
  void itemsWithAndWithoutASignatureBitTellWhatIsClosed() {
    for (int items : new int[] {63, 64, 65, 120, 300}) {
      Transactions data =
          new RandomRows(items).add(36, items, 15.0 / items).add(3, items, 0.3).build();
      check(data, 2, ANY_SIZE).checkCubes(miner);
      check(data, 1, 2).checkCubes(miner);
    }
  }

  @Test
  void packedAndCompleteTreesCountEveryNumberOfItems() {
    for (int items = 2; items <= 44; items += items < 14 ? 1 : 3) {
      check(new RandomRows(items).add(12, items, 0.8).repeat(4).build(), 1 + items % 7, ANY_SIZE);
    }
  }

  @Test
  void packedTreesAndFrequentPathsRespectAMaximumSize() {
    for (int maxSize : new int[] {2, 5, 12, 22, 31}) {
      check(new RandomRows(maxSize).add(12, 36, 0.8).build(), 1 + maxSize % 3, maxSize);
    }
  }

  @Test
  void aFewLongPathsAreCountedWhateverTheirWeights() {
    for (int copies : new int[] {1, 4, 300}) {
      Transactions data = new RandomRows(copies).add(8, 330, 0.65).repeat(copies).build();
      check(data, 1, ANY_SIZE);
      check(data, data.rowCount() / 3, ANY_SIZE);
      check(data, data.rowCount() / 2, 4);
      check(data, 2, 33);
    }
  }

  @Test
  void longPathsAreFoundInConditionalTrees() {
    Transactions data = new RandomRows(2).add(50, 450, 0.01).add(6, 450, 0.75).build();
    check(data, 1, ANY_SIZE);
    check(data, 2, 6);
  }

  @Test
  void manyDensePathsOfMiddlingLengthAreCounted() {
    // Row r lacks the 7 items that are r modulo 19. An itemset is in no row if it meets each class.
    int[][] rows = new int[19][];
    Arrays.setAll(rows, row -> IntStream.range(0, 133).filter(item -> item % 19 != row).toArray());
    BigInteger nonEmpty = BigInteger.TWO.pow(133).subtract(BigInteger.ONE);
    assertEquals(
        nonEmpty.subtract(BigInteger.valueOf(127).pow(19)),
        miner.count(Query.of(Transactions.of(rows), 1).withThreads(4), null));
  }

  @Test
  void aPathOfFiveThousandNodesIsCountedAtOnce() {
    Query query = Query.of(Transactions.of(new int[0], IntStream.range(0, 5000).toArray()), 1);
    assertEquals(5000, miner.count(query, null).bitCount());
    assertEquals(5000 + 5000 * 4999 / 2, miner.count(query.withMaxSize(2), null).intValueExact());
    assertEquals(1, miner.countClosed(query, null).intValueExact());
  }

  @Test
  void chessHasItsKnownCounts() {
    Transactions chess = SharedData.transactions("paper/chess.dat.gz");
    assertEquals(new BigInteger("2029423299"), miner.count(Query.of(chess, 400), null));
    assertEquals(
        new BigInteger("838575320883"), miner.count(Query.of(chess, 44).withThreads(2), null));
  }

  private RowSetOracle check(Transactions data, int minSupport, int maxSize) {
    return new RowSetOracle(data, minSupport, maxSize).checkCounts(miner).checkClosed(miner);
  }
}
