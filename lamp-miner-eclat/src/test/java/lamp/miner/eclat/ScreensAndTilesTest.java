package lamp.miner.eclat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.InputException;
import lamp.api.Members;
import lamp.api.PairScreen;
import lamp.api.Query;
import lamp.api.RowSet;
import lamp.api.Step;
import lamp.api.SumScreen;
import lamp.api.Transactions;
import lamp.miner.eclat.Tuning.Scanning;
import org.junit.jupiter.api.Test;

/** Holds the scan's sums, tables and tiles against counts that are made row by row. */
class ScreensAndTilesTest {
  private static final List<Scanning> KINDS = List.of(Scanning.BY_ITEMS, Scanning.BY_PAIRS);

  private final Random random = new Random(4);

  @Test
  void justThoseAreShownWhoseSumsAreOfInterestAndTheOthersAreCounted() {
    int[][] ranges = {{-3, 4}, {-40, 41}, {-9, -2}, {2, 7}, {0, 2}};
    for (int round = 0; round < 2 * ranges.length; round++) {
      int size = 2 + round % 2;
      int[] range = ranges[round / 2];
      int[][] rows = Shapes.rows(random, 500, size == 2 ? 110 : 36, 0.1, 0.9);
      Query query = Shapes.query(random, rows, 4).withMaxSize(size);
      int[] weightOf = random.ints(rows.length, range[0], range[1]).toArray();
      weightOf[round] *= 50;
      Map<List<Integer>, List<Integer>> all = new Oracle(query).list(false);
      for (Scanning kind : KINDS) {
        Weigher screen =
            range[0] >= 0
                ? new Weigher(weightOf, 25L * range[1], Long.MAX_VALUE)
                : new Weigher(
                    weightOf,
                    range[1] < 0 ? -600 : -5L * range[1],
                    range[1] < 0 ? -90 : 6L * range[1]);
        screen.sized = round % 3 == 1;
        Recorder recorder = new Recorder(query, Optional.of(screen), Optional.empty());
        miner(kind).mineCubes(query, recorder);
        assertSumsScreened(query, all, recorder.seen, screen);
      }
    }
  }

  private static void assertSumsScreened(
      Query query,
      Map<List<Integer>, List<Integer>> all,
      Map<List<Integer>, List<Integer>> seen,
      Weigher screen) {
    seen.forEach((items, counts) -> assertEquals(all.get(items), counts));
    long ruledOut = 0;
    for (List<Integer> items : all.keySet()) {
      if (!seen.containsKey(items)) {
        int[] rows = rowsOf(query.data(), items);
        long sum = Arrays.stream(rows).map(row -> screen.weightOf[row]).sum();
        assertEquals(query.maxSize(), items.size());
        if (rows.length >= screen.leastSupport()) {
          int size = screen.sized ? Arrays.stream(rows).map(Weigher::sizeOf).sum() : rows.length;
          assertTrue(screen.low(size) < sum && sum < screen.high(size));
          ruledOut++;
        }
      }
    }
    assertEquals(ruledOut, screen.skipped);
    assertTrue(
        ruledOut > all.size() / 10 && seen.size() > all.size() / 50,
        ruledOut + " and " + seen.size());
  }

  @Test
  void eachPairsTableLeavesOutTheGapsOfBothItems() {
    for (double gapShare : new double[] {0, 0.02, 0.5}) {
      int rowCount = gapShare > 0.1 ? 5000 : 300;
      List<RowSet> gaps = new ArrayList<>();
      List<RowSet> columns = new ArrayList<>();
      for (int item = 0; item < 70; item++) {
        RowSet unknown = someRows(rowCount, item % 5 == 0 ? 0 : gapShare, RowSet.EMPTY);
        gaps.add(unknown);
        columns.add(someRows(rowCount, random.nextDouble(0.05, 0.95), unknown));
      }
      BitSet marked = new BitSet();
      Arrays.stream(someRows(rowCount, 0.4, RowSet.EMPTY).toArray()).forEach(marked::set);
      Query query =
          Query.of(Transactions.ofColumns(rowCount, columns), 3).withMaxSize(2).withMarked(marked);
      TableChecker screen = new TableChecker(query, gaps);
      Recorder recorder = new Recorder(query, Optional.empty(), Optional.of(screen));
      miner(Scanning.BY_ITEMS).mineCubes(query, recorder);
      Map<List<Integer>, List<Integer>> kept = new HashMap<>(new Oracle(query).list(false));
      kept.keySet().removeIf(items -> items.size() == 2 && (items.get(0) + items.get(1)) % 3 > 0);
      assertEquals(kept, recorder.seen);
      assertEquals(70 * 69 / 2, screen.pairs);
    }
  }

  @Test
  void tilesPartitionTheItemsetsAndSplitInTwo() {
    for (int size = 1; size <= 4; size++) {
      int[][] rows = Shapes.rows(random, 60, new int[] {400, 90, 45, 16}[size - 1], 0.1, 1.05);
      Query query = Shapes.query(random, rows, 6).withMaxSize(size);
      Map<List<Integer>, List<Integer>> all = new Oracle(query).list(false);
      for (Scanning kind : KINDS) {
        assertEquals(all, ofTiles(miner(kind), query, 5, 0, 1, 2, 3, 4));
        assertEquals(ofTiles(miner(kind), query, 3, 1), ofTiles(miner(kind), query, 6, 1, 4));
      }
    }
    Query any = Shapes.query(random, Shapes.rows(random, 9, 9, 0.1, 1), 1);
    assertTrue(new EclatMiner().tile(any, 0, 1).isEmpty());
    assertThrows(InputException.class, () -> new EclatMiner().tile(any, 2, 2));
  }

  @Test
  void widePairsAreEachCountedOnceThoughTheLastColumnsGoFirst() {
    Query query = Shapes.query(random, Shapes.rows(random, 64, 4500, 0.3, 0.7), 14).withMaxSize(2);
    BigInteger expected = miner(Scanning.NEVER).count(query, null);
    EclatMiner miner = miner(Scanning.BY_ITEMS);
    assertEquals(expected, miner.count(query.withThreads(2), null));
    assertEquals(
        expected,
        IntStream.range(0, 3)
            .mapToObj(index -> miner.tile(query, index, 3).orElseThrow().count(null))
            .reduce(BigInteger.ZERO, BigInteger::add));
  }

  private static Map<List<Integer>, List<Integer>> ofTiles(
      EclatMiner miner, Query query, int count, int... indexes) {
    Recorder recorder = new Recorder(query, Optional.empty(), Optional.empty());
    long counted = 0;
    for (int index : indexes) {
      miner.tile(query, index, count).orElseThrow().mineCubes(recorder);
      counted += miner.tile(query, index, count).orElseThrow().count(null).longValue();
    }
    assertEquals(recorder.seen.size(), counted);
    return recorder.seen;
  }

  private RowSet someRows(int rows, double share, RowSet but) {
    return RowSet.of(
        IntStream.range(0, rows)
            .filter(row -> random.nextDouble() < share && !but.contains(row))
            .toArray());
  }

  private static int[] rowsOf(Transactions data, List<Integer> items) {
    int[] rows = data.column(items.get(0)).toArray();
    for (int item : items) {
      rows = Arrays.stream(rows).filter(data.column(item)::contains).toArray();
    }
    return rows;
  }

  private static EclatMiner miner(Scanning kind) {
    return new EclatMiner(Tuning.DEFAULT.with(kind));
  }

  /** Fixed weights, with limits that move apart as the support rises. */
  private static final class Weigher implements SumScreen {
    final int[] weightOf;
    private final long low;
    private final long high;
    boolean sized;
    long skipped;

    Weigher(int[] weightOf, long low, long high) {
      this.weightOf = weightOf;
      this.low = low;
      this.high = high;
    }

    @Override
    public void weigh(int[] rows, int count, int[] weights) {
      for (int at = 0; at < count; at++) {
        weights[at] = weightOf[rows[at]];
      }
    }

    @Override
    public boolean size(int[] rows, int count, int[] sizes) {
      for (int at = 0; at < count; at++) {
        sizes[at] = sizeOf(rows[at]);
      }
      return sized;
    }

    static int sizeOf(int row) {
      return row % 5 / 2;
    }

    @Override
    public int leastSupport() {
      return 7;
    }

    @Override
    public long low(int support) {
      return support < 10 ? Long.MAX_VALUE : low - support / 16;
    }

    @Override
    public long high(int support) {
      return high == Long.MAX_VALUE ? high : high + support / 16;
    }

    @Override
    public boolean counts() {
      return true;
    }

    @Override
    public void skipped(long itemsets) {
      skipped += itemsets;
    }
  }

  /** Checks each table that it is given, and keeps a third of the pairs. */
  private static final class TableChecker implements PairScreen {
    private final Transactions data;
    private final BitSet marked;
    private final List<RowSet> gaps;
    int pairs;

    TableChecker(Query query, List<RowSet> gaps) {
      data = query.data();
      marked = query.marked();
      this.gaps = gaps;
    }

    @Override
    public RowSet unknown(int item) {
      return gaps.get(item);
    }

    @Override
    public void sift(int first, int[] seconds, int count, int[][] cells, boolean[] kept) {
      for (int index = 0; index < count; index++) {
        int at = index;
        assertArrayEquals(
            table(first, seconds[at]), Arrays.stream(cells).mapToInt(cell -> cell[at]).toArray());
        kept[at] = (first + seconds[at]) % 3 == 0;
        pairs++;
      }
    }

    private int[] table(int first, int second) {
      int[] table = new int[8];
      for (int row = 0; row < data.rowCount(); row++) {
        if (!gaps.get(first).contains(row) && !gaps.get(second).contains(row)) {
          int cell = (data.contains(row, first) ? 2 : 0) + (data.contains(row, second) ? 1 : 0);
          table[cell + (marked.get(row) ? 4 : 0)]++;
        }
      }
      return table;
    }
  }

  /** Keeps the members of the cubes that it is shown, and checks any rows that come with them. */
  @SuppressWarnings("serial")
  private record Recorder(
      Query query,
      Optional<SumScreen> sumScreen,
      Optional<PairScreen> pairScreen,
      Map<List<Integer>, List<Integer>> seen)
      implements CubeCollector<Integer>, CubeVisitor {
    Recorder(Query query, Optional<SumScreen> sumScreen, Optional<PairScreen> pairScreen) {
      this(query, sumScreen, pairScreen, new HashMap<>());
    }

    @Override
    public Step visit(Cube cube) {
      int[] rows = new int[cube.support()];
      boolean handed = cube.copyRows(rows);
      Members.forEach(
          cube,
          query.maxSize(),
          members -> {
            List<Integer> items = Arrays.stream(members).boxed().toList();
            assertNull(seen.put(items, List.of(cube.support(), cube.markedSupport())));
            assertTrue(!handed || Arrays.equals(rows, rowsOf(query.data(), items)));
            return true;
          });
      return Step.CONTINUE;
    }

    @Override
    public CubeVisitor open(Transactions data, Consumer<Integer> out) {
      return this;
    }

    @Override
    public void merge(Integer part) {}
  }
}
