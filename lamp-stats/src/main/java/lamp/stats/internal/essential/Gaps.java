package lamp.stats.internal.essential;

import java.io.Serializable;
import lamp.api.Dataset;
import lamp.api.RowSet;

/** For each item, the rows of which it is not known whether they hold it. Immutable. */
public final class Gaps implements Serializable {
  private static final long serialVersionUID = 1;

  /** Takes every value as known, so that a missing one counts as absent. */
  public static final Gaps NONE = new Gaps(new RowSet[0]);

  private final RowSet[] unknown;

  private Gaps(RowSet[] unknown) {
    this.unknown = unknown;
  }

  /** The gaps of these items of the data, each numbered by its place among them. */
  public static Gaps of(Dataset dataset, int[] items) {
    RowSet[] unknown = new RowSet[items.length];
    boolean any = false;
    for (int place = 0; place < items.length; place++) {
      unknown[place] = dataset.unknown(items[place]);
      any |= unknown[place].size() > 0;
    }
    return any ? new Gaps(unknown) : NONE;
  }

  /** The rows in which one of these items of the data is not known. */
  public static RowSet ofAny(Dataset dataset, int[] items) {
    RowSet all = RowSet.EMPTY;
    for (int item : items) {
      RowSet own = dataset.unknown(item);
      if (all.size() == 0) {
        all = own;
      } else if (own.size() > 0) {
        long[] words = new long[(dataset.transactions().rowCount() + 63) >>> 6];
        all.addTo(words);
        own.addTo(words);
        all = RowSet.ofWords(words);
      }
    }
    return all;
  }

  /** Whether any item has a gap. */
  public boolean any() {
    return unknown.length > 0;
  }

  RowSet of(int item) {
    return any() ? unknown[item] : RowSet.EMPTY;
  }
}
