package lamp.miner.eclat.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import lamp.api.Query;
import lamp.api.RowSet;
import lamp.api.Transactions;

/**
 * Chooses a method from the shape of the data. A scan pays for every column of a prefix's rows,
 * filled or not, frequent or not and repeated or not, and a fixed part for each batch of rows. The
 * general search pays much more for a candidate, but has none of those costs. The limits are near
 * where measured times cross, and no choice changes an answer.
 */
public final class ScanCost {
  private static final int LEAST_COLUMNS = 200;
  private static final double LEAST_DENSITY = 0.02;

  /** Up to this size, a scan has too few levels to lose much on infrequent candidates. */
  private static final int FEW_ITEMS = 3;

  private static final int MOST_ITEMS = 5;

  /** Above this, many items are frequent together, and the general search counts them at once. */
  private static final double MOST_DENSITY_TO_COUNT = 0.8;

  /** The share of the work that must remain once equal rows and equal columns are merged. */
  private static final double LEAST_DISTINCT_WORK = 0.2;

  private static final int SAMPLED_ROWS = 256;
  private static final int SAMPLED_COLUMNS = 512;

  /** The fixed part of adding a batch of rows, as the number of columns that cost as much. */
  private static final int BATCH_COLUMNS = 2400;

  private final Query query;
  private final Transactions data;

  /** The number of frequent items that are not in every row. */
  private final int columns;

  /** The share of their cells that are filled. */
  private final double density;

  /** Measures the query's data. */
  public ScanCost(Query query) {
    this.query = query;
    data = query.data();
    int frequent = 0;
    double cells = 0;
    for (int item = 0; item < data.itemCount(); item++) {
      if (BitMatrix.needsColumn(query, item)) {
        frequent++;
        cells += data.support(item);
      }
    }
    columns = frequent;
    density = columns == 0 ? 0 : cells / columns / data.rowCount();
  }

  /** Whether a scan should visit the cubes sooner than the general search. */
  public boolean favoursScanToMine() {
    int size = query.maxSize();
    boolean prefixesFrequent = data.rowCount() * Math.pow(density, size - 1) >= query.minSupport();
    return columns >= LEAST_COLUMNS
        && density >= LEAST_DENSITY
        && (size <= FEW_ITEMS || (size <= MOST_ITEMS && prefixesFrequent))
        && distinctWork() >= LEAST_DISTINCT_WORK;
  }

  /** Whether a scan should count the itemsets sooner than the general search. */
  public boolean favoursScanToCount() {
    return (query.maxSize() <= 2 || density <= MOST_DENSITY_TO_COUNT) && favoursScanToMine();
  }

  /**
   * Whether triples should be scanned as an item and a pair. That spares the fixed part, but adds
   * up the rows of one item and not the fewer rows of two, and each thread keeps rows of pairs.
   */
  public boolean favoursPairColumns(double bytesForEachThread) {
    double meanCandidates = columns / 3.0;
    double bytes = (double) data.rowCount() * PairColumns.mostWords(columns) * Integer.BYTES;
    return meanCandidates < density * (meanCandidates + BATCH_COLUMNS)
        && bytes < bytesForEachThread;
  }

  /** Tells columns apart by their rows, and some of the rows by some of their columns. */
  private double distinctWork() {
    long[] rowHashes = new long[Math.min(SAMPLED_ROWS, data.rowCount())];
    long[] columnHashes = new long[columns];
    int stride = columns / SAMPLED_COLUMNS + 1;
    SplittableRandom keys = new SplittableRandom(0);
    for (int item = 0, column = 0; column < columns; item++) {
      if (BitMatrix.needsColumn(query, item)) {
        RowSet rows = data.column(item);
        if (column % stride == 0) {
          addToRows(keys.nextLong(), rows, rowHashes);
        }
        columnHashes[column++] = rows.hashCode();
      }
    }
    return distinctShare(rowHashes) * Math.pow(distinctShare(columnHashes), query.maxSize());
  }

  private void addToRows(long key, RowSet rows, long[] rowHashes) {
    int stride = data.rowCount() / rowHashes.length;
    for (int index = 0; index < rowHashes.length; index++) {
      rowHashes[index] += rows.contains(index * stride) ? key : 0;
    }
  }

  private static double distinctShare(long[] hashes) {
    Arrays.sort(hashes);
    int distinct = 1;
    for (int index = 1; index < hashes.length; index++) {
      distinct += hashes[index] == hashes[index - 1] ? 0 : 1;
    }
    return (double) distinct / hashes.length;
  }
}
