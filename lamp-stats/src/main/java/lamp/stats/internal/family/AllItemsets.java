package lamp.stats.internal.family;

import lamp.api.ItemsetMiner;
import lamp.api.Query;
import org.jspecify.annotations.Nullable;

/** The family of every non-empty itemset. */
public final class AllItemsets implements FamilyDefinition {
  @Override
  public String id() {
    return "all";
  }

  @Override
  public String title() {
    return "all combinations";
  }

  @Override
  public String help() {
    return "every itemset";
  }

  @Override
  public boolean everyItemset() {
    return true;
  }

  @Override
  public void check(int maxSize) {}

  @Override
  public Itemsets itemsets(ItemsetMiner miner, Query query, @Nullable Groups groups) {
    return new Itemsets(miner, query, false, groups);
  }
}
