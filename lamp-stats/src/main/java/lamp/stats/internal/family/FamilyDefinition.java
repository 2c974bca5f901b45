package lamp.stats.internal.family;

import lamp.api.ItemsetMiner;
import lamp.api.Query;
import org.jspecify.annotations.Nullable;

/** A family before it meets any data: its words, its members and what it refuses. */
public interface FamilyDefinition {
  /** The name on the command line and in JSON. */
  String id();

  /** The members in a report's words. */
  String title();

  /** A phrase that helps a user to choose it. */
  String help();

  /** Whether every itemset within the size limit and the groups is a member. */
  boolean everyItemset();

  /** Refuses a size limit that has no meaning for this family. */
  void check(int maxSize);

  /** The members among the query's itemsets. */
  Itemsets itemsets(ItemsetMiner miner, Query query, @Nullable Groups groups);
}
