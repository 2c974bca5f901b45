package lamp.stats.internal.leads;

import java.util.List;

/**
 * A pattern is 1 in its rows and 0 in the others. Where one of its columns has a gap it takes its
 * mean, so that gaps which go with the outcome are no evidence for it.
 */
final class PatternTerms implements LeadTerms {
  private final RowSample sample;
  private final int[] listed;

  PatternTerms(RowSample sample) {
    this.sample = sample;
    listed = new int[sample.size()];
  }

  @Override
  public RowSample sample() {
    return sample;
  }

  @Override
  public List<double[]> of(int[] items) {
    long[] inside = sample.holding(items);
    double[] term = sample.indicator(inside);
    if (sample.hasGaps(items)) {
      long[] known = sample.knowing(items);
      double mean = (double) RowSample.count(inside) / Math.max(1, RowSample.count(known));
      for (int place = 0; place < term.length; place++) {
        term[place] = (known[place >>> 6] >>> place & 1) == 0 ? mean : term[place];
      }
    }
    return List.of(term);
  }

  /** The other rows have the same z but for its sign, so the fewer are listed. */
  @Override
  public double scoreZ(int[] items, LeadModel model) {
    if (sample.hasGaps(items)) {
      model.charge(steps(items, model.size()));
      return model.fit().scoreZ(of(items).get(0));
    }
    long[] bits = sample.holding(items);
    boolean most = 2L * RowSample.count(bits) > sample.size();
    long[] all = most ? sample.everyRow() : bits;
    int count = 0;
    for (int word = 0; word < bits.length; word++) {
      for (long rest = most ? all[word] & ~bits[word] : bits[word]; rest != 0; rest &= rest - 1) {
        listed[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
      }
    }
    model.charge(listedSteps(count, model.size()));
    double z = model.fit().scoreZ(listed, count);
    return most ? -z : z;
  }

  @Override
  public double steps(int[] items, int leads) {
    if (sample.hasGaps(items)) {
      return sample.size() * (leads + 16.0);
    }
    double share = 1;
    for (int item : items) {
      share *=
          (double) sample.data().transactions().support(item)
              / sample.data().transactions().rowCount();
    }
    return listedSteps(Math.min(share, 1 - share) * sample.size(), leads);
  }

  private double listedSteps(double count, int leads) {
    boolean survival = sample.data().outcome().orElseThrow().time().isPresent();
    return 1.5 * count * (leads + 6)
        + sample.size() * (survival ? 10 : 0.2)
        + 2.0 * leads * leads
        + 500;
  }

  @Override
  public int[][] factors(int[] items) {
    return new int[][] {items};
  }
}
