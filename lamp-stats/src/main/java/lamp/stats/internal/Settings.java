package lamp.stats.internal;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import lamp.api.ItemsetMiner;
import lamp.api.Monitor;
import lamp.api.Query;
import lamp.api.RootSearch;
import org.jspecify.annotations.Nullable;

/** The options that the searches need, with their defaults. Only a fresh copy is ever changed. */
public final class Settings implements Cloneable {
  /** The value of {@link #top} that lists all. */
  public static final int EVERY_PATTERN = Integer.MAX_VALUE;

  /** The value of {@link #totalsBudget} that limits nothing. */
  public static final long NO_BUDGET = Long.MAX_VALUE;

  public double alpha = 0.05;
  public int permutations = 10_000;
  public int maxArity = Query.ANY_SIZE;
  public int maxLength = Query.ANY_SIZE;
  public @Nullable Map<String, List<String>> groups;
  public @Nullable ItemsetMiner miner;
  public @Nullable RootSearch search;
  public int subsample = 2;
  public int repeats = 1;
  public double precision = 0.02;
  public long seed = 1;
  public int threads = Runtime.getRuntime().availableProcessors();
  public int top = 20;
  public Monitor monitor = Monitor.NONE;

  /** Alpha is cut into this many equal parts, of which the itemsets at hand get one. */
  public long shares = 1;

  /** Whether to list every significant member, rather than one for each set of rows. */
  public boolean listsMembers;

  /** Whether to leave out a pattern that shares most of its rows with a better one. */
  public boolean listsDistinct;

  /** Whether to list only the patterns in which every item adds evidence. */
  public boolean listsEssential;

  /** Tells when the time is up, if it is limited. */
  public @Nullable BooleanSupplier timeLimit;

  public @Nullable BooleanSupplier interrupt;
  public double minEffect;
  public int minSupport = 1;
  public double holdout;

  /** With at most this many testable itemsets the work is bounded anyway, and needs no budget. */
  public long alwaysCounted = 100_000_000;

  /** The most candidates, itemsets that no bound rules out, examined for the totals' sake. */
  public long totalsBudget = 500_000;

  /** The work that a layered search may do when no size is given, in the steps of its forecast. */
  public double depthBudget = 2.5e10;

  /** A copy to change. */
  public Settings copy() {
    try {
      return (Settings) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
