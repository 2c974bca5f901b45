package lamp.stats.internal.association;

import lamp.api.Dataset;
import lamp.api.Outcome;

/**
 * Quick bounds for Fisher's test, within strata if there are any, on a set of rows that only grows.
 * A new row costs the same however many strata there are. For one thread. Logarithms are natural.
 *
 * <p>Sums are kept in fixed point, so they do not depend on the order in which the rows came.
 */
public final class GrowingTable {
  /** More than the fixed point can lose. A true tie with a level must count as reaching it. */
  public static final double TOLERANCE = 1e-7;

  private static final double UNIT = 0x1p36;

  /** The columns of {@link #totals}: a stratum's terms when it has so many rows inside. */
  private static final int UPPER = 0;

  private static final int LOWER = 1;
  private static final int VARIANCE = 2;
  private static final int COLUMNS = 3;

  private final Sides sides;
  private final int[] stratumOf;
  private final long[] residuals;
  private final long[] totals;

  /** For each stratum, its place in {@link #totals} with no rows inside, and now. */
  private final int[] empty;

  private final int[] places;

  /** For each stratum and tail, the place where the attainable tail is least. */
  private final int[][] turning;

  /** The least that the log of a mode's chance can be, by {@link TrialBounds}. */
  private final double logLeastMode;

  private long upper;
  private long lower;
  private long variance;
  private long gap;

  /** An empty set of the data's rows. The outcome must have two classes. */
  public GrowingTable(Dataset dataset, Sides sides) {
    this.sides = sides;
    Outcome outcome = dataset.outcome().orElseThrow();
    int rows = outcome.rowCount();
    int[] sizes = new int[Math.max(1, dataset.stratumCount())];
    int[] positives = new int[sizes.length];
    stratumOf = new int[rows];
    for (int row = 0; row < rows; row++) {
      stratumOf[row] = dataset.stratum(row);
      sizes[stratumOf[row]]++;
      positives[stratumOf[row]] += outcome.isPositive(row) ? 1 : 0;
    }
    residuals = new long[rows];
    for (int row = 0; row < rows; row++) {
      double share = (double) positives[stratumOf[row]] / sizes[stratumOf[row]];
      residuals[row] = Math.round(UNIT * (outcome.value(row) - share));
    }
    totals = new long[COLUMNS * (rows + sizes.length)];
    empty = new int[sizes.length];
    turning = new int[2][sizes.length];
    double[] logFactorial = UpperTail.logFactorials(rows);
    for (int stratum = 0, place = 0; stratum < sizes.length; stratum++) {
      empty[stratum] = place;
      turning[UPPER][stratum] = place + COLUMNS * positives[stratum];
      turning[LOWER][stratum] = place + COLUMNS * (sizes[stratum] - positives[stratum]);
      place = tabulate(logFactorial, place, sizes[stratum], positives[stratum]);
    }
    places = empty.clone();
    logLeastMode = -Math.log(1 + 6.0 * rows) / 2; // no variance reaches a quarter of the rows
  }

  private int tabulate(double[] logFactorial, int from, int size, int positives) {
    int place = from;
    double share = (double) positives / size;
    for (int inside = 0; inside <= size; inside++, place += COLUMNS) {
      totals[place + UPPER] = logExtreme(logFactorial, size, positives, inside);
      totals[place + LOWER] = logExtreme(logFactorial, size, size - positives, inside);
      double spread = inside * share * (1 - share) * (size - inside) / Math.max(1, size - 1);
      totals[place + VARIANCE] = Math.round(UNIT * spread);
    }
    return place;
  }

  /** The chance that the rows inside hold as many of the wanted class as they can. */
  private static long logExtreme(double[] logFactorial, int size, int wanted, int inside) {
    int fewer = Math.min(wanted, inside);
    int more = Math.max(wanted, inside);
    return Math.round(
        UNIT
            * ((logFactorial[more] - logFactorial[more - fewer])
                - (logFactorial[size] - logFactorial[size - fewer])));
  }

  /** Empties the set. */
  public void clear() {
    System.arraycopy(empty, 0, places, 0, empty.length);
    upper = 0;
    lower = 0;
    variance = 0;
    gap = 0;
  }

  /** Adds a row that the set does not have. */
  public void add(int row) {
    int stratum = stratumOf[row];
    int old = places[stratum];
    places[stratum] = old + COLUMNS;
    upper += totals[old + COLUMNS + UPPER] - totals[old + UPPER];
    lower += totals[old + COLUMNS + LOWER] - totals[old + LOWER];
    variance += totals[old + COLUMNS + VARIANCE] - totals[old + VARIANCE];
    gap += residuals[row];
  }

  /** The least p-value that these rows could have. */
  public double logAttainable() {
    return logP(upper, lower);
  }

  /** The least p-value that these rows or any superset could have. */
  public double logAttainableByGrowing() {
    long leastUpper = 0;
    long leastLower = 0;
    for (int stratum = 0; stratum < places.length; stratum++) {
      leastUpper += totals[Math.max(places[stratum], turning[UPPER][stratum]) + UPPER];
      leastLower += totals[Math.max(places[stratum], turning[LOWER][stratum]) + LOWER];
    }
    return logP(leastUpper, leastLower);
  }

  private double logP(long upperTail, long lowerTail) {
    long tail =
        sides == Sides.BOTH
            ? Math.min(upperTail, lowerTail)
            : sides == Sides.UPPER ? upperTail : lowerTail;
    return sides.logP(tail * (1 / UNIT));
  }

  /** The square of the standardised excess, negative if the excess is in no tail that counts. */
  public double signedSquare() {
    double excess = excess();
    return excess * Math.abs(excess) / Math.max(TOLERANCE, variance * (1 / UNIT));
  }

  /** False only if the p-value is above this level. */
  public boolean mayReach(double logP) {
    double level = sides.logTail(logP) + TOLERANCE;
    double excess = excess() + slack();
    if (excess <= 0) {
      return -Logs.TWO <= level; // the median of a sum of trials is its mean, rounded up or down
    }
    double spread = variance * (1 / UNIT);
    if (excess < spread && excess * excess < (logLeastMode - level) * spread) {
      return false; // a weaker form of the next bound, which takes no logarithm
    }
    return TrialBounds.logMassFloor(excess, spread) <= level + slack();
  }

  /** True only if the p-value is below this level. */
  public boolean isSurelyBelow(double logP) {
    double spread = variance * (1 / UNIT) + slack();
    return sides.logP(TrialBounds.logTailCeiling(excess() - slack(), spread)) < logP - TOLERANCE;
  }

  /** How many more positives the rows have than expected, or fewer where that is the evidence. */
  private double excess() {
    return (sides == Sides.BOTH ? Math.abs(gap) : sides == Sides.UPPER ? gap : -gap) * (1 / UNIT);
  }

  /** Each row's residual, and each stratum's variance, is rounded by less than a unit. */
  private double slack() {
    return residuals.length * (1 / UNIT);
  }
}
