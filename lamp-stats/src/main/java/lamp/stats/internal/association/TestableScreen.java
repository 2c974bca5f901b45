package lamp.stats.internal.association;

import lamp.api.SumScreen;

/**
 * For a count of the testable itemsets under strata, leaves out those that are clearly testable,
 * and those that clearly are not. A row weighs the least evidence that it adds, by {@link
 * EndRates}.
 */
public final class TestableScreen implements SumScreen {
  /** The weight of a row of the mean rate, with few strata and with many. */
  private static final int FINE_WEIGHT = 32;

  private static final int COARSE_WEIGHT = 8;
  private static final int FEW_STRATA = 6;

  private final EndRates rates;
  private final Count count;
  private final StratumCounts strata;
  private final int[] weightOf;
  private final int[] listed;
  private int leastSupport;
  private int countedFrom;
  private long lastUnsure;

  /** The count that the screen serves. */
  public interface Count {
    /** The natural-log p-value that a testable set must be able to reach, as far as is known. */
    double logLevel();

    /** The support from which a clearly testable itemset need only be counted. */
    int countedFrom();

    /** Takes in so many of those. */
    void add(long itemsets);
  }

  /** A screen for one visitor. */
  public TestableScreen(EndRates rates, Count count) {
    this.rates = rates;
    this.count = count;
    strata = new StratumCounts(rates.stratumOf, rates.strata);
    weightOf = new int[rates.strata];
    listed = new int[rates.stratumOf.length];
  }

  @Override
  public void weigh(int[] rows, int size, int[] weights) {
    strata.load(rows, size);
    countedFrom = count.countedFrom();
    leastSupport = rates.exact ? Math.min(fewestRows(true, size), fewestRows(false, size)) : 1;
    double upward = total(true);
    double downward = total(false);
    boolean upper = upward > downward || !rates.sides.has(false);
    int meanWeight = strata.touchedCount() <= FEW_STRATA ? FINE_WEIGHT : COARSE_WEIGHT;
    double unit = Math.max(1e-6, Math.max(upward, downward) / size / meanWeight);
    int heaviest = Math.min(3 * meanWeight, SumScreen.mostWeight(size));
    for (int index = 0; index < strata.touchedCount(); index++) {
      int stratum = strata.touched(index);
      double rate = rates.least(stratum, strata.inside(stratum), upper);
      weightOf[stratum] = (int) Math.min(heaviest, rate / unit);
    }
    for (int at = 0; at < size; at++) {
      weights[at] = weightOf[rates.stratumOf[rows[at]]];
    }
    lastUnsure = (long) (rates.enough / unit);
  }

  private double total(boolean upper) {
    double sum = 0;
    for (int index = 0; index < strata.touchedCount() && rates.sides.has(upper); index++) {
      int inside = strata.inside(strata.touched(index));
      sum += inside * rates.least(strata.touched(index), inside, upper);
    }
    return sum;
  }

  /**
   * So many of the best rows are needed to reach the level in this tail; maybe more than there are.
   */
  private int fewestRows(boolean upper, int size) {
    if (!rates.sides.has(upper)) {
      return size + 1;
    }
    for (int index = 0; index < strata.touchedCount(); index++) {
      int stratum = strata.touched(index);
      strata.rate(index, -rates.most(stratum, strata.inside(stratum), upper));
    }
    strata.sortByRate();
    double logTail = -neededEvidence();
    int rows = 1;
    while (rows <= size && strata.sumOfFirst(rows) > logTail) {
      rows++;
    }
    return rows;
  }

  @Override
  public int leastSupport() {
    return leastSupport;
  }

  @Override
  public long low(int support) {
    return support < countedFrom ? Long.MAX_VALUE : lastUnsure;
  }

  @Override
  public long high(int support) {
    return Long.MAX_VALUE;
  }

  /** What is clearly testable by its counts in the strata is counted here, and so is not kept. */
  @Override
  public boolean keeps(long[] rows, int size, int sum) {
    strata.load(listed, StratumCounts.list(rows, listed));
    double evidence = rates.evidence(strata);
    if (evidence >= rates.enough && size >= count.countedFrom()) {
      count.add(1);
      return false;
    }
    return !rates.exact || evidence >= neededEvidence();
  }

  private double neededEvidence() {
    return -rates.sides.logTail(count.logLevel()) - 1e-4;
  }

  @Override
  public boolean counts() {
    return true;
  }

  @Override
  public void skipped(long itemsets) {
    count.add(itemsets);
  }
}
