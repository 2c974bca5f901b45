package lamp.stats.internal.permutation;

import java.util.Objects;
import lamp.api.Cube;
import lamp.stats.internal.association.Scorer;
import org.jspecify.annotations.Nullable;

/**
 * Tells which sums of an itemset would have a p-value within reach. For one thread.
 *
 * <p>Without strata the p-value of a sum depends on the support alone. And the reach only falls, so
 * a sum that was once out of it stays out, with all that are less extreme. The most extreme such
 * sums are remembered for each support, which answers most questions without a p-value.
 */
final class Tails {
  private static final int MOST_SLOTS = 1 << 14;

  private final Scorer scorer;
  private final boolean bySupport;
  private final Known[] slots;
  private Known known = new Known();
  private @Nullable Cube cube;
  private boolean loaded;
  private double reach;

  /** The range of the sums at one support, and in each tail the last that is out of reach. */
  private static final class Known {
    int support;
    long least;
    long most;
    long low;
    long high;
  }

  /** Takes the number of rows, and whether they all lie in one stratum. */
  Tails(Scorer scorer, int rows, boolean bySupport) {
    this.scorer = scorer;
    this.bySupport = bySupport;
    slots = new Known[bySupport ? Math.min(MOST_SLOTS, 2 * Integer.highestOneBit(rows)) : 1];
  }

  /** Takes up an itemset. The reach, a natural logarithm, is no higher than any before it. */
  void takeUp(Cube next, double logReach) {
    cube = next;
    reach = logReach;
    loaded = false;
    int slot = next.support() & (slots.length - 1);
    if (slots[slot] == null) {
      slots[slot] = new Known();
    }
    known = slots[slot];
    if (!bySupport || known.support != next.support()) {
      known.support = next.support();
      known.least = scorer().leastSum();
      known.most = scorer().mostSum();
      known.low = known.most + 1;
      known.high = known.least - 1;
    }
  }

  /** The greatest sum that the itemset could have. */
  long mostSum() {
    return known.most;
  }

  /** Whether a sum up to {@code bound}, or in the lower tail down to it, is within reach. */
  boolean reaches(long bound, boolean upper) {
    long sum = upper ? Math.min(bound, known.most) : Math.max(bound, known.least);
    if (upper ? sum <= known.high : sum >= known.low) {
      return false;
    }
    double logP = logP(sum, upper);
    if (logP <= reach && logP < 0) { // every permutation has a p-value of 1 to start with
      return true;
    }
    if (upper) {
      known.high = sum;
    } else {
      known.low = sum;
    }
    return false;
  }

  /** The least extreme sum that is within reach, given one that is. */
  long critical(long within, boolean upper) {
    long outer = within;
    while (true) {
      long inner = upper ? known.high : known.low;
      if (Math.abs(outer - inner) <= 1) {
        return outer;
      }
      long middle = (inner + outer) / 2;
      outer = reaches(middle, upper) ? middle : outer;
    }
  }

  double logP(long sum, boolean upper) {
    return scorer().logPAt(sum, upper);
  }

  /** Whether neither the itemset nor any extension can come within reach, whatever its sum. */
  boolean rulesOutExtensions() {
    return !reaches(known.most, true)
        && !reaches(known.least, false)
        && scorer().logEnvelope() > reach;
  }

  private Scorer scorer() {
    if (!loaded) {
      scorer.load(Objects.requireNonNull(cube));
      loaded = true;
    }
    return scorer;
  }
}
