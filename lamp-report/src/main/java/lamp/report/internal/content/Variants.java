package lamp.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.Item;
import lamp.api.Locus;
import lamp.report.internal.Numbers;
import lamp.stats.Pattern;
import lamp.stats.Result;

/** The allele that an item counts, and where it lies. */
public final class Variants {
  private static final int MOST_ALLELES = 6;

  private Variants() {}

  /** Whether the items of a run have alleles or positions to show. */
  public static boolean occurIn(Content content) {
    if (content.isApplied()) {
      for (Result result : content.together()) {
        for (Pattern pattern : result.patterns()) {
          if (!remarks(pattern.definition()).isEmpty()) {
            return true;
          }
        }
      }
      return false;
    }
    Dataset dataset = content.dataset();
    for (int item = 0; item < content.items(); item++) {
      if (dataset.feature(item).kind() == Feature.Kind.VARIANT) {
        return true;
      }
    }
    return content.items() > 0 && !describe(dataset.item(0)).isEmpty();
  }

  /** The counted allele; empty if there is none. */
  public static String allele(Item item) {
    return item.conditions().isEmpty() ? "" : item.conditions().get(0).allele().orElse("");
  }

  /** Such as {@code 2:110526}, or {@code 2:?} without a position; empty without a chromosome. */
  public static String position(Item item) {
    Locus locus =
        item.conditions().isEmpty() ? null : item.conditions().get(0).locus().orElse(null);
    if (locus == null) {
      return "";
    }
    return locus.chromosome()
        + ":"
        + (locus.position() == 0 ? "?" : Long.toString(locus.position()));
  }

  /** Such as {@code allele T at 2:110526}; empty for an item that is no variant. */
  static String describe(Item item) {
    String allele = allele(item);
    String position = position(item);
    return ((allele.isEmpty() ? "" : "allele " + allele)
            + (position.isEmpty() ? "" : " at " + position))
        .strip();
  }

  /** A line for each of these items that is a variant. */
  static List<Line> remarks(List<Item> items) {
    List<Line> lines = new ArrayList<>();
    for (Item item : items) {
      if (!describe(item).isEmpty()) {
        lines.add(new Line(item.name(), describe(item)));
      }
    }
    return lines;
  }

  /** The alleles that a region counts, in one line; none if its items are no variants. */
  static List<Line> ofRegion(Dataset dataset, int[] items) {
    List<String> alleles = new ArrayList<>();
    for (int index = 0; index < Math.min(items.length, MOST_ALLELES); index++) {
      Item item = dataset.item(items[index]);
      if (!allele(item).isEmpty()) {
        alleles.add(
            item.name()
                + " "
                + allele(item)
                + (index == 0 && !position(item).isEmpty() ? " at " + position(item) : ""));
      }
    }
    String more =
        items.length > MOST_ALLELES
            ? " and " + Numbers.count(items.length - MOST_ALLELES) + " more"
            : "";
    return alleles.isEmpty()
        ? List.of()
        : List.of(new Line("alleles", String.join(", ", alleles) + more));
  }
}
