package lamp.miner.eclat.internal;

import lamp.api.Query;
import lamp.api.Transactions;

/** Tells whether a scan should be quicker than the general search. */
public final class ScanCost {
  private ScanCost() {}

  /** Whether to scan. */
  public static boolean favours(Query query) {
    Transactions data = query.data();
    int columns = 0;
    long cells = 0;
    for (int item = 0; item < data.itemCount(); item++) {
      if (BitMatrix.needsColumn(query, item)) {
        columns++;
        cells += data.support(item);
      }
    }
    return query.maxSize() <= 3 && columns >= 256 && cells >= 0.02 * columns * data.rowCount();
  }
}
