package lamp.stats.internal.association;

/**
 * The scores of one stratum's rows: twice their mid-ranks, so that they are whole. With N rows, the
 * mean score is N + 1, and the excess of a set of rows is its sum less N + 1 for each. Immutable.
 */
final class StratumRanks {
  private final double[] logFactorial;
  private final int[] ties;

  /** The sum of the k lowest scores. */
  private final long[] lowest;

  /** For each place in ascending order, the first place of its tie. */
  private final int[] tieStart;

  /** Takes the numbers of rows that share each value, from the lowest value up. */
  StratumRanks(int[] ties, double[] logFactorial) {
    this.ties = ties;
    this.logFactorial = logFactorial;
    int rows = 0;
    for (int tie : ties) {
      rows += tie;
    }
    lowest = new long[rows + 1];
    tieStart = new int[rows];
    int start = 0;
    for (int tie : ties) {
      for (int place = start; place < start + tie; place++) {
        tieStart[place] = start;
        lowest[place + 1] = lowest[place] + 2L * start + tie + 1;
      }
      start += tie;
    }
  }

  int rows() {
    return tieStart.length;
  }

  /** The number of distinct values. */
  int values() {
    return ties.length;
  }

  /** The number of rows that share a value, counted from the lowest. */
  int tie(int value) {
    return ties[value];
  }

  /** The score at a place in ascending order, from 0. */
  int score(int place) {
    return (int) (lowest[place + 1] - lowest[place]);
  }

  /** The sum of the {@code count} lowest scores. */
  long lowest(int count) {
    return lowest[count];
  }

  /** How far into the tail the excess of so many rows can reach. It is never negative. */
  long room(int count, boolean upper) {
    // The highest rows lie as far above their mean as the others lie below theirs.
    int low = upper ? rows() - count : count;
    return low * (rows() + 1L) - lowest[low];
  }

  /** The log of the number of ways to draw so many rows. */
  double logWays(int count) {
    return Logs.binomial(logFactorial, rows(), count);
  }

  /**
   * The log of the chance that so many rows use all their room. Only a split tie leaves a choice.
   */
  double logEndChance(int count, boolean upper) {
    int low = upper ? rows() - count : count;
    if (low == rows()) {
      return 0;
    }
    int start = tieStart[low];
    int tie = score(low) - 2 * start - 1;
    return Logs.binomial(logFactorial, tie, low - start) - logWays(count);
  }

  /** The sum of the squares of all the rows' excesses. */
  double squares() {
    double sum = 0;
    int start = 0;
    for (int tie : ties) {
      double excess = 2.0 * start + tie - rows();
      sum += tie * excess * excess;
      start += tie;
    }
    return sum;
  }
}
