package lamp.stats.internal.association;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The two distributions that have a short cut, against sums that take none. */
class WideDistributionsTest {
  /** Near 220 rows the most rows are covered, and so the most digits are at risk. */
  @ParameterizedTest
  @ValueSource(ints = {2, 9, 190, 225, 260, 700})
  void untiedRanksHaveTheChancesOfExactCounts(int rows) {
    int[] ties = new int[rows];
    Arrays.fill(ties, 1);
    RankDistribution distribution =
        new RankDistribution(new StratumRanks(ties, UpperTail.logFactorials(rows)), 1);
    int count = distribution.mostCovered();
    BigInteger[] ways = partitionsInBox(count, rows - count);
    double all = Fraction.binomial(rows, count).doubleValue();
    RankDistribution.Tail tail = distribution.tail(count, false);
    assertEquals(ways.length, tail.length());
    for (int sum = 0; sum < ways.length; sum++) {
      assertEquals(1, tail.mass(sum) * all / ways[sum].doubleValue(), 1e-13);
    }
  }

  /** Whole numbers lose nothing by subtraction, so the whole product is multiplied out. */
  private static BigInteger[] partitionsInBox(int parts, int largest) {
    BigInteger[] ways = new BigInteger[parts * largest + 1];
    Arrays.fill(ways, BigInteger.ZERO);
    ways[0] = BigInteger.ONE;
    for (int part = 1; part <= parts; part++) {
      for (int sum = part * largest; sum >= largest + part; sum--) {
        ways[sum] = ways[sum].subtract(ways[sum - largest - part]);
      }
      for (int sum = part; sum <= part * largest; sum++) {
        ways[sum] = ways[sum].add(ways[sum - part]);
      }
    }
    return ways;
  }

  @ParameterizedTest
  @CsvSource({"200, 60", "6, 1700"})
  void aWideSumOverStrataHasTheTailsOfAPlainConvolution(int strata, int size) {
    Random random = new Random(strata);
    HypergeometricSum sum = new HypergeometricSum(UpperTail.logFactorials(2 * size), strata);
    double[] masses = {1};
    for (int stratum = 0; stratum < strata; stratum++) {
      int rows = size + random.nextInt(size / 2);
      int special = random.nextInt(rows / 4, rows / 2);
      int drawn = random.nextInt(rows / 4, rows / 2);
      sum.add(rows, special, drawn, 0);
      HypergeometricDistribution own = new HypergeometricDistribution(rows, special, drawn);
      double[] next = new double[masses.length + drawn];
      for (int hits = 0; hits <= drawn; hits++) {
        double chance = own.probability(hits);
        for (int before = 0; before < masses.length; before++) {
          next[before + hits] += chance * masses[before];
        }
      }
      masses = next;
    }
    double tail = 0;
    for (int hits = masses.length - 1; hits >= 0; hits--) {
      tail += masses[hits];
      if (tail > 1e-200 && (hits % 17 == 0 || Math.abs(tail - 0.5) < 0.05)) {
        assertEquals(Math.log(tail), sum.logTail(hits), 1e-9, "at " + hits);
      }
    }
  }
}
