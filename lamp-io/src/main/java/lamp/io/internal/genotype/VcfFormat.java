package lamp.io.internal.genotype;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.format.DataFile;
import lamp.io.internal.format.FormatOption;
import lamp.io.internal.format.InputFile;
import lamp.io.internal.format.InputFormat;
import lamp.io.internal.source.Source;

/** The Variant Call Format. */
public final class VcfFormat implements InputFormat {
  @Override
  public String name() {
    return "vcf";
  }

  @Override
  public String description() {
    return "genotypes in the Variant Call Format";
  }

  @Override
  public Set<FormatOption> options() {
    return EnumSet.of(FormatOption.MODEL, FormatOption.MAX_MAF, FormatOption.HETEROPLASMY);
  }

  @Override
  public List<String> extensions() {
    return List.of("vcf", "gvcf");
  }

  @Override
  public boolean matchesBytes(Source source) {
    return source.startsWith("##fileformat=VCF")
        || source.startsWith("#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\t")
        || isBcf(source);
  }

  private static boolean isBcf(Source source) {
    return source.startsWith('B', 'C', 'F', 2);
  }

  @Override
  public boolean isText() {
    return false;
  }

  @Override
  public DataFile read(InputFile file) {
    Source source = file.source();
    if (isBcf(source)) {
      throw source.error("This is BCF. Pipe it in as text: bcftools view FILE | lamp run - ...");
    }
    return new DataFile(source, this, "UTF-8", VcfFile.read(source, file.context()));
  }
}
