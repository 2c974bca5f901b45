package lamp.io.internal.genotype;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.format.FormatOption;
import lamp.io.internal.format.InputFile;
import lamp.io.internal.format.InputFormat;
import lamp.io.internal.source.Source;

/** PLINK's binary files: a .bed file with its .bim and .fam. */
public final class BedFormat implements InputFormat {
  @Override
  public String name() {
    return "bed";
  }

  @Override
  public String description() {
    return "PLINK genotypes in a .bed file, with its .bim and .fam";
  }

  @Override
  public Set<FormatOption> options() {
    return EnumSet.of(
        FormatOption.COVARIATE,
        FormatOption.MODEL,
        FormatOption.MAX_MAF,
        FormatOption.HETEROPLASMY);
  }

  @Override
  public List<String> extensions() {
    return List.of("bed");
  }

  @Override
  public boolean matchesBytes(Source source) {
    return source.startsWith(0x6c, 0x1b);
  }

  @Override
  public boolean isText() {
    return false;
  }

  @Override
  public Path mainFile(Path path) {
    return PlinkFiles.mainFile(path, false);
  }

  @Override
  public DataFile read(InputFile file) {
    return file.parsedAs(this, BedFile.read(file.source(), file.context()));
  }
}
