package lamp.io.internal.genotype;

/** The copies of a variant's two alleles, counted as plink --freq does. */
record AlleleCounts(int first, int second) {
  static AlleleCounts of(Calls calls, long[] people) {
    return new AlleleCounts(calls.copies(true, people), calls.copies(false, people));
  }

  boolean firstIsMinor() {
    return first <= second;
  }

  double minorFrequency() {
    return Math.min(first, second) / (double) Math.max(1, (long) first + second);
  }
}
