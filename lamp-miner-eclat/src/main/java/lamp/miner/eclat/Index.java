package lamp.miner.eclat;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import lamp.api.Query;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * The root node of some data. Its columns descend by support, so it also serves any higher minimum
 * support, and gives the same search as a new index would. Immutable.
 */
final class Index {
  private final WeakReference<Transactions> data;
  private final MergedRows rows;
  private final int[] universalItems;
  private final Node root;

  private Index(Transactions data, MergedRows rows, int[] universalItems, Node root) {
    this.data = new WeakReference<>(data);
    this.rows = rows;
    this.universalItems = universalItems;
    this.root = root;
  }

  /** An index for the query, which reuses what it can of an earlier one. */
  @SuppressWarnings("ReferenceEquality")
  static Index of(Query query, Tuning tuning, @Nullable Index earlier) {
    Transactions data = query.data();
    Index known = earlier != null && earlier.data.get() == data ? earlier : null;
    Candidates frequent = new Candidates();
    frequent.clear(data.itemCount());
    int[] universal = new int[data.itemCount()];
    int universalCount = 0;
    long cells = 0;
    for (int item = 0; item < data.itemCount(); item++) {
      int support = data.support(item);
      if (support == data.rowCount()) {
        universal[universalCount++] = item;
      } else if (support >= query.minSupport()) {
        frequent.add(item, support);
        cells += support;
      }
    }
    boolean dense = tuning.prefersBits(frequent.size(), data.rowCount(), cells);
    if (known != null
        && known.root.size >= frequent.size()
        && dense == (known.root instanceof BitNode)) {
      return known;
    }
    MergedRows rows = known != null ? known.rows : MergedRows.of(data, tuning, query.monitor());
    frequent.sort();
    RootBuilder builder = new RootBuilder(query, rows, frequent);
    Node root = dense ? builder.bits() : builder.lists();
    return new Index(data, rows, Arrays.copyOf(universal, universalCount), root);
  }

  /** The items that are in every row. */
  int[] universalItems() {
    return universalItems;
  }

  /** A root with the query's candidates and marked rows. */
  Node root(Query query) {
    Node node = root.snapshot();
    while (node.size > 0 && node.supports[node.size - 1] < query.minSupport()) {
      node.size--;
    }
    int[] marks = rows.marks(query.marked());
    if (node instanceof BitNode bits) {
      bits.columns = bits.size;
      bits.marked = bits.ownMarked.fill(marks, rows.count, 0);
    } else {
      ((ListNode) node).marks = marks;
    }
    return node;
  }
}
