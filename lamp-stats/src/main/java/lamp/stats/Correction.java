package lamp.stats;

import lamp.stats.internal.correction.Bonferroni;
import lamp.stats.internal.correction.CorrectionDefinition;
import lamp.stats.internal.correction.Tarone;
import lamp.stats.internal.layered.Layered;
import lamp.stats.internal.permutation.WestfallYoung;

/** How the threshold is lowered to hold the family-wise error rate. */
@SuppressWarnings("ImmutableEnumChecker") // definitions have no state
public enum Correction implements Choice {
  /** Divides alpha by the number of itemsets that could be significant at all. */
  TARONE(new Tarone()),
  /** Finds the threshold by permuting the outcome, which accounts for overlapping patterns. */
  WESTFALL_YOUNG(new WestfallYoung.Definition()),
  /** Divides alpha by the number of all combinations, whether they occur or not. */
  BONFERRONI(new Bonferroni()),
  /** Gives each size k a share alpha / (k (k + 1)), and applies Tarone's correction within it. */
  LAYERED(new Layered()),
  ;

  private final CorrectionDefinition definition;

  Correction(CorrectionDefinition definition) {
    this.definition = definition;
  }

  @Override
  public String id() {
    return definition.id();
  }

  @Override
  public String title() {
    return definition.title();
  }

  @Override
  public String help() {
    return definition.help();
  }

  /**
   * Whether the number of testable itemsets is the correction factor. If not, the threshold comes
   * from permutations, and a p-value must lie strictly below it.
   */
  public boolean dividesAlpha() {
    return definition.dividesAlpha();
  }

  /**
   * Whether an itemset must reach the root support to count as testable, rather than every
   * combination counting whether it occurs or not.
   */
  public boolean usesRoot() {
    return definition.usesRoot();
  }

  CorrectionDefinition definition() {
    return definition;
  }
}
