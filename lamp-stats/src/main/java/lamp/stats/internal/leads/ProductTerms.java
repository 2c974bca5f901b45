package lamp.stats.internal.leads;

import java.util.ArrayList;
import java.util.List;
import lamp.api.Feature;
import org.jspecify.annotations.Nullable;

/**
 * An interaction is the product of two items, or of a pattern and the treatment. It enters with its
 * two factors, and with a term for the rows in which either is not known.
 */
final class ProductTerms implements LeadTerms {
  private static final int TERMS_PER_LEAD = 3;

  private final RowSample sample;
  private final long @Nullable [] treated;

  ProductTerms(RowSample sample) {
    this.sample = sample;
    Feature treatment = sample.data().treatment().orElse(null);
    treated = treatment == null ? null : sample.second(treatment);
  }

  @Override
  public RowSample sample() {
    return sample;
  }

  @Override
  public List<double[]> of(int[] items) {
    long[] known = sample.knowing(items);
    long[] first = treated == null ? sample.holding(items[0]) : sample.holding(items);
    long[] second = treated == null ? sample.holding(items[1]) : treated.clone();
    long[] both = new long[known.length];
    for (int word = 0; word < known.length; word++) {
      both[word] = first[word] & second[word];
    }
    List<double[]> terms = new ArrayList<>();
    if (sample.hasGaps(items)) {
      if (treated != null) {
        terms.add(sample.indicator(treated));
      }
      for (int word = 0; word < known.length; word++) {
        first[word] &= known[word];
        second[word] &= known[word];
      }
      terms.add(sample.indicator(known));
    }
    terms.add(sample.indicator(first));
    terms.add(sample.indicator(second));
    terms.add(sample.indicator(both));
    return terms;
  }

  @Override
  public double scoreZ(int[] items, LeadModel model) {
    List<double[]> terms = of(items);
    int last = terms.size() - 1;
    return model.fitWith(terms.subList(0, last)).scoreZ(terms.get(last));
  }

  @Override
  public double steps(int[] items, int leads) {
    return LeadModel.fitSteps(sample.size(), TERMS_PER_LEAD * (leads + 1));
  }

  @Override
  public int[][] factors(int[] items) {
    return treated == null ? new int[][] {{items[0]}, {items[1]}} : new int[][] {items};
  }
}
