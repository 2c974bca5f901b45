package lamp.miner.eclat.internal;

import lamp.api.Query;
import lamp.api.Transactions;

/**
 * What the choice of a method rests on. A scan pays for every column of a prefix's rows, frequent
 * or not and filled or not, and for each batch of rows a fixed part. So it suits many columns, few
 * levels, and data that is not sparse. The limits are where measured times cross.
 *
 * @param columns the number of frequent items that are not in every row
 * @param density the share of their cells that are filled
 */
public record ScanCost(int columns, double density, int rows, int maxSize, int threads) {
  private static final int LEAST_COLUMNS = 256;
  private static final double LEAST_DENSITY = 0.02;
  private static final int MOST_SIZE = 3;

  /** The fixed part of adding a batch of rows, as the number of columns that cost as much. */
  private static final int BATCH_COLUMNS = 2400;

  /** About what each thread keeps for a row of pairs. */
  private static final int PAIR_ROW_BYTES = 2000;

  /** Measures the query's data. */
  public static ScanCost of(Query query) {
    Transactions data = query.data();
    int columns = 0;
    double cells = 0;
    for (int item = 0; item < data.itemCount(); item++) {
      if (BitMatrix.needsColumn(query, item)) {
        columns++;
        cells += data.support(item);
      }
    }
    double density = columns == 0 ? 0 : cells / columns / data.rowCount();
    return new ScanCost(columns, density, data.rowCount(), query.maxSize(), query.threads());
  }

  /** Whether a scan should be quicker than the general search. */
  public boolean favoursScan() {
    return maxSize <= MOST_SIZE && columns >= LEAST_COLUMNS && density >= LEAST_DENSITY;
  }

  /**
   * Whether triples should be scanned as an item and a pair. That spares the fixed part, but adds
   * up the rows of one item and not the fewer rows of two. The mean pair has a third of the columns
   * left to add.
   */
  public boolean favoursPairColumns() {
    double left = columns / 3.0;
    return maxSize == 3
        && left < density * (left + BATCH_COLUMNS)
        && (double) rows * threads * PAIR_ROW_BYTES < Runtime.getRuntime().maxMemory() / 8.0;
  }
}
