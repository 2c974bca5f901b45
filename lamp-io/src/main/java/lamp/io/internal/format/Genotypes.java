package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamp.api.Dataset;
import lamp.api.Transactions;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.Cells;

/**
 * A PLINK study, in which each variant becomes an item that the carriers of its minor allele hold.
 */
public final class Genotypes implements Parsed {
  private static final int UNCOUNTED = 0;
  private static final int MALE = 1;
  private static final int OTHER = 2;

  private final Source source;
  private final ReadContext context;
  private final Pedigree people;
  private final List<Variant> variants;
  private final byte[][] calls;
  private final List<ColumnSummary> summaries = new ArrayList<>();

  /** Each person's part in the allele counts: none, a male's or a female's. */
  private final byte[] kinds;

  Genotypes(
      Source source, ReadContext context, Pedigree people, List<Variant> variants, byte[][] calls) {
    this.source = source;
    this.context = context;
    this.people = people;
    this.variants = variants;
    this.calls = calls;
    kinds = new byte[people.size()];
    for (int person = 0; person < kinds.length; person++) {
      kinds[person] =
          (byte) (!people.counts(person) ? UNCOUNTED : people.isMale(person) ? MALE : OTHER);
    }
  }

  @Override
  public boolean isGenotypes() {
    return true;
  }

  @Override
  public List<String> fullNames() {
    return people.fullNames();
  }

  @Override
  public int rowCount() {
    return people.size();
  }

  @Override
  public Cells label() {
    return PlinkCodes.decodePhenotype(people.phenotype(context));
  }

  @Override
  public List<Cells> covariates() {
    for (String name : context.options().ownCovariates()) {
      if (!name.equalsIgnoreCase("sex")) {
        throw source.error(
            "The only covariate in PLINK data is sex, not "
                + Words.quote(name)
                + ". Give others with --covariate-file.");
      }
    }
    return context.options().ownCovariates().isEmpty() ? List.of() : List.of(people.sex(context));
  }

  @Override
  public List<String> rowNames() {
    return people.names();
  }

  @Override
  public Dataset items(int[] rows) {
    boolean recessive = "recessive".equals(context.options().model);
    double maxMaf = context.options().maxMaf == 0 ? 0.5 : context.options().maxMaf;
    List<String> allNames = names();
    List<String> names = new ArrayList<>();
    byte[][] itemCalls = new byte[calls.length][];
    byte[] carriers = new byte[calls.length];
    long cells = 0;
    int common = 0;
    for (int index = 0; index < calls.length; index++) {
      Variant variant = variants.get(index);
      int[] alleles = alleleCounts(variant, calls[index]);
      boolean firstIsMinor = alleles[0] <= alleles[1];
      double maf = Math.min(alleles[0], alleles[1]) / (double) Math.max(1, alleles[0] + alleles[1]);
      // A bit for each call that makes a carrier.
      int carrier =
          1 << (firstIsMinor ? PlinkFiles.TWO_FIRST : PlinkFiles.TWO_SECOND)
              | (recessive ? 0 : 1 << PlinkFiles.ONE_EACH);
      int support = variant.isExcluded() || maf > maxMaf ? 0 : support(calls[index], carrier, rows);
      String name = allNames.get(index);
      String detail =
          "minor allele "
              + (firstIsMinor ? variant.first : variant.second)
              + ", frequency "
              + Math.round(maf * 1000) / 1000.0;
      if (support > 0) {
        itemCalls[names.size()] = calls[index];
        carriers[names.size()] = (byte) carrier;
        names.add(name);
        cells += support;
        summaries.add(new ColumnSummary(index + 1, name, "variant", detail, List.of(name)));
      } else {
        common += maf > maxMaf ? 1 : 0;
        String why =
            variant.isExcluded()
                ? "negative position"
                : maf > maxMaf ? "above --max-maf" : "no carrier";
        summaries.add(
            new ColumnSummary(index + 1, name, Roles.IGNORED, detail + ", " + why, List.of()));
      }
    }
    if (names.size() < calls.length) {
      int unusable = calls.length - names.size() - common;
      context.notice(
          source,
          ("Of " + Words.count(calls.length, "variant") + ", left out: ")
              + (common == 0 ? "" : common + " above --max-maf")
              + (common == 0 || unusable == 0 ? "" : ", and ")
              + (unusable == 0 ? "" : unusable + " with no carrier or a negative position")
              + ".");
    }
    Transactions.Builder builder =
        Transactions.builder(rows.length, Limits.checkCells(source, cells));
    addRows(builder, rows, itemCalls, carriers, names.size());
    return Dataset.of(builder.build(names.size()), names);
  }

  /** The variants' ids. One that is a dot, or is shared, is told apart by its place. */
  private List<String> names() {
    Map<String, Integer> uses = new HashMap<>();
    for (Variant variant : variants) {
      uses.put(variant.id, uses.getOrDefault(variant.id, 0) + 1);
    }
    List<String> names = new ArrayList<>();
    Set<String> taken = new HashSet<>(uses.keySet());
    for (Variant variant : variants) {
      String name = variant.id;
      if (name.equals(".") || uses.getOrDefault(name, 0) > 1) {
        context.notice(
            source, "Variants with no id of their own are named by chromosome and position.");
        name = (name.equals(".") ? "" : name + "@") + variant.chromosome + ":" + variant.position;
        while (!taken.add(name)) {
          name += "#" + (names.size() + 1);
        }
      }
      names.add(name);
    }
    return names;
  }

  /** The copies of the first and of the second allele, counted as by plink --freq. */
  private int[] alleleCounts(Variant variant, byte[] packed) {
    int[] tally = new int[12];
    for (int person = 0; person < kinds.length; person++) {
      tally[4 * kinds[person] + call(packed, person)]++;
    }
    int[] alleles = new int[2];
    for (int kind = MALE; kind <= OTHER; kind++) {
      int copies = variant.copies(kind == MALE);
      int mixed = copies == 2 ? tally[4 * kind + PlinkFiles.ONE_EACH] : 0;
      alleles[0] += copies * tally[4 * kind + PlinkFiles.TWO_FIRST] + mixed;
      alleles[1] += copies * tally[4 * kind + PlinkFiles.TWO_SECOND] + mixed;
    }
    return alleles;
  }

  private static int call(byte[] packed, int person) {
    return (packed[person >> 2] >> (2 * (person & 3))) & 3;
  }

  private static int support(byte[] packed, int carrier, int[] rows) {
    int support = 0;
    for (int person : rows) {
      support += (carrier >> call(packed, person)) & 1;
    }
    return support;
  }

  /** Copies out one byte of every variant at a time, which serves four people from the cache. */
  private static void addRows(
      Transactions.Builder builder, int[] rows, byte[][] itemCalls, byte[] carriers, int items) {
    byte[] quartet = new byte[items];
    int[] held = new int[items + 1];
    int loaded = -1;
    for (int person : rows) {
      if (person >> 2 != loaded) {
        loaded = person >> 2;
        for (int item = 0; item < items; item++) {
          quartet[item] = itemCalls[item][loaded];
        }
      }
      builder.addRow(held, carried(quartet, 2 * (person & 3), carriers, held));
    }
  }

  private static int carried(byte[] quartet, int shift, byte[] carriers, int[] held) {
    int length = 0;
    for (int item = 0; item < quartet.length; item++) {
      held[length] = item;
      length += (carriers[item] >> ((quartet[item] >> shift) & 3)) & 1;
    }
    return length;
  }

  @Override
  public List<ColumnSummary> columns() {
    return summaries;
  }
}
