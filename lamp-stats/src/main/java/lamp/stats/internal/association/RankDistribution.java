package lamp.stats.internal.association;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The exact distribution of the sum of k of a stratum's scores, drawn without replacement, for each
 * k that is affordable. A dynamic programme takes the values in turn, and counts the ways to reach
 * each sum with each number of rows. With ties it only adds and multiplies counts, so nothing
 * cancels, and it runs no further than it is asked to. Safe for many threads.
 *
 * <p>Sums are numbered from 0 for the least, in steps of {@link #step()}.
 */
final class RankDistribution {
  /** With the next, enough for every k of 200 rows, however they are tied. */
  private static final double MOST_WORK = 3e8;

  private static final double MOST_CELLS = 1.5e6;

  /** The log of the largest count that is safe in a double, as is its reciprocal. */
  static final double MOST_LOG_WAYS = 650;

  private final StratumRanks ranks;
  private final int step;
  private final int affordable;
  private final AtomicReferenceArray<@Nullable Chances> known;
  private double[][] ways = {{1}};

  /** For each sum: its chance, that of it or more, and that of it or less. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
  private record Chances(double[] mass, double[] upper, double[] lower) {}

  /** The distribution of one number of rows, numbered from the far end of one tail inwards. */
  static final class Tail {
    private final double[] masses;
    private final double[] cumulative;
    private final boolean fromTop;

    private Tail(Chances chances, boolean fromTop) {
      this.fromTop = fromTop;
      masses = chances.mass;
      cumulative = fromTop ? chances.upper : chances.lower;
    }

    int length() {
      return masses.length;
    }

    /** The chance of falling just so many steps short of the end. */
    double mass(int steps) {
      return masses[fromTop ? masses.length - 1 - steps : steps];
    }

    /** The chance of falling at most so many steps short of the end. */
    double within(long steps) {
      return steps >= masses.length - 1
          ? 1
          : cumulative[(int) (fromTop ? masses.length - 1 - steps : steps)];
    }
  }

  /** Takes the share of the time and memory that this stratum may have. */
  RankDistribution(StratumRanks ranks, double share) {
    this.ranks = ranks;
    long divisor = 0;
    for (int value = 1; value < ranks.values(); value++) {
      divisor = gcd(divisor, (long) ranks.tie(value - 1) + ranks.tie(value));
    }
    step = (int) Math.max(1, divisor);
    affordable = mostAffordable(share);
    known = new AtomicReferenceArray<>(affordable + 1);
  }

  static long gcd(long first, long second) {
    return second == 0 ? first : gcd(second, first % second);
  }

  private int mostAffordable(double share) {
    double work = 0;
    double cells = 0;
    int[] tiesOfSize = new int[ranks.rows() + 1];
    for (int value = 0; value < ranks.values(); value++) {
      tiesOfSize[ranks.tie(value)]++;
    }
    int longTies = ranks.values();
    long choices = 0; // over the ties, the most rows that can be drawn from each
    int count = 1;
    for (; count <= ranks.rows() / 2; count++) {
      choices += longTies;
      longTies -= tiesOfSize[count];
      work += (double) choices * length(count - 1);
      cells += length(count);
      if (work > share * MOST_WORK
          || cells > share * MOST_CELLS
          || ranks.logWays(count) > MOST_LOG_WAYS) {
        break;
      }
    }
    return count - 1;
  }

  /** What divides every difference between two scores. */
  int step() {
    return step;
  }

  /** The number of sums from the least to the greatest. */
  double length(int count) {
    long steps = (ranks.room(count, true) + ranks.room(count, false)) / step;
    return steps + 1.0;
  }

  /** The most rows, up to half of all, that {@link #covers} allows. */
  int mostCovered() {
    return affordable;
  }

  /** Whether {@link #tail} takes this many rows. It depends on the ties alone. */
  boolean covers(int count) {
    return Math.min(count, ranks.rows() - count) <= affordable;
  }

  /** More than half the rows are known by the others, whose sum is low when theirs is high. */
  Tail tail(int count, boolean upper) {
    int fewer = Math.min(count, ranks.rows() - count);
    Chances chances = known.get(fewer);
    return new Tail(chances != null ? chances : chances(fewer), upper == (fewer == count));
  }

  private synchronized Chances chances(int count) {
    boolean untied = ranks.values() == ranks.rows();
    if (!untied && count >= ways.length) {
      ways = countWays(Math.min(affordable, Math.max(count + count / 4, 2 * (ways.length - 1))));
    }
    double[] mass = untied ? countUntiedWays(count) : ways[count].clone();
    double total = 0;
    for (double each : mass) {
      total += each;
    }
    double[] upper = new double[mass.length];
    double[] lower = new double[mass.length];
    for (int sum = 0; sum < mass.length; sum++) {
      mass[sum] /= total;
      lower[sum] = mass[sum] + (sum == 0 ? 0 : lower[sum - 1]);
    }
    for (int sum = mass.length - 1; sum >= 0; sum--) {
      upper[sum] = mass[sum] + (sum == mass.length - 1 ? 0 : upper[sum + 1]);
    }
    Chances chances = new Chances(mass, upper, lower);
    known.set(count, chances);
    return chances;
  }

  /** About the steps that the distribution of so many rows takes, were nothing known. */
  long steps(int count) {
    int fewer = Math.min(count, ranks.rows() - count);
    double passes = ranks.values() == ranks.rows() ? 4 : ranks.rows() / 3.0;
    return (long) ((passes * fewer + 20) * length(fewer));
  }

  /**
   * With no ties the counts are the coefficients of a Gaussian binomial: the product, for i up to
   * k, of (1 - q^(N - k + i)) / (1 - q^i). Each partial product is symmetric, so only its rising
   * half is worked out. Subtraction would cost digits, so each count keeps what rounding took from
   * it.
   */
  private double[] countUntiedWays(int count) {
    int others = ranks.rows() - count;
    double[] counts = new double[count * others + 1];
    double[] rests = new double[counts.length];
    counts[0] = 1;
    for (int drawn = 1; drawn <= count; drawn++) {
      int last = drawn * others;
      for (int sum = drawn; sum <= last / 2; sum++) {
        add(counts[sum - drawn], rests[sum - drawn], counts, rests, sum);
      }
      for (int sum = last / 2; sum >= others + drawn; sum--) {
        add(-counts[sum - others - drawn], -rests[sum - others - drawn], counts, rests, sum);
      }
      for (int sum = last / 2 + 1; sum <= last; sum++) {
        counts[sum] = counts[last - sum];
        rests[sum] = rests[last - sum];
      }
    }
    for (int sum = 0; sum < counts.length; sum++) {
      counts[sum] += rests[sum];
    }
    return counts;
  }

  /** Adds to a count, and to its rest what rounding takes from that: Knuth's two-sum. */
  private static void add(double term, double termRest, double[] counts, double[] rests, int at) {
    double sum = counts[at] + term;
    double taken = sum - counts[at];
    rests[at] += termRest + ((counts[at] - (sum - taken)) + (term - taken));
    counts[at] = sum;
  }

  /** The counts for k rows depend on those for fewer alone, so the limit changes none of them. */
  private double[][] countWays(int limit) {
    double[][] table = new double[limit + 1][];
    for (int count = 0; count <= limit; count++) {
      table[count] = new double[(int) length(count)];
    }
    table[0][0] = 1;
    int seen = 0;
    for (int value = 0; value < ranks.values(); value++) {
      int tie = ranks.tie(value);
      for (int count = Math.min(limit, seen + tie); count > 0; count--) {
        double choices = 1;
        for (int taken = 1; taken <= Math.min(tie, count); taken++) {
          choices = choices * (tie - taken + 1) / taken;
          if (count - taken <= seen) {
            extend(table, seen, count - taken, taken, choices);
          }
        }
      }
      seen += tie;
    }
    return table;
  }

  /** Adds {@code taken} rows of the next value to each way of drawing from those seen before. */
  private void extend(double[][] table, int seen, int before, int taken, double choices) {
    long least = ranks.lowest(before);
    int last = (int) ((ranks.lowest(seen) - ranks.lowest(seen - before) - least) / step);
    long leastAfter = least + (long) taken * ranks.score(seen);
    int shift = (int) ((leastAfter - ranks.lowest(before + taken)) / step);
    double[] from = table[before];
    double[] to = table[before + taken];
    for (int sum = 0; sum <= last; sum++) {
      to[sum + shift] += choices * from[sum];
    }
  }
}
