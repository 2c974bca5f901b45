package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;

/** A line of a .map or .bim file, with its two alleles. */
final class Variant {
  /** PLINK's code for an allele that is missing or was never seen. */
  static final String NO_ALLELE = "0";

  final String chromosome;
  final String id;
  final String position;

  /** PLINK's A1, which is the minor allele when the two are equally frequent. */
  String first = NO_ALLELE;

  /** PLINK's A2. */
  String second = NO_ALLELE;

  private Variant(String chromosome, String id, String position) {
    this.chromosome = chromosome.intern();
    this.id = id;
    this.position = position;
  }

  /** Reads a .bim file, or a .map file with or without its genetic distances. */
  static List<Variant> read(Text text, boolean withAlleles) {
    List<Variant> variants = new ArrayList<>();
    try (Lines lines = text.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        List<String> fields = CellText.words(line);
        if (fields.isEmpty() || fields.get(0).startsWith("#")) {
          continue;
        }
        int last = fields.size() - (withAlleles ? 3 : 1);
        if (last < 2
            || last > 3
            || !CellText.isDigits(CellText.key(fields.get(last).replace("-", "")))) {
          throw lines.error(
              Words.quote(line)
                  + " is not a variant. Give its chromosome, id, distance and position"
                  + (withAlleles ? ", then its two alleles." : "."));
        }
        Variant variant = new Variant(fields.get(0), fields.get(1), fields.get(last));
        if (withAlleles) {
          variant.first = fields.get(last + 1).intern();
          variant.second = fields.get(last + 2).intern();
        }
        variants.add(variant);
        Limits.checkColumns(text.source(), lines.number(), variants.size());
      }
    }
    return variants;
  }

  /** Whether a negative position marks it as to be skipped. */
  boolean isExcluded() {
    return position.startsWith("-");
  }

  /** How many copies of its chromosome a person has. */
  int copies(boolean male) {
    return switch (chromosome.toUpperCase(Locale.ROOT)) {
      case "23", "X", "CHR23", "CHRX" -> male ? 1 : 2;
      case "24", "Y", "CHR24", "CHRY" -> male ? 1 : 0;
      default -> 2;
    };
  }
}
