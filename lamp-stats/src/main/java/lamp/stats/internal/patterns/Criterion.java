package lamp.stats.internal.patterns;

import java.io.Serializable;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.association.Score;
import lamp.stats.internal.association.Scorer;
import lamp.stats.internal.correction.Cutoff;

/** Decides significance as cheaply as it can: by bounds, then by the p-value, then exactly. */
public record Criterion(Association test, Cutoff cutoff, double logThreshold, double tolerance)
    implements Serializable {
  /** The criterion that this cutoff sets for this test. */
  public Criterion(Association test, Cutoff cutoff) {
    this(test, cutoff, cutoff.logThreshold(), test.tolerance());
  }

  /** Whether the loaded rows, which are testable, are significant. */
  public boolean passes(Scorer loaded) {
    if (!loaded.mayReach(logThreshold + tolerance)) {
      return false;
    }
    if (loaded.logPCeiling() < logThreshold - tolerance) {
      return true;
    }
    Score score = loaded.score();
    return Math.abs(score.logP() - logThreshold) > tolerance
        ? score.logP() < logThreshold
        : cutoff.admits(score);
  }
}
