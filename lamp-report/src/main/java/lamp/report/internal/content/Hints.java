package lamp.report.internal.content;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import lamp.stats.Correction;
import lamp.stats.Family;
import lamp.stats.Listing;
import lamp.stats.Pattern;
import lamp.stats.Result;
import lamp.stats.Threshold;

/** Points to an option that would serve the reader better. */
public final class Hints {
  private static final int FIRST_SCREEN = 20;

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
            "Many combinations here pick the same rows. `family(closed)` tests each set of rows"
                + " once, at the same error rate, and is likely to find more.");
      } else if (result.significant().signum() == 0 && cameNear(result)) {
        hints.add(
            "`family(closed)` tests each distinct set of rows once, at the same error rate. Its"
                + " threshold is usually more lenient, and may find more.");
      }
    }
    if (result.listing() == Listing.ESSENTIAL || result.listing() == Listing.LEADS) {
      return hints;
    }
    if (threshold.layers().isEmpty() && repeatsAnItem(result)) {
      hints.add(
          "Most of the best patterns share one item, which may be all that matters in them. lamp"
              + " find lists only the patterns in which every item adds evidence.");
    }
    if (threshold.layers().isEmpty()
        && result.listing() != Listing.DISTINCT
        && result.hasNearCopies()) {
      hints.add(
          "Many of these patterns are near copies, with mostly the same rows. `listing(distinct)`"
              + " shows different findings instead.");
    }
    return hints;
  }

  /** Whether one item is in three quarters of the first patterns, if there are enough to tell. */
  private static boolean repeatsAnItem(Result result) {
    Map<String, Integer> uses = new HashMap<>();
    int seen = 0;
    int most = 0;
    for (Iterator<Pattern> best = result.patterns().iterator();
        seen < FIRST_SCREEN && best.hasNext();
        seen++) {
      for (String item : best.next().items()) {
        int count = uses.getOrDefault(item, 0) + 1;
        uses.put(item, count);
        most = Math.max(most, count);
      }
    }
    return 2 * seen >= FIRST_SCREEN && 4 * most >= 3 * seen;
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
