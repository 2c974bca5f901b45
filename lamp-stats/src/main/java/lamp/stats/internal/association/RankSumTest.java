package lamp.stats.internal.association;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lamp.api.Dataset;
import lamp.api.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * Wilcoxon's rank-sum test, with a p-value that is never too small. Rows are scored by twice their
 * mid-rank. With strata they are ranked and drawn within each, and weighed as van Elteren does.
 * {@link RankSum} says when the p-value is exact, and when it is a bound.
 */
public final class RankSumTest extends ConvolutionTest {
  private static final long serialVersionUID = 1;

  /** With so many rows for each unit of -log p, some subset nearly always reaches that p-value. */
  private static final int ROWS_FOR_EACH_UNIT = 8;

  private final RankOrder order;
  private final boolean stratified;
  private final int idleRows;
  private transient @Nullable Tables tables;

  /** This test's entry in the list of tests. */
  public record Definition() implements TestDefinition {
    @Override
    public String id() {
      return "rank-sum";
    }

    @Override
    public String title() {
      return "Wilcoxon's rank-sum test";
    }

    @Override
    public String help() {
      return "exact or cautious, for a numeric outcome, also within strata";
    }

    @Override
    public boolean numeric() {
      return true;
    }

    @Override
    public boolean exact() {
      return true;
    }

    @Override
    public boolean takesStrata() {
      return true;
    }

    @Override
    public Association create(Dataset dataset, Sides sides) {
      return new RankSumTest(dataset, sides);
    }

    @Override
    public ConditionalTest conditional(Dataset dataset) {
      return new ConditionalRankSum(dataset);
    }
  }

  private RankSumTest(Dataset dataset, Sides sides) {
    super(dataset.transactions().rowCount(), sides);
    order = new RankOrder(dataset);
    stratified = dataset.stratumCount() > 0;
    int idle = 0;
    for (RankedStratum stratum : tables().strata) {
      idle += stratum.weight() == 0 ? stratum.ranks().rows() : 0;
    }
    if (idle == rows) {
      throw dataset.stratumCount() > 1
          ? ClassStrata.nothingToCompare(dataset.stratumCount(), "two different outcomes")
          : MannWhitneyTest.constant(dataset.outcome().orElseThrow());
    }
    idleRows = idle;
  }

  /** No row adds more than the best stratum's rate, and no stratum more than its own Psi. */
  @Override
  double logLeastTail(int support, boolean upper) {
    double sum = 0;
    double rate = 0;
    for (RankBounds bounds : tables().bounds(upper)) {
      sum += bounds.logPsi(support);
      rate = Math.min(rate, bounds.logRate());
    }
    return Math.max(sum, support * rate);
  }

  @Override
  double slack() {
    return RankSum.SLACK;
  }

  @Override
  int slackRows() {
    return RankConvolution.mostFreeRows(tables().strata);
  }

  @Override
  public double logEndCeiling(int stratum, int count, boolean upper) {
    RankedStratum ranked = tables().strata[stratum];
    return ranked.weight() == 0 ? 0 : ranked.ranks().logEndChance(count, upper);
  }

  @Override
  public boolean endsAddUp() {
    return true;
  }

  @Override
  public Scorer scorer(Transactions data) {
    return new RankScorer(data);
  }

  @Override
  public Estimate effect(Score score, Supplier<int[]> chosen) {
    RankedStratum[] strata = tables().strata;
    long[] sums = new long[strata.length];
    int[] counts = new int[strata.length];
    for (int row : chosen.get()) {
      int place = order.place(row);
      int stratum = order.stratumAt(place);
      sums[stratum] += strata[stratum].ranks().score(place - order.first(stratum));
      counts[stratum]++;
    }
    List<Superiority.Pairs> pairs = new ArrayList<>();
    for (int stratum = 0; stratum < strata.length; stratum++) {
      int size = strata[stratum].ranks().rows();
      pairs.add(Superiority.Pairs.ofRanks(sums[stratum], counts[stratum], size));
    }
    return Superiority.of(pairs);
  }

  @Override
  public int[] weights() {
    return tables().weights.clone();
  }

  @Override
  public int[] strata() {
    return tables().stratumOf.clone();
  }

  @Override
  public boolean stratified() {
    return stratified;
  }

  @Override
  public List<String> warnings(boolean calibrated) {
    return ClassStrata.idleWarning(idleRows, rows, "value");
  }

  /** A race only builds the same value twice. */
  private Tables tables() {
    Tables known = tables;
    if (known == null) {
      known = new Tables(order);
      tables = known;
    }
    return known;
  }

  /** Rebuilt on another machine, which is cheaper than sending it. */
  private static final class Tables {
    final RankedStratum[] strata;
    final int[] weights;
    final int[] stratumOf;
    private final RankBounds[] upperBounds;
    private final RankBounds[] lowerBounds;

    Tables(RankOrder order) {
      int rows = order.rows();
      int[][] ties = order.ties(IntStream.range(0, rows).toArray(), rows);
      strata = RankedStratum.of(ties, UpperTail.logFactorials(rows));
      weights = new int[rows];
      stratumOf = new int[rows];
      for (int row = 0; row < rows; row++) {
        int place = order.place(row);
        stratumOf[row] = order.stratumAt(place);
        RankedStratum stratum = strata[stratumOf[row]];
        weights[row] =
            stratum.weight() * stratum.ranks().score(place - order.first(stratumOf[row]));
      }
      upperBounds = boundsOf(strata, true);
      lowerBounds = boundsOf(strata, false);
    }

    private static RankBounds[] boundsOf(RankedStratum[] strata, boolean upper) {
      RankBounds[] byKind = new RankBounds[strata.length];
      for (RankedStratum each : strata) {
        if (byKind[each.kind()] == null) {
          byKind[each.kind()] = new RankBounds(each, upper);
        }
      }
      return Arrays.stream(strata).map(each -> byKind[each.kind()]).toArray(RankBounds[]::new);
    }

    RankBounds[] bounds(boolean upper) {
      return upper ? upperBounds : lowerBounds;
    }
  }

  private final class RankScorer extends TailScorer {
    private final Tables all = tables();
    private final RankSum tails = new RankSum(all.strata);
    private final PlaceSorter sorter = new PlaceSorter(rows);
    private final int[] counts = new int[all.strata.length];
    private final int[] touched = new int[all.strata.length + 1];
    private int[] places = new int[0];
    private int touchedCount;
    private int support;
    private long sum;
    private long mean;
    private boolean sorted;

    RankScorer(Transactions data) {
      super(data);
    }

    @Override
    public void load(int[] chosen, int count) {
      if (places.length < count) {
        places = new int[Math.min(rows, 2 * count)];
      }
      long total = 0;
      for (int index = 0; index < count; index++) {
        places[index] = order.place(chosen[index]);
        total += all.weights[chosen[index]];
      }
      support = count;
      sum = total;
      sorted = false;
      countByStratum(chosen);
      mean = 0;
      tails.clear();
      for (int index = 0; index < touchedCount; index++) {
        RankedStratum stratum = all.strata[touched[index]];
        tails.add(stratum, counts[touched[index]]);
        mean += (stratum.ranks().rows() + 1L) * stratum.weight() * counts[touched[index]];
      }
    }

    private void countByStratum(int[] chosen) {
      if (counts.length == 1) {
        counts[0] = support;
        touchedCount = 1;
        return;
      }
      for (int index = 0; index < touchedCount; index++) {
        counts[touched[index]] = 0;
      }
      touchedCount = 0;
      for (int index = 0; index < support; index++) {
        int stratum = all.stratumOf[chosen[index]];
        if (counts[stratum]++ == 0) {
          touched[touchedCount++] = stratum;
        }
      }
    }

    @Override
    public Score score() {
      return new Score(logP(sum), support, 0);
    }

    @Override
    public boolean mayReach(double logP) {
      double logTail = sides.logTail(logP);
      return (logP >= 0
              || (sides.has(true) && tails.logRoughFloor(excess(sum, true)) <= logTail)
              || (sides.has(false) && tails.logRoughFloor(excess(sum, false)) <= logTail))
          && logPFloor() <= logP;
    }

    @Override
    public long leastSum() {
      return mean - tails.room(false);
    }

    @Override
    public long mostSum() {
      return mean + tails.room(true);
    }

    @Override
    double logTail(long ofSum, boolean upper) {
      return tails.logTail(excess(ofSum, upper), upper);
    }

    @Override
    double logTailFloor(boolean upper) {
      return tails.logFloor(excess(sum, upper), upper);
    }

    @Override
    double logTailCeiling(boolean upper) {
      return tails.logCeiling(excess(sum, upper), upper);
    }

    @Override
    double logTailAttainable(boolean upper) {
      return tails.logLeastTail(upper);
    }

    @Override
    double logTailEnvelope(boolean upper) {
      double log = 0;
      for (int index = 0; index < touchedCount; index++) {
        log += all.bounds(upper)[touched[index]].logPsi(counts[touched[index]]);
      }
      return log;
    }

    /** Chernoff's bound on the whole is no lower than if each stratum could choose its own tilt. */
    @Override
    double logTailBound(boolean upper) {
      return logTailBound(upper, Double.NEGATIVE_INFINITY);
    }

    @Override
    public boolean subsetMayReach(double logP) {
      double logTail = sides.logTail(logP);
      return support >= -ROWS_FOR_EACH_UNIT * logP
          || (sides.has(true) && logTailBound(true, logTail) <= logTail)
          || (sides.has(false) && logTailBound(false, logTail) <= logTail);
    }

    /** Each part only lowers the bound, so the rest are left out once it is low enough. */
    private double logTailBound(boolean upper, double enough) {
      if (!sorted) {
        sorter.sort(places, support);
        sorted = true;
      }
      if (counts.length == 1) {
        return all.bounds(upper)[0].logBound(places, 0, support, 0, RankSum.SLACK, enough);
      }
      double log = -RankSum.SLACK;
      for (int from = 0, to; from < support && log > enough; from = to) {
        int stratum = order.stratumAt(places[from]);
        to = from + counts[stratum];
        log +=
            all.bounds(upper)[stratum].logBound(
                places, from, to, order.first(stratum), 0, enough - log - 1);
      }
      return Math.max(log, logTailEnvelope(upper));
    }

    private long excess(long ofSum, boolean upper) {
      return upper ? ofSum - mean : mean - ofSum;
    }
  }
}
