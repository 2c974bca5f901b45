package lamp.stats.internal.permutation;

import java.util.function.Consumer;
import lamp.api.Root;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.correction.CorrectionDefinition;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.correction.RisingLevel;
import lamp.stats.internal.family.FamilyDefinition;
import lamp.stats.internal.family.Itemsets;

/**
 * Westfall-Young light (Llinares-Lopez, Sugiyama, Papaxanthos and Borgwardt, 2015): a pass with a
 * rising support finds the {@link LeastPValues} that matter.
 *
 * <p>It departs from the paper in these ways. The observed outcome counts as one more permutation.
 * Permutations are taken in batches. And an itemset's sums come from {@link AncestorSums}, which
 * often rule out every permutation unseen.
 */
public final class WestfallYoung implements Consumer<PermutationBatch> {
  private final Settings settings;
  private final Association test;
  private final Itemsets itemsets;
  private final int rows;

  /** This correction's entry in the list of corrections. */
  public static final class Definition implements CorrectionDefinition {
    @Override
    public String id() {
      return "westfall-young";
    }

    @Override
    public String title() {
      return "Westfall-Young";
    }

    @Override
    public String help() {
      return "a threshold from permutations, which finds more";
    }

    @Override
    public boolean dividesAlpha() {
      return false;
    }

    @Override
    public boolean usesRoot() {
      return true;
    }

    @Override
    public void check(Settings settings, FamilyDefinition family) {
      CorrectionDefinition.refuseSearch(
          settings, "Westfall and Young's correction finds its threshold by permutation");
    }

    @Override
    public Cutoff apply(Settings settings, Association test, Itemsets itemsets) {
      return new WestfallYoung(settings, test, itemsets).cutoff();
    }
  }

  WestfallYoung(Settings settings, Association test, Itemsets itemsets) {
    this.settings = settings;
    this.test = test;
    this.itemsets = itemsets.marking(test.marked());
    rows = itemsets.data().rowCount();
  }

  /** Makes one pass over the family. */
  @Override
  public void accept(PermutationBatch batch) {
    MinimaCollector pass = new MinimaCollector(batch, rows, settings.monitor);
    itemsets.mineRowSets(pass.status().minSupport(), pass);
  }

  Cutoff cutoff() {
    double[] bars = new LeastPValues(settings, test, itemsets.data()).bars(this);
    // What can only tie with the last bar is not testable, and what passes it must be.
    double logThreshold = bars[bars.length - 1];
    if (test.stratified()) {
      RisingLevel counted = RisingLevel.count(test, itemsets, logThreshold, settings.monitor);
      return new PermutationCutoff(
          test, counted.root(), bars, settings.permutations, settings.shares, counted.level());
    }
    int support = test.leastSupport(logThreshold, rows);
    settings.monitor.phase("Counting testable combinations", support);
    Root root = Root.exact(support, itemsets.count(support, null));
    return new PermutationCutoff(test, root, bars, settings.permutations, settings.shares, null);
  }
}
