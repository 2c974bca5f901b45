package lamp.miner.fpgrowth;

import java.util.function.Supplier;
import lamp.api.Query;
import lamp.api.Step;
import lamp.api.Workers;

/**
 * One call of the miner: its question, its threads and the support that visitors have asked for.
 */
final class GrowthRun implements Workers.Task<Growth> {
  final Query query;
  final boolean closedOnly;
  final Workers<Growth> workers;

  private volatile int minSupport;

  GrowthRun(Query query, boolean closedOnly) {
    this.query = query;
    this.closedOnly = closedOnly;
    this.workers = new Workers<>(query.threads(), query.monitor());
    this.minSupport = query.minSupport();
  }

  /** Does the work, with one of these on each thread. */
  void grow(Supplier<Growth> growths) {
    for (Growth growth : workers.run(growths, this)) {
      growth.finish();
    }
  }

  @Override
  public void run(Growth growth) {
    growth.start();
  }

  int minSupport() {
    return minSupport;
  }

  /** Whether the run goes on, and still has a use for itemsets of this support. */
  boolean wants(int support) {
    return support >= minSupport && !workers.stopped();
  }

  /** Carries out a visitor's answer, and returns whether to grow the pattern that it was shown. */
  boolean follow(Step answer) {
    if (answer.stops()) {
      workers.stop();
    } else if (answer.minSupport() > minSupport) {
      raise(answer.minSupport());
    }
    return !answer.stops() && !answer.prunes();
  }

  private synchronized void raise(int support) {
    minSupport = Math.max(minSupport, support);
  }
}
