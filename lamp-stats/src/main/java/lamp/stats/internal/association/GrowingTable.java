package lamp.stats.internal.association;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The table of Fisher's test, within strata if there are any, for a set of rows that only grows.
 * Sums are kept in fixed point, so they do not depend on the order in which the rows came.
 */
public final class GrowingTable implements GrowingEvidence {
  private static final double TOLERANCE = AttainableTail.TOLERANCE;
  private static final double UNIT = 0x1p36;
  private static final int FEW_STRATA = 4;

  private final Sides sides;
  private final double[] logFactorial;

  /** For each row, twice its stratum, plus 1 if it is positive. */
  private final int[] cellOf;

  /** For each such cell: its rows, those of them inside, and its label less its stratum's rate. */
  private final int[] sizes;

  private final int[] counts;
  private final long[] residuals;

  /** For each stratum and number of its rows, what one more adds to the variance. */
  private final long[] varianceSteps;

  private final int[] firstStep;
  private final int[] nextStep;

  /** The least that the log of a mode's chance can be, by {@link TrialBounds}. */
  private final double logLeastMode;

  private final HypergeometricSum tail;

  /**
   * With one stratum, for each support and tail, the fewest rows of the tail's class that are known
   * to pass, and the most that are known not to. Further into a tail a p-value only falls.
   */
  private final int[] fewestPassing;

  private final int[] mostFailing;

  /**
   * More rows only make a count of one class likelier. So a bound below the chance that an earlier
   * set reaches some count holds for this set too, for as long as it has no more than that count.
   */
  private int anchorCount = -1;

  private boolean anchorUpper;
  private double anchorFloor;

  /** How far beyond the set's own count the next such bound is sought. */
  private int lead = 1;

  private int positives;
  private int support;
  private long variance;
  private long gap;

  /** An empty set of the rows of a test of two classes. */
  public GrowingTable(Association test, Sides sides) {
    this.sides = sides;
    cellOf = test.weights().clone();
    int rows = cellOf.length;
    int[] stratumOf = test.strata();
    int strata = 1;
    for (int row = 0; row < rows; row++) {
      cellOf[row] += 2 * stratumOf[row];
      strata = Math.max(strata, stratumOf[row] + 1);
    }
    sizes = new int[2 * strata];
    for (int cell : cellOf) {
      sizes[cell]++;
    }
    counts = new int[sizes.length];
    residuals = new long[sizes.length];
    varianceSteps = new long[rows];
    firstStep = new int[strata + 1];
    for (int stratum = 0; stratum < strata; stratum++) {
      tabulate(stratum);
    }
    nextStep = firstStep.clone();
    logFactorial = UpperTail.logFactorials(rows);
    logLeastMode = -Math.log(1 + 6.0 * rows) / 2; // no variance reaches a quarter of the rows
    tail = new HypergeometricSum(logFactorial, strata);
    fewestPassing = new int[strata == 1 ? 2 * (rows + 1) : 0];
    mostFailing = new int[fewestPassing.length];
    Arrays.fill(fewestPassing, Integer.MAX_VALUE);
  }

  private void tabulate(int stratum) {
    int size = sizes[2 * stratum] + sizes[2 * stratum + 1];
    double share = (double) sizes[2 * stratum + 1] / Math.max(1, size);
    residuals[2 * stratum] = Math.round(UNIT * -share);
    residuals[2 * stratum + 1] = Math.round(UNIT * (1 - share));
    long before = 0;
    for (int inside = 1; inside <= size; inside++) {
      double spread = inside * share * (1 - share) * (size - inside) / Math.max(1, size - 1);
      varianceSteps[firstStep[stratum] + inside - 1] = Math.round(UNIT * spread) - before;
      before = Math.round(UNIT * spread);
    }
    firstStep[stratum + 1] = firstStep[stratum] + size;
  }

  @Override
  public void clear() {
    Arrays.fill(counts, 0);
    System.arraycopy(firstStep, 0, nextStep, 0, firstStep.length);
    variance = 0;
    gap = 0;
    positives = 0;
    support = 0;
    anchorCount = -1;
  }

  @Override
  public void add(int[] rows, int from, int to) {
    long newVariance = variance;
    long newGap = gap;
    int newPositives = positives;
    for (int index = from; index < to; index++) {
      int cell = cellOf[rows[index]];
      counts[cell]++;
      newVariance += varianceSteps[nextStep[cell >> 1]++];
      newGap += residuals[cell];
      newPositives += cell & 1;
    }
    variance = newVariance;
    gap = newGap;
    positives = newPositives;
    support += to - from;
  }

  @Override
  public double signedSquare() {
    double excess = excess();
    return excess * Math.abs(excess) / Math.max(TOLERANCE, variance * (1 / UNIT));
  }

  @Override
  public boolean mayReach(double logP) {
    double level = sides.logTail(logP) + TOLERANCE + slack();
    double excess = excess() + slack();
    if (excess <= 0) {
      return -Logs.TWO <= level; // the median of a sum of trials is its mean, rounded up or down
    }
    double spread = variance * (1 / UNIT);
    if (excess < spread && excess * excess < (logLeastMode - level) * spread) {
      return false; // a weaker form of the bound on trials, which takes no logarithm
    }
    if ((anchorUpper ? positives : support - positives) <= anchorCount
        && level < anchorFloor
        && anchorUpper == isUpper()
        && isInATail()) {
      return false;
    }
    // Every tail holds the table itself. With many strata that says little, and is slow.
    if (sizes.length == 2 || (excess >= spread && sizes.length <= 2 * FEW_STRATA)) {
      return logMass() <= level;
    }
    return TrialBounds.logMassFloor(excess, spread) <= level;
  }

  @Override
  public boolean mayReachClosely(double logP) {
    if (sizes.length == 2 || !isInATail()) {
      return true;
    }
    double level = sides.logTail(logP) + TOLERANCE;
    if (sharpened(level, lead).logFloor() > level) {
      lead = Math.min(support, lead + 1 + lead / 4);
    } else if (lead == 0 || sharpened(level, 0).logFloor() <= level) {
      lead = 0;
      return true;
    } else {
      lead /= 2;
    }
    anchorCount = tail.observed();
    anchorUpper = isUpper();
    anchorFloor = tail.logFloor();
    return false;
  }

  @Override
  public boolean passes(double logThreshold, double tolerance, BooleanSupplier exact) {
    if (sizes.length == 2 && isInATail()) {
      int wanted = counts[isUpper() ? 1 : 0];
      int place = 2 * support + (isUpper() ? 1 : 0);
      if (wanted < fewestPassing[place] && wanted > mostFailing[place]) {
        (exact.getAsBoolean() ? fewestPassing : mostFailing)[place] = wanted;
      }
      return wanted >= fewestPassing[place];
    } else if (!isInATail()) {
      return mayReach(logThreshold + tolerance) && exact.getAsBoolean();
    }
    double level = sides.logTail(logThreshold);
    double margin = tolerance + TOLERANCE;
    double excess = excess() - slack();
    double spread = variance * (1 / UNIT) + slack();
    // Bernstein's bound is a weaker form of Bennett's, which takes no logarithm.
    if (excess * excess > 2 * (margin - level) * (spread + excess / 3)
        || TrialBounds.logTailCeiling(excess, spread) < level - margin) {
      return true;
    }
    return mayReach(logThreshold + tolerance)
        && (sharpened(level, 0).logCeiling() < level - margin
            || (tail.logFloor() <= level + margin && exact.getAsBoolean()));
  }

  /** Whether the count lies beyond the median, on a side that counts. Then that tail decides. */
  private boolean isInATail() {
    return excess() > 1 + slack();
  }

  private boolean isUpper() {
    return gap > 0;
  }

  /** The tail of the set's count plus up to so many, with bounds on one side of the level. */
  private HypergeometricSum sharpened(double logLevel, int extra) {
    tail.clear();
    int left = extra;
    for (int cell = isUpper() ? 1 : 0; cell < sizes.length; cell += 2) {
      int inside = counts[cell] + counts[cell ^ 1];
      int strataLeft = (sizes.length - cell + 1) / 2;
      int room = Math.min(inside, sizes[cell]) - counts[cell];
      int added = Math.min(room, (left + strataLeft - 1) / strataLeft);
      left -= added;
      tail.add(sizes[cell] + sizes[cell ^ 1], sizes[cell], inside, counts[cell] + added);
    }
    tail.sharpen(logLevel);
    return tail;
  }

  /** The chance of just these counts in every stratum. */
  private double logMass() {
    double sum = 0;
    for (int cell = 1; cell < sizes.length; cell += 2) {
      int inside = counts[cell] + counts[cell - 1];
      sum +=
          TiltedSum.logMass(
              logFactorial, sizes[cell] + sizes[cell - 1], sizes[cell], inside, counts[cell]);
    }
    return sum;
  }

  /** How many more positives the rows have than expected, or fewer where that is the evidence. */
  private double excess() {
    return (sides == Sides.BOTH ? Math.abs(gap) : sides == Sides.UPPER ? gap : -gap) * (1 / UNIT);
  }

  /** Each row's residual, and each stratum's variance, is rounded by less than a unit. */
  private double slack() {
    return cellOf.length * (1 / UNIT);
  }
}
