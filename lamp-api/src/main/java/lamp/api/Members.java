package lamp.api;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * Counts and lists the itemsets that a {@link Cube} stands for. An instance is a running total for
 * one thread, exact at any size, which allocates nothing while it is below 2^61.
 */
public final class Members {
  private static final int SMALL_BITS = 61;

  private final int maxSize;
  private long small;
  private BigInteger large = BigInteger.ZERO;

  /** Counts the members of at most {@code maxSize} items. */
  public Members(int maxSize) {
    this.maxSize = maxSize;
  }

  /** The number of subsets of at most {@code room} of {@code items} things, the empty one too. */
  public static BigInteger subsets(int items, int room) {
    if (room >= items) {
      return BigInteger.ONE.shiftLeft(items);
    }
    BigInteger sum = BigInteger.ZERO;
    BigInteger ways = BigInteger.ONE;
    for (int size = 0; size <= room; size++) {
      sum = sum.add(ways);
      ways = ways.multiply(BigInteger.valueOf(items - size)).divide(BigInteger.valueOf(size + 1L));
    }
    return sum;
  }

  /**
   * Hands each member, as a new ascending array, to {@code action} until it answers false.
   *
   * @return whether every member was accepted
   */
  public static boolean forEach(Cube cube, int maxSize, Predicate<int[]> action) {
    int[] items = Arrays.copyOf(cube.toArray(), cube.size() + cube.freeCount());
    return extend(cube, items, cube.size(), 0, maxSize, action);
  }

  private static boolean extend(
      Cube cube, int[] items, int size, int from, int maxSize, Predicate<int[]> action) {
    if (size > 0) {
      int[] member = Arrays.copyOf(items, size);
      Arrays.sort(member);
      if (!action.test(member)) {
        return false;
      }
    }
    for (int free = from; free < cube.freeCount() && size < maxSize; free++) {
      items[size] = cube.freeItem(free);
      if (!extend(cube, items, size + 1, free + 1, maxSize, action)) {
        return false;
      }
    }
    return true;
  }

  /** The number of the cube's members, without allocating; or -1 if it takes {@link #count}. */
  public long countIfSmall(Cube cube) {
    int free = cube.freeCount();
    if (free == 0) {
      return 1;
    }
    int size = cube.size();
    int room = maxSize - size;
    long empty = size == 0 ? 1 : 0;
    if (room <= 1) {
      return 1 + (long) room * free - empty;
    }
    return free <= room && free <= SMALL_BITS ? (1L << free) - empty : -1;
  }

  /** The number of the cube's members. */
  public BigInteger count(Cube cube) {
    BigInteger all = subsets(cube.freeCount(), maxSize - cube.size());
    return cube.size() == 0 ? all.subtract(BigInteger.ONE) : all;
  }

  /** Adds the cube's members to the total. */
  public void add(Cube cube) {
    long members = countIfSmall(cube);
    if (members < 0) {
      large = large.add(count(cube));
      return;
    }
    small += members;
    if (small >>> SMALL_BITS != 0) {
      large = large.add(BigInteger.valueOf(small));
      small = 0;
    }
  }

  /** Whether the total has reached {@code bound}, which is at most 2^61. */
  public boolean reached(long bound) {
    return small >= bound
        || (large.signum() > 0
            && (large.bitLength() > SMALL_BITS || large.longValue() + small >= bound));
  }

  /** Returns the total, and starts again from 0. */
  public BigInteger take() {
    BigInteger total = large.add(BigInteger.valueOf(small));
    large = BigInteger.ZERO;
    small = 0;
    return total;
  }
}
