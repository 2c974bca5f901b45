package lamp.io.report.internal.content;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import lamp.stats.Correction;
import lamp.stats.Family;
import lamp.stats.Listing;
import lamp.stats.Result;
import lamp.stats.Threshold;

/** Points to an option that would serve the reader better. */
public final class Hints {
  private Hints() {}

  public static List<String> of(Result result) {
    List<String> hints = new ArrayList<>();
    Threshold threshold = result.threshold();
    // Under permutations, combinations with equal rows already cost no more than one.
    if (threshold.family() == Family.ALL
        && threshold.correction() == Correction.TARONE
        && result.significantClosed().isPresent()) {
      if (repeatsRows(result)) {
        hints.add(
            "Many combinations here pick the same rows. --family closed tests each set of rows"
                + " once, at the same error rate, and is likely to find more.");
      } else if (result.significant().signum() == 0 && cameNear(result)) {
        hints.add(
            "--family closed tests each distinct set of rows once, at the same error rate. Its"
                + " threshold is usually more lenient, and may find more.");
      }
    }
    if (result.listing() != Listing.DISTINCT && result.hasNearCopies()) {
      hints.add(
          "Many of these patterns are near copies, with mostly the same rows. --list distinct"
              + " shows different findings instead.");
    }
    return hints;
  }

  /** Whether the findings come two or more to a set of rows, as the testable ones then will. */
  private static boolean repeatsRows(Result result) {
    long closed = result.significantClosed().orElseThrow();
    return result.significant().signum() > 0
        && result.significant().compareTo(BigInteger.valueOf(closed).shiftLeft(1)) >= 0;
  }

  /**
   * Whether the best p-value would pass a factor ten times smaller. A factor above a million comes
   * from dense data, where closed itemsets can be as few as its square root, so that is tried. If
   * nothing is testable, a crowd of itemsets just below the root may be to blame.
   */
  private static boolean cameNear(Result result) {
    Threshold threshold = result.threshold();
    if (result.bestLog10P().isEmpty()) {
      int rows = threshold.dataset().transactions().rowCount();
      return threshold.root().support() > 1 && threshold.root().support() <= rows;
    }
    double factor = Math.log10(threshold.alpha()) - threshold.log10Threshold();
    double gap = result.bestLog10P().getAsDouble() - threshold.log10Threshold();
    return gap <= (factor > 6 ? factor / 2 : Math.min(1, factor));
  }
}
