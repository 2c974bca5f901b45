package lamp.io.internal.genotype;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamp.io.internal.source.Limits;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.Text;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;

/** PLINK's lists of variants: a .map file or, with the alleles, a .bim file. */
final class VariantFile {
  private final Lines lines;
  private final boolean withAlleles;

  /** One copy of each chromosome's name and of each allele. */
  private final Map<String, String> shared = new HashMap<>();

  private VariantFile(Lines lines, boolean withAlleles) {
    this.lines = lines;
    this.withAlleles = withAlleles;
  }

  /** Reads the file, which may lack the column of genetic distances. */
  static List<Variant> read(Text text, boolean withAlleles) {
    List<Variant> variants = new ArrayList<>();
    try (Lines lines = text.lines()) {
      VariantFile file = new VariantFile(lines, withAlleles);
      for (String line = lines.next(); line != null; line = lines.next()) {
        List<String> fields = CellText.words(line);
        if (!fields.isEmpty() && !fields.get(0).startsWith("#")) {
          variants.add(file.variant(variants.size() + 1, line, fields));
          Limits.checkColumns(text.source(), lines.number(), variants.size());
        }
      }
    }
    return variants;
  }

  private Variant variant(int number, String line, List<String> fields) {
    int last = fields.size() - (withAlleles ? 3 : 1);
    String position = last < 2 || last > 3 ? "" : fields.get(last);
    boolean negative = position.startsWith("-");
    String digits = CellText.withoutZeroFraction(negative ? position.substring(1) : position);
    if (!CellText.isDigits(digits) || digits.length() > 18) {
      throw lines.error(
          Words.quote(line)
              + " is not a variant. Give its chromosome, id, distance and position"
              + (withAlleles ? ", then its two alleles." : "."));
    }
    return new Variant(
        number,
        share(fields.get(0)),
        negative ? -Long.parseLong(digits) : Long.parseLong(digits),
        fields.get(1),
        withAlleles ? share(fields.get(last + 1)) : Variant.NO_ALLELE,
        withAlleles ? share(fields.get(last + 2)) : Variant.NO_ALLELE,
        false);
  }

  private String share(String text) {
    String known = shared.putIfAbsent(text, text);
    return known == null ? text : known;
  }
}
