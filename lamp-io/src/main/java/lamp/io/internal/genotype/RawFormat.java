package lamp.io.internal.genotype;

import java.util.EnumSet;
import java.util.Set;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.format.FormatOption;
import lamp.io.internal.format.InputFile;
import lamp.io.internal.format.InputFormat;
import lamp.io.internal.source.Options;
import lamp.io.internal.source.Text;

/** PLINK's counts of alleles, which are known by their header. */
public final class RawFormat implements InputFormat {
  @Override
  public String name() {
    return "raw";
  }

  @Override
  public String description() {
    return "PLINK's counts of alleles, from --recode A";
  }

  @Override
  public Set<FormatOption> options() {
    return EnumSet.of(FormatOption.COVARIATE, FormatOption.MODEL, FormatOption.MAX_MAF);
  }

  @Override
  public boolean matchesHeader(Text text, Options options) {
    return !options.expectsTable()
        && !text.sample().isEmpty()
        && RawFile.isHeader(text.sample().get(0));
  }

  @Override
  public DataFile read(InputFile file) {
    return file.parsedAs(this, RawFile.read(file.text(), file.context()));
  }
}
