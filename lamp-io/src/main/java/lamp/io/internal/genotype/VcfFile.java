package lamp.io.internal.genotype;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Cells;

/**
 * Reads a VCF of version 4.0 to 4.5 in one pass, holding one line at a time.
 *
 * <p>HTSJDK makes an object of every call, which is too slow. For 2,000 people and 30,000 variants,
 * version 5.0.2 took 6.6 s of processor time just to visit the genotypes, bcftools view 3.0 s to
 * rewrite them, and lamp inspect with this class 1.8 s.
 */
final class VcfFile {
  private static final List<String> COLUMNS =
      List.of("#CHROM", "POS", "ID", "REF", "ALT", "QUAL", "FILTER", "INFO", "FORMAT");

  private final Source source;
  private final ReadContext context;
  private final ByteLines lines;
  private final VcfCalls calls;
  private final Genotypes study;
  private String chromosome = "";
  private int multiallelic;
  private int failed;
  private int withoutGenotypes;

  /** A VCF tells nothing of its samples but their names. */
  private record Header(Source source, List<String> names) implements Samples {
    @Override
    public List<String> fullNames() {
      return List.of();
    }

    @Override
    public long[] founders() {
      return Calls.everyone(names.size());
    }

    @Override
    public Cells phenotype(ReadContext context) {
      throw source.error(
          "A VCF has no outcome. Give one with --labels FILE: a sample and its value on each line.");
    }

    @Override
    public List<Cells> covariates(ReadContext context) {
      return List.of();
    }
  }

  private VcfFile(Source source, ReadContext context, ByteLines lines) {
    this.source = source;
    this.context = context;
    this.lines = lines;
    List<String> names = readHeader(source, lines);
    calls = new VcfCalls(lines, names);
    study =
        new Genotypes(source, context, new Header(source, names), Ploidy.ofSamples(names.size()));
  }

  static Genotypes read(Source source, ReadContext context) {
    try (InputStream in = source.stream()) {
      VcfFile file = new VcfFile(source, context, new ByteLines(source, in));
      while (file.lines.next()) {
        context.options().monitor.check();
        if (!file.lines.atEnd()) {
          file.readSite();
        }
      }
      file.report();
      return file.study;
    } catch (IOException e) {
      throw source.failed(e, 0);
    }
  }

  private static List<String> readHeader(Source source, ByteLines lines) {
    boolean more = lines.next();
    lines.at += source.startsWith(0xef, 0xbb, 0xbf) ? 3 : 0;
    while (more && (lines.startsWith("##") || lines.atEnd())) {
      more = lines.next();
    }
    if (!more) {
      throw source.error(
          "The file ends before the line #CHROM. Check that it was written in full.");
    }
    for (String column : COLUMNS) {
      if (column.equals("FORMAT") && lines.atEnd()) {
        break;
      } else if (!lines.field().equals(column)) {
        throw lines.error(
            "After the lines that start with ##, a VCF names its columns, with tabs between them: "
                + String.join(" ", COLUMNS)
                + " and the samples. Correct this line.");
      }
      lines.takeTab();
    }
    return readSamples(lines);
  }

  private static List<String> readSamples(ByteLines lines) {
    List<String> names = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (; !lines.atEnd(); lines.takeTab()) {
      String name = CellText.clean(lines.field());
      if (!seen.add(name)) {
        throw lines.error(
            "The sample " + Words.quote(name) + " appears twice. Remove or rename one.");
      }
      names.add(name);
    }
    if (names.isEmpty()) {
      throw lines.error("This VCF lists sites but no samples. Give one that has their genotypes.");
    }
    return names;
  }

  private void readSite() {
    if (lines.startsWith("#")) {
      throw lines.error(
          "A header line comes after the data has begun. Join VCF files with bcftools concat.");
    }
    String contig = field();
    chromosome = contig.equals(chromosome) ? chromosome : contig;
    String position = field();
    if (contig.isEmpty() || !CellText.isDigits(position) || position.length() > 18) {
      throw lines.error(
          Words.quote(contig + " " + position)
              + " is not a chromosome and a position. Correct the line.");
    }
    String id = field();
    String reference = field();
    String[] alternates = field().split(",", -1);
    field();
    String filter = field();
    lines.skipField();
    tab();
    String format = lines.field();
    if (!hasGenotypes(format)) {
      withoutGenotypes++;
      return;
    }
    Limits.checkColumns(source, lines.number(), study.variantCount() + alternates.length);
    failed += filter.equals("PASS") || filter.equals(".") ? 0 : 1;
    boolean split = alternates.length > 1;
    multiallelic += split ? 1 : 0;
    calls.read(!split && alternates[0].equals(".") ? 0 : alternates.length);
    long place = Long.parseLong(position);
    for (int index = 0; index < alternates.length; index++) {
      String other = split ? "not " + alternates[index] : reference;
      Variant variant =
          new Variant(chromosome, place, id.isEmpty() ? "." : id, alternates[index], other, split);
      study.add(variant, calls.of(index + 1));
    }
  }

  private boolean hasGenotypes(String format) {
    if (format.equals("GT") || format.startsWith("GT:")) {
      return true;
    } else if ((format + ":").contains(":GT:")) {
      throw lines.error(
          "GT must come first in " + Words.quote(format) + ". Put it first, in every sample too.");
    } else if (lines.atEnd()) {
      tab();
    }
    return false;
  }

  /** The next field, which a tab must end. */
  private String field() {
    String text = lines.field();
    tab();
    return text;
  }

  private void tab() {
    if (!lines.takeTab()) {
      throw lines.error(
          "The line ends before its genotypes. Check that the file was written in full, with tabs"
              + " between the fields.");
    }
  }

  private void report() {
    if (study.variantCount() == 0) {
      throw source.error(
          withoutGenotypes == 0
              ? "There is a header but no variants. Check that the file was written in full."
              : "No line has the field GT. Turn dosages or likelihoods into genotypes first.");
    }
    tell(withoutGenotypes, "Skipped", "site", "with no field GT.");
    tell(multiallelic, "Split", "site", "with several ALT alleles into a variant for each.");
    tell(failed, "Kept", "site", "that failed a FILTER. To drop them: bcftools view -f PASS,.");
    tell(calls.halfMissing(), "Taken as missing:", "call", "with one allele unknown, as in ./1.");
    if (lines.isUnterminated()) {
      context.notice(source, "The last line has no line break, so the file may be cut off.");
    }
  }

  private void tell(long count, String before, String noun, String after) {
    if (count > 0) {
      context.notice(source, before + " " + Words.count(count, noun) + " " + after);
    }
  }
}
