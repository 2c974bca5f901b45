package lamp.report.internal.content;

import java.math.BigInteger;
import java.util.OptionalInt;
import lamp.report.internal.Numbers;
import lamp.stats.Family;
import lamp.stats.Hypothesis;
import lamp.stats.Layer;
import lamp.stats.Listing;
import lamp.stats.Pattern;
import lamp.stats.RegionResult;
import lamp.stats.Result;
import lamp.stats.Threshold;

/** What a run found, in plain words that are not yet escaped. */
public final class Totals {
  private Totals() {}

  /** The outcome of the run in a few words. */
  public static String headline(Content content) {
    Result result = content.result();
    String text = "the corrected threshold";
    if (content.isApplied()) {
      text = replicated(content);
    } else if (result != null && result.significant().signum() == 0) {
      text = "no significant " + noun(content);
    } else if (result != null && content.isRegions()) {
      text = clustered(content.regions());
    } else if (result != null) {
      text = leads(content) + (content.listsEssential() ? essential(result) : significant(content));
    }
    return Phrases.capitalised(text)
        + (content.isApplied() || content.threshold().root().isExact() ? "" : " (approximate)");
  }

  /** What the run tests, in the singular. */
  static String noun(Content content) {
    return switch (content.kind()) {
      case ALL_OF -> "combination";
      case ANY_OF -> "region";
      case INTERACTION -> "interaction";
      case TREATMENT -> "subgroup";
    };
  }

  /** What a table holds, which shows so many of a group's patterns. */
  public static String listed(Content content, Content.Group group, long shown) {
    Result result = content.found();
    Layer layer = group.layer();
    if (content.isRegions()) {
      return listedRegions(content.regions(), shown);
    }
    if (content.isApplied()) {
      return shown == result.patternCount()
          ? "The " + (shown == 1 ? "pattern" : Phrases.counted(shown, "pattern"))
          : "The first "
              + Numbers.count(shown)
              + " of "
              + Phrases.counted(result.patternCount(), "pattern");
    }
    if (content.ofInteractions() && !content.listsLeads()) {
      String best =
          Phrases.bestOf(
              shown, layer == null ? result.significant() : layer.significant(), noun(content));
      boolean sized = layer != null && content.kind() == Hypothesis.Kind.TREATMENT;
      return Phrases.capitalised(
          layer != null && sized ? sizeName(layer.size()) + ", " + best : best);
    }
    Listing listing = result.listing();
    if (listing == Listing.CLOSED && result.significantClosed().isEmpty()) {
      listing = Listing.ALL;
    }
    BigInteger total =
        switch (listing) {
          case ALL, DISTINCT -> layer == null ? result.significant() : layer.significant();
          case CLOSED -> BigInteger.valueOf(result.significantClosed().getAsLong());
          case ESSENTIAL ->
              BigInteger.valueOf(
                  layer == null ? result.essential().orElseThrow() : layer.essential());
          case LEADS -> BigInteger.valueOf(result.leads().size());
        };
    String kind = listing.title();
    String counted = shown == 1 ? kind : Phrases.counted(shown, kind);
    String text;
    if (listing == Listing.DISTINCT) {
      text =
          (shown == 1 ? "the best pattern" : "the best " + counted)
              + " (one is left out if, of the rows that it or a better one has, they share over half)";
    } else if (layer != null || listing == Listing.ESSENTIAL || listing == Listing.LEADS) {
      text = Phrases.bestOf(shown, total, kind);
    } else if (result.totalsComplete() && total.equals(BigInteger.valueOf(shown))) {
      text = (shown > 1 ? "all " : "the significant ") + counted;
    } else {
      text = "the best " + counted;
    }
    return Phrases.capitalised(layer == null ? text : sizeName(layer.size()) + ", " + text);
  }

  /** What the combinations of this size are called. */
  public static String sizeName(int size) {
    return switch (size) {
      case 1 -> "single items";
      case 2 -> "pairs";
      case 3 -> "triples";
      default -> "sets of " + size + " items";
    };
  }

  /** The totals or, if nothing is significant, how near it came. */
  static String found(Content content, Result result) {
    if (content.isApplied()) {
      return replicated(content);
    }
    if (result.significant().signum() == 0) {
      return nothing(content, result);
    }
    if (content.isRegions()) {
      return clustered(content.regions());
    }
    String text = significant(content);
    if (content.ofInteractions()) {
      return leads(content) + text;
    }
    if (result.essential().isPresent()) {
      return leads(content) + essential(result) + ", among " + text;
    }
    if (content.threshold().family() == Family.CLOSED || result.significantClosed().isEmpty()) {
      return text;
    }
    long closed = result.significantClosed().getAsLong();
    if (result.totalsComplete() && result.significant().equals(BigInteger.valueOf(closed))) {
      return text;
    }
    String atLeast = result.totalsComplete() ? "" : "at least ";
    return text + ", which pick " + atLeast + Phrases.counted(closed, "distinct set") + " of rows";
  }

  private static String essential(Result result) {
    long count = result.essential().orElseThrow();
    return count == 0 ? "no essential pattern" : Phrases.counted(count, "essential pattern");
  }

  /** The start of a phrase that goes on with what the leads were chosen from. */
  private static String leads(Content content) {
    int count = content.found().leads().size();
    return count == 0 ? "" : Phrases.counted(count, "lead") + " in ";
  }

  private static String replicated(Content content) {
    long testable = 0;
    long replicated = 0;
    for (Pattern pattern : content.found().patterns()) {
      testable += content.obstacle(pattern) == null ? 1 : 0;
      replicated += pattern.replication().orElseThrow().replicated() ? 1 : 0;
    }
    long others = content.found().patternCount() - testable;
    if (testable + others == 0) {
      return "there is no pattern to test";
    }
    if (!content.isTested()) {
      return Numbers.count(testable)
          + " of "
          + Phrases.counted(testable + others, "pattern")
          + (testable == 1 ? " fits" : " fit")
          + " the data";
    }
    String untestable = Numbers.count(others) + (others == 1 ? " is" : " are") + " not testable";
    return (Numbers.count(replicated) + " of " + Phrases.counted(testable + others, "pattern"))
        + (replicated == 1 ? " replicates" : " replicate")
        + (others == 0 ? "" : ", and " + untestable);
  }

  private static String clustered(RegionResult regions) {
    return Phrases.counted(regions.significant(), "significant region")
        + (", in " + Phrases.counted(regions.clusterCount(), "cluster"));
  }

  private static String listedRegions(RegionResult regions, long shown) {
    long total = regions.listsRegions() ? regions.significant() : regions.clusterCount();
    String by = shown == 1 ? ", by its best region" : ", each by its best region";
    return Phrases.capitalised(
            Phrases.bestOf(shown, BigInteger.valueOf(total), Places.noun(regions)))
        + (regions.listsRegions() ? "" : by);
  }

  private static String significant(Content content) {
    Result result = content.found();
    BigInteger count = result.significant();
    return (result.totalsComplete()
            ? Numbers.count(count)
            : "at least " + Numbers.lowerBound(count))
        + (" significant " + noun(content) + (count.equals(BigInteger.ONE) ? "" : "s"));
  }

  private static String nothing(Content content, Result result) {
    Threshold threshold = content.threshold();
    if (content.ofInteractions() && result.bestLog10P().isEmpty()) {
      return "nothing significant";
    }
    if (content.isRegions() && result.bestLog10P().isEmpty()) {
      return "nothing significant, as nothing is testable: no region could pass the correction"
          + " whatever the outcomes of its rows";
    }
    if (content.isLayered()
        && content.kind()
            != Hypothesis.Kind
                .INTERACTION) { // each size has its own threshold, and the best may be of any
      return result.bestLog10P().isEmpty()
          ? "nothing significant, as nothing is testable"
          : "nothing significant at any of these sizes; the best testable p-value is "
              + Numbers.power(result.bestLog10P().getAsDouble())
              + bestSize(content);
    }
    if (result.bestLog10P().isEmpty()) {
      return "nothing significant, as nothing is testable: no combination is in "
          + Phrases.counted(threshold.root().support(), "row")
          + " or more, and a rarer one could not pass the correction whatever its outcomes";
    }
    return DesignLines.miss(result.bestLog10P().getAsDouble(), threshold.log10Threshold());
  }

  /** The size that the best p-value belongs to, with the threshold that it misses. */
  private static String bestSize(Content content) {
    OptionalInt size = content.found().bestSize();
    if (size.isEmpty()) {
      return "";
    }
    double log10Threshold = content.layer(size.getAsInt()).log10Threshold();
    return ", among the "
        + sizeName(size.getAsInt())
        + ", whose threshold is "
        + Numbers.power(log10Threshold);
  }
}
