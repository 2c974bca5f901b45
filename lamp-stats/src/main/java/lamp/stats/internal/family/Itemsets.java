package lamp.stats.internal.family;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.BitSet;
import lamp.api.CountingCollector;
import lamp.api.CubeCollector;
import lamp.api.ItemsetMiner;
import lamp.api.Members;
import lamp.api.Monitor;
import lamp.api.Query;
import lamp.api.Step;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * A family of itemsets, with the miner that visits it. With groups the miner runs once for each, so
 * a collector must tell of stops and raised supports by {@link CubeCollector#status()} too.
 */
public final class Itemsets {
  /** Up to this limit, members of one size are counted by visiting them, which can stop soonest. */
  private static final BigInteger FEW = BigInteger.valueOf(100_000);

  private final ItemsetMiner miner;
  private final Query query;
  private final boolean closed;
  private final @Nullable Groups groups;
  private final boolean oneSize;
  private final @Nullable KnownCounts known;
  private @Nullable PassListener listener;

  /** The query gives the data, size limit, threads and monitor. */
  public Itemsets(ItemsetMiner miner, Query query, boolean closed, @Nullable Groups groups) {
    this(miner, query, closed, groups, false, null);
  }

  private Itemsets(
      ItemsetMiner miner,
      Query query,
      boolean closed,
      @Nullable Groups groups,
      boolean oneSize,
      @Nullable KnownCounts known) {
    this.known = known;
    this.oneSize = oneSize;
    this.miner = miner;
    this.query = query;
    this.closed = closed;
    this.groups = groups;
  }

  /** The number of non-empty combinations of at most {@code size} of {@code items} items. */
  public static BigInteger combinations(int items, int size) {
    return Members.subsets(items, Math.max(0, size)).subtract(BigInteger.ONE);
  }

  /** The number of combinations that the size limit and groups allow, in the data or not. */
  public BigInteger combinations() {
    if (groups == null) {
      return combinations(data().itemCount(), maxSize());
    }
    return miner.count(queryOver(groups.items()), null);
  }

  /** The same family, whose cubes count these rows apart. */
  public Itemsets marking(BitSet rows) {
    return new Itemsets(miner, query.withMarked(rows), closed, groups, oneSize, known);
  }

  /** The same family, which makes no count twice, and nor do its parts of one size. */
  public Itemsets remembering() {
    return new Itemsets(miner, query, closed, groups, oneSize, new KnownCounts());
  }

  /** The members of at most this many items, under another monitor. */
  public Itemsets upTo(int size, Monitor monitor) {
    return new Itemsets(
        miner, query.withMaxSize(size).withMonitor(monitor), closed, groups, false, known);
  }

  /** The members of exactly this many items, under another monitor. */
  public Itemsets ofSize(int size, Monitor monitor) {
    Query limited = query.withMaxSize(size).withMonitor(monitor);
    return new Itemsets(miner, limited, closed, groups, size > 1, known);
  }

  /**
   * The same family, whose cubes count these rows apart, with a listener to passes over its
   * members.
   */
  public Itemsets watchedBy(PassListener watcher, BitSet rows) {
    Itemsets watched = marking(rows);
    watched.listener = watcher;
    return watched;
  }

  /** The same family over other rows of the same items. */
  public Itemsets over(Transactions rows) {
    return new Itemsets(miner, queryOver(rows), closed, groups, oneSize, null);
  }

  /** The rows. */
  public Transactions data() {
    return query.data();
  }

  /** The most items in a member. */
  public int maxSize() {
    return query.maxSize();
  }

  /** Whether there is a size limit. */
  public boolean sizeLimited() {
    return query.maxSize() != Query.ANY_SIZE;
  }

  /** Whether only closed itemsets are members. */
  public boolean closed() {
    return closed;
  }

  /** Whether every itemset within the size limit is a member. */
  public boolean complete() {
    return countedByMiner() && !oneSize;
  }

  /** Whether a count is the miner's own, which may be far quicker than visiting the members. */
  public boolean countedByMiner() {
    return !closed && groups == null;
  }

  /** The number of items in each group; with no groups, in the data. */
  public int[] groupSizes() {
    return groups == null ? new int[] {data().itemCount()} : groups.sizes();
  }

  /** A row of items for each group, if there are groups. */
  public @Nullable Transactions groupMembers() {
    return groups == null ? null : groups.items();
  }

  /** The rows and filled cells that one pass hands to the miner, over all groups. */
  public long cellsPerPass() {
    return groups == null ? (long) data().rowCount() + data().cells() : groups.cells(data());
  }

  /** Whether the size limit and the groups allow these items together. */
  public boolean allows(int[] items) {
    return (oneSize ? items.length == maxSize() : items.length <= maxSize())
        && (groups == null || groups.anyHolds(items));
  }

  /** Counts the members of this support or more, stopping as {@link ItemsetMiner#count} does. */
  public BigInteger count(int support, @Nullable BigInteger limit) {
    if (known == null) {
      return countAnew(support, limit);
    }
    int sizes = oneSize ? -maxSize() : maxSize();
    BigInteger count = known.get(sizes, support, limit);
    if (count == null) {
      count = countAnew(support, limit);
      known.put(sizes, support, limit, count);
    }
    return count;
  }

  private BigInteger countAnew(int support, @Nullable BigInteger limit) {
    if (groups != null || (oneSize && limit != null && limit.compareTo(FEW) <= 0)) {
      CountingCollector counter = new CountingCollector(maxSize(), limit);
      mineMembers(support, counter);
      return counter.total();
    }
    query.monitor().check();
    Query asked = query.withMinSupport(support);
    if (oneSize) {
      BigInteger shorter = upTo(maxSize() - 1, query.monitor()).count(support, null);
      return upTo(maxSize(), query.monitor())
          .count(support, limit == null ? null : limit.add(shorter))
          .subtract(shorter);
    }
    return closed ? miner.countClosed(asked, limit) : miner.count(asked, limit);
  }

  /** Visits cubes that hold each member of this support or more once. */
  public <R extends Serializable> void mineMembers(int support, CubeCollector<R> collector) {
    CubeCollector<?> joined = listener == null ? collector : listener.join(support, collector);
    mine(support, closed, joined);
  }

  /**
   * Visits every member's set of rows, with few repeats: the closed itemsets or, under a size
   * limit, cubes of all members.
   */
  public <R extends Serializable> void mineRowSets(int support, CubeCollector<R> collector) {
    mine(support, !sizeLimited(), collector);
  }

  private <R extends Serializable> void mine(
      int support, boolean closedOnly, CubeCollector<R> given) {
    CubeCollector<R> collector = oneSize ? new SizeFilter<>(given, maxSize()) : given;
    if (groups == null) {
      run(query.withMinSupport(support), closedOnly, collector);
      return;
    }
    BitSet marked = query.marked();
    for (int group = 0; group < groups.count(); group++) {
      Step status = collector.status();
      if (status.stops()) {
        return;
      }
      Query part =
          queryOver(groups.project(data(), group))
              .withMarked(marked)
              .withMinSupport(Math.max(support, status.minSupport()));
      run(
          part,
          closedOnly,
          new GroupCollector<>(collector, data(), groups, group, closedOnly, maxSize()));
    }
  }

  private <R extends Serializable> void run(
      Query asked, boolean closedOnly, CubeCollector<R> collector) {
    query.monitor().check();
    if (closedOnly) {
      miner.mineClosed(asked, collector);
    } else {
      miner.mineCubes(asked, collector);
    }
  }

  private Query queryOver(Transactions rows) {
    return Query.of(rows, 1)
        .withMaxSize(query.maxSize())
        .withThreads(query.threads())
        .withMonitor(query.monitor());
  }
}
