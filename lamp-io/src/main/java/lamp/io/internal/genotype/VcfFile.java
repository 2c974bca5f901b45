package lamp.io.internal.genotype;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Source;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;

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
  private final VcfSamples samples;
  private final MergedSites sites;
  private final double size;

  /** One copy of each allele of a single letter. */
  private final Map<String, String> letters = new HashMap<>();

  private String chromosome = "";
  private boolean onX;
  private int variantCount;
  private int multiallelic;
  private int failed;
  private int withoutGenotypes;

  private VcfFile(Source source, ReadContext context, ByteLines lines) {
    this.source = source;
    this.context = context;
    this.lines = lines;
    List<String> names = readHeader(source, lines);
    calls = new VcfCalls(lines, names);
    samples = new VcfSamples(source, names);
    study = new Genotypes(source, context, samples, Ploidy.ofSamples(names.size()));
    sites = new MergedSites(study);
    size = source.isPipe() ? 0 : (double) source.knownSize();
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
    if (!contig.equals(chromosome)) {
      chromosome = contig;
      // PLINK writes X as 23. Were that an autosome, it would have no haploid calls.
      onX = Ploidy.plainName(contig).equals("X") || contig.equals("23");
    }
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
    long place = Long.parseLong(position);
    boolean split = alternates.length > 1;
    List<Variant> needed = new ArrayList<>(alternates.length);
    int before = variantCount;
    for (String alternate : alternates) {
      Variant variant =
          new Variant(
              ++variantCount,
              chromosome,
              place,
              id.isEmpty() ? Variant.NO_ID : id,
              shared(alternate),
              shared(reference),
              split);
      if (study.needs(variant)) {
        needed.add(variant);
      }
    }
    Limits.checkColumns(source, lines.number(), study.added() + sites.size() + needed.size());
    if (!needed.isEmpty()) {
      failed += filter.equals("PASS") || filter.equals(".") ? 0 : 1;
      multiallelic += split ? 1 : 0;
    }
    // What the file as a whole tells must not depend on which of its variants are needed.
    if (!needed.isEmpty() || onX || !sites.hasReference()) {
      readCalls(!split && alternates[0].equals(".") ? 0 : alternates.length, needed, before);
    }
  }

  /** The site's variants are numbered from {@code before + 1}. */
  private void readCalls(int alternates, List<Variant> needed, int before) {
    calls.read(alternates);
    if (!sites.hasReference() && calls.hasReference()) {
      sites.seeReference();
    }
    if (onX) {
      samples.seeOnX(calls.of(1));
    }
    double done = size == 0 ? 0 : lines.position() / size;
    for (Variant variant : needed) {
      sites.add(variant, calls.of(variant.number() - before), calls.halfCalled, done);
    }
  }

  private String shared(String allele) {
    String known = allele.length() == 1 ? letters.putIfAbsent(allele, allele) : null;
    return known == null ? allele : known;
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
    if (variantCount == 0) {
      throw source.error(
          withoutGenotypes == 0
              ? "There is a header but no variants. Check that the file was written in full."
              : "No line has the field GT. Turn dosages or likelihoods into genotypes first.");
    }
    tell(
        sites.finish(),
        "No call is 0/0, as in a file merged from single samples, so",
        "call",
        "of ./. were taken for 0/0. That hides sites that were not read in a sample; to tell the"
            + " two apart, call the samples jointly.");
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
