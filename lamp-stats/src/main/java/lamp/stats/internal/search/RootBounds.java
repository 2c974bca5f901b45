package lamp.stats.internal.search;

import java.math.BigInteger;
import java.util.function.IntFunction;
import lamp.api.Root;
import lamp.api.RootProblem;
import lamp.api.Transactions;
import lamp.stats.internal.family.Itemsets;

/** Narrows down the root, using that m(s) never rises and the limit never falls. */
final class RootBounds {
  /** Probes step by one this many times, since guesses are good, and then by doubling strides. */
  private static final int SINGLE_STEPS = 3;

  private RootBounds() {}

  /** The least support from {@code start} at which the given falling count fits, or N + 1. */
  static int firstFit(RootProblem problem, int start, IntFunction<BigInteger> countAt) {
    int low = start;
    int high = problem.data().rowCount() + 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (problem.fits(middle, countAt.apply(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /**
   * A support that the root is known to reach without mining. Frequent items are members of a
   * complete family; of any other, nothing is known.
   */
  static int floor(RootProblem problem) {
    if (!problem.complete()) {
      return 1;
    }
    Transactions data = problem.data();
    int[] atLeast = new int[data.rowCount() + 2];
    for (int item = 0; item < data.itemCount(); item++) {
      atLeast[data.support(item)]++;
    }
    int frequent = data.itemCount() - atLeast[0];
    int support = 1;
    while (!problem.fits(support, BigInteger.valueOf(frequent))) {
      frequent -= atLeast[support++];
    }
    return support;
  }

  /** A support that is sure to fit under a size limit: it would if every combination had it. */
  static int ceiling(RootProblem problem) {
    Transactions data = problem.data();
    int[] atLeast = new int[data.rowCount() + 2];
    for (int item = 0; item < data.itemCount(); item++) {
      atLeast[data.support(item)]++;
    }
    for (int support = data.rowCount(); support >= 0; support--) {
      atLeast[support] += atLeast[support + 1];
    }
    return firstFit(
        problem, 1, support -> Itemsets.combinations(atLeast[support], problem.maxSize()));
  }

  /**
   * Proves the root, known to lie from {@code floor} to {@code ceiling}. A count that fits rules
   * out every support whose limit it passes. If few are left, the lowest is likely the root.
   * Otherwise the gap is halved, since a count far below the root can be slow even to reach its
   * limit.
   */
  static Root descend(RootProblem problem, int floor, int ceiling) {
    Root fitting = Root.exact(ceiling, problem.count(ceiling, null));
    int low = floor;
    while (true) {
      while (low < fitting.support() && !problem.fits(low, fitting.testable())) {
        low++;
      }
      int gap = fitting.support() - low;
      if (gap == 0) {
        return fitting;
      }
      int probe = gap <= SINGLE_STEPS ? low : low + gap / 2;
      BigInteger limit = problem.limit(probe);
      BigInteger count = problem.count(probe, limit);
      if (count.compareTo(limit) <= 0) {
        fitting = Root.exact(probe, count);
      } else {
        low = probe + 1;
      }
    }
  }

  /**
   * Proves the root, known to be at least {@code floor}, by counting near a guess. A count that
   * fits at s but would not fit at s - 1 settles it alone, as m(s - 1) is no smaller.
   */
  static Root prove(RootProblem problem, int floor, int guess) {
    int low = floor;
    Root fitting = Root.exact(problem.data().rowCount() + 1, BigInteger.ZERO);
    int probe = guess;
    for (int probes = 1; low < fitting.support(); probes++) {
      if (probe < low || probe >= fitting.support()) {
        probe = (low + fitting.support() - 1) >>> 1;
      }
      int stride = 1 << Math.min(20, Math.max(0, probes - SINGLE_STEPS));
      BigInteger limit = problem.limit(probe);
      BigInteger count = problem.count(probe, limit);
      if (count.compareTo(limit) <= 0) {
        fitting = Root.exact(probe, count);
        while (low < probe && !problem.fits(low, count)) {
          low++;
        }
        probe -= stride;
      } else {
        low = probe + 1;
        probe += stride;
      }
    }
    return fitting;
  }
}
