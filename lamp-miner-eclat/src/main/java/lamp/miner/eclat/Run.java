package lamp.miner.eclat;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import lamp.api.Query;
import lamp.api.Workers;

/** What the workers of one call share. It supplies each worker's {@link Search}. */
abstract class Run implements Supplier<Search> {
  private static final int PROGRESS_STEPS = 200;

  final Query query;
  final Tuning tuning;
  final boolean closed;
  final Workers<Search> workers;
  private final AtomicInteger minSupport;
  private final AtomicInteger branchesTaken = new AtomicInteger();

  Run(Query query, Tuning tuning, boolean closed) {
    this.query = query;
    this.tuning = tuning;
    this.closed = closed;
    this.workers = new Workers<>(query.threads(), query.monitor());
    this.minSupport = new AtomicInteger(query.minSupport());
  }

  /** Searches the whole tree. */
  final void search(Index index) {
    if (query.minSupport() > query.data().rowCount()) {
      return;
    }
    Subtree whole = new Subtree(index.root(query), new int[0], index.universalItems(), true);
    execute(whole);
  }

  /** Runs the task, and all that it forks, on the workers. */
  void execute(Subtree whole) {
    for (Search search : workers.run(this, whole)) {
      search.finish();
    }
  }

  final int minSupport() {
    return minSupport.get();
  }

  final void raiseSupport(int support) {
    int known = minSupport.get();
    while (known < support && !minSupport.compareAndSet(known, support)) {
      known = minSupport.get();
    }
  }

  /** Reports progress as one more of the root's branches begins. */
  final void branchTaken(int branches) {
    int before = branchesTaken.getAndIncrement();
    if (before % (branches / PROGRESS_STEPS + 1) == 0) {
      query.monitor().progress((double) before / branches);
    }
  }
}
