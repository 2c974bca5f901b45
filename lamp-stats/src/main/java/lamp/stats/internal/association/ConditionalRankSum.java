package lamp.stats.internal.association;

import java.math.BigInteger;
import lamp.api.Dataset;
import org.jspecify.annotations.Nullable;

/** The rank-sum test within a subset of the rows, which are ranked anew without being compared. */
final class ConditionalRankSum implements ConditionalTest {
  private static final long serialVersionUID = 1;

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
    private final PlaceSorter sorter = new PlaceSorter(order.rows());
    private final int[] places = new int[order.rows()];
    private final boolean[] insideAt = new boolean[order.rows()];
    private int count;
    private long excess;
    private @Nullable RankSum tails;

    @Override
    public void load(long[] inside, long[] among) {
      count = 0;
      for (int word = 0; word < (order.rows() + 63) >>> 6; word++) {
        for (long bits = among[word]; bits != 0; bits &= bits - 1) {
          int place = order.place(word << 6 | Long.numberOfTrailingZeros(bits));
          places[count++] = place;
          insideAt[place] = (inside[word] & Long.lowestOneBit(bits)) != 0;
        }
      }
      sorter.sort(places, count);
      tails = null;
    }

    @Override
    public double logTail(boolean upper) {
      return tails().logTail(upper ? excess : -excess, upper);
    }

    @Override
    public double logTailFloor(boolean upper) {
      return tails().logFloor(upper ? excess : -excess, upper);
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
          held += insideAt[places[to++]] ? 1 : 0;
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
            if (insideAt[places[next++]]) {
              held++;
              excess += (long) stratum.weight() * (stratum.ranks().score(place) - (size + 1));
            }
          }
          made.add(stratum, held);
        }
        tails = made;
      }
      return tails;
    }
  }
}
