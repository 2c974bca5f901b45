package lamp.stats.internal.leads;

import java.util.List;

/** How candidates enter a regression on a sample of rows. */
interface LeadTerms {
  RowSample sample();

  /** The terms that come with the candidate, and last the one that is tested. */
  List<double[]> of(int[] items);

  /** The signed z of the score test for the candidate, given a model. */
  double scoreZ(int[] items, LeadModel model);

  /** The work of {@link #scoreZ} in a model of this many leads. */
  double steps(int[] items, int leads);

  /** The factors of which the tested term is the product, but for any that all candidates share. */
  int[][] factors(int[] items);
}
