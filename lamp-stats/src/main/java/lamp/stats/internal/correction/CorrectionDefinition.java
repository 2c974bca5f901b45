package lamp.stats.internal.correction;

import lamp.api.InputException;
import lamp.stats.internal.Settings;
import lamp.stats.internal.association.Association;
import lamp.stats.internal.family.FamilyDefinition;
import lamp.stats.internal.family.Itemsets;

/** A correction before it meets any data: its words, its guarantee and what it refuses. */
public interface CorrectionDefinition {
  /** The name on the command line and in JSON. */
  String id();

  /** The name in a report. */
  String title();

  /** A phrase that helps a user to choose it. */
  String help();

  /**
   * Whether the threshold is alpha over the number of testable itemsets, and so relies on accurate
   * p-values. If not, it comes from permutations, and a p-value must lie strictly below it.
   */
  boolean dividesAlpha();

  /** Whether only itemsets that occur often enough count as testable. */
  boolean usesRoot();

  /** Whether it is applied to the itemsets of each size apart, smallest first. */
  default boolean bySize() {
    return false;
  }

  /** Refuses options that have no meaning with this correction. */
  void check(Settings settings, FamilyDefinition family);

  /** The cutoff for this test over these itemsets. */
  Cutoff apply(Settings settings, Association test, Itemsets itemsets);

  /** Refuses a root search, if one was asked for, with the reason why it has no use. */
  static void refuseSearch(Settings settings, String reason) {
    if (settings.search != null) {
      throw new InputException(reason + ", so it uses no search. Drop that option (`search()`).");
    }
  }
}
