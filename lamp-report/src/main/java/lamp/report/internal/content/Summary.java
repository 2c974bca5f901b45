package lamp.report.internal.content;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import lamp.api.Root;
import lamp.report.internal.Numbers;
import lamp.stats.Hypothesis;
import lamp.stats.Result;
import lamp.stats.Threshold;

/** The run in plain words, for the terminal and the page alike. The words are not yet escaped. */
public final class Summary {
  private static final int MOST_NAMES = 5;

  private final Content content;
  private final Threshold threshold;

  public Summary(Content content) {
    this.content = content;
    threshold = content.threshold();
  }

  /** All the lines. */
  public List<Line> lines() {
    List<Line> lines = beforeFindings();
    Result result = content.result();
    if (result != null) {
      lines.add(new Line("Found", Totals.found(content, result)));
      for (String cause : content.diagnosis()) {
        lines.add(new Line("Why", cause));
      }
      Content held = content.holdout();
      if (held != null) {
        lines.add(
            new Line(
                "Held out",
                Phrases.counted(held.rows(), "more row")
                    + ", on which "
                    + Totals.found(held, held.found())));
      }
      for (String notice : content.notices()) {
        lines.add(new Line("Note", notice));
      }
    }
    return lines;
  }

  /** The lines on the data, the method and the threshold. */
  List<Line> beforeFindings() {
    List<Line> lines = setting();
    if (content.isApplied()) {
      return lines;
    }
    Root root = threshold.root();
    boolean oneThreshold = !content.isLayered() || content.kind() == Hypothesis.Kind.INTERACTION;
    if (oneThreshold) {
      lines.add(new Line("Testable", testable(root)));
      if (root.spread().isPresent() && root.spread().get().repeats() > 1) {
        lines.add(new Line("Spread", spread(root.spread().get())));
      }
      if (root.interval().isPresent()) {
        lines.add(new Line("Interval", interval(root.interval().get())));
      }
      lines.add(new Line("Threshold", threshold(root)));
    } else if (threshold.classes() == 1) {
      lines.add(new Line("Threshold", "one for each size, for " + errorRate() + " in all"));
    }
    if (!oneThreshold || threshold.stop().isPresent()) {
      lines.add(new Line("Depth", depth()));
    }
    return lines;
  }

  private List<Line> setting() {

    List<Line> lines = new ArrayList<>();
    lines.add(DesignLines.data(content));
    if (!threshold.constantItems().isEmpty()) {
      lines.add(new Line("Left out", constant(threshold.constantItems())));
    }
    if (!threshold.mergedItems().isEmpty()) {
      lines.add(new Line("Merged", merged(threshold.mergedItems())));
    }
    int unused = content.isRegions() ? content.items() - content.regions().itemsUsed() : 0;
    if (unused > 0) {
      lines.add(new Line("Left out", Phrases.counted(unused, "item") + " in no row"));
    }
    lines.add(DesignLines.outcome(content));
    if (content.isTested()) {
      lines.addAll(DesignLines.test(content));
      lines.add(new Line("Correction", correction()));
    }
    return lines;
  }

  private static String constant(List<String> items) {
    return (Phrases.counted(items.size(), "item") + " in every row or in none: ")
        + Phrases.some(items, MOST_NAMES);
  }

  private static String merged(Map<String, List<String>> merged) {
    long others = 0;
    for (List<String> names : merged.values()) {
      others += names.size();
    }
    Map.Entry<String, List<String>> first = merged.entrySet().iterator().next();
    return (Phrases.counted(others, "item") + " with the same rows as another")
        + (others == 1 ? ": " : ", such as ")
        + (first.getValue().get(0) + ", which goes by " + first.getKey());
  }

  private String correction() {
    if (content.isApplied()) {
      return "Holm, over the patterns that can be tested, for " + errorRate();
    }
    if (content.isRegions()) {
      OptionalInt most = content.regions().maxLength();
      return DesignLines.correction(threshold.correction(), threshold.permutations())
          + ", over all regions of "
          + (most.isPresent()
              ? "at most " + Phrases.counted(most.getAsInt(), "item")
              : "any length")
          + groups();
    }
    if (content.ofInteractions()) {
      return "Bonferroni, over all "
          + (content.kind() == Hypothesis.Kind.TREATMENT
              ? "subgroups of each size"
              : "pairs of items from different columns")
          + groups();
    }
    String size =
        threshold.maxArity().isPresent()
            ? " of at most " + Phrases.counted(threshold.maxArity().getAsInt(), "item")
            : " of any size";
    return DesignLines.correction(threshold.correction(), threshold.permutations())
        + (", over " + threshold.family().title() + (content.isLayered() ? " of each size" : size))
        + groups();
  }

  private String groups() {
    return threshold.groups().isPresent()
        ? " within " + Phrases.counted(threshold.groups().getAsInt(), "group")
        : "";
  }

  private String depth() {
    int depth = content.depth();
    String sizes = depth == 1 ? "single items" : "combinations of up to " + depth + " items";
    if (threshold.depthComplete()) {
      return sizes + "; no larger one can be significant";
    }
    return Objects.requireNonNullElse(content.stop(), sizes);
  }

  private String testable(Root root) {
    String count = Numbers.count(root.testable());
    String about = root.isExact() || count.startsWith("about") ? "" : "about ";
    String text = about + count + " " + Totals.noun(content) + (count.equals("1") ? "" : "s");
    boolean factor = threshold.correction().dividesAlpha() && root.testable().signum() > 0;
    if (content.kind() != Hypothesis.Kind.ALL_OF) {
      return text + (factor ? " (the correction factor)" : "");
    }
    if (!threshold.correction().usesRoot()) {
      return text + ", whether they occur or not (the correction factor)";
    }
    return text
        + (factor ? " (the correction factor)" : "")
        + (" at root support " + (root.isExact() ? "" : "about ") + Numbers.count(root.support()));
  }

  private String threshold(Root root) {
    String level = Numbers.power(threshold.log10Threshold());
    String rule =
        DesignLines.rule(threshold.correction()) + (root.isExact() ? "" : "about ") + level;
    return threshold.classes() > 1 ? rule : rule + ", for " + errorRate();
  }

  private String errorRate() {
    return DesignLines.errorRate(threshold.alpha(), threshold.guaranteed());
  }

  private static String spread(Root.Spread spread) {
    return ("over " + Phrases.counted(spread.repeats(), "repeat") + ", mean root support ")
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
}
