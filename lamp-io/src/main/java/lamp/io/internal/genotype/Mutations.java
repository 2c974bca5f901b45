package lamp.io.internal.genotype;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import lamp.api.Dataset;
import lamp.api.RowSet;
import lamp.api.Transactions;
import lamp.io.internal.format.Parsed;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import org.jspecify.annotations.Nullable;

/** A MAF file, in which a gene is an item that each sample with a mutation in it holds. */
final class Mutations implements Parsed {
  private final Source source;
  private final ReadContext context;
  private final @Nullable VariantList extraction;

  /** The gene that is the outcome, and so no item. */
  private final @Nullable String outcomeGene;

  private final Map<String, Integer> rowOfSample = new LinkedHashMap<>();
  private final Map<String, Carriers> carriersOfGene = new HashMap<>();
  private final Set<String> failures = new LinkedHashSet<>();
  private int failed;
  private int outsideGenes;
  private int silent;
  private int unclassified;

  /** The rows of one gene's mutations, as they come. */
  private static final class Carriers {
    private int[] rows = new int[2];
    private int size;

    void add(int row) {
      if (size == 0 || rows[size - 1] != row) {
        rows = size < rows.length ? rows : Arrays.copyOf(rows, 2 * size);
        rows[size++] = row;
      }
    }

    RowSet packed() {
      Arrays.sort(rows, 0, size);
      int listed = size;
      size = 0;
      for (int index = 0; index < listed; index++) {
        add(rows[index]);
      }
      return RowSet.of(Arrays.copyOf(rows, size));
    }
  }

  private Mutations(Source source, ReadContext context) {
    this.source = source;
    this.context = context;
    Set<String> listed = context.extracted();
    extraction = listed == null ? null : new VariantList(listed);
    outcomeGene = context.options().ownLabel();
  }

  static Mutations read(Source source, MafLines lines, ReadContext context) {
    Mutations mutations = new Mutations(source, context);
    MafColumns columns = lines.next() ? MafColumns.of(lines.cells()) : null;
    if (columns == null) {
      throw source.error(
          lines.number(),
          "A MAF file of mutations has the columns "
              + (MafColumns.GENE + " and " + MafColumns.SAMPLE)
              + ", with tabs between them. For another table, give `format(tsv)`.");
    }
    while (lines.next()) {
      context.checkCancelled();
      // Files that were joined end to end repeat the header, perhaps in another order.
      MafColumns repeated = lines.mayHold(MafColumns.SAMPLE) ? MafColumns.of(lines.cells()) : null;
      if (repeated != null) {
        columns = repeated;
      } else {
        mutations.add(lines, columns);
      }
    }
    mutations.report();
    return mutations;
  }

  private void add(MafLines line, MafColumns columns) {
    String sample = line.cell(columns.sample());
    if (line.size() <= columns.gene() || sample.isEmpty()) {
      throw source.error(
          line.number(),
          "The line lacks its "
              + (line.size() <= columns.gene() ? MafColumns.GENE : MafColumns.SAMPLE)
              + ". Check that the file was written in full, with tabs between the cells.");
    }
    int row = rowOf(sample);
    String gene = line.cell(columns.gene());
    String failure = columns.failure(line);
    if (!failure.isEmpty()) {
      failed++;
      failures.add(failure);
    } else if (gene.equalsIgnoreCase("Unknown") || gene.equals(".") || CellText.isMissing(gene)) {
      outsideGenes++;
    } else if (gene.equals(outcomeGene)
        || extraction == null
        || extraction.keeps(columns.aliases(line))) {
      Carriers carriers = carriersOfGene.get(gene);
      if (carriers == null) {
        carriers = new Carriers();
        carriersOfGene.put(gene, carriers);
        Limits.checkItems(source, carriersOfGene.size());
      }
      carriers.add(row);
      unclassified += columns.effect() < 0 ? 1 : 0;
      silent += columns.isSilent(line) ? 1 : 0;
    }
  }

  private void report() {
    if (extraction != null) {
      extraction.report("mutation", source, context);
    }
    if (failed > 0) {
      context.notice(
          source,
          ("Skipped " + Words.count(failed, "mutation") + " that failed a FILTER: ")
              + Words.list(List.copyOf(failures))
              + ". To count them, remove that column.");
    }
    if (outsideGenes > 0) {
      context.notice(
          source, "Skipped " + Words.count(outsideGenes, "mutation") + " in no known gene.");
    }
    if (silent > 0) {
      context.notice(
          source,
          "Every listed mutation counts, even the "
              + silent
              + " silent or non-coding. To leave them out, remove their lines.");
    } else if (unclassified > 0) {
      context.notice(
          source, "Every listed mutation counts, as no column tells which of them are silent.");
    }
  }

  @Override
  public int rowCount() {
    return rowOfSample.size();
  }

  @Override
  public List<String> rowNames() {
    return new ArrayList<>(rowOfSample.keySet());
  }

  @Override
  public Cells label() {
    if (outcomeGene == null) {
      throw source.error(
          "A MAF file has no outcome. Give one with `labels(FILE)`: a sample and its value on each"
              + " line.");
    }
    Carriers carriers = carriersOfGene.get(outcomeGene);
    if (carriers == null) {
      throw source.error(
          ("`label()` names "
                  + Words.quote(outcomeGene)
                  + ", but no mutation in such a gene counts.")
              + Words.nearest(outcomeGene, genes())
              + " Name a gene, or give the outcome with `labels(FILE)`.");
    }
    int[] codes = new int[rowCount()];
    for (int row : carriers.packed().toArray()) {
      codes[row] = 1;
    }
    context.notice(
        source,
        ("The outcome is 1 for a sample with a mutation in " + Words.quote(outcomeGene) + ".")
            + " Samples with many mutations have more in every gene, so give their number as a"
            + " covariate, with `covariateFile(FILE)`.");
    return new Cells(
        source,
        outcomeGene,
        codes,
        List.of(new Cells.Value("0", 0, 0), new Cells.Value("1", 1, 0)));
  }

  @Override
  public boolean addEmptyRow(String name) {
    int before = rowCount();
    return rowOf(name) == before;
  }

  private int rowOf(String sample) {
    Integer known = rowOfSample.putIfAbsent(sample, rowCount());
    return known == null ? rowCount() - 1 : known;
  }

  private List<String> genes() {
    List<String> genes = new ArrayList<>(carriersOfGene.keySet());
    genes.sort(CellText.ORDER);
    return genes;
  }

  /** The items are in the order of their names, so that the order of the lines does not matter. */
  @Override
  public Dataset items(int[] rows) {
    UnaryOperator<RowSet> selection = RowSet.of(rows).selection();
    List<String> names = new ArrayList<>();
    List<RowSet> columns = new ArrayList<>();
    for (String gene : genes()) {
      Carriers carriers = carriersOfGene.remove(gene);
      RowSet column = carriers == null ? RowSet.EMPTY : selection.apply(carriers.packed());
      if (column.size() > 0 && !gene.equals(outcomeGene)) {
        names.add(gene);
        columns.add(column);
      }
    }
    return Dataset.of(Transactions.ofColumns(rows.length, columns), names);
  }
}
