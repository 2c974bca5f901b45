package lamp.stats.verify;

import java.util.List;

/**
 * One thing that was asked of one miner, and what came of it.
 *
 * @param itemset the names in an itemset that differs; empty if none is known
 */
public record Check(
    String miner, String subject, Outcome outcome, String detail, List<String> itemset) {
  /** How a check ended. */
  public enum Outcome {
    /** The answer is the expected one. */
    AGREES("agrees"),
    /** The answer is another, or the plugin threw. */
    DIFFERS("differs"),
    /** It ran out of time or memory, or was not tried. */
    LEFT_OUT("left out");

    private final String word;

    Outcome(String word) {
      this.word = word;
    }

    /** What users read. */
    public String word() {
      return word;
    }
  }

  Check(String miner, String subject, Outcome outcome, String detail) {
    this(miner, subject, outcome, detail, List.of());
  }
}
