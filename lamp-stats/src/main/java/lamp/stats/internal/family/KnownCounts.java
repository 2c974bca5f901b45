package lamp.stats.internal.family;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The counts of frequent itemsets that have been made. They do not depend on the outcome, so later
 * sizes and other classes can use them. Sizes are told apart by any number that the caller likes.
 */
final class KnownCounts {
  private final Map<Long, BigInteger> exact = new HashMap<>();
  private final Map<Long, BigInteger> atLeast = new HashMap<>();

  /** An answer that a miner could give under this limit, if one is known. */
  synchronized @Nullable BigInteger get(int sizes, int support, @Nullable BigInteger limit) {
    BigInteger count = exact.get(key(sizes, support));
    if (count != null || limit == null) {
      return count;
    }
    BigInteger least = atLeast.get(key(sizes, support));
    return least != null && least.compareTo(limit) > 0 ? least : null;
  }

  synchronized void put(int sizes, int support, @Nullable BigInteger limit, BigInteger count) {
    (limit == null || count.compareTo(limit) <= 0 ? exact : atLeast)
        .put(key(sizes, support), count);
  }

  private static long key(int sizes, int support) {
    return (long) sizes << Integer.SIZE | support;
  }
}
