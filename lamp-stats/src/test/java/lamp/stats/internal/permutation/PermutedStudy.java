package lamp.stats.internal.permutation;

import static lamp.stats.SignificanceTest.CMH;
import static lamp.stats.SignificanceTest.MANN_WHITNEY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Transactions;
import lamp.stats.Alternative;
import lamp.stats.Associations;
import lamp.stats.SignificanceTest;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.Design;
import lamp.stats.internal.association.WaysToDraw;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** Random data of under 64 rows, and its p-values straight from the textbook's formulas. */
final class PermutedStudy {
  final Design design;
  final SignificanceTest test;
  final Alternative alternative;
  final int rows;
  final int items;
  final Dataset dataset;

  /** For each item, its rows as bits. */
  final long[] columns;

  /** For each row, its class, its mean rank, or for the rank-sum test its whole-number score. */
  final double[] outcome;

  private final long[] strata;
  private final WaysToDraw draws;

  PermutedStudy(Random random, Design design, Alternative alternative) {
    this.design = design;
    test = design.test;
    boolean ranks = test == SignificanceTest.RANK_SUM;
    this.alternative = alternative;
    // Few enough rows and strata for every rank-sum p-value to be exact.
    rows = ranks ? 16 + random.nextInt(12) : 12 + random.nextInt(45);
    items = 2 + random.nextInt(5);
    strata = new long[design.stratified ? 1 + random.nextInt(ranks ? 3 : 6) : 1];
    int levels = test.numeric() && random.nextBoolean() ? 2 + random.nextInt(60) : 2;
    double[] skew = random.doubles(strata.length, 0.3, 3).toArray();
    int[] stratumOf = new int[rows];
    int[] values = new int[rows];
    for (int row = 0; row < rows; row++) {
      stratumOf[row] = row < 2 ? 0 : random.nextInt(strata.length);
      strata[stratumOf[row]] |= 1L << row;
      values[row] =
          row < 2 ? row : (int) (levels * Math.pow(random.nextDouble(), skew[stratumOf[row]]));
    }
    columns = new long[items];
    for (int item = 0; item < items; item++) {
      double[] chance = random.doubles(2, -0.1, 1.2).toArray();
      for (int row = 0; row < rows; row++) {
        columns[item] |= random.nextDouble() < chance[2 * values[row] / levels] ? 1L << row : 0;
      }
      columns[item] |= item > 0 && random.nextInt(4) == 0 ? columns[item - 1] : 0;
    }
    dataset = design.attach(itemsAlone(), values, stratumOf);
    long[] weights =
        ranks
            ? WaysToDraw.vanElteren(values, stratumOf)
            : Arrays.stream(values).asLongStream().toArray();
    draws = new WaysToDraw(design.exact() ? weights : new long[0], stratumOf);
    double[] raw = Arrays.stream(weights).asDoubleStream().toArray();
    outcome = test == MANN_WHITNEY ? new NaturalRanking().rank(raw) : raw;
  }

  private Dataset itemsAlone() {
    Transactions.Builder builder = Transactions.builder();
    for (int row = 0; row < rows; row++) {
      int at = row;
      int[] held = IntStream.range(0, items).filter(i -> (columns[i] >> at & 1) != 0).toArray();
      builder.addRow(held, held.length);
    }
    List<String> names = IntStream.range(0, items).mapToObj(Integer::toString).toList();
    return Dataset.of(builder.build(items), names);
  }

  /** The rows of the itemset, both as bits. */
  long rowsOf(int itemset) {
    long set = (1L << rows) - 1;
    for (int item = 0; item < items; item++) {
      set &= (itemset >> item & 1) != 0 ? columns[item] : -1;
    }
    return set;
  }

  /** The very permutations of the outcome that a run with this seed uses. */
  List<double[]> permutations(long seed, int count) {
    Association association = Associations.create(test, alternative, dataset);
    Shuffler shuffler = new Shuffler(association.weights(), association.strata(), seed);
    long[][] drawn = new long[shuffler.planes()][rows];
    List<double[]> all = new ArrayList<>();
    for (int lane = 0; lane < count; lane++) {
      if (lane % 64 == 0) {
        shuffler.draw(lane / 64, drawn);
      }
      double[] permuted = new double[rows];
      for (int plane = 0; plane < drawn.length; plane++) {
        for (int row = 0; row < rows; row++) {
          long bit = drawn[plane][shuffler.placeOf(row)] >>> lane & 1;
          permuted[row] += (bit << plane) / (test == MANN_WHITNEY ? 2.0 : 1);
        }
      }
      all.add(permuted);
    }
    return all;
  }

  /** For each stratum, its values in ascending order. */
  List<List<Double>> byStratum(double[] values) {
    return Arrays.stream(strata)
        .mapToObj(set -> members(set).mapToObj(row -> values[row]).sorted().toList())
        .toList();
  }

  /** The least p-value of the rows: they get each stratum's highest values, or its lowest. */
  double attainable(long set) {
    double least = 1;
    for (long first : new long[] {set, ~set}) {
      double[] arranged = new double[rows];
      for (int stratum = 0; stratum < strata.length; stratum++) {
        List<Double> sorted = byStratum(outcome).get(stratum);
        int[] order =
            IntStream.concat(members(strata[stratum] & first), members(strata[stratum] & ~first))
                .toArray();
        IntStream.range(0, order.length).forEach(at -> arranged[order[at]] = sorted.get(at));
      }
      least = Math.min(least, p(set, arranged));
    }
    return least;
  }

  double p(long set, double[] values) {
    double greater = tail(set, values, 1);
    double less = tail(set, values, -1);
    return switch (alternative) {
      case GREATER -> greater;
      case LESS -> less;
      case TWO_SIDED -> Math.min(1, 2 * Math.min(greater, less));
    };
  }

  /** The mean and variance of a sum drawn without replacement serve all the normal tests. */
  private double tail(long set, double[] values, int sign) {
    if (design == Design.FISHER) {
      return hypergeometric(set, values, sign);
    }
    if (design.exact()) {
      return Math.exp(draws.logTail(members(set).toArray(), (long) sum(set, values, 1), sign > 0));
    }
    double excess = 0;
    double variance = 0;
    for (long stratum : strata) {
      double size = Long.bitCount(stratum);
      double inside = Long.bitCount(stratum & set);
      if (size > 1) {
        double total = sum(stratum, values, 1);
        double spread = (size * sum(stratum, values, 2) - total * total) / size / size;
        excess += sign * (sum(stratum & set, values, 1) - inside * total / size);
        boolean pearson = test != CMH && test != MANN_WHITNEY;
        variance += spread * inside * (size - inside) / (pearson ? size : size - 1);
      }
    }
    if (test == SignificanceTest.CHI_SQUARE_YATES) {
      excess -= Math.signum(excess) * Math.min(0.5, Math.abs(excess));
    }
    excess -= test == MANN_WHITNEY ? 0.5 : 0;
    return variance == 0 ? 1 : Erf.erfc(excess / Math.sqrt(2 * variance)) / 2;
  }

  private double hypergeometric(long set, double[] values, int sign) {
    int support = Long.bitCount(set);
    int positives = (int) sum(strata[0], values, 1);
    long ways = 0;
    for (int hits = (int) sum(set, values, 1);
        hits >= Math.max(0, support + positives - rows) && hits <= Math.min(support, positives);
        hits += sign) {
      ways +=
          CombinatoricsUtils.binomialCoefficient(positives, hits)
              * CombinatoricsUtils.binomialCoefficient(rows - positives, support - hits);
    }
    return (double) ways / CombinatoricsUtils.binomialCoefficient(rows, support);
  }

  private static double sum(long set, double[] values, int power) {
    double sum = 0;
    for (long left = set; left != 0; left &= left - 1) {
      double value = values[Long.numberOfTrailingZeros(left)];
      sum += power == 1 ? value : value * value;
    }
    return sum;
  }

  private IntStream members(long set) {
    return IntStream.range(0, rows).filter(row -> (set >> row & 1) != 0);
  }
}
