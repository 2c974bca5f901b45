package lamp.io.internal.genotype;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import lamp.api.Condition;
import lamp.api.Feature;
import lamp.api.Item;
import lamp.api.Locus;
import lamp.api.RowSet;
import lamp.io.internal.format.WantedItems;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the calls of the variants that given items speak of, and judges those items by the same
 * allele, whichever is the minor one here. A variant is found by its name, or else by its place.
 */
final class WantedVariants {
  /** Below this frequency, an allele that is not the minor one is no accident of sampling. */
  private static final double CLEARLY_MINOR = 0.4;

  private final Source source;
  private final ReadContext context;
  private final Ploidy ploidy;
  private final Map<String, List<Candidate>> byName = new HashMap<>();
  private final Map<Locus, List<Candidate>> byPlace = new HashMap<>();
  private final List<String> ids = new ArrayList<>();
  private final Set<String> foundByPlace = new LinkedHashSet<>();
  private final Set<String> unverified = new LinkedHashSet<>();
  private final Set<String> doubtfulStrand = new LinkedHashSet<>();
  private boolean sexLinked;

  /** A variant with its people by their copies of the first allele, from 0 to 2. */
  private record Candidate(
      Variant variant, AlleleCounts counts, List<RowSet> byCopies, RowSet missing) {}

  private WantedVariants(Source source, ReadContext context, Ploidy ploidy) {
    this.source = source;
    this.context = context;
    this.ploidy = ploidy;
  }

  /** Null unless the reading is for items with conditions. */
  static @Nullable WantedVariants of(Source source, ReadContext context, Ploidy ploidy) {
    List<Item> items = context.options().items;
    if (items == null || items.stream().allMatch(item -> item.conditions().isEmpty())) {
      return null;
    }
    WantedVariants wanted = new WantedVariants(source, context, ploidy);
    for (Item item : items) {
      Condition condition = wanted.conditionsOf(item).get(0);
      wanted.byName.put(condition.column(), new ArrayList<>());
      condition.locus().ifPresent(locus -> wanted.byPlace.put(plain(locus), new ArrayList<>()));
    }
    wanted.byPlace.keySet().removeIf(locus -> locus.position() == 0);
    return wanted;
  }

  /** A bare name stands for the item that the variant would make by itself. */
  private List<Condition> conditionsOf(Item item) {
    int copies = "recessive".equals(context.options().model) ? 2 : 1;
    if (item.conditions().isEmpty()) {
      return List.of(Condition.of(item.name(), Condition.Operator.AT_LEAST, copies));
    }
    Condition first = item.conditions().get(0);
    String text = first.text().orElse("");
    if (first.operator() == Condition.Operator.HAS && text.equals(first.column())) {
      return List.of(Condition.of(text, Condition.Operator.AT_LEAST, copies));
    } else if (first.operator() == Condition.Operator.EQUALS && text.equals("no")) {
      return List.of(Condition.of(first.column(), Condition.Operator.BELOW, copies));
    }
    return item.conditions();
  }

  private static Locus plain(Locus locus) {
    return new Locus(Ploidy.plainName(locus.chromosome()), locus.position());
  }

  boolean needs(Variant variant) {
    if (ids.size() < Limits.COLUMNS && !variant.id().equals(Variant.NO_ID)) {
      ids.add(variant.id());
    }
    return !listsOf(variant).isEmpty();
  }

  private List<List<Candidate>> listsOf(Variant variant) {
    List<List<Candidate>> lists = new ArrayList<>();
    if (variant.position() < 0) {
      return lists;
    }
    for (String name : new LinkedHashSet<>(VariantNames.aliases(variant))) {
      if (byName.containsKey(name)) {
        lists.add(byName.get(name));
      }
    }
    List<Candidate> here = variant.hasLocus() ? byPlace.get(plain(ploidy.locus(variant))) : null;
    if (here != null) {
      lists.add(here);
    }
    return lists;
  }

  void add(Variant variant, Calls calls, AlleleCounts counts) {
    List<RowSet> byCopies =
        List.of(calls.carriers(false, true), calls.heterozygous(), calls.carriers(true, true));
    Candidate candidate = new Candidate(variant, counts, byCopies, calls.missing());
    listsOf(variant).forEach(list -> list.add(candidate));
  }

  /** Whether some item that fits lies on X or Y. */
  boolean isSexLinked() {
    return sexLinked;
  }

  void judge(int[] rows, WantedItems wanted) {
    UnaryOperator<RowSet> selection = RowSet.of(rows).selection();
    Map<String, Feature> features = new HashMap<>();
    for (Item item : wanted.open()) {
      List<Condition> conditions = conditionsOf(item);
      Condition first = conditions.get(0);
      List<Candidate> matches = matches(first);
      if (!conditions.stream().allMatch(WantedVariants::countsCopies)) {
        wanted.misfit(
            item,
            Words.quote(first.column())
                + " is no number of copies of an allele, which is all that genotypes hold."
                + " Compare a variant with 0, 1 or 2.");
      } else if (matches.size() != 1) {
        wanted.misfit(item, whyNot(first, matches.size()));
      } else {
        Candidate match = matches.get(0);
        boolean countsFirst = countsFirst(first, match);
        RowSet holders = selection.apply(holders(conditions, match, countsFirst));
        Feature feature =
            features.computeIfAbsent(
                first.column(),
                name -> Feature.of(name, Feature.Kind.VARIANT, selection.apply(match.missing)));
        wanted.hold(item, holders, feature, located(conditions, match.variant, countsFirst));
        takeNote(first, match, countsFirst);
      }
    }
    tell(foundByPlace, "Found by their position, under another name: ", "");
    tell(
        unverified,
        "The file names only the other allele of ",
        " It was taken for the same variant.");
    tell(
        doubtfulStrand,
        "The counted allele is the common one here, and its partner is its complement, in ",
        " Check that both studies name the alleles on the same strand.");
  }

  /** Those of its name that have its allele; if they are none or several, those at its place. */
  private List<Candidate> matches(Condition condition) {
    List<Candidate> named = withAllele(byName.get(condition.column()), condition);
    if (named.size() == 1 || condition.locus().isEmpty()) {
      return named;
    }
    List<Candidate> placed = withAllele(byPlace.get(plain(condition.locus().get())), condition);
    if (!named.isEmpty()) {
      placed.retainAll(named);
    }
    return placed.isEmpty() ? named : placed;
  }

  private static List<Candidate> withAllele(@Nullable List<Candidate> all, Condition condition) {
    List<Candidate> fitting = new ArrayList<>(all == null ? List.of() : all);
    condition.allele().ifPresent(a -> fitting.removeIf(c -> Alleles.side(c.variant, a) == null));
    return fitting;
  }

  private static boolean countsFirst(Condition condition, Candidate match) {
    return condition.allele().isEmpty()
        ? match.counts.firstIsMinor()
        : Alleles.side(match.variant, condition.allele().get()) == Alleles.Side.FIRST;
  }

  private String whyNot(Condition condition, int matches) {
    String name = Words.quote(condition.column());
    List<Candidate> named = byName.getOrDefault(condition.column(), List.of());
    if (matches > 1) {
      return (name + " stands for " + matches + " variants of the data.")
          + " Name one as lamp inspect lists it.";
    } else if (named.isEmpty()) {
      boolean typed = condition.allele().isEmpty();
      return ("The data has no variant " + name + ".")
          + (typed ? Words.nearest(condition.column(), ids) : "");
    }
    Variant variant = named.get(0).variant;
    String allele = condition.allele().orElseThrow();
    return (name + " has no allele " + Words.quote(allele) + " here, only ")
        + (Words.list(Alleles.named(variant)) + ".")
        + (Alleles.named(variant).contains(Alleles.complement(allele))
            ? " If the studies name different strands, turn one with plink --flip."
            : "");
  }

  private static boolean countsCopies(Condition condition) {
    return switch (condition.operator()) {
      case MISSING -> true;
      case AT_LEAST, BELOW -> condition.number().isPresent();
      case EQUALS, NOT_EQUALS -> List.of("0", "1", "2").contains(condition.text().orElse(""));
      case HAS -> false;
    };
  }

  private static boolean meets(Condition condition, int copies) {
    return switch (condition.operator()) {
      case AT_LEAST -> copies >= condition.number().orElseThrow();
      case BELOW -> copies < condition.number().orElseThrow();
      case EQUALS -> condition.text().orElseThrow().equals(Integer.toString(copies));
      case NOT_EQUALS -> !condition.text().orElseThrow().equals(Integer.toString(copies));
      case MISSING, HAS -> false;
    };
  }

  private static RowSet holders(List<Condition> conditions, Candidate match, boolean countsFirst) {
    if (conditions.stream().allMatch(each -> each.operator() == Condition.Operator.MISSING)) {
      return match.missing;
    }
    long[] held =
        Calls.nobody(match.byCopies.stream().mapToInt(RowSet::size).sum() + match.missing.size());
    for (int copies = 0; copies <= 2; copies++) {
      int own = countsFirst ? copies : 2 - copies;
      if (conditions.stream().allMatch(each -> meets(each, own))) {
        match.byCopies.get(copies).addTo(held);
      }
    }
    return RowSet.ofWords(held);
  }

  /** The conditions with the allele that they count, and the variant's place in this file. */
  private List<Condition> located(List<Condition> conditions, Variant variant, boolean first) {
    String allele = conditions.get(0).allele().orElse(variant.allele(first));
    Locus locus = variant.hasLocus() ? ploidy.locus(variant) : null;
    return conditions.stream()
        .map(each -> each.onVariant(RawFile.isUnnamed(allele) ? null : allele, locus))
        .toList();
  }

  private void takeNote(Condition condition, Candidate match, boolean countsFirst) {
    String name = condition.column();
    sexLinked |= ploidy.isSexLinked(match.variant);
    if (!VariantNames.aliases(match.variant).contains(name)) {
      foundByPlace.add(name);
    }
    if (condition.allele().filter(allele -> Alleles.isAssumed(match.variant, allele)).isPresent()) {
      unverified.add(name);
    }
    if (countsFirst != match.counts.firstIsMinor()
        && match.counts.minorFrequency() < CLEARLY_MINOR
        && Alleles.complement(match.variant.first()).equalsIgnoreCase(match.variant.second())) {
      doubtfulStrand.add(name);
    }
  }

  private void tell(Set<String> names, String before, String after) {
    if (!names.isEmpty()) {
      context.notice(source, before + Words.list(List.copyOf(names)) + "." + after);
    }
  }
}
