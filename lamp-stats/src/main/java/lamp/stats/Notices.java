package lamp.stats;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamp.api.Outcome;
import lamp.stats.internal.checks.OppositeItems;

/** Says what the reader of a result cannot see in it. */
final class Notices {
  private Notices() {}

  /** Whether such a result is a search of combinations, each against the other rows. */
  static boolean ofCombinations(Preset preset) {
    return preset == Preset.RUN || preset == Preset.FIND || preset == Preset.SUBGROUPS;
  }

  static List<String> of(Analysis analysis, Result result) {
    List<String> notices = new ArrayList<>(Thinning.notices(analysis.settings));
    if (!ofCombinations(result.preset())) {
      return notices;
    }
    Alternative asked = analysis.choices.alternative();
    // With several classes, the opposite of one is tested as the others.
    if (asked != Alternative.TWO_SIDED && result.threshold().classes() == 1) {
      Optional<String> opposite =
          OppositeItems.named(
              analysis.labelled,
              analysis.test.definition(),
              analysis.association,
              asked.sides(),
              analysis.settings.alpha);
      if (opposite.isPresent()) {
        notices.add(
            "Outside this one-sided test, some items point the other way, with "
                + (otherWay(analysis.outcome(), asked) + ": " + opposite.get() + ". They are no")
                + " findings of this search. `alternative(two-sided)` tests both directions.");
      }
    }
    List<Layer> layers = result.threshold().layers();
    if (!layers.isEmpty()) {
      BigInteger lost =
          layers.get(0).significant().subtract(BigInteger.valueOf(layers.get(0).essential()));
      if (lost.signum() > 0) {
        notices.add(
            "Single items that are significant only if a missing value counts as absent, and so are"
                + (" not essential: " + lost + "."));
      }
    }
    return notices;
  }

  private static String otherWay(Outcome outcome, Alternative asked) {
    boolean lower = asked == Alternative.GREATER;
    if (outcome.time().isPresent()) {
      return lower ? "a later event" : "an earlier event";
    }
    if (outcome.isBinary()) {
      return (lower ? "a lower" : "a higher") + " rate of the positive class";
    }
    return lower ? "a smaller outcome" : "a larger outcome";
  }
}
