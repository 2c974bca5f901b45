package lamp.report.internal.content;

import java.util.BitSet;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.RowSet;

/** Which rows hold some items, and of which that is not known. */
public final class Membership {
  private Membership() {}

  /** The rows that hold every item; all rows, if there is none. */
  public static BitSet ofAll(Dataset dataset, int... items) {
    BitSet rows = new BitSet();
    rows.set(0, dataset.transactions().rowCount());
    for (int item : items) {
      rows.and(bits(dataset, dataset.transactions().column(item)));
    }
    return rows;
  }

  /** The rows that hold any of the items. */
  public static BitSet ofAny(Dataset dataset, int... items) {
    long[] words = words(dataset);
    for (int item : items) {
      dataset.transactions().column(item).addTo(words);
    }
    return BitSet.valueOf(words);
  }

  /** The rows in which the columns of all the items are known. */
  public static BitSet knownInAll(Dataset dataset, int... items) {
    BitSet rows = ofAll(dataset);
    for (int item : items) {
      rows.andNot(bits(dataset, dataset.unknown(item)));
    }
    return rows;
  }

  /** The rows in which the column of any of the items is known. */
  public static BitSet knownInAny(Dataset dataset, int... items) {
    BitSet rows = new BitSet();
    for (int item : items) {
      rows.or(knownInAll(dataset, item));
    }
    return rows;
  }

  /** The rows that had the treatment. */
  static BitSet treated(Dataset dataset) {
    Feature arms = dataset.treatment().orElseThrow();
    BitSet rows = new BitSet();
    for (int row = 0; row < dataset.transactions().rowCount(); row++) {
      rows.set(row, arms.value(row) == 1);
    }
    return rows;
  }

  /** Those of the rows that are in the other set or, if not {@code inside}, are not. */
  public static BitSet side(BitSet rows, BitSet other, boolean inside) {
    BitSet kept = (BitSet) rows.clone();
    if (inside) {
      kept.and(other);
    } else {
      kept.andNot(other);
    }
    return kept;
  }

  private static BitSet bits(Dataset dataset, RowSet rows) {
    long[] words = words(dataset);
    rows.addTo(words);
    return BitSet.valueOf(words);
  }

  private static long[] words(Dataset dataset) {
    return new long[(dataset.transactions().rowCount() + Long.SIZE - 1) / Long.SIZE];
  }
}
