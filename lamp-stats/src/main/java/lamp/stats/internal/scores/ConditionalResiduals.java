package lamp.stats.internal.scores;

import java.util.Arrays;
import lamp.stats.internal.association.ConditionalTest;
import org.jspecify.annotations.Nullable;

/**
 * The test of residuals within a subset of the rows. The covariates keep the slopes that all the
 * rows gave them. The strata's means, and a baseline hazard, are those of the subset.
 */
final class ConditionalResiduals implements ConditionalTest {
  private static final long serialVersionUID = 1;

  /** A log-rank score is rounded to one part in so many of an event. */
  private static final double STEPS_PER_EVENT = 1 << 16;

  /** What a pass over the rows costs for each, in steps of one AND and popcount. */
  private static final long STEPS_PER_ROW = 12;

  private final Residuals residuals;

  ConditionalResiduals(Residuals residuals) {
    this.residuals = residuals;
  }

  @Override
  public Tester tester() {
    return new ResidualTester();
  }

  private static int bit(long[] bits, int row) {
    return (int) (bits[row >>> 6] >>> row) & 1;
  }

  /** The ordinary log-rank test is the quicker, so the draw is set up only if it is needed. */
  private final class ResidualTester implements Tester {
    private final int[] scores = new int[residuals.scores.length + 1];
    private final LogRank.@Nullable Comparison comparison =
        residuals.logRank == null ? null : residuals.logRank.amongAll();
    private final Draw draw = new Draw();
    private long[] inside = {};
    private long[] among = {};
    private boolean drawn;
    private long sum;
    private boolean compared;
    private double z;
    private final double[] tails = new double[2];
    private long steps;

    @Override
    public void load(long[] newInside, long[] newAmong) {
      inside = newInside;
      among = newAmong;
      drawn = false;
      compared = false;
      Arrays.fill(tails, Double.NaN);
    }

    @Override
    public double logTail(boolean upper) {
      int side = upper ? 0 : 1;
      if (Double.isNaN(tails[side])) {
        double ordinary = logOrdinary(upper);
        boolean settled = draw().logCeiling(sum, upper) <= ordinary;
        tails[side] = settled ? ordinary : Math.max(ordinary, draw.logTail(sum, upper));
      }
      return tails[side];
    }

    @Override
    public double logTailCeiling(boolean upper) {
      return Math.max(logOrdinary(upper), draw().logCeiling(sum, upper));
    }

    @Override
    public boolean mayReach(boolean upper, double logTail) {
      return logTailFloor(upper) <= logTail
          && (logTailCeiling(upper) <= logTail
              || (draw.logFloor(sum, upper) <= logTail
                  && draw.logTiltedFloor(sum, upper) <= logTail));
    }

    /** As in the test of a whole pattern, the direction is the side of the mean. */
    @Override
    public boolean pointsUp() {
      return comparison == null
          ? draw().excess(sum, true) >= 0
          : logOrdinary(true) <= logOrdinary(false);
    }

    @Override
    public long takeSteps() {
      long taken = steps + draw.takeSteps();
      steps = 0;
      return taken;
    }

    @Override
    public double logTailFloor(boolean upper) {
      return comparison == null ? draw().logFloor(sum, upper) : logOrdinary(upper);
    }

    /** No tail is below the chance of one draw, and fewer rows leave fewer draws. */
    @Override
    public double logBound(boolean upper) {
      int[] sizes = new int[residuals.starts.length];
      int[] counts = new int[sizes.length];
      for (int row = 0; row < residuals.strata.length; row++) {
        sizes[residuals.strata[row]] += bit(among, row);
        counts[residuals.strata[row]] += bit(inside, row);
      }
      double log = 0;
      for (int stratum = 0; stratum < sizes.length; stratum++) {
        log -= counts[stratum] == 0 ? 0 : Urn.logChoose(sizes[stratum], counts[stratum]);
      }
      return log;
    }

    private double logOrdinary(boolean upper) {
      if (comparison == null) {
        return Double.NEGATIVE_INFINITY;
      }
      if (!compared) {
        comparison.among(among);
        z = comparison.z(inside);
        compared = true;
        steps += STEPS_PER_ROW * scores.length;
      }
      return LogRank.logTail(z, upper);
    }

    private Draw draw() {
      if (drawn) {
        return draw;
      }
      drawn = true;
      steps += STEPS_PER_ROW * scores.length;
      draw.clear();
      logOrdinary(true); // which takes up the larger set's hazards
      long total = 0;
      int filled = 0;
      for (int stratum = 0; stratum + 1 < residuals.starts.length; stratum++) {
        int first = filled;
        int count = 0;
        for (int at = residuals.starts[stratum]; at < residuals.starts[stratum + 1]; at++) {
          int row = residuals.order[at];
          int score =
              comparison == null
                  ? residuals.scores[row]
                  : (int) (comparison.score(row) * STEPS_PER_EVENT);
          int chosen = bit(inside, row);
          scores[filled] = score;
          filled += bit(among, row);
          count += chosen;
          total += (long) chosen * score;
        }
        if (count > 0) {
          draw.add(new Urn(scores, first, filled), count);
        }
      }
      sum = total;
      return draw;
    }
  }
}
