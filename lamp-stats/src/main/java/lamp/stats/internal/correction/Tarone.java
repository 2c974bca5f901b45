package lamp.stats.internal.correction;

import lamp.api.Plugins;
import lamp.api.Root;
import lamp.api.RootSearch;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.family.FamilyDefinition;
import lamp.stats.internal.family.Itemsets;

/** Tarone's correction: alpha over the number of itemsets that could be significant at all. */
public final class Tarone implements CorrectionDefinition {
  @Override
  public String id() {
    return "tarone";
  }

  @Override
  public String title() {
    return "Tarone";
  }

  @Override
  public String help() {
    return "one threshold for all sizes";
  }

  @Override
  public boolean dividesAlpha() {
    return true;
  }

  @Override
  public boolean usesRoot() {
    return true;
  }

  @Override
  public void check(Settings settings, FamilyDefinition family) {}

  @Override
  public Cutoff apply(Settings settings, Association test, Itemsets itemsets) {
    if (test.stratified()) {
      CorrectionDefinition.refuseSearch(
          settings, "With a covariate, Tarone's correction depends on more than the support");
      double alpha = settings.alpha / settings.shares;
      RisingLevel found = RisingLevel.search(test, itemsets, alpha, settings.monitor);
      return new FactorCutoff(test, settings, found.root(), null, found.level());
    }
    RootSearch search = settings.search != null ? settings.search : Plugins.searches().preferred();
    Root root = search.search(new TaroneProblem(settings, test, itemsets));
    return new FactorCutoff(test, settings, root, search.name(), null);
  }
}
