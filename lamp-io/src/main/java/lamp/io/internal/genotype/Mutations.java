package lamp.io.internal.genotype;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import lamp.api.Dataset;
import lamp.api.Transactions;
import lamp.io.internal.format.Parsed;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;
import lamp.io.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A MAF file, in which a gene is an item that each sample with a mutation in it holds. */
final class Mutations implements Parsed {
  private static final String GENE = "Hugo_Symbol";
  private static final String SAMPLE = "Tumor_Sample_Barcode";
  private static final String EFFECT = "Variant_Classification";

  /** The values of Variant_Classification that leave the protein as it is. */
  private static final Set<String> SILENT =
      Set.of("silent", "intron", "igr", "rna", "3'utr", "5'utr", "3'flank", "5'flank");

  private final Source source;
  private final Vocabulary genes = new Vocabulary();
  private final Map<String, Set<String>> genesOfSample = new LinkedHashMap<>();
  private int outsideGenes;
  private int silent;

  /** Where the columns are, from 0. The effect is at -1 if there is no such column. */
  private record Header(int gene, int sample, int effect) {
    static @Nullable Header of(@Nullable String line) {
      List<String> names = line == null ? List.of() : cells(line, Limits.COLUMNS);
      Header header = new Header(find(names, GENE), find(names, SAMPLE), find(names, EFFECT));
      return header.gene < 0 || header.sample < 0 ? null : header;
    }

    private static int find(List<String> names, String wanted) {
      for (int index = 0; index < names.size(); index++) {
        if (names.get(index).equalsIgnoreCase(wanted)) {
          return index;
        }
      }
      return -1;
    }

    int width() {
      return 1 + Math.max(gene, Math.max(sample, effect));
    }
  }

  private Mutations(Source source) {
    this.source = source;
  }

  /** Whether the first line that is no remark names the gene and the sample. */
  static boolean hasHeader(Text text) {
    try (Lines lines = text.lines()) {
      String line = nextRecord(lines);
      return line != null
          && line.toLowerCase(Locale.ROOT).contains("hugo_symbol")
          && Header.of(line) != null;
    }
  }

  static Mutations read(Text text, ReadContext context) {
    Mutations mutations = new Mutations(text.source());
    try (Lines lines = text.lines()) {
      Header header = Header.of(nextRecord(lines));
      if (header == null) {
        throw lines.error(
            "A MAF file of mutations has the columns "
                + (GENE + " and " + SAMPLE)
                + ", with tabs between them. For another table, give --format tsv.");
      }
      for (String line = nextRecord(lines); line != null; line = nextRecord(lines)) {
        context.options().monitor.check();
        // Files that were joined end to end repeat the header, perhaps in another order.
        Header repeated = line.contains(SAMPLE) ? Header.of(line) : null;
        if (repeated != null) {
          header = repeated;
        } else {
          mutations.add(cells(line, header.width()), header, lines);
        }
      }
    }
    mutations.report(context);
    return mutations;
  }

  private static @Nullable String nextRecord(Lines lines) {
    String line = lines.next();
    while (line != null && (line.isBlank() || line.startsWith("#"))) {
      line = lines.next();
    }
    return line;
  }

  /** The first cells. A quote is plain text in this format, but R puts a pair around each cell. */
  private static List<String> cells(String line, int count) {
    List<String> cells = new ArrayList<>();
    for (int start = 0; start <= line.length() && cells.size() < count; ) {
      int tab = line.indexOf('\t', start);
      int end = tab < 0 ? line.length() : tab;
      String cell = CellText.clean(line.substring(start, end));
      boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
      cells.add(quoted ? cell.substring(1, cell.length() - 1) : cell);
      start = end + 1;
    }
    return cells;
  }

  private void add(List<String> cells, Header header, Lines lines) {
    if (cells.size() <= Math.max(header.gene(), header.sample())
        || cells.get(header.sample()).isEmpty()) {
      throw lines.error(
          "The line lacks its "
              + (cells.size() <= header.gene() ? GENE : SAMPLE)
              + ". Check that the file was written in full, with tabs between the cells.");
    }
    Set<String> held = row(cells.get(header.sample()));
    String gene = cells.get(header.gene());
    if (gene.equalsIgnoreCase("Unknown") || gene.equals(".") || CellText.isMissing(gene)) {
      outsideGenes++;
      return;
    }
    int code = genes.code(gene, lines.number());
    Limits.checkItems(source, code + 1);
    held.add(genes.texts().get(code));
    boolean classified = header.effect() >= 0 && header.effect() < cells.size();
    silent += classified && SILENT.contains(CellText.key(cells.get(header.effect()))) ? 1 : 0;
  }

  private Set<String> row(String sample) {
    return genesOfSample.computeIfAbsent(sample, unseen -> new HashSet<>());
  }

  private void report(ReadContext context) {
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
    }
  }

  @Override
  public int rowCount() {
    return genesOfSample.size();
  }

  @Override
  public List<String> rowNames() {
    return new ArrayList<>(genesOfSample.keySet());
  }

  @Override
  public Cells label() {
    throw source.error(
        "A MAF file has no outcome. Give one with --labels FILE: a sample and its value on each"
            + " line.");
  }

  @Override
  public boolean addEmptyRow(String name) {
    return genesOfSample.putIfAbsent(name, Set.of()) == null;
  }

  /** The items are in the order of their names, so that the order of the lines does not matter. */
  @Override
  public Dataset items(int[] rows) {
    List<Set<String>> held = new ArrayList<>(genesOfSample.values());
    Set<String> used = new HashSet<>();
    for (int row : rows) {
      used.addAll(held.get(row));
    }
    List<String> names = new ArrayList<>(used);
    names.sort(CellText.ORDER);
    Transactions.Builder builder = Transactions.builder();
    int[] items = new int[names.size()];
    for (int row : rows) {
      int length = 0;
      for (String gene : held.get(row)) {
        items[length++] = Collections.binarySearch(names, gene, CellText.ORDER);
      }
      builder.addRow(items, length);
    }
    return Dataset.of(builder.build(names.size()), names);
  }
}
