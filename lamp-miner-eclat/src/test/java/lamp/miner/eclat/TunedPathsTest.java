package lamp.miner.eclat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import lamp.api.Query;
import lamp.api.Transactions;
import lamp.miner.eclat.Tuning.Scanning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Forces each path of the miner, and checks it against {@link Oracle}. */
@Timeout(120)
class TunedPathsTest {
  private static final int ALWAYS = 0;
  private static final int NEVER = Integer.MAX_VALUE;
  private static final int LISTS = 0;
  private static final int BITS = Integer.MAX_VALUE;

  private static final List<Tuning> TUNINGS =
      List.of(
          Tuning.DEFAULT,
          new Tuning(LISTS, 0, NEVER, NEVER, false, false, Scanning.NEVER),
          new Tuning(LISTS, 0, ALWAYS, NEVER, false, true, Scanning.NEVER),
          new Tuning(BITS, 0, NEVER, NEVER, true, false, Scanning.NEVER),
          new Tuning(BITS, 100, ALWAYS, ALWAYS, false, true, Scanning.NEVER),
          new Tuning(BITS, 100, NEVER, ALWAYS, true, true, Scanning.NEVER),
          new Tuning(1, 100, ALWAYS, ALWAYS, true, false, Scanning.NEVER),
          Tuning.DEFAULT.with(Scanning.BY_ITEMS));

  private final Random random = new Random(20140704);

  @Test
  void denseRowsOfManyWordsGiveTheRightItemsets() {
    for (int round = 0; round < 8; round++) {
      int rows = 1 + random.nextInt(500);
      checkListing(Shapes.rows(random, rows, 10, 0.3, 1.1), 1 + random.nextInt(1 + rows / 8));
    }
  }

  @Test
  void sparseRowsGiveTheRightItemsets() {
    for (int round = 0; round < 4; round++) {
      checkListing(Shapes.rows(random, 600, 80, 0, 0.03 * (round + 1)), 1 + round);
    }
  }

  @Test
  void wideRowsWithFewFrequentPairsGiveTheRightItemsets() {
    checkListing(Shapes.rows(random, 120, 400, 0.02, 0.06), 3);
    checkListing(Shapes.rows(random, 300, 500, 0.002, 0.01), 2);
  }

  @Test
  void repeatedRowsKeepTheirWeightsAndMarks() {
    for (int round = 0; round < 6; round++) {
      int[][] kinds = Shapes.rows(random, 5 + 60 * round, 10, 0.1, 0.9);
      checkListing(Shapes.repeated(random, kinds, 2500), 1 + random.nextInt(120));
    }
  }

  @Test
  void equalColumnsGiveTheRightItemsets() {
    for (int round = 0; round < 8; round++) {
      int[][] rows = Shapes.rows(random, 10 + 30 * round, 5, 0.3, 0.9);
      checkListing(Shapes.twinned(random, rows, 5, 3), 1 + round);
    }
  }

  @Test
  void tablesOfBytesAndOfShortsCountRightAtTheirLimits() {
    for (int rows : new int[] {63, 64, 65, 128, 255, 256, 257, 300, 1000, 16_384, 16_385}) {
      int[][] data = Shapes.rows(random, rows, 12, 0.55, 0.95);
      for (int support : new int[] {rows / 30, rows / 4, 127, 128, 129, 140}) {
        Query query = Shapes.query(random, data, Math.min(support, rows));
        BigInteger expected = BigInteger.valueOf(new Oracle(query).list(false).size());
        assertEquals(expected, new EclatMiner(TUNINGS.get(3)).count(query, null));
        assertEquals(expected, new EclatMiner().count(query, null));
      }
    }
  }

  @Test
  void manyColumnsOfOneWordAreCountedRight() {
    for (int round = 0; round < 12; round++) {
      int rows = 8 + 4 * round;
      Query query = Shapes.query(random, Shapes.rows(random, rows, 26, 0.6, 0.97), rows / 2);
      checkCount(query, List.of(Tuning.DEFAULT, TUNINGS.get(3), TUNINGS.get(5)));
    }
  }

  @Test
  void aFewVeryLongRowsAreCountedExactly() {
    for (int round = 0; round < 6; round++) {
      int[][] rows = Shapes.rows(random, 5 + round, 500, 0.3, 1);
      int[][] data = round % 2 == 0 ? rows : Shapes.repeated(random, rows, 200);
      Query query = Shapes.query(random, data, 1 + random.nextInt(data.length / 2));
      checkCount(query, List.of(Tuning.DEFAULT));
      checkCount(query.withMaxSize(2 + 2 * round), List.of(Tuning.DEFAULT));
    }
  }

  @Test
  void longRowsAmongManyShortOnesAreCountedExactly() {
    int[][] rows = Shapes.rows(random, 1500, 400, 0, 0.004);
    System.arraycopy(Shapes.rows(random, 8, 400, 0.4, 0.8), 0, rows, 700, 8);
    checkCount(Shapes.query(random, rows, 2), List.of(Tuning.DEFAULT));
    checkCount(Shapes.query(random, rows, 3).withMaxSize(6), List.of(Tuning.DEFAULT));
  }

  @Test
  void blocksOfEqualColumnsAreCountedOnceEach() {
    int[][] rows = Shapes.twinned(random, Shapes.rows(random, 150, 9, 0.6, 0.9), 9, 40);
    List<Tuning> tunings = List.of(Tuning.DEFAULT, TUNINGS.get(4), TUNINGS.get(5));
    for (int maxSize : new int[] {2, 7, 30, Query.ANY_SIZE}) {
      checkCount(Shapes.query(random, rows, 20).withMaxSize(maxSize), tunings);
    }
  }

  @Test
  void countsAroundSixtyFourBitsDoNotOverflow() {
    for (int shared = 48; shared <= 66; shared++) {
      int[][] rows = Shapes.rows(random, 40, 9, 0.5, 0.9);
      for (int row = 1; row < rows.length; row++) {
        rows[row] =
            IntStream.concat(IntStream.of(rows[row]), IntStream.range(9, 9 + shared)).toArray();
      }
      checkCount(Shapes.query(random, rows, 4), List.of(Tuning.DEFAULT, TUNINGS.get(4)));
    }
  }

  @Test
  void aKeptIndexGivesTheSameVisitsAsANewOne() {
    EclatMiner reused = new EclatMiner();
    int[][] rows = Shapes.rows(random, 900, 120, 0, 0.05);
    System.arraycopy(Shapes.rows(random, 500, 8, 0.3, 0.6), 0, rows, 0, 500);
    Transactions first = Transactions.of(rows);
    Transactions second = Transactions.of(Shapes.repeated(random, rows, 900));
    for (Transactions data : List.of(first, second, first)) {
      for (int support : new int[] {60, 12, 3, 5, 15, 100, 40, 901, 2}) {
        Query query =
            Query.of(data, support).withMarked(Shapes.query(random, rows, support).marked());
        boolean closed = support % 2 == 0;
        Listing expected = Listing.of(new EclatMiner(), query, closed);
        Listing actual = Listing.of(reused, query, closed);
        assertEquals(expected.bases(), actual.bases());
        assertEquals(expected.members, actual.members);
        assertEquals(new EclatMiner().count(query, null), reused.count(query, null));
      }
    }
  }

  private void checkListing(int[][] rows, int minSupport) {
    Query any = Shapes.query(random, rows, minSupport);
    for (Query query : List.of(any, any.withMaxSize(1 + random.nextInt(6)))) {
      Map<List<Integer>, List<Integer>> all = new Oracle(query).list(false);
      Map<List<Integer>, List<Integer>> closed = new Oracle(query).list(true);
      for (Tuning tuning : TUNINGS) {
        EclatMiner miner = new EclatMiner(tuning);
        Query shared = query.withThreads(1 + random.nextInt(3));
        assertEquals(all, Listing.of(miner, shared, false).members, tuning.toString());
        assertEquals(closed, Listing.of(miner, shared, true).members, tuning.toString());
        assertEquals(BigInteger.valueOf(all.size()), miner.count(shared, null), tuning.toString());
      }
    }
  }

  private void checkCount(Query query, List<Tuning> tunings) {
    BigInteger expected = new Oracle(query).count();
    for (Tuning tuning : tunings) {
      EclatMiner miner = new EclatMiner(tuning);
      assertEquals(expected, miner.count(query, null), tuning.toString());
      assertEquals(expected, miner.count(query.withThreads(3), expected), tuning.toString());
      BigInteger justBelow = expected.subtract(BigInteger.ONE).max(BigInteger.ZERO);
      assertEquals(expected, miner.count(query.withThreads(2), justBelow), tuning.toString());
    }
  }
}
