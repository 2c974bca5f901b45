package lamp.miner.eclat;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.Optional;
import lamp.api.CountingCollector;
import lamp.api.CubeCollector;
import lamp.api.InputException;
import lamp.api.ItemsetMiner;
import lamp.api.ItemsetVisitor;
import lamp.api.Query;
import lamp.api.Tile;
import lamp.api.Transactions;
import lamp.miner.eclat.internal.BitMatrix;
import lamp.miner.eclat.internal.Scan;
import lamp.miner.eclat.internal.SingleItems;
import org.jspecify.annotations.Nullable;

/**
 * Eclat (Zaki, "Scalable Algorithms for Association Mining", 2000): a depth-first search that keeps
 * the rows of each item, and extends an itemset by intersecting them.
 *
 * <p>It departs from the paper in these ways. Rows are bitsets, repacked as they thin out. Where
 * the data is sparse they are occurrence lists, and one scan of an item's rows intersects it with
 * all other items at once. Equal rows are merged into weights. Items are sorted by support at every
 * node, and one that is in all of a node's rows is not branched on. A closed itemset is recognised
 * by the rows of the items that its branch leaves out, so no result is stored. Counting uses closed
 * forms where it can.
 *
 * <p>Under a small size limit, wide data is scanned instead: the rows of a prefix are added up as
 * bit vectors, which counts all its extensions at once, and a visitor's screen is applied to 32 of
 * them at a time.
 */
public final class EclatMiner implements ItemsetMiner {
  private final Tuning tuning;

  /** A root search asks about the same data many times, so the last index is kept. */
  private volatile SoftReference<@Nullable Index> lastIndex = new SoftReference<>(null);

  private SoftReference<@Nullable BitMatrix> lastMatrix = new SoftReference<>(null);

  /** Creates the miner. */
  public EclatMiner() {
    this(Tuning.DEFAULT);
  }

  EclatMiner(Tuning tuning) {
    this.tuning = tuning;
  }

  @Override
  public String name() {
    return "eclat";
  }

  @Override
  public int priority() {
    return 100;
  }

  @Override
  public void mine(Transactions data, int minSupport, ItemsetVisitor visitor) {
    Query query = Query.of(data, minSupport);
    new PlainRun(query, tuning, visitor).search(index(query));
  }

  @Override
  public <R extends Serializable> void mineCubes(Query query, CubeCollector<R> collector) {
    if (tuning.listsItems(query)) {
      new SingleItems(query, 0, 1).mineCubes(collector);
    } else if (tuning.scansToMine(query)) {
      scan(query).mineCubes(collector);
    } else {
      new CollectingRun<>(query, tuning, false, collector).search(index(query));
    }
  }

  @Override
  public <R extends Serializable> void mineClosed(Query query, CubeCollector<R> collector) {
    new CollectingRun<>(query, tuning, true, collector).search(index(query));
  }

  @Override
  public BigInteger count(Query query, @Nullable BigInteger limit) {
    if (tuning.listsItems(query)) {
      return new SingleItems(query, 0, 1).count(limit);
    }
    if (tuning.scansToCount(query)) {
      return scan(query).count(limit);
    }
    CountingRun run = new CountingRun(query, tuning, limit);
    run.search(index(query));
    return run.total();
  }

  @Override
  public BigInteger countClosed(Query query, @Nullable BigInteger limit) {
    CountingCollector counter = new CountingCollector(query.maxSize(), limit);
    mineClosed(query, counter);
    return counter.total();
  }

  @Override
  public Optional<Tile> tile(Query query, int index, int count) {
    if (index < 0 || index >= count) {
      throw new InputException(
          "There is no tile " + index + " of " + count + ". They count from 0.");
    }
    if (tuning.listsItems(query)) {
      return Optional.of(new SingleItems(query, index, count));
    }
    return tuning.scansToMine(query)
        ? Optional.of(new ScanTile(query, index, count))
        : Optional.empty();
  }

  private Scan scan(Query query) {
    double room = Runtime.getRuntime().maxMemory() / 8.0 / query.threads();
    return new Scan(query, matrix(query), tuning.scansByPairs(query, room), 0, 1);
  }

  /** Tiles that start together wait for one matrix, since it is as large as the data. */
  private synchronized BitMatrix matrix(Query query) {
    query.monitor().check();
    BitMatrix known = lastMatrix.get();
    if (known == null || !known.serves(query)) {
      known = new BitMatrix(query);
      lastMatrix = new SoftReference<>(known);
    }
    return known;
  }

  private Index index(Query query) {
    query.monitor().check();
    Index index = Index.of(query, tuning, lastIndex.get());
    lastIndex = new SoftReference<>(index);
    return index;
  }

  /** Builds no matrix until it is run, which the machine that deals out tiles never does. */
  private final class ScanTile implements Tile {
    /** Stands in for the heap's size, which may differ between the machines. */
    private static final double ROOM = 32 << 20;

    private final Query query;
    private final int index;
    private final int count;

    ScanTile(Query query, int index, int count) {
      this.query = query;
      this.index = index;
      this.count = count;
    }

    @Override
    public <R extends Serializable> void mineCubes(CubeCollector<R> collector) {
      scan().mineCubes(collector);
    }

    @Override
    public BigInteger count(@Nullable BigInteger limit) {
      return scan().count(limit);
    }

    private Scan scan() {
      return new Scan(query, matrix(query), tuning.scansByPairs(query, ROOM), index, count);
    }
  }
}
