package lamp.stats.internal.scores;

import java.util.Arrays;
import lamp.api.Cube;
import lamp.api.RowFinder;
import lamp.api.Transactions;
import lamp.stats.internal.association.Score;
import lamp.stats.internal.association.Scorer;
import lamp.stats.internal.association.Sides;
import org.jspecify.annotations.Nullable;

/**
 * Tests sets of rows by their residuals. A tail is slow to get, so a set meets ever closer floors
 * first. Two-sided, only the tail on the sum's own side of the mean is looked at.
 */
final class ResidualScorer implements Scorer {
  /** The subsets of more rows than this can reach any threshold, and get only a rough bound. */
  private static final int MOST_BOUNDED = 200;

  private final ResidualTest test;
  private final Residuals residuals;
  private final ResidualTest.Tables tables;
  private final Sides sides;
  private final Transactions data;
  private final Draw draw = new Draw();
  private final int[] counts;

  /** The strata that have rows, ascending. */
  private final int[] touched;

  private @Nullable RowFinder finder;
  private int[] rows = {};
  private LogRank.@Nullable Comparison comparison;
  private int touchedCount;
  private int support;
  private long sum;
  private boolean upper;

  /** Bounds below the tail, each NaN until it is needed. */
  private double screened;

  private double ordinary;
  private double tail;

  /** The best of them so far. */
  private double floor;

  ResidualScorer(ResidualTest test, Transactions data) {
    this.test = test;
    this.data = data;
    residuals = test.residuals;
    tables = test.tables();
    sides = test.sides;
    counts = new int[tables.urns.length];
    touched = new int[counts.length];
  }

  @Override
  public void load(Cube cube) {
    if (finder == null) {
      finder = new RowFinder(data);
    }
    load(finder.rows(cube), cube.support());
  }

  @Override
  public void load(int[] chosen, int count) {
    if (rows.length < count) {
      rows = new int[Math.min(residuals.scores.length, 2 * count)];
    }
    System.arraycopy(chosen, 0, rows, 0, count);
    support = count;
    long total = 0;
    for (int index = 0; index < count; index++) {
      total += residuals.scores[chosen[index]];
    }
    sum = total;
    countByStratum();
    draw.clear();
    for (int index = 0; index < touchedCount; index++) {
      draw.add(tables.urns[touched[index]], counts[touched[index]]);
    }
    upper = sides == Sides.BOTH ? draw.excess(sum, true) >= 0 : sides == Sides.UPPER;
    floor = draw.logFloor(sum, upper);
    screened = Double.NaN;
    ordinary = Double.NaN;
    tail = Double.NaN;
  }

  private void countByStratum() {
    for (int index = 0; index < touchedCount; index++) {
      counts[touched[index]] = 0;
    }
    touchedCount = 0;
    if (counts.length == 1) {
      counts[0] = support;
    } else if (counts.length > 4 * support) {
      for (int index = 0; index < support; index++) {
        int stratum = residuals.strata[rows[index]];
        if (counts[stratum]++ == 0) {
          touched[touchedCount++] = stratum;
        }
      }
      Arrays.sort(touched, 0, touchedCount);
      return;
    } else {
      for (int index = 0; index < support; index++) {
        counts[residuals.strata[rows[index]]]++;
      }
    }
    for (int stratum = 0; stratum < counts.length; stratum++) {
      if (counts[stratum] > 0) {
        touched[touchedCount++] = stratum;
      }
    }
  }

  @Override
  public Score score() {
    if (Double.isNaN(tail)) {
      double least = Math.max(screened(), ordinary());
      tail =
          draw.logCeiling(sum, upper) <= least ? least : Math.max(least, draw.logTail(sum, upper));
      floor = tail;
    }
    int events = 0;
    for (int index = 0; index < support && residuals.logRank != null; index++) {
      events += test.events.get(rows[index]) ? 1 : 0;
    }
    return new Score(sides.logP(tail), support, events);
  }

  @Override
  public double logPFloor() {
    return sides.logP(floor);
  }

  @Override
  public double logPCeiling() {
    return sides.logP(Math.max(draw.logCeiling(sum, upper), Math.max(screened(), ordinary())));
  }

  @Override
  public boolean mayReach(double logP) {
    return logPFloor() <= logP
        && isWithin(screened(), logP)
        && isWithin(ordinary(), logP)
        && (logPCeiling() <= logP || isWithin(draw.logTiltedFloor(sum, upper), logP));
  }

  private boolean isWithin(double bound, double logP) {
    floor = Math.max(floor, bound);
    return logPFloor() <= logP;
  }

  /** The floor that the scan relies on. */
  private double screened() {
    if (Double.isNaN(screened)) {
      screened = tables.rowScores.logFloor(rows, support, upper);
    }
    return screened;
  }

  /** The tail of the ordinary log-rank test; minus infinity for a numeric outcome. */
  private double ordinary() {
    LogRank logRank = residuals.logRank;
    if (logRank == null) {
      return Double.NEGATIVE_INFINITY;
    }
    if (Double.isNaN(ordinary)) {
      if (comparison == null) {
        comparison = logRank.amongAll();
      }
      long[] inside = new long[(residuals.scores.length + 63) >>> 6];
      for (int index = 0; index < support; index++) {
        inside[rows[index] >>> 6] |= 1L << rows[index];
      }
      ordinary = LogRank.logTail(comparison.z(inside), upper);
    }
    return ordinary;
  }

  @Override
  public long leastSum() {
    return draw.endSum(false);
  }

  @Override
  public long mostSum() {
    return draw.endSum(true);
  }

  /** This is the draw's p-value alone, which for survival may be below the rows' own. */
  @Override
  public double logPAt(long ofSum, boolean ofUpper) {
    boolean counted =
        sides == Sides.BOTH ? (draw.excess(ofSum, true) >= 0) == ofUpper : sides.has(ofUpper);
    return counted ? sides.logP(draw.logTail(ofSum, ofUpper)) : 0;
  }

  @Override
  public double logAttainable() {
    return sides.logP(
        Math.min(
            sides.has(true) ? draw.logEndChance(true) : 0,
            sides.has(false) ? draw.logEndChance(false) : 0));
  }

  @Override
  public double logEnvelope() {
    return sides.logP(Math.min(envelope(true), envelope(false)));
  }

  private double envelope(boolean ofUpper) {
    double log = 0;
    for (int index = 0; index < touchedCount && sides.has(ofUpper); index++) {
      log += tables.logPsi[ofUpper ? 0 : 1][touched[index]][counts[touched[index]]];
    }
    return log;
  }

  @Override
  public double logBound() {
    if (support > MOST_BOUNDED) {
      return logEnvelope();
    }
    long[] keys = new long[support];
    for (int index = 0; index < support; index++) {
      keys[index] =
          (long) residuals.strata[rows[index]] << Integer.SIZE | residuals.scores[rows[index]];
    }
    Arrays.sort(keys);
    return sides.logP(Math.min(dominated(keys, true), dominated(keys, false)));
  }

  /**
   * The chance that each row, from the most extreme, is matched by a drawn row at least as extreme.
   * Such a draw lies in the tail, and a subset has fewer rows to match.
   */
  private double dominated(long[] keys, boolean ofUpper) {
    if (!sides.has(ofUpper)) {
      return 0;
    }
    double log = -1; // room for the error of a tail
    int matched = 0;
    int last = -1;
    for (int index = 0; index < keys.length; index++) {
      long key = keys[ofUpper ? keys.length - 1 - index : index];
      int stratum = (int) (key >>> Integer.SIZE);
      Urn urn = tables.urns[stratum];
      matched = stratum == last ? matched + 1 : 0;
      last = stratum;
      int asExtreme =
          ofUpper ? urn.size - urn.countUpTo((int) key - 1.0) : urn.countUpTo((int) key);
      log += Math.log((double) (asExtreme - matched) / (urn.size - matched));
    }
    return Math.max(log, envelope(ofUpper));
  }
}
