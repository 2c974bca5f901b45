package lamp.stats.mining;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import lamp.api.Cube;
import lamp.api.CubeCollector;
import lamp.api.CubeVisitor;
import lamp.api.Members;
import lamp.api.Query;
import lamp.api.Step;
import lamp.api.Transactions;
import lamp.stats.mining.FrequentItemsets.Sink;
import org.jspecify.annotations.Nullable;

/**
 * Passes every member of every cube to a sink, holding one batch for each worker and no more. A
 * batch is a run of records, each a support, a size and that many items.
 */
final class ItemsetStream implements CubeCollector<int[]> {
  private static final long serialVersionUID = 1;
  private static final int BATCH = 1 << 13;

  private final int maxSize;

  /** Both are null in a copy on another machine. */
  private final transient @Nullable Sink sink;

  private final transient @Nullable Query query;
  private transient volatile @Nullable IOException failure;
  private long count;

  ItemsetStream(Query query, Sink sink) {
    this.maxSize = query.maxSize();
    this.query = query;
    this.sink = sink;
  }

  /** The number of itemsets, once the miner has returned; or the failure that stopped it. */
  synchronized long finish() throws IOException {
    IOException stopped = failure;
    if (stopped != null) {
      throw stopped;
    }
    return count;
  }

  @Override
  public CubeVisitor open(Transactions data, Consumer<int[]> out) {
    return new Batcher(out);
  }

  @Override
  public synchronized void merge(int[] batch) {
    if (sink == null || query == null || failure != null) {
      return;
    }
    query.monitor().check(); // one cube can hold more members than could ever be listed
    try {
      for (int at = 0; at < batch.length; at += 2 + batch[at + 1]) {
        sink.accept(Arrays.copyOfRange(batch, at + 2, at + 2 + batch[at + 1]), batch[at]);
        count++;
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  @Override
  public Step status() {
    return failure == null ? Step.CONTINUE : Step.STOP;
  }

  private final class Batcher implements CubeVisitor {
    private final Consumer<int[]> out;
    private int[] batch = new int[BATCH];
    private int used;

    Batcher(Consumer<int[]> out) {
      this.out = out;
    }

    @Override
    public Step visit(Cube cube) {
      int support = cube.support();
      Members.forEach(cube, maxSize, items -> add(items, support));
      return status();
    }

    private boolean add(int[] items, int support) {
      if (used + 2 + items.length > batch.length) {
        finish();
        batch = batch.length < 2 + items.length ? new int[2 + items.length] : batch;
      }
      batch[used++] = support;
      batch[used++] = items.length;
      System.arraycopy(items, 0, batch, used, items.length);
      used += items.length;
      return failure == null;
    }

    @Override
    public void finish() {
      if (used > 0) {
        out.accept(Arrays.copyOf(batch, used));
        used = 0;
      }
    }
  }
}
