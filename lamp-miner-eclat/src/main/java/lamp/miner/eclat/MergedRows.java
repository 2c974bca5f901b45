package lamp.miner.eclat;

import java.util.Arrays;
import java.util.BitSet;
import lamp.api.Monitor;
import lamp.api.RowSet;
import lamp.api.Transactions;

/** The rows to mine: the data's own, or, if many are equal, one of each kind with a weight. */
final class MergedRows {
  private static final int SAMPLE = 1024;
  private static final long MIXER = 0x9E3779B97F4A7C15L;
  private static final int[] NONE = new int[0];

  /**
   * Asking whether a row holds an item costs about as much as listing so many of the item's rows.
   */
  private static final int LOOKUP_ROWS = 4;

  final int count;

  /** The weights, descending; empty if the rows are not merged. */
  final int[] weights;

  /** The merged row that each of the data's rows became. */
  private final int[] merged;

  /** For each merged row, one of the data's rows that became it. */
  private final int[] sources;

  private MergedRows(int count, int[] weights, int[] merged) {
    sources = new int[weights.length];
    for (int row = 0; row < merged.length; row++) {
      sources[merged[row]] = row;
    }
    this.count = count;
    this.weights = weights;
    this.merged = merged;
  }

  static MergedRows of(Transactions data, Tuning tuning, Monitor monitor) {
    int rows = data.rowCount();
    if (rows == 0 || !repeatsOften(data, tuning)) {
      return new MergedRows(rows, NONE, NONE);
    }
    Kinds kinds = new Kinds(rows);
    int[] column = new int[rows];
    for (int item = 0; item < data.itemCount(); item++) {
      monitor.check();
      kinds.split(column, data.column(item).copyTo(column), item);
    }
    return kinds.byWeight();
  }

  /** Gives each item a scrambled key, and takes sampled rows whose keys have one sum as equal. */
  private static boolean repeatsOften(Transactions data, Tuning tuning) {
    int[] sample = new int[Math.min(SAMPLE, data.rowCount())];
    for (int place = 0; place < sample.length; place++) {
      sample[place] = (int) ((long) place * data.rowCount() / sample.length);
    }
    // Place 0 takes the rows outside the sample.
    long[] sums = new long[sample.length + 1];
    if (data.isPacked()) {
      sumByColumns(data, sample, sums);
    } else {
      sumByRows(data, sample, sums);
    }
    sums[0] = 0;
    Arrays.sort(sums);
    long cells = (int) sums[0];
    long repeated = 0;
    for (int place = 1; place < sums.length; place++) {
      cells += (int) sums[place];
      repeated += sums[place] == sums[place - 1] ? (int) sums[place] : 0;
    }
    return repeated * 100 >= cells * tuning.mergeShare();
  }

  /** It ends in 32 bits that count a row's items. */
  private static long key(int item) {
    long mixed = (item + 1) * MIXER;
    return ((mixed ^ mixed >>> 29) * MIXER) >>> Integer.SIZE << Integer.SIZE | 1;
  }

  private static void sumByRows(Transactions data, int[] sample, long[] sums) {
    int[] row = new int[data.itemCount()];
    for (int place = 0; place < sample.length; place++) {
      for (int at = data.copyRow(sample[place], row) - 1; at >= 0; at--) {
        sums[place + 1] += key(row[at]);
      }
    }
  }

  private static void sumByColumns(Transactions data, int[] sample, long[] sums) {
    int[] placeOf = new int[data.rowCount()];
    for (int place = 0; place < sample.length; place++) {
      placeOf[sample[place]] = place + 1;
    }
    int[] column = new int[LOOKUP_ROWS * sample.length];
    for (int item = 0; item < data.itemCount(); item++) {
      if (data.support(item) <= column.length) {
        addToListed(key(item), column, data.column(item).copyTo(column), placeOf, sums);
      } else {
        addToHolders(key(item), data.column(item), sample, sums);
      }
    }
  }

  private static void addToListed(long key, int[] rows, int count, int[] placeOf, long[] sums) {
    for (int at = 0; at < count; at++) {
      sums[placeOf[rows[at]]] += key;
    }
  }

  private static void addToHolders(long key, RowSet rows, int[] sample, long[] sums) {
    for (int place = 0; place < sample.length; place++) {
      sums[place + 1] += rows.contains(sample[place]) ? key : 0;
    }
  }

  /** Writes the merged rows that hold the item, in any order, and returns their number. */
  int copyColumn(RowSet rows, int[] into) {
    int length = rows.copyTo(into);
    if (merged.length == 0) {
      return length;
    }
    int kept = 0;
    for (int at = 0; at < length; at++) {
      int row = into[at];
      into[kept] = merged[row];
      kept += sources[merged[row]] == row ? 1 : 0;
    }
    return kept;
  }

  /** Each row's marked weight; empty if no row is marked. */
  int[] marks(BitSet marked) {
    if (marked.isEmpty()) {
      return NONE;
    }
    int[] marks = new int[count];
    long[] words = marked.toLongArray();
    for (int word = 0; word < words.length; word++) {
      addMarks(words[word], word * Long.SIZE, marks);
    }
    return marks;
  }

  private void addMarks(long word, int firstRow, int[] marks) {
    for (long rest = word; rest != 0; rest &= rest - 1) {
      int row = firstRow + Long.numberOfTrailingZeros(rest);
      marks[merged.length == 0 ? row : merged[row]]++;
    }
  }

  /** Sorts the rows into kinds by refining a partition: each item splits the kinds that it cuts. */
  private static final class Kinds {
    private final int[] kindOf;
    private final int[] sizes;

    /**
     * For each kind, the last item that touched it plus one, and the kind that its holders join.
     */
    private final int[] stamps;

    private final int[] successors;

    /** The numbers that no kind has. */
    private final int[] unused;

    private int unusedCount;

    Kinds(int rows) {
      kindOf = new int[rows];
      sizes = new int[rows + 1];
      stamps = new int[rows + 1];
      successors = new int[rows + 1];
      unused = new int[rows + 1];
      sizes[0] = rows;
      for (int kind = rows; kind > 0; kind--) {
        unused[unusedCount++] = kind;
      }
    }

    void split(int[] holders, int count, int item) {
      for (int at = 0; at < count; at++) {
        int kind = kindOf[holders[at]];
        if (stamps[kind] != item + 1) {
          stamps[kind] = item + 1;
          successors[kind] = unused[--unusedCount];
        }
        int next = successors[kind];
        kindOf[holders[at]] = next;
        sizes[next]++;
        if (--sizes[kind] == 0) {
          unused[unusedCount++] = kind;
        }
      }
    }

    /** Kinds of one weight keep the order in which they first appear. */
    MergedRows byWeight() {
      Candidates order = new Candidates();
      order.clear(kindOf.length);
      boolean[] seen = new boolean[sizes.length];
      for (int row = 0; row < kindOf.length; row++) {
        if (!seen[kindOf[row]]) {
          seen[kindOf[row]] = true;
          order.add(row, sizes[kindOf[row]]);
        }
      }
      order.sort();
      int[] weights = new int[order.size()];
      int[] places = new int[sizes.length];
      for (int place = 0; place < weights.length; place++) {
        weights[place] = order.support(place);
        places[kindOf[order.column(place)]] = place;
      }
      for (int row = 0; row < kindOf.length; row++) {
        kindOf[row] = places[kindOf[row]];
      }
      return new MergedRows(weights.length, weights, kindOf);
    }
  }
}
