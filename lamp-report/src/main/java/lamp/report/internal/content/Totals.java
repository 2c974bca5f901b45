package lamp.report.internal.content;

import java.math.BigInteger;
import lamp.report.internal.Numbers;
import lamp.stats.Family;
import lamp.stats.Layer;
import lamp.stats.Listing;
import lamp.stats.Result;
import lamp.stats.Threshold;

/** What a run found, in plain words that are not yet escaped. */
public final class Totals {
  private Totals() {}

  /** The outcome of the run in a few words. */
  public static String headline(Content content) {
    Result result = content.result();
    String text = "the corrected threshold";
    if (result != null && result.significant().signum() == 0) {
      text = "no significant combination";
    } else if (result != null) {
      text = content.listsEssential() ? essential(result) : significant(result);
    }
    return Phrases.capitalised(text)
        + (content.threshold().root().isExact() ? "" : " (approximate)");
  }

  /** What a table holds, which shows so many of a group's patterns. */
  public static String listed(Result result, Content.Group group, long shown) {
    Layer layer = group.layer();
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
          default -> BigInteger.valueOf(result.leads().size());
        };
    String kind = listing.title();
    String counted = shown == 1 ? kind : Phrases.counted(shown, kind);
    String text;
    if (listing == Listing.DISTINCT) {
      text =
          (shown == 1 ? "the best pattern" : "the best " + counted)
              + " (one is left out if, of the rows that it or a better one has, they share over half)";
    } else if (layer != null || listing == Listing.ESSENTIAL) {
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
    if (result.significant().signum() == 0) {
      return nothing(content, result);
    }
    String text = significant(result);
    if (result.essential().isPresent()) {
      return essential(result) + ", among " + text;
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

  private static String significant(Result result) {
    BigInteger count = result.significant();
    return (result.totalsComplete()
            ? Numbers.count(count)
            : "at least " + Numbers.lowerBound(count))
        + (count.equals(BigInteger.ONE) ? " significant combination" : " significant combinations");
  }

  private static String nothing(Content content, Result result) {
    Threshold threshold = content.threshold();
    if (content.isLayered()) { // each size has its own threshold, and the best may be of any
      return result.bestLog10P().isEmpty()
          ? "nothing significant, as nothing is testable"
          : "nothing significant at any of these sizes; the best testable p-value is "
              + Numbers.power(result.bestLog10P().getAsDouble());
    }
    if (result.bestLog10P().isEmpty()) {
      return "nothing significant, as nothing is testable: no combination is in "
          + Phrases.counted(threshold.root().support(), "row")
          + " or more, and a rarer one could not pass the correction whatever its outcomes";
    }
    return DesignLines.miss(result.bestLog10P().getAsDouble(), threshold.log10Threshold());
  }
}
