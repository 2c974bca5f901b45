package lamp.stats.internal.association;

import java.util.Arrays;
import java.util.List;

/**
 * Convolves hypergeometric distributions in a scale that cannot underflow. Each chance of a count a
 * is multiplied by e^(tilt a), with the tilt chosen to put the mean of the sum near the target. The
 * terms that matter are then the largest ones, and the others can be dropped. For one thread.
 */
final class TiltedSum {
  private static final double NEGLIGIBLE = 1e-18;

  /** From this variance on, and with this many strata, the characteristic function is quicker. */
  private static final int WIDE_VARIANCE = 300;

  private static final int MANY_STRATA = 4;
  private static final int STEPS_PER_RUN = 250;
  private static final int STEPS_PER_TERM = 12;

  private final double[] logFactorial;
  private List<Margins> strata = List.of();

  /** The sum whose chance is wanted, or the one below it if the tail is found as a complement. */
  private int target;

  private boolean complement;
  private boolean greatest;
  private boolean centred;
  private double tilt;

  /** The target less the tilted mean, and the tilted variance. */
  private double gap;

  private double variance;

  /** The log of the factor that turns the tilted chance of the target into its true chance. */
  private double logScale;

  /** The strata's tilted chances, one run after another. Equal strata share a run. */
  private double[] terms = new double[256];

  private int[] starts = new int[0];
  private int[] ends = new int[0];

  /** The sum of the counts at which the runs begin. */
  private int origin;

  private double[] partial = new double[256];
  private double[] spare = new double[256];
  private long steps;

  /** One stratum: of its rows, so many are special, and so many are drawn. */
  record Margins(int rows, int special, int drawn) implements Comparable<Margins> {
    int least() {
      return Math.max(0, drawn - (rows - special));
    }

    int most() {
      return Math.min(drawn, special);
    }

    /** P(a + 1) / P(a) is this over {@link #fall}. */
    double rise(int count) {
      return (double) (special - count) * (drawn - count);
    }

    double fall(int count) {
      return (count + 1.0) * (rows - special - drawn + count + 1);
    }

    @Override
    public int compareTo(Margins other) {
      int order = Integer.compare(drawn, other.drawn);
      order = order != 0 ? order : Integer.compare(rows, other.rows);
      return order != 0 ? order : Integer.compare(special, other.special);
    }
  }

  TiltedSum(double[] logFactorial) {
    this.logFactorial = logFactorial;
  }

  /** The log of a hypergeometric chance. */
  static double logMass(double[] logFactorial, int rows, int special, int drawn, int count) {
    return Logs.binomial(logFactorial, special, count)
        + Logs.binomial(logFactorial, rows - special, drawn - count)
        - Logs.binomial(logFactorial, rows, drawn);
  }

  /**
   * Takes up the strata, and a sum that is so far short of their greatest but above their least.
   */
  void aimAt(List<Margins> sorted, int shortfall) {
    strata = sorted;
    if (starts.length < sorted.size()) {
      starts = new int[2 * sorted.size()];
      ends = new int[starts.length];
    }
    target = -shortfall;
    double mean = 0;
    variance = 0;
    for (Margins each : sorted) {
      double share = (double) each.special / each.rows;
      target += each.most();
      mean += each.drawn * share;
      variance += each.drawn * share * (1 - share) * (each.rows - each.drawn) / (each.rows - 1);
    }
    greatest = shortfall == 0;
    complement = target <= mean;
    target -= complement ? 1 : 0;
    gap = target - mean;
    tilt = 0;
    centred = false;
  }

  /**
   * Moves the mean towards the target, and tells whether it is now near enough. The variance grows
   * no faster than the mean moves, so this damped form of Newton's step never overshoots.
   */
  boolean step() {
    if (centred) {
      return true;
    }
    tilt += Math.copySign(Math.log1p(Math.abs(gap) / variance), gap);
    double odds = Math.exp(tilt);
    gap = target;
    variance = 0;
    logScale = 0;
    origin = 0;
    int modes = 0;
    for (int first = 0, next = 0, used = 0; first < strata.size(); first = next) {
      Margins stratum = strata.get(first);
      while (next < strata.size() && strata.get(next).compareTo(stratum) == 0) {
        next++;
      }
      int mode = mode(stratum, odds);
      int end = addRun(stratum, odds, mode, used, next - first);
      Arrays.fill(starts, first, next, used);
      Arrays.fill(ends, first, next, end);
      modes += (next - first) * mode;
      steps += STEPS_PER_RUN + (long) STEPS_PER_TERM * (end - used);
      used = end;
    }
    logScale += tilt * (modes - target);
    centred = gap * gap <= 0.1 + variance / 2;
    return centred;
  }

  /** A bound below the tail, after a step. */
  double logFloor() {
    return complement ? -Logs.TWO : logScale + TrialBounds.logMassFloor(gap, variance);
  }

  /** A bound above the tail, after a step. */
  double logCeiling() {
    return complement ? 0 : logScale + TrialBounds.logTailCeiling(gap, variance);
  }

  /** The log of the chance of the sum that was aimed at, or more. */
  double logTail() {
    if (greatest) {
      double sum = 0;
      for (Margins each : strata) {
        sum += logMass(logFactorial, each.rows, each.special, each.drawn, each.most());
      }
      return sum;
    }
    while (!centred) {
      step();
    }
    double logPart =
        logScale
            + Math.log(
                variance >= WIDE_VARIANCE && strata.size() >= MANY_STRATA ? invert() : convolve());
    return complement ? Math.log1p(-Math.exp(logPart)) : Math.min(0, logPart);
  }

  private static int mode(Margins stratum, double odds) {
    int low = stratum.least();
    int high = stratum.most();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (odds * stratum.rise(middle) > stratum.fall(middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Writes a stratum's tilted chances from {@code start} on, and returns where they end. */
  private int addRun(Margins stratum, double odds, int mode, int start, int copies) {
    int room = start + stratum.most() - stratum.least() + 1;
    if (terms.length < room) {
      terms = Arrays.copyOf(terms, 2 * room);
    }
    int low = mode;
    int end = start;
    double term = 1;
    for (; low > stratum.least() && term > NEGLIGIBLE; low--) {
      term *= stratum.fall(low - 1) / (odds * stratum.rise(low - 1));
      terms[end++] = term;
    }
    reverse(start, end);
    term = 1;
    for (int count = mode; term > NEGLIGIBLE; count++) {
      terms[end++] = term;
      term *= odds * stratum.rise(count) / stratum.fall(count);
    }
    double total = 0;
    double first = 0;
    double second = 0;
    for (int index = start; index < end; index++) {
      double offset = (double) index - start + low - mode;
      total += terms[index];
      first += terms[index] * offset;
      second += terms[index] * offset * offset;
    }
    double share = 1 / total;
    for (int index = start; index < end; index++) {
      terms[index] *= share;
    }
    gap -= copies * (mode + first * share);
    variance += copies * (second - first * first * share) * share;
    double logPeak = logMass(logFactorial, stratum.rows, stratum.special, stratum.drawn, mode);
    logScale += copies * (logPeak + Math.log(total));
    origin += copies * low;
    return end;
  }

  private void reverse(int from, int to) {
    for (int left = from, right = to - 1; left < right; left++, right--) {
      double kept = terms[left];
      terms[left] = terms[right];
      terms[right] = kept;
    }
  }

  /** The tilted chances of the target and all beyond it, each with its tilt taken off again. */
  private double convolve() {
    partial[0] = 1;
    int from = 0;
    int to = 1;
    int at = target - origin;
    for (int stratum = 0; stratum < strata.size(); stratum++) {
      at -= from;
      to = multiply(from, to, starts[stratum], ends[stratum]);
      from = 0;
      while (partial[from] < NEGLIGIBLE) {
        from++;
      }
      while (partial[to - 1] < NEGLIGIBLE) {
        to--;
      }
    }
    double decay = Math.exp(-Math.abs(tilt));
    double sum = 0;
    int inwards = complement ? 1 : -1;
    for (int index = complement ? from : to - 1; index != at + inwards; index += inwards) {
      sum = sum * decay + partial[index];
    }
    return sum;
  }

  /** The same sum as that of {@link #convolve}. */
  private double invert() {
    CharacteristicFunction function = new CharacteristicFunction(variance);
    for (int stratum = 0; stratum < strata.size(); stratum++) {
      function.multiply(terms, starts[stratum], ends[stratum]);
      steps += 2L * function.points() * (ends[stratum] - starts[stratum]);
    }
    return function.tail(target - origin, Math.exp(-Math.abs(tilt)), !complement);
  }

  /** The work since the last call, in steps of about one AND and popcount. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  /** Convolves part of the partial sum with one run, and returns the length of the result. */
  private int multiply(int from, int to, int start, int end) {
    int length = to - from + end - start - 1;
    double[] product = spare.length < length ? new double[2 * length] : spare;
    double[] factor = partial;
    steps += 2L * (to - from) * (end - start);
    Arrays.fill(product, 0, length, 0);
    for (int index = start; index < end; index++) {
      double term = terms[index];
      int shift = index - start - from;
      for (int place = from; place < to; place++) {
        product[place + shift] += term * factor[place];
      }
    }
    spare = factor;
    partial = product;
    return length;
  }
}
