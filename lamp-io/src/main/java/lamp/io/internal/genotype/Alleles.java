package lamp.io.internal.genotype;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the allele that another study counted among those of a variant. */
final class Alleles {
  /** One of a variant's two alleles. */
  enum Side {
    FIRST,
    SECOND
  }

  private Alleles() {}

  /** Which of the variant's alleles this is; null if neither. */
  static @Nullable Side side(Variant variant, String allele) {
    for (Side side : Side.values()) {
      boolean first = side == Side.FIRST;
      if (allele.equalsIgnoreCase(variant.allele(first))
          || allele.equalsIgnoreCase(Variant.allBut(variant.allele(!first)))) {
        return side;
      }
    }
    return !isAssumed(variant, allele) ? null : isLone(variant, true) ? Side.SECOND : Side.FIRST;
  }

  /**
   * Whether the file names just one allele, so that this other one is taken for its partner. The
   * complement is not: it may be the same allele, read on the other strand.
   */
  static boolean isAssumed(Variant variant, String allele) {
    if (!isLone(variant, true) && !isLone(variant, false)) {
      return false;
    }
    String lone = variant.allele(isLone(variant, true));
    return !RawFile.isUnnamed(lone)
        && !allele.equalsIgnoreCase(lone)
        && !allele.equalsIgnoreCase(Variant.allBut(lone))
        && allele.indexOf(' ') < 0
        && !allele.equalsIgnoreCase(complement(lone));
  }

  private static boolean isLone(Variant variant, boolean first) {
    return !variant.split() && variant.allele(!first).equals(Variant.allBut(variant.allele(first)));
  }

  /** The alleles that the file names for the variant. */
  static List<String> named(Variant variant) {
    List<String> named = new ArrayList<>(List.of(variant.allele(true), variant.allele(false)));
    named.removeAll(List.of(Variant.NO_ALLELE, "."));
    return named;
  }

  /** A single base as the other strand has it; empty for any other allele. */
  static String complement(String allele) {
    return switch (allele.toUpperCase(Locale.ROOT)) {
      case "A" -> "T";
      case "C" -> "G";
      case "G" -> "C";
      case "T" -> "A";
      default -> "";
    };
  }
}
