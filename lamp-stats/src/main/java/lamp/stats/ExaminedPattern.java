package lamp.stats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import lamp.api.Outcome;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.essential.ItemTests;
import lamp.stats.internal.patterns.Finding;
import org.jspecify.annotations.Nullable;

/** A pattern that also tells what each of its items adds. */
final class ExaminedPattern extends FoundPattern {
  private final Outcome outcome;
  private final Finding finding;

  /** Shared by a result's patterns, and so used under its lock. */
  private final ItemTests tests;

  private @Nullable List<Contribution> contributions;

  ExaminedPattern(
      Analysis analysis, List<String> itemNames, Cutoff cutoff, Finding finding, ItemTests tests) {
    super(analysis, itemNames, cutoff, finding);
    this.finding = finding;
    this.tests = tests;
    outcome = analysis.labelled.outcome().orElseThrow();
  }

  @Override
  public OptionalDouble log10EssentialP() {
    double largest = log10P();
    for (Contribution contribution : contributions()) {
      largest = Math.max(largest, contribution.log10P());
    }
    return OptionalDouble.of(largest);
  }

  @Override
  public OptionalDouble log10AdjustedEssentialP() {
    double largest = log10EssentialP().orElseThrow();
    return OptionalDouble.of(
        largest > log10P() ? log10Adjusted(largest * FoundThreshold.LOG_TEN) : log10AdjustedP());
  }

  @Override
  public List<Contribution> contributions() {
    synchronized (tests) {
      if (contributions == null) {
        int[] items = finding.items();
        List<String> names = items();
        tests.load(items, items.length);
        double[] logPs = tests.logPs(finding.score().logP());
        List<Contribution> each = new ArrayList<>();
        for (int index = 0; index < items.length; index++) {
          each.add(contribution(names.get(index), tests.without(index), logPs[index]));
        }
        contributions = List.copyOf(each);
      }
      return contributions;
    }
  }

  private Contribution contribution(String item, long[] without, double logP) {
    BitSet rows = BitSet.valueOf(without);
    int positives = 0;
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      positives += outcome.isPositive(row) ? 1 : 0;
    }
    return new ItemContribution(
        item, rows.cardinality(), positives, logP / FoundThreshold.LOG_TEN, rows);
  }

  private record ItemContribution(
      String item, int support, int positives, double log10P, BitSet without)
      implements Contribution {
    @Override
    public int[] rows() {
      return without.stream().toArray();
    }

    @Override
    public String toString() {
      return item + " among " + support + " rows, log10 p = " + log10P;
    }
  }
}
