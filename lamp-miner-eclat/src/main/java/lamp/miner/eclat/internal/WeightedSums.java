package lamp.miner.eclat.internal;

import java.util.Arrays;
import lamp.api.SumScreen;

/**
 * For each column, the number of some rows that hold it, and the sum of their weights. It costs
 * little more than the number alone.
 *
 * <p>Rows are counted from the heaviest down. Each time that the weight falls, the counts so far
 * are added to the sums, once for each unit of the fall, and at last down to 0. So each row enters
 * the sums as often as its weight says: that is Abel's summation by parts.
 */
final class WeightedSums {
  /** Until there are so many, rows wait for lighter ones, and add their excess one by one. */
  private static final int FEW_ROWS = 30;

  final ColumnSums counts;

  /** Each is too large by {@link #offset}, so that none is negative. */
  final ColumnSums sums;

  int offset;

  /** The rows, from the heaviest down. */
  final int[] sorted;

  final int[] sortedWeights;
  private int count;

  /** For each weight from the greatest down, where its rows end. */
  private int[] ends = new int[0];

  private int greatest;
  private int least;

  WeightedSums(ColumnSums counts, int mostRows, int words) {
    this.counts = counts;
    sums = new ColumnSums(1 << 30, words);
    sorted = new int[mostRows];
    sortedWeights = new int[mostRows];
  }

  /** Becomes the counts and sums of the rows that were sorted, in these words. */
  void sum(int[][] matrix, int from, int to) {
    counts.clear(count, from, to);
    offset = Math.max(0, -least) * counts.allOnes();
    sums.clear(offset + Math.max(0, greatest) * count, from, to);
    int counted = 0;
    int above = 0;
    for (int weight = greatest, start = 0; weight >= least; weight--) {
      int end = ends[greatest - weight];
      if (end - counted >= FEW_ROWS || weight == least) {
        if (counted > 0) {
          sums.addTimes(counts, above - weight, from, to);
        }
        for (int at = counted; at < start; at++) {
          sums.addTimes(matrix[sorted[at]], sortedWeights[at] - weight, from, to);
        }
        counts.expect(end);
        counts.add(matrix, sorted, counted, end, from, to);
        counted = end;
        above = weight;
      }
      start = end;
    }
    sums.addTimes(counts, least, from, to);
    sums.settle(from, to);
  }

  /** Takes up the first rows, of which there is at least one. */
  void sort(int[] rows, int[] weights, int rowCount) {
    count = rowCount;
    findRange(weights);
    int levels = greatest - least + 1;
    if (ends.length <= levels) {
      ends = new int[2 * levels];
    }
    Arrays.fill(ends, 0, levels + 1, 0);
    for (int at = 0; at < count; at++) {
      ends[greatest - weights[at] + 1]++;
    }
    for (int level = 1; level < levels; level++) {
      ends[level] += ends[level - 1];
    }
    for (int at = 0; at < count; at++) {
      int place = ends[greatest - weights[at]]++;
      sorted[place] = rows[at];
      sortedWeights[place] = weights[at];
    }
  }

  private void findRange(int[] weights) {
    int high = weights[0];
    int low = high;
    for (int at = 1; at < count; at++) {
      high = Math.max(high, weights[at]);
      low = Math.min(low, weights[at]);
    }
    if (high > SumScreen.mostWeight(count) || low < -SumScreen.mostWeight(count)) {
      throw new IllegalArgumentException(
          "A screen gave " + count + " rows weights from " + low + " to " + high + ": too large.");
    }
    greatest = high;
    least = low;
  }
}
