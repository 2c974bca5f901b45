package lamp.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import lamp.api.Dataset;
import lamp.api.Outcome;
import lamp.report.input.Provenance;
import lamp.report.internal.Numbers;
import lamp.stats.Alternative;
import lamp.stats.Correction;
import lamp.stats.SignificanceTest;

/** The lines of a summary on the data and the test, whatever was searched for. */
final class DesignLines {
  private DesignLines() {}

  /** The data; {@code size} counts its items, in words. */
  static Line data(Dataset dataset, String size, Presentation presentation) {
    String text = Phrases.counted(dataset.transactions().rowCount(), "row") + ", " + size;
    Provenance reading = presentation.reading();
    if (reading == null || reading.files().isEmpty()) {
      return new Line("Data", text);
    }
    int leftOut = reading.rowsLeftOut();
    return new Line(
        "Data",
        (reading.files().get(0).name() + ": " + text)
            + (leftOut > 0 ? " (" + Phrases.counted(leftOut, "more row") + " left out)" : ""));
  }

  static Line outcome(Outcome outcome) {
    if (!outcome.isBinary()) {
      return new Line("Outcome", outcome.name() + ", a number");
    }
    return new Line(
        "Positive",
        (outcome.name() + " = " + outcome.positiveClass().orElseThrow())
            + (", in " + share(outcome.positives(), outcome.rowCount())));
  }

  static String share(int positives, int rows) {
    return Phrases.counted(positives, "row") + " (" + Numbers.percent(positives, rows) + ")";
  }

  /** The strata, if the reader made any, and the test. */
  static List<Line> test(
      Dataset dataset, SignificanceTest test, Alternative alternative, Presentation presentation) {
    List<Line> lines = new ArrayList<>();
    Provenance.Stratification strata = presentation.strata();
    if (strata != null) {
      lines.add(new Line("Strata", strata.description()));
    }
    int count = dataset.stratumCount();
    String within =
        count == 0
            ? ""
            : count == 1 ? " within one stratum" : " within " + Numbers.count(count) + " strata";
    String direction =
        switch (alternative) {
          case GREATER -> test.numeric() ? ": larger outcomes" : ": more often positive";
          case LESS -> test.numeric() ? ": smaller outcomes" : ": less often positive";
          case TWO_SIDED -> "";
        };
    lines.add(new Line("Test", test.title() + within + ", " + alternative.title() + direction));
    return lines;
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
