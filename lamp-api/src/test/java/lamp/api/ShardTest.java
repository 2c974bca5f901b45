package lamp.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A minimal miner's shards against brute force. Itemsets and rows are bit masks of items. */
class ShardTest {
  private static final int ITEMS = 7;

  @Test
  void everyMethodFindsJustTheShardsItemsets() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(7919L * seed);
      int[] masks = new int[random.nextInt(12)];
      Arrays.setAll(masks, row -> random.nextInt(1 << ITEMS) | random.nextInt(1 << ITEMS));
      int required = random.nextInt(1 << ITEMS) & random.nextInt(1 << ITEMS) & random.nextInt(256);
      int optional = (random.nextInt(1 << ITEMS) | random.nextInt(1 << ITEMS)) & ~required;
      Query query =
          Query.of(
                  Transactions.of(
                      IntStream.of(masks).mapToObj(ShardTest::items).toArray(int[][]::new)),
                  1 + random.nextInt(3))
              .withMaxSize(seed % 2 == 0 ? Query.ANY_SIZE : 1 + random.nextInt(5))
              .withMarked(bits(random.nextInt(1 << masks.length)));
      check(masks, required, optional, query, "seed " + seed);
    }
  }

  @Test
  void itemsInAllOfAShardsRowsAreNotListed() {
    int[] row = IntStream.range(0, 200).toArray();
    BitSet optional = new BitSet();
    optional.set(1, 200);
    ItemsetMiner miner = new Minimal().within(Shard.of(new int[] {0}, optional));
    Query query = Query.of(Transactions.of(row, row, new int[] {1}), 2);
    assertEquals(BigInteger.TWO.pow(199), miner.count(query, null));
    assertEquals(BigInteger.ONE, miner.countClosed(query, null));
  }

  @Test
  void theMinerInsideAShardSeesTheVisitorsScreen() {
    Screen screen =
        new Screen() {
          @Override
          public int low(int support) {
            return 0;
          }

          @Override
          public int high(int support) {
            return support;
          }
        };
    List<Screen> seen = new ArrayList<>();
    ItemsetMiner miner =
        new ItemsetMiner() {
          @Override
          public String name() {
            return "asking";
          }

          @Override
          public void mine(Transactions data, int minSupport, ItemsetVisitor visitor) {}

          @Override
          public <R extends Serializable> void mineCubes(Query query, CubeCollector<R> collector) {
            seen.add(collector.open(query.data(), collector::merge).screen());
          }
        };
    Query query = Query.of(Transactions.of(new int[] {0, 1}, new int[] {0}), 1).withMaxSize(2);
    miner.within(Shard.of(new int[] {0}, bits(2))).mineCubes(query, new Screening(screen));
    assertEquals(List.of(screen), seen);
  }

  private record Screening(Screen screen) implements CubeCollector<Integer>, CubeVisitor {
    @Override
    public CubeVisitor open(Transactions data, Consumer<Integer> out) {
      return this;
    }

    @Override
    public void merge(Integer part) {}

    @Override
    public Step visit(Cube cube) {
      return Step.CONTINUE;
    }
  }

  @Test
  void aRequiredItemCannotBeNegativeRepeatedOrOptional() {
    assertThrows(InputException.class, () -> Shard.of(new int[] {-1}, bits(0)));
    assertThrows(InputException.class, () -> Shard.of(new int[] {2, 2}, bits(0)));
    assertThrows(InputException.class, () -> Shard.of(new int[] {1}, bits(2)));
  }

  private static void check(int[] masks, int required, int optional, Query query, String where) {
    ItemsetMiner miner = new Minimal().within(Shard.of(items(required), bits(optional)));
    Map<Integer, Integer> supports = new TreeMap<>();
    Map<Integer, String> all = new TreeMap<>();
    Map<Integer, String> closed = new TreeMap<>();
    for (int set = 1; set < 1 << ITEMS; set++) {
      BitSet rows = new BitSet();
      int closure = -1;
      for (int row = 0; row < masks.length; row++) {
        rows.set(row, (masks[row] & set) == set);
        closure &= rows.get(row) ? masks[row] : -1;
      }
      if ((set & ~optional) == required && rows.cardinality() >= query.minSupport()) {
        supports.put(set, rows.cardinality());
        if (Integer.bitCount(set) <= query.maxSize()) {
          all.put(set, rows + " " + rows.stream().filter(query.marked()::get).count());
          if (closure == set) {
            closed.put(set, all.get(set));
          }
        }
      }
    }
    Map<Integer, Integer> mined = new TreeMap<>();
    miner.mine(
        query.data(),
        query.minSupport(),
        itemset -> {
          assertNull(mined.put(mask(itemset.toArray()), itemset.support()), where);
          return Step.CONTINUE;
        });
    assertEquals(supports, mined, where);
    Gatherer cubes = new Gatherer(query.maxSize(), new TreeMap<>());
    miner.mineCubes(query, cubes);
    assertEquals(all, cubes.found, where);
    Gatherer closures = new Gatherer(query.maxSize(), new TreeMap<>());
    miner.mineClosed(query, closures);
    assertEquals(closed, closures.found, where);
    assertEquals(closed.size(), miner.countClosed(query, null).intValue(), where);
    assertEquals(all.size(), miner.count(query, null).intValue(), where);
    for (int limit = 0; limit <= all.size(); limit++) {
      int count = miner.count(query, BigInteger.valueOf(limit)).intValue();
      assertTrue(count <= all.size() && count >= Math.min(all.size(), limit + 1), where);
    }
  }

  private static BitSet bits(int mask) {
    return BitSet.valueOf(new long[] {mask});
  }

  private static int[] items(int mask) {
    return bits(mask).stream().toArray();
  }

  private static int mask(int[] items) {
    return IntStream.of(items).map(item -> 1 << item).sum();
  }

  private record Gatherer(int maxSize, Map<Integer, String> found)
      implements CubeCollector<Boolean> {
    @Override
    public CubeVisitor open(Transactions data, Consumer<Boolean> out) {
      return cube -> {
        int[] buffer = new int[cube.support()];
        assertTrue(cube.copyRows(buffer));
        String text = bits(mask(buffer)) + " " + cube.markedSupport();
        assertTrue(Members.forEach(cube, maxSize, set -> found.put(mask(set), text) == null));
        return Step.CONTINUE;
      };
    }

    @Override
    public void merge(Boolean part) {}
  }

  private static final class Minimal implements ItemsetMiner {
    @Override
    public String name() {
      return "minimal";
    }

    @Override
    public void mine(Transactions data, int minSupport, ItemsetVisitor visitor) {
      List<Integer> rows = IntStream.range(0, data.rowCount()).boxed().toList();
      extend(data, minSupport, visitor, new ItemStack(), 0, rows);
    }

    private static boolean extend(
        Transactions data,
        int minSupport,
        ItemsetVisitor visitor,
        ItemStack stack,
        int from,
        List<Integer> rows) {
      for (int item = from; item < data.itemCount(); item++) {
        List<Integer> kept = new ArrayList<>();
        for (int row : rows) {
          if (data.contains(row, item)) {
            kept.add(row);
          }
        }
        if (kept.size() >= minSupport) {
          stack.push(item, kept.size());
          Step step = visitor.visit(stack);
          if (step.stops()
              || (!step.prunes() && !extend(data, minSupport, visitor, stack, item + 1, kept))) {
            return false;
          }
          stack.pop();
        }
      }
      return true;
    }
  }
}
