package lamp.stats.internal.permutation;

import java.util.Objects;
import java.util.function.Supplier;
import lamp.stats.internal.association.Scorer;
import org.jspecify.annotations.Nullable;

/**
 * Tells which sums of a set of rows would have a p-value within reach of a batch's cap. For one
 * thread.
 *
 * <p>Without strata the p-value of a sum depends on the support alone. And the reach only falls, so
 * a sum that was once out of it stays out, with all that are less extreme. The most extreme such
 * sums are remembered for each support, which answers most questions without a p-value.
 */
final class Tails {
  private static final int MOST_SLOTS = 1 << 14;

  private final PermutationBatch batch;
  private final double tolerance;
  private final Known[] slots;
  private Known known = new Known();
  private @Nullable Supplier<Scorer> source;
  private @Nullable Scorer loaded;
  private double reach;

  /** The range of the sums at one support, and in each tail the last that is out of reach. */
  private static final class Known {
    int support;
    long least;
    long most;
    long low;
    long high;
  }

  Tails(PermutationBatch batch, int rows) {
    this.batch = batch;
    tolerance = batch.test.tolerance();
    slots = new Known[batch.bySupport ? Integer.highestOneBit(Math.min(rows, MOST_SLOTS)) : 1];
  }

  /** Takes up a set of rows. Its loaded scorer is asked for only if need be. */
  void takeUp(int support, Supplier<Scorer> scorer) {
    source = scorer;
    loaded = null;
    reach = batch.logCap() + tolerance;
    int slot = support & (slots.length - 1);
    if (slots[slot] == null) {
      slots[slot] = new Known();
    }
    known = slots[slot];
    if (!batch.bySupport || known.support != support) {
      known.support = support;
      known.least = scorer().leastSum();
      known.most = scorer().mostSum();
      known.low = known.most + 1;
      known.high = known.least - 1;
    }
  }

  /** The greatest sum that the rows could have. */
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

  /** Whether neither the rows nor any subset can come within reach, whatever their sum. */
  boolean rulesOutSubsets() {
    return !reaches(known.most, true)
        && !reaches(known.least, false)
        && scorer().logEnvelope() > reach;
  }

  private Scorer scorer() {
    if (loaded == null) {
      loaded = Objects.requireNonNull(source).get();
    }
    return loaded;
  }
}
