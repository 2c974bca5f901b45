package lamp.stats.internal.leads;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.RowSet;

/** All the rows of a data set, or a fixed random share of them, numbered by their place. */
final class RowSample {
  private static final long SEED = 0x1ead5;

  private final Dataset data;
  private final int[] rows;
  private final Map<Integer, RowSet> holding = new HashMap<>();
  private final Map<Integer, RowSet> unknown = new HashMap<>();

  /** Draws this many rows, by Knuth's selection sampling. */
  RowSample(Dataset data, int size) {
    this.data = data;
    int total = data.transactions().rowCount();
    rows = new int[Math.min(size, total)];
    SplittableRandom random = new SplittableRandom(SEED);
    for (int row = 0, taken = 0; taken < rows.length; row++) {
      if (random.nextInt(total - row) < rows.length - taken) {
        rows[taken++] = row;
      }
    }
  }

  Dataset data() {
    return data;
  }

  /** The rows' numbers in the data set. The caller must not change them. */
  int[] rows() {
    return rows;
  }

  int size() {
    return rows.length;
  }

  boolean isWhole() {
    return rows.length == data.transactions().rowCount();
  }

  /** The bits of every row. */
  long[] everyRow() {
    long[] bits = new long[(rows.length + 63) / 64];
    Arrays.fill(bits, -1L);
    bits[bits.length - 1] >>>= -rows.length & 63;
    return bits;
  }

  /** The bits of the rows that hold all the items. */
  long[] holding(int... items) {
    long[] bits = everyRow();
    for (int item : items) {
      narrowed(holding, item, data.transactions().column(item)).retainIn(bits);
    }
    return bits;
  }

  /** The bits of the rows in which all the items are known. */
  long[] knowing(int... items) {
    long[] bits = everyRow();
    for (int item : items) {
      narrowed(unknown, item, data.unknown(item)).removeFrom(bits);
    }
    return bits;
  }

  boolean hasGaps(int[] items) {
    for (int item : items) {
      if (data.unknown(item).size() > 0) {
        return true;
      }
    }
    return false;
  }

  /** The bits of the rows in which a column of two levels has the second. */
  long[] second(Feature column) {
    long[] bits = new long[(rows.length + 63) / 64];
    for (int place = 0; place < rows.length; place++) {
      bits[place >>> 6] |= column.value(rows[place]) != 0 ? 1L << place : 0;
    }
    return bits;
  }

  /** A term that is 1 in these rows, and 0 elsewhere. */
  double[] indicator(long[] bits) {
    double[] term = new double[rows.length];
    for (int place = 0; place < term.length; place++) {
      term[place] = (double) (bits[place >>> 6] >>> place & 1);
    }
    return term;
  }

  static int count(long[] bits) {
    int count = 0;
    for (long word : bits) {
      count += Long.bitCount(word);
    }
    return count;
  }

  private RowSet narrowed(Map<Integer, RowSet> cache, int item, RowSet whole) {
    if (isWhole() || whole.size() == 0) {
      return whole;
    }
    RowSet part = cache.get(item);
    if (part == null) {
      long[] bits = new long[(rows.length + 63) / 64];
      for (int place = 0; place < rows.length; place++) {
        bits[place >>> 6] |= whole.contains(rows[place]) ? 1L << place : 0;
      }
      part = RowSet.ofWords(bits);
      cache.put(item, part);
    }
    return part;
  }
}
