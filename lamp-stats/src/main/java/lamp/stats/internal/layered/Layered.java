package lamp.stats.internal.layered;

import lamp.api.InputException;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.correction.CorrectionDefinition;
import lamp.stats.internal.correction.Cutoff;
import lamp.stats.internal.correction.Tarone;
import lamp.stats.internal.family.FamilyDefinition;
import lamp.stats.internal.family.Itemsets;

/**
 * Tarone's correction within each size k, at alpha / (k (k + 1)). These shares sum to less than
 * alpha, so the error rate holds wherever the search stops. Sharing alpha among sizes is Webb's
 * idea of layered critical values.
 */
public final class Layered implements CorrectionDefinition {
  /** The number of equal parts of alpha, of which this size gets one. */
  static long shares(int size) {
    return size * (size + 1L);
  }

  @Override
  public String id() {
    return "layered";
  }

  @Override
  public String title() {
    return "Layered Tarone";
  }

  @Override
  public String help() {
    return "a threshold for each size, smallest first";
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
  public boolean bySize() {
    return true;
  }

  @Override
  public void check(Settings settings, FamilyDefinition family) {
    if (!family.everyItemset()) {
      throw new InputException(
          ("The layered correction counts the itemsets of each size, so it has no " + family.id())
              + " family: a short itemset's closed form may be of a size that is never reached."
              + " Drop `family()`, or use 'lamp run' with Tarone's correction.");
    }
    if (settings.search != null && !settings.search.exact()) {
      throw new InputException(
          "The layered correction needs an exact root at each size, which the search '"
              + (settings.search.name() + "' does not give. Drop that option (`search()`)."));
    }
  }

  /** The itemsets must be those of one size, and the settings hold that size's share. */
  @Override
  public Cutoff apply(Settings settings, Association test, Itemsets itemsets) {
    return new Tarone().apply(settings, test, itemsets);
  }
}
