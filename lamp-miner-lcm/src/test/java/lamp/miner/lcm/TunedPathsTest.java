package lamp.miner.lcm;

import static lamp.api.Query.ANY_SIZE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import lamp.api.Query;
import lamp.api.Transactions;
import lamp.testkit.RandomRows;
import lamp.testkit.RowSetOracle;
import lamp.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Data shaped to take each of LCM's paths, which the contract's small samples do not reach. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TunedPathsTest {
  private final LcmMiner lcm = new LcmMiner();

  @Test
  void listsAreReducedToListsAndToBitmaps() {
    for (int seed = 0; seed < 3; seed++) {
      Transactions data =
          new RandomRows(seed).add(40, 260, 0.08).add(4, 260, 0.3).repeat(1 + seed).build();
      checkEverything(data, 3 + 2 * seed, ANY_SIZE);
      checkEverything(data, 2 + seed, 2);
    }
  }

  @Test
  void theLastBitOfABitmapIsAnItemLikeAnyOther() {
    for (int items = 63; items <= 66; items++) {
      checkEverything(new RandomRows(items).add(40, items, 0.25).build(), 2, ANY_SIZE);
    }
  }

  @Test
  void theSubsetTableCountsEveryNumberOfItems() {
    for (int items = 2; items <= 14; items++) {
      Transactions data = new RandomRows(items).add(30, items, 0.7).add(9, 16, 0.6).build();
      new RowSetOracle(data, 2 + items % 5, ANY_SIZE).checkCounts(lcm);
    }
  }

  @Test
  void weightsOnBothSidesOfEachLanesCapacityAreCountedRight() {
    // Each step makes the rows about four times as heavy, from a byte's range to past two bytes'.
    for (int copies : new int[] {8, 30, 120, 500, 2000, 9000}) {
      Transactions data = new RandomRows(copies).add(10, 40, 0.8).repeat(copies).build();
      for (int minSupport : new int[] {1, 128, 129, data.rowCount() / 3}) {
        new RowSetOracle(data, minSupport, ANY_SIZE).checkCounts(lcm);
      }
    }
  }

  @Test
  void theMachineAndItemsThatAreFrequentTogetherRespectAMaximumSize() {
    for (int maxSize : new int[] {3, 7, 16, 27, ANY_SIZE}) {
      Transactions data = new RandomRows(maxSize).add(11, 44, 0.82).repeat(3).build();
      new RowSetOracle(data, 1 + maxSize % 5, maxSize).checkCounts(lcm).checkClosed(lcm);
    }
  }

  @Test
  void aFewLongRowsAreCountedByTheirLattice() {
    for (int maxSize : new int[] {3, 40, ANY_SIZE}) {
      Transactions data = new RandomRows(maxSize).add(7, 400, 0.7).repeat(3).build();
      for (int minSupport : new int[] {1, 4}) {
        new RowSetOracle(data, minSupport, maxSize).checkCounts(lcm).checkClosed(lcm);
      }
    }
  }

  @Test
  void longRowsAmongShortOnesReachTheLatticeFurtherDown() {
    Transactions data = new RandomRows(1).add(6, 500, 0.8).add(40, 500, 0.01).build();
    new RowSetOracle(data, 2, ANY_SIZE).checkCounts(lcm);
    new RowSetOracle(data, 1, 5).checkCounts(lcm);
  }

  @Test
  void twentyDenseRowsAreCountedThoughNoneIsVeryLong() {
    // Each row lacks six items of its own. A non-empty choice among them loses that row.
    int[][] rows = new int[20][];
    Arrays.setAll(rows, row -> IntStream.range(0, 120).filter(item -> item / 6 != row).toArray());
    BigInteger allRowsLost = BigInteger.valueOf(63).pow(20);
    BigInteger oneRowLeft = BigInteger.valueOf(63).pow(19).multiply(BigInteger.valueOf(20));
    assertEquals(
        BigInteger.TWO.pow(120).subtract(allRowsLost).subtract(oneRowLeft).subtract(BigInteger.ONE),
        lcm.count(Query.of(Transactions.of(rows), 2).withThreads(4), null));
  }

  @Test
  void aLongRowBesideABlankOneHasAllItsSubsets() {
    Query query = Query.of(Transactions.of(IntStream.range(0, 5000).toArray(), new int[0]), 1);
    assertEquals(BigInteger.TWO.pow(5000).subtract(BigInteger.ONE), lcm.count(query, null));
    assertEquals(BigInteger.valueOf(5000 * 5001 / 2), lcm.count(query.withMaxSize(2), null));
    assertEquals(BigInteger.ONE, lcm.countClosed(query, null));
  }

  @Test
  void chessHasItsKnownCounts() {
    Query chess = Query.of(SharedData.transactions("paper/chess.dat.gz"), 400).withThreads(2);
    assertEquals(BigInteger.valueOf(2_029_423_299L), lcm.count(chess, null));
    assertEquals(BigInteger.valueOf(5_957_515_909_003L), lcm.count(chess.withMinSupport(14), null));
  }

  private void checkEverything(Transactions data, int minSupport, int maxSize) {
    new RowSetOracle(data, minSupport, maxSize).checkCounts(lcm).checkClosed(lcm).checkCubes(lcm);
  }
}
