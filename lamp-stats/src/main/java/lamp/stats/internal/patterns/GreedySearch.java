package lamp.stats.internal.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import lamp.api.Monitor;
import lamp.api.RowFinder;
import lamp.api.Transactions;
import lamp.stats.internal.association.Scorer;
import lamp.stats.internal.family.Itemsets;

/**
 * A short greedy search that always extends the best itemset seen. It uses no miner and one thread,
 * so its findings depend on the data alone. They give branch and bound a good start, and the totals
 * a lower bound. Sets of rows are told apart by a hash, whose collisions could only lower that
 * bound.
 */
final class GreedySearch {
  private static final long CELL_BUDGET = 10_000_000;
  private static final int PASSES_OVER_DATA = 4;

  private final Itemsets itemsets;
  private final Criterion criterion;
  private final Transactions data;
  private final Scorer scorer;
  private final long[] rowKeys;
  private final Set<Long> seen = new HashSet<>();
  private final PriorityQueue<Lead> leads = new PriorityQueue<>();
  private final List<Double> significant = new ArrayList<>();
  private final int[][] rowsOfItem;
  private final int[] counts;
  private final int[] row;

  @SuppressWarnings("ArrayRecordComponent") // never tested for equality
  private record Lead(double logP, int[] items) implements Comparable<Lead> {
    @Override
    public int compareTo(Lead other) {
      int order = Double.compare(logP, other.logP);
      return order != 0 ? order : Arrays.compare(items, other.items);
    }
  }

  GreedySearch(Itemsets itemsets, Criterion criterion, Monitor monitor) {
    this.itemsets = itemsets;
    this.criterion = criterion;
    data = itemsets.data();
    scorer = criterion.test().scorer(data);
    rowKeys = new long[data.rowCount()];
    SplittableRandom random = new SplittableRandom(0);
    for (int index = 0; index < rowKeys.length; index++) {
      rowKeys[index] = random.nextLong();
    }
    counts = new int[data.itemCount()];
    row = new int[data.itemCount()];
    rowsOfItem = new int[data.itemCount()][];
    Arrays.fill(rowsOfItem, new int[0]);
    RowFinder finder = new RowFinder(data);
    leads.add(new Lead(0, new int[0]));
    long budget = Math.max(CELL_BUDGET, (long) PASSES_OVER_DATA * data.cellCount());
    while (budget > 0 && !leads.isEmpty()) {
      monitor.check();
      int[] items = leads.remove().items;
      budget -= extend(items, finder.find(items));
    }
    Collections.sort(significant);
  }

  /** The number of significant itemsets found, all with different rows. */
  int found() {
    return significant.size();
  }

  /** The p-value that the best {@code count} of them reach, or infinity if there are fewer. */
  double logReachedBy(int count) {
    return count <= significant.size() ? significant.get(count - 1) : Double.POSITIVE_INFINITY;
  }

  /** Scores each extension by one item, and returns the work done. */
  private long extend(int[] items, int[] rows) {
    long cells = counts.length;
    for (int each : rows) {
      cells += deliver(each);
    }
    for (int item = 0; item < counts.length; item++) {
      boolean narrows = counts[item] < rows.length;
      if (narrows && counts[item] >= criterion.cutoff().root().support()) {
        int[] longer = Arrays.copyOf(items, items.length + 1);
        longer[items.length] = item;
        consider(longer, rowsOfItem[item], counts[item]);
      }
      counts[item] = 0;
    }
    return cells;
  }

  private int deliver(int each) {
    int length = data.copyRow(each, row);
    for (int index = 0; index < length; index++) {
      int item = row[index];
      if (rowsOfItem[item].length == 0) {
        rowsOfItem[item] = new int[data.support(item)];
      }
      rowsOfItem[item][counts[item]++] = each;
    }
    return length;
  }

  private void consider(int[] items, int[] rows, int count) {
    long key = 0;
    for (int index = 0; index < count; index++) {
      key += rowKeys[rows[index]];
    }
    if (!itemsets.allows(items) || !seen.add(key)) {
      return;
    }
    scorer.load(rows, count);
    double logP = scorer.score().logP();
    if (criterion.cutoff().isTestable(scorer) && criterion.passes(scorer)) {
      significant.add(logP);
    }
    if (items.length < itemsets.maxSize() && scorer.subsetMayReach(criterion.logThreshold())) {
      leads.add(new Lead(logP, items));
    }
  }
}
