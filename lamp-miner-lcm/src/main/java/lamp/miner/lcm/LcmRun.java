package lamp.miner.lcm;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import lamp.api.CubeVisitor;
import lamp.api.Query;
import lamp.api.Step;
import lamp.api.Workers;
import org.jspecify.annotations.Nullable;

/** What the threads of one call share. */
final class LcmRun {
  final Query query;
  final boolean closed;
  final @Nullable BigInteger limit;
  final Workers<LcmSearch> workers;

  private final AtomicInteger minSupport;
  private BigInteger total = BigInteger.ZERO;

  LcmRun(Query query, boolean closed, @Nullable BigInteger limit) {
    this.query = query;
    this.closed = closed;
    this.limit = limit;
    this.workers = new Workers<>(query.threads(), query.monitor());
    this.minSupport = new AtomicInteger(query.minSupport());
  }

  /** Shows every cube to a visitor, of which each thread has its own. */
  void visit(Supplier<CubeVisitor> visitors) {
    search(() -> new LcmSearch(this, visitors.get()));
  }

  /** Counts, up to the limit. */
  BigInteger count() {
    search(new Counters());
    return total();
  }

  private void search(Supplier<LcmSearch> searches) {
    List<LcmSearch> used = workers.run(searches, new Start());
    for (LcmSearch search : used) {
      search.finish();
    }
  }

  int minSupport() {
    return minSupport.get();
  }

  boolean stopped() {
    return workers.stopped();
  }

  /** Acts on a visitor's answer, and tells whether the visited itemset may be extended. */
  boolean obey(Step step) {
    if (step.stops()) {
      workers.stop();
      return false;
    }
    if (step.minSupport() > minSupport.get()) {
      minSupport.accumulateAndGet(step.minSupport(), Math::max);
    }
    return !step.prunes();
  }

  /** Adds to the count, and stops the run once that passes the limit. */
  synchronized void add(BigInteger itemsets) {
    total = total.add(itemsets);
    if (limit != null && total.compareTo(limit) > 0) {
      workers.stop();
    }
  }

  private synchronized BigInteger total() {
    return total;
  }

  // Classes, because linking a lambda is slow on a cold JVM.
  private final class Counters implements Supplier<LcmSearch> {
    @Override
    public LcmSearch get() {
      return new LcmSearch(LcmRun.this, null);
    }
  }

  private static final class Start implements Workers.Task<LcmSearch> {
    @Override
    public void run(LcmSearch search) {
      search.start();
    }
  }
}
