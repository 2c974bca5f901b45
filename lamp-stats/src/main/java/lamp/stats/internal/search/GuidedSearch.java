package lamp.stats.internal.search;

import java.util.OptionalInt;
import lamp.api.Query;
import lamp.api.Root;
import lamp.api.RootProblem;
import lamp.api.RootSearch;
import lamp.api.Transactions;
import lamp.stats.internal.correction.TaroneProblem;

/**
 * An exact search that usually mines once. On dense data, sampling guesses the root and one count
 * proves it. Where sampling is poor, one pass raises its own support as the count grows. Under a
 * size limit, the number of all combinations gives a support that is sure to fit, and counts
 * descend from there.
 */
public final class GuidedSearch implements RootSearch {
  private static final int FIRST_SAMPLES = 500;
  private static final int MOST_SAMPLES = 8000;
  private static final double GUESS_PRECISION = 0.25;

  /** A sample costs about as much as counting this many itemsets, so small counts get few. */
  private static final int ITEMSETS_PER_SAMPLE = 4000;

  /**
   * Listing is far slower than counting on dense data, so a pass this long hands over to counts.
   */
  private static final long MOST_VISITS = 50_000_000;

  /** Under a size limit a miner can count the last level with no visit, so it takes over sooner. */
  private static final long MOST_VISITS_WITHIN_SIZE = 20_000_000;

  @Override
  public String name() {
    return "guided";
  }

  @Override
  public int priority() {
    return 100;
  }

  @Override
  public Root search(RootProblem problem) {
    int floor = RootBounds.floor(problem);
    if (problem.maxSize() != Query.ANY_SIZE
        && problem instanceof TaroneProblem tarone
        && tarone.countedByMiner()) {
      return searchWithinSize(problem, floor);
    }
    OptionalInt guess = guess(problem, floor);
    if (guess.isPresent()) {
      return RootBounds.prove(problem, floor, guess.getAsInt());
    }
    RisingSupport pass =
        new RisingSupport(problem, floor, problem.complete() ? MOST_VISITS : Long.MAX_VALUE);
    problem.mine(floor, pass);
    Root reached = pass.reached();
    return pass.status().stops()
        ? RootBounds.prove(problem, reached.support(), reached.support())
        : reached;
  }

  private static Root searchWithinSize(RootProblem problem, int floor) {
    int ceiling = Math.max(floor, RootBounds.ceiling(problem));
    if (isMostlyFrequent(problem, ceiling)) {
      return RootBounds.descend(problem, floor, ceiling);
    }
    RisingSupport pass = new RisingSupport(problem, floor, MOST_VISITS_WITHIN_SIZE);
    problem.mine(floor, pass);
    Root reached = pass.reached();
    return pass.status().stops()
        ? RootBounds.descend(problem, reached.support(), Math.max(reached.support(), ceiling))
        : reached;
  }

  /** Whether an itemset of independent items of the mean density would have this support. */
  private static boolean isMostlyFrequent(RootProblem problem, int support) {
    Transactions data = problem.data();
    double density = data.cellCount() / ((double) data.rowCount() * data.itemCount());
    return data.rowCount() * Math.pow(density, problem.maxSize()) >= support;
  }

  /**
   * A close call is guessed low. If the lower support is the root, one count proves it; if not, it
   * would have had to be counted anyway, to prove the higher one.
   */
  private static OptionalInt guess(RootProblem problem, int floor) {
    if (!KarpLuby.suits(problem) || !KarpLuby.isEven(problem.data(), floor)) {
      return OptionalInt.empty();
    }
    KarpLuby sampler = new KarpLuby(problem, floor);
    sampler.drawUpTo(FIRST_SAMPLES);
    while (sampler.samplesFor(GUESS_PRECISION) <= MOST_SAMPLES) {
      Root guess = sampler.estimate();
      Root.Interval bounds = guess.interval().orElseThrow();
      double worth = Math.min(MOST_SAMPLES, guess.testable().doubleValue() / ITEMSETS_PER_SAMPLE);
      if (bounds.supportLow() == bounds.supportHigh() || sampler.samples() >= worth) {
        return OptionalInt.of(Math.max(bounds.supportLow(), guess.support() - 1));
      }
      sampler.drawUpTo(2 * sampler.samples());
    }
    return OptionalInt.empty();
  }
}
