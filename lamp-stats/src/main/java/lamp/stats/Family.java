package lamp.stats;

import lamp.stats.internal.family.AllItemsets;
import lamp.stats.internal.family.ClosedItemsets;
import lamp.stats.internal.family.FamilyDefinition;

/** The itemsets over which the error rate is held. */
@SuppressWarnings("ImmutableEnumChecker") // definitions have no state
public enum Family implements Choice {
  /** Every non-empty itemset. */
  ALL(new AllItemsets()),
  /** The non-empty closed itemsets, one for each distinct set of rows. As valid, and stronger. */
  CLOSED(new ClosedItemsets()),
  ;

  private final FamilyDefinition definition;

  Family(FamilyDefinition definition) {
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

  FamilyDefinition definition() {
    return definition;
  }
}
