package lamp.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import lamp.api.Feature;
import lamp.api.Outcome;
import lamp.report.input.Provenance;
import lamp.report.internal.Numbers;
import lamp.stats.Alternative;
import lamp.stats.Correction;
import lamp.stats.Hypothesis;

/** The lines of a summary on the data and the test, whatever was searched for. */
final class DesignLines {
  private DesignLines() {}

  static Line data(Content content) {
    String text =
        Phrases.counted(content.rows(), "row")
            + (content.isApplied() ? "" : ", " + Phrases.counted(content.items(), "item"));
    Provenance reading = content.presentation().reading();
    if (reading == null || reading.files().isEmpty()) {
      return new Line("Data", text);
    }
    int leftOut = reading.rowsLeftOut();
    return new Line(
        "Data",
        (reading.files().get(0).name() + ": " + text)
            + (leftOut > 0 ? " (" + Phrases.counted(leftOut, "more row") + " left out)" : ""));
  }

  static Line outcome(Content content) {
    if (!content.isTested()) {
      return new Line("Outcome", "none, so nothing is tested");
    }
    if (!content.usesOutcome()) {
      return new Line(
          "Positive",
          share(content.threshold().positives(), content.rows()) + ", set by the class ratio");
    }
    Outcome outcome = content.outcome();
    if (content.isNumeric()) {
      return new Line("Outcome", outcome.name() + ", a number");
    }
    String positive =
        (outcome.name() + " = " + content.positiveClass())
            + (", in " + share(outcome.positives(), outcome.rowCount()));
    return content.isSurvival()
        ? new Line("Event", positive + "; the time is " + outcome.time().orElseThrow().name())
        : new Line("Positive", positive);
  }

  private static String share(int positives, int rows) {
    return Phrases.counted(positives, "row") + " (" + Numbers.percent(positives, rows) + ")";
  }

  /** The treatment and the strata, if there are any, and the test. */
  static List<Line> test(Content content) {
    List<Line> lines = new ArrayList<>();
    if (content.kind() == Hypothesis.Kind.TREATMENT && content.dataset().treatment().isPresent()) {
      Feature arms = content.dataset().treatment().get();
      lines.add(
          new Line(
              "Treatment",
              arms.name() + " = " + arms.levels().get(1) + ", against " + arms.levels().get(0)));
    }
    Provenance.Stratification strata = content.presentation().strata();
    if (strata != null) {
      lines.add(new Line("Strata", strata.description()));
    }
    lines.add(new Line("Test", title(content) + ", " + direction(content)));
    return lines;
  }

  private static String title(Content content) {
    int count = content.ofInteractions() ? 0 : content.dataset().stratumCount();
    return content.threshold().testTitle()
        + (count == 0
            ? ""
            : count == 1 ? " within one stratum" : " within " + Numbers.count(count) + " strata");
  }

  private static String direction(Content content) {
    if (content.isApplied()) {
      return "in the direction found, or two-sided for a pattern that has none";
    }
    Alternative alternative = content.threshold().alternative();
    if (alternative == Alternative.TWO_SIDED || content.ofInteractions()) {
      return alternative.title();
    }
    boolean greater = alternative == Alternative.GREATER;
    String meaning = (greater ? "more" : "less") + " often positive";
    if (content.isSurvival()) {
      meaning = "the event comes " + (greater ? "sooner" : "later");
    } else if (content.isNumeric()) {
      meaning = (greater ? "larger" : "smaller") + " outcomes";
    }
    return alternative.title() + ": " + meaning;
  }

  static String correction(Correction correction, OptionalInt permutations) {
    return correction.title()
        + (permutations.isPresent()
            ? " with " + Phrases.counted(permutations.getAsInt(), "permutation")
            : "");
  }

  /** What a p-value must be, up to the number itself. */
  static String rule(Correction correction) {
    return correction.dividesAlpha() ? "p <= " : "p < ";
  }

  static String errorRate(double alpha, boolean guaranteed) {
    return (guaranteed ? "a" : "a nominal") + " family-wise error rate of " + Numbers.full(alpha);
  }

  /** Why nothing is significant, when something was testable. */
  static String miss(double bestLog10P, double log10Threshold) {
    int digits = Numbers.digitsToTellApart(bestLog10P, log10Threshold);
    String start = "nothing significant: the best testable p-value, ";
    return digits == 0
        ? start + Numbers.power(bestLog10P) + ", is at the threshold but does not pass it"
        : (start + Numbers.power(bestLog10P, digits))
            + (", misses the threshold of " + Numbers.power(log10Threshold, digits));
  }
}
