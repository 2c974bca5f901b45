package lamp.testkit;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.ItemsetMiner;
import lamp.api.Query;
import lamp.api.Step;
import lamp.api.Transactions;

/**
 * Checks a miner on data with too many itemsets to list. It takes the items one by one and keeps,
 * for each set of rows, how many itemsets have exactly those rows. So its work grows only with the
 * number of closed itemsets, and it has nothing in common with a search over itemsets.
 */
public final class RowSetOracle {
  private static final int[] THREADS = {1, 3};

  private final Query query;
  private final List<BitSet> columns = new ArrayList<>();
  private final BitSet allRows = new BitSet();
  private final Map<BitSet, BigInteger> itemsets = new HashMap<>();
  private final Map<BitSet, BigInteger> closed = new HashMap<>();

  /** Works out the answers, with every third row marked. */
  public RowSetOracle(Transactions data, int minSupport, int maxSize) {
    BitSet marked = new BitSet();
    for (int item = 0; item < data.itemCount(); item++) {
      columns.add(new BitSet());
    }
    for (int row = 0; row < data.rowCount(); row++) {
      allRows.set(row);
      marked.set(row, row % 3 == 0);
      for (int item : data.row(row)) {
        columns.get(item).set(row);
      }
    }
    query = Query.of(data, minSupport).withMaxSize(maxSize).withMarked(marked);
    for (Map.Entry<BitSet, Map<Integer, BigInteger>> entry : countBySize().entrySet()) {
      BitSet rows = entry.getKey();
      BigInteger count = entry.getValue().values().stream().reduce(ZERO, BigInteger::add);
      if (rows.equals(allRows)) {
        count = count.subtract(ONE);
      }
      if (count.signum() > 0 && rows.cardinality() >= minSupport) {
        itemsets.put(rows, count);
        if (closureSize(rows) <= maxSize) {
          closed.put(rows, ONE);
        }
      }
    }
  }

  /** Without a maximum size, all itemsets are filed under size 0. */
  private Map<BitSet, Map<Integer, BigInteger>> countBySize() {
    int step = query.maxSize() == Query.ANY_SIZE ? 0 : 1;
    Map<BitSet, Map<Integer, BigInteger>> counts = new HashMap<>();
    counts.put(allRows, new HashMap<>(Map.of(0, ONE)));
    for (BitSet column : columns) {
      Map<BitSet, Map<Integer, BigInteger>> with = new HashMap<>();
      counts.forEach(
          (rows, bySize) -> {
            BitSet left = intersection(rows, column);
            if (left.cardinality() >= query.minSupport()) {
              add(with, left, bySize, step);
            }
          });
      with.forEach((rows, bySize) -> add(counts, rows, bySize, 0));
    }
    return counts;
  }

  private void add(
      Map<BitSet, Map<Integer, BigInteger>> counts,
      BitSet rows,
      Map<Integer, BigInteger> bySize,
      int step) {
    bySize.forEach(
        (size, count) -> {
          if (size + step <= query.maxSize()) {
            counts
                .computeIfAbsent(rows, key -> new HashMap<>())
                .merge(size + step, count, BigInteger::add);
          }
        });
  }

  /** Checks both counts: with no limit, with a limit that is just enough, and with lower ones. */
  public RowSetOracle checkCounts(ItemsetMiner miner) {
    BigInteger total = itemsets.values().stream().reduce(ZERO, BigInteger::add);
    for (int threads : THREADS) {
      Query asked = query.withThreads(threads);
      assertEquals(total, miner.count(asked, null), this::toString);
      assertEquals(total, miner.count(asked, total), this::toString);
      for (BigInteger limit : List.of(total.sqrt(), total.shiftRight(1))) {
        BigInteger found = miner.count(asked, limit);
        assertTrue(
            found.compareTo(total) <= 0 && found.compareTo(total.min(limit.add(ONE))) >= 0,
            () -> found + " of " + total + " at limit " + limit + " on " + this);
      }
      assertEquals(closed.size(), miner.countClosed(asked, null).intValueExact(), this::toString);
    }
    return this;
  }

  /** Checks that each set of rows gets its one closed itemset. */
  public RowSetOracle checkClosed(ItemsetMiner miner) {
    for (int threads : THREADS) {
      Checker checker = new Checker(true);
      miner.mineClosed(query.withThreads(threads), checker);
      assertTrue(closed.equals(checker.found), () -> "the closed itemsets differ on " + this);
    }
    return this;
  }

  /** Checks each cube, and that each set of rows gets its number of itemsets. */
  public RowSetOracle checkCubes(ItemsetMiner miner) {
    for (int threads : THREADS) {
      Checker checker = new Checker(false);
      miner.mineCubes(query.withThreads(threads), checker);
      assertTrue(itemsets.equals(checker.found), () -> "the cubes differ on " + this);
    }
    return this;
  }

  @Override
  public String toString() {
    return allRows.length()
        + " rows, "
        + columns.size()
        + " items, minimum support "
        + query.minSupport()
        + ", maximum size "
        + query.maxSize();
  }

  private long closureSize(BitSet rows) {
    int[] items = query.data().row(rows.nextSetBit(0));
    int size = 0;
    for (int item : items) {
      size += intersection(rows, columns.get(item)).equals(rows) ? 1 : 0;
    }
    return size;
  }

  /** Counts a cube's members by Pascal's rule, and not by the code that miners count with. */
  private BigInteger members(Cube cube) {
    int room = query.maxSize() - cube.size();
    assertTrue(room >= 0, "a base is longer than the maximum size");
    BigInteger empty = cube.size() == 0 ? ONE : ZERO;
    if (room >= cube.freeCount()) {
      return BigInteger.TWO.pow(cube.freeCount()).subtract(empty);
    }
    BigInteger[] ways = new BigInteger[room + 1];
    Arrays.fill(ways, ZERO);
    ways[0] = ONE;
    for (int free = 0; free < cube.freeCount(); free++) {
      for (int taken = room; taken > 0; taken--) {
        ways[taken] = ways[taken].add(ways[taken - 1]);
      }
    }
    return Arrays.stream(ways).reduce(ZERO, BigInteger::add).subtract(empty);
  }

  private static BitSet intersection(BitSet first, BitSet second) {
    BitSet both = (BitSet) first.clone();
    both.and(second);
    return both;
  }

  /** For miners that run in this process: it is never serialized. */
  @SuppressWarnings("serial")
  private final class Checker implements CubeCollector<Integer>, CubeVisitor {
    private final boolean mustBeClosed;
    private final Map<BitSet, BigInteger> found = new ConcurrentHashMap<>();

    Checker(boolean mustBeClosed) {
      this.mustBeClosed = mustBeClosed;
    }

    @Override
    public CubeVisitor open(Transactions data, Consumer<Integer> out) {
      return this;
    }

    @Override
    public void merge(Integer part) {}

    @Override
    public Step visit(Cube cube) {
      BitSet rows = (BitSet) allRows.clone();
      BitSet items = new BitSet();
      for (int item : cube.toArray()) {
        rows.and(columns.get(item));
        items.set(item);
      }
      assertEquals(rows.cardinality(), cube.support(), "support");
      assertEquals(intersection(rows, query.marked()).cardinality(), cube.markedSupport());
      for (int free = 0; free < cube.freeCount(); free++) {
        assertEquals(rows, intersection(rows, columns.get(cube.freeItem(free))), "a free item");
        items.set(cube.freeItem(free));
      }
      assertEquals(cube.size() + cube.freeCount(), items.cardinality(), "distinct items");
      assertTrue(!mustBeClosed || closureSize(rows) == cube.size(), "an itemset is not closed");
      found.merge(rows, members(cube), BigInteger::add);
      return Step.CONTINUE;
    }
  }
}
