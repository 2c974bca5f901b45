package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Delimited;
import lamp.io.internal.table.Records;
import lamp.io.internal.table.Records.Row;
import org.jspecify.annotations.Nullable;

/**
 * The gene_presence_absence.csv of Roary and Panaroo: a line for each gene, with some columns about
 * it and then, for each isolate, the locus tags of its copies.
 */
public final class RoaryFormat implements InputFormat {

  /**
   * The columns about a gene, in lower case. Panaroo and older versions of Roary write only some,
   * and Roary's verbose output has Inference after the isolates.
   */
  private static final Set<String> ABOUT_GENE =
      Set.of(
          "gene",
          "non-unique gene name",
          "annotation",
          "no. isolates",
          "no. sequences",
          "avg sequences per isolate",
          "genome fragment",
          "order within fragment",
          "accessory fragment",
          "accessory order with fragment",
          "qc",
          "min group size nuc",
          "max group size nuc",
          "avg group size nuc",
          "inference");

  /** How far down a title may push the header. */
  private static final int FIRST_LINES = 6;

  @Override
  public String name() {
    return "roary";
  }

  @Override
  public String description() {
    return "Roary's or Panaroo's gene_presence_absence.csv";
  }

  @Override
  public Set<FormatOption> options() {
    return EnumSet.of(FormatOption.IGNORE, FormatOption.NEGATIONS);
  }

  @Override
  public boolean matchesHeader(Text text, Options options) {
    List<String> sample = text.sample();
    for (String line : sample.subList(0, Math.min(sample.size(), FIRST_LINES))) {
      String start =
          CellText.key(line.substring(0, Math.min(line.length(), 80)))
              .replace("\"", "")
              .stripLeading();
      if (start.startsWith("gene") && start.contains("non-unique gene name")) {
        return !options.transpose && options.id == null;
      }
    }
    return false;
  }

  @Override
  public DataFile read(InputFile file) {
    return file.parsedAs(
        this,
        RtabFormat.samples(file, new GeneLines(Delimited.open(file.text()), file.source()), true));
  }

  /** The lines as a .Rtab file has them, so that no locus tag is kept in memory. */
  private static final class GeneLines implements Records {
    private final Records records;
    private final Source source;
    private @Nullable Row header;
    private int titles;
    private final List<Integer> isolates = new ArrayList<>();
    private int end;

    GeneLines(Records records, Source source) {
      this.records = records;
      this.source = source;
    }

    @Override
    public @Nullable Row next() {
      Row row = records.next();
      if (row == null || row.extent() == 0) {
        return row;
      }
      if (header == null && !CellText.key(row.get(0)).equals("gene") && ++titles < FIRST_LINES) {
        return new Row(List.of(), row.line());
      }
      boolean names = header == null;
      if (header == null) {
        header = row;
        findIsolates(row);
      } else if (row.size() < end || row.extent() > header.extent()) {
        throw source.error(
            row.line(),
            "The row has "
                + Words.count(row.size(), "cell")
                + ", but line "
                + header.line()
                + " has "
                + header.extent()
                + ". Put quotes around an annotation that holds a comma, and check that the file was written in full.");
      }
      names |= row.cells().equals(header.cells());
      List<String> cells = new ArrayList<>(List.of(row.get(0)));
      for (int isolate : isolates) {
        String cell = row.get(isolate);
        cells.add(
            names
                ? cell
                : CellText.isMissing(cell) || cell.equals("0") || cell.equals("-") ? "0" : "1");
      }
      return new Row(cells, row.line());
    }

    private void findIsolates(Row names) {
      for (int index = 0; index < names.extent(); index++) {
        if (!ABOUT_GENE.contains(CellText.key(names.get(index)))) {
          isolates.add(index);
          end = index + 1;
        }
      }
      if (isolates.isEmpty() || isolates.get(0) < 2) {
        throw source.error(
            names.line(),
            "The header should have Gene, Non-unique Gene name and Annotation, and then the isolates. For another table of genes, give `format(csv)` `transpose()`.");
      }
    }

    @Override
    public char separator() {
      return records.separator();
    }

    @Override
    public void close() {
      records.close();
    }
  }
}
