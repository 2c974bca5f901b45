package lamp.io.report.internal.content;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import lamp.api.Outcome;
import lamp.api.Root;
import lamp.io.Reading;
import lamp.io.report.internal.Numbers;
import lamp.stats.Alternative;
import lamp.stats.Correction;
import lamp.stats.Family;
import lamp.stats.Listing;
import lamp.stats.Result;
import lamp.stats.SignificanceTest;
import lamp.stats.Threshold;

/** The run in plain words, for the terminal and the page alike. The words are not yet escaped. */
public final class Summary {
  private final Content content;
  private final Threshold threshold;
  private final Root root;

  /** One fact of the summary. */
  public record Line(String label, String text) {}

  public Summary(Content content) {
    this.content = content;
    threshold = content.threshold();
    root = threshold.root();
  }

  public List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    lines.add(new Line("Data", data()));
    lines.add(new Line(content.isNumeric() ? "Outcome" : "Positive", outcome()));
    lines.add(new Line("Test", test() + ", " + direction()));
    lines.add(new Line("Correction", correction()));
    lines.add(new Line("Testable", testable()));
    if (root.spread().isPresent() && root.spread().get().repeats() > 1) {
      lines.add(new Line("Spread", spread(root.spread().get())));
    }
    if (root.interval().isPresent()) {
      lines.add(new Line("Interval", interval(root.interval().get())));
    }
    lines.add(new Line("Threshold", threshold()));
    Result result = content.result();
    if (result != null) {
      lines.add(new Line("Found", result.significant().signum() > 0 ? found(result) : why(result)));
    }
    return lines;
  }

  /** The outcome of the run in a few words. */
  public String headline() {
    Result result = content.result();
    String text = "the corrected threshold";
    if (result != null) {
      text = result.significant().signum() > 0 ? total(result) : "no significant combination";
    }
    return Character.toUpperCase(text.charAt(0))
        + text.substring(1)
        + (root.isExact() ? "" : " (approximate)");
  }

  /** What the table of patterns holds. */
  public static String listed(Result result, long shown) {
    boolean all = result.listing() == Listing.ALL || result.significantClosed().isEmpty();
    BigInteger total =
        all ? result.significant() : BigInteger.valueOf(result.significantClosed().getAsLong());
    boolean whole = result.totalsComplete() && total.equals(BigInteger.valueOf(shown));
    String kind = all ? "combination" : "closed pattern";
    if (result.listing() == Listing.DISTINCT) {
      return (shown == 1 ? "The best pattern" : "The best " + counted(shown, "distinct pattern"))
          + " (one is left out if, of the rows that it or a better one has, they share over half)";
    }
    if (shown == 1) {
      return (whole ? "The significant " : "The best ") + kind;
    }
    return (whole ? "All " : "The best ") + counted(shown, kind);
  }

  /** How to read the columns. */
  public String legend(boolean cores) {
    String legend =
        content.isNumeric()
            ? "Superiority is the chance that a row inside the combination has a larger outcome"
                + " than one outside; 0.5 is no effect."
            : content.dataset().stratumCount() > 0
                ? "The odds ratio is Mantel and Haenszel's, within strata; the rates pool them."
                : "An odds ratio adds 0.5 to each cell of a table that has an empty one.";
    return legend
        + " Intervals are not adjusted for selection."
        + (threshold.permutations().isPresent()
            ? " Permutations cannot show an adjusted p below 1/"
                + (Numbers.count(threshold.permutations().getAsInt() + 1L) + ".")
            : "")
        + (cores ? " A core is a minimal subset of the items that picks the same rows." : "");
  }

  public static String counted(long count, String noun) {
    return Numbers.count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private String data() {
    String text = counted(content.rows(), "row") + ", " + counted(content.items(), "item");
    Reading reading = content.reading();
    if (reading == null || reading.files().isEmpty()) {
      return text;
    }
    int leftOut = reading.rowsLeftOut();
    return (reading.files().get(0).name() + ": " + text)
        + (leftOut > 0 ? " (" + counted(leftOut, "more row") + " left out)" : "");
  }

  private String outcome() {
    int positives = threshold.positives();
    String share = counted(positives, "row") + " (" + Numbers.percent(positives, content.rows());
    if (!content.usesOutcome()) {
      return share + "), set by the class ratio";
    }
    Outcome outcome = content.dataset().outcome().orElseThrow();
    return outcome.isBinary()
        ? outcome.name() + " = " + outcome.positiveClass().orElseThrow() + ", in " + share + ")"
        : outcome.name() + ", a number";
  }

  private String test() {
    SignificanceTest test = threshold.test();
    int strata = content.dataset().stratumCount();
    if (test == SignificanceTest.CMH) {
      return "Cochran-Mantel-Haenszel test"
          + (strata > 1 ? " over " + Numbers.count(strata) + " strata" : " over one stratum");
    }
    if (test == SignificanceTest.FISHER) {
      return "Fisher's exact test";
    }
    if (test == SignificanceTest.MANN_WHITNEY) {
      return "Mann-Whitney rank test";
    }
    return test == SignificanceTest.CHI_SQUARE
        ? "Chi-square test"
        : "Chi-square test with Yates' correction";
  }

  private String direction() {
    if (threshold.alternative() == Alternative.TWO_SIDED) {
      return "two-sided";
    }
    boolean greater = threshold.alternative() == Alternative.GREATER;
    return content.isNumeric()
        ? "one-sided: " + (greater ? "larger" : "smaller") + " outcomes"
        : "one-sided: " + (greater ? "more" : "less") + " often positive";
  }

  private String correction() {
    String name = threshold.correction() == Correction.TARONE ? "Tarone" : "Bonferroni";
    if (threshold.permutations().isPresent()) {
      name = "Westfall-Young with " + counted(threshold.permutations().getAsInt(), "permutation");
    }
    String size =
        threshold.maxArity().isPresent()
            ? "at most " + counted(threshold.maxArity().getAsInt(), "item")
            : "any size";
    return name
        + (threshold.family() == Family.CLOSED ? ", over closed" : ", over all")
        + (" combinations of " + size)
        + (threshold.groups().isPresent()
            ? " within " + counted(threshold.groups().getAsInt(), "group")
            : "");
  }

  private String testable() {
    String count = Numbers.count(root.testable());
    String about = root.isExact() || count.startsWith("about") ? "" : "about ";
    String text = about + count + (count.equals("1") ? " combination" : " combinations");
    if (threshold.correction() == Correction.BONFERRONI) {
      return text + ", whether they occur or not (the correction factor)";
    }
    return text
        + (threshold.correction() == Correction.TARONE && root.testable().signum() > 0
            ? " (the correction factor)"
            : "")
        + (" at root support " + (root.isExact() ? "" : "about ") + Numbers.count(root.support()));
  }

  private String threshold() {
    String alpha = Numbers.full(threshold.alpha());
    String level = Numbers.power(threshold.log10Threshold());
    String rule = threshold.correction() == Correction.WESTFALL_YOUNG ? "p < " : "p <= ";
    return root.isExact()
        ? rule + level + ", for a family-wise error rate of " + alpha
        : rule + "about " + level + ", aiming at a family-wise error rate of " + alpha;
  }

  private static String spread(Root.Spread spread) {
    return ("over " + counted(spread.repeats(), "repeat") + ", mean root support ")
        + Numbers.trimmed(Numbers.significant(spread.supportMean(), 4))
        + (" (SD " + Numbers.trimmed(Numbers.significant(spread.supportDeviation(), 3)) + ")")
        + (", mean count " + rounded(spread.testableMean()))
        + (" (SD " + rounded(spread.testableDeviation()) + ")");
  }

  private static String rounded(BigDecimal value) {
    BigInteger whole = value.setScale(0, RoundingMode.HALF_UP).toBigInteger();
    return whole.bitLength() > 10
        ? Numbers.count(whole)
        : Numbers.trimmed(Numbers.significant(value.doubleValue(), 4));
  }

  private static String interval(Root.Interval interval) {
    return (Numbers.trimmed(Numbers.significant(100 * interval.confidence(), 6)) + "% confidence:")
        + (" root support " + Numbers.count(interval.supportLow()))
        + (interval.supportLow() == interval.supportHigh()
            ? ""
            : " to " + Numbers.count(interval.supportHigh()))
        + (", " + Numbers.count(interval.testableLow()))
        + (" to " + Numbers.count(interval.testableHigh()) + " combinations");
  }

  private String found(Result result) {
    String atLeast = result.totalsComplete() ? "" : "at least ";
    BigInteger count = result.significant();
    String text = total(result);
    if (threshold.family() == Family.CLOSED || result.significantClosed().isEmpty()) {
      return text;
    }
    long closed = result.significantClosed().getAsLong();
    if (result.totalsComplete() && count.equals(BigInteger.valueOf(closed))) {
      return text;
    }
    return text + ", which pick " + atLeast + counted(closed, "distinct set") + " of rows";
  }

  private static String total(Result result) {
    BigInteger count = result.significant();
    return (result.totalsComplete()
            ? Numbers.count(count)
            : "at least " + Numbers.lowerBound(count))
        + (count.equals(BigInteger.ONE) ? " significant combination" : " significant combinations");
  }

  private String why(Result result) {
    if (result.bestLog10P().isEmpty()) {
      return "nothing significant, as nothing is testable: no combination is in "
          + counted(root.support(), "row")
          + " or more, and a rarer one could not pass the correction whatever its outcomes";
    }
    double best = result.bestLog10P().getAsDouble();
    int digits = Numbers.digitsToTellApart(best, threshold.log10Threshold());
    if (digits == 0) {
      return ("nothing significant: the best testable p-value, " + Numbers.power(best))
          + ", is at the threshold but does not pass it";
    }
    return ("nothing significant: the best testable p-value, " + Numbers.power(best, digits))
        + (", misses the threshold of " + Numbers.power(threshold.log10Threshold(), digits));
  }
}
