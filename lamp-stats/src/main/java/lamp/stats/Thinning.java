package lamp.stats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lamp.api.InputException;
import lamp.stats.internal.Settings;

/** Thins and orders a list by support and effect, after all that is tested and counted. */
final class Thinning {
  /** The patterns of least p-value from which a list of limited length is chosen. */
  private static final int POOL = 100_000;

  private Thinning() {}

  static boolean applies(Analysis analysis) {
    Settings settings = analysis.settings;
    return settings.minEffect > 0 || settings.minSupport > 0 || analysis.choices.sort() != Sort.P;
  }

  /** Refuses a least effect that no pattern could have. */
  static void check(Analysis analysis) {
    double least = analysis.settings.minEffect;
    if (least > 1 && analysis.measure() == Effect.Measure.SUPERIORITY) {
      throw new InputException(
          ("`minEffect("
                  + least
                  + ")` is above 1, but the effect of a rank test is the chance that")
              + " a row inside outranks one outside. Give a number such as 0.6, or use"
              + " `test(score)` for a difference of means.");
    }
  }

  /** Says what the list leaves out, if anything. */
  static List<String> notices(Settings settings) {
    List<String> reasons = new ArrayList<>();
    if (settings.minEffect > 0) {
      reasons.add("a smaller effect than `minEffect(" + settings.minEffect + ")`");
    }
    if (settings.minSupport > 0) {
      reasons.add("fewer rows than `minSupport(" + settings.minSupport + ")`");
    }
    return reasons.isEmpty()
        ? List.of()
        : List.of(
            ("The list leaves out patterns with " + String.join(" or ", reasons))
                + ". They were tested, and are in the counts.");
  }

  /** How many of the best patterns a search must give. */
  static int pool(Analysis analysis) {
    int top = analysis.settings.top;
    if (!applies(analysis)) {
      return top;
    }
    // Each distinct pattern is compared with all the better ones.
    return Math.max(top, analysis.settings.listsDistinct ? POOL / 100 : POOL);
  }

  /** The patterns to list, given them by p-value. Equal effects keep that order. */
  static List<Pattern> apply(Analysis analysis, Iterable<Pattern> patterns, int most) {
    Settings settings = analysis.settings;
    boolean sorted = analysis.choices.sort() == Sort.EFFECT;
    List<Pattern> kept = new ArrayList<>();
    for (Pattern pattern : patterns) {
      if (!sorted && kept.size() == most) {
        break;
      }
      if (pattern.support() >= settings.minSupport && reaches(pattern, settings.minEffect)) {
        kept.add(pattern);
      }
    }
    if (sorted) {
      kept.sort(Comparator.comparingDouble(pattern -> -cautious(pattern.effect())));
    }
    return List.copyOf(kept.subList(0, Math.min(kept.size(), most)));
  }

  /** An effect on a scale where 0 is none, and opposite effects differ only in sign. */
  static double strength(Effect.Measure measure, double value) {
    return measure.neutral() == 1 ? Math.log(value) : value - measure.neutral();
  }

  private static boolean reaches(Pattern pattern, double least) {
    if (least == 0) {
      return true;
    }
    Effect effect = pattern.effect();
    return Math.abs(strength(effect.measure(), effect.estimate()))
        >= Math.abs(strength(effect.measure(), least)) - 1e-12;
  }

  /** How far the interval lies from no effect; negative if it holds that. */
  private static double cautious(Effect effect) {
    double distance =
        Math.max(
            strength(effect.measure(), effect.low()), -strength(effect.measure(), effect.high()));
    return Double.isNaN(distance) ? Double.NEGATIVE_INFINITY : distance;
  }
}
