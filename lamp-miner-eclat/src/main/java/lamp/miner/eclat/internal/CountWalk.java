package lamp.miner.eclat.internal;

import java.math.BigInteger;
import lamp.api.CountingCollector;
import lamp.api.Members;
import org.jspecify.annotations.Nullable;

/**
 * Counts the frequent itemsets. That takes no exact supports: it stops adding up a word of columns
 * once they are all frequent, which the first words, with the commonest items, soon are.
 */
final class CountWalk extends Walk {
  private static final long LARGEST_BATCH = 1L << 60;

  /** Rows are added in multiples of this, which wastes no adder. */
  private static final int ROW_STEP = 64;

  private final CountingCollector total;
  private final Members prefixes;

  /** How much to count before reporting: little enough to stop soon after the limit. */
  private final long batch;

  private long extensions;

  CountWalk(Scan scan, CountingCollector total, @Nullable BigInteger limit) {
    super(scan);
    this.total = total;
    prefixes = new Members(maxSize);
    batch = limit == null || limit.bitLength() > 60 ? LARGEST_BATCH : limit.longValue() / 256 + 1;
  }

  @Override
  boolean take() {
    prefixes.add(this);
    if (extensions >= batch || prefixes.reached(batch)) {
      finish();
    }
    return true;
  }

  @Override
  void lastLevel(Prefix prefix) {
    int words = prefix.words;
    int open = Math.min(words, surelyFrequent(prefix));
    sums.clear(prefix.support, open, words);
    for (int added = 0; open < words && added < prefix.support; ) {
      int next = nextCheck(prefix, added, open);
      sums.add(prefix.rows, added, next, open, words);
      added = next;
      while (open < words && (prefix.candidates[open] & ~sums.atLeast(open, minSupport)) == 0) {
        open++;
      }
    }
    for (int word = 0; word < words; word++) {
      int frequent = word < open ? -1 : sums.atLeast(word, minSupport);
      extensions += Integer.bitCount(prefix.candidates[word] & frequent);
    }
  }

  /** The number of words whose columns miss too few rows of the data to be infrequent here. */
  private int surelyFrequent(Prefix prefix) {
    int columns = matrix.columnsFrom(matrix.rows.length - prefix.support + minSupport);
    return size() == 0 ? prefix.words : columns / Integer.SIZE;
  }

  /** After how many rows the first open word should be done, were the items independent. */
  private int nextCheck(Prefix prefix, int added, int open) {
    double share = (double) matrix.supports[open * Integer.SIZE] / matrix.rows.length;
    double hoped = Math.max((minSupport + 3 * Math.sqrt(minSupport)) / share, 1.25 * added);
    return (int) Math.min(prefix.support, Math.ceil(hoped / ROW_STEP) * ROW_STEP);
  }

  @Override
  void finish() {
    total.merge(prefixes.take().add(BigInteger.valueOf(extensions)));
    extensions = 0;
    if (total.status().stops()) {
      scan.workers.stop();
    }
  }
}
