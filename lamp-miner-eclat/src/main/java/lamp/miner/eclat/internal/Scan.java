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
 * in turn, and each finds the itemsets whose rarest item is the one it took.
 */
public final class Scan {
  private static final int PROGRESS_STEPS = 200;

  final Query query;
  final BitMatrix matrix;
  final int columns;
  final Workers<Walk> workers;
  private final AtomicInteger minSupport;
  private final AtomicInteger taken = new AtomicInteger();

  /** Prepares one call of {@link #count} or {@link #mine}. The matrix must serve the query. */
  public Scan(Query query, BitMatrix matrix) {
    this.query = query;
    this.matrix = matrix;
    columns = matrix.columnsFrom(query.minSupport());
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
    while (!workers.stopped()) {
      int column = taken.getAndIncrement();
      if (column >= columns || matrix.supports[column] < minSupport()) {
        return;
      }
      if (column % (columns / PROGRESS_STEPS + 1) == 0) {
        // The itemsets of k items among the first c columns grow as c to the k.
        query.monitor().progress(Math.pow((double) column / columns, query.maxSize()));
      }
      walk.branch(column, 1);
    }
  }

  int minSupport() {
    return minSupport.get();
  }

  void raiseSupport(int support) {
    minSupport.accumulateAndGet(support, Math::max);
  }
}
