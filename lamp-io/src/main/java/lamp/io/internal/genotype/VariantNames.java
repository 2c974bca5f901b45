package lamp.io.internal.genotype;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;

/** Gives each variant a name of its own. */
final class VariantNames {
  private VariantNames() {}

  /**
   * The ids, each followed by its allele if a site was split. A variant whose id is missing or
   * shared is told apart by its place and, failing that, by its number.
   */
  static List<String> of(List<Variant> variants, Source source, ReadContext context) {
    List<String> names = new ArrayList<>(variants.size());
    Set<String> taken = new HashSet<>(2 * variants.size());
    Set<String> unusable = new HashSet<>(List.of(Variant.NO_ID));
    for (Variant variant : variants) {
      String name =
          variant.id().equals(Variant.NO_ID) ? Variant.NO_ID : variant.id() + allele(variant);
      names.add(name);
      if (!taken.add(name)) {
        unusable.add(name);
      }
    }
    if (unusable.size() == 1 && !taken.contains(Variant.NO_ID)) {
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
          name += "#" + variants.get(index).number();
        }
        names.set(index, name);
      }
    }
    return names;
  }

  /**
   * Every name by which a user may mean the variant: its ids, its place with or without alleles and
   * the prefix chr, and whatever {@link #of} could call it.
   */
  static List<String> aliases(Variant variant) {
    List<String> names = new ArrayList<>();
    String id = variant.id();
    if (!id.equals(Variant.NO_ID)) {
      names.add(id);
    }
    if (variant.hasLocus()) {
      addPlaces(names, variant.chromosome() + ":" + variant.position(), variant);
    }
    if (id.indexOf(';') >= 0) {
      names.addAll(List.of(id.split(";", -1)));
    }
    if (variant.split() && !id.equals(Variant.NO_ID)) {
      names.add(id + allele(variant));
    }
    String byPlace = byPlace(variant);
    names.add(byPlace);
    names.add(byPlace + "#" + variant.number());
    return names;
  }

  /** Adds the spellings of a place such as 1:15000. */
  static void addPlace(List<String> names, String place) {
    names.add(place);
    names.add(place.startsWith("chr") ? place.substring(3) : "chr" + place);
  }

  private static void addPlaces(List<String> names, String place, Variant variant) {
    addPlace(names, place);
    addPlace(names, place + ":" + variant.second() + ":" + variant.first());
  }

  private static String byPlace(Variant variant) {
    if (!variant.hasLocus()) {
      return variant.id();
    }
    String id = variant.id().equals(Variant.NO_ID) ? "" : variant.id() + "@";
    return id + variant.chromosome() + ":" + variant.position() + allele(variant);
  }

  private static String allele(Variant variant) {
    return variant.split() ? ":" + variant.first() : "";
  }
}
