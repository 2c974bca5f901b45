package lamp.miner.eclat;

import lamp.api.Query;
import lamp.miner.eclat.internal.ScanCost;

/**
 * When the miner takes which path. No setting changes an answer, so tests use them to force each.
 *
 * @param listCost the cost of a cell of an occurrence list, in words of a bitset
 * @param repackShare bitsets are repacked if that leaves at most this percentage of their words
 * @param mergeShare equal rows are merged if they hold this percentage of a sample's cells
 * @param wideNode a count looks for equal columns and few kinds of row above this many candidates
 * @param shortcuts whether small counting problems go to the specialised counters
 * @param alwaysShare whether to fork at every chance, and not only for an idle worker
 * @param scanning when a size-limited search is a scan
 */
record Tuning(
    int listCost,
    int repackShare,
    int mergeShare,
    int wideNode,
    boolean shortcuts,
    boolean alwaysShare,
    Scanning scanning) {
  static final Tuning DEFAULT = new Tuning(6, 66, 20, 28, true, false, Scanning.WHEN_QUICKER);

  /** When a size-limited search is a scan. The last two always scan, and differ on triples. */
  enum Scanning {
    NEVER,
    WHEN_QUICKER,
    BY_ITEMS,
    BY_PAIRS
  }

  Tuning with(Scanning other) {
    return new Tuning(listCost, repackShare, mergeShare, wideNode, shortcuts, alwaysShare, other);
  }

  boolean listsItems(Query query) {
    return query.maxSize() == 1 && scanning != Scanning.NEVER;
  }

  boolean scansToMine(Query query) {
    return mayScan(query)
        && (scanning != Scanning.WHEN_QUICKER || new ScanCost(query).favoursScanToMine());
  }

  boolean scansToCount(Query query) {
    return mayScan(query)
        && (scanning != Scanning.WHEN_QUICKER || new ScanCost(query).favoursScanToCount());
  }

  private boolean mayScan(Query query) {
    return query.maxSize() > 1 && query.maxSize() != Query.ANY_SIZE && scanning != Scanning.NEVER;
  }

  boolean scansByPairs(Query query, double bytesForEachThread) {
    return scanning == Scanning.BY_PAIRS
        || (scanning == Scanning.WHEN_QUICKER
            && new ScanCost(query).favoursPairColumns(bytesForEachThread));
  }

  /** Whether intersecting all pairs of columns is cheaper by bitsets than by occurrence lists. */
  boolean prefersBits(int columns, int rows, long cells) {
    double byBits = (double) columns * columns * BitNode.wordsFor(rows);
    return byBits * rows < (double) listCost * cells * (cells + 4.0 * rows);
  }

  /** Whether it pays to repack bitsets of this many words so that they hold just this many rows. */
  boolean repacks(int words, int rows) {
    return BitNode.wordsFor(rows) * 100L <= (long) words * repackShare;
  }
}
