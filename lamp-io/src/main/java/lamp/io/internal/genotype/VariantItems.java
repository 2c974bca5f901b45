package lamp.io.internal.genotype;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import lamp.api.Condition;
import lamp.api.Dataset;
import lamp.api.Feature;
import lamp.api.Locus;
import lamp.api.RowSet;
import lamp.api.Transactions;
import lamp.io.internal.format.ColumnSummary;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import org.jspecify.annotations.Nullable;

/** Makes of each variant an item that the carriers of its minor allele hold. */
final class VariantItems {
  /** The share of missing calls above which plink --geno drops a variant by default. */
  private static final double POORLY_CALLED = 0.1;

  private final Source source;
  private final ReadContext context;
  private final Ploidy ploidy;
  private final int people;
  private final boolean recessive;
  private final double maxMaf;
  private final List<Entry> entries = new ArrayList<>();
  private final List<ColumnSummary> summaries = new ArrayList<>();
  private final List<Locus> loci = new ArrayList<>();

  /** The text of each frequency, in thousandths, that has been shown. */
  private final @Nullable String[] frequencies = new String[501];

  private boolean sexLinked;

  /** A variant and its rows. Those are replaced when rows are left out, so as to be held once. */
  private static final class Entry {
    final Variant variant;
    final AlleleCounts counts;
    RowSet carriers = RowSet.EMPTY;
    RowSet missing = RowSet.EMPTY;

    Entry(Variant variant, AlleleCounts counts) {
      this.variant = variant;
      this.counts = counts;
    }

    String minorAllele() {
      return variant.allele(counts.firstIsMinor());
    }
  }

  private record Conditions(List<String> names, List<String> alleles, List<Locus> loci, int copies)
      implements IntFunction<List<Condition>> {
    @Override
    public List<Condition> apply(int item) {
      String allele = alleles.get(item);
      return List.of(
          Condition.of(names.get(item), Condition.Operator.AT_LEAST, copies)
              .onVariant(
                  RawFile.isUnnamed(allele) ? null : allele,
                  loci.isEmpty() ? null : loci.get(item)));
    }
  }

  VariantItems(Source source, ReadContext context, Ploidy ploidy, int people) {
    this.source = source;
    this.context = context;
    this.ploidy = ploidy;
    this.people = people;
    recessive = "recessive".equals(context.options().model);
    maxMaf = context.options().maxMaf == 0 ? 0.5 : context.options().maxMaf;
  }

  /** Adds the next variant, and returns about how many bytes it takes. */
  double add(Variant variant, Calls calls, AlleleCounts counts) {
    Entry entry = entry(variant, calls, counts);
    entries.add(entry);
    return bytes(entry);
  }

  /** About how many bytes the variant would take. */
  double measure(Variant variant, Calls calls, AlleleCounts counts) {
    return bytes(entry(variant, calls, counts));
  }

  private Entry entry(Variant variant, Calls calls, AlleleCounts counts) {
    Entry entry = new Entry(variant, counts);
    if (variant.position() >= 0 && counts.minorFrequency() <= maxMaf) {
      entry.carriers = calls.carriers(counts.firstIsMinor(), recessive);
      entry.missing = entry.carriers.size() == 0 ? RowSet.EMPTY : calls.missing();
    }
    return entry;
  }

  private double bytes(Entry entry) {
    return HeapBudget.BYTES_PER_VARIANT
        + HeapBudget.bytesOfSet(entry.carriers.size(), people)
        + HeapBudget.bytesOfSet(entry.missing.size(), people);
  }

  /** The items of these rows, which ascend. Call it once. */
  Dataset items(int[] rows) {
    if (rows.length < people) {
      UnaryOperator<RowSet> selection = RowSet.of(rows).selection();
      for (Entry entry : entries) {
        context.checkCancelled();
        entry.carriers = selection.apply(entry.carriers);
        entry.missing = selection.apply(entry.missing);
      }
    }
    List<Variant> variants = new ArrayList<>(entries.size());
    for (Entry entry : entries) {
      variants.add(entry.variant);
    }
    List<String> variantNames = VariantNames.of(variants, source, context);
    List<String> names = new ArrayList<>();
    List<String> alleles = new ArrayList<>();
    List<RowSet> columns = new ArrayList<>();
    List<Feature> features = new ArrayList<>();
    for (int index = 0; index < entries.size(); index++) {
      Entry entry = entries.get(index);
      String name = variantNames.get(index);
      summaries.add(summary(entry, name));
      if (entry.carriers.size() > 0) {
        names.add(name);
        alleles.add(entry.minorAllele());
        columns.add(entry.carriers);
        features.add(Feature.of(name, Feature.Kind.VARIANT, entry.missing));
        sexLinked |= ploidy.isSexLinked(entry.variant);
        if (entry.variant.hasLocus()) {
          loci.add(ploidy.locus(entry.variant));
        }
      }
    }
    reportLeftOut(names.size());
    reportPoorlyCalled(variantNames, rows.length);
    entries.clear();
    return Dataset.of(Transactions.ofColumns(rows.length, columns), names)
        .withConditions(features, new Conditions(names, alleles, loci, recessive ? 2 : 1));
  }

  private ColumnSummary summary(Entry entry, String name) {
    double frequency = entry.counts.minorFrequency();
    int number = entry.variant.number();
    String detail = "minor allele " + entry.minorAllele() + ", frequency " + shown(frequency);
    if (entry.carriers.size() > 0) {
      return new ColumnSummary(number, name, "variant", detail, List.of(name));
    }
    String why =
        entry.variant.position() < 0
            ? "negative position"
            : frequency > maxMaf ? "above `maxMaf()`" : "no carrier";
    return new ColumnSummary(number, name, "ignored", detail + ", " + why, List.of());
  }

  private String shown(double frequency) {
    int thousandths = (int) Math.round(frequency * 1000);
    String text = frequencies[thousandths];
    if (text == null) {
      text = Double.toString(thousandths / 1000.0);
      frequencies[thousandths] = text;
    }
    return text;
  }

  private void reportLeftOut(int items) {
    if (items == entries.size()) {
      return;
    }
    int common = 0;
    for (Entry entry : entries) {
      common += entry.counts.minorFrequency() > maxMaf ? 1 : 0;
    }
    int unusable = entries.size() - items - common;
    context.notice(
        source,
        ("Of " + Words.count(entries.size(), "variant") + ", left out: ")
            + (common == 0 ? "" : common + " above `maxMaf()`")
            + (common == 0 || unusable == 0 ? "" : ", and ")
            + (unusable == 0 ? "" : unusable + " with no carrier or a negative position")
            + ".");
  }

  /** Variants on Y are left aside, since half the people have none. */
  private void reportPoorlyCalled(List<String> names, int rows) {
    int count = 0;
    int most = 0;
    String worst = "";
    for (int index = 0; index < entries.size(); index++) {
      Entry entry = entries.get(index);
      int missing = entry.carriers.size() == 0 ? 0 : entry.missing.size();
      if (missing > Math.max(1, POORLY_CALLED * rows) && !ploidy.isOnY(entry.variant)) {
        count++;
        worst = missing > most ? names.get(index) : worst;
        most = Math.max(most, missing);
      }
    }
    if (count > 0) {
      context.notice(
          source,
          ("More than a tenth of the calls are missing in " + Words.count(count, "variant"))
              + (", most in " + Words.quote(worst) + " (" + most + " of " + rows + ").")
              + " Such variants are often badly called; plink --geno 0.1 drops them.");
    }
  }

  List<ColumnSummary> summaries() {
    return summaries;
  }

  List<Locus> loci() {
    return loci;
  }

  /** Whether some item lies on X or Y. */
  boolean isSexLinked() {
    return sexLinked;
  }
}
