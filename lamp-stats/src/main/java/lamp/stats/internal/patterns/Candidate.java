package lamp.stats.internal.patterns;

import java.io.Serializable;
import lamp.stats.internal.association.Score;

/**
 * A significant itemset, whose items are given by their ranks in name order, ascending.
 *
 * @param core the ranks of its core, ascending, or none if that is still to be found
 */
@SuppressWarnings("ArrayRecordComponent") // compared only by Ranking, and never changed
public record Candidate(Score score, int[] ranks, int[] core) implements Serializable {
  private static final int[] NO_CORE = {};

  /** A candidate whose core is still to be found. */
  public Candidate(Score score, int[] ranks) {
    this(score, ranks, NO_CORE);
  }
}
