package lamp.io.internal.genotype;

import java.util.ArrayList;
import java.util.List;
import lamp.api.InputException;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.ReadContext;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;
import lamp.io.internal.table.Notation;

/**
 * Reads what plink --recode A and plink2 --export A write: on each line a person, and then the
 * copies of each variant's counted allele. A column is named rs1_G or, with the other allele,
 * rs1_G(/A).
 */
final class RawFile {
  private static final List<String> HEADER =
      List.of("FID", "IID", "PAT", "MAT", "SEX", "PHENOTYPE");

  /** A dosage this near to a whole number is a call, as by default in PLINK 2. */
  private static final double HARD_CALL = 0.1 + 1e-9;

  private static final int SKIPPED = -1;

  /** What stands for the counted allele of a column that does not name it. */
  private static final String UNNAMED = "counted";

  private final Lines lines;
  private final List<Variant> variants = new ArrayList<>();

  /** For each column after the sixth, its variant. Those that mark heterozygotes are skipped. */
  private final int[] variantOfColumn;

  private final CallsByPerson calls;
  private long uncertain;

  private RawFile(Lines lines, String header) {
    this.lines = lines;
    int columns = Fields.count(header) - Pedigree.FIELDS;
    Limits.checkColumns(lines.source(), lines.number(), columns);
    variantOfColumn = new int[columns];
    Fields names = new Fields(header);
    names.take(Pedigree.FIELDS);
    for (int column = 0; names.advance(); column++) {
      String name = names.text();
      if (column > 0 && name.equals(variants.get(variants.size() - 1).id() + "_HET")) {
        variantOfColumn[column] = SKIPPED;
      } else {
        variantOfColumn[column] = variants.size();
        variants.add(variant(variants.size() + 1, name));
      }
    }
    calls = new CallsByPerson(variants.size());
  }

  /** Whether the line starts with the names of the six fields of a person. */
  static boolean isHeader(String line) {
    return new Fields(line.startsWith("#") ? line.substring(1) : line)
        .take(Pedigree.FIELDS)
        .equals(HEADER);
  }

  /** Whether this is no allele's name, but stands in for one that the file did not give. */
  static boolean isUnnamed(String allele) {
    return allele.equals(UNNAMED) || allele.equals(Variant.allBut(UNNAMED));
  }

  /** A variant whose first allele is the counted one. */
  private static Variant variant(int number, String column) {
    int bracket = column.endsWith(")") ? column.lastIndexOf("(/") : -1;
    String name = bracket < 0 ? column : column.substring(0, bracket);
    int cut = name.lastIndexOf('_');
    String counted = cut <= 0 ? UNNAMED : name.substring(cut + 1);
    String other =
        bracket < 0 ? Variant.allBut(counted) : column.substring(bracket + 2, column.length() - 1);
    return new Variant(
        number, "", 0, cut <= 0 ? column : name.substring(0, cut), counted, other, false);
  }

  static Genotypes read(Text text, ReadContext context) {
    try (Lines lines = text.lines()) {
      String header = lines.next();
      while (header != null && header.isBlank()) {
        header = lines.next();
      }
      if (header == null || !isHeader(header)) {
        throw lines.error(
            "A .raw file starts with "
                + String.join(" ", HEADER)
                + ". Write it with plink --recode A.");
      }
      RawFile file = new RawFile(lines, header.stripLeading().replaceFirst("^#\\s*", ""));
      Pedigree people = new Pedigree(text.source());
      for (String line = lines.next(); line != null; line = lines.next()) {
        context.options().monitor.check();
        Fields fields = new Fields(line);
        List<String> person = fields.take(Pedigree.FIELDS);
        if (!person.isEmpty()) {
          file.readCalls(fields, person.size());
          people.add(person, lines);
        }
      }
      return file.study(people, header.indexOf('\t') >= 0, context);
    }
  }

  private void readCalls(Fields fields, int personFields) {
    calls.startPerson();
    for (int variant : variantOfColumn) {
      if (!fields.advance()) {
        throw wrongLength(fields);
      } else if (variant != SKIPPED) {
        calls.set(variant, code(fields, variant));
      }
    }
    if (personFields < Pedigree.FIELDS || fields.advance()) {
      throw wrongLength(fields);
    }
  }

  private InputException wrongLength(Fields fields) {
    return lines.error(
        "The line has "
            + Words.count(Fields.count(fields.line), "field")
            + ", but the header has "
            + (Pedigree.FIELDS + variantOfColumn.length)
            + ". Check that the file was written in full.");
  }

  private int code(Fields fields, int variant) {
    int copies = fields.line.charAt(fields.start) - '0';
    if (fields.end - fields.start > 1 || copies < 0 || copies > 2) {
      copies = CellText.isMissing(fields.text()) ? -1 : nearestCopies(fields.text(), variant);
    }
    return switch (copies) {
      case 0 -> Calls.TWO_SECOND;
      case 1 -> Calls.ONE_EACH;
      case 2 -> Calls.TWO_FIRST;
      default -> Calls.MISSING;
    };
  }

  /** The call that a dosage amounts to, or -1. */
  private int nearestCopies(String text, int variant) {
    String number = Notation.POINT.parse(text);
    double dosage = number == null ? -1 : Double.parseDouble(number);
    if (dosage < 0 || dosage > 2) {
      throw lines.error(
          Words.quote(text)
              + " is not a number of alleles of "
              + Words.quote(variants.get(variant).id())
              + ". Write 0, 1, 2 or NA. If the file is a table, give `format(tsv)`.");
    } else if (Math.abs(dosage - Math.rint(dosage)) > HARD_CALL) {
      uncertain++;
      return -1;
    }
    return (int) Math.rint(dosage);
  }

  private Genotypes study(Pedigree people, boolean tabbed, ReadContext context) {
    if (uncertain > 0) {
      context.notice(
          lines.source(),
          "Taken as missing: "
              + Words.count(uncertain, "dosage")
              + " more than 0.1 from a whole number.");
    }
    Ploidy ploidy = Ploidy.withoutChromosomes(people);
    Genotypes study = new Genotypes(lines.source(), context, people, ploidy);
    Calls one = new Calls(people.size());
    boolean countsReference = tabbed && countsSomeMajorAllele(people, one);
    for (int index = 0; index < variants.size(); index++) {
      Variant variant = variants.get(index);
      calls.copy(index, one);
      if (countsReference) {
        one.swapAlleles();
        variant = variant.withAllelesSwapped();
      }
      if (study.needs(variant)) {
        ploidy.inferX(variant, one);
        study.add(variant, one, (index + 1.0) / variants.size());
      }
    }
    return study;
  }

  /**
   * PLINK 1.9 counts the minor allele, and writes spaces. PLINK 2 counts REF, and writes tabs. On a
   * tie, both take for minor what is A1 in a .bed file, so it matters which of them wrote the file.
   */
  private boolean countsSomeMajorAllele(Pedigree people, Calls one) {
    long[] founders = people.founders();
    for (int index = 0; index < variants.size(); index++) {
      calls.copy(index, one);
      if (one.copies(true, founders) > one.copies(false, founders)) {
        return true;
      }
    }
    return false;
  }
}
