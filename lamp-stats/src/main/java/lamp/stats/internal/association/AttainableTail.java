package lamp.stats.internal.association;

import java.util.Arrays;

/**
 * The least p-value that a growing set of rows could have, were the test's weights rearranged
 * within their strata. A new row costs the same however many strata there are. For one thread.
 * Logarithms are natural.
 *
 * <p>Let the k most extreme of a stratum's n weights end with j of g equal ones. Then C(g, j) of
 * the C(n, k) draws have the extreme sum. These chances are multiplied in fixed point, so the
 * result does not depend on the order in which the rows came.
 */
public final class AttainableTail {
  /** More than the fixed point can lose. A true tie with a level must count as reaching it. */
  public static final double TOLERANCE = 1e-7;

  private static final double UNIT = 0x1p36;

  private final Sides sides;
  private final int[] stratumOf;

  /** For each stratum and number of its rows, what one more adds to the logs of both chances. */
  private final long[] steps;

  /** In the same layout, the least of each log at this number of rows or any greater. */
  private final long[] leastChances;

  /** For each stratum, its place in the tables with no rows inside, and now. */
  private final int[] empty;

  private final int[] places;
  private long upper;
  private long lower;

  /** An empty set of the test's rows. */
  public AttainableTail(Association test, Sides sides) {
    this.sides = sides;
    stratumOf = test.strata();
    int[] weights = test.weights();
    long[] sorted = new long[weights.length];
    int strata = 1;
    for (int row = 0; row < sorted.length; row++) {
      sorted[row] = (long) stratumOf[row] << Integer.SIZE | weights[row];
      strata = Math.max(strata, stratumOf[row] + 1);
    }
    Arrays.sort(sorted);
    steps = new long[2 * (sorted.length + strata)];
    leastChances = new long[steps.length];
    empty = new int[strata];
    double[] logFactorial = UpperTail.logFactorials(sorted.length);
    for (int stratum = 0, from = 0, to = 0; stratum < strata; stratum++, from = to) {
      while (to < sorted.length && sorted[to] >>> Integer.SIZE == stratum) {
        to++;
      }
      empty[stratum] = 2 * (from + stratum);
      tabulate(logFactorial, Arrays.copyOfRange(sorted, from, to), empty[stratum]);
    }
    places = empty.clone();
  }

  private AttainableTail(AttainableTail other) {
    sides = other.sides;
    stratumOf = other.stratumOf;
    steps = other.steps;
    leastChances = other.leastChances;
    empty = other.empty;
    places = empty.clone();
  }

  /** The k lowest rows are extreme just when the other n - k are the highest. */
  private void tabulate(double[] logFactorial, long[] ascending, int start) {
    int size = ascending.length;
    long[] chances = new long[2 * (size + 1)];
    for (int from = 0, to = 0; from < size; from = to) {
      while (to < size && ascending[to] == ascending[from]) {
        to++;
      }
      for (int inside = from + 1; inside <= to; inside++) {
        double log =
            logChoose(logFactorial, to - from, inside - from)
                - logChoose(logFactorial, size, inside);
        chances[2 * inside + 1] = Math.round(UNIT * log);
        chances[2 * (size - inside)] = Math.round(UNIT * log);
      }
    }
    for (int place = 2 * size - 1; place >= 0; place--) {
      steps[start + place] = chances[place + 2] - chances[place];
      leastChances[start + place] = Math.min(chances[place], leastChances[start + place + 2]);
    }
  }

  private static double logChoose(double[] logFactorial, int size, int chosen) {
    return logFactorial[size] - logFactorial[size - chosen] - logFactorial[chosen];
  }

  /** Another empty set, which shares the tables. Any thread may ask. */
  public AttainableTail emptyCopy() {
    return new AttainableTail(this);
  }

  /** Empties the set. */
  public void clear() {
    System.arraycopy(empty, 0, places, 0, empty.length);
    upper = 0;
    lower = 0;
  }

  /** Adds a row that the set does not have. */
  public void add(int row) {
    int stratum = stratumOf[row];
    int old = places[stratum];
    places[stratum] = old + 2;
    upper += steps[old];
    lower += steps[old + 1];
  }

  /** The least p-value that these rows could have. */
  public double logP() {
    return logP(upper, lower);
  }

  /** The least p-value that these rows or any superset could have. */
  public double logPByGrowing() {
    long leastUpper = 0;
    long leastLower = 0;
    for (int place : places) {
      leastUpper += leastChances[place];
      leastLower += leastChances[place + 1];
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
}
