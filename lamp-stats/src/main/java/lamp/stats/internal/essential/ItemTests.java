package lamp.stats.internal.essential;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import lamp.api.Cube;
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
  // The work of one significant itemset: a fixed part, and passes over its words and rows.
  private static final double STEPS_PER_ITEMSET = 300;
  private static final double WORD_PASSES = 8;
  private static final double STEPS_PER_OWN_TEST = 1000;
  private static final double STEPS_PER_OWN_ROW = 2;

  /** For a tester that keeps no count of its work. */
  private static final int STEPS_PER_TESTED_ROW = 200;

  private final Transactions data;
  private final ItemsetRows rows;
  private final ConditionalTest.Tester tester;
  private final boolean byCounts;
  private final Sides sides;
  private final double logSides;
  private final long[] positive;
  private final int positives;

  /** For each item, its positive rows plus 1, once they are counted. */
  private int[] positivesOf = {};

  /** For each item at hand: the size of its set of rows, its number, and then its index. */
  private long[] order = {};

  private long[][] among = {};
  private double logLargestPassed;
  private boolean upper;
  private long steps;

  /**
   * All that the tests need besides the items' rows.
   *
   * @param positive the positive rows, which a test by counts also marks for the miner
   */
  public record Plan(ConditionalTest test, Sides sides, Gaps gaps, BitSet positive, int rows)
      implements Serializable {
    /** The work of a significant itemset, apart from what {@link #takeSteps} counts. */
    double stepsPerItemset(int size) {
      double passes = test.byCounts() && size <= 2 && !gaps.any() ? 0 : WORD_PASSES;
      return STEPS_PER_ITEMSET
          + passes * Math.ceil(rows / 64.0)
          + (test.byCounts() ? 0 : STEPS_PER_OWN_TEST + STEPS_PER_OWN_ROW * rows);
    }
  }

  /** The threshold alpha / factor, with its logarithm and the rounding that this may hold. */
  record Limit(double alpha, BigInteger factor, double logP, double tolerance)
      implements Serializable {}

  /** Prepares to test itemsets of this data. */
  public ItemTests(Transactions data, Plan plan) {
    this.data = data;
    rows = new ItemsetRows(data, plan.gaps);
    sides = plan.sides;
    tester = plan.test.tester();
    byCounts = plan.test.byCounts();
    logSides = sides == Sides.BOTH ? Logs.TWO : 0;
    positive = Arrays.copyOf(plan.positive.toLongArray(), rows.everyRow().length);
    positives = plan.positive.cardinality();
  }

  /** Takes up the first {@code count} of these items. */
  public void load(int[] itemset, int count) {
    rows.load(itemset, count);
  }

  /** The rows within which this item is tested. Valid until the next itemset is loaded. */
  public long[] without(int index) {
    return rows.without(index);
  }

  /** Each item's p-value, given the itemset's own, which is that of a lone item with no gap too. */
  public double[] logPs(double logOwn) {
    if (isOwnTest()) {
      return new double[] {logOwn};
    }
    boolean up = pointsUp();
    double[] logPs = new double[rows.size()];
    for (int index = 0; index < logPs.length; index++) {
      tester.load(rows.inside(), rows.without(index));
      logPs[index] = Math.min(0, logSides + tester.logTail(up));
    }
    return logPs;
  }

  /**
   * Whether every item of the loaded cube's base, which is significant, is within the limit too.
   */
  boolean allPass(Limit limit, Cube loaded) {
    logLargestPassed = Double.NEGATIVE_INFINITY;
    if (byCounts) {
      return allPassByCounts(limit, loaded.support(), loaded.markedSupport());
    }
    if (isOwnTest()) {
      upper = pointsUp();
      return true;
    }
    return arrange(loaded.support()) && allPassByRows(limit);
  }

  /** The largest of the items' p-values, once they have all passed. */
  double logLargestPassed() {
    return logLargestPassed;
  }

  /** The direction in which they have. */
  boolean passedUpper() {
    return upper;
  }

  /** The work of {@link #allPass} since the last call, whatever the order of the items. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  /** Whether some item falls short of the limit here and in every superset. */
  boolean hopeless(Limit limit) {
    boolean up = sides != Sides.LOWER;
    boolean down = sides != Sides.UPPER;
    double reach = limit.logP + limit.tolerance - logSides;
    for (int index = rows.size() - 1; index >= 0 && (up || down); index--) {
      long[] others = rows.without(index);
      if (Arrays.equals(others, rows.inside())) {
        return true; // the item does not narrow the rows, and never will
      }
      tester.load(rows.inside(), others);
      up = up && tester.logBound(true) <= reach;
      down = down && tester.logBound(false) <= reach;
    }
    return !up && !down;
  }

  /** The last item comes first, since the rows without it are at hand. */
  private boolean allPassByCounts(Limit limit, int support, int hits) {
    tester.load(data.rowCount(), positives, support, hits);
    upper = sides == Sides.BOTH ? tester.pointsUp() : sides == Sides.UPPER;
    for (int index = rows.size() - 1; index >= 0 && !isOwnTest(); index--) {
      if (!loadCounts(index, support, hits) || !mayPass(limit) || !passes(limit)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Tells whether the item narrows the rows. Of a pair, the others' counts are those of an item.
   */
  private boolean loadCounts(int index, int support, int hits) {
    int total = 0;
    int marked = 0;
    if (rows.size() == 2 && !rows.hasGaps(index)) {
      total = data.support(rows.item(1 - index));
      marked = positivesOf(rows.item(1 - index));
    } else {
      long[] others = rows.without(index);
      for (int word = 0; word < others.length; word++) {
        total += Long.bitCount(others[word]);
        marked += Long.bitCount(others[word] & positive[word]);
      }
    }
    tester.load(total, marked, support, hits);
    return total > support;
  }

  private int positivesOf(int item) {
    if (positivesOf.length == 0) {
      positivesOf = new int[data.itemCount()];
    }
    if (positivesOf[item] == 0) {
      positivesOf[item] = data.column(item).countIn(positive) + 1;
    }
    return positivesOf[item] - 1;
  }

  /**
   * Puts first the item that narrows the rows least: its test is the quickest, and the likeliest to
   * fail. This order is the same for every miner, and so then is the work.
   *
   * @return false if some item does not narrow them at all, like the looser of two thresholds on
   *     one side of a column
   */
  private boolean arrange(int support) {
    int size = rows.size();
    if (order.length < size) {
      order = new long[size];
      among = new long[size][];
    }
    for (int index = size - 1; index >= 0; index--) {
      among[index] = rows.without(index);
      long count = ItemsetRows.count(among[index]);
      if (count == support) {
        return false;
      }
      int smaller = 0;
      for (int other = 0; other < size; other++) {
        smaller += rows.item(other) < rows.item(index) ? 1 : 0;
      }
      order[index] = count << Integer.SIZE | (long) smaller << Short.SIZE | index;
    }
    Arrays.sort(order, 0, size);
    return true;
  }

  /** No exact tail is worked out before the bounds of every item have had their say. */
  private boolean allPassByRows(Limit limit) {
    int size = rows.size();
    tester.takeSteps();
    boolean alive = true;
    for (int place = 0; place < size && alive; place++) {
      loadPlace(place);
      if (place == 0) {
        upper = sides != Sides.LOWER;
        upper = sides == Sides.BOTH ? mayPass(limit) : upper;
      }
      alive = mayPass(limit);
      count(place);
    }
    for (int place = size - 1; place >= 0 && alive; place--) {
      if (place < size - 1) {
        loadPlace(place);
      }
      alive = passes(limit);
      count(place);
    }
    return alive && upper == pointsUp();
  }

  private void loadPlace(int place) {
    tester.load(rows.inside(), among[(char) order[place]]);
  }

  private void count(int place) {
    long counted = tester.takeSteps();
    steps += counted > 0 ? counted : STEPS_PER_TESTED_ROW * (order[place] >>> Integer.SIZE);
  }

  private boolean isOwnTest() {
    return rows.size() == 1 && !rows.hasGaps(0);
  }

  private boolean mayPass(Limit limit) {
    return tester.mayReach(upper, limit.logP - logSides + limit.tolerance);
  }

  private boolean passes(Limit limit) {
    double level = limit.logP - logSides;
    double logTail = tester.logTail(upper);
    logLargestPassed = Math.max(logLargestPassed, logSides + logTail);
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
    tester.load(rows.inside(), rows.everyRow());
    return tester.pointsUp();
  }
}
