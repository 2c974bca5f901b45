package lamp.io.internal.format;

import java.util.ArrayList;
import java.util.List;
import lamp.api.InputException;
import lamp.io.internal.source.Lines;
import lamp.io.internal.source.Words;
import lamp.io.internal.table.CellText;

/** One person's line of a .ped file. It may hold millions of alleles, so none is copied. */
final class PedLine {
  private static final int NONE = -1;

  private final String line;
  private final Lines lines;
  private final List<String> person = new ArrayList<>();
  private final int count;
  private int start;
  private int end;

  PedLine(String line, Lines lines) {
    this.line = line;
    this.lines = lines;
    int fields = 0;
    for (; advance(); fields++) {
      if (fields < Pedigree.FIELDS) {
        person.add(line.substring(start, end));
      }
    }
    count = fields;
  }

  /** The number of fields. */
  int count() {
    return count;
  }

  /** The fields before the genotypes. */
  List<String> person() {
    return person;
  }

  /** Stores each variant's call at this shift. A genotype is two fields, or one such as AG. */
  void readCalls(List<Variant> variants, byte[] calls, int shift) {
    int alleles = count - Pedigree.FIELDS;
    boolean joined = alleles == variants.size();
    if (!joined && alleles != 2 * variants.size()) {
      throw wrongLength(variants.size());
    }
    end = 0;
    for (int field = 0; field < Pedigree.FIELDS; field++) {
      advance();
    }
    for (int index = 0; index < calls.length; index++) {
      Variant variant = variants.get(index);
      advance();
      if (joined && end - start != 2) {
        throw wrongLength(variants.size());
      }
      int one = firstAlleles(variant, start, joined ? start + 1 : end);
      if (!joined) {
        advance();
      }
      int other = firstAlleles(variant, joined ? start + 1 : start, end);
      if ((one == NONE) != (other == NONE)) {
        throw lines.error(
            "One allele of "
                + Words.quote(variant.id)
                + " is missing. Write 0 for both, or neither.");
      }
      int call =
          one == NONE
              ? PlinkFiles.MISSING
              : one != other
                  ? PlinkFiles.ONE_EACH
                  : one == 1 ? PlinkFiles.TWO_FIRST : PlinkFiles.TWO_SECOND;
      calls[index] |= (byte) (call << shift);
    }
  }

  private InputException wrongLength(int variants) {
    return lines.error(
        "The line has "
            + Words.count(count, "field")
            + ", but the "
            + Words.count(variants, "variant")
            + " of the .map file need "
            + (Pedigree.FIELDS + 2L * variants)
            + ". Give six for the person, and two for each variant.");
  }

  /** 1 if the allele is the variant's first, else 0. As in PLINK, the one seen first is second. */
  private int firstAlleles(Variant variant, int from, int to) {
    if (is(Variant.NO_ALLELE, from, to)) {
      return NONE;
    } else if (is(variant.second, from, to)) {
      return 0;
    } else if (is(variant.first, from, to)) {
      return 1;
    }
    String allele = line.substring(from, to).intern();
    if (variant.second.equals(Variant.NO_ALLELE)) {
      variant.second = allele;
      return 0;
    } else if (variant.first.equals(Variant.NO_ALLELE)) {
      variant.first = allele;
      return 1;
    }
    throw lines.error(
        Words.quote(variant.id)
            + " has a third allele: "
            + Words.list(List.of(variant.second, variant.first, allele))
            + ". Keep two, and write 0 for a missing one.");
  }

  private boolean is(String allele, int from, int to) {
    return allele.length() == to - from && line.startsWith(allele, from);
  }

  private boolean advance() {
    start = end;
    while (start < line.length() && CellText.isSpace(line.charAt(start))) {
      start++;
    }
    end = start;
    while (end < line.length() && !CellText.isSpace(line.charAt(end))) {
      end++;
    }
    return end > start;
  }
}
