package lamp.miner.eclat;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import lamp.api.Members;

/** One worker's count, exact at any size. It reports to the run in batches. */
final class Tally {
  private static final int SMALL_BITS = 61;

  private final CountingRun run;
  private final long batch;
  private final Map<Long, BigInteger> largeSubsets = new HashMap<>();
  private final long[] smallSubsets = new long[SMALL_BITS * SMALL_BITS];
  private long pending;

  Tally(CountingRun run) {
    this.run = run;
    this.batch = run.batch();
  }

  /** Adds {@code count} itemsets for each way to choose the twins and any of the free items. */
  void add(long count, Twins twins, int free) {
    int bits = Long.SIZE - Long.numberOfLeadingZeros(count) + twins.ways.bitLength() + free;
    if (bits > SMALL_BITS) {
      add(BigInteger.valueOf(count).multiply(twins.ways).shiftLeft(free));
      return;
    }
    pending += (count * twins.ways.longValue()) << free;
    if (pending > batch) {
      flush();
    }
  }

  void add(BigInteger count) {
    run.add(count);
  }

  /** Adds {@link #subsets(Twins, int, int)}, if possible without allocating. */
  void addSubsets(Twins twins, int free, int room) {
    if (room >= free + twins.mostExtra) {
      add(1, twins, free);
    } else if (free < SMALL_BITS && twins.mostExtra == 0) {
      int at = free * SMALL_BITS + room;
      if (smallSubsets[at] == 0) {
        smallSubsets[at] = Members.subsets(free, room).longValue();
      }
      add(smallSubsets[at], twins, 0);
    } else {
      add(subsets(twins, free, room));
    }
  }

  /** The number of ways to add at most {@code room} items, from the twins and the free items. */
  BigInteger subsets(Twins twins, int free, int room) {
    if (room >= free + twins.mostExtra) {
      return twins.ways.shiftLeft(free);
    }
    BigInteger sum = BigInteger.ZERO;
    for (int extra = 0; extra <= Math.min(room, twins.mostExtra); extra++) {
      sum = sum.add(twins.waysWith(extra).multiply(subsets(free, room - extra)));
    }
    return sum;
  }

  private BigInteger subsets(int items, int room) {
    Long key = (long) items * Integer.MAX_VALUE + Math.min(items, room);
    BigInteger subsets = largeSubsets.get(key);
    if (subsets == null) {
      subsets = Members.subsets(items, room);
      largeSubsets.put(key, subsets);
    }
    return subsets;
  }

  void flush() {
    run.add(BigInteger.valueOf(pending));
    pending = 0;
  }
}
