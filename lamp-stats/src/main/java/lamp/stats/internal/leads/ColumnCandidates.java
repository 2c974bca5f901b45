package lamp.stats.internal.leads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamp.api.Dataset;
import lamp.api.Feature;

/** What the candidates on a single column are to each other: opposites, or ends of an interval. */
final class ColumnCandidates {
  private final Pool pool;
  private final RowSample whole;
  private final Map<String, List<Integer>> singles = new HashMap<>();
  private final Map<String, List<Integer>> intervals = new HashMap<>();

  ColumnCandidates(Pool pool, RowSample whole) {
    this.pool = pool;
    this.whole = whole;
    for (int candidate = 0; candidate < pool.size(); candidate++) {
      int[] items = pool.items(candidate);
      String column = column(items[0]);
      if (whole.data().feature(items[0]).kind() == Feature.Kind.ENTRIES) {
        continue;
      }
      if (items.length == 1 || (items.length == 2 && column.equals(column(items[1])))) {
        Map<String, List<Integer>> byColumn = items.length == 1 ? singles : intervals;
        List<Integer> list = byColumn.getOrDefault(column, new ArrayList<>());
        list.add(candidate);
        byColumn.put(column, list);
      }
    }
  }

  /** Whether this is an item that lowers the outcome, and its opposite is a candidate too. */
  boolean isMirrored(int candidate) {
    int[] items = pool.items(candidate);
    if (items.length > 1 || pool.get(candidate).raises()) {
      return false;
    }
    Dataset data = whole.data();
    int others =
        whole.size() - data.unknown(items[0]).size() - data.transactions().support(items[0]);
    for (int other : singles.getOrDefault(column(items[0]), List.of())) {
      int item = pool.items(other)[0];
      if (pool.get(other).raises()
          && data.transactions().support(item) == others
          && RowSample.count(whole.holding(item, items[0])) == 0) {
        return true;
      }
    }
    return false;
  }

  /** The candidate that is the interval which two leads bound from both sides, or -1. */
  int interval(int first, int second) {
    int[] one = pool.items(first);
    int[] other = pool.items(second);
    if (one.length > 1 || other.length > 1 || !column(one[0]).equals(column(other[0]))) {
      return -1;
    }
    long[] inBoth = whole.holding(one[0], other[0]);
    long[] inNeither = whole.knowing(one[0], other[0]);
    whole.data().transactions().column(one[0]).removeFrom(inNeither);
    whole.data().transactions().column(other[0]).removeFrom(inNeither);
    // The two face each other if no row is outside both, and face away if none is inside both.
    long[] between = RowSample.count(inNeither) == 0 ? inBoth : inNeither;
    if (RowSample.count(inNeither) > 0 && RowSample.count(inBoth) > 0) {
      return -1;
    }
    for (int candidate : intervals.getOrDefault(column(one[0]), List.of())) {
      if (Arrays.equals(between, whole.holding(pool.items(candidate)))) {
        return candidate;
      }
    }
    return -1;
  }

  private String column(int item) {
    return whole.data().feature(item).name();
  }
}
