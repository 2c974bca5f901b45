package lamp.stats.internal.correction;

import java.math.BigInteger;
import lamp.api.InputException;
import lamp.api.Root;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.family.FamilyDefinition;
import lamp.stats.internal.family.Itemsets;

/**
 * Bonferroni's correction: alpha over the number of combinations, whether they occur or not. Its
 * root is the least support that could be significant, which changes no decision.
 */
public final class Bonferroni implements CorrectionDefinition {
  @Override
  public String id() {
    return "bonferroni";
  }

  @Override
  public String title() {
    return "Bonferroni";
  }

  @Override
  public String help() {
    return "the baseline, with a far larger factor";
  }

  @Override
  public boolean dividesAlpha() {
    return true;
  }

  @Override
  public boolean usesRoot() {
    return false;
  }

  @Override
  public void check(Settings settings, FamilyDefinition family) {
    if (!family.everyItemset()) {
      throw new InputException(
          "Bonferroni's correction counts every combination, so it has no "
              + family.id()
              + " family.");
    }
    CorrectionDefinition.refuseSearch(settings, "Bonferroni's correction needs no root");
  }

  @Override
  public Cutoff apply(Settings settings, Association test, Itemsets itemsets) {
    BigInteger factor = itemsets.combinations();
    double logThreshold =
        new FactorCutoff(test, settings, Root.exact(1, factor), null, null).logThreshold();
    int support = test.leastSupport(logThreshold, itemsets.data().rowCount());
    return new FactorCutoff(test, settings, Root.exact(support, factor), null, null);
  }
}
