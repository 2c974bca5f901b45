package lamp.stats.internal.regions;

import java.util.Comparator;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.Score;

/** The regions from one start that have the same rows, and so one score. Places are inclusive. */
public record RegionRun(int start, int firstEnd, int lastEnd, Score score) {
  /** By p-value, then by the length of the shortest region, then by position. */
  static Comparator<RegionRun> order(Association test) {
    return Comparator.comparing(RegionRun::score, test::compare)
        .thenComparingInt(run -> run.firstEnd - run.start)
        .thenComparingInt(RegionRun::start);
  }

  /** The run without its shortest region. There must be another. */
  RegionRun rest() {
    return new RegionRun(start, firstEnd + 1, lastEnd, score);
  }
}
