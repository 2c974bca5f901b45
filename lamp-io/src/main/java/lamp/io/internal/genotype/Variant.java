package lamp.io.internal.genotype;

/**
 * A variant with two alleles, as its file describes it.
 *
 * @param number its place among the file's variants, from 1
 * @param chromosome empty if the file does not tell
 * @param position negative if PLINK is to skip the variant
 * @param id a dot if there is none
 * @param first PLINK's A1, or ALT; it counts as minor when the two are equally frequent
 * @param second PLINK's A2, or REF
 * @param split whether the first allele is one of several ALT alleles, each set against the rest
 */
record Variant(
    int number,
    String chromosome,
    long position,
    String id,
    String first,
    String second,
    boolean split) {
  /** PLINK's code for an allele that is missing or was never seen. */
  static final String NO_ALLELE = "0";

  /** What stands for the id of a variant that has none. */
  static final String NO_ID = ".";

  /** The name for all alleles but this one. */
  static String allBut(String allele) {
    return "not " + allele;
  }

  /** The name of the first allele, or else of what it is set against. */
  String allele(boolean isFirst) {
    return isFirst ? first : split ? allBut(first) : second;
  }

  Variant withAlleles(String newFirst, String newSecond) {
    return new Variant(number, chromosome, position, id, newFirst, newSecond, split);
  }

  Variant withAllelesSwapped() {
    String newFirst = second;
    String newSecond = first;
    return withAlleles(newFirst, newSecond);
  }

  boolean hasLocus() {
    return !chromosome.isEmpty();
  }
}
