package lamp.io.internal.genotype;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.format.FormatOption;
import lamp.io.internal.format.InputFile;
import lamp.io.internal.format.InputFormat;
import lamp.io.internal.source.Text;

/** PLINK's text files: a .ped file with its .map. */
public final class PedFormat implements InputFormat {
  @Override
  public String name() {
    return "ped";
  }

  @Override
  public String description() {
    return "PLINK genotypes in a .ped file, with its .map";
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
    return List.of("ped");
  }

  @Override
  public Path mainFile(Path path) {
    return PlinkFiles.mainFile(path, true);
  }

  @Override
  public DataFile read(InputFile file) {
    Text ped = file.text();
    Text map = PlinkFiles.companion(file.source(), "map", file.context());
    return file.parsedAs(this, PedFile.read(ped, VariantFile.read(map, false), file.context()));
  }
}
