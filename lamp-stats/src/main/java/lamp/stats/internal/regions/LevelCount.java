package lamp.stats.internal.regions;

import java.math.BigInteger;
import java.util.List;
import lamp.stats.internal.association.AttainableTail;
import lamp.stats.internal.correction.Level;

/** Counts the regions by the last level of the ladder that each could reach. */
final class LevelCount implements RegionPass {
  /**
   * This level has room for more regions than there can be, so all beyond it are counted with it.
   */
  private static final int LAST_INDEX = 1900;

  private static final double LEVELS_PER_UNIT = 1 / Level.STEP;

  private final double logTop;
  private final long[] counts = new long[LAST_INDEX + 1];

  /** Tarone's level, and the number of regions that could reach it. */
  record Found(double logLevel, long testable) {}

  LevelCount(double logAlpha) {
    logTop = logAlpha + AttainableTail.TOLERANCE;
  }

  @Override
  public void visitStart(RegionWalk walk, Block block) {
    while (walk.nextRun()) {
      double room = logTop - walk.attainable.logP();
      if (room >= 0) {
        counts[(int) Math.min(LAST_INDEX, room * LEVELS_PER_UNIT)] += walk.regions();
      } else if (walk.attainable.logPByGrowing() > logTop) {
        return;
      }
    }
  }

  /** The first level that the regions able to reach it fit, over all the threads' counts. */
  static Found firstFit(List<LevelCount> parts, double logAlpha) {
    long[] counts = new long[LAST_INDEX + 1];
    long total = 0;
    for (LevelCount part : parts) {
      for (int index = 0; index <= LAST_INDEX; index++) {
        counts[index] += part.counts[index];
        total += part.counts[index];
      }
    }
    int index = 0;
    while (!new Level(logAlpha, index).fits(BigInteger.valueOf(total))) {
      total -= counts[index++];
    }
    return new Found(new Level(logAlpha, index).logP(), total);
  }
}
