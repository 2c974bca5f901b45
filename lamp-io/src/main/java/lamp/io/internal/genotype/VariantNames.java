package lamp.io.internal.genotype;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;

/** Gives each variant a name of its own. */
final class VariantNames {
  private static final String NO_ID = ".";

  private VariantNames() {}

  /**
   * The ids, each followed by its allele if a site was split. A variant whose id is missing or
   * shared is told apart by its place and, failing that, by its number.
   */
  static List<String> of(List<Variant> variants, Source source, ReadContext context) {
    List<String> names = new ArrayList<>(variants.size());
    Set<String> taken = new HashSet<>(2 * variants.size());
    Set<String> unusable = new HashSet<>(List.of(NO_ID));
    for (Variant variant : variants) {
      String name = variant.id().equals(NO_ID) ? NO_ID : variant.id() + allele(variant);
      names.add(name);
      if (!taken.add(name)) {
        unusable.add(name);
      }
    }
    if (unusable.size() == 1 && !taken.contains(NO_ID)) {
      return names;
    }
    context.notice(
        source,
        "Variants with no id of their own are named by "
            + (variants.get(0).hasLocus() ? "chromosome and position." : "their number."));
    for (int index = 0; index < names.size(); index++) {
      if (unusable.contains(names.get(index))) {
        String name = byPlace(variants.get(index));
        while (!taken.add(name)) {
          name += "#" + (index + 1);
        }
        names.set(index, name);
      }
    }
    return names;
  }

  private static String byPlace(Variant variant) {
    if (!variant.hasLocus()) {
      return variant.id();
    }
    String id = variant.id().equals(NO_ID) ? "" : variant.id() + "@";
    return id + variant.chromosome() + ":" + variant.position() + allele(variant);
  }

  private static String allele(Variant variant) {
    return variant.split() ? ":" + variant.first() : "";
  }
}
