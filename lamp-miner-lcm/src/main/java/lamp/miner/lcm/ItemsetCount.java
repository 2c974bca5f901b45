package lamp.miner.lcm;

import java.math.BigInteger;
import lamp.api.Members;

/** One thread's count of itemsets, kept in a long and passed on to the run before it overflows. */
final class ItemsetCount {
  private static final int SAFE_BITS = 60;

  /** With a limit, each thread passes on this many parts of it, so that their sum stops them. */
  private static final int PARTS_OF_LIMIT = 64;

  private final LcmRun run;
  private final int maxSize;
  private final long batch;
  private long pending;

  ItemsetCount(LcmRun run) {
    this.run = run;
    this.maxSize = run.query.maxSize();
    BigInteger limit = run.limit;
    this.batch =
        limit == null || limit.bitLength() > SAFE_BITS
            ? 1L << SAFE_BITS
            : limit.longValue() / PARTS_OF_LIMIT + 1;
  }

  /** Whether this many itemsets are more than the run has to count. */
  boolean passesLimit(int itemsets) {
    return run.limit != null && run.limit.compareTo(BigInteger.valueOf(itemsets)) < 0;
  }

  /** Adds the members of a cube with a base of this size. */
  void addCube(int size, int free) {
    if (size == 0) {
      run.add(Members.subsets(free, maxSize).subtract(BigInteger.ONE));
    } else {
      addCubes(size, free, 1);
    }
  }

  /** Adds the members of several cubes of one shape, whose bases are not empty. */
  void addCubes(int size, int free, int cubes) {
    int room = maxSize - size;
    if (free <= room) {
      addShifted(cubes, free);
      return;
    }
    long members = 1;
    long ways = 1;
    for (int chosen = 0; chosen < room && members <= Integer.MAX_VALUE; chosen++) {
      ways = ways * (free - chosen) / (chosen + 1);
      members += ways;
    }
    if (members <= Integer.MAX_VALUE) {
      addShifted(members * cubes, 0);
    } else {
      run.add(Members.subsets(free, room).multiply(BigInteger.valueOf(cubes)));
    }
  }

  /** Adds {@code count} times 2 to the power of {@code shift}. */
  void addShifted(long count, int shift) {
    if (shift > Long.numberOfLeadingZeros(count) - (Long.SIZE - SAFE_BITS)) {
      run.add(BigInteger.valueOf(count).shiftLeft(shift));
      return;
    }
    pending += count << shift;
    if (pending >= batch) {
      flush();
    }
  }

  void flush() {
    if (pending > 0) {
      run.add(BigInteger.valueOf(pending));
      pending = 0;
    }
  }
}
