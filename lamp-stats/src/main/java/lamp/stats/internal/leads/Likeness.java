package lamp.stats.internal.leads;

import java.util.List;

/**
 * Finds the lead that a candidate is most like: by the correlation of their rows, whatever its
 * sign. For two products it is the geometric mean of their factors' correlations, in the better
 * matching.
 */
final class Likeness {
  private final RowSample sample;
  private final LeadTerms terms;
  private final long[][][] leads;
  private final int[][] supports;

  Likeness(LeadTerms terms, Pool pool, List<Integer> chosen) {
    sample = terms.sample();
    this.terms = terms;
    leads = new long[chosen.size()][][];
    supports = new int[leads.length][];
    for (int lead = 0; lead < leads.length; lead++) {
      leads[lead] = rows(pool.items(chosen.get(lead)));
      supports[lead] = counts(leads[lead]);
    }
  }

  /** The place of the most similar lead, and of equal ones the first. */
  int nearest(int[] items) {
    double[] likeness = toEach(items);
    int nearest = 0;
    for (int lead = 1; lead < likeness.length; lead++) {
      nearest = likeness[lead] > likeness[nearest] ? lead : nearest;
    }
    return nearest;
  }

  /** The candidate's likeness to each lead, from 0 to 1. */
  double[] toEach(int[] items) {
    long[][] own = rows(items);
    int[] counts = counts(own);
    double[] likeness = new double[leads.length];
    for (int lead = 0; lead < leads.length; lead++) {
      for (int shift = 0; shift < own.length; shift++) {
        double product = 1;
        for (int factor = 0; factor < own.length; factor++) {
          int theirs = (factor + shift) % own.length;
          product *=
              correlation(own[factor], counts[factor], leads[lead][theirs], supports[lead][theirs]);
        }
        likeness[lead] = Math.max(likeness[lead], own.length == 1 ? product : Math.sqrt(product));
      }
    }
    return likeness;
  }

  private double correlation(long[] first, double inFirst, long[] second, double inSecond) {
    int both = 0;
    for (int word = 0; word < first.length; word++) {
      both += Long.bitCount(first[word] & second[word]);
    }
    double rows = sample.size();
    double spread = Math.sqrt(inFirst * (rows - inFirst) * inSecond * (rows - inSecond));
    return spread == 0 ? 0 : Math.abs(both * rows - inFirst * inSecond) / spread;
  }

  private long[][] rows(int[] items) {
    int[][] factors = terms.factors(items);
    long[][] rows = new long[factors.length][];
    for (int factor = 0; factor < rows.length; factor++) {
      rows[factor] = sample.holding(factors[factor]);
    }
    return rows;
  }

  private static int[] counts(long[][] rows) {
    int[] counts = new int[rows.length];
    for (int factor = 0; factor < counts.length; factor++) {
      counts[factor] = RowSample.count(rows[factor]);
    }
    return counts;
  }
}
