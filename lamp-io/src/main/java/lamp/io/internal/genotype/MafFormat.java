package lamp.io.internal.genotype;

import java.util.Set;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.format.FormatOption;
import lamp.io.internal.format.InputFile;
import lamp.io.internal.format.InputFormat;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.Text;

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
    return Set.of();
  }

  /** The name alone does not settle it, since an option that names a column asks for a table. */
  @Override
  public boolean matchesLayout(Text text, Options options) {
    return !options.expectsTable() && text.source().extension().equals("maf");
  }

  @Override
  public boolean matchesHeader(Text text, Options options) {
    return !options.expectsTable() && Mutations.hasHeader(text);
  }

  @Override
  public DataFile read(InputFile file) {
    return file.parsedAs(this, Mutations.read(file.text(), file.context()));
  }
}
