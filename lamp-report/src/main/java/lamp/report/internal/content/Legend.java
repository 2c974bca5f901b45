package lamp.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import lamp.report.internal.Numbers;
import lamp.stats.Hypothesis;
import lamp.stats.Sort;

/** How to read a table or a figure of findings, in whole sentences. */
public final class Legend {
  private Legend() {}

  /** On the effect and its interval. */
  public static List<String> ofEffects(Content content) {
    List<String> legend = new ArrayList<>();
    legend.add(Measures.meaning(content.measure()));
    if (!content.isApplied()) {
      legend.add("Intervals are not adjusted for selection.");
    }
    return legend;
  }

  /** On every column. With {@code additions}, also on what stands under a pattern. */
  static List<String> ofTable(Content content, boolean additions) {
    List<String> legend = new ArrayList<>();
    if (!content.isTested()) {
      legend.add("A row is unknown if one of the pattern's columns is missing in it.");
      return legend;
    }
    if (content.isRegions()) {
      regions(content, legend);
    } else if (content.ofInteractions()) {
      interactions(content, legend);
    } else {
      patterns(content, additions, legend);
    }
    legend.addAll(ofEffects(content));
    OptionalInt permutations = content.threshold().permutations();
    if (permutations.isPresent()) {
      String draws = Numbers.count(permutations.getAsInt() + 1L);
      legend.add("Permutations cannot show an adjusted p below 1/" + draws + ".");
    }
    if (content.hasExpectedRates() && !content.isRegions()) {
      legend.add(
          "The rates pool the strata. The expected rate is what the rows inside would have from"
              + " their strata alone, so compare the rate inside with that.");
    }
    if (content.isSurvival() && !content.ofInteractions()) {
      legend.add(
          "Medians are times by Kaplan and Meier; "
              + Contrast.NOT_REACHED
              + " is one that was not reached.");
    }
    if (content.found().sort() == Sort.EFFECT) {
      legend.add("The order is by the end of the interval that is nearer to no effect.");
    }
    return legend;
  }

  private static void patterns(Content content, boolean additions, List<String> legend) {
    if (content.listsEssential()) {
      legend.add(
          "A pattern is essential if each of its items adds evidence beyond the rest: p*, the"
              + " largest of its own p-value and its items', passes the threshold. That is not a"
              + " test of interaction.");
    }
    if (additions) {
      Statistic statistic = content.statistic();
      String what =
          switch (statistic) {
            case RATE -> "share of positive rows";
            case MEDIAN, MEAN -> statistic.heading();
            case EVENT_RATE -> statistic.describe(content.outcome());
          };
      legend.add(
          ("Under a pattern, each item has the " + what)
              + " with it and without it, among the rows that hold the other items; then the number"
              + " of those rows that lack it, and its p-value there.");
    }
  }

  private static void interactions(Content content, List<String> legend) {
    legend.add(
        ("The four groups show the " + content.statistic().describe(content.outcome()))
            + (content.dataset().stratumCount() > 0 ? ", not adjusted for covariates," : ",")
            + " on the rows that have no gap in these columns.");
    if (content.kind() == Hypothesis.Kind.TREATMENT && content.notices().isEmpty()) {
      legend.add(
          "This finds a difference in the treatment's effect. Only a randomised treatment makes"
              + " that effect causal.");
    }
  }

  private static void regions(Content content, List<String> legend) {
    if (content.outcome().isBinary()) {
      int cases = content.threshold().positives();
      legend.add(
          "Carriers are the rows with any item of the region, among the "
              + (Phrases.counted(cases, "case") + " (the positive rows) and the ")
              + (Phrases.counted(content.rows() - cases, "control") + "."));
    } else {
      legend.add("The rows inside are those with any item of the region.");
    }
    if (content.hasExpectedRates()) {
      legend.add("Expected cases are as many as the carriers' strata alone would give.");
    }
    if (!content.regions().listsRegions()) {
      legend.add(
          "A cluster joins significant regions that overlap. Its span need not itself be significant.");
    }
  }
}
