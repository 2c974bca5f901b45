package lamp.stats.internal.family;

import lamp.api.InputException;
import lamp.api.ItemsetMiner;
import lamp.api.Query;
import org.jspecify.annotations.Nullable;

/** The family of the closed itemsets, one for each distinct set of rows. */
public final class ClosedItemsets implements FamilyDefinition {
  @Override
  public String id() {
    return "closed";
  }

  @Override
  public String title() {
    return "closed combinations";
  }

  @Override
  public String help() {
    return "one itemset for each distinct set of rows";
  }

  @Override
  public boolean everyItemset() {
    return false;
  }

  @Override
  public void check(int maxSize) {
    if (maxSize != Query.ANY_SIZE) {
      throw new InputException(
          "The closed family (`family(closed)`) cannot have a maximum arity (`maxArity()`): a short"
              + " itemset's closed form may be longer than the limit, and would go untested. Drop"
              + " one of the two options.");
    }
  }

  @Override
  public Itemsets itemsets(ItemsetMiner miner, Query query, @Nullable Groups groups) {
    return new Itemsets(miner, query, true, groups);
  }
}
