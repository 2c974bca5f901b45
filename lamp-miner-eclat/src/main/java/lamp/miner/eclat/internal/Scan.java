package lamp.miner.eclat.internal;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import lamp.api.CountingCollector;
import lamp.api.CubeCollector;
import lamp.api.Query;
import lamp.api.Workers;
import org.jspecify.annotations.Nullable;

/**
 * One size-limited search of a {@link BitMatrix}, and what its workers share. They take the columns
 * in turn, each of which stands for a share of the itemsets.
 */
public final class Scan {
  private static final int PROGRESS_STEPS = 200;

  final Query query;
  final BitMatrix matrix;
  final int columns;
  final boolean byPairs;
  final Workers<Walk> workers;
  private final AtomicInteger minSupport;
  private int taken;
  private int nextProgress;

  /**
   * Prepares one call of {@link #count} or {@link #mine}. The matrix must serve the query.
   *
   * @param pairColumns whether a search up to triples should use {@link PairColumns}
   */
  public Scan(Query query, BitMatrix matrix, boolean pairColumns) {
    this.query = query;
    this.matrix = matrix;
    columns = matrix.columnsFrom(query.minSupport());
    byPairs = pairColumns && query.maxSize() == 3 && columns >= 3;
    workers = new Workers<>(query.threads(), query.monitor());
    minSupport = new AtomicInteger(query.minSupport());
  }

  /** Counts the itemsets, as {@link lamp.api.ItemsetMiner#count} does. */
  public BigInteger count(@Nullable BigInteger limit) {
    CountingCollector total = new CountingCollector(query.maxSize(), limit);
    run(() -> new CountWalk(this, total, limit));
    return total.total();
  }

  /** Visits the cubes, as {@link lamp.api.ItemsetMiner#mineCubes} does. */
  public <R extends Serializable> void mine(CubeCollector<R> collector) {
    run(() -> new CubeWalk(this, collector.open(query.data(), collector::merge)));
  }

  private void run(Supplier<Walk> walks) {
    if (query.minSupport() > matrix.rows.length) {
      return;
    }
    for (Walk walk : workers.run(walks, this::begin)) {
      walk.finish();
    }
  }

  private void begin(Walk first) {
    if (first.start()) {
      for (int other = 1; other < Math.min(query.threads(), columns); other++) {
        workers.fork(this::takeColumns);
      }
      takeColumns(first);
    }
  }

  private void takeColumns(Walk walk) {
    for (int start = takeGroup(); walk.wants(start); start = takeGroup()) {
      walk.walkColumns(start, groupEnd(start));
    }
  }

  private synchronized int takeGroup() {
    int start = taken;
    taken = groupEnd(start);
    if (start < columns && start >= nextProgress) {
      nextProgress = start + columns / PROGRESS_STEPS;
      query.monitor().progress(shareBefore((double) start / columns));
    }
    return start;
  }

  private int groupEnd(int start) {
    return byPairs ? PairColumns.groupEnd(start, columns) : start + 1;
  }

  /** A column stands for the itemsets whose rarest item it is or, by pairs, whose middle one. */
  private double shareBefore(double place) {
    return byPairs ? place * place * (3 - 2 * place) : Math.pow(place, query.maxSize());
  }

  int minSupport() {
    return minSupport.get();
  }

  void raiseSupport(int support) {
    minSupport.accumulateAndGet(support, Math::max);
  }
}
