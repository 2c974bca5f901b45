package lamp.miner.eclat.internal;

import lamp.api.Query;

/** Tells whether a scan should be quicker than the general search. */
public final class ScanCost {
  private ScanCost() {}

  /** Whether to scan. */
  public static boolean favours(Query query) {
    return query.maxSize() <= 4;
  }
}
