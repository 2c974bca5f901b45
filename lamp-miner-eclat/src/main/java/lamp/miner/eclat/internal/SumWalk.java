package lamp.miner.eclat.internal;

import java.util.Arrays;
import lamp.api.CubeVisitor;
import lamp.api.SumScreen;

/**
 * Screens the last level by sums of weights. The limits only widen as the support falls, so those
 * for the least support in a word of columns hold for all of them.
 */
final class SumWalk extends CubeWalk {
  private final SumScreen screen;
  private final WeightedSums weighted;
  private final int[] weights;
  private final int[] supports = new int[mostWords];
  private final int[] bounds = new int[mostWords];
  private final int[] aboveLow = new int[mostWords];
  private final int[] fromHigh = new int[mostWords];
  private final long[] prefixRows;
  private final long[] rows;

  /** The index of the first item that a prefix lacks. */
  private final int added;

  private final WeightedSums sizes;
  private final int[] sizedRows;

  /**
   * What the limits are asked by, the counts or the sums of sizes, and its value for the prefix.
   */
  private ColumnSums measure = unmarked;

  private int mostMeasure;
  private boolean prefixRowsKnown;
  private long skipped;

  SumWalk(Scan scan, CubeVisitor visitor, SumScreen screen) {
    super(scan, visitor);
    this.screen = screen;
    weights = new int[scan.columns == 0 ? 0 : matrix.supports[0]];
    weighted = new WeightedSums(unmarked, weights.length, mostWords);
    sizes = new WeightedSums(marked, weights.length, mostWords);
    sizedRows = new int[weights.length];
    prefixRows = new long[(matrix.rows.length + 63) >>> 6];
    rows = new long[prefixRows.length];
    added = scan.byPairs ? 1 : maxSize - 1;
  }

  @Override
  void lastLevel(Prefix prefix, Extensions extensions) {
    screen.weigh(prefix.rows, prefix.support, weights);
    int least = Math.max(minSupport, screen.leastSupport());
    if (prefix.support < least) {
      return;
    }
    weighted.sort(prefix.rows, weights, prefix.support);
    boolean sized = screen.size(prefix.rows, prefix.support, weights);
    int open =
        !sized && wantsOnlyLowSums(prefix, least) ? skipHighWords(prefix, extensions, least) : 0;
    if (open < prefix.words) {
      weighted.sum(extensions.rows(), open, prefix.words);
      measure = sized ? sumSizes(prefix, extensions) : weighted.counts;
      mostMeasure = sized ? mostMeasure : prefix.support;
      siftAtOnce(prefix, least, open);
    }
    prefixRowsKnown = false;
    for (int word = open; word < prefix.words && !stopped; word++) {
      int columns = prefix.candidates[word];
      int left = columns & (fromHigh[word] | ~aboveLow[word]);
      skipped += Integer.bitCount(columns & ~left);
      for (; left != 0 && !stopped; left &= left - 1) {
        examine(prefix, extensions, lowestColumn(word, left));
      }
    }
    if (skipped > 0 && screen.counts() && !stopped) {
      screen.skipped(skipped);
    }
    skipped = 0;
  }

  /**
   * Whether a sum that has passed the lower limit is ruled out, whatever rows are still to come.
   */
  private boolean wantsOnlyLowSums(Prefix prefix, int least) {
    return weighted.sortedWeights[prefix.support - 1] >= 0
        && screen.high(least) > (long) weighted.sortedWeights[0] * prefix.support;
  }

  /**
   * Counts the heaviest rows, only until each word's columns have enough of them. The first words,
   * with the commonest items, soon do.
   *
   * @return the number of words that are dealt with
   */
  private int skipHighWords(Prefix prefix, Extensions extensions, int least) {
    ColumnSums counts = weighted.counts;
    counts.clear(prefix.support, 0, prefix.words);
    int open = 0;
    int counted = 0;
    int enough = rowsToPass(weighted.sortedWeights[0], least, prefix.support);
    while (open < prefix.words) {
      int next = nextCheck(counted, enough, extensions.leastSupport(open));
      if (next > prefix.support) {
        break;
      }
      counts.add(extensions.rows(), weighted.sorted, counted, next, open, prefix.words);
      counted = next;
      enough = rowsToPass(weighted.sortedWeights[counted - 1], least, prefix.support);
      while (open < prefix.words
          && (prefix.candidates[open] & ~counts.atLeast(open, enough)) == 0) {
        skipped += Integer.bitCount(prefix.candidates[open++]);
      }
    }
    return open;
  }

  /**
   * The fewest rows of this weight that pass the lower limit; more than {@code most} if none do.
   */
  private int rowsToPass(int weight, int least, int most) {
    int low = least;
    int high = most + 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if ((long) middle * weight > screen.low(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Adds up the sizes that the screen has put in place of the weights. */
  private ColumnSums sumSizes(Prefix prefix, Extensions extensions) {
    int count = 0;
    mostMeasure = 0;
    for (int at = 0; at < prefix.support; at++) {
      int size = weights[at];
      sizedRows[count] = prefix.rows[at];
      weights[count] = size;
      count += -size >>> 31;
      mostMeasure += size;
    }
    sizes.sort(sizedRows, weights, Math.max(1, count));
    sizes.sum(extensions.rows(), 0, prefix.words);
    return sizes.sums;
  }

  /** Drops the infrequent candidates, and holds the others against the limits of their word. */
  private void siftAtOnce(Prefix prefix, int least, int open) {
    int words = prefix.words;
    Arrays.fill(bounds, open, words, least);
    weighted.counts.atLeastEach(bounds, aboveLow, open, words);
    for (int word = open; word < words; word++) {
      prefix.candidates[word] &= aboveLow[word];
    }
    measure.leastOfEach(prefix.candidates, supports, open, words);
    for (int word = open; word < words; word++) {
      bounds[word] = stored(screen.low(Math.min(mostMeasure, supports[word])), 1);
    }
    weighted.sums.atLeastEach(bounds, aboveLow, open, words);
    for (int word = open; word < words; word++) {
      bounds[word] = stored(screen.high(Math.min(mostMeasure, supports[word])), 0);
    }
    weighted.sums.atLeastEach(bounds, fromHigh, open, words);
  }

  /** A limit with something added, as a bound for the sums as they are stored. */
  private int stored(long limit, int more) {
    long within = Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, limit));
    return (int) Math.max(0, Math.min(Integer.MAX_VALUE, within + more + weighted.offset));
  }

  private void examine(Prefix prefix, Extensions extensions, int column) {
    int support = weighted.counts.get(column);
    if (support < minSupport) {
      return;
    }
    int sum = weighted.sums.get(column) - weighted.offset;
    int size = measure.get(column);
    if (screen.low(size) < sum && sum < screen.high(size)) {
      skipped++;
      return;
    }
    showExtension(extensions, column, support, 0);
    System.arraycopy(rowsOf(prefix), 0, rows, 0, rows.length);
    retainRows(rows, added);
    if (screen.keeps(rows, size, sum)) {
      show(maxSize, support, markedAmongRows(prefix));
      take();
    }
  }

  private long[] rowsOf(Prefix prefix) {
    if (!prefixRowsKnown) {
      prefixRowsKnown = true;
      Arrays.fill(prefixRows, 0);
      for (int at = 0; at < prefix.support; at++) {
        prefixRows[prefix.rows[at] >>> 6] |= 1L << prefix.rows[at];
      }
    }
    return prefixRows;
  }

  private int markedAmongRows(Prefix prefix) {
    int count = 0;
    for (int at = 0; at < prefix.markedSupport; at++) {
      count += (int) (rows[prefix.rows[at] >>> 6] >>> prefix.rows[at]) & 1;
    }
    return count;
  }

  /** The rows of a cube of the last level are at hand, as the screen has just looked at them. */
  @Override
  public boolean copyRows(int[] into) {
    if (size() < maxSize) {
      return false;
    }
    for (int word = 0, count = 0; word < rows.length; word++) {
      for (long bits = rows[word]; bits != 0; bits &= bits - 1) {
        into[count++] = word << 6 | Long.numberOfTrailingZeros(bits);
      }
    }
    return true;
  }
}
