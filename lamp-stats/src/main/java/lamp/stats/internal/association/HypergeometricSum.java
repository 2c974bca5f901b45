package lamp.stats.internal.association;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lamp.stats.internal.association.TiltedSum.Margins;

/**
 * The upper tail of a sum of independent hypergeometric variables, one for each stratum: the number
 * of special rows among those drawn. For one thread. Logarithms are natural.
 *
 * <p>A hypergeometric variable is a sum of independent trials of unequal chances (Vatutin and
 * Mikhailov, 1982), and hence so is this sum. That gives the bounds their strength: see {@link
 * TrialBounds}. They are sharpened a step at a time, and only a close call needs the convolution.
 */
final class HypergeometricSum {
  private final double[] logFactorial;
  private final int[] rows;
  private final int[] special;
  private final int[] drawn;
  private final int[] hits;
  private final List<Margins> sorted = new ArrayList<>();
  private final TiltedSum tilted;
  private int size;
  private int observed;
  private int least;
  private int most;

  /** The sum that {@link #tilted} is at work on, or -1. */
  private int aim = -1;

  private boolean bracketed;

  /** Whether the two bounds can get no closer. */
  private boolean sharp;

  private double floor;
  private double ceiling;

  /** Takes a table of log factorials that reaches the size of the largest stratum. */
  HypergeometricSum(double[] logFactorial, int strata) {
    this.logFactorial = logFactorial;
    rows = new int[strata];
    special = new int[strata];
    drawn = new int[strata];
    hits = new int[strata];
    tilted = new TiltedSum(logFactorial);
  }

  /** Starts again, with no strata. */
  void clear() {
    size = 0;
    observed = 0;
    least = 0;
    most = 0;
    sorted.clear();
    aim = -1;
    bracketed = false;
  }

  /** Adds a stratum, in which {@code found} of the rows drawn were special. */
  void add(int total, int ofClass, int support, int found) {
    int low = Math.max(0, support - (total - ofClass));
    int high = Math.min(support, ofClass);
    observed += found;
    least += low;
    most += high;
    if (low < high) {
      rows[size] = total;
      special[size] = ofClass;
      drawn[size] = support;
      hits[size++] = found;
    }
  }

  /** The work of the tails and sharpened bounds since the last call. */
  long takeSteps() {
    return tilted.takeSteps();
  }

  int observed() {
    return observed;
  }

  int least() {
    return least;
  }

  int most() {
    return most;
  }

  /** The chance of the greatest sum. Quicker than {@link #logTail}, but its rounding may vary. */
  double logLeastTail() {
    double sum = 0;
    for (int index = 0; index < size; index++) {
      sum += logMass(index, Math.min(drawn[index], special[index]));
    }
    return sum;
  }

  /** The chance of this sum or more. The order of the strata does not change it by a bit. */
  double logTail(int sum) {
    if (sum <= least) {
      return 0;
    }
    aimAt(sum);
    return tilted.logTail();
  }

  /** A quick bound below the tail of the observed sum. */
  double logFloor() {
    bracket();
    return floor;
  }

  /** A quick bound above it. */
  double logCeiling() {
    bracket();
    return ceiling;
  }

  /** Sharpens both bounds until the level is no longer between them, or they can get no closer. */
  void sharpen(double logLevel) {
    bracket();
    while (floor <= logLevel && logLevel <= ceiling && !sharp) {
      aimAt(observed);
      sharp = tilted.step();
      floor = Math.max(floor, tilted.logFloor());
      ceiling = Math.min(ceiling, tilted.logCeiling());
    }
  }

  private void aimAt(int sum) {
    if (sorted.isEmpty()) {
      for (int index = 0; index < size; index++) {
        sorted.add(new Margins(rows[index], special[index], drawn[index]));
      }
      Collections.sort(sorted);
    }
    if (sum != aim) {
      aim = sum;
      tilted.aimAt(sorted, most - sum);
    }
  }

  private void bracket() {
    if (bracketed) {
      return;
    }
    bracketed = true;
    double gap = 0;
    double variance = 0;
    for (int index = 0; index < size; index++) {
      double total = rows[index];
      double share = special[index] / total;
      gap += hits[index] - drawn[index] * share;
      variance += drawn[index] * share * (1 - share) * (total - drawn[index]) / (total - 1);
    }
    sharp = gap <= 0;
    if (sharp) {
      floor = -Logs.TWO; // the median of a sum of trials is its mean, rounded up or down
      ceiling = 0;
      return;
    }
    floor = gap < variance ? TrialBounds.logMassFloor(gap, variance) : logFloorByStratum();
    ceiling = TrialBounds.logTailCeiling(gap, variance);
  }

  /** The sum is reached if every stratum reaches its own part of it. */
  private double logFloorByStratum() {
    double sum = 0;
    for (int index = 0; index < size; index++) {
      long expected = (long) drawn[index] * special[index];
      if ((long) hits[index] * rows[index] > expected) {
        sum += logMass(index, hits[index]);
      } else if (hits[index] > 0) {
        sum -= Logs.TWO;
      }
    }
    return sum;
  }

  private double logMass(int index, int found) {
    return TiltedSum.logMass(logFactorial, rows[index], special[index], drawn[index], found);
  }
}
