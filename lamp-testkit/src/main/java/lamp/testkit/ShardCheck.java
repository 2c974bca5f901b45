package lamp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import lamp.api.ItemsetMiner;
import lamp.api.Query;
import lamp.api.Shard;
import lamp.api.Step;

/** Checks {@link ItemsetMiner#within} on a seeded shard that requires up to two items. */
final class ShardCheck {
  private ShardCheck() {}

  static void check(ItemsetMiner whole, Sample sample) {
    Random random = new Random(sample.data.cellCount());
    List<List<Integer>> starts = sample.family(false, 2);
    List<Integer> required =
        starts.isEmpty() || random.nextInt(5) == 0
            ? List.of()
            : starts.get(random.nextInt(starts.size()));
    BitSet optional = new BitSet();
    for (int item = 0; item < sample.data.itemCount(); item++) {
      optional.set(item, !required.contains(item) && random.nextInt(4) > 0);
    }
    Shard shard = Shard.of(required.stream().mapToInt(item -> item).toArray(), optional);
    ItemsetMiner miner = whole.within(shard);
    sample.compare(
        inside(sample.family(false, Query.ANY_SIZE), required, optional),
        VisitCheck.run(miner, sample, required, (items, seen) -> Step.CONTINUE));

    BitSet marked = new BitSet();
    marked.set(0, sample.data.rowCount() / 2);
    int maxSize = random.nextBoolean() ? Query.ANY_SIZE : 1 + random.nextInt(4);
    Query query = sample.query().withMarked(marked).withMaxSize(maxSize);
    for (boolean closed : new boolean[] {false, true}) {
      List<List<Integer>> family = inside(sample.family(closed, maxSize), required, optional);
      List<RecordingCollector.Visit> visits =
          RecordingCollector.run(miner, sample, query, closed, (visit, seen) -> Step.CONTINUE);
      sample.compare(family, RecordingCollector.members(visits, maxSize));
      assertEquals(
          BigInteger.valueOf(family.size()),
          closed ? miner.countClosed(query, null) : miner.count(query, null),
          () -> "count, closed " + closed + ", in shard " + shard + " of " + sample);
    }
  }

  private static List<List<Integer>> inside(
      List<List<Integer>> family, List<Integer> required, BitSet optional) {
    return family.stream()
        .filter(items -> items.containsAll(required))
        .filter(items -> items.stream().allMatch(it -> optional.get(it) || required.contains(it)))
        .toList();
  }
}
