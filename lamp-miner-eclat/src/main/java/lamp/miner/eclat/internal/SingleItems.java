package lamp.miner.eclat.internal;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.Query;
import lamp.api.Step;
import lamp.api.Tile;
import lamp.api.Transactions;
import lamp.api.Workers;
import org.jspecify.annotations.Nullable;

/** Answers a query for single items from the data's own columns, of which it makes no copy. */
public final class SingleItems implements Tile {
  /** A worker takes so many items at a time. */
  private static final int BLOCK = 64;

  private final Query query;
  private final Transactions data;
  private final AtomicInteger minSupport;
  private final int tile;
  private final int tiles;
  private final AtomicLong taken;

  /** Prepares one call, for a query whose maximum size is 1. A tile has every so many blocks. */
  public SingleItems(Query query, int tile, int tiles) {
    this.tile = tile;
    this.tiles = tiles;
    taken = new AtomicLong(tile);
    this.query = query;
    data = query.data();
    minSupport = new AtomicInteger(query.minSupport());
  }

  @Override
  public BigInteger count(@Nullable BigInteger limit) {
    query.monitor().check();
    int frequent = 0;
    for (int item = 0; item < data.itemCount(); item++) {
      frequent += data.support(item) >= query.minSupport() && item / BLOCK % tiles == tile ? 1 : 0;
    }
    return BigInteger.valueOf(frequent);
  }

  @Override
  public <R extends Serializable> void mineCubes(CubeCollector<R> collector) {
    Workers<Lister> workers = new Workers<>(query.threads(), query.monitor());
    for (Lister lister :
        workers.run(
            () -> new Lister(workers, collector.open(data, collector::merge)), Lister::begin)) {
      lister.visitor.finish();
    }
  }

  private final class Lister implements Cube {
    final CubeVisitor visitor;
    private final Workers<Lister> workers;
    private final long[] marked = query.marked().toLongArray();
    private final long[] allWords = Arrays.copyOf(marked, (data.rowCount() + 63) >>> 6);
    private int item;

    Lister(Workers<Lister> workers, CubeVisitor visitor) {
      this.workers = workers;
      this.visitor = visitor;
    }

    void begin() {
      for (int other = 1; other < Math.min(query.threads(), data.itemCount() / BLOCK); other++) {
        workers.fork(Lister::takeBlocks);
      }
      takeBlocks();
    }

    void takeBlocks() {
      int items = data.itemCount();
      for (long start = nextBlock(); start < items && !workers.stopped(); start = nextBlock()) {
        query.monitor().progress((double) start / items);
        for (item = (int) start;
            item < Math.min(items, start + BLOCK) && !workers.stopped();
            item++) {
          if (support() >= minSupport.get()) {
            obey(visitor.visit(this));
          }
        }
      }
    }

    private long nextBlock() {
      return taken.getAndAdd(tiles) * BLOCK;
    }

    private void obey(Step step) {
      if (step.stops()) {
        workers.stop();
      } else if (step.minSupport() > minSupport.get()) {
        minSupport.accumulateAndGet(step.minSupport(), Math::max);
      }
    }

    @Override
    public int size() {
      return 1;
    }

    @Override
    public int item(int index) {
      Objects.checkIndex(index, 1);
      return item;
    }

    @Override
    public int support() {
      return data.support(item);
    }

    @Override
    public int markedSupport() {
      return marked.length == 0 ? 0 : data.column(item).countIn(allWords);
    }

    @Override
    public int freeCount() {
      return 0;
    }

    @Override
    public int freeItem(int index) {
      throw new IndexOutOfBoundsException(index);
    }

    @Override
    public boolean copyRows(int[] into) {
      data.column(item).copyTo(into);
      return true;
    }
  }
}
