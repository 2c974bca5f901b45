package lamp.stats.internal.essential;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import lamp.api.RowSet;
import lamp.api.Transactions;
import lamp.stats.internal.association.ConditionalTest;
import lamp.stats.internal.association.Logs;
import lamp.stats.internal.association.Sides;

/**
 * Tests each item of an itemset within the rows that hold its other items, and in which its own
 * column is known. For one thread, and one itemset at a time. Logarithms are natural.
 *
 * <p>Two-sided, p* is twice the smaller of the two directions' largest p-values. The itemset's own
 * two tails sum to 1 or more, so only the direction of the smaller one can give a p* below 1, and
 * no other is looked at.
 */
public final class ItemTests {
  private final Transactions data;
  private final Gaps gaps;
  private final ConditionalTest.Tester tester;
  private final Sides sides;
  private final double logSides;
  private final long[] scratch;

  /** The rows of the first j items. A depth-first search leaves most of them as they are. */
  private long[][] prefixes = new long[1][];

  private int[] items = new int[0];
  private int size;
  private double logLargestPassed;
  private boolean passedUpper;

  /** All that the tests need besides the rows. */
  public record Plan(ConditionalTest test, Sides sides, Gaps gaps) implements Serializable {}

  /** The threshold alpha / factor, with its logarithm and the rounding that this may hold. */
  record Limit(double alpha, BigInteger factor, double logP, double tolerance) {}

  /** Prepares to test itemsets of this data. */
  public ItemTests(Transactions data, Plan plan) {
    this.data = data;
    sides = plan.sides;
    gaps = plan.gaps;
    tester = plan.test.tester();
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
      System.arraycopy(prefixes[index], 0, prefixes[index + 1], 0, scratch.length);
      data.column(items[index]).retainIn(prefixes[index + 1]);
    }
    size = count;
  }

  /**
   * The rows within which this item is tested. A row that holds an item is known in its column, so
   * only this item's gaps are left to take out. Valid until the next call of any method.
   */
  public long[] without(int index) {
    RowSet unknown = gaps.of(items[index]);
    if (index == size - 1 && unknown.size() == 0) {
      return prefixes[index];
    }
    System.arraycopy(prefixes[index], 0, scratch, 0, scratch.length);
    for (int later = index + 1; later < size; later++) {
      data.column(items[later]).retainIn(scratch);
    }
    unknown.removeFrom(scratch);
    return scratch;
  }

  /**
   * Each item's p-value, given the itemset's own, which is also that of a lone item with no gap.
   */
  public double[] logPs(double logOwn) {
    if (isOwnTest()) {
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

  /**
   * Whether every item of a significant itemset has a p-value within the limit too. The last item
   * comes first, since the rows without it are at hand. No item can pass in both directions.
   */
  boolean allPass(Limit limit) {
    logLargestPassed = Double.NEGATIVE_INFINITY;
    if (isOwnTest()) {
      passedUpper = pointsUp();
      return true;
    }
    boolean upper = sides != Sides.LOWER;
    for (int index = size - 1; index >= 0; index--) {
      long[] among = without(index);
      if (Arrays.equals(among, prefixes[size])) {
        return false; // such as the looser of two thresholds on one side of a column
      }
      tester.load(prefixes[size], among);
      if (!passes(limit, upper)) {
        upper = !upper;
        if (sides != Sides.BOTH || index < size - 1 || !passes(limit, upper)) {
          return false;
        }
      }
    }
    passedUpper = upper;
    return upper == pointsUp();
  }

  /** The direction in which the items have all passed. */
  boolean passedUpper() {
    return passedUpper;
  }

  /** The largest of the items' p-values, once they have all passed. */
  double logLargestPassed() {
    return logLargestPassed;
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

  private boolean isOwnTest() {
    return size == 1 && gaps.of(items[0]).size() == 0;
  }

  private boolean passes(Limit limit, boolean upper) {
    double level = limit.logP - logSides;
    if (!tester.mayReach(upper, level + limit.tolerance)) {
      return false;
    }
    double logTail = tester.logTail(upper);
    boolean passes =
        Math.abs(logTail - level) > limit.tolerance
            ? logTail < level
            : tester.tailAtMost(
                upper, limit.alpha, sides == Sides.BOTH ? limit.factor.shiftLeft(1) : limit.factor);
    if (passes) {
      logLargestPassed = Math.max(logLargestPassed, logSides + logTail);
    }
    return passes;
  }

  private boolean pointsUp() {
    if (sides != Sides.BOTH) {
      return sides == Sides.UPPER;
    }
    tester.load(prefixes[size], prefixes[0]);
    return tester.pointsUp();
  }
}
