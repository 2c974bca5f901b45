package lamp.io.internal.format;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.table.Delimited;
import lamp.io.internal.table.Header;
import lamp.io.internal.table.Records;
import lamp.io.internal.table.Table;
import lamp.io.internal.table.TableColumn;
import lamp.io.internal.table.TableParser;
import lamp.io.internal.table.Transposition;

/**
 * A matrix with a line for each gene and a column for each sample, as Roary, Panaroo and pyseer
 * use. Only its name tells it from a table whose rows are genes.
 */
public final class RtabFormat implements InputFormat {
  @Override
  public String name() {
    return "rtab";
  }

  @Override
  public String description() {
    return "genes in rows and samples in columns, as 0 and 1";
  }

  @Override
  public Set<FormatOption> options() {
    return EnumSet.of(
        FormatOption.LABEL,
        FormatOption.IGNORE,
        FormatOption.COVARIATE,
        FormatOption.NEGATIONS,
        FormatOption.ABSENT,
        FormatOption.TIME);
  }

  @Override
  public List<String> extensions() {
    return List.of("rtab");
  }

  @Override
  public DataFile read(InputFile file) {
    return file.parsedAs(this, samples(file, Delimited.open(file.text()), false));
  }

  /**
   * A row for each sample, from records that each give a gene's name and who holds it.
   *
   * @param tags whether the file has locus tags where the records have 1
   */
  static Parsed samples(InputFile file, Records genes, boolean tags) {
    Table table = TableParser.parse(file.source(), file.context(), genes, Header.GIVEN, Set.of());
    Table samples = Transposition.of(table, file.context(), true);
    for (TableColumn gene : tags ? samples.columns() : List.<TableColumn>of()) {
      gene.declarePresence();
    }
    return new WideTable(samples, file.context(), WideTable.Layout.GENES);
  }
}
