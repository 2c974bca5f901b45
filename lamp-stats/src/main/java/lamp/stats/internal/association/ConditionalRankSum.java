package lamp.stats.internal.association;

import java.math.BigInteger;
import java.util.Arrays;
import lamp.api.Dataset;
import org.jspecify.annotations.Nullable;

/** The rank-sum test within a subset of the rows, which are ranked anew without being compared. */
final class ConditionalRankSum implements ConditionalTest {
  private static final long serialVersionUID = 1;
  private static final int STEPS_PER_ROW = 15;

  /** Chernoff's bound costs so much for each stratum, and for each of its first distinct values. */
  private static final int STEPS_PER_STRATUM = 5000;

  private static final int STEPS_PER_VALUE = 2500;
  private static final int MOST_VALUES = 150;

  private final RankOrder order;

  ConditionalRankSum(Dataset dataset) {
    order = new RankOrder(dataset);
  }

  @Override
  public Tester tester() {
    return new RankTester();
  }

  private final class RankTester implements Tester {
    private final double[] logFactorial = UpperTail.logFactorials(order.rows());
    private final long[] amongAt = new long[(order.rows() + 63) >>> 6];
    private final long[] insideAt = new long[amongAt.length];
    private final int[] places = new int[order.rows()];
    private int count;
    private long excess;
    private @Nullable RankSum tails;

    /** For each tail, its value, or NaN until it is asked for. */
    private final double[] logTails = new double[2];

    /** With each stratum's ranks scaled to lie between -1 and 1: see {@link RowScores}. */
    private double roughExcess;

    private double roughSpread;

    /** How far the rounding of the strata's weights may move that excess. */
    private double roughError;

    private long steps;

    @Override
    public void load(long[] inside, long[] among) {
      toPlaces(inside, insideAt);
      toPlaces(among, amongAt);
      count = 0;
      for (int word = 0; word < amongAt.length; word++) {
        for (long bits = amongAt[word]; bits != 0; bits &= bits - 1) {
          places[count++] = word << 6 | Long.numberOfTrailingZeros(bits);
        }
      }
      roughExcess = 0;
      roughSpread = 0;
      roughError = 0;
      for (int from = 0; from < count; ) {
        from = addStratum(from);
      }
      tails = null;
      Arrays.fill(logTails, Double.NaN);
      steps += (long) STEPS_PER_ROW * count + 8L * amongAt.length;
    }

    private void toPlaces(long[] rows, long[] into) {
      Arrays.fill(into, 0);
      for (int word = 0; word < into.length; word++) {
        for (long bits = rows[word]; bits != 0; bits &= bits - 1) {
          int place = order.place(word << 6 | Long.numberOfTrailingZeros(bits));
          into[place >>> 6] |= 1L << place;
        }
      }
    }

    /** Adds the stratum that begins at this index to the rough sums, and returns where it ends. */
    private int addStratum(int from) {
      int end = order.first(order.stratumAt(places[from]) + 1);
      long scores = 0;
      double tiedCubes = 0;
      int held = 0;
      int to = from;
      while (to < count && places[to] < end) {
        int start = to;
        int value = order.valueAt(places[to]);
        int tiedInside = 0;
        do {
          tiedInside += insideAt(places[to++]);
        } while (to < count && places[to] < end && order.valueAt(places[to]) == value);
        scores += (long) tiedInside * (start + to - 2 * from + 1);
        tiedCubes += (double) (to - start) * (to - start) * (to - start);
        held += tiedInside;
      }
      double size = to - from;
      double part = (scores - held * (size + 1)) / (size + 1);
      double meanSquare = (size * size * size - tiedCubes) / (3 * size * (size + 1) * (size + 1));
      roughExcess += part;
      roughSpread += held * (size - held) / size * meanSquare;
      roughError += Math.abs(part) * RankedStratum.roundingShare(order.rows());
      return to;
    }

    private int insideAt(int place) {
      return (int) (insideAt[place >>> 6] >>> place) & 1;
    }

    @Override
    public double logTail(boolean upper) {
      int side = upper ? 1 : 0;
      if (Double.isNaN(logTails[side])) {
        steps += tails().stepsToCount(upper ? excess : -excess, upper);
        logTails[side] = tails().logTail(upper ? excess : -excess, upper);
      }
      return logTails[side];
    }

    @Override
    public double logTailFloor(boolean upper) {
      double share = RankedStratum.roundingShare(order.rows());
      double most = (upper ? roughExcess : -roughExcess) + roughError;
      return RowScores.logRoughFloor(most, roughSpread * (1 - 2 * share), 1 + share)
          - RankSum.SLACK;
    }

    @Override
    public double logTailCeiling(boolean upper) {
      return tails().logCeiling(upper ? excess : -excess, upper);
    }

    @Override
    public boolean mayReach(boolean upper, double logTail) {
      return logTailFloor(upper) <= logTail
          && tails().logFloor(upper ? excess : -excess, upper) <= logTail;
    }

    /** By Cantelli's inequality, less than half the chance lies over a standard deviation out. */
    @Override
    public boolean pointsUp() {
      double least = Math.abs(roughExcess) - roughError;
      return least > 2 * Math.sqrt(roughSpread) ? roughExcess > 0 : logTail(true) <= logTail(false);
    }

    @Override
    public long takeSteps() {
      long taken = steps;
      steps = 0;
      return taken;
    }

    @Override
    public boolean tailAtMost(boolean upper, double alpha, BigInteger factor) {
      return ConvolutionTest.atMost(logTail(upper), alpha, factor, order.rows());
    }

    /** No tail is below the chance of one draw, and fewer rows leave fewer draws. */
    @Override
    public double logBound(boolean upper) {
      double log = 0;
      for (int from = 0, to = 0; from < count; from = to) {
        int held = 0;
        while (to < count && order.stratumAt(places[to]) == order.stratumAt(places[from])) {
          held += insideAt(places[to++]);
        }
        log -= Logs.binomial(logFactorial, to - from, held);
      }
      return log;
    }

    private RankSum tails() {
      if (tails == null) {
        RankedStratum[] strata = RankedStratum.of(order.ties(places, count), logFactorial);
        RankSum made = new RankSum(strata);
        excess = 0;
        int next = 0;
        for (RankedStratum stratum : strata) {
          int size = stratum.ranks().rows();
          int held = 0;
          for (int place = 0; place < size; place++) {
            if (insideAt(places[next++]) != 0) {
              held++;
              excess += (long) stratum.weight() * (stratum.ranks().score(place) - (size + 1));
            }
          }
          made.add(stratum, held);
          steps +=
              STEPS_PER_STRATUM
                  + (long) STEPS_PER_VALUE * Math.min(MOST_VALUES, stratum.ranks().values());
        }
        steps += 3L * STEPS_PER_ROW * count;
        tails = made;
      }
      return tails;
    }
  }
}
