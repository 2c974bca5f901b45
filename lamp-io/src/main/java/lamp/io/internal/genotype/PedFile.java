package lamp.io.internal.genotype;

import java.util.Arrays;
import java.util.List;
import lamp.api.InputException;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;

/** Reads a .ped file: on each line a person, and then two alleles for each variant. */
final class PedFile {
  private static final int NONE = -1;

  private final Lines lines;
  private final List<Variant> variants;
  private final CallsByPerson calls;

  /** Each variant's alleles so far. As in PLINK, the one that is seen first is the second. */
  private final String[] firsts;

  private final String[] seconds;

  private PedFile(Lines lines, List<Variant> variants) {
    this.lines = lines;
    this.variants = variants;
    calls = new CallsByPerson(variants.size());
    firsts = new String[variants.size()];
    Arrays.fill(firsts, Variant.NO_ALLELE);
    seconds = firsts.clone();
  }

  static Genotypes read(Text ped, List<Variant> variants, ReadContext context) {
    Pedigree people = new Pedigree(ped.source());
    try (Lines lines = ped.lines()) {
      PedFile file = new PedFile(lines, variants);
      for (String line = lines.next(); line != null; line = lines.next()) {
        context.options().monitor.check();
        int count = Fields.count(line);
        if (count > 0 && !line.startsWith("#")) {
          Fields fields = new Fields(line);
          List<String> person = fields.take(Pedigree.FIELDS);
          file.readCalls(fields, count);
          people.add(person, lines);
        }
      }
      Ploidy ploidy = Ploidy.of(people, variants, ped.source(), context);
      Genotypes study = new Genotypes(ped.source(), context, people, ploidy);
      file.addTo(study);
      return study;
    }
  }

  /**
   * As PLINK does, puts first the allele that is rarer in the whole file. That settles a tie among
   * the founders.
   */
  private void addTo(Genotypes study) {
    Calls one = new Calls(study.rowCount());
    long[] everyone = Calls.everyone(study.rowCount());
    for (int index = 0; index < variants.size(); index++) {
      Variant variant = variants.get(index).withAlleles(firsts[index], seconds[index]);
      calls.copy(index, one);
      if (one.copies(true, everyone) > one.copies(false, everyone)) {
        one.swapAlleles();
        variant = variant.withAllelesSwapped();
      }
      if (study.needs(variant)) {
        study.add(variant, one, (index + 1.0) / variants.size());
      }
    }
  }

  /** A genotype is two fields, or one such as AG. */
  private void readCalls(Fields fields, int count) {
    int alleles = count - Pedigree.FIELDS;
    boolean joined = alleles == variants.size();
    if (!joined && alleles != 2 * variants.size()) {
      throw wrongLength(count);
    }
    calls.startPerson();
    for (int index = 0; index < variants.size(); index++) {
      fields.advance();
      if (joined && fields.end - fields.start != 2) {
        throw wrongLength(count);
      }
      int one = firstAlleles(index, fields.line, fields.start, fields.end - (joined ? 1 : 0));
      if (!joined) {
        fields.advance();
      }
      int other = firstAlleles(index, fields.line, fields.start + (joined ? 1 : 0), fields.end);
      calls.set(index, code(index, one, other));
    }
  }

  private int code(int variant, int one, int other) {
    if ((one == NONE) != (other == NONE)) {
      throw lines.error(
          "One allele of "
              + Words.quote(variants.get(variant).id())
              + " is missing. Write 0 for both, or neither.");
    } else if (one == NONE) {
      return Calls.MISSING;
    }
    return one != other ? Calls.ONE_EACH : one == 1 ? Calls.TWO_FIRST : Calls.TWO_SECOND;
  }

  private InputException wrongLength(int count) {
    return lines.error(
        "The line has "
            + Words.count(count, "field")
            + ", but the "
            + Words.count(variants.size(), "variant")
            + " of the .map file need "
            + (Pedigree.FIELDS + 2L * variants.size())
            + ". Give six for the person, and two for each variant.");
  }

  /** 1 if the allele is the variant's first, 0 if it is the second, and NONE if it is missing. */
  private int firstAlleles(int variant, String line, int from, int to) {
    if (is(Variant.NO_ALLELE, line, from, to)) {
      return NONE;
    } else if (is(seconds[variant], line, from, to)) {
      return 0;
    } else if (is(firsts[variant], line, from, to)) {
      return 1;
    }
    String allele = line.substring(from, to).intern();
    if (seconds[variant].equals(Variant.NO_ALLELE)) {
      seconds[variant] = allele;
      return 0;
    } else if (firsts[variant].equals(Variant.NO_ALLELE)) {
      firsts[variant] = allele;
      return 1;
    }
    throw lines.error(
        Words.quote(variants.get(variant).id())
            + " has a third allele: "
            + Words.list(List.of(seconds[variant], firsts[variant], allele))
            + ". Keep two, and write 0 for a missing one.");
  }

  private static boolean is(String allele, String line, int from, int to) {
    return allele.length() == to - from && line.startsWith(allele, from);
  }
}
