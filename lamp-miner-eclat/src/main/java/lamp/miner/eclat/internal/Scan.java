package lamp.miner.eclat.internal;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import lamp.api.CountingCollector;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.PairScreen;
import lamp.api.Query;
import lamp.api.SumScreen;
import lamp.api.Tile;
import lamp.api.Workers;
import org.jspecify.annotations.Nullable;

/**
 * One size-limited search of a {@link BitMatrix}, and what its workers share. They take the columns
 * in turn, each of which stands for a share of the itemsets. A tile takes only every so many.
 */
public final class Scan implements Tile {
  private static final int PROGRESS_STEPS = 200;
  private static final int WIDE = 4096;
  private static final int LEAD_IN = 128;

  final Query query;
  final BitMatrix matrix;
  final int columns;
  final boolean byPairs;
  final Workers<Walk> workers;
  private final AtomicInteger minSupport;

  /**
   * So many of the last columns go first. HotSpot picks the width of its vectors by how long the
   * loops that it first sees are, and the first columns have few others to be paired with.
   */
  private final int leadIn;

  private final int tile;
  private final int tiles;
  private int taken;
  private int nextProgress;

  /**
   * Prepares one call of {@link #count} or {@link #mineCubes}. The matrix must serve the query,
   * whose maximum size is at least 2.
   *
   * @param pairColumns whether a search up to triples should use {@link PairColumns}
   */
  public Scan(Query query, BitMatrix matrix, boolean pairColumns, int tile, int tiles) {
    this.tile = tile;
    this.tiles = tiles;
    this.query = query;
    this.matrix = matrix;
    columns = matrix.columnsFrom(query.minSupport());
    byPairs = pairColumns && query.maxSize() == 3 && columns >= 3;
    leadIn = query.maxSize() == 2 && columns >= WIDE ? LEAD_IN : 0;
    workers = new Workers<>(query.threads(), query.monitor());
    minSupport = new AtomicInteger(query.minSupport());
    skipGroups(tile);
  }

  @Override
  public BigInteger count(@Nullable BigInteger limit) {
    CountingCollector total = new CountingCollector(query.maxSize(), limit);
    run(() -> new CountWalk(this, total, limit));
    return total.total();
  }

  @Override
  public <R extends Serializable> void mineCubes(CubeCollector<R> collector) {
    run(() -> walkFor(collector.open(query.data(), collector::merge)));
  }

  private Walk walkFor(CubeVisitor visitor) {
    Optional<PairScreen> tables = query.maxSize() == 2 ? visitor.pairScreen() : Optional.empty();
    if (tables.isPresent()) {
      return new TableWalk(this, visitor, tables.get());
    }
    Optional<SumScreen> sums = visitor.sumScreen();
    return sums.isPresent()
        ? new SumWalk(this, visitor, sums.get())
        : new MarkedWalk(this, visitor);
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
    if (tile > 0 || first.start()) {
      for (int other = 1; other < Math.min(query.threads(), columns); other++) {
        workers.fork(this::takeColumns);
      }
      takeColumns(first);
    }
  }

  private void takeColumns(Walk walk) {
    for (int turn = takeTurn(); turn < columns && !workers.stopped(); turn = takeTurn()) {
      int start = turn < leadIn ? columns - leadIn + turn : turn - leadIn;
      if (walk.wants(start)) {
        walk.walkColumns(start, groupEnd(start));
      } else if (turn >= leadIn) {
        return;
      }
    }
  }

  private synchronized int takeTurn() {
    int turn = taken;
    skipGroups(tiles);
    if (turn < columns && turn >= nextProgress) {
      nextProgress = turn + columns / PROGRESS_STEPS;
      query.monitor().progress(shareBefore((double) turn / columns));
    }
    return turn;
  }

  private void skipGroups(int count) {
    for (int group = 0; group < count && taken < columns; group++) {
      taken = groupEnd(taken);
    }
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
