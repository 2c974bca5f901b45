package lamp.stats.internal.association;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The permutation distribution of a sum of weights within strata, in exact fractions. */
public final class WaysToDraw {
  private final long[] weights;
  private final int[] strata;

  /** By stratum and number of rows, the ways to reach each sum. */
  private final List<List<Map<Long, BigInteger>>> ways = new ArrayList<>();

  private final Map<List<Integer>, NavigableMap<Long, BigInteger>> atLeast = new HashMap<>();

  /** Strata are numbered from 0. */
  public WaysToDraw(long[] weights, int[] strata) {
    this.weights = weights;
    this.strata = strata;
    for (int row = 0; row < weights.length; row++) {
      while (ways.size() <= strata[row]) {
        ways.add(new ArrayList<>(List.of(Map.of(0L, BigInteger.ONE))));
      }
      List<Map<Long, BigInteger>> own = ways.get(strata[row]);
      own.add(new HashMap<>());
      for (int count = own.size() - 1; count > 0; count--) {
        for (Map.Entry<Long, BigInteger> fewer : own.get(count - 1).entrySet()) {
          own.get(count).merge(fewer.getKey() + weights[row], fewer.getValue(), BigInteger::add);
        }
      }
    }
  }

  /** Twice each row's mid-rank over N + 1, on a common denominator; 0 where no value differs. */
  public static long[] vanElteren(int[] values, int[] strata) {
    long[] scores = new long[values.length];
    long[] divisors = new long[values.length];
    BigInteger common = BigInteger.ONE;
    for (int row = 0; row < values.length; row++) {
      int at = row;
      int[] peers =
          IntStream.range(0, values.length).filter(r -> strata[r] == strata[at]).toArray();
      long below = Arrays.stream(peers).filter(peer -> values[peer] < values[at]).count();
      long equal = Arrays.stream(peers).filter(peer -> values[peer] == values[at]).count();
      scores[row] = equal == peers.length ? 0 : 2 * below + equal + 1;
      divisors[row] = equal == peers.length ? 1 : peers.length + 1;
      BigInteger divisor = BigInteger.valueOf(divisors[row]);
      common = common.multiply(divisor).divide(common.gcd(divisor));
    }
    long multiple = common.longValueExact();
    Arrays.setAll(scores, row -> scores[row] * (multiple / divisors[row]));
    return scores;
  }

  /** The log of the chance of a sum as far into the tail as that of these rows. */
  double logTail(int[] rows, boolean upper) {
    return logTail(rows, Arrays.stream(rows).mapToLong(row -> weights[row]).sum(), upper);
  }

  /** The same for another sum, of as many rows from each stratum. */
  public double logTail(int[] rows, long sum, boolean upper) {
    int[] counts = new int[ways.size()];
    Arrays.stream(rows).forEach(row -> counts[strata[row]]++);
    NavigableMap<Long, BigInteger> tails =
        atLeast.computeIfAbsent(Arrays.stream(counts).boxed().toList(), this::accumulate);
    BigInteger all = tails.firstEntry().getValue();
    BigInteger above = tails.ceilingEntry(upper ? sum : sum + 1).getValue();
    BigDecimal chance =
        new BigDecimal(upper ? above : all.subtract(above))
            .divide(new BigDecimal(all), MathContext.DECIMAL64);
    int exponent = chance.precision() - chance.scale() - 1;
    return Math.log(chance.movePointLeft(exponent).doubleValue()) + exponent * Math.log(10);
  }

  private NavigableMap<Long, BigInteger> accumulate(List<Integer> counts) {
    NavigableMap<Long, BigInteger> sums = new TreeMap<>(Map.of(0L, BigInteger.ONE));
    for (int stratum = 0; stratum < counts.size(); stratum++) {
      NavigableMap<Long, BigInteger> next = new TreeMap<>();
      Map<Long, BigInteger> own = ways.get(stratum).get(counts.get(stratum));
      sums.forEach(
          (sum, many) ->
              own.forEach(
                  (more, times) -> next.merge(sum + more, many.multiply(times), BigInteger::add)));
      sums = next;
    }
    BigInteger total = BigInteger.ZERO;
    for (Map.Entry<Long, BigInteger> each : sums.descendingMap().entrySet()) {
      total = total.add(each.getValue());
      each.setValue(total);
    }
    sums.put(Long.MAX_VALUE, BigInteger.ZERO);
    return sums;
  }
}
