package lamp.report.internal.content;

import java.util.Locale;
import lamp.report.internal.Numbers;
import lamp.stats.Effect;

/** How each measure of effect is named, explained and printed. */
public final class Measures {
  private Measures() {}

  /** As JSON spells it, such as {@code odds-ratio}. */
  public static String spelling(Effect.Measure measure) {
    return measure.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** As a table's header spells it, such as {@code odds_ratio}. */
  public static String column(Effect.Measure measure) {
    return measure.name().toLowerCase(Locale.ROOT);
  }

  /** In a sentence. */
  public static String words(Effect.Measure measure) {
    return spelling(measure).replace('-', ' ');
  }

  /** The heading of its estimates. */
  public static NumberHeading heading(Effect.Measure measure) {
    String words = words(measure);
    if (measure == Effect.Measure.COMMON_ODDS_RATIO) {
      return new NumberHeading("MH odds", "ratio", Phrases.capitalised(words));
    }
    int of = words.indexOf(" of ");
    int split = of < 0 ? words.indexOf(' ') : of + " of".length();
    return NumberHeading.of(words.substring(0, Math.max(0, split)), words.substring(split + 1));
  }

  /** Whether it is a ratio, and so belongs on a logarithmic axis. */
  public static boolean isRatio(Effect.Measure measure) {
    return measure.neutral() == 1;
  }

  /** How to read it, in whole sentences. */
  public static String meaning(Effect.Measure measure) {
    return switch (measure) {
      case ODDS_RATIO -> "An odds ratio adds 0.5 to each cell of a table that has an empty one.";
      case COMMON_ODDS_RATIO -> "The odds ratio is Mantel and Haenszel's, within strata.";
      case SUPERIORITY ->
          "Superiority is the chance that a row inside the combination has a larger outcome"
              + " than one outside; 0.5 is no effect.";
      case MEAN_DIFFERENCE ->
          "The mean difference is inside less outside, adjusted for any covariates; the means are not.";
      case HAZARD_RATIO ->
          "The hazard ratio is Cox's, adjusted for any covariates; above 1, the event comes sooner inside.";
      case RATIO_OF_ODDS_RATIOS ->
          "A ratio of odds ratios of 1 means no interaction: effects that multiply the odds.";
      case DIFFERENCE_OF_DIFFERENCES ->
          "A difference of differences of 0 means no interaction: effects that add.";
      case RATIO_OF_HAZARD_RATIOS ->
          "A ratio of hazard ratios of 1 means no interaction: effects that multiply the hazard.";
    };
  }

  /** An estimate with its interval, such as {@code 4.43 (3.33–5.89)}. */
  public static String withInterval(Effect effect, String before, String between) {
    return (figure(effect.estimate(), effect) + " (" + before + figure(effect.low(), effect))
        + (between + figure(effect.high(), effect) + ")");
  }

  /** The measure, its estimate and its interval, as part of a sentence. */
  public static String phrase(Effect effect) {
    return words(effect.measure()) + " " + withInterval(effect, "95% CI ", " to ");
  }

  /** Rounding must not turn a small effect into none, nor a high chance into certainty. */
  static String figure(double value, Effect effect) {
    double none = effect.measure().neutral();
    return Numbers.apartFrom(value, none > 0 && value > 0.9 ? 1 : none, 3);
  }
}
