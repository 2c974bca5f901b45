package lamp.classic;

import java.io.Serializable;
import java.util.Arrays;

/** A combination with its score. The order is by p-value, then larger support, then columns. */
final class ScoredItemset implements Serializable, Comparable<ScoredItemset> {
  private static final long serialVersionUID = 1;

  /** Rounding must not order p-values that are equal, as those of mirrored tables are. */
  private static final double RESOLUTION = 1e-9;

  private final int[] items;
  private final ClassicScore score;

  ScoredItemset(int[] items, ClassicScore score) {
    this.items = items;
    this.score = score;
  }

  /** The items' numbers, ascending. */
  int[] items() {
    return items.clone();
  }

  /** The result of its test. */
  ClassicScore score() {
    return score;
  }

  @Override
  public int compareTo(ScoredItemset other) {
    int order = Long.compare(roundedLogP(), other.roundedLogP());
    if (order == 0) {
      order = Integer.compare(other.score.support(), score.support());
    }
    return order == 0 ? Arrays.compare(items, other.items) : order;
  }

  private long roundedLogP() {
    return Math.round(score.logP() / RESOLUTION);
  }
}
