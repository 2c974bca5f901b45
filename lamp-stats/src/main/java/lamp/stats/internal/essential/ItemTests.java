package lamp.stats.internal.essential;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import lamp.api.Transactions;
import lamp.stats.internal.association.ConditionalTest;
import lamp.stats.internal.association.Logs;
import lamp.stats.internal.association.Sides;
import lamp.stats.internal.patterns.RowSets;

/**
 * Tests each item of an itemset within the rows that hold its other items. For one thread, and one
 * itemset at a time. Logarithms are natural.
 *
 * <p>Two-sided, p* is twice the smaller of the two directions' largest p-values. The itemset's own
 * two tails sum to 1 or more, so only the direction of the smaller one can give a p* below 1, and
 * no other is looked at.
 */
public final class ItemTests {
  private final RowSets rowSets;
  private final ConditionalTest.Tester tester;
  private final Sides sides;
  private final double logSides;
  private final long[] scratch;

  /** The rows of the first j items. A depth-first search leaves most of them as they are. */
  private long[][] prefixes = new long[1][];

  private int[] items = new int[0];
  private int size;

  /** Prepares to test itemsets of this data. */
  public ItemTests(Transactions data, ConditionalTest test, Sides sides) {
    this.sides = sides;
    rowSets = new RowSets(data);
    tester = test.tester();
    logSides = sides == Sides.BOTH ? Logs.TWO : 0;
    BitSet all = new BitSet();
    all.set(0, data.rowCount());
    prefixes[0] = all.toLongArray();
    scratch = new long[prefixes[0].length];
  }

  /** Takes up the first {@code count} of these items. */
  public void load(int[] itemset, int count) {
    int kept = 0;
    while (kept < Math.min(size, count) && items[kept] == itemset[kept]) {
      kept++;
    }
    while (prefixes.length <= count) {
      items = Arrays.copyOf(items, prefixes.length);
      prefixes = Arrays.copyOf(prefixes, prefixes.length + 1);
      prefixes[prefixes.length - 1] = new long[scratch.length];
    }
    for (int index = kept; index < count; index++) {
      items[index] = itemset[index];
      and(prefixes[index], rowSets.bits(items[index]), prefixes[index + 1]);
    }
    size = count;
  }

  /** The rows that hold all the items but this one. Valid until the next call of any method. */
  public long[] without(int index) {
    long[] rows = prefixes[index];
    for (int later = index + 1; later < size; later++) {
      and(rows, rowSets.bits(items[later]), scratch);
      rows = scratch;
    }
    return rows;
  }

  /** Each item's p-value, given the itemset's own, which is also that of an item alone. */
  public double[] logPs(double logOwn) {
    if (size == 1) {
      return new double[] {logOwn};
    }
    boolean upper = pointsUp();
    double[] logPs = new double[size];
    for (int index = 0; index < size; index++) {
      tester.load(prefixes[size], without(index));
      logPs[index] = Math.min(0, logSides + tester.logTail(upper));
    }
    return logPs;
  }

  /** The largest of the itemset's own p-value and its items', p*. */
  public double logLargest(double logOwn) {
    double largest = logOwn;
    for (double logP : logPs(logOwn)) {
      largest = Math.max(largest, logP);
    }
    return largest;
  }

  /** Whether every item of a significant itemset has a p-value within the limit too. */
  boolean allPass(Limit limit) {
    if (size == 1) {
      return true;
    }
    if (sides != Sides.BOTH) {
      return allPass(limit, sides == Sides.UPPER);
    }
    return (allPass(limit, true) && pointsUp()) || (allPass(limit, false) && !pointsUp());
  }

  /** Whether some item falls short of the limit here and in every superset. */
  boolean hopeless(Limit limit) {
    boolean upper = sides != Sides.LOWER;
    boolean lower = sides != Sides.UPPER;
    double reach = limit.logP + limit.tolerance - logSides;
    for (int index = size - 1; index >= 0 && (upper || lower); index--) {
      long[] among = without(index);
      if (Arrays.equals(among, prefixes[size])) {
        return true; // the item does not narrow the rows, and never will
      }
      tester.load(prefixes[size], among);
      upper = upper && tester.logBound(true) <= reach;
      lower = lower && tester.logBound(false) <= reach;
    }
    return !upper && !lower;
  }

  /** The last item comes first, since the rows without it are at hand. */
  private boolean allPass(Limit limit, boolean upper) {
    for (int index = size - 1; index >= 0; index--) {
      tester.load(prefixes[size], without(index));
      if (!passes(limit, upper)) {
        return false;
      }
    }
    return true;
  }

  private boolean passes(Limit limit, boolean upper) {
    double level = limit.logP - logSides;
    if (tester.logTailFloor(upper) > level + limit.tolerance) {
      return false;
    }
    double logTail = tester.logTail(upper);
    if (Math.abs(logTail - level) > limit.tolerance) {
      return logTail < level;
    }
    BigInteger factor = sides == Sides.BOTH ? limit.factor.shiftLeft(1) : limit.factor;
    return tester.tailAtMost(upper, limit.alpha, factor);
  }

  private boolean pointsUp() {
    if (sides != Sides.BOTH) {
      return sides == Sides.UPPER;
    }
    tester.load(prefixes[size], prefixes[0]);
    return tester.logTail(true) <= tester.logTail(false);
  }

  private static void and(long[] first, long[] second, long[] into) {
    for (int word = 0; word < into.length; word++) {
      into[word] = first[word] & second[word];
    }
  }

  /** The threshold alpha / factor, with its logarithm and the rounding that this may hold. */
  record Limit(double alpha, BigInteger factor, double logP, double tolerance) {}
}
