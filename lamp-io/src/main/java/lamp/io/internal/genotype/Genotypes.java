package lamp.io.internal.genotype;

import java.util.List;
import java.util.Set;
import lamp.api.Dataset;
import lamp.api.Locus;
import lamp.io.internal.format.ColumnSummary;
import lamp.io.internal.format.Parsed;
import lamp.io.internal.format.WantedItems;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.table.Cells;
import org.jspecify.annotations.Nullable;

/**
 * A study of genotypes. Its reader offers each variant and adds the calls of those that are needed,
 * which are packed at once: as items, or for judging the items of an earlier result.
 */
final class Genotypes implements Parsed {
  private final Source source;
  private final ReadContext context;
  private final People samples;
  private final int people;
  private final Ploidy ploidy;
  private final long[] founders;
  private final HeapBudget budget;
  private final VariantItems items;
  private final @Nullable VariantList extraction;
  private final @Nullable WantedVariants wanted;
  private int added;

  Genotypes(Source source, ReadContext context, People samples, Ploidy ploidy) {
    this.source = source;
    this.context = context;
    this.samples = samples;
    this.ploidy = ploidy;
    people = samples.names().size();
    founders = samples.founders();
    budget = new HeapBudget(source, Runtime.getRuntime().maxMemory());
    items = new VariantItems(source, context, ploidy, people);
    Set<String> listed = context.extracted();
    extraction = listed == null ? null : new VariantList(listed);
    wanted = WantedVariants.of(source, context, ploidy);
  }

  /** Whether the variant's calls are needed. Ask once for each, in the order of the file. */
  boolean needs(Variant variant) {
    context.checkCancelled();
    ploidy.see(variant);
    return (extraction == null || extraction.keeps(VariantNames.aliases(variant)))
        && (wanted == null || wanted.needs(variant));
  }

  /** Whether every variant is needed, so that part of the file tells the size of the whole. */
  boolean needsAll() {
    return extraction == null && wanted == null;
  }

  /**
   * Adds the next variant that is needed. It may change the calls.
   *
   * @param done the share of the file that has been read; 0 if that is not known
   */
  void add(Variant variant, Calls calls, double done) {
    added++;
    ploidy.apply(variant, calls, context.options().heteroplasmy);
    AlleleCounts counts = AlleleCounts.of(calls, founders);
    if (wanted != null) {
      wanted.add(variant, calls, counts);
    } else {
      budget.add(items.add(variant, calls, counts));
      budget.check(needsAll() ? done : 0);
    }
  }

  /** The number of variants that were added. */
  int added() {
    return added;
  }

  HeapBudget budget() {
    return budget;
  }

  /** About how many bytes a variant with these calls would take. */
  double measure(Variant variant, Calls calls) {
    return items.measure(variant, calls, AlleleCounts.of(calls, founders));
  }

  @Override
  public Dataset items(int[] rows) {
    report();
    return items.items(rows);
  }

  @Override
  public void judge(int[] rows, WantedItems asked) {
    if (wanted == null) {
      asked.matchIn(items(rows));
      context.notice(
          source,
          "The patterns name no alleles, so each variant stands for its minor allele in this file."
              + " Where that was the other one in an earlier study, its effect is reversed.");
    } else {
      report();
      wanted.judge(rows, asked);
    }
  }

  private void report() {
    if (extraction != null) {
      extraction.report("variant", source, context);
    }
    ploidy.report(source, context);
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
  public @Nullable Cells sexes() {
    return samples.sexes(context);
  }

  @Override
  public @Nullable Cells treatment() {
    return "sex".equalsIgnoreCase(context.options().treatment) ? sexes() : null;
  }

  @Override
  public boolean hasSexLinkedItems() {
    return wanted != null ? wanted.isSexLinked() : items.isSexLinked();
  }

  @Override
  public List<ColumnSummary> columns() {
    return items.summaries();
  }

  @Override
  public List<Locus> loci() {
    return items.loci();
  }
}
