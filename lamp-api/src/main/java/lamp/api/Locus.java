package lamp.api;

/**
 * Where a variant lies in the genome.
 *
 * @param chromosome the chromosome or contig, as its file names it
 * @param position the position on it in base pairs, from 1; 0 if the file does not know it
 */
public record Locus(String chromosome, long position) {
  /** Checks that the position is not negative. */
  public Locus {
    if (position < 0) {
      throw new InputException("The position " + position + " on " + chromosome + " is negative.");
    }
  }
}
