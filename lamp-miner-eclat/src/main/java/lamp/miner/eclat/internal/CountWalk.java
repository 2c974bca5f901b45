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

  private final CountingCollector total;
  private final Members shorter;

  /** How much to count before reporting: little enough to stop soon after the limit. */
  private final long batch;

  /** The itemsets of the last level; {@link #shorter} has the cubes above it. */
  private long longest;

  CountWalk(Scan scan, CountingCollector total, @Nullable BigInteger limit) {
    super(scan);
    this.total = total;
    shorter = new Members(maxSize);
    batch = limit == null || limit.bitLength() > 60 ? LARGEST_BATCH : limit.longValue() / 256 + 1;
  }

  @Override
  boolean take() {
    shorter.add(this);
    if (shorter.reached(batch)) {
      finish();
    }
    return true;
  }

  @Override
  void lastLevel(Prefix prefix, Extensions extensions) {
    ColumnSums sums = unmarked;
    int words = prefix.words;
    int open = surelyFrequent(prefix, extensions);
    sums.clear(prefix.support, open, words);
    for (int added = 0; open < words && added < prefix.support; ) {
      int next =
          Math.min(prefix.support, nextCheck(added, minSupport, extensions.leastSupport(open)));
      sums.add(extensions.rows(), prefix.rows, added, next, open, words);
      added = next;
      while (open < words && (prefix.candidates[open] & ~sums.atLeast(open, minSupport)) == 0) {
        open++;
      }
    }
    for (int word = 0; word < words; word++) {
      int frequent = word < open ? -1 : sums.atLeast(word, minSupport);
      longest += Integer.bitCount(prefix.candidates[word] & frequent);
    }
    if (longest >= batch) {
      finish();
    }
  }

  /** How many of the first words have columns that miss too few rows to be infrequent here. */
  private int surelyFrequent(Prefix prefix, Extensions extensions) {
    int enough = matrix.rows.length - prefix.support + minSupport;
    int word = 0;
    while (word < prefix.words && extensions.leastSupport(word) >= enough) {
      word++;
    }
    return word;
  }

  @Override
  void finish() {
    total.merge(shorter.take().add(BigInteger.valueOf(longest)));
    longest = 0;
    if (total.status().stops()) {
      scan.workers.stop();
    }
  }
}
