package lamp.stats.verify;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import lamp.api.ItemsetMiner;
import lamp.api.Monitor;
import lamp.api.Query;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/** All that one miner lists by one route, as sorted fingerprints. */
final class Inventory {
  private final ItemsetMiner miner;
  private final Route route;
  private final Query query;
  private final long[] prints;
  private final boolean whole;

  /** A difference in words, and the names in its itemset. */
  record Difference(String detail, List<String> itemset) {}

  /** Runs the miner, up to a little past {@code most} itemsets. */
  Inventory(ItemsetMiner miner, Route route, Query query, int most) {
    this.miner = miner;
    this.route = route;
    this.query = query;
    Fingerprints collector = new Fingerprints(query.maxSize(), most);
    route.mine(miner, query, collector);
    prints = collector.sorted();
    whole = prints.length <= most;
  }

  int size() {
    return prints.length;
  }

  /** Whether others can be compared with it: it is not cut short, and has no repeat. */
  boolean sound() {
    return whole && repeated().isEmpty();
  }

  /** An itemset that is repeated here, or that only one of the two has; null if there is none. */
  @Nullable Difference differenceFrom(Inventory other, List<String> names, Monitor monitor) {
    OptionalLong print = repeated();
    if (print.isPresent()) {
      return explain(print.getAsLong(), "more than once", names, monitor);
    }
    print = notIn(other);
    if (print.isPresent()) {
      return explain(print.getAsLong(), "but " + other.title(this) + " does not", names, monitor);
    }
    print = other.notIn(this);
    if (print.isPresent()) {
      return other.explain(print.getAsLong(), "but " + title(other) + " does not", names, monitor);
    }
    return null;
  }

  private String title(Inventory beside) {
    return miner.name().equals(beside.miner.name()) ? "its list of " + route.title : miner.name();
  }

  private OptionalLong repeated() {
    for (int index = 1; index < prints.length; index++) {
      if (prints[index] == prints[index - 1]) {
        return OptionalLong.of(prints[index]);
      }
    }
    return OptionalLong.empty();
  }

  private OptionalLong notIn(Inventory other) {
    int at = Arrays.mismatch(prints, other.prints);
    for (; at >= 0 && at < prints.length; at++) {
      if (Arrays.binarySearch(other.prints, prints[at]) < 0) {
        return OptionalLong.of(prints[at]);
      }
    }
    return OptionalLong.empty();
  }

  /** The support in the data, found without any miner, shows which of the two is right. */
  private Difference explain(long print, String remark, List<String> names, Monitor monitor) {
    Lookup lookup = new Lookup(print, query.maxSize());
    route.mine(miner, query.withMonitor(monitor), lookup);
    Lookup.Found found = lookup.found();
    if (found == null) {
      return new Difference(miner.name() + " lists other itemsets on each run", List.of());
    }
    List<String> itemset =
        found.items().stream()
            .map(
                item -> item >= 0 && item < names.size() ? names.get(item) : "unknown item " + item)
            .toList();
    Transactions data = query.data();
    long rows =
        IntStream.range(0, data.rowCount())
            .filter(row -> found.items().stream().allMatch(item -> data.contains(row, item)))
            .count();
    return new Difference(
        (miner.name() + " lists {" + String.join(", ", itemset) + "} with support ")
            + (found.support() + " " + remark + "; its support in the data is " + rows),
        itemset);
  }
}
