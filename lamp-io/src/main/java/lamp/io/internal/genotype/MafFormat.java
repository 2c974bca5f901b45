package lamp.io.internal.genotype;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.format.FormatOption;
import lamp.io.internal.format.InputFile;
import lamp.io.internal.format.InputFormat;
import lamp.io.internal.format.XlsxFormat;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.Text;
import lamp.io.internal.table.CellText;

/** The Mutation Annotation Format of cancer studies, with a line for each mutation. */
public final class MafFormat implements InputFormat {
  @Override
  public String name() {
    return "maf";
  }

  @Override
  public String description() {
    return "somatic mutations, in which each gene is an item";
  }

  @Override
  public Set<FormatOption> options() {
    return EnumSet.of(FormatOption.LABEL, FormatOption.SHEET);
  }

  /** The name alone does not settle it, since an option that names a column asks for a table. */
  @Override
  public boolean matchesLayout(Text text, Options options) {
    return !options.expectsTable() && text.source().extension().equals("maf");
  }

  /** A label that names no column of the header is a gene, and asks for no table. */
  @Override
  public boolean matchesHeader(Text text, Options options) {
    if (!MafLines.mayBeMaf(text)) {
      return false;
    }
    try (MafLines lines = MafLines.of(text)) {
      List<String> names = lines.next() ? lines.cells() : List.of();
      String label = options.ownLabel();
      Options rest = options.copy();
      if (label != null && !CellText.isDigits(label) && MafColumns.find(names, label) < 0) {
        rest.label = null;
      }
      return !rest.expectsTable() && MafColumns.of(names) != null;
    }
  }

  @Override
  public DataFile read(InputFile file) {
    boolean workbook = XlsxFormat.isWorkbook(file.source());
    if (!workbook && file.options().sheet != null) {
      throw file.source().error("`sheet()` is for a workbook, but this is text. Leave it out.");
    }
    try (MafLines lines = workbook ? MafLines.of(file.sheet(this)) : MafLines.of(file.text())) {
      return file.parsedAs(this, Mutations.read(file.source(), lines, file.context()));
    }
  }
}
