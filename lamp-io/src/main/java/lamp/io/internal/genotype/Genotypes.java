package lamp.io.internal.genotype;

import java.util.ArrayList;
import java.util.List;
import lamp.api.Dataset;
import lamp.api.Locus;
import lamp.io.internal.format.ColumnSummary;
import lamp.io.internal.format.Parsed;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Cells;
import org.jspecify.annotations.Nullable;

/** A study in which each variant becomes an item that the carriers of its minor allele hold. */
final class Genotypes implements Parsed {
  private final Source source;
  private final ReadContext context;
  private final Samples samples;
  private final int people;
  private final Ploidy ploidy;
  private final long[] founders;
  private final boolean recessive;
  private final double maxMaf;

  private final List<Variant> variants = new ArrayList<>();
  private final List<MinorAllele> minors = new ArrayList<>();

  /** For each variant, its carriers; null if it is left out whichever rows are kept. */
  private final List<long @Nullable []> carriers = new ArrayList<>();

  private final List<ColumnSummary> summaries = new ArrayList<>();
  private final List<Locus> loci = new ArrayList<>();

  /** The text of each frequency, in thousandths, that has been shown. */
  private final @Nullable String[] frequencies = new String[501];

  private record MinorAllele(String allele, double frequency) {}

  Genotypes(Source source, ReadContext context, Samples samples, Ploidy ploidy) {
    this.source = source;
    this.context = context;
    this.samples = samples;
    this.ploidy = ploidy;
    people = samples.names().size();
    founders = samples.founders();
    recessive = "recessive".equals(context.options().model);
    maxMaf = context.options().maxMaf == 0 ? 0.5 : context.options().maxMaf;
  }

  /** Adds the next variant, counting its alleles as plink --freq does. It may change the calls. */
  void add(Variant variant, Calls calls) {
    context.options().monitor.check();
    ploidy.apply(variant, calls);
    long first = calls.copies(true, founders);
    long second = calls.copies(false, founders);
    boolean firstIsMinor = first <= second;
    double frequency = Math.min(first, second) / (double) Math.max(1, first + second);
    variants.add(variant);
    minors.add(new MinorAllele(firstIsMinor ? variant.first() : variant.second(), frequency));
    boolean wanted = variant.position() >= 0 && frequency <= maxMaf;
    long[] set = wanted ? calls.carriers(firstIsMinor, recessive) : null;
    carriers.add(set == null || Calls.shared(set, set) == 0 ? null : set);
  }

  int variantCount() {
    return variants.size();
  }

  @Override
  public Dataset items(int[] rows) {
    ploidy.report(source, context);
    long[] kept = Calls.nobody(people);
    for (int person : rows) {
      Calls.add(kept, person);
    }
    List<String> variantNames = VariantNames.of(variants, source, context);
    List<String> names = new ArrayList<>();
    List<long[]> sets = new ArrayList<>();
    long cells = 0;
    for (int index = 0; index < variants.size(); index++) {
      long[] set = carriers.get(index);
      int support = set == null ? 0 : Calls.shared(set, kept);
      describe(index, variantNames.get(index), support > 0);
      if (set != null && support > 0) {
        names.add(variantNames.get(index));
        sets.add(set);
        cells += support;
      }
    }
    reportLeftOut(names.size());
    long[][] bySet = sets.toArray(new long[0][]);
    // The rows are the largest thing that a reading holds, so make room for them.
    for (List<?> done : List.of(sets, carriers, variants, minors)) {
      done.clear();
    }
    int cellCount = Limits.checkCells(source, cells);
    return Dataset.of(CarrierRows.of(bySet, rows, cellCount, context.options().monitor), names);
  }

  private void describe(int index, String name, boolean isItem) {
    Variant variant = variants.get(index);
    MinorAllele minor = minors.get(index);
    String detail = "minor allele " + minor.allele() + ", frequency " + shown(minor.frequency());
    if (isItem) {
      summaries.add(new ColumnSummary(index + 1, name, "variant", detail, List.of(name)));
      if (variant.hasLocus()) {
        loci.add(new Locus(variant.chromosome(), variant.position()));
      }
      return;
    }
    String why =
        variant.position() < 0
            ? "negative position"
            : minor.frequency() > maxMaf ? "above --max-maf" : "no carrier";
    summaries.add(new ColumnSummary(index + 1, name, "ignored", detail + ", " + why, List.of()));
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
    if (items == variants.size()) {
      return;
    }
    int common = 0;
    for (MinorAllele minor : minors) {
      common += minor.frequency() > maxMaf ? 1 : 0;
    }
    int unusable = variants.size() - items - common;
    context.notice(
        source,
        ("Of " + Words.count(variants.size(), "variant") + ", left out: ")
            + (common == 0 ? "" : common + " above --max-maf")
            + (common == 0 || unusable == 0 ? "" : ", and ")
            + (unusable == 0 ? "" : unusable + " with no carrier or a negative position")
            + ".");
  }

  @Override
  public boolean isGenotypes() {
    return true;
  }

  @Override
  public int rowCount() {
    return people;
  }

  @Override
  public List<String> rowNames() {
    return samples.names();
  }

  @Override
  public List<String> fullNames() {
    return samples.fullNames();
  }

  @Override
  public Cells label() {
    return samples.phenotype(context);
  }

  @Override
  public List<Cells> covariates() {
    return samples.covariates(context);
  }

  @Override
  public List<ColumnSummary> columns() {
    return summaries;
  }

  @Override
  public List<Locus> loci() {
    return loci;
  }
}
