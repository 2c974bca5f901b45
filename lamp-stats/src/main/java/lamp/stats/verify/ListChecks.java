package lamp.stats.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import lamp.api.ItemsetMiner;
import lamp.api.Monitor;
import lamp.api.Query;
import lamp.api.Transactions;
import lamp.stats.verify.Check.Outcome;
import lamp.stats.verify.Inventory.Difference;
import org.jspecify.annotations.Nullable;

/**
 * Compares the itemsets and supports themselves: at the root if there are few enough, and otherwise
 * at a higher support.
 */
final class ListChecks {
  private static final int MOST_AT_ROOT = 6_000_000;
  private static final int MOST_ELSEWHERE = 300_000;
  private static final int HEAP_BYTES_PER_ITEMSET = 64;

  private final Plan plan;
  private final ItemsetMiner first;
  private final long limitNanos;
  private final int most =
      (int) Math.min(MOST_AT_ROOT, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_ITEMSET);

  /** The first miner tells what can be listed. */
  ListChecks(Plan plan, ItemsetMiner first, long limitNanos) {
    this.plan = plan;
    this.first = first;
    this.limitNanos = limitNanos;
  }

  List<Check> run(Query root) {
    List<Check> checks = new ArrayList<>();
    Query all = listable(root, Route.CUBES, checks);
    if (all != null) {
      compare(all, root, List.of(Route.ONE_BY_ONE, Route.CUBES), checks);
    }
    Query closed = root.maxSize() == Query.ANY_SIZE ? listable(root, Route.CLOSED, checks) : null;
    if (closed != null) {
      compare(closed, root, List.of(Route.CLOSED), checks);
    }
    return checks;
  }

  private @Nullable Query listable(Query root, Route route, List<Check> checks) {
    Trial<Integer> trial =
        Trial.run(
            first.name(),
            "choosing what to list",
            plan,
            Trial.NO_LIMIT,
            watcher -> listableSupport(root.withMonitor(watcher), route));
    Integer support = trial.answer();
    if (support == null) {
      checks.add(trial.unanswered());
      return null;
    }
    return root.withMinSupport(support);
  }

  private int listableSupport(Query root, Route route) {
    if (atMost(root, route, most)) {
      return root.minSupport();
    }
    int tooLow = root.minSupport();
    int enough = root.data().rowCount() + 1;
    while (enough - tooLow > 1) {
      int middle = (tooLow + enough) >>> 1;
      if (atMost(root.withMinSupport(middle), route, Math.min(most, MOST_ELSEWHERE))) {
        enough = middle;
      } else {
        tooLow = middle;
      }
    }
    return enough;
  }

  private boolean atMost(Query query, Route route, int count) {
    BigInteger limit = BigInteger.valueOf(count);
    return route.count(first, query, limit).compareTo(limit) <= 0;
  }

  private void compare(Query query, Query root, List<Route> routes, List<Check> checks) {
    String remark =
        query.minSupport() > root.minSupport() ? " (the root has too many to list)" : "";
    Inventory expected = null;
    for (ItemsetMiner miner : plan.miners()) {
      for (Route route : routes) {
        String subject = route.title + " at support " + query.minSupport();
        Trial<Inventory> trial =
            Trial.run(
                miner.name(),
                subject,
                plan,
                limitNanos,
                watcher -> new Inventory(miner, route, query.withMonitor(watcher), most));
        Inventory found = trial.answer();
        if (found == null) {
          checks.add(trial.unanswered());
          continue;
        }
        expected = expected == null && found.sound() ? found : expected;
        Inventory other = expected == null ? found : expected;
        Trial<Optional<Difference>> judged =
            Trial.run(
                miner.name(),
                subject,
                plan,
                Trial.NO_LIMIT,
                watcher -> difference(found, other, watcher));
        checks.add(judge(judged, found.size() + " with their supports" + remark));
        if (route != Route.ONE_BY_ONE && found.sound()) {
          checks.add(count(miner, route, query, found.size()));
        }
      }
    }
  }

  private Optional<Difference> difference(Inventory found, Inventory other, Monitor watcher) {
    Difference difference = found.differenceFrom(other, plan.dataset().itemNames(), watcher);
    if (difference == null && !found.sound()) {
      difference = new Difference("it lists more than " + first.name() + " counts", List.of());
    }
    return Optional.ofNullable(difference);
  }

  private static Check judge(Trial<Optional<Difference>> trial, String agreement) {
    Optional<Difference> answer = trial.answer();
    if (answer == null) {
      return trial.unanswered();
    }
    return answer
        .map(
            d ->
                new Check(trial.miner(), trial.subject(), Outcome.DIFFERS, d.detail(), d.itemset()))
        .orElse(trial.check(Outcome.AGREES, agreement));
  }

  private Check count(ItemsetMiner miner, Route route, Query query, int listed) {
    String subject =
        (route == Route.CLOSED ? "closed count" : "count") + " at support " + query.minSupport();
    Trial<BigInteger> trial =
        Trial.run(
            miner.name(),
            subject,
            plan,
            limitNanos,
            watcher -> route.count(miner, query.withMonitor(watcher), null));
    BigInteger count = trial.answer();
    if (count == null) {
      return trial.unanswered();
    }
    return count.equals(BigInteger.valueOf(listed))
        ? trial.check(Outcome.AGREES, count + ", as it lists")
        : trial.check(Outcome.DIFFERS, "it counts " + count + " but lists " + listed);
  }

  /**
   * Looks for an itemset behind counts that differ where there are too many to list.
   *
   * @return the check that names it, or none
   */
  List<Check> narrow(ItemsetMiner miner, Query root) {
    Trial<Optional<Difference>> trial =
        Trial.run(
            miner.name(),
            "itemsets over fewer items",
            plan,
            Math.max(limitNanos, 3 * limitNanos),
            watcher -> narrowed(miner, root.withMonitor(watcher), watcher));
    Check check = judge(trial, "");
    return check.itemset().isEmpty() ? List.of() : List.of(check);
  }

  /**
   * Drops blocks of items, ever smaller, for as long as the counts still differ without them. The
   * itemsets over the remaining items keep their supports, so a difference there is a true one.
   */
  private Optional<Difference> narrowed(ItemsetMiner miner, Query root, Monitor watcher) {
    if (!countsDiffer(miner, root)) {
      return Optional.empty();
    }
    int items = root.data().itemCount();
    BitSet dropped = new BitSet();
    Query query = root;
    for (int block = items / 2; block > 0 && !atMost(query, Route.CUBES, most); block /= 2) {
      for (int from = 0; from < items; from += block) {
        BitSet more = (BitSet) dropped.clone();
        more.set(from, from + block);
        Query smaller = without(root, more);
        if (!more.equals(dropped) && countsDiffer(miner, smaller)) {
          dropped = more;
          query = smaller;
        }
      }
    }
    Inventory expected = new Inventory(first, Route.CUBES, query, most);
    return expected.sound()
        ? difference(new Inventory(miner, Route.CUBES, query, most), expected, watcher)
        : Optional.empty();
  }

  private boolean countsDiffer(ItemsetMiner miner, Query query) {
    BigInteger count = first.count(query, null);
    return !count.equals(miner.count(query, count));
  }

  private static Query without(Query query, BitSet dropped) {
    Transactions data = query.data();
    Transactions.Builder rows = Transactions.builder();
    for (int row = 0; row < data.rowCount(); row++) {
      int[] kept = Arrays.stream(data.row(row)).filter(item -> !dropped.get(item)).toArray();
      rows.addRow(kept, kept.length);
    }
    return Query.of(rows.build(data.itemCount()), query.minSupport())
        .withMaxSize(query.maxSize())
        .withThreads(query.threads())
        .withMonitor(query.monitor());
  }
}
